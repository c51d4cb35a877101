package sudoku

import (
	"cmp"
	"fmt"
	"slices"

	"fixpoint/solver/sudoku/internal/singles"
	"fixpoint/solver/sudoku/rule"
)

// A contradiction can be seen at a glance. Its fault lists the givens that cause
// it, and is worded as a Finding is.
type contradiction struct {
	Fault
	// direct says that the givens themselves break a rule: broken, or if that is
	// zero, that of a row, column or region.
	direct bool
	broken rule.Rule
}

// deadEnd looks for a contradiction.
func (p Puzzle) deadEnd() *contradiction {
	if fault := p.WithRules(nil).clash(); fault != nil {
		return &contradiction{Fault: *fault, direct: true}
	}
	if breaches := new(Monitor).Breaches(p, p.Givens); len(breaches) > 0 {
		b := breaches[0]
		return &contradiction{Fault{b.Cells, b.wording}, true, p.AllRules()[b.Rule]}
	}
	index := singles.NewIndex(p.Side, p.unitCells(), p.Givens)
	if fault := cmp.Or(p.placelessValue(index), p.valuelessCell(index)); fault != nil {
		return &contradiction{Fault: *fault}
	}
	return nil
}

// clash looks for a value that is given twice in a unit.
func (p Puzzle) clash() *Fault {
	for _, unit := range p.Units() {
		if cells := repeated(unit.Cells, p.Givens); cells != nil {
			return &Fault{cells, p.bothHold(cells, p.Givens) + ", and no value may repeat in " + p.unitName(unit)}
		}
	}
	return nil
}

// repeated returns the first two of some cells that have the same value, or nil.
func repeated(cells, values []int) []int {
	var seen [MaxSide + 1]bool
	for _, cell := range cells {
		value := values[cell]
		if value != 0 && seen[value] {
			return []int{cells[slices.IndexFunc(cells, func(first int) bool { return values[first] == value })], cell}
		}
		seen[value] = true
	}
	return nil
}

// placelessValue looks for a value that fits nowhere in a full unit. It starts
// with the boxes, as people do.
func (p Puzzle) placelessValue(index *singles.Index) *Fault {
	for u, unit := range slices.Backward(p.Units()) {
		for value := 1; value <= p.Side; value++ {
			if blockers, ok := index.NoPlace(u, value); ok {
				return &Fault{blockers, fmt.Sprintf("%s has no place left for {%d}", p.unitName(unit), value)}
			}
		}
	}
	return nil
}

// valuelessCell looks for a blank cell that sees every value.
func (p Puzzle) valuelessCell(index *singles.Index) *Fault {
	for cell := range p.Givens {
		if blockers, ok := index.NoValue(cell); ok {
			return &Fault{blockers, "no value is left for " + p.CellName(cell)}
		}
	}
	return nil
}
