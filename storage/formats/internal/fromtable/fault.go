package fromtable

import (
	"errors"
	"strings"
	"unicode"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/fromtree"
	"fixpoint/storage/formats/internal/grid"
	"fixpoint/storage/formats/internal/limit"
	"fixpoint/storage/formats/internal/table"
)

// readFault decides what to make of a row that starts neither a grid nor cages: a
// fault to report, a table's header, or prose.
func (t *reader) readFault(r *table.Row, result grid.Result) int {
	if looksLikeCode(r.Text) && !t.collection.reaches(r) {
		return 0
	}
	if side := oversizedSide(t.rows); side > 0 {
		t.fail(r.Err(-1, cell.CheckSide(side)))
		return side
	}
	switch {
	case errors.Is(result.Err, cell.ErrCandidates):
		t.suspect(fromtree.Find{Err: result.Err})
		t.out.omit("a grid of candidates")
		return result.Taken
	case result.Err != nil && !t.collection.reaches(r) && !hasRounded(r.Text) && t.isBrokenGrid(r, result):
		if t.followsSkipped(r) {
			result.Err = result.Blame(t.skipped, r)
		}
		t.fail(result.Err)
		return result.Taken
	}
	if t.readHeader(r) {
		return 1
	}
	if err := t.collection.badLine(t.rows); err != nil {
		t.takeLine(r, entry.Entry{}, err)
		return 1
	}
	if err := t.collection.errNoGrid(r); err != nil {
		t.collection.last = r.Index
		t.fail(err)
		return 1
	}
	if result.Rows > 0 && result.Err != nil && grid.ParseSizes(r.Text) == nil && (result.Rows > 1 || !strings.ContainsFunc(r.Text, unicode.IsLower)) {
		t.suspect(fromtree.Find{Err: result.Err})
	}
	t.warnOfNumbers(r)
	return 0
}

// oversizedSide returns the side of a square past the limit that starts at the
// next row, or 0. Its rows would otherwise be refused one by one.
func oversizedSide(q *table.Queue) int {
	width := func(r *table.Row) int {
		if r == nil || r.Kind != table.Content {
			return 0
		}
		text := strings.TrimSpace(r.Text)
		if words := len(cell.Words(text)); words > 1 {
			return max(words, strings.Count(strings.TrimSuffix(text, ","), ",")+1)
		}
		return len(text)
	}
	if len(q.Peek(0).Text) <= sudoku.MaxSide {
		return 0
	}
	side := width(q.Peek(0))
	if side <= sudoku.MaxSide || side*len(q.Peek(0).Text) > limit.Bytes*3/4 || width(q.Peek(1)) != side || width(q.Peek(side-1)) != side || width(q.Peek(side)) == side {
		return 0
	}
	return side
}

// isBrokenGrid tells a faulty grid from text that has some digits in it.
func (t *reader) isBrokenGrid(r *table.Row, result grid.Result) bool {
	labels := result.Rows == 1 && grid.IsLabels(r.Text)
	return result.Rows > 0 && result.Width == t.out.side && !labels || result.Rows >= 3 && 2*result.Rows >= result.Width
}
