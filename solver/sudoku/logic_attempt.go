package sudoku

import (
	"context"
	"fmt"
	"slices"

	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/solver/sudoku/internal/subset"
)

// An Attempt is what a player has written in a grid. Each list is nil, or has an
// item for every cell. What it has for a given is ignored.
type Attempt struct {
	// Entries holds 0 for a blank.
	Entries []int
	// Marks holds the candidates that are left in each blank. An empty list is no
	// restriction.
	Marks [][]int
}

// Validate says why a does not fit a grid of the given side.
func (a Attempt) Validate(side int) error {
	cells := side * side
	switch {
	case len(a.Entries) > 0 && len(a.Entries) != cells:
		return fmt.Errorf("there are %d entries for %d cells", len(a.Entries), cells)
	case len(a.Marks) > 0 && len(a.Marks) != cells:
		return fmt.Errorf("there are %d lists of marks for %d cells", len(a.Marks), cells)
	}
	name := Puzzle{Side: side}.CellName
	for cell, value := range a.Entries {
		if value < 0 || value > side {
			return fmt.Errorf("the entry at %s is %d, and must be from 0 to %d", name(cell), value, side)
		}
	}
	for cell, marks := range a.Marks {
		for _, value := range marks {
			if value < 1 || value > side {
				return fmt.Errorf("a mark at %s is %d, and must be from 1 to %d", name(cell), value, side)
			}
		}
	}
	return nil
}

func (a Attempt) entry(cell int) int {
	if len(a.Entries) == 0 {
		return 0
	}
	return a.Entries[cell]
}

// allows reports whether what is written in a cell leaves it a value.
func (a Attempt) allows(cell, value int) bool {
	if entry := a.entry(cell); entry > 0 {
		return entry == value
	}
	return len(a.Marks) == 0 || len(a.Marks[cell]) == 0 || slices.Contains(a.Marks[cell], value)
}

// written lists the blanks of a puzzle that have an entry or marks.
func (a Attempt) written(p Puzzle) []int {
	var cells []int
	for cell, given := range p.Givens {
		if given == 0 && (a.entry(cell) > 0 || len(a.Marks) > 0 && len(a.Marks[cell]) > 0) {
			cells = append(cells, cell)
		}
	}
	return cells
}

// restrictions returns the puzzle's givens with the entries in some cells, and
// the values that the marks there leave out.
func (a Attempt) restrictions(p Puzzle, cells []int) (values []int, excluded []csp.Assignment) {
	values = slices.Clone(p.Givens)
	for _, cell := range cells {
		values[cell] = a.entry(cell)
		for value := 1; values[cell] == 0 && value <= p.Side; value++ {
			if !a.allows(cell, value) {
				excluded = append(excluded, csp.Assignment{Var: cell, Value: value})
			}
		}
	}
	return values, excluded
}

// wrong lists those of some cells in which a does not allow a solution's value.
func (a Attempt) wrong(cells, solution []int) []int {
	return slices.DeleteFunc(slices.Clone(cells), func(cell int) bool { return a.allows(cell, solution[cell]) })
}

// Mistakes lists the cells whose entry is wrong, or whose marks lack the right
// value. Where there are several solutions, those are the cells that agree with
// none of them; or if each agrees with some, a few that agree with none together.
//
// If it lists no cell, checked says that a solution agrees with the whole attempt.
// A puzzle with no solution has no mistakes, and is not checked. It takes c as Check does.
func (f Finding) Mistakes(ctx context.Context, a Attempt, c solver.Config) (cells []int, checked bool, err error) {
	if err := a.Validate(f.side); err != nil || f.Verdict == solver.None {
		return nil, false, err
	}
	written := a.written(f.puzzle)
	doubtful := written
	for _, solution := range f.Solutions {
		if len(a.wrong(written, solution)) == 0 {
			return nil, true, nil
		}
		doubtful = a.wrong(doubtful, solution)
	}
	if f.Verdict == solver.Unique {
		return doubtful, true, nil
	}
	budget, release := newBudget(ctx, c)
	defer release()
	o := new(Compiler).oracle(f.puzzle, budget)
	status := func(cells []int) solver.Status { return o.SolveWithout(a.restrictions(f.puzzle, cells)) }
	if whole := status(written); whole != solver.Unsatisfiable {
		return nil, whole == solver.Solved, budget.Err()
	}
	cells = slices.DeleteFunc(slices.Clone(doubtful), func(cell int) bool { return status([]int{cell}) != solver.Unsatisfiable })
	if len(cells) == 0 {
		cells = written
		subset.Thin(written, func(batch []int) bool {
			rest := slices.DeleteFunc(slices.Clone(cells), func(cell int) bool { return slices.Contains(batch, cell) })
			if status(rest) != solver.Unsatisfiable {
				return false
			}
			cells = rest
			return true
		})
	}
	return cells, true, budget.Err()
}
