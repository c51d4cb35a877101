package grid

import (
	"slices"
	"strings"
	"unicode"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/table"
)

// A row is a line cut into cells.
type row struct {
	*table.Row
	cells []cell.Token
	// bars and spaces list the cells that follow a bar, or the widest gaps.
	bars, spaces []int
	// offset counts the lines from the start of the grid to this one.
	offset int
	// afterGap says that an empty or ruled line comes before it.
	afterGap bool
	// doubtful marks what may be a title that happens to be as wide as a row.
	doubtful bool
}

func (r row) isHollow() bool { return r.Kind == table.Hollow }

// A cutter cuts a line into cells in one way. It leaves none if it cannot.
type cutter func(text string, o entry.Options) row

// cutters are tried in turn, until one gives a grid.
var cutters = []cutter{cutFields(";"), cutFields("\t"), cutFields(","), cutBars, cutWords, cutSymbols}

// cutFields cuts at a separator. An empty field is a cell.
func cutFields(separator string) cutter {
	return func(text string, _ entry.Options) row {
		if strings.Count(text, separator) < sudoku.MinSide-1 {
			return row{}
		}
		if strings.ContainsAny(text, "])}") {
			text = strings.TrimPrefix(strings.TrimLeft(text, " "), "- [") // an item of YAML
			text = strings.TrimRight(text, " ,;")
		}
		fields := table.Split(strings.Trim(text, " [](){}"), separator[0])
		if len(fields) == 1 { // the whole row is in quotes
			fields = strings.Split(fields[0], separator)
		}
		return parseFields(fields)
	}
}

// cutBars cuts a table that has a bar between every two cells, as in Markdown.
func cutBars(text string, _ entry.Options) row {
	if text = strings.Trim(text, " "); strings.Contains(text, " ") {
		text = strings.ReplaceAll(text, "||", "|")
	} else if strings.Contains(text, "..") || strings.Contains(text, "00") {
		return row{} // the bars are between boxes
	}
	if framed := len(text) > 1 && text[0] == '|' && text[len(text)-1] == '|'; framed && !strings.Contains(text, "||") {
		text = text[1 : len(text)-1]
	}
	return cutFields("|")(text, entry.Options{})
}

func parseFields(fields []string) row {
	r := row{cells: cell.ParseAll(fields)}
	junks := cell.Count(r.cells, func(t cell.Token) bool { return t == cell.Junk })
	if junks*3 > len(fields) {
		return row{}
	}
	r.doubtful = junks > 0
	return r
}

// cutWords cuts at white space and bars.
func cutWords(text string, _ entry.Options) row {
	words, bars, spaces := splitWords(strings.Trim(text, " \t[](){},;\""))
	// Among so few words, "000" and "..." are groups of cells.
	grouped := func(word string) bool {
		return len(word) > 2 && (word[:2] == "00" || cell.Token(word[0]).IsBlankMark() && word[1] != '1')
	}
	if len(words) < sudoku.MinSide || !strings.ContainsAny(text, " \t") || len(words) <= 12 && slices.ContainsFunc(words, grouped) {
		return row{}
	}
	r := parseFields(words)
	r.bars, r.spaces = bars, spaces
	return r
}

// cutSymbols takes every character for a cell, spaces and bars aside.
func cutSymbols(text string, o entry.Options) row {
	words, bars, spaces := splitWords(strings.Trim(text, " \t[],;\"'"))
	var r row
	starts := make([]int, len(words))
	for i, word := range words {
		starts[i] = len(r.cells)
		r.cells = append(r.cells, cell.Symbols(word)...)
	}
	if len(r.cells) > MaxSymbols(o)+1 || strings.ContainsAny(strings.Join(words, ""), ",;") {
		return row{}
	}
	for _, word := range bars {
		r.bars = append(r.bars, starts[word])
	}
	for _, word := range spaces {
		r.spaces = append(r.spaces, starts[word])
	}
	uneven := bars == nil && slices.ContainsFunc(words, func(word string) bool { return len(word) != len(words[0]) })
	r.doubtful = uneven && cell.Count(r.cells, cell.Token.IsBlankMark) == 0 || o.Symbols == "" && isProse(r.cells) || o.Symbols != "" && !cell.InAlphabet(r.cells, o.Symbols)
	return r
}

// MaxSymbols is the widest row that can be written with a symbol to a cell.
func MaxSymbols(o entry.Options) int { return max(len(sudoku.FromZero), len([]rune(o.Symbols))) }

// splitWords also lists the words that follow a bar, and the widest gaps.
func splitWords(text string) (words []string, bars, spaces []int) {
	const bar = "|!:"
	widest := 0
	for {
		rest := strings.TrimLeft(text, " \t"+bar)
		if rest == "" {
			return words, bars, spaces
		}
		switch gap := text[:len(text)-len(rest)]; {
		case len(words) == 0:
		case strings.ContainsAny(gap, bar):
			bars = append(bars, len(words))
		case len(gap) > widest:
			widest, spaces = len(gap), append(spaces[:0], len(words))
		case len(gap) == widest:
			spaces = append(spaces, len(words))
		}
		end := strings.IndexAny(rest, " \t"+bar)
		if end < 0 {
			end = len(rest)
		}
		words, text = append(words, rest[:end]), rest[end:]
	}
}

// isProse reports whether the letters among the cells are unlike the values of
// a row so wide.
func isProse(cells []cell.Token) bool {
	c := cell.TakeCensus(cells)
	is := func(class func(rune) bool) bool {
		return slices.ContainsFunc(cells, func(t cell.Token) bool { return t.IsWriting() && class(rune(t)) })
	}
	return c.Unusual.IsWriting() || c.TopLetter > len(cells) || c.TopLetter > 0 && c.TopNumber > 0 && c.TopLetter+9 > len(cells) ||
		is(unicode.IsUpper) && is(unicode.IsLower)
}

// Symbols takes every character of a line for a cell, spaces and bars aside.
func Symbols(text string, o entry.Options) []cell.Token { return cutSymbols(text, o).cells }
