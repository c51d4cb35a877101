package local

import (
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/modeltest"
	"fixpoint/solver/internal/split"
)

// latin returns a Latin square, whose table is refreshed by value.
func latin(side int) *csp.Model {
	rules := &csp.Rules{Variables: csp.Uniform(side*side, 1, side)}
	for i := range side {
		var row, column []int
		for j := range side {
			row, column = append(row, i*side+j), append(column, j*side+i)
		}
		rules.Constraints = append(rules.Constraints, csp.AllDifferent{Vars: row}, csp.AllDifferent{Vars: column})
		rules.Permutations = append(rules.Permutations, 2*i)
	}
	return &csp.Model{Rules: rules, Givens: []csp.Assignment{{Var: 1, Value: 2}}, Excluded: []csp.Assignment{{Var: 0, Value: 1}}}
}

func walk(m *csp.Model, p *Path, move, neighbourhood gi.Function) *gi.Loop {
	loop, _ := modeltest.Loop(m, p.Sampler(), move, neighbourhood, p.Restarter(), split.Backtrack())
	return loop
}

func valuesAt(p *Path, n neighbour) []int {
	values := slices.Clone(p.values)
	for _, c := range p.appendChanges(nil, p.values, n) {
		values[c.v] = c.value
	}
	return values
}

func recount(m *csp.Model, values []int, violated bool) (cost int64) {
	if !violated {
		return modeltest.Cost(m, values)
	}
	for _, c := range m.Constraints {
		cost += min(c.Cost(values), 1)
	}
	return cost
}

func TestIncrementalCostsMatchARecount(t *testing.T) {
	checked := 0
	for seed := range uint64(150) {
		m := modeltest.Random(seed, false)
		if seed%10 == 0 {
			m = latin(5)
		}
		p := NewPath(Settings{MaxMoves: 15, Restart: Fixed, Greedy: seed%2 == 0, TabuLength: 3, CountViolated: seed/50 == 1})
		neighbourhoods := []func() gi.Function{p.Full, p.Tabu, p.MoveTabu, p.Conflict, p.Single}
		loop := walk(m, p, p.Random(1), neighbourhoods[seed/10%5]())
		for i := 0; i < 200 && loop.Run(1); i++ {
			if !p.offer.pending {
				continue
			}
			require.Equal(t, recount(m, p.values, p.CountViolated), p.cost, "seed %d", seed)
			for _, n := range p.admitted() {
				values := valuesAt(p, n)
				require.Equal(t, recount(m, values, p.CountViolated)-p.cost, n.delta, "seed %d", seed)
				for v, value := range values {
					require.True(t, modeltest.Allows(m, v, value), "seed %d", seed)
				}
				checked++
			}
		}
	}
	assert.Greater(t, checked, 10_000)
}

func TestTabuNeverReturnsToARecentSample(t *testing.T) {
	const length = 10
	m := latin(4)
	m.Givens = append(m.Givens, csp.Assignment{Var: 5, Value: 2}) // a clash, so that the walk goes on
	p := NewPath(Settings{MaxMoves: 300, Restart: Never, TabuLength: length})
	var samples [][]int
	for loop := walk(m, p, p.Best(), p.Tabu()); loop.Run(1); {
		if int(loop.Totals().Moves) == len(samples) {
			require.NotContains(t, samples[max(len(samples)-length-1, 0):], p.values)
			samples = append(samples, slices.Clone(p.values))
		}
	}
	assert.Len(t, samples, 301)
}

func TestBestBreaksTiesUniformly(t *testing.T) {
	p, lane := NewPath(Settings{}), &gi.Lane{Random: gi.NewRandom(1, 0)}
	p.offer = offer{listed: true, list: []neighbour{{a: 0, delta: 1}, {a: 1}, {a: 2, delta: 3}, {a: 3}, {a: 4}}}
	counts := make([]float64, 5)
	for range 9000 {
		n, _ := p.pick(lane, barred, true)
		counts[n.a]++
	}
	assert.InDeltaSlice(t, []float64{0, 3000, 0, 3000, 3000}, counts, 150)
}

