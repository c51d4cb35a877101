package experiment

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/experiment/internal/stats"
	"fixpoint/solver/problems"
)

// optimised returns a run that was cut off at a work of 100, after a solution at each further 10.
func optimised(instance, strategy string, seed int, goal Goal, objectives ...int) Row {
	row := Row{
		Key: Key{instance, Variant{Strategy: strategy}, uint64(seed)}, Status: solver.Unknown, Ending: solver.WorkLimit,
		Work: 100, Seconds: 1, Goal: goal, Curve: Curve{{}, {Work: 100}},
	}
	for i, objective := range objectives {
		row.Status, row.Objective = solver.Solved, &objective
		row.Improvements = append(row.Improvements, Point{Work: int64(10*i + 10), Cost: int64(objective)})
	}
	return row
}

func TestARowHasTheObjectivesOfItsRun(t *testing.T) {
	problem, err := problems.Parse("schedule:shortest")
	require.NoError(t, err)
	whole, err := solver.Solve(t.Context(), problem, solver.Config{Seed: 1})
	require.NoError(t, err)
	for _, work := range []int64{0, whole.Work * 9 / 10} {
		var row Row
		plan := Plan{Instances: []Instance{{"shop", problem}}, Strategies: []solver.Strategy{{}}, Seeds: []uint64{1}, MaxWork: work}
		require.NoError(t, Runner{OnRow: func(r Row) error { row = r; return nil }}.Run(t.Context(), plan, nil))
		result, err := solver.Solve(t.Context(), problem, solver.Config{Seed: 1, MaxWork: work, Solutions: solver.All})
		require.NoError(t, err)
		require.Equal(t, solver.Solved, row.Status)
		assert.Equal(t, []*int{result.Objective, result.Bound}, []*int{row.Objective, row.Bound})
		assert.Equal(t, []bool{work == 0, work == 0, work > 0}, []bool{row.Optimal, row.Answered(), row.CutOff()})
		assert.Equal(t, Minimise, row.Goal)
		require.Len(t, row.Improvements, len(result.Solutions))
		for i, solution := range result.Solutions {
			assert.EqualValues(t, solution[len(solution)-1], row.Improvements[i].Cost)
			assert.LessOrEqual(t, row.Improvements[i].Work, row.Work)
		}
	}
}

func TestObjectivesReadBackExactlyAndNeverFromATornLine(t *testing.T) {
	rows := []Row{optimised("a", "s", 1, Maximise), optimised("a", "s", 2, Maximise, -1<<60+1), optimised("a", "s", 3, Maximise, 120)}
	rows[2].Optimal, rows[2].Bound = true, new(120)
	for i := range rows {
		rows[i].Curve, rows[i].Improvements = nil, nil
	}
	data := written(t, rows)
	for cut := len(written(t, rows[:1])); cut <= len(data); cut++ {
		table, err := ReadTable(data[:cut])
		require.NoError(t, err)
		require.Equal(t, rows[:len(table.Rows)], table.Rows, "cut at %d", cut)
		require.True(t, cut < len(data) || len(table.Rows) == len(rows))
	}
}

func TestTheBetterObjectiveLeadsWhicheverTheGoal(t *testing.T) {
	for _, offset := range []int{0, -1000, 1 << 59} {
		for goal, leader := range map[Goal]string{Minimise: "low", Maximise: "high"} {
			var rows []Row
			for seed := range 6 {
				rows = append(rows, optimised("a", "low", seed, goal, offset+seed), optimised("a", "high", seed, goal, offset+10+seed), optimised("a", "none", seed, goal))
			}
			g := Analyse(rows).Groups[0]
			for _, v := range g.Verdicts(Objective) {
				assert.True(t, v.Decided())
				assert.True(t, v.Leader.Label == leader || v.Other.Label == "none", v.String())
			}
			best, _ := g.Summaries[1].Best()
			assert.Equal(t, offset+map[Goal]int{Minimise: 0, Maximise: 5}[goal], *best)
			e := g.Summaries[1].Effort(Objective)
			assert.Equal(t, Estimate{float64(offset) + 2.5, float64(offset), float64(offset + 5)}, e.Median)
			assert.Equal(t, math.Inf(int(goal.sign())), g.Summaries[2].Effort(Objective).Median.Value)
		}
	}
}

func TestPooledRunsGoByRankSoThatNoInstanceOutweighsAnother(t *testing.T) {
	var rows []Row
	for seed := range 6 {
		rows = append(rows,
			optimised("a", "often", seed, Minimise, 0), optimised("a", "once", seed, Minimise, 1),
			optimised("b", "often", seed, Maximise, -4), optimised("b", "once", seed, Maximise, -5),
			optimised("c", "often", seed, Minimise, 9_000_000), optimised("c", "once", seed, Minimise, 5))
	}
	pooled := Analyse(rows).Groups[0]
	require.True(t, pooled.Pooled)
	assert.Empty(t, pooled.Verdicts(Objective))
	assert.True(t, math.IsNaN(pooled.Summaries[0].Effort(Objective).Median.Value))
	assert.Equal(t, "often", pooled.Verdicts(ObjectiveRank)[0].Leader.Label)
	assert.InDelta(t, 50.0/3, pooled.Summaries[0].Effort(ObjectiveRank).Mean.Value, 1e-9)
}

func TestNoSolutionRanksLastEvenWhereNoRunHasOne(t *testing.T) {
	alone := Analyse([]Row{optimised("a", "s", 1, Minimise)}).Groups[0].Summaries[0]
	assert.EqualValues(t, 100, ObjectiveRank.Of(alone.Rows[0]))
}

func TestTheObjectivesConvergenceIsThatOfAPlainRecount(t *testing.T) {
	for seed := range uint64(200) {
		r := rand.New(rand.NewPCG(seed, 1))
		goal, rows := []Goal{Minimise, Maximise}[r.IntN(2)], make([]Row, 1+r.IntN(7))
		for i := range rows {
			objectives := make([]int, r.IntN(6))
			for k := range objectives {
				objectives[k] = int(goal.sign()) * (20 - 10*k - r.IntN(10))
			}
			rows[i] = optimised("a", "s", i, goal, objectives...)
		}
		c := Analyse(rows).Groups[0].Summaries[0].ConvergenceOf(Objective, Work)
		require.EqualValues(t, 100, c.X[len(c.X)-1])
		for i, x := range c.X {
			losses := slices.Repeat([]float64{math.Inf(1)}, len(rows))
			for k, row := range rows {
				for _, p := range row.Improvements {
					if float64(p.Work) <= x {
						losses[k] = float64(goal.sign() * p.Cost)
					}
				}
			}
			slices.Sort(losses)
			require.Equal(t, float64(goal.sign())*stats.Quantile(losses, 0.5), c.Median[i], "seed %d", seed)
			require.True(t, c.Q1[i] <= c.Median[i] && c.Median[i] <= c.Q3[i], "seed %d", seed)
		}
	}
}
