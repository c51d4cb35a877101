package grid

import (
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/table"
)

// A placing is one way to find a square in a run of rows.
type placing struct {
	frame
	rows []row
	end  ending
	// headed says that the first row surely holds column labels.
	headed bool
}

// placings lists the ways to find a square at the start of a run, best first.
func placings(run []row) []placing {
	var list []placing
	for _, f := range frames(run) {
		if rows, end := f.pickRows(run); end != noEnding && rows[0].offset == 0 && f.hasLabels(rows) && !f.takesInMargins(rows) {
			list = append(list, placing{f, rows, end, false})
		}
		if !areMostlyLabels(f.cells(run[0])) {
			continue
		}
		if rows, end := f.pickRows(run[1:]); (end > runsOn || end == runsOn && f.labelled) && f.hasLabels(rows) {
			// A row of 1 to 9, with padding below the grid, is no row of labels.
			sure := rows[f.side-1].Kind != table.Hollow || f.labelled || isLabels(f.cells(run[0])) && f.cells(run[0])[0] != '1'
			list = append(list, placing{f, rows, end, sure})
		}
	}
	slices.SortStableFunc(list, func(a, b placing) int { return b.rank() - a.rank() })
	return list
}

func (p placing) rank() int {
	const step = 2 * sudoku.MaxSide
	switch {
	case p.headed && p.labelled:
		return int(p.end)*step + 2
	case p.headed:
		return int(p.end)*step + 1
	case p.end == runsOn:
		return step - p.side // a column that stays empty so long is no column
	}
	return int(p.end) * step
}

// takesInMargins recognises a smaller grid that starts at B2, say, and makes a
// square with the empty row and column beside it.
func (f frame) takesInMargins(rows []row) bool {
	if f.hasWritten(rows, 0) && f.hasWritten(rows, f.side-1) {
		return false
	}
	cells := f.square(rows)
	c, unused := cell.TakeCensus(cells), 1
	if c.Zeros > f.side {
		return c.TopNumber < f.side // blanks are zeros, so only the top value speaks for an empty column
	}
	if rows[0].Kind != table.Hollow && rows[f.side-1].Kind != table.Hollow {
		return false
	}
	if shapes := sudoku.Boxes(f.side); len(shapes) > 0 && shapes[0].Rows == shapes[0].Columns {
		unused = 2 // a real puzzle of so usual a size may lack its top value
	}
	givens := cell.Count(cells, cell.Token.IsWritten)
	return c.TopLetter == 0 && givens > f.side && (8*givens > len(cells) && c.TopNumber <= f.side-unused || 4*c.TopNumber <= 3*f.side)
}

func (f frame) hasWritten(rows []row, column int) bool {
	return slices.ContainsFunc(rows, func(r row) bool { return f.cells(r)[column].IsWritten() })
}

func (f frame) square(rows []row) []cell.Token {
	cells := make([]cell.Token, 0, f.side*f.side)
	for _, r := range rows {
		cells = append(cells, f.cells(r)...)
	}
	return cells
}

// hasLabels reports whether the rows have labels, if the frame says so.
func (f frame) hasLabels(rows []row) bool {
	if !f.labelled {
		return true
	}
	labels := make([]cell.Token, len(rows))
	for i, r := range rows {
		labels[i] = r.cells[f.left-1]
	}
	named := cell.Count(labels, func(t cell.Token) bool { return t == cell.Junk })
	return areMostlyLabels(labels) || named >= f.side-1 && named == cell.Count(labels, cell.Token.IsWritten)
}

// realign mends a grid that was saved with its margin and without its empty last
// row or column, as spreadsheets do. Its givens then clash in the boxes, and stop
// clashing when it is moved up or left.
func realign(r *Result, o entry.Options) {
	s, side := r.Square, r.Square.Side
	firstRow, firstColumn := !slices.ContainsFunc(s.Cells[:side], cell.Token.IsWritten), true
	for i := range side {
		firstColumn = firstColumn && !s.Cells[i*side].IsWritten()
	}
	if !firstRow && !firstColumn || !cell.Clash(r.Entry.Puzzle, r.Entry.Puzzle.Givens) {
		return
	}
	for _, by := range []int{1, side, side + 1} {
		possible := (by == side || firstColumn) && (by == 1 || firstRow)
		s.Cells = slices.Concat(r.Square.Cells[by:], slices.Repeat([]cell.Token{cell.Vacant}, by))
		if e, err := s.Read(o); possible && err == nil && !cell.Clash(e.Puzzle, e.Puzzle.Givens) {
			e.Line, e.Place, e.Omitted = r.Entry.Line, r.Entry.Place, r.Entry.Omitted
			e.Assume("the givens clash where the grid stands, so its empty first row or column was taken for a margin")
			r.Entry = e
			return
		}
	}
}
