// Package charset brings text in any usual encoding, and any typography, to the
// characters that the readers expect.
package charset

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// HeadSize is how much of a file is looked at to recognise it.
const HeadSize = 64 << 10

// foreign names the binary files that people most often try to open.
var foreign = []struct{ magic, name string }{
	{"\x89PNG", "a PNG picture"},
	{"\xff\xd8\xff", "a JPEG picture"},
	{"GIF8", "a GIF picture"},
	{"%PDF", "a PDF document"},
	{"\x1f\x8b", "a gzip archive (unpack it first)"},
	{"\xd0\xcf\x11\xe0", "an old or encrypted Office document (save it as .xlsx or CSV)"},
}

// AsUTF8 returns the text of r without its byte order mark.
func AsUTF8(r *bufio.Reader) (*bufio.Reader, error) {
	head, _ := r.Peek(HeadSize) // a failure is met again by the reader
	for _, f := range foreign {
		if bytes.HasPrefix(head, []byte(f.magic)) {
			return nil, fmt.Errorf("this is %s, not a puzzle file", f.name)
		}
	}
	if wide := wideEncoding(head); wide != nil {
		r = bufio.NewReaderSize(wide.NewDecoder().Reader(r), HeadSize)
		head, _ = r.Peek(HeadSize)
	}
	if bytes.Count(bytes.TrimRight(head, "\x00"), []byte{0}) > 2 {
		return nil, errors.New("this is binary data, not a puzzle file")
	}
	for bytes.HasPrefix(head, []byte("\uFEFF")) {
		head = head[3:]
		_, _ = r.Discard(3)
	}
	return r, nil
}

// wideEncoding recognises UTF-16 and UTF-32 by their marks, and UTF-16 without
// one by the zero bytes of its first two characters.
func wideEncoding(head []byte) encoding.Encoding {
	if len(head) < 4 {
		return nil
	}
	switch start := string(head[:4]); {
	case start == "\xff\xfe\x00\x00", start == "\x00\x00\xfe\xff":
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case start[:2] == "\xff\xfe", start[0] != 0 && start[1] == 0 && start[3] == 0:
		return utf16.UTF16(utf16.LittleEndian, utf16.UseBOM)
	case start[:2] == "\xfe\xff", start[1] != 0 && start[0] == 0 && start[2] == 0:
		return utf16.UTF16(utf16.BigEndian, utf16.UseBOM)
	}
	return nil
}

// Repair reads text that is not UTF-8 as Windows-1252, the usual reason.
func Repair(s string) string {
	if utf8.ValidString(s) {
		return s
	}
	repaired, _ := charmap.Windows1252.NewDecoder().String(s) // every byte has a reading
	return repaired
}

// Fold replaces what typography and word processors make of digits, blanks and
// borders by their ASCII forms.
func Fold(s string) string {
	if IsPlain(s) {
		return s
	}
	return strings.Map(FoldRune, strings.ReplaceAll(withoutColours(s), "…", "..."))
}

// withoutColours drops the escape codes that come with a terminal's output.
func withoutColours(s string) string {
	var b strings.Builder
	for {
		before, code, found := strings.Cut(s, "\x1b[")
		if b.WriteString(before); !found {
			return b.String()
		}
		s = strings.TrimPrefix(strings.TrimLeft(code, "0123456789;"), "m")
	}
}

// FoldRune is Fold for one character. It returns -1 for an invisible one.
func FoldRune(r rune) rune {
	switch {
	case r == '\t', r >= ' ' && r <= '~':
		return r
	case r >= '！' && r <= '～':
		return r - '！' + '!'
	case unicode.Is(unicode.Cf, r):
		return -1
	case unicode.IsSpace(r), unicode.IsControl(r):
		return ' '
	case unicode.IsDigit(r):
		return foldDigit(r)
	case unicode.Is(unicode.Pd, r), r == '−':
		return '-'
	case strings.ContainsRune("│┃║┆┇┊┋╎╏¦", r):
		return '|'
	case r >= '─' && r <= '╿':
		return '+'
	case strings.ContainsRune("“”„", r):
		return '"'
	case strings.ContainsRune("‘’", r):
		return '\''
	}
	return r
}

// foldDigit relies on every script having its digits in a row, from zero.
func foldDigit(digit rune) rune {
	zero := digit
	for unicode.IsDigit(zero - 1) {
		zero--
	}
	return '0' + (digit-zero)%10
}

// IsPlain reports whether s is printable ASCII and tabs.
func IsPlain(s string) bool {
	for i := range len(s) {
		if c := s[i]; c > '~' || c < ' ' && c != '\t' {
			return false
		}
	}
	return true
}

// IsAlphanumeric reports whether r is a letter or digit of any script.
func IsAlphanumeric(r rune) bool { return unicode.IsDigit(r) || unicode.IsLetter(r) }

// OnOneLine puts one space for every run of white space and control characters.
func OnOneLine(s string) string {
	return strings.Join(strings.FieldsFunc(s, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }), " ")
}

// A Set says of each byte whether it is a member.
type Set [256]bool

// NewSet returns the set of some ASCII characters.
func NewSet(members string) (s Set) {
	for _, c := range []byte(members) {
		s[c] = true
	}
	return s
}
