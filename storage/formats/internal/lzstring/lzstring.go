// Package lzstring is lz-string, the LZW variant that packs f-puzzles links. It
// works on UTF-16 units, and writes six bits to a character.
package lzstring

import (
	"errors"
	"math/bits"
	"strings"
	"unicode/utf16"

	"fixpoint/storage/formats/internal/limit"
)

const base64Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"

// The codes below firstPhrase have fixed meanings.
const (
	narrowUnit = iota
	wideUnit
	endOfText
	firstPhrase
)

// ErrDamaged refuses what Pack cannot have written.
var ErrDamaged = errors.New("the link is cut short or damaged")

type bitReader struct {
	text string
	// read counts bits.
	read int
	err  error
}

func (r *bitReader) number(width int) int {
	n := 0
	for i := range width {
		if r.read/6 >= len(r.text) {
			r.err = ErrDamaged
			return endOfText
		}
		digit := strings.IndexByte(base64Digits, r.text[r.read/6])
		if digit < 0 {
			r.err = ErrDamaged
			return endOfText
		}
		n |= (digit >> (5 - r.read%6) & 1) << i
		r.read++
	}
	return n
}

// A phrase is a stretch of the text unpacked so far. Keeping places, and not
// copies, bounds the memory by the size of the text.
type phrase struct{ start, end int32 }

// unpack returns the text that was packed. It says how many bytes it made, with an error too.
func (r *bitReader) unpack() (_ string, size int, _ error) {
	var text []byte
	phrases := []phrase{narrowUnit: {}, wideUnit: {}, endOfText: {}}
	var last phrase
	for len(phrases) < 4*limit.Items {
		code := r.number(bits.Len(uint(len(phrases))))
		start := int32(len(text))
		switch {
		case code == endOfText:
			return joinSurrogates(text), len(text), r.err
		case code < endOfText:
			text = appendUnit(text, r.number(8<<code))
			phrases = append(phrases, phrase{start, int32(len(text))})
		case code < len(phrases):
			text = append(text, text[phrases[code].start:phrases[code].end]...)
		case code == len(phrases) && start > 0:
			text = append(text, text[last.start:last.end]...)
			text = append(text, text[start:start+unitLength(text[start])]...)
		default:
			return "", len(text), ErrDamaged
		}
		if len(text) > limit.Bytes {
			return "", len(text), limit.ErrTooLarge
		}
		if start > 0 {
			phrases = append(phrases, phrase{last.start, start + unitLength(text[start])})
		}
		last = phrase{start, int32(len(text))}
	}
	return "", len(text), limit.ErrTooMany
}

// escape starts a unit that is not ASCII. The two bytes of the unit follow.
const escape = 0xFF

func appendUnit(text []byte, unit int) []byte {
	if unit < 0x80 {
		return append(text, byte(unit))
	}
	return append(text, escape, byte(unit>>8), byte(unit))
}

func unitLength(first byte) int32 {
	if first == escape {
		return 3
	}
	return 1
}

func joinSurrogates(text []byte) string {
	var b strings.Builder
	b.Grow(len(text))
	for len(text) > 0 {
		if text[0] != escape {
			b.WriteByte(text[0])
			text = text[1:]
			continue
		}
		r := rune(text[1])<<8 | rune(text[2])
		if text = text[3:]; utf16.IsSurrogate(r) && len(text) > 0 && text[0] == escape {
			r, text = utf16.DecodeRune(r, rune(text[1])<<8|rune(text[2])), text[3:]
		}
		b.WriteRune(r)
	}
	return b.String()
}

type bitWriter struct {
	digits  []byte
	written int
}

func (w *bitWriter) number(n, width int) {
	for i := range width {
		if w.written%6 == 0 {
			w.digits = append(w.digits, 0)
		}
		w.digits[w.written/6] |= byte(n>>i&1) << (5 - w.written%6)
		w.written++
	}
}

func (w *bitWriter) String() string {
	text := make([]byte, len(w.digits))
	for i, digit := range w.digits {
		text[i] = base64Digits[digit]
	}
	return string(text) + strings.Repeat("=", -len(text)&3)
}

// Pack returns text in the form for a link.
func Pack(text string) string {
	// An extension is a known phrase, or 0 for none, and the unit after it.
	type extension struct {
		code int
		unit uint16
	}
	var w bitWriter
	codes := map[extension]int{}
	next := firstPhrase
	learn := func(e extension) { codes[e], next = next, next+1 }
	width := func() int { return bits.Len(uint(next)) }
	code := 0
	for units := utf16.Encode([]rune(text)); len(units) > 0; {
		unit, codeWidth := units[0], width()
		isNew := codes[extension{0, unit}] == 0
		if isNew {
			kind := min(int(unit>>8), wideUnit)
			w.number(kind, codeWidth)
			w.number(int(unit), 8<<kind)
			learn(extension{0, unit})
		}
		if code != 0 {
			learn(extension{code, unit})
		}
		for code = 0; len(units) > 0 && codes[extension{code, units[0]}] != 0; units = units[1:] {
			code = codes[extension{code, units[0]}]
		}
		if !isNew {
			w.number(code, codeWidth)
		}
	}
	w.number(endOfText, width())
	return w.String()
}