func TestRestartRulesGiveThePathsTheirLengths(t *testing.T) {
	m := latin(4)
	m.Givens = append(m.Givens, csp.Assignment{Var: 5, Value: 2})
	moves := func(rule RestartRule) int64 {
		p := NewPath(Settings{MaxMoves: 10, MaxRestarts: 3, Restart: rule, Growth: 2})
		loop := walk(m, p, p.Best(), p.Full())
		require.False(t, loop.Run(1e6))
		return loop.Totals().Moves
	}
	assert.EqualValues(t, 10, moves(Never))
	assert.EqualValues(t, 40, moves(Fixed))
	assert.EqualValues(t, 10+20+40+80, moves(Geometric))
	assert.InDelta(t, 41, moves(Randomised), 29)
}

func TestRepairKeepsWhatStillFits(t *testing.T) {
	m := latin(6)
	p := NewPath(Settings{Repair: true})
	loop := walk(m, p, p.Best(), p.Full())
	loop.Run(1)
	lane, before := loop.Lanes[0], slices.Clone(p.values)
	lane.Domains.Remove(20, before[20])
	(&sampler{Path: p, begun: true}).Apply(lane)
	assert.NotEqual(t, before[20], p.values[20])
	assert.Equal(t, before[:18], p.values[:18], "other rows stay")
	assert.ElementsMatch(t, before[18:24], p.values[18:24])
}

// far costs as much as an int64 can hold, or overflows one, until x0 is 0.
type far struct{ cost int64 }

func (far) String() string { return "far" }
func (far) Scope() []int   { return []int{0} }

func (c far) Cost(values []int) int64 { return c.cost * int64(min(values[0], 1)) }

func TestCostsSaturate(t *testing.T) {
	constraints := []csp.Constraint{far{math.MaxInt64}, far{math.MaxInt64}, far{math.MinInt64}, far{math.MaxInt64}}
	m := &csp.Model{Rules: &csp.Rules{Variables: csp.Uniform(1, 0, 99), Constraints: constraints}}
	p := NewPath(Settings{})
	loop := walk(m, p, p.Best(), p.Full())
	loop.Run(1)
	assert.Equal(t, int64(maxCost), p.cost)
	for loop.Totals().Moves == 0 {
		require.True(t, loop.Run(1))
	}
	assert.Zero(t, p.cost)
}

func TestAWalkClosesInOnTheValuesOfWideDomains(t *testing.T) {
	m := &csp.Model{Rules: &csp.Rules{Variables: csp.Uniform(3, 0, 1<<24), Constraints: []csp.Constraint{
		csp.Linear{Vars: []int{0}, Target: 12_345_678},
		csp.Linear{Vars: []int{1, 2}, Target: 7_654_321},
	}}}
	for _, neighbourhood := range []func(*Path) gi.Function{(*Path).Conflict, (*Path).Single} {
		p := NewPath(Settings{})
		loop := walk(m, p, p.Anneal(Cooling{Start: 0.1, Factor: 1}), neighbourhood(p))
		for loop.Totals().Solutions == 0 {
			require.True(t, loop.Run(1))
			require.LessOrEqual(t, len(p.offer.list), 1+plainDraws)
			require.Less(t, loop.Totals().Steps, int64(20_000))
		}
		assert.Zero(t, modeltest.Cost(m, p.values))
	}
}

func TestNeighboursAreCountedAtAnyWidth(t *testing.T) {
	rules := &csp.Rules{Variables: csp.Uniform(64, -csp.MaxValue, csp.MaxValue)}
	assert.InEpsilon(t, 128*float64(csp.MaxValue), Neighbours(network(t, rules)), 1e-9)
	for v := range rules.Variables {
		rules.Sparse = append(rules.Sparse, csp.Listing{Var: v, Values: []int{-csp.MaxValue, 0, csp.MaxValue}})
	}
	assert.EqualValues(t, 128, Neighbours(network(t, rules)))
}

func TestHashesTellNegativeAndLargeValuesApart(t *testing.T) {
	hashes := map[uint64]bool{}
	values := []int{-csp.MaxValue, -2, -1, 0, 1, csp.MaxValue / 2, csp.MaxValue}
	for v := range int32(50) {
		for _, value := range values {
			hashes[pairHash(v, value)] = true
		}
	}
	assert.Len(t, hashes, 50*len(values))
}
