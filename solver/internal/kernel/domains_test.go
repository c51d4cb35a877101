package kernel

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
)

// A trial narrows one variable at random, beside a plain list of its values.
type trial struct {
	*testing.T
	*rand.Rand
	d       *Domains
	history *History
	// plain holds the values at each mark, and last the present ones.
	plain    [][]int
	marks    []Mark
	declared []int
}

// The variable is a bit set of one or more words, or wide, and may be sparse.
func newTrial(t *testing.T, seed uint64) *trial {
	t.Helper()
	r := rand.New(rand.NewPCG(seed, 0))
	low := []int{0, -40, 1 << 40, -csp.MaxValue}[r.IntN(4)]
	rules := &csp.Rules{Variables: csp.Uniform(1, low, low+[]int{1, 8, 150, 300}[r.IntN(4)])}
	var values []int
	sparse := r.IntN(2) == 0
	for value := low; value <= rules.Variables[0].Max; value++ {
		if !sparse || value == low+1 || r.IntN(3) > 0 {
			values = append(values, value)
		}
	}
	if sparse {
		rules.Sparse = []csp.Listing{{Var: 0, Values: values}}
	}
	m := &csp.Model{Rules: rules}
	net, err := Of(m)
	require.NoError(t, err)
	d := NewDomains(net, m)
	return &trial{T: t, Rand: r, d: d, history: NewHistory(d), plain: [][]int{values}, declared: values}
}

func (t *trial) values() []int { return t.plain[len(t.plain)-1] }

func (t *trial) value() int { return t.values()[t.IntN(len(t.values()))] + t.IntN(5) - 2 }

func (t *trial) literal() csp.Literal {
	return csp.Literal{Relation: csp.Relation(t.IntN(4)), Value: t.value()}
}

// narrowing returns one at random, and the test of the values that it keeps.
func (t *trial) narrowing() (narrow func() bool, keeps func(value int) bool) {
	switch l, lo, hi, set := t.literal(), t.value(), t.value(), t.Uint64()&t.Uint64(); t.IntN(6) {
	case 0:
		return func() bool { return t.d.Restrict(0, lo, hi) }, func(value int) bool { return lo <= value && value <= hi }
	case 1:
		return func() bool { return t.d.Assert(l) }, l.Holds
	case 2, 3:
		return func() bool { return t.d.RemoveWindow(0, lo-30, set) }, func(value int) bool { return set>>uint(value-lo+30)&1 == 0 }
	default:
		return func() bool { return t.d.Remove(0, lo) }, func(value int) bool { return value != lo }
	}
}

func (t *trial) step() {
	narrow, keeps := t.narrowing()
	kept := slices.DeleteFunc(slices.Clone(t.values()), func(value int) bool { return !keeps(value) })
	t.marks, t.plain = append(t.marks, t.d.Mark()), append(t.plain, kept)
	back := t.IntN(len(t.marks))
	if require.Equal(t, len(kept) > 0, narrow()); len(kept) == 0 {
		require.Len(t, t.d.Trail(), t.marks[len(t.marks)-1].Trail)
		t.checkRefusal(keeps)
	} else if t.IntN(6) > 0 {
		return
	}
	t.history.Rewind(t.marks[back].Trail)
	t.d.Undo(t.marks[back])
	t.marks, t.plain = t.marks[:back], t.plain[:back+1]
}

func (t *trial) checkView(view csp.View, want []int) {
	require.Equal(t, want, slices.Collect(csp.Values(view, 0)))
	require.Equal(t, []int{len(want), want[len(want)-1]}, []int{view.Size(0), view.Max(0)})
	from := t.value() - t.IntN(70)
	for i := range 64 {
		has := slices.Contains(want, from+i)
		require.True(t, has == view.Has(0, from+i) && has == (view.Window(0, from)>>i&1 != 0))
	}
}

func eachTrialStep(t *testing.T, check func(*trial)) {
	t.Helper()
	for seed := range uint64(300) {
		t.Run(strconv.FormatUint(seed, 10), func(t *testing.T) {
			for trial, steps := newTrial(t, seed), 0; steps < 25; steps++ {
				trial.step()
				check(trial)
			}
		})
	}
}

func TestDomainsMatchPlainSets(t *testing.T) {
	eachTrialStep(t, func(t *trial) {
		want := t.values()
		t.checkView(t.d, want)
		i := t.IntN(len(want))
		require.Equal(t, want, slices.Collect(t.d.Values(0)))
		require.Equal(t, []int{want[i], min(len(want)-1, 1)}, []int{t.d.Nth(0, i), t.d.Open()})
		if len(t.marks) > 0 {
			i = t.IntN(len(t.marks))
			t.checkView(t.history.At(t.marks[i].Trail), t.plain[i])
		}
	})
}

// allowed returns the declared values of which some literals are all true.
func (t *trial) allowed(literals []csp.Literal) []int {
	return slices.DeleteFunc(slices.Clone(t.declared), func(value int) bool {
		return slices.ContainsFunc(literals, func(l csp.Literal) bool { return !l.Holds(value) })
	})
}

func (t *trial) checkRefusal(keeps func(value int) bool) {
	why, questions := t.history.Refusal(nil, nil)
	for _, l := range why {
		require.True(t, l.Entailed(t.d))
	}
	for _, q := range questions {
		require.False(t, slices.ContainsFunc(t.allowed([]csp.Literal{q.Fact.Not()}), keeps), "more is asked than was asserted")
		why = append(why, q.Fact)
	}
	require.Empty(t, t.allowed(why))
}

