package sudoku_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

// requireSound holds all that some candidates claim to a list of the solutions.
func requireSound(t *testing.T, p sudoku.Puzzle, c sudoku.Candidates, solutions [][]int) {
	t.Helper()
	complete := c.Complete()
	for cell := range p.Givens {
		counts := make([]int, p.Side+1)
		for _, solution := range solutions {
			counts[solution[cell]]++
		}
		for value := 1; value <= p.Side; value++ {
			found, deciding := slices.Contains(c.Values(cell), value), slices.Contains(c.Deciding(cell), value)
			undecided, decides := slices.Contains(c.Undecided(cell), value), counts[value] == 1 && len(solutions) > 1
			if undecided && (found || complete) || !undecided && found != (counts[value] > 0) || deciding != decides && (deciding || complete) {
				require.Failf(t, "wrong candidate", "%d at %s is in %d solutions of %+v", value, p.CellName(cell), counts[value], p)
			}
		}
	}
	if given, solution := c.Suggestion(); solution != nil {
		require.True(t, p.Solves(solution) && solution[given.Cell] == given.Value && slices.Contains(c.Deciding(given.Cell), given.Value))
	}
}

func TestTrueCandidatesAreThoseOfPlainEnumeration(t *testing.T) {
	for seed := range uint64(len(rule.Kinds())) {
		r := rand.New(rand.NewPCG(seed, 3))
		p, grids := someGrids(t, r, sudoku.Box{Rows: 2, Columns: 2 + int(seed%2)}, 1+6*int(seed%2))
		p, solutions := telling(r, p, rule.Kinds()[seed], grids)
		f := verdictOnly(t, p, solver.Config{Seed: seed})
		for _, work := range []int64{20_000, 300_000, 0} {
			c, err := f.Candidates(t.Context(), solver.Config{Seed: seed, MaxWork: work}, nil)
			require.NoError(t, err)
			require.True(t, work > 0 || c.Complete())
			requireSound(t, p, c, solutions)
		}
	}
}

func TestCandidatesAreExactWhereTheSolutionsAreTooManyToList(t *testing.T) {
	for seed := range uint64(3) {
		r := rand.New(rand.NewPCG(seed, 4))
		p, solutions := someGrids(t, r, sudoku.Box{Rows: 3, Columns: 3}, 50)
		for len(solutions) < 1500 {
			p.Givens[r.IntN(81)] = 0
			solutions = solveWith(t, p, "auto", solver.Config{Solutions: solver.All})
		}
		c, err := verdictOnly(t, p, moment).Candidates(t.Context(), solver.Config{}, func(c sudoku.Candidates) {
			if r.IntN(20) == 0 {
				requireSound(t, p, c, solutions)
			}
		})
		require.NoError(t, err)
		require.True(t, c.Complete())
		requireSound(t, p, c, solutions)
	}
}

func TestAFewSearchesShowEveryCandidateOfAnOpenGrid(t *testing.T) {
	p := square(3)
	p.Givens[0] = 5
	searches := 0
	c, err := verdictOnly(t, p, moment).Candidates(t.Context(), solver.Config{}, func(sudoku.Candidates) { searches++ })
	require.NoError(t, err)
	assert.Equal(t, "80 cells can take more than one value. No single given would make the puzzle unique.", c.String())
	assert.Equal(t, []int{1, 2, 3, 4, 6, 7, 8, 9}, c.Values(1))
	assert.Less(t, searches, 100, "for 701 candidates")
}

func TestStoppedCandidatesSayWhatIsUndecided(t *testing.T) {
	stopped, stop := context.WithCancel(t.Context())
	stop()
	c, err := verdictOnly(t, four("1"), moment).Candidates(stopped, solver.Config{}, nil)
	require.NoError(t, err)
	assert.False(t, c.Complete())
	assert.Regexp(t, `^At least \d+ cells can take more than one value. Still undecided: \d+ candidates.$`, c.String())
	requireSound(t, four("1"), c, enumerate(four("1"), 100))
}

func TestAVerdictOwnsThatDrawingsAreNotRules(t *testing.T) {
	for _, rows := range []string{"1", "11", "1..4/..../..../.32."} {
		p := four(rows)
		assert.NotContains(t, judge(t, p, moment).Reason, "drawings")
		p.Drawings = []sudoku.Drawing{{Form: sudoku.ShadeForm, Cells: []int{0}}}
		assert.Contains(t, judge(t, p, moment).Reason, sudoku.DrawingsIgnored)
	}
}
