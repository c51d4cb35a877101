package programs

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
	"regexp"
	"strings"

	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/fpuzzles"
	"fixpoint/storage/formats/internal/limit"
	"fixpoint/storage/formats/internal/lzstring"
	"fixpoint/storage/formats/internal/sudokumaker"
	"fixpoint/storage/formats/internal/sudokupad"
	"fixpoint/storage/formats/internal/tree"
)

// Each pattern matches a decoded link up to where its puzzle starts. A packed
// object starts with N4, and one whose keys are in quotes with N4Ig.
var (
	packedLink = regexp.MustCompile(`/\S*\?load=|(?:^|[/=])(?:fpuzzles|fpuz|scl|ctc)(N4[\w+/ -]{20}|\{)|(?:^|[?&]puzzle=)(N4Ig[\w+/ -]{36})`)
	scfLink    = regexp.MustCompile(`(?:^|[/=])scf([0-9A-Za-x]{14})`)
	// A short link is only the name of a puzzle.
	shortLink = regexp.MustCompile(`(?i)(?:^|[/.\s(<"'])(sudokupad\.app|sudokupad\.svencodes\.com|(?:app|test)\.crackingthecryptic\.com|` +
		`cracking-the-cryptic\.web\.app|f-puzzles\.com|sudokumaker\.app|tinyurl\.com)/\S`)
)

// ErrOnServer refuses a short link.
var ErrOnServer = errors.New("the link holds no puzzle, only its name on a server, and Fixpoint makes no network request")

// isLink recognises a link to f-puzzles, SudokuPad or SudokuMaker, and the packed
// part of one alone.
func isLink(text string) bool {
	// Most lines are grids, and must not wait for the patterns.
	if !strings.ContainsAny(text, "/%") && !strings.Contains(text, "N4") && !strings.HasPrefix(text, "scf") {
		return false
	}
	text = decoded(text)
	return packedLink.MatchString(text) || scfLink.MatchString(text) && (strings.HasPrefix(text, "scf") || strings.Contains(text, "://")) ||
		shortLink.MatchString(text)
}

var escapedBytes = regexp.MustCompile(`(?:%[0-9a-fA-F]{2})+`)

// decoded undoes percent-encoding twice, as a site that redirects adds its own.
func decoded(text string) string { return unescaped(unescaped(text)) }

func unescaped(text string) string {
	return escapedBytes.ReplaceAllStringFunc(text, func(escaped string) string {
		plain, _ := url.PathUnescape(escaped) // the pattern allows nothing else
		return plain
	})
}

// puzzlePart returns a link from where a pattern says that its puzzle starts.
func puzzlePart(pattern *regexp.Regexp, text string) (part string, found bool) {
	match := pattern.FindStringSubmatchIndex(text)
	if match == nil {
		return "", false
	}
	for i := 2; i < len(match); i += 2 {
		if match[i] >= 0 {
			return text[match[i]:], true
		}
	}
	return text[match[1]:], true
}

func readLink(text string, o entry.Options) (entry.Entry, error) {
	if part, found := puzzlePart(packedLink, decoded(text)); found {
		n, err := unpack(part)
		if err != nil {
			return entry.Entry{}, err
		}
		switch n = cmp.Or(n.Get("data"), n); {
		case sudokumaker.Is(n):
			return sudokumaker.Read(n, o)
		case n.Get("cells") != nil && n.Get("grid") == nil:
			return sudokupad.Read(n, o)
		}
		return readFPuzzles(n, o)
	}
	if e, err := readSCF(text); err == nil {
		return e, nil
	}
	if match := shortLink.FindStringSubmatch(decoded(text)); match != nil && !scfLink.MatchString(text) {
		return entry.Entry{}, fmt.Errorf("%w: %s", ErrOnServer, remedy(strings.ToLower(match[1])))
	}
	return entry.Entry{}, lzstring.ErrDamaged
}

// readSCF cuts the link before it is decoded, since a title may hold any character.
func readSCF(text string) (entry.Entry, error) {
	part, found := puzzlePart(scfLink, text)
	if !found {
		part, _ = puzzlePart(scfLink, unescaped(text))
	}
	if end := strings.IndexAny(part, "?&#\t\" >"); end >= 0 {
		part = part[:end]
	}
	return sudokupad.ReadSCF(unescaped(part))
}

func remedy(host string) string {
	switch host {
	case "f-puzzles.com":
		return "open it, and export the full link with ?load="
	case "tinyurl.com", "sudokumaker.app":
		return "open it in a browser, and copy the long address that it leads to"
	}
	return "ask its setter for the long link, in which fpuz, scl or ctc is followed by the packed puzzle"
}

// lz-string's two alphabets differ in one character, and a query turns + into a space.
var (
	toBase64   = strings.NewReplacer(" ", "+", "-", "/")
	packedText = regexp.MustCompile(`^[A-Za-z0-9+/ -]*`)
)

// unpack returns the object that a text starts with, packed or not.
func unpack(text string) (n *tree.Node, err error) {
	parse := func(text string) error {
		n, err = parseObject(text)
		return err
	}
	if strings.HasPrefix(text, "{") {
		err = parse(text[:strings.LastIndexByte(text, '}')+1])
	} else {
		err = lzstring.Mend(toBase64.Replace(packedText.FindString(text)), parse)
	}
	return n, err
}

// parseObject is strict, as a damaged link may unpack to anything.
func parseObject(text string) (*tree.Node, error) {
	text, err := sudokupad.Expand(text)
	if err != nil {
		return nil, err
	}
	line, err := tree.NewParser(strings.NewReader(strings.TrimSpace(text)), 0, nil).Next()
	for _, past := range []error{limit.ErrTooLarge, limit.ErrTooDeep, limit.ErrTooMany} {
		if errors.Is(err, past) {
			return nil, past
		}
	}
	if err != nil || len(line.Items) != 1 || line.Items[0].Kind != tree.Object || !json.Valid([]byte(text)) {
		return nil, lzstring.ErrDamaged
	}
	return line.Items[0], nil
}

// SudokuPadLink returns the address at which SudokuPad opens the entry. It holds
// the JSON of f-puzzles, the one form there that keeps the meaning of each rule.
func SudokuPadLink(e entry.Entry) (string, error) {
	data, err := fpuzzles.Write(e)
	// Escaped slashes are never collapsed.
	return "https://sudokupad.app/fpuzzles" + url.QueryEscape(lzstring.Pack(string(data))), err
}
