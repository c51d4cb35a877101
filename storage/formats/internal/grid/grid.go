package grid

import (
	"errors"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/limit"
	"fixpoint/storage/formats/internal/table"
)

// Hints are what the rows before a grid say about it.
type Hints struct {
	// Sizes are the numbers on short lines.
	Sizes Sizes
	// Order is N in the heading "order N" of a quasigroup file.
	Order int
	// Labels says that the last row holds column labels.
	Labels bool
}

// A Result is the outcome of looking for a grid at the next row.
type Result struct {
	Entry entry.Entry
	Err   error
	// Square holds the cells if they make one, even if they are no values.
	Square cell.Square
	// Taken is how many rows the grid takes, or 0 if none starts here.
	Taken int
	// Width and Rows measure how much it looks like a grid.
	Width, Rows int
}

// Found reports whether there is a grid, and a sound one.
func (r Result) Found() bool { return r.Taken > 0 && r.Err == nil }

func (r Result) likeness() float64 { return float64(r.Rows*r.Rows) / float64(r.Width+1) }

// Read tries every way to cut the next lines into a square of cells. If
// none works, it explains the attempt that got furthest.
func Read(q *table.Queue, h Hints, o entry.Options) Result {
	if r := readFramed(q, h, o); r.Found() {
		return r
	}
	var best Result
	for _, cut := range cutters {
		r := readRun(gather(q, cut, o), h, o)
		if r.Found() {
			return r
		}
		if r.likeness() > best.likeness() || r.Rows > 0 && r.likeness() == best.likeness() && r.Taken > best.Taken {
			best = r
		}
	}
	if r := readRun(gatherSpaced(q), h, o); r.Found() || r.Rows > r.Width && best.Rows <= best.Width {
		return r
	}
	return best
}

// gather cuts the next lines into rows, as far as they resemble the first, and
// far enough to see what follows the grid.
func gather(q *table.Queue, cut cutter, o entry.Options) []row {
	var run []row
	gap, misfits, filled := false, 0, 0
	for i := 0; i < 10*sudoku.MaxSide && misfits < 3 && q.Peek(i) != nil; i++ {
		l := q.Peek(i)
		q.Spend(l)
		var r row
		if (l.Kind == table.Content || l.Kind == table.Hollow) && len(l.Text) < limit.RowBytes {
			r = cut(table.WithoutRemark(l.Text), o)
		}
		if short := i > 0 && l.Kind == table.Content && len(r.cells) == sudoku.MinSide-1; len(r.cells) < sudoku.MinSide && !short {
			if l.Kind == table.Content || i == 0 {
				break
			}
			gap = true
			continue
		}
		if i == 0 && r.doubtful && 2*cell.Count(r.cells, cell.Token.IsWriting) > len(r.cells)+2 {
			break // prose
		}
		r.Row, r.offset, r.afterGap, gap = l, i, gap, false
		if run = append(run, r); l.Kind == table.Hollow {
			continue
		}
		if misfits++; distance(len(r.cells), len(run[0].cells)) <= 1 {
			misfits = 0
		}
		if filled++; filled > 2*min(len(run[0].cells), sudoku.MaxSide) {
			break
		}
	}
	return run
}

func distance(a, b int) int { return max(a-b, b-a) }

func readRun(run []row, h Hints, o entry.Options) Result {
	if len(run) == 0 {
		return Result{}
	}
	var best Result
	for i, p := range placings(run) {
		r := p.read(run, h, o)
		if r.Found() {
			return r
		}
		if i == 0 {
			best = r
		}
	}
	if best.Err == nil {
		best = diagnose(run)
	}
	// What starts like a title is not reported, unless it has blanks as well.
	if run[0].doubtful && (!errors.As(best.Err, new(*entry.AmbiguityError)) || cell.Count(run[0].cells, cell.Token.IsBlank) < 2) {
		return Result{}
	}
	return best
}

func (p placing) read(run []row, h Hints, o entry.Options) Result {
	result := readSquare(p.square(p.rows), p.drawnBox(p.rows), h, o, func(i int) (*table.Row, int) {
		return p.rows[i/p.side].Row, p.left + i%p.side
	})
	if result.Taken = p.rows[p.side-1].offset + 1; result.Err == nil {
		p.explain(&result.Entry, run, p.rows, h)
		realign(&result, o)
	}
	return result
}

// readSquare makes a puzzle of cells. Locate gives the row and field of each.
func readSquare(cells []cell.Token, drawn sudoku.Box, h Hints, o entry.Options, locate func(i int) (*table.Row, int)) Result {
	side := cell.SideOf(len(cells))
	if stated, _ := h.Sizes.Box(side); stated != (sudoku.Box{}) {
		drawn = stated
	}
	square := cell.Square{Cells: cells, Side: side, Box: drawn, Quasigroup: h.Order == side}
	e, err := square.Read(o)
	at := 0
	if bad, ok := errors.AsType[cell.Error](err); ok {
		at = bad.Cell
	}
	r, field := locate(at)
	e.Line, e.Place = r.Line, r.Place(field)
	return Result{Entry: e, Square: square, Err: r.Err(field, err), Width: side, Rows: side + 1}
}
