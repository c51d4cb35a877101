package grid

import (
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/table"
)

// A frame is the part of each row that holds the grid. Beside it there may be
// empty fields, and a label on the left.
type frame struct {
	left, side int
	labelled   bool
}

// frames lists the frames that a run of rows may have, the widest first.
func frames(run []row) []frame {
	first := run[0].cells
	margin := len(first)
	for _, r := range run[:min(len(run), len(first))] {
		if filled := slices.IndexFunc(r.cells, cell.Token.IsWritten); filled >= 0 && len(r.cells) == len(first) {
			margin = min(margin, filled)
		}
	}
	var list []frame
	add := func(left int, labelled bool) {
		for side := min(len(first)-left, sudoku.MaxSide); side >= sudoku.MinSide; side-- {
			f := frame{left, side, labelled}
			if !f.fits(run[0]) {
				break
			}
			list = append(list, f)
		}
	}
	add(0, false)
	add(margin+1, true)
	for left := margin; left > 0 && left >= margin-2; left-- {
		add(left, false)
	}
	return list
}

func (f frame) fits(r row) bool {
	end, margin := f.left+f.side, f.left
	if f.labelled {
		margin--
	}
	return len(r.cells) >= end && !slices.ContainsFunc(r.cells[:margin], cell.Token.IsWritten) && isMargin(r.cells[end:])
}

// isMargin reports whether the fields right of a grid are empty, or are notes
// that an empty one sets apart.
func isMargin(cells []cell.Token) bool {
	return len(cells) == 0 || !cells[0].IsWritten() && !slices.ContainsFunc(cells, func(t cell.Token) bool { return t.IsWritten() && t != cell.Junk })
}

func (f frame) cells(r row) []cell.Token { return r.cells[f.left : f.left+f.side] }

// An ending says how clearly a grid stops after its last row.
type ending int

const (
	noEnding ending = iota
	// runsOn means that another whole grid follows at once.
	runsOn
	atHollowLine
	atGap
)

// pickRows reads hollow lines as rows or as gaps, whichever ends more clearly.
func (f frame) pickRows(run []row) ([]row, ending) {
	withHollow, first := f.take(run, true)
	without, second := f.take(run, false)
	if first == noEnding || first < second || first == atHollowLine && second == first || !f.hollowAreBlank(withHollow) {
		return without, second
	}
	return withHollow, first
}

func (f frame) take(run []row, withHollow bool) ([]row, ending) {
	var rows []row
	gap := false
	for i, r := range run {
		if gap = gap || r.afterGap; r.Kind == table.Hollow && (!withHollow || !f.fits(r)) {
			gap = true
			continue
		}
		if !f.fits(r) {
			break
		}
		r.afterGap, gap = gap, false
		if rows = append(rows, r); len(rows) < f.side {
			continue
		}
		if end := f.ending(rows, run[i+1:]); end != noEnding {
			return rows, end
		}
		break
	}
	return nil, noEnding
}

func (f frame) ending(rows, rest []row) ending {
	// A grid that others follow so closely must not be mostly padding, nor they.
	const mostEmptyRows = 2
	if stop := slices.IndexFunc(rest, func(r row) bool {
		unlike := r.doubtful && !f.labelled || !f.fits(r) && len(r.cells) != len(rows[0].cells)
		return r.afterGap || r.Kind != table.Hollow && unlike
	}); stop >= 0 {
		rest = rest[:stop]
	}
	filled := slices.DeleteFunc(slices.Clone(rest), row.isHollow)
	switch {
	case len(rest) == 0:
		return atGap
	case cell.Count(filled, f.fits) < len(filled):
		return noEnding // the frame is too narrow
	case len(filled) == 0, len(rest) == 1 && isLabels(f.cells(rest[0])):
		return atHollowLine
	case cell.Count(rows, row.isHollow) > mostEmptyRows || len(filled) < f.side-mostEmptyRows || len(rest) < f.side:
		return noEnding
	case rest[0].isHollow():
		return atHollowLine
	}
	return runsOn
}

// hollowAreBlank reports whether the hollow rows use the blank of the others.
func (f frame) hollowAreBlank(rows []row) bool {
	for _, r := range rows {
		if r.Kind != table.Hollow {
			continue
		}
		blank := f.cells(r)[0]
		differs := func(other row) bool {
			return slices.ContainsFunc(f.cells(other), func(t cell.Token) bool { return t != blank && t.IsBlankMark() })
		}
		shares := func(other row) bool { return other.Kind != table.Hollow && slices.Contains(f.cells(other), blank) }
		usesZeros := func(other row) bool {
			return cell.Count(f.cells(other), func(t cell.Token) bool { return t == '0' }) > 1
		}
		if !slices.ContainsFunc(rows, shares) && (slices.ContainsFunc(rows, differs) || slices.ContainsFunc(rows, usesZeros)) {
			return false
		}
	}
	return true
}

// drawnBox returns the box that gaps and bars show. A side that they do not
// show is 0.
func (f frame) drawnBox(rows []row) sudoku.Box {
	var gaps []int
	for i, r := range rows {
		if i > 0 && r.afterGap {
			gaps = append(gaps, i)
		}
	}
	box := sudoku.Box{Rows: period(gaps, 0, f.side), Columns: period(rows[0].bars, f.left, f.side)}
	if box.Columns == 0 && slices.Equal(rows[0].spaces, rows[1].spaces) {
		box.Columns = period(rows[0].spaces, f.left, f.side)
	}
	return box
}

// period returns the size of the equal parts into which cuts divide a side.
func period(cuts []int, left, side int) int {
	if len(cuts) > 0 && cuts[0] == left {
		cuts = cuts[1:]
	}
	size := side / (len(cuts) + 1)
	for i, cut := range cuts {
		if cut-left != (i+1)*size {
			return 0
		}
	}
	if size == 1 || size == side || side%(len(cuts)+1) != 0 {
		return 0
	}
	return size
}
