package formats

import (
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/charset"
	"fixpoint/storage/formats/internal/fromtable"
)

const solutionHeading = "# solution\n"

// A symbolGrid is a grid as it will be written.
type symbolGrid struct {
	side  int
	box   sudoku.Box
	cells []string
	// width is that of the widest value.
	width int
}

// symbolsOf returns how each value is written, from the blank up.
func symbolsOf(e Entry, blank string) []string {
	symbols := make([]string, e.Puzzle.Side+1)
	symbols[0] = blank
	for value := 1; value < len(symbols); value++ {
		symbols[value] = e.Symbols.Format(value)
	}
	return symbols
}

func newSymbolGrid(e Entry, values []int, blank string) symbolGrid {
	symbols := symbolsOf(e, blank)
	g := symbolGrid{e.Puzzle.Side, e.Puzzle.Box, make([]string, len(values)), utf8.RuneCountInString(symbols[e.Puzzle.Side])}
	for cell, value := range values {
		g.cells[cell] = symbols[max(value, 0)]
	}
	return g
}

// join writes the rows with nothing but a separator between cells.
func (g symbolGrid) join(separator string) string {
	var b strings.Builder
	for row := range slices.Chunk(g.cells, g.side) {
		b.WriteString(strings.Join(row, separator) + "\n")
	}
	return b.String()
}

// draw writes the rows with bars and rules between the boxes.
func (g symbolGrid) draw(space, bar, crossing string) string {
	box := g.box
	if box == (sudoku.Box{}) {
		box = sudoku.Box{Rows: g.side, Columns: g.side}
	}
	dashes := strings.Repeat("-", box.Columns*(g.width+len(space))-len(space))
	rule := strings.Join(slices.Repeat([]string{dashes}, g.side/box.Columns), crossing) + "\n"
	var b strings.Builder
	for cell, symbol := range g.cells {
		switch row, column := cell/g.side, cell%g.side; {
		case column == 0 && row > 0 && row%box.Rows == 0:
			b.WriteString(rule)
		case column > 0 && column%box.Columns == 0:
			b.WriteString(bar)
		case column > 0:
			b.WriteString(space)
		}
		fmt.Fprintf(&b, "%*s", g.width, symbol)
		if cell%g.side == g.side-1 {
			b.WriteByte('\n')
		}
	}
	return b.String()
}

func drawBoxed(g symbolGrid) string { return g.draw(" ", " | ", "-+-") }

// forText returns e with an alphabet that any text format can hold: letters
// and digits, none twice. With compact, it prefers letters to numbers above 9.
func forText(e Entry, compact bool) Entry {
	side := e.Puzzle.Side
	if !e.Symbols.Fits(side) {
		e.Symbols = sudoku.Numbers
	}
	for i, r := range []rune(e.Symbols) {
		if !charset.IsAlphanumeric(r) || charset.FoldRune(r) != r || e.Symbols.Value(r) != i+1 {
			e.Symbols = sudoku.Numbers
		}
	}
	if compact && e.Symbols == sudoku.Numbers && side > 9 && sudoku.DigitsThenLetters.Fits(side) {
		e.Symbols = sudoku.DigitsThenLetters
	}
	return e
}

// notes returns the words that a reader needs to get e back from its grids. It
// finds out by reading them.
func notes(e Entry, blank string, showsBox bool) string {
	p := e.Puzzle
	var words []string
	if shapes := sudoku.Boxes(p.Side); p.Box == (sudoku.Box{}) {
		words = append(words, "box=none")
	} else if !slices.Contains(shapes, p.Box) || !showsBox && len(shapes) > 1 && !cell.ShowsBox(p) || cell.IsFull(p) && squareOf(e, p.Givens, blank).IsRegionMap() {
		words = append(words, "box="+p.Box.String())
	}
	if e.Symbols != sudoku.Numbers && (!isLegible(e, p.Givens, blank) || !isLegible(e, e.Solution, blank)) {
		words = append(words, "symbols="+string([]rune(e.Symbols)[:p.Side]))
	}
	return strings.Join(words, " ")
}

func isLegible(e Entry, values []int, blank string) bool {
	read, sure, _ := squareOf(e, values, blank).Values("")
	return sure && slices.Equal(read, values)
}

// squareOf returns the cells that a reader will find.
func squareOf(e Entry, values []int, blank string) cell.Square {
	s := cell.Square{Side: e.Puzzle.Side, Cells: make([]cell.Token, len(values))}
	for i, symbol := range newSymbolGrid(e, values, blank).cells {
		s.Cells[i] = cell.Parse(symbol)
	}
	return s
}

