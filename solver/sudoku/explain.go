package sudoku

import (
	"fmt"
	"slices"
	"strings"

	"fixpoint/internal/words"
	"fixpoint/solver/sudoku/internal/oracle"
)

// mostNamed is how many cells or cages a sentence lists before it counts them.
const mostNamed = 6

// whyUnsolvable says why there is no solution to a puzzle that a method refutes.
// Narrowed says that it is cut down to the givens and cages at fault.
func (p Puzzle) whyUnsolvable(proof oracle.Method, narrowed bool) string {
	if fault := p.deadEnd(); fault != nil {
		if p.clash() != nil || p.missedSum() != nil {
			return fault.Reason
		}
		return fmt.Sprintf("because of %s, %s", p.givensAndCages(narrowed), fault.Reason)
	}
	if len(p.givenCells()) == 0 && len(p.Cages) == 0 {
		return "even with no givens, no grid obeys these " + p.unitKinds()
	}
	how := "every way to go on ends in a contradiction"
	switch proof {
	case oracle.Singles:
		how = "filling in the values that are forced leads to a contradiction"
	case oracle.AllDifferent:
		how = "following singles, pairs and larger sets leads to a contradiction"
	}
	return fmt.Sprintf("no grid agrees with %s: %s", p.givensAndCages(narrowed), how)
}

// eachOf speaks of so many givens or cages, one at a time.
func eachOf(count int, noun string) string {
	if count == 1 {
		return "this " + noun
	}
	return "each of these " + noun + "s"
}

// wrongTotal says by how much cages that cover each cell once miss the total of
// the grid, which is how far off a mistyped sum is. Otherwise it returns "".
func (p Puzzle) wrongTotal() string {
	total, covers := 0, make([]int, p.Side*p.Side)
	for _, cage := range p.Cages {
		if cage.Sum == 0 {
			continue
		}
		total += cage.Sum
		for _, cell := range cage.Cells {
			covers[cell]++
		}
	}
	want := p.Side * p.Side * (p.Side + 1) / 2
	if total == want || slices.ContainsFunc(covers, func(count int) bool { return count != 1 }) {
		return ""
	}
	return fmt.Sprintf("the sums of all the cages add up to %d, but a full grid adds up to %d", total, want)
}

// unitKinds names the rules that shape a grid.
func (p Puzzle) unitKinds() string {
	rules := []string{"rows", "columns"}
	if p.Regions != nil {
		rules = append(rules, "regions")
	} else if p.Box != (Box{}) {
		rules = append(rules, "boxes")
	}
	if p.Diagonals != 0 {
		rules = append(rules, "diagonals")
	}
	return words.List(rules)
}

// givensAndCages names them, or counts them if they are many.
func (p Puzzle) givensAndCages(atFault bool) string {
	givens, many := p.givenCells(), "a set of %d %s"
	if atFault {
		many = "the %d %s at fault"
	}
	var names []string
	if len(givens) > mostNamed {
		names = append(names, fmt.Sprintf(many, len(givens), "givens"))
		givens = nil
	}
	for _, cell := range givens {
		names = append(names, fmt.Sprintf("the {%d} at %s", p.Givens[cell], p.CellName(cell)))
	}
	if len(p.Cages) > mostNamed {
		return words.List(append(names, fmt.Sprintf(many, len(p.Cages), "cages")))
	}
	for i, name := range p.CageNames() {
		rule := "no repeats"
		if sum := p.Cages[i].Sum; sum != 0 {
			rule = fmt.Sprintf("sum %d, %s", sum, rule)
		}
		names = append(names, fmt.Sprintf("%s (%s)", name, rule))
	}
	return words.List(names)
}

// CageNames names each cage by its first cell that is in no other, as in "the
// cage at r1c2", or else by all its cells. The puzzle must pass ValidateShape.
func (p Puzzle) CageNames() []string {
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
		return p.CageNames()[u.Number-1]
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

// sentence gives a clause a full stop, and a capital unless it opens with the
// name of a cell.
func sentence(clause string) string {
	if clause[1] < '0' || clause[1] > '9' {
		clause = strings.ToUpper(clause[:1]) + clause[1:]
	}
	return clause + "."
}
