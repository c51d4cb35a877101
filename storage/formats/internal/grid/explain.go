package grid

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"fixpoint/internal/words"
	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/table"
)

// explain states what was decided about the lines and fields around the grid.
func (f frame) explain(e *entry.Entry, run, rows []row, h Hints) {
	if f.labelled && !h.Labels && rows[0].offset == 0 && rows[0].cells[f.left-1] != cell.Junk {
		e.Assume("the first column was read as row labels")
	}
	if first := f.cells(rows[0]); first[0] == '0' && isLabels(first) && e.Symbols == sudoku.Numbers {
		e.Assume("the first row was read as givens, though it may be column labels")
	}
	if spare := len(rows[0].cells) - f.side; !f.labelled && spare > 0 && (!f.hasWritten(rows, 0) || f.left > 0 && !f.hasWritten(rows, f.side-1)) {
		e.Assume(fmt.Sprintf("there are more empty columns than the grid needs, and it was taken to start in column %d", f.left+1))
	}
	after := slices.IndexFunc(run, func(r row) bool { return r.offset > rows[f.side-1].offset })
	if rows[0].Kind == table.Hollow && after >= 0 && run[after].Kind == table.Hollow && !run[after].afterGap && f.fits(run[after]) {
		e.Assume(fmt.Sprintf("there are more empty rows than the grid needs, and it was taken to start on %s", rows[0].Row))
	}
	if rows[0].Kind == table.Hollow && f.left > 0 && !f.labelled && (after < 0 || run[after].Kind != table.Hollow) {
		e.Assume("the grid was taken to start with an empty row, which may be a margin")
	}
	for _, r := range rows {
		if bare := table.WithoutRemark(r.Text); bare != r.Text || slices.Contains(r.cells[f.left+f.side:], cell.Junk) {
			e.Omit(r.Raw)
		}
	}
	if skipped := f.skippedRow(run, rows); skipped != nil {
		e.Assume(fmt.Sprintf("the grid has an empty row too many, and %s was skipped", skipped))
	}
	if cell.Count(rows, func(r row) bool { return !slices.Equal(r.bars, rows[0].bars) }) > f.side/3 {
		e.Warn("the bars do not line up: if they draw jigsaw regions or cages, those are ignored")
	}
}

// skippedRow returns a line that was taken for a gap, though it could be a row
// and gaps are not regular.
func (f frame) skippedRow(run, rows []row) *table.Row {
	if f.drawnBox(rows).Rows > 0 || cell.Count(rows, func(r row) bool { return r.afterGap }) >= f.side-1 {
		return nil
	}
	for _, r := range run {
		picked := slices.ContainsFunc(rows, func(other row) bool { return other.Row == r.Row })
		if !picked && r.offset < rows[f.side-1].offset && r.offset > rows[0].offset && f.fits(r) && f.hollowAreBlank(append(rows[:f.side:f.side], r)) {
			return r.Row
		}
	}
	return nil
}

// diagnose explains why a run is not a square, and takes its rows so that none
// of them starts another grid.
func diagnose(run []row) Result {
	width := len(run[0].cells)
	rows := slices.DeleteFunc(slices.Clone(run), func(r row) bool {
		return r.Kind == table.Hollow && len(r.cells) != width || r.doubtful && r.afterGap
	})
	if title := slices.IndexFunc(rows, func(r row) bool { return r.doubtful && len(r.cells) != width }); title >= 0 {
		rows = rows[:title]
	}
	rows = rows[:blockLength(rows, width)]
	for len(rows) > 1 && distance(len(rows[len(rows)-1].cells), width) > width/2 {
		rows = rows[:len(rows)-1]
	}
	if len(rows) == 0 {
		return Result{}
	}
	result := Result{Taken: rows[len(rows)-1].offset + 1, Width: width}
	result.Rows = min(width, cell.Count(rows, func(r row) bool { return len(r.cells) == width && !r.doubtful }))
	switch odd := slices.IndexFunc(rows, func(r row) bool { return len(r.cells) != width }); {
	case width > sudoku.MaxSide+1 || width > sudoku.MaxSide && len(rows) > sudoku.MaxSide:
		result.Err = rows[0].Err(-1, cell.CheckSide(width))
	case odd >= 0:
		result.Err = errRagged(rows[odd].Row, len(rows[odd].cells), width)
	case len(rows) == width:
		result.Err = rows[0].Err(-1, errors.New("an edge of the grid is empty, so its size is not clear: write 0 in the empty cells that belong to it"))
	default:
		result.Err = rows[0].Err(-1, fmt.Errorf("the grid has %s of %d cells, and a square needs %d", words.Count(len(rows), "row"), width, width))
	}
	return result
}

// blockLength returns how many rows the faulty grid has: up to the last gap
// that leaves it no taller than wide, or else up to the first.
func blockLength(rows []row, width int) int {
	length := 0
	for i := 1; i <= len(rows); i++ {
		if i < len(rows) && !rows[i].afterGap {
			continue
		}
		if i > width && (length > width*2/3 || length > 0 && i-length >= width) {
			break
		}
		if length = i; i >= width {
			break
		}
	}
	return length
}

func errRagged(r *table.Row, cells, width int) error {
	return r.Err(-1, fmt.Errorf("this row has %d cells, where the others have %d", cells, width))
}

// Blame returns the fault of a grid that starts at first. If it is a row short,
// the fault most likely lies in the skipped row just before it.
func (r Result) Blame(skipped, first *table.Row) error {
	if r.Rows != r.Width-1 {
		return r.Err
	}
	for _, cut := range cutters {
		above, below := cut(skipped.Text, entry.Options{}), cut(first.Text, entry.Options{})
		if len(below.cells) != r.Width || distance(len(above.cells), r.Width) > 2 {
			continue
		}
		if len(above.cells) != r.Width && !above.doubtful {
			return errRagged(skipped, len(above.cells), r.Width)
		}
		odd := slices.IndexFunc(above.cells, func(t cell.Token) bool { return t == cell.Junk || t.IsWriting() })
		if len(above.cells) == r.Width && cell.Count(above.cells, cell.Token.IsWriting) <= 1 && odd >= 0 {
			return skipped.Err(odd, cell.Error{Cell: odd, Side: r.Width, Token: above.cells[odd]})
		}
	}
	return r.Err
}

// Resembles reports whether a line has digits between the same separators as a
// row, and no more letters.
func Resembles(text, row string) bool {
	only := func(s string, keep func(rune) bool) string {
		return strings.Map(func(r rune) rune {
			if keep(r) {
				return r
			}
			return -1
		}, s)
	}
	isSeparator := func(r rune) bool { return strings.ContainsRune(",;|\t", r) }
	separators := only(row, isSeparator)
	return len(separators) >= 2 && only(text, isSeparator) == separators && only(text, unicode.IsDigit) != "" &&
		len(only(text, unicode.IsLetter)) <= len(only(row, unicode.IsLetter))
}