// A gridStyle is what differs between the formats that write a row on a line.
type gridStyle struct {
	draw     func(symbolGrid) string
	showsBox bool
	// title starts the comment that holds the title.
	title string
	// puzzle and solution head the two grids of an entry that has both.
	puzzle, solution string
}

func (s gridStyle) text(e Entry, alone bool) string {
	e = forText(e, false)
	var b strings.Builder
	if title := charset.OnOneLine(e.Title); title != "" || !alone && !slices.Contains(e.Puzzle.Givens, 0) {
		// Even an empty title keeps a full grid from passing for a solution.
		b.WriteString(strings.TrimSpace(s.title+title) + "\n")
	}
	if words := notes(e, ".", s.showsBox); words != "" {
		b.WriteString("# " + words + "\n")
	}
	if e.Solution != nil || !alone {
		b.WriteString(s.puzzle)
	}
	b.WriteString(s.draw(newSymbolGrid(e, e.Puzzle.Givens, ".")))
	if e.Solution != nil {
		b.WriteString("\n" + s.solution + s.draw(newSymbolGrid(e, e.Solution, ".")))
	}
	return b.String()
}

func writeGrids(w io.Writer, entries iter.Seq[Entry], s gridStyle) error {
	first := true
	return writeEach(w, entries, func(e Entry) (string, error) {
		if first {
			first = false
			return s.text(e, true), nil
		}
		return "\n" + s.text(e, false), nil
	})
}

var boxed = gridStyle{title: fromtable.TitlePrefix, draw: drawBoxed, showsBox: true, solution: solutionHeading}

func writeBoxed(w io.Writer, entries iter.Seq[Entry]) error { return writeGrids(w, entries, boxed) }

// writeText draws a single puzzle as a grid, and gives each of several a line.
func writeText(w io.Writer, entries iter.Seq[Entry]) error {
	return writeOneOrMany(w, entries, "", func(e Entry) string { return boxed.text(e, true) }, lineText)
}

func writeLines(w io.Writer, entries iter.Seq[Entry]) error {
	return writeEach(w, entries, func(e Entry) (string, error) { return lineText(e), nil })
}

func lineText(e Entry) string {
	return strings.Join(slices.DeleteFunc(recordFields(e, ","), func(field string) bool { return field == "" }), " ") + "\n"
}

// recordFields returns the puzzle, solution, notes and title of a one-line
// puzzle. Numbers above 9 need a separator.
func recordFields(e Entry, separator string) []string {
	e = forText(e, true)
	symbols := symbolsOf(e, ".")
	if utf8.RuneCountInString(symbols[e.Puzzle.Side]) == 1 {
		separator = ""
	}
	fields := []string{joinValues(e.Puzzle.Givens, symbols, separator), joinValues(e.Solution, symbols, separator), notes(e, ".", false), ""}
	if title := charset.OnOneLine(e.Title); title != "" {
		fields[3] = "# " + title
	}
	return fields
}

func joinValues(values []int, symbols []string, separator string) string {
	text := make([]byte, 0, len(values))
	for _, value := range values {
		if symbol := symbols[max(value, 0)]; len(symbol) == 1 && separator == "" {
			text = append(text, symbol[0]) // far quicker than appending a string
		} else {
			text = append(append(text, symbol...), separator...)
		}
	}
	return strings.TrimSuffix(string(text), separator)
}

// writeOneOrMany holds back the first entry until it knows whether there are more.
func writeOneOrMany(w io.Writer, entries iter.Seq[Entry], header string, one, many func(Entry) string) error {
	var first Entry
	seen := 0
	err := writeEach(w, entries, func(e Entry) (string, error) {
		switch seen++; seen {
		case 1:
			first = e
			return "", nil
		case 2:
			return header + many(first) + many(e), nil
		}
		return many(e), nil
	})
	if seen == 1 {
		_, err = io.WriteString(w, one(first))
	}
	return err
}

func writeSDK(w io.Writer, entries iter.Seq[Entry]) error {
	return writeGrids(w, entries, gridStyle{
		title: "#D ", draw: drawBare,
		puzzle: "[Puzzle]\n", solution: "[Solution]\n",
	})
}

func drawBare(g symbolGrid) string {
	if g.width > 1 {
		return g.join(" ")
	}
	return g.join("")
}

func writeSS(w io.Writer, entries iter.Seq[Entry]) error {
	return writeGrids(w, entries, gridStyle{title: fromtable.TitlePrefix, draw: drawBarred, showsBox: true, solution: solutionHeading})
}

func drawBarred(g symbolGrid) string {
	if g.width > 1 {
		return drawBoxed(g)
	}
	return g.draw("", "|", "-")
}
