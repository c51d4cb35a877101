package nine

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// plainUnits lists the rows, the columns and then the boxes.
func plainUnits() (units [3 * side][]int) {
	for cell := range gridCells {
		for _, u := range []int{cell / side, side + cell%side, 2*side + cell/27*3 + cell%side/3} {
			units[u] = append(units[u], cell)
		}
	}
	return units
}

func (g *grid) has(cell, digit int) bool { return !g[digit].and(cellSets[cell]).empty() }

// propagatePlainly is singles, pointing and claiming, as a textbook has them.
func propagatePlainly(g *grid) bool {
	for before, units := (grid{}), plainUnits(); before != *g; {
		before = *g
		for digit := range side {
			if slices.ContainsFunc(units[:], func(unit []int) bool { return !reduceUnit(g, unit, digit) }) {
				return false
			}
		}
		for cell := range gridCells {
			digits := slices.DeleteFunc([]int{0, 1, 2, 3, 4, 5, 6, 7, 8}, func(digit int) bool { return !g.has(cell, digit) })
			if len(digits) == 0 {
				return false
			}
			if len(digits) == 1 {
				g[digits[0]] = g[digits[0]].without(peers[cellSets[cell].first()])
			}
		}
	}
	return true
}

// reduceUnit takes a digit from the cells that see all its places in a unit, and
// the other digits from its last place.
func reduceUnit(g *grid, unit []int, digit int) bool {
	places := slices.DeleteFunc(slices.Clone(unit), func(cell int) bool { return !g.has(cell, digit) })
	seenByAll := everyCell
	for _, cell := range places {
		seenByAll = seenByAll.and(peers[cellSets[cell].first()])
	}
	g[digit] = g[digit].without(seenByAll)
	for other := range side {
		if len(places) == 1 && other != digit {
			g[other] = g[other].without(cellSets[places[0]])
		}
	}
	return len(places) > 0
}

// randomGrid keeps a solution's digits, or nearly all, and any share of the others.
func randomGrid(seed uint64) (g grid) {
	var s search
	s.start(make([]int, gridCells), seed)
	s.next(patience)
	solution, r := s.stack[s.depth], rand.New(rand.NewPCG(seed, 0))
	kept, lost := 0.15+0.4*r.Float64(), 0.03*float64(r.IntN(2))
	for digit := range side {
		for _, cell := range cellSets {
			if right := !solution[digit].and(cell).empty(); right && r.Float64() >= lost || !right && r.Float64() < kept {
				g[digit] = g[digit].or(cell)
			}
		}
	}
	return g
}

func TestPropagationIsSinglesPointingAndClaiming(t *testing.T) {
	failed, open := 0, 0
	for seed := range uint64(3000) {
		want := randomGrid(seed)
		portable, quickest := want, want
		ok := propagatePlainly(&want)
		require.Equal(t, ok, propagatePortably(&portable), "seed %d", seed)
		require.Equal(t, ok, propagate(&quickest), "seed %d", seed)
		if !ok {
			failed++
			continue
		}
		require.Equal(t, want, portable, "seed %d", seed)
		require.Equal(t, want, quickest, "seed %d", seed)
		if _, isOpen := want.choose(); isOpen {
			open++
		}
	}
	assert.Greater(t, min(failed, open, 3000-failed-open), 200, "every outcome is tried")
}

func TestASearchAllocatesNothing(t *testing.T) {
	s, givens, values := new(search), make([]int, gridCells), make([]int, gridCells)
	assert.Zero(t, testing.AllocsPerRun(10, func() {
		s.start(givens, 1)
		s.next(patience)
		s.solution(values)
	}))
	assert.NotContains(t, values, 0)
}
