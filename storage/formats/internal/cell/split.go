package cell

import (
	"slices"
	"strings"
	"unicode/utf8"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/charset"
	"fixpoint/storage/formats/internal/limit"
)

// Split returns the cells of a text that is meant to be one whole grid, such as
// a field or a string: a symbol or a number for each cell, on one line or many,
// with any separators and ruled lines. They need not make a square. It returns
// nil for other text.
func Split(text string, symbols sudoku.Symbols) []Token {
	if len(text) < shortestRun || len(text) > limit.LineBytes {
		return nil
	}
	if IsDigitsAndDots(text) {
		return Symbols(text)
	}
	if !strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r > '~' || IsSeparator(r) }) {
		if IsRun(text, symbols) {
			return Symbols(text)
		}
		return nil
	}
	var lines []string
	for line := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '\n' || r == '\r' }) {
		lines = append(lines, charset.Fold(line))
	}
	cells := splitLines(lines, symbols)
	if SideOf(len(cells)) == 0 {
		if unruled := splitLines(slices.DeleteFunc(lines, isRuled), symbols); len(unruled) > 0 {
			return unruled
		}
	}
	return cells
}

func isRuled(line string) bool {
	return strings.ContainsAny(line, "-+=") && !strings.ContainsFunc(line, charset.IsAlphanumeric)
}

// splitLines tries each field for a cell, then each word, then each character.
func splitLines(lines []string, symbols sudoku.Symbols) []Token {
	text := strings.Join(lines, "\n")
	words := Words(text)
	var fields []string
	for _, line := range lines {
		if strings.Contains(line, ",") {
			fields = append(fields, strings.Split(strings.Trim(line, " []"), ",")...)
		}
	}
	var best []Token
	for _, pieces := range [][]string{words, fields} {
		cells := ParseAll(pieces)
		long := Count(pieces, func(piece string) bool { return len(piece) > 2 && !strings.HasSuffix(piece, ".0") })
		if len(cells) < shortestRun || slices.Contains(cells, Junk) || 2*long > len(cells) {
			continue
		}
		if SideOf(len(cells)) != 0 {
			return cells
		}
		if best == nil {
			best = cells
		}
	}
	joined := strings.Join(words, "")
	even := !slices.ContainsFunc(words, func(word string) bool { return len(word) != len(words[0]) })
	if IsRun(joined, symbols) && (even || len(joined) > 60) && (best == nil || SideOf(len(joined)) != 0 && len(words[0]) > 1 && even) {
		return Symbols(joined)
	}
	return best
}

var separators = charset.NewSet(" \t\n,;:|/\"'`()[]{}")

// IsSeparator reports whether r stands between cells, and is never one.
func IsSeparator(r rune) bool { return r < utf8.RuneSelf && separators[r] }

// Words cuts a text at its separators. Every line is cut, so it goes by bytes.
func Words(text string) (words []string) {
	for start := 0; start < len(text); start++ {
		end := start
		for end < len(text) && !separators[text[end]] {
			end++
		}
		if end > start {
			words, start = append(words, text[start:end]), end
		}
	}
	return words
}

// IsDigitsAndDots recognises the commonest run at a fraction of the cost.
func IsDigitsAndDots(word string) bool {
	for _, c := range []byte(word) {
		if c-'0' > 9 && c != '.' {
			return false
		}
	}
	return true
}

// shortestRun is the fewest symbols that look like a grid, if a damaged one.
const shortestRun = 12

// IsRun tells a word made of cells from a word of prose, a rule and a hash.
func IsRun(word string, symbols sudoku.Symbols) bool {
	if len(word) < shortestRun || IsDigitsAndDots(word) {
		return len(word) >= shortestRun
	}
	if strings.Trim(word, "-*_~+") == "" || strings.Contains(word, "=") {
		return false
	}
	letters, hex := 0, true
	for _, r := range word {
		if Token(r).IsWriting() {
			letters++
		}
		hex = hex && (r >= '0' && r <= '9' || r|0x20 >= 'a' && r|0x20 <= 'f' || r == '-' && len(word) == 36)
	}
	switch {
	case letters == 0 || utf8.RuneCountInString(word) >= 100 && !hex:
		return true
	case symbols != "" && InAlphabet(Symbols(word), symbols):
		return true
	case hex && strings.ContainsAny(word, "123456789"):
		return len(word) > 64 && len(word) != 128 || letters < 2
	}
	top := TakeCensus(Symbols(word)).TopLetter
	return 2*letters <= utf8.RuneCountInString(word) && len(word) >= 16 || top > 0 && top*top <= len(word)
}

// InAlphabet reports whether every letter among the cells is one of the symbols.
func InAlphabet(cells []Token, symbols sudoku.Symbols) bool {
	return !slices.ContainsFunc(cells, func(t Token) bool { return t.IsWriting() && symbols.Value(rune(t)) == 0 })
}

// Repeats reports whether a value is twice among the cells, as in no sound row.
func Repeats(cells []Token) bool {
	values := slices.DeleteFunc(slices.Clone(cells), func(t Token) bool { return t.IsBlank() || t.IsX() })
	slices.Sort(values)
	return len(slices.Compact(values)) < len(values)
}
