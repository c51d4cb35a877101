package clue

// A player solves a cage by its combinations, so a step lists them where they are few.

import (
	"fmt"
	"slices"
	"strings"

	"fixpoint/internal/words"
	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

const (
	// maxListed is the most combinations that a sentence lists.
	maxListed = 6
	// maxListingTries keeps the search for them to some microseconds.
	maxListingTries = 2000
)

// A listing holds the ways in which some cells, that all differ, reach a total.
type listing struct {
	cells []int
	total int
	// placed holds the values of the cage's other cells.
	placed bitset.Set
	// ways has a value for each cell, but stops one past maxListed. combinations has
	// the sets of values of all of them.
	ways         [][]int
	combinations []bitset.Set
	tries        int
}

// listCombinations returns those of a cage's blanks, unless they are too many.
func listCombinations(p *board.Position, c *Clue) (l listing, ok bool) {
	if c.cage == nil {
		return l, false
	}
	for _, cell := range slices.Sorted(slices.Values(c.Cells)) {
		if value, isPlaced := p.Placed(cell); isPlaced {
			l.placed = l.placed.Or(bitset.Only(value))
		} else {
			l.cells = append(l.cells, cell)
		}
	}
	l.total = int(c.cage.Target) - l.placed.Total()
	ok = l.extend(p, make([]int, 0, len(l.cells)), bitset.Set{})
	return l, ok && len(l.ways) > 0
}

// extend completes a way in each manner, and returns false if it has to give up.
func (l *listing) extend(p *board.Position, way []int, used bitset.Set) bool {
	left, values := l.total-used.Total(), p.Candidates(l.cells[len(way)]).Without(used.Or(l.placed))
	if l.tries++; len(way) < len(l.cells)-1 {
		for value := range values.And(bitset.Below(left + 1)).All() {
			if !l.extend(p, append(way, value), used.Or(bitset.Only(value))) {
				return false
			}
		}
	} else if values.Has(left) {
		if len(l.ways) <= maxListed {
			l.ways = append(l.ways, append(slices.Clone(way), left))
		}
		if used = used.Or(bitset.Only(left)); !slices.Contains(l.combinations, used) {
			l.combinations = append(l.combinations, used)
		}
	}
	return l.tries <= maxListingTries && len(l.combinations) <= maxListed
}

// explain derives a step's result from the listing. It goes into the order of the
// values only if the combinations alone would not give that.
func (l *listing) explain(p *board.Position, c *Clue, step technique.Step) string {
	var used bitset.Set
	var sums [][]int
	for _, combination := range l.combinations {
		used, sums = used.Or(combination), append(sums, slices.Collect(combination.All()))
	}
	order, so := "", "So"
	if len(step.Placements) > 0 || slices.ContainsFunc(step.Eliminations, func(e technique.Candidate) bool { return used.Has(e.Value) }) {
		if len(l.ways) <= maxListed {
			sums, order = l.ways, ", in that order"
		} else {
			so = "Trying each order shows that"
		}
	}
	slices.SortFunc(sums, slices.Compare)
	listed := make([]string, len(sums))
	for i, sum := range sums {
		terms := make([]string, len(sum))
		for j, value := range sum {
			terms[j] = p.ValueName(value)
		}
		listed[i] = strings.Join(terms, "+")
	}
	opening, title := c.introduce(p.Board)
	// An equation that has only blanks has said it already.
	if c.Implied == nil || !l.placed.Empty() || !slices.Equal(c.Implied.Vars, l.cells) {
		opening += sentence(fmt.Sprintf("%s needs %d from %s", title, l.total, p.CellNames(l.cells...))) + " "
	}
	return fmt.Sprintf("%sWith their candidates, that can only be %s%s. %s %s.",
		opening, board.Either(words.List(listed)), order, so, result(p, step))
}

// result states what a step places and eliminates.
func result(p *board.Position, step technique.Step) string {
	var clauses []string
	for _, c := range step.Placements {
		clauses = append(clauses, p.CellName(c.Cell)+" is "+p.ValueName(c.Value))
	}
	switch {
	case len(step.Eliminations) == 0:
		return words.List(clauses)
	case len(clauses) == 0:
		return p.RuledOut(step.Eliminations)
	}
	return words.List(clauses) + ", and " + p.RuledOut(step.Eliminations)
}
