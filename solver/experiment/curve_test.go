package experiment

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
)

// bestByMove reads a run's trace for its best cost after 0, 1, 2… moves.
func bestByMove(t *testing.T, problem solver.Problem, row Row) (best []float64) {
	t.Helper()
	strategy, err := row.Rebuild()
	require.NoError(t, err)
	config := solver.Config{Strategy: strategy, Seed: row.Seed, MaxMoves: row.MaxMoves}
	low := math.Inf(1)
	_, err = solver.Trace(t.Context(), problem, config, func(step solver.Step) error {
		if low = min(low, float64(step.Cost)); step.Kind == solver.Move || best == nil {
			best = append(best, low)
		}
		return nil
	})
	require.NoError(t, err)
	require.Len(t, best, int(row.Moves)+1)
	return best
}

func TestConvergenceIsTheMedianOfTheTracesAtEveryMove(t *testing.T) {
	plan := Plan{Instances: []Instance{empty(5)}, Strategies: presets(t, "tabu", "random-walk"), Seeds: []uint64{1, 2, 3}, MaxMoves: 250}
	var rows []Row
	require.NoError(t, Runner{OnRow: collect(&rows)}.Run(t.Context(), plan, nil))
	for _, s := range Analyse(rows).Groups[0].Summaries {
		var traces [][]float64
		for _, row := range s.Rows {
			best := bestByMove(t, plan.Instances[0].Problem, row)
			assert.Equal(t, best[250], float64(row.BestCost))
			assert.Len(t, row.Curve, len(slices.Compact(slices.Clone(best)))+1)
			traces = append(traces, best)
		}
		c := s.Convergence(Moves)
		for moves := range 251 {
			costs := slices.Sorted(slices.Values([]float64{traces[0][moves], traces[1][moves], traces[2][moves]}))
			after, _ := slices.BinarySearch(c.X, float64(moves)+0.5)
			require.Equal(t, costs[1], c.Median[after-1], "%s after %d moves", s.Label, moves)
		}
	}
}

func TestEveryPresetsCurveFallsToItsResult(t *testing.T) {
	for _, strategy := range solver.Presets() {
		plan := Plan{Instances: []Instance{empty(4)}, Strategies: []solver.Strategy{strategy}, Seeds: []uint64{1}, MaxWork: 300_000}
		var rows []Row
		require.NoError(t, Runner{OnRow: collect(&rows)}.Run(t.Context(), plan, nil))
		row := rows[0]
		alone, err := solver.Solve(t.Context(), plan.Instances[0].Problem, solver.Config{Strategy: strategy, Seed: 1, MaxWork: plan.MaxWork})
		require.NoError(t, err)
		assert.Equal(t, []int64{alone.Work, alone.Evaluations, alone.BestCost}, []int64{row.Work, row.Evaluations, row.BestCost}, row.Strategy)
		for i := 1; i < len(row.Curve); i++ {
			before, p := row.Curve[i-1], row.Curve[i]
			require.True(t, p.Work >= before.Work && p.Seconds >= before.Seconds, row.Strategy)
			require.Equal(t, i == len(row.Curve)-1, p.Cost >= before.Cost, "%s: only the end repeats a cost", row.Strategy)
		}
	}
}

func TestConvergenceEndsWhereARunWasCutOff(t *testing.T) {
	s := Summary{Rows: []Row{
		{Status: solver.Unknown, Ending: solver.TimeLimit, Curve: Curve{{Cost: 10}, {Moves: 5, Cost: 10}}},
		{Status: solver.Unknown, Ending: solver.AtRest, Curve: Curve{{Cost: 8}, {Moves: 2, Cost: 6}}},
		{Status: solver.Solved, Ending: solver.Found, Curve: Curve{{Cost: 20}, {Moves: 9, Cost: 0}}},
	}}
	assert.Equal(t, []float64{0, 2, 5}, s.Convergence(Moves).X)
}
