package sudoku

import (
	"fmt"
	"slices"
	"strings"

	"fixpoint/solver/sudoku/rule"
)

// CellName gives a cell's row and column, counted from 1, as in "r4c7".
func (p Puzzle) CellName(cell int) string {
	return fmt.Sprintf("r%dc%d", cell/p.Side+1, cell%p.Side+1)
}

// RuleNames names each of AllRules for a sentence. The puzzle must pass ValidateShape.
func (p Puzzle) RuleNames() []string {
	var names []string
	cages := p.cageNames()
	for _, r := range p.AllRules() {
		if r.Kind == rule.Cage {
			names, cages = append(names, cages[0]), cages[1:]
		} else {
			names = append(names, r.Name(p.Side))
		}
	}
	return names
}

// cageNames names each cage by its first cell that is in no other, as in "the
// cage at r1c2", or else by all its cells. The puzzle must pass ValidateShape.
func (p Puzzle) cageNames() []string {
	count := map[int]int{}
	for _, cage := range p.Cages {
		for _, cell := range cage.Cells {
			count[cell]++
		}
	}
	names := make([]string, len(p.Cages))
	for i, cage := range p.Cages {
		if own := slices.IndexFunc(cage.Cells, func(cell int) bool { return count[cell] == 1 }); own >= 0 {
			names[i] = "the cage at " + p.CellName(cage.Cells[own])
			continue
		}
		var cells []string
		for _, cell := range cage.Cells {
			cells = append(cells, p.CellName(cell))
		}
		names[i] = "the cage of " + strings.Join(cells, "+")
	}
	return names
}

// unitName names a unit by what can be seen on the grid.
func (p Puzzle) unitName(u Unit) string {
	switch u.Kind {
	case "cage":
		return p.cageNames()[u.Number-1]
	case "region":
		return "the region at " + p.CellName(u.Cells[0])
	case "diagonal":
		return "the diagonal from " + p.CellName(u.Cells[0])
	case "row", "column", "box":
		return u.String()
	}
	if len(u.Cells) == 2 {
		return fmt.Sprintf("the %s from %s to %s", u.Kind, p.CellName(u.Cells[0]), p.CellName(u.Cells[1]))
	}
	return fmt.Sprintf("the %s at %s", u.Kind, p.CellName(u.Cells[0]))
}

// withNumber adds to a rule's name the number that is drawn with it, as in "(sum 6)".
func withNumber(name string, r rule.Rule, side int) string {
	numbers, has := r.Kind.Numbers(side)
	if !has || r.Kind == rule.XV || r.Kind == rule.Arrow || r.Number == numbers.Default && !r.Kind.Shape().InMargin() {
		return name
	}
	return fmt.Sprintf("%s (%s %d)", name, numbers.Label, r.Number)
}

// valueNames names the values of some cells, as in "the {5} at r1c2".
func (p Puzzle) valueNames(values, cells []int) []string {
	var names []string
	for _, cell := range cells {
		names = append(names, fmt.Sprintf("the {%d} at %s", values[cell], p.CellName(cell)))
	}
	return names
}

func (p Puzzle) bothHold(cells, values []int) string {
	return fmt.Sprintf("%s and %s both hold {%d}", p.CellName(cells[0]), p.CellName(cells[1]), values[cells[0]])
}
