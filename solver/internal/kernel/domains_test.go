package kernel

import (
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
)

func TestDomainsMatchPlainSets(t *testing.T) {
	for seed := range uint64(200) {
		r := rand.New(rand.NewPCG(seed, 0))
		low := r.IntN(70)
		high := low + 1 + r.IntN(200)
		m := &csp.Model{Rules: &csp.Rules{Variables: csp.Uniform(2, low, high)}}
		net, err := Of(m)
		require.NoError(t, err)
		d, plain := NewDomains(net, m), map[int]bool{}
		for value := low; value <= high; value++ {
			plain[value] = true
		}
		history := map[int]map[int]bool{0: plain}
		for range 30 {
			lo := low - 2 + r.IntN(high-low+4)
			hi, inside := lo+r.IntN(80), r.IntN(2) == 0
			next := maps.Clone(plain)
			maps.DeleteFunc(next, func(value int, _ bool) bool { return (lo <= value && value <= hi) == inside })
			narrow := map[bool]func(v, lo, hi int) bool{true: d.Cut, false: d.Restrict}[inside]
			require.Equal(t, len(next) > 0, narrow(1, lo, hi), "seed %d", seed)
			if len(next) > 0 {
				plain, history[len(d.Trail())] = next, next
			}
			if r.IntN(4) == 0 {
				marks := slices.Sorted(maps.Keys(history))
				mark := marks[r.IntN(len(marks))]
				maps.DeleteFunc(history, func(length int, _ map[int]bool) bool { return length > mark })
				d.Undo(mark)
				plain = history[mark]
			}
			want := slices.Sorted(maps.Keys(plain))
			i := r.IntN(len(want))
			require.Equal(t, want, slices.Collect(d.Values(1)), "seed %d", seed)
			require.Equal(t,
				[]int{len(want), want[0], want[len(want)-1], want[i], min(len(want), 2)},
				[]int{d.Size(1), d.Min(1), d.Max(1), d.Nth(1, i), d.Open()}, "seed %d", seed)
			require.Equal(t, plain[lo], d.Has(1, lo), "seed %d", seed)
		}
	}
}

func TestHugeDomainsStayIntervals(t *testing.T) {
	m := &csp.Model{Rules: &csp.Rules{Variables: csp.Uniform(100_000, 1, 100_000)}, Givens: []csp.Assignment{{Var: 3, Value: 7}}}
	net, err := Of(m)
	require.NoError(t, err)
	d := NewDomains(net, m)
	assert.Nil(t, d.bits)
	assert.Equal(t, []int{1, 100_000, 501, 7, 99_999}, []int{d.Min(0), d.Max(0), d.Nth(0, 500), d.Min(3), d.Open()})
	assert.True(t, d.Has(0, 8))
	assert.False(t, d.Has(3, 8))
}

func TestBadModelsAreRefusedWithTheCause(t *testing.T) {
	with := func(constraints ...csp.Constraint) *csp.Rules {
		return &csp.Rules{Variables: csp.Uniform(3, 1, 3), Constraints: constraints}
	}
	loose := with(csp.AllDifferent{Vars: []int{0, 1}})
	loose.Permutations = []int{0}
	given := []csp.Assignment{{Var: 0, Value: 1}}
	for want, m := range map[string]*csp.Model{
		"no variables":        {},
		"runs from -1":        {Rules: &csp.Rules{Variables: csp.Uniform(1, -1, 3)}},
		"variable 5":          {Rules: with(csp.AllDifferent{Vars: []int{0, 5}})},
		"variable 1 twice":    {Rules: with(csp.Linear{Vars: []int{1, 1}})},
		"1 weights":           {Rules: with(csp.Linear{Vars: []int{0, 1}, Weights: []int64{1}})},
		"1 offsets":           {Rules: with(csp.AllDifferent{Vars: []int{0, 1}, Offsets: []int{1}})},
		"as a permutation":    {Rules: loose},
		"outside its domain":  {Rules: with(), Givens: []csp.Assignment{{Var: 0, Value: 4}}},
		"x0 is given twice":   {Rules: with(), Givens: slices.Repeat(given, 2)},
		"leaves x0 no value":  {Rules: with(), Givens: given, Excluded: given},
		"variable 9 is given": {Rules: with(), Givens: []csp.Assignment{{Var: 9}}},
	} {
		_, err := Of(m)
		assert.ErrorContains(t, err, want)
	}
}
