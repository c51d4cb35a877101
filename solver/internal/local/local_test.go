package local

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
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
	if n.b != kernel.None {
		values[n.b] = values[n.a]
	}
	values[n.a] = int(n.value)
	return values
}

func TestIncrementalCostsMatchARecount(t *testing.T) {
	checked := 0
	for seed := range uint64(150) {
		m := modeltest.Random(seed, false)
		if seed%10 == 0 {
			m = latin(5)
		}
		p := NewPath(Settings{MaxMoves: 15, Restart: Fixed, Greedy: seed%2 == 0, TabuLength: 3})
		neighbourhoods := []func() gi.Function{p.Full, p.Tabu, p.MoveTabu, p.Conflict, p.Single}
		loop := walk(m, p, p.Random(1), neighbourhoods[seed/10%5]())
		for i := 0; i < 200 && loop.Run(1); i++ {
			if !p.offer.standing {
				continue
			}
			require.Equal(t, modeltest.Cost(m, p.values), p.cost, "seed %d", seed)
			for _, n := range p.admitted() {
				values := valuesAt(p, n)
				require.Equal(t, modeltest.Cost(m, values)-p.cost, n.delta, "seed %d", seed)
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
