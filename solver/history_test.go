package solver

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/internal/modeltest"
	"fixpoint/solver/internal/search"
)

// A moment is what a search that is taken step by step shows after one of them.
type moment struct {
	Stats
	// cost is that of the lane that stepped, and best the lowest of those that count.
	cost, best int64
	lanes      int
	walking    bool
}

// stepThrough is the plain twin of a history and of the kept values: it looks at
// every step. It returns a moment for each, and all values held at the best cost.
func stepThrough(t *testing.T, p Problem, c Config) (moments []moment, nearest [][]int) {
	t.Helper()
	s, err := newSearch(p, c)
	require.NoError(t, err)
	best := s.Best()
	moments = append(moments, moment{cost: best, best: best})
	for walking := false; s.Ending() == search.Running; {
		s.Advance(search.AtStep(int64(len(moments))))
		lane := s.Loop().Latest()
		for s.Loop().Totals().Steps >= int64(len(moments)) {
			if lane.Walk != nil && !walking && best > 0 {
				walking, best, nearest = true, math.MaxInt64, nil
				for _, other := range s.Loop().Lanes {
					if other.Walk == nil && !other.AwaitsWalk() && other.Best() < best {
						best, nearest = other.Best(), [][]int{other.Kept()}
					}
				}
			}
			if cost := lane.Cost(); cost <= best && (!walking || !lane.AwaitsWalk()) {
				if cost < best {
					best, nearest = cost, nil
				}
				values := lane.Domains.Assignment()
				if lane.Walk != nil {
					lane.Walk.Fill(values)
				}
				nearest = append(nearest, values)
			}
			moments = append(moments, moment{Stats(s.Stats()), lane.Cost(), best, len(s.Loop().Lanes), walking})
		}
	}
	return moments, nearest
}

func requireHistoryTrue(t *testing.T, p Problem, c Config, name string) {
	t.Helper()
	moments, nearest := stepThrough(t, p, c)
	c.Record = true
	result, err := Solve(t.Context(), p, c)
	require.NoError(t, err)
	last := result.History[len(result.History)-1]
	require.Equal(t, []int64{result.Work, result.Moves, result.Restarts}, []int64{last.Work, last.Moves, last.Restarts}, name)
	lowest, from := int64(math.MaxInt64), int64(0)
	for _, s := range result.History {
		if lowest = min(lowest, s.Best); s.Step == 0 {
			continue
		}
		at := moments[s.Step]
		require.Equal(t, []int64{at.Moves, at.Restarts}, []int64{s.Moves, s.Restarts}, "%s, step %d", name, s.Step)
		// A backjumper may begin between two steps, which gives the cost its new meaning.
		s.BeforeWalk = s.BeforeWalk || result.History[0].BeforeWalk && !at.walking
		if !s.BeforeWalk {
			require.Equal(t, at.best, s.Best, "%s, step %d", name, s.Step)
		}
		if at.lanes == 1 && !s.BeforeWalk {
			require.Equal(t, at.cost, s.Cost, "%s, step %d", name, s.Step)
			require.LessOrEqual(t, s.Best, s.Low, "%s, step %d", name, s.Step)
			for _, between := range moments[from+1 : s.Step+1] {
				require.True(t, from == 0 || s.Low <= between.cost && between.cost <= s.High, "%s, step %d", name, s.Step)
			}
			from = s.Step
		}
	}
	if result.Status == Unknown {
		require.Equal(t, lowest, result.BestCost, name)
		require.Equal(t, moments[len(moments)-1].best, result.BestCost, name)
		held := func(values []int) bool { return slices.Equal(withOpen(values), result.Best) }
		require.True(t, nearest == nil || slices.ContainsFunc(nearest, held), "%s: the best values were never held", name)
	}
}

func TestTheHistoryAndTheBestCostAreTrueOfEveryStep(t *testing.T) {
	beliefs, err := presetNamed(t, "guided-walk").With("guides", "beliefs")
	require.NoError(t, err)
	for _, s := range append(Presets(), beliefs) {
		for _, size := range modeltest.Few([][2]int{{6, 20_000}, {24, 8_000}, {24, 150_000}, {40, 400_000}}) {
			c := Config{Strategy: s, Seed: 1, MaxWork: int64(size[1])}
			if size[0] < 40 || s.Uses("guides") {
				requireHistoryTrue(t, latinSquare(size[0]), c, fmt.Sprint(s.Name(), size))
			}
		}
	}
	for seed := range uint64(modeltest.Scaled(200)) {
		p := randomProblem(seed)
		c := randomConfig(t, seed, p)
		c.Threads, c.Solutions = 1, 1
		requireHistoryTrue(t, p, c, fmt.Sprint("seed ", seed))
	}
}

func TestTheHistoryCountsEveryThread(t *testing.T) {
	c := configFor(t, "descent-tabu")
	var err error
	c.Strategy, err = c.Strategy.With("paths", "4")
	require.NoError(t, err)
	c.Threads, c.MaxWork, c.Record = 2, 1_000_000, true
	result, err := Solve(t.Context(), latinSquare(40), c)
	require.NoError(t, err)
	require.Equal(t, Unknown, result.Status)
	last := result.History[len(result.History)-1]
	assert.Greater(t, last.Work, c.MaxWork)
	assert.Equal(t, []int64{result.Work, result.Moves, result.Restarts, result.BestCost}, []int64{last.Work, last.Moves, last.Restarts, last.Best})
	assert.NotContains(t, result.Best, Open)
}
