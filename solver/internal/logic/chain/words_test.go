package chain_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// stepOf returns the first step with some number of links in an empty 9×9 that has
// marks in a few cells. Each is given by its row and column, as 15 is r1c5.
func stepOf(t *testing.T, name technique.Name, links int, marks map[int][]int) technique.Step {
	t.Helper()
	var struck technique.Step
	for at, values := range marks {
		for value := 1; value <= 9; value++ {
			if !slices.Contains(values, value) {
				struck.Eliminations = append(struck.Eliminations, candidate{Cell: 9*(at/10-1) + at%10 - 1, Value: value})
			}
		}
	}
	found := board.Collector{All: true, Limit: technique.MaxRating}
	newPosition(t, classic(), []technique.Step{struck}).search(name, &found)
	i := slices.IndexFunc(found.Steps, func(step technique.Step) bool { return len(step.Links) == links })
	require.GreaterOrEqual(t, i, 0)
	return found.Steps[i]
}

func TestRemotePairRulesOutBothValues(t *testing.T) {
	step := stepOf(t, technique.XYChain, 7, map[int][]int{11: {1, 2}, 15: {1, 2}, 55: {1, 2}, 59: {1, 2}})
	assert.Equal(t, technique.Rating(7.2), step.Rating)
	assert.Equal(t, "If r1c1 is not 1, it is 2; then r1c5 is not 2 but 1; then r5c5 is not 1 but 2; then r5c9 is not 2 but 1. "+
		"All these cells have only 1 and 2, so r1c1 and r5c9 are a remote pair, with one of each: r1c9 and r5c1 cannot be 1 or 2.", step.Text)
	assert.Equal(t, []string{
		"If r1c1 is not 1, it is 2: it has no other candidate.",
		"If r1c1 is 2, r1c5 is not 2: they share row 1.",
	}, step.Proof[:2])
}

func TestWXYZWingNamesItsSets(t *testing.T) {
	step := stepOf(t, technique.ALSXZ, 3, map[int][]int{11: {1, 2, 3, 4}, 15: {2, 4}, 19: {3, 4}, 22: {1, 4}})
	assert.Equal(t, technique.Rating(5.5), step.Rating)
	assert.Equal(t, "r1c1, r1c5 and r1c9 hold all but one of 1, 2, 3 and 4, and r2c2 is 1 or 4. "+
		"At most one of these two sets has 1, so at least one has 4: r1c2 and r1c3 cannot be 4.", step.Text)
}
