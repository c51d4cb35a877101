package sudoku

import (
	"fmt"
	"slices"
	"strings"

	"fixpoint/internal/words"
	"fixpoint/solver/sudoku/internal/oracle"
	"fixpoint/solver/sudoku/rule"
)

// mostNamed is how many cells or rules a sentence lists before it counts them.
const mostNamed = 6

// whyUnsolvable says why a method finds no solution to p's givens under some of
// AllRules. Dead may be nil. Narrowed says that they are cut down to those at fault.
func (p Puzzle) whyUnsolvable(rules []int, dead *contradiction, proof oracle.Method, narrowed bool) string {
	switch {
	case dead != nil && dead.direct:
		return dead.Reason
	case dead != nil:
		return fmt.Sprintf("because of %s, %s", p.clueNames(rules, narrowed), dead.Reason)
	case len(p.givenCells()) == 0 && len(rules) == 0:
		return "even with no givens, no grid obeys these " + p.unitKinds()
	}
	how := "every way to go on ends in a contradiction"
	switch proof {
	case oracle.Singles:
		how = "filling in the values that are forced leads to a contradiction"
	case oracle.AllDifferent:
		how = "following singles, pairs and larger sets leads to a contradiction"
	}
	return fmt.Sprintf("no grid agrees with %s: %s", p.clueNames(rules, narrowed), how)
}

// eachOf speaks of so many givens or rules, one at a time.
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
	return words.List(rules)
}

// clueNames names the givens and some of AllRules, or counts them if they are many.
func (p Puzzle) clueNames(rules []int, atFault bool) string {
	givens, many := p.givenCells(), "a set of %d %ss"
	if atFault {
		many = "the %d %ss at fault"
	}
	names := []string{fmt.Sprintf(many, len(givens), "given")}
	if len(givens) <= mostNamed {
		names = p.valueNames(p.Givens, givens)
	}
	var named []string
	all, ruleNames := p.AllRules(), p.RuleNames()
	for _, i := range rules {
		if len(rules) <= mostNamed || atFault && all[i].Kind.Shape() == rule.Switch { // a grid has nowhere to mark one
			named = append(named, withNumber(ruleNames[i], all[i], p.Side))
		}
	}
	if len(rules) <= mostNamed {
		return words.List(append(names, named...))
	}
	counted := fmt.Sprintf(many, len(rules), p.nounFor(rules))
	if len(named) > 0 {
		counted += " (among them " + words.List(named) + ")"
	}
	return words.List(append(names, counted))
}

// nounFor says what one of some rules is: a cage if they all are.
func (p Puzzle) nounFor(rules []int) string {
	all := p.AllRules()
	if slices.ContainsFunc(rules, func(i int) bool { return all[i].Kind != rule.Cage }) {
		return "rule"
	}
	return "cage"
}

// sentence gives a clause a full stop, and a capital unless it opens with the
// name of a cell.
func sentence(clause string) string {
	if clause[1] < '0' || clause[1] > '9' {
		clause = strings.ToUpper(clause[:1]) + clause[1:]
	}
	return clause + "."
}
