package belief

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

// begin runs a lane up to the first update.
func begin(m *csp.Model) (*gi.Loop, *modeltest.Goal, *search) {
	functions := Functions()
	loop, goal := modeltest.BeginWalk(m, append([]gi.Function{reduce.NotEqual("singles"), reduce.HiddenSingles()}, functions...))
	return loop, goal, functions[1].(*starter).search
}

func TestAssemblyAndPortableUpdatesGiveTheSameBits(t *testing.T) {
	for seed := range uint64(12) {
		loop, _, s := begin(modeltest.Grid(seed, 4, 5, 0.4))
		for range 30 {
			loop.Run(3000)
			b := s.blocks[s.next]
			s.subtractClaims(b)
			for i := range b.strips() {
				var twins [2]strip
				for k := range twins {
					twins[k] = s.stripsOf(b, s.schedule.blend())
					twins[k].moveTo(b, s.rivals, i)
					twins[k].entries, twins[k].toLines = slices.Clone(twins[k].entries), slices.Clone(twins[k].toLines)
					twins[k].tallies = make([]vector, len(b.vars))
				}
				twins[0].update()
				twins[1].updatePortably()
				require.Equal(t, twins[1], twins[0], "seed %d", seed)
			}
			s.addClaims(b)
		}
	}
}

func TestTotalsAndCostMatchARecount(t *testing.T) {
	for seed := range uint64(12) {
		m := modeltest.Grid(seed, 4, 5, 0.4)
		loop, _, s := begin(m)
		lane := loop.Lanes[0]
		for range 30 {
			for loop.Run(5000); lane.Pending()[0] != "pass beliefs"; {
				loop.Run(1)
			}
			var recount factorGraph
			recount.dropClaims(lane.Net)
			claims, held := recount.claims, make([][]int32, lane.Net.Vars())
			for _, b := range s.blocks {
				for _, k := range b.links {
					claims[k.slot] += float64(flatten(b.toLines)[k.at])
				}
				for i, f := range b.favourites {
					held[b.vars[f.cell()]] = append(held[b.vars[f.cell()]], b.values[i])
				}
			}
			require.InEpsilonSlice(t, claims, s.claims, 1e-3, "seed %d", seed)
			require.Equal(t, plainCost(lane, held), s.guess.cost, "seed %d", seed)
		}
	}
}

// plainCost counts the open cells that hold no value, and the repeats in units.
func plainCost(l *gi.Lane, held [][]int32) (cost int64) {
	for v := range held {
		if !l.Domains.Fixed(v) && held[v] == nil {
			cost++
		}
	}
	for _, c := range l.Net.Constraints {
		var values []int32
		for _, v := range c.Scope() {
			values = append(values, held[v]...)
		}
		slices.Sort(values)
		cost += int64(len(values) - len(slices.Compact(values)))
	}
	return cost
}

func TestBeliefsFindOnlySolutionsAndSayEachStep(t *testing.T) {
	for seed := range uint64(24) {
		m := modeltest.Grid(seed, 3, 4, 0.1*float64(seed%5))
		loop, goal, _ := begin(m)
		lane := loop.Lanes[0]
		for len(goal.Solutions) < 2 {
			require.Less(t, lane.Work, int64(1e7), "seed %d", seed)
			steps := lane.Steps
			if loop.Run(1); lane.Steps > steps {
				_, note := lane.Describe()
				require.NotEmpty(t, note.Text)
			}
		}
		for _, solution := range goal.Solutions {
			for v, value := range solution {
				require.True(t, value != kernel.Unset && modeltest.Allows(m, v, value), "seed %d", seed)
			}
			assert.Zero(t, modeltest.Cost(m, solution), "seed %d", seed)
		}
	}
}

func TestTheFinisherPausesAndResumesInAClone(t *testing.T) {
	pauses := 0
	for seed := range uint64(12) {
		m := modeltest.Grid(seed, 3, 4, 0.2)
		whole, _, _ := begin(m)
		pieces, _, _ := begin(m)
		whole.Run(30_000)
		for finishing := false; pieces.Totals().Work < whole.Totals().Work; {
			before := pieces.Totals()
			pieces.Run(1)
			if finishing {
				require.LessOrEqual(t, pieces.Totals().Work-before.Work, int64(1+maxLoose/2), "seed %d: one try at a time", seed)
			}
			if finishing = pieces.Totals().Steps == before.Steps && pieces.Lanes[0].Pending()[0] == "place the rest"; finishing {
				if pauses++; pauses%7 == 0 {
					pieces = pieces.Clone()
				}
			}
		}
		require.Equal(t, whole.Totals(), pieces.Totals(), "seed %d", seed)
		require.Equal(t, whole.Lanes[0].Values(), pieces.Lanes[0].Values(), "seed %d", seed)
	}
	assert.Greater(t, pauses, 100)
}

// Three cells of a box that share two values escape singles, and drive the
// messages as far as they can go.
func TestMessagesStayFiniteWithNoSolution(t *testing.T) {
	m := modeltest.Grid(4, 3, 3, 0)
	for _, v := range []int{0, 1, 10} {
		for value := 3; value <= 9; value++ {
			m.Excluded = append(m.Excluded, csp.Assignment{Var: v, Value: value})
		}
	}
	loop, goal, s := begin(m)
	loop.Run(3e6)
	assert.Empty(t, goal.Solutions)
	for _, claim := range s.claims {
		require.True(t, claim > 0 && !math.IsInf(claim, 0), "a claim of %g", claim)
	}
	for _, likelihood := range s.Overlay().Likelihood {
		require.True(t, likelihood >= 0 && likelihood <= 1)
	}
}

func TestPowerIsNearTheTrueOne(t *testing.T) {
	for x := 1e-9; x < 1e9; x *= 1.7 {
		for _, p := range []float64{-0.05, 0, 0.3, 1} {
			require.InEpsilon(t, math.Pow(x, p), power(float32(x), float32(p)), 0.07)
		}
	}
}

func TestSweepsDoNotAllocate(t *testing.T) {
	loop, _, _ := begin(modeltest.Grid(4, 8, 8, 0.56))
	loop.Run(1e6)
	assert.Zero(t, testing.AllocsPerRun(100, func() { loop.Run(1e4) }))
}
