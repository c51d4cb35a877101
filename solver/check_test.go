package solver_test

import (
	"context"
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/problems"
)

func TestCheckGivesEachVerdict(t *testing.T) {
	for spec, want := range map[string]struct {
		verdict   solver.Verdict
		solutions int
	}{
		"sum:SEND+MORE=MONEY": {solver.Unique, 1},
		"queens:8":            {solver.Several, 2},
		"langford:2x5":        {solver.None, 0},
	} {
		p, err := problems.Parse(spec)
		require.NoError(t, err)
		j, err := solver.Check(t.Context(), p, solver.Config{Solutions: solver.All})
		require.NoError(t, err)
		assert.Equal(t, want.verdict, j.Verdict, spec)
		assert.Len(t, j.Solutions, want.solutions, spec)
	}
}

func TestCheckNeverCallsAPuzzleUniqueWithoutAProof(t *testing.T) {
	p, err := problems.Parse("langford:2x4")
	require.NoError(t, err)
	sawOneSolution := false
	for work := int64(1); ; work += 1 + work/50 {
		j, err := solver.Check(t.Context(), p, solver.Config{MaxWork: work})
		require.NoError(t, err)
		if j.Verdict == solver.Several {
			break
		}
		require.Equal(t, solver.Inconclusive, j.Verdict, "with %d work", work)
		sawOneSolution = sawOneSolution || len(j.Solutions) == 1
	}
	assert.True(t, sawOneSolution)
}

func TestCheckCountsTheSolutionsThatItHandsToEach(t *testing.T) {
	var handed [][]int
	twoColourings := problems.Graph{Vertices: 1, Colours: 2}
	j, err := solver.Check(t.Context(), twoColourings, solver.Config{Each: func(solution []int) { handed = append(handed, solution) }})
	require.NoError(t, err)
	assert.Equal(t, solver.Several, j.Verdict)
	assert.ElementsMatch(t, [][]int{{1}, {2}}, j.Solutions)
	assert.Equal(t, j.Solutions, handed)
}

func TestEachMayChangeTheSolutionThatItIsGiven(t *testing.T) {
	queens := problems.Queens{N: 6}
	result, err := solver.Solve(t.Context(), queens, solver.Config{Each: func(solution []int) { clear(solution) }})
	require.NoError(t, err)
	assert.True(t, queens.Solves(result.Solutions[0]))
}

func ExampleCheck() {
	sum, _ := problems.Parse("sum:SEND+MORE=MONEY")
	judgement, _ := solver.Check(context.Background(), sum, solver.Config{})
	fmt.Println(judgement.Verdict, judgement.Solutions)
	// Output: unique [[9 5 6 7 1 0 8 2]]
}
