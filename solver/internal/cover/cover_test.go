package cover

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/modeltest"
	"fixpoint/solver/internal/reduce"
)

// begin runs a lane up to the walk's first step.
func begin(m *csp.Model) (*gi.Loop, *modeltest.Goal, *mover) {
	functions := Functions()
	loop, goal := modeltest.BeginWalk(m, append([]gi.Function{reduce.NotEqual("singles"), reduce.HiddenSingles()}, functions...))
	return loop, goal, functions[2].(*mover)
}

// clash is the plain definition of two options that cannot both be placed.
func clash(m *csp.Model, a, b option) bool {
	return a.variable == b.variable || a.value == b.value && slices.ContainsFunc(m.Constraints, func(c csp.Constraint) bool {
		return slices.Contains(c.Scope(), int(a.variable)) && slices.Contains(c.Scope(), int(b.variable))
	})
}

func placed(w *walk) (options []option) {
	for v := range w.net.Vars() {
		if o := w.items[w.itemOf(uint16(v))].owner; o != noOption {
			options = append(options, o)
		}
	}
	return options
}

func ownWeight(w *walk, o option) float64 {
	weight := 1.0
	for _, i := range w.itemsOf(o, nil) {
		weight *= float64(w.items[i].factors[vacant])
	}
	return weight
}

func TestMatrixListsEachCandidateUnderEachOfItsItems(t *testing.T) {
	for seed := range uint64(12) {
		loop, _, w := begin(modeltest.Grid(seed, 3, 4, 0.3))
		want, d := make([][]option, len(w.required)), loop.Lanes[0].Domains
		for v := range w.net.Vars() {
			for value := range d.Values(v) {
				o := option{uint16(v), uint16(value - 1)}
				for _, i := range w.itemsOf(o, nil) {
					if !d.Fixed(v) {
						want[i] = append(want[i], o)
					}
				}
			}
		}
		for i := range want {
			require.ElementsMatch(t, want[i], w.optionsOf(int32(i)), "seed %d, item %d", seed, i)
		}
	}
}

func TestLikelihoodsOfAnItemSumToOne(t *testing.T) {
	_, _, w := begin(modeltest.Grid(4, 4, 4, 0.25))
	for i, required := range w.required {
		var sum float32
		for _, o := range w.optionsOf(int32(i)) {
			sum += w.likelihood(o)
		}
		if required {
			require.InDelta(t, 1, sum, 0.1, "item %d", i)
		}
	}
}

func TestPackingAndWeightsMatchTheirDefinitions(t *testing.T) {
	for seed := range uint64(12) {
		m := modeltest.Grid(seed, 3, 4, 0.3)
		loop, _, w := begin(m)
		w.thermostat.steps = window - 100 // so that the temperature changes on the way
		for range 20 {
			if loop.Run(100); w.empty == 0 {
				continue
			}
			options := placed(w.walk)
			require.EqualValues(t, loop.Lanes[0].Domains.Open()-len(options), loop.Lanes[0].Cost(), "seed %d", seed)
			for i, required := range w.required {
				covered := slices.ContainsFunc(w.optionsOf(int32(i)), func(o option) bool { return slices.Contains(options, o) })
				require.Equal(t, required && !covered, slices.Contains(w.uncovered, int32(i)), "seed %d, item %d", seed, i)
			}
			for i, o := range options {
				require.False(t, slices.ContainsFunc(options[:i], func(other option) bool { return clash(m, o, other) }), "seed %d", seed)
			}
			checkWeights(t, m, w.walk, w.uncovered[0])
		}
	}
}

func checkWeights(t *testing.T, m *csp.Model, w *walk, item int32) {
	t.Helper()
	w.weigh(item, w.totals)
	var want float64
	for k, o := range w.optionsOf(item) {
		weight := ownWeight(w, o)
		for _, other := range placed(w) {
			if clash(m, o, other) {
				weight *= w.thermostat.temperature / ownWeight(w, other)
			}
		}
		if o == w.items[item].ejected {
			weight *= float64(reluctance[1])
		}
		want += weight
		require.InEpsilon(t, want, w.totals[k], 1e-4)
	}
}

func TestWalkFindsOnlySolutionsAndSaysEachStep(t *testing.T) {
	for seed := range uint64(12) {
		m := modeltest.Grid(seed, 2, 4, 0.2)
		loop, goal, _ := begin(m)
		lane := loop.Lanes[0]
		for len(goal.Solutions) < 2 {
			require.Less(t, lane.Work, int64(1e7), "seed %d", seed)
			steps := lane.Steps
			loop.Run(1)
			_, note := lane.Describe()
			require.Equal(t, steps+1, lane.Steps)
			require.NotEmpty(t, note.Text)
		}
		for _, solution := range goal.Solutions {
			assert.NotContains(t, solution, kernel.None)
			assert.Zero(t, modeltest.Cost(m, solution), "seed %d", seed)
		}
	}
}

func TestThermostatFindsTheTemperatureOfTheWantedRate(t *testing.T) {
	th := newThermostat(1<<20, 10<<20)
	for range 100 {
		th.uphill = int(window * th.temperature / 10)
		th.correct()
	}
	assert.InEpsilon(t, 10*th.peak, th.temperature, 0.05)
	for range 10_000 {
		th.correct()
	}
	assert.False(t, math.IsInf(th.temperature, 0), "with no uphill step to be had")
}

func TestStepsDoNotAllocate(t *testing.T) {
	loop, _, _ := begin(modeltest.Grid(4, 6, 6, 0.5))
	loop.Run(1e5)
	assert.Zero(t, testing.AllocsPerRun(1000, func() { loop.Run(100) }))
}
