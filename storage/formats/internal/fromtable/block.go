package fromtable

import (
	"errors"
	"fmt"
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

func (t *reader) readDrawing(r *table.Row) int {
	if r.Kind == table.Content {
		return 0
	}
	result := grid.ReadDrawn(t.rows, t.heading.Hints, t.settings())
	if result.Found() {
		t.takeGrid(result, false)
	} else if result.Taken > 0 {
		t.fail(result.Err)
	}
	return result.Taken
}

// readBlock reads what takes several rows: a grid, or a list of cages. Rows that
// are neither are skipped, unless it seems that they were meant to be.
func (t *reader) readBlock(r *table.Row) int {
	result := grid.Read(t.rows, t.heading.Hints, t.settings())
	switch {
	case result.Found() && r.Frame != nil && cell.IsEmpty(result.Entry.Puzzle) && result.Entry.Puzzle.Regions == nil && !t.heading.titled && t.isBlankForm(result):
		return result.Taken
	case result.Found() && (r.Kind != table.Hollow || r.Frame != nil || t.takesHollowGrid(result)):
		if t.followsSkipped(r) && !t.heading.Labels && grid.Resembles(t.skipped.Text, r.Text) {
			result.Entry.Assume(fmt.Sprintf("%s is laid out like a row of the grid, and was skipped", t.skipped))
		}
		t.takeGrid(result, r.Frame == nil || result.Entry.Puzzle.Regions != nil)
		return result.Taken
	case r.Kind == table.Hollow:
		t.padded = true
		return 1
	}
	if taken := t.readCages(r); taken > 0 {
		return taken
	}
	if taken := t.readCageMap(r, result); taken > 0 {
		return taken
	}
	if t.rows.Unfold() {
		return rearranged
	}
	return t.readFault(r, result)
}

// isBlankForm reports whether an empty frame is room to work in. It is a puzzle
// only if its solution follows, or if the file has nothing else.
func (t *reader) isBlankForm(result grid.Result) bool {
	for i := result.Taken; i < 2*result.Taken+8 && t.rows.Peek(i) != nil; i++ {
		if announcesSolution(t.rows.Peek(i).Text) && t.rows.Peek(i).Kind == table.Comment {
			return false
		}
	}
	result.Entry.Title = t.heading.title
	t.suspect(fromtree.Find{Entry: result.Entry})
	return true
}

func (t *reader) takeGrid(result grid.Result, mayBeMap bool) {
	e := result.Entry
	first := t.out.side == 0
	h := t.found()
	t.collection, t.out.gamesFollow = collection{}, t.sections.framed
	if _, agrees := h.Sizes.Box(e.Puzzle.Side); !agrees && first && t.endsAfter(result.Taken) {
		t.out.fail(h.sizeRow.Err(-1, fmt.Errorf("the size given as %q does not fit the %dx%[2]d grid below it", h.Sizes, e.Puzzle.Side)))
		return
	}
	if e.Title = h.title; mayBeMap && isRegionMap(e) {
		t.out.addRules(e, h)
	} else {
		t.out.add(e, h, true)
	}
}

func isRegionMap(e entry.Entry) bool { return e.Puzzle.Regions != nil && cell.IsEmpty(e.Puzzle) }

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

func (t *reader) followsSkipped(r *table.Row) bool {
	return t.skipped != nil && t.skipped.Index == r.Index-1 && len(t.skipped.Text) < limit.RowBytes
}

// isPadding saves looking for a grid at each of the empty rows of a sheet: one
// that has more of them after it than it has cells cannot start a grid.
func (t *reader) isPadding(r *table.Row) bool {
	for i := range min(len(r.Text), sudoku.MaxSide) + 2 {
		if next := t.rows.Peek(i); next == nil || next.Kind != table.Hollow {
			return next == nil && t.out.side > 0
		}
	}
	return true
}

// takesHollowGrid refuses to make a grid with few givens, or none, out of padding.
func (t *reader) takesHollowGrid(result grid.Result) bool {
	givens := cell.Count(result.Entry.Puzzle.Givens, func(value int) bool { return value > 0 })
	if t.padded {
		return givens > result.Width
	}
	next := t.rows.Peek(result.Taken)
	return givens > 0 || t.out.side == 0 && (next == nil || next.Kind != table.Hollow) && t.endsAfter(result.Taken)
}

// endsAfter reports whether no other puzzle is in sight after so many rows.
func (t *reader) endsAfter(rows int) bool {
	for i := rows; i < rows+10 && t.rows.Peek(i) != nil; i++ {
		if r := t.rows.Peek(i); r.Kind == table.Content || announcesSolution(r.Text) {
			return announcesSolution(r.Text)
		}
	}
	return true
}
