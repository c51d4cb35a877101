package sudokupad

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/board"
	"fixpoint/storage/formats/internal/tree"
)

// The sizes of a digit and of given pencil marks, in cells.
const (
	digitSize = 0.7
	marksSize = 0.25
)

// solutionSymbols returns the solution's symbol for each cell of the board, which
// is empty for a blank. It is nil if they do not match the board.
func (r *reader) solutionSymbols() []string {
	text, separator := strings.ToUpper(r.metadata["solution"]), ""
	if strings.Contains(text, ",") {
		separator = ","
	}
	count := len(r.rows) * r.width
	symbols := strings.SplitN(text, separator, min(count, len(text))+1)
	if len(symbols) != count {
		return nil
	}
	for i, symbol := range symbols {
		symbols[i] = strings.Trim(symbol, ".? ")
	}
	return symbols
}

// readDigits reads the givens and the solution. A given that is no value of the
// grid, or lies outside it, is a clue of some other sort, and is drawn.
func (r *reader) readDigits() {
	givens, solved := make([]string, r.Side*r.Side), make([]string, r.Side*r.Side)
	for i, symbol := range r.solutionSymbols() {
		if cell, inside := r.Cell(board.Place{Row: i / r.width, Column: i % r.width}); inside {
			solved[cell] = symbol
		}
	}
	for row, cells := range r.rows {
		for column, c := range board.Items(cells) {
			at, text := board.Place{Row: row, Column: column}, board.Text(c.Get("value"))
			if cell, inside := r.Cell(at); inside {
				givens[cell] = text
			} else {
				r.Write(text, at.Centre(), digitSize, board.Black)
			}
			r.drawMarks(c.Get("centremarks"), at.Centre())
			r.drawMarks(c.Get("pencilmarks"), sudoku.Point{X: at.Centre().X, Y: float64(row) + marksSize})
		}
	}
	r.chooseSymbols(givens, solved)
	solution := make([]int, len(solved))
	for cell, text := range givens {
		if solution[cell], r.Puzzle.Givens[cell] = r.value(solved[cell]), r.value(text); r.Puzzle.Givens[cell] == 0 {
			r.Write(text, r.PlaceOf(cell).Centre(), digitSize, board.Black)
		}
	}
	if !slices.Contains(solution, 0) {
		r.solution = solution
	} else if !slices.Contains(solved, "") {
		r.arithmetic = false
		r.Warn("the link's solution has digits other than 1 to %d, so its text may change the usual rules", r.Side)
	}
}

func (r *reader) drawMarks(marks *tree.Node, at sudoku.Point) {
	var text strings.Builder
	for _, mark := range marks.All() {
		text.WriteString(board.Text(mark))
	}
	r.Write(text.String(), at, marksSize, board.Black)
}

// chooseSymbols keeps numbers from 1 unless the digits plainly are others: the
// solution has as many symbols as the side, or the givens run from 0.
func (r *reader) chooseSymbols(givens, solved []string) {
	distinct := map[string]bool{}
	for _, symbol := range solved {
		distinct[symbol] = true
	}
	isNumber := func(symbol string) bool { return symbol == "" || r.value(symbol) != 0 }
	alphabet := strings.Join(slices.Sorted(maps.Keys(distinct)), "")
	switch {
	case !slices.ContainsFunc(slices.Concat(givens, solved), func(symbol string) bool { return !isNumber(symbol) }):
	case !distinct[""] && len(distinct) == r.Side && utf8.RuneCountInString(alphabet) == r.Side:
		if alphabet != string(sudoku.DigitsThenLetters[:min(r.Side, 9)]) {
			r.Symbols = sudoku.Symbols(alphabet)
		}
	case slices.Contains(givens, "0") && !slices.Contains(givens, strconv.Itoa(r.Side)) && sudoku.FromZero.Fits(r.Side):
		r.Symbols = sudoku.FromZero[:r.Side]
	case r.Side > 9 && sudoku.DigitsThenLetters.Fits(r.Side) && !slices.ContainsFunc(givens, func(text string) bool { return len(text) > 1 }):
		if r.Symbols = sudoku.DigitsThenLetters[:r.Side]; !strings.ContainsAny(strings.Join(givens, ""), "123456789") && r.Side <= len(sudoku.Letters) {
			r.Symbols = sudoku.Letters[:r.Side]
		}
	}
	r.arithmetic = r.Symbols == sudoku.DigitsThenLetters[:min(len(r.Symbols), len(sudoku.DigitsThenLetters))]
}

// value returns what a text stands for in the grid, or 0.
func (r *reader) value(text string) int {
	if symbol, size := utf8.DecodeRuneInString(text); r.Symbols != "" && size == len(text) {
		return r.Symbols.Value(symbol)
	}
	if value, err := strconv.Atoi(text); err == nil && value >= 1 && value <= r.Side {
		return value
	}
	return 0
}
