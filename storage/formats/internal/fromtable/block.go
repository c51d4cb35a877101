package fromtable

import (
	"fmt"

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
	case result.Found() && t.partsGrids(r, result):
		return 1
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

// partsGrids reports whether an empty row between two grids can be spared, as
// the second would then end on another.
func (t *reader) partsGrids(r *table.Row, second grid.Result) bool {
	next := t.rows.Peek(second.Taken)
	return r.Kind == table.Hollow && r.Frame == nil && r.Index > 0 && r.Index == t.afterGrid && next != nil && next.Kind == table.Hollow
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
	t.afterGrid = t.rows.Peek(result.Taken-1).Index + 1
	t.collection, t.out.gamesFollow = collection{}, t.sections.framed
	if _, agrees := h.Sizes.Box(e.Puzzle.Side); !agrees && first && t.endsAfter(result.Taken) {
		t.out.fail(h.sizeRow.Err(-1, fmt.Errorf("the size given as %q does not fit the %d×%[2]d grid below it", h.Sizes, e.Puzzle.Side)))
		return
	}
	if e.Title = h.title; mayBeMap && isRegionMap(e) {
		t.out.addRules(e, h)
	} else {
		t.out.add(e, h, true)
	}
}

func isRegionMap(e entry.Entry) bool { return e.Puzzle.Regions != nil && cell.IsEmpty(e.Puzzle) }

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
