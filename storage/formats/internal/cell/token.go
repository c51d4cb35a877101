package cell

import (
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Token is what a cell holds before the alphabet is known: one character, or
// a number above 9.
type Token rune

const (
	// Vacant is a cell in which nothing is written.
	Vacant Token = ' '
	// Junk is text that no alphabet can read.
	Junk Token = utf8.RuneError
	// numbers is added to a number above 9, to set it apart from characters.
	numbers Token = unicode.MaxRune + 1
)

// Parse reads one field as programs and spreadsheets write it.
func Parse(field string) Token {
	switch {
	case field == "-1":
		return '.'
	case len(field) == 2 && field[0] > '0' && IsDigits(field): // most of a large grid
		return numbers + Token(10*(field[0]-'0')+field[1]-'0')
	case len(field) != 1 || !IsDigits(field):
		field = strings.Trim(field, " \t\"'=")
		if bare := strings.Trim(field, "*_`"); bare != "" && field[0] == field[len(field)-1] {
			field = bare // Markdown's emphasis
		}
	}
	first, size := utf8.DecodeRuneInString(field)
	switch {
	case field == "":
		return Vacant
	case size == len(field):
		return Token(first)
	case len(field) <= 3 && Token(first).IsBlankMark() && strings.Trim(field, field[:1]) == "":
		return Token(first)
	}
	return parseNumber(field)
}

// ParseAll takes each field for a cell.
func ParseAll(fields []string) []Token {
	cells := make([]Token, len(fields))
	for i, field := range fields {
		cells[i] = Parse(field)
	}
	return cells
}

func parseNumber(field string) Token {
	switch strings.ToLower(field) {
	case "none", "null", "nil", "undefined", "nothing", "empty", "nan", "na", "<>", "xx":
		return '.'
	case "&nbsp;":
		return Vacant
	}
	if len(field) > 20 || !strings.ContainsAny(field[:1], "-0123456789") || !strings.ContainsAny(field[len(field)-1:], "0123456789") {
		return Junk
	}
	n, err := strconv.ParseFloat(strings.Replace(field, ",", ".", 1), 64)
	switch {
	case err != nil, n != math.Trunc(n), n < 0 && n != -1, n >= 1e9, n == 0 && field[0] == '-',
		strings.ContainsAny(field, "eE_xX") && !strings.Contains(strings.ToUpper(field), "E+"):
		return Junk
	case n < 0:
		return '.'
	case n > 9:
		return numbers + Token(n)
	}
	return '0' + Token(n)
}

// IsDigits reports whether s is one or more ASCII digits.
func IsDigits(s string) bool {
	return s != "" && !strings.ContainsFunc(s, func(r rune) bool { return r < '0' || r > '9' })
}

// Number returns the number that t is, if it is one.
func (t Token) Number() (int, bool) {
	if t >= numbers {
		return int(t - numbers), true
	}
	return int(t - '0'), t >= '0' && t <= '9'
}

// Letter returns the place of a Latin letter in the alphabet, from 1, or 0.
func (t Token) Letter() int {
	if lower := t | 0x20; lower >= 'a' && lower <= 'z' {
		return int(lower-'a') + 1
	}
	return 0
}

// IsBlank reports whether t is a blank in the usual alphabets.
func (t Token) IsBlank() bool { return t == '0' || t.IsBlankMark() }

// IsWritten reports whether there is anything in the cell.
func (t Token) IsWritten() bool { return t != Vacant }

// IsBlankMark reports whether t is a blank in every alphabet.
func (t Token) IsBlankMark() bool {
	return t == '.' || t == Vacant || t == '_' || t == '*' || t == '-'
}

// IsX reports whether t is an x, which may be a blank or a value.
func (t Token) IsX() bool { return t == 'x' || t == 'X' }

// IsWriting reports whether t is a letter of any script, other than the x that
// so often stands for a blank.
func (t Token) IsWriting() bool { return t >= 'A' && !t.IsX() && unicode.IsLetter(rune(t)) }

func (t Token) String() string {
	if n, ok := t.Number(); ok {
		return strconv.Itoa(n)
	}
	if t == Junk {
		return "text"
	}
	return strconv.Quote(string(rune(t)))
}

// Symbols takes every character for a cell.
func Symbols(symbols string) []Token {
	tokens := make([]Token, 0, len(symbols))
	for _, r := range symbols {
		tokens = append(tokens, Token(r))
	}
	return tokens
}

// Count returns how many items match.
func Count[T any](items []T, matches func(T) bool) int {
	n := 0
	for _, item := range items {
		if matches(item) {
			n++
		}
	}
	return n
}
