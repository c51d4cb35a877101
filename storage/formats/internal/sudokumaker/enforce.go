package sudokumaker

import (
	"slices"

	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage/formats/internal/board"
)

// enforce adds a clue of the current constraint, on some places. If no rule means
// exactly the same, it names the constraint for the notice and returns false, and
// the caller draws the clue.
func (r *reader) enforce(clue rule.Rule, places []board.Place) bool {
	var inside bool
	clue.Cells, inside = r.Cells(places)
	// A setter has the solver ignore a clue that only looks like its type.
	if r.err == nil && clue.Kind != "" && inside && !r.current.Get("solverignored").IsTrue() && r.fits(clue) {
		if clue, ok := r.shifted(clue); ok {
			r.rules, r.err = append(r.rules, clue), clue.Validate(r.Side)
			return true
		}
	}
	r.Ignore(r.name)
	return false
}

// fits reports whether a clue means on the grid what it meant on the board.
func (r *reader) fits(clue rule.Rule) bool {
	switch clue.Kind {
	case rule.RowIndexer, rule.ColumnIndexer, rule.FallingDiagonal, rule.RisingDiagonal:
		return !r.padded()
	case rule.Arrow:
		return clue.Number == 1 || clue.Number <= rule.MaxBulb && r.Side <= 9
	case rule.RegionSum:
		return r.HasRegions() && r.crossesRegions(clue.Cells)
	}
	return r.HasRegions() || !clue.Kind.NeedsRegions()
}

// crossesRegions reports whether a line stays in regions. One that has a single
// total for each region must also not come back to any.
func (r *reader) crossesRegions(cells []int) bool {
	visits := make([]int, len(cells))
	for i, cell := range cells {
		visits[i] = r.Puzzle.Region(cell)
	}
	visits = slices.Compact(visits)
	slices.Sort(visits)
	returns := len(slices.Compact(slices.Clone(visits))) < len(visits)
	return visits[0] >= 0 && (!returns || !r.current.Get("singleregiontotals").IsTrue())
}

// shifted restates a clue on the setter's digits as one on values from 1.
func (r *reader) shifted(clue rule.Rule) (_ rule.Rule, exact bool) {
	if r.shift == 0 {
		return clue, true
	}
	switch clue.Kind {
	case rule.Ratio, rule.Arrow, rule.DoubleArrow, rule.RegionSum, rule.Sandwich, rule.XSum,
		rule.RowIndexer, rule.ColumnIndexer, rule.NegativeRatio, rule.NegativeXV:
		return clue, false
	case rule.Odd, rule.Even:
		if r.shift%2 != 0 {
			clue.Kind, r.renumbered = map[rule.Kind]rule.Kind{rule.Odd: rule.Even, rule.Even: rule.Odd}[clue.Kind], true
		}
	case rule.Cage, rule.XV, rule.LittleKiller:
		if clue.Kind == rule.Cage && clue.Number == 0 {
			break
		}
		if clue.Number += r.shift * len(clue.Cells); clue.Number < 1 {
			return clue, false
		}
		if r.renumbered = true; clue.Kind == rule.XV {
			clue.Kind = rule.Cage
		}
	case rule.Quadruple:
		clue.Values = slices.Clone(clue.Values)
		for i := range clue.Values {
			clue.Values[i] += r.shift
		}
	}
	return clue, true
}
