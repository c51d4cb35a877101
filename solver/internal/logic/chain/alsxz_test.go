package chain_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"fixpoint/solver/technique"
)

func TestALSXZFindsWhatEveryPairOfSetsRulesOut(t *testing.T) {
	ratings, doublyLinked := map[technique.Rating]bool{}, 0
	for i, p := range hardPositions(t, 4.0) {
		steps := p.steps(t, technique.ALSXZ)
		for _, step := range steps {
			ratings[step.Rating] = true
			if len(step.Links) == 4 {
				doublyLinked++
			}
		}
		if i%6 != 0 {
			continue // the twin is slow
		}
		found, sets := p.ruledOut(steps), almostLockedSets(p)
		sees := make([][]bool, len(p.candidates))
		for cell := range sees {
			sees[cell] = make([]bool, len(sees))
			for other := range sees {
				sees[cell][other] = cell != other && slices.ContainsFunc(p.units, func(unit []int) bool { return subset([]int{cell, other}, unit) })
			}
		}
		want := map[candidate]bool{}
		for i, a := range sets {
			for _, b := range sets[:i] {
				for _, c := range ruledOutBySets(p, sees, a, b) {
					want[c] = true
				}
			}
		}
		require.Equal(t, want, found)
	}
	require.Positive(t, doublyLinked)
	for _, rating := range []technique.Rating{5.6, 6.3, 6.4, 6.6} {
		require.Contains(t, ratings, rating)
	}
}

// A plainSet has the cells that hold each value.
type plainSet struct {
	cells  []int
	places [10][]int
}

// almostLockedSets tries every subset of every unit of a 9×9.
func almostLockedSets(p position) (sets []plainSet) {
	for _, unit := range p.units {
		blanks := slices.DeleteFunc(slices.Clone(unit), func(cell int) bool { return len(p.candidates[cell]) == 0 })
		for chosen := 1; chosen < 1<<len(blanks); chosen++ {
			var s plainSet
			for i, cell := range blanks {
				if chosen>>i&1 != 0 {
					s.cells = append(s.cells, cell)
				}
			}
			values := 0
			for _, c := range p.among(s.cells, 0) {
				if s.places[c.Value] = append(s.places[c.Value], c.Cell); len(s.places[c.Value]) == 1 {
					values++
				}
			}
			if values == len(s.cells)+1 {
				sets = append(sets, s)
			}
		}
	}
	return sets
}

func ruledOutBySets(p position, sees [][]bool, a, b plainSet) (gone []candidate) {
	if len(a.cells)+len(b.cells) == 2 || slices.ContainsFunc(a.cells, func(cell int) bool { return slices.Contains(b.cells, cell) }) {
		return nil
	}
	seesAll := func(cell int, others []int) bool {
		return !slices.ContainsFunc(others, func(other int) bool { return !sees[cell][other] })
	}
	var common, restricted []int
	for value := range a.places {
		if a.places[value] != nil && b.places[value] != nil {
			common = append(common, value)
			if !slices.ContainsFunc(a.places[value], func(cell int) bool { return !seesAll(cell, b.places[value]) }) {
				restricted = append(restricted, value)
			}
		}
	}
	if len(restricted) == 0 {
		return nil
	}
	for _, c := range p.all() {
		inA, inB := a.places[c.Value], b.places[c.Value]
		seesA, seesB := inA != nil && seesAll(c.Cell, inA), inB != nil && seesAll(c.Cell, inB)
		isRestricted, doubly := slices.Contains(restricted, c.Value), len(restricted) == 2
		if seesA && seesB && slices.Contains(common, c.Value) && (doubly || !isRestricted) || doubly && !isRestricted && (seesA || seesB) {
			gone = append(gone, c)
		}
	}
	return gone
}