func TestAReasonIsEarlierAndImpliesItsLiteral(t *testing.T) {
	eachTrialStep(t, func(t *trial) {
		for range 8 {
			l := t.literal()
			if !l.Entailed(t.d) {
				continue
			}
			when := t.history.When(l)
			if when == None {
				require.Equal(t, t.declared, t.allowed([]csp.Literal{l}))
				continue
			}
			require.True(t, !l.Entailed(t.history.At(when)) && l.Entailed(t.history.At(t.d.After(when))))
			why, q, ask := t.history.Reason(l, when, nil)
			for _, cause := range why {
				then := t.history.When(cause)
				require.True(t, cause.Entailed(t.d) && (then < when || then == when && t.d.Rank(cause, when) < t.d.Rank(l, when)))
			}
			if ask {
				why = append(why, q.Fact)
			}
			require.Empty(t, t.allowed(append(why, l.Not())))
		}
	})
}

func TestCellsAreRestoredWithTheDomains(t *testing.T) {
	d := newTrial(t, 0).d
	cell := d.AddCells(2) + 1
	d.SetCell(cell, 4)
	mark := d.Mark()
	d.SetCell(cell, 5)
	d.SetCell(cell, 6)
	d.Undo(mark)
	assert.EqualValues(t, 4, d.Cell(cell))
	d.SetCell(cell, 7)
	assert.Empty(t, d.cells.saved, "at the root there is nothing to go back to")
}

func TestEachVariableGetsTheLayoutThatSuitsIt(t *testing.T) {
	rules := &csp.Rules{
		Variables:   []csp.Interval{{Max: 1}, {Min: -5, Max: 5}, {Max: 3_000_000}, {Max: 1000}, {Max: 1000}, {Max: 1 << 40}},
		Constraints: []csp.Constraint{csp.AllDifferent{Vars: []int{3, 4}}, csp.AllDifferent{Vars: []int{2, 5}}},
	}
	net, err := New(rules)
	require.NoError(t, err)
	for v, words := range []int{1, 1, 0, 16, 16, 0} {
		assert.Equal(t, words, net.declared.Words(v), "variable %d", v)
	}
	assert.Equal(t, []int32{1}, net.General)
	assert.Equal(t, 1<<40+1, net.declared.Size(5))
}

func TestAnAllDifferentTooLargeForBitSetsKeepsIntervals(t *testing.T) {
	const size = 100_000
	all := csp.AllDifferent{Vars: rand.New(rand.NewPCG(1, 0)).Perm(size)}
	rules := &csp.Rules{Variables: csp.Uniform(size, 1, size), Constraints: []csp.Constraint{all}}
	m := &csp.Model{Rules: rules, Givens: []csp.Assignment{{Var: 3, Value: 7}}}
	net, err := Of(m)
	require.NoError(t, err)
	d := NewDomains(net, m)
	assert.True(t, net.IntervalsOnly && d.bits == nil)
	assert.Equal(t, []int{1, size, 501, 7, size - 1}, []int{d.Min(0), d.Max(0), d.Nth(0, 500), d.Min(3), d.Open()})
}

func TestBadModelsAreRefusedWithTheCause(t *testing.T) {
	with := func(constraints ...csp.Constraint) *csp.Rules {
		return &csp.Rules{Variables: csp.Uniform(3, 1, 3), Constraints: constraints}
	}
	loose := with(csp.AllDifferent{Vars: []int{0, 1}})
	loose.Permutations = []int{0}
	given := []csp.Assignment{{Var: 0, Value: 1}}
	for want, m := range map[string]*csp.Model{
		"no variables":         {},
		"runs from 4 to 3":     {Rules: &csp.Rules{Variables: csp.Uniform(1, 4, 3)}},
		"within ±":             {Rules: &csp.Rules{Variables: csp.Uniform(1, 0, csp.MaxValue+1)}},
		"the objective":        {Rules: &csp.Rules{Variables: csp.Uniform(1, 0, 1), Objective: &csp.Objective{Var: 1}}},
		"outside its interval": {Rules: &csp.Rules{Variables: csp.Uniform(1, 0, 1), Sparse: []csp.Listing{{Values: []int{2}}}}},
		"is empty":             {Rules: &csp.Rules{Variables: csp.Uniform(1, 0, 1), Sparse: []csp.Listing{{}}}},
		"constraint 0 is nil":  {Rules: with(nil)},
		"variable 5":           {Rules: with(csp.AllDifferent{Vars: []int{0, 5}})},
		"1 weights":            {Rules: with(csp.Linear{Vars: []int{0, 1}, Weights: []int64{1}})},
		"1 offsets":            {Rules: with(csp.AllDifferent{Vars: []int{0, 1}, Offsets: []int{1}})},
		"as a permutation":     {Rules: loose},
		"outside its domain":   {Rules: with(), Givens: []csp.Assignment{{Var: 0, Value: 4}}},
		"x0 is given twice":    {Rules: with(), Givens: slices.Repeat(given, 2)},
		"leaves x0 no value":   {Rules: with(), Givens: given, Excluded: given},
		"variable 9 is given":  {Rules: with(), Givens: []csp.Assignment{{Var: 9}}},
	} {
		_, err := Of(m)
		assert.ErrorContains(t, err, want)
	}
}
