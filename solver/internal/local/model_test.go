package local

import (
	"math/rand/v2"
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

func network(t *testing.T, rules *csp.Rules) *kernel.Network {
	t.Helper()
	net, err := kernel.New(rules)
	require.NoError(t, err)
	return net
}

// orGate states that r is true just when one of some Booleans is.
func orGate(r int, inputs ...int) []csp.Constraint {
	long, clauses := []csp.Literal{csp.Eq(r, 0)}, []csp.Constraint{}
	for _, v := range inputs {
		long = append(long, csp.Eq(v, 1))
		clauses = append(clauses, csp.Clause{Literals: []csp.Literal{csp.Ge(r, 1), csp.Ne(v, 1)}})
	}
	return append(clauses, csp.Clause{Literals: long})
}

// nor is a gate in one piece.
type nor []csp.Literal

func (nor) String() string        { return "nor" }
func (g nor) Gate() []csp.Literal { return g }
func (g nor) Scope() []int        { return csp.Clause{Literals: g}.Scope() }

func (g nor) Cost(values []int) int64 {
	holds := func(l csp.Literal) bool { return l.Holds(values[l.Var]) }
	return int64(3 * oneIf(holds(g[len(g)-1]) == slices.ContainsFunc(g[:len(g)-1], holds)))
}

// tangled returns a model of every kind of function, over domains that are too
// narrow for them. Its hints are random: many are wrong, and some form cycles.
func tangled(seed uint64) *csp.Model {
	const nodes, numbers, booleans = 5, 14, 5
	r := rand.New(rand.NewPCG(seed, 7))
	rules := &csp.Rules{Variables: slices.Concat(csp.Uniform(nodes, 1, nodes), csp.Uniform(numbers-nodes, -2, 4), csp.Uniform(booleans, 0, 1))}
	rules.Variables[nodes] = csp.Interval{Min: 2, Max: 2}
	rules.Sparse = []csp.Listing{{Var: numbers - 1, Values: []int{-2, 1, 4}}}
	some := func(n int) (vars []int) {
		for range n {
			vars = append(vars, r.IntN(numbers+booleans))
		}
		return vars
	}
	one, boolean := func() int { return r.IntN(numbers) }, func() int { return numbers + r.IntN(booleans) }
	sum := func(relation csp.Relation) csp.Linear {
		return csp.Linear{Vars: some(4), Weights: []int64{1, -1, int64(r.IntN(5) - 2), 2}, Relation: relation, Target: int64(r.IntN(3))}
	}
	ring := []int{0, 1, 2, 3, 4}
	rules.Constraints = append(rules.Constraints, []csp.Constraint{
		csp.AllDifferent{Vars: ring}, csp.Circuit{Vars: ring, First: 1}, csp.Circuit{Vars: ring, First: 1, Partial: true}, csp.AllDifferent{Vars: ring[1:]},
	}[r.IntN(4)])
	for v := 0; v < nodes-1 && seed%4 == 1; v++ { // which may make it a sequence
		rules.Constraints = append(rules.Constraints, csp.Linear{Vars: []int{v, v + 1}, Relation: csp.NotEqual, Target: 5})
	}
	for range 9 {
		kinds := [][]csp.Constraint{
			{sum(csp.Equal)},
			{sum(csp.Relation(r.IntN(4)))},
			{csp.Reified{Literal: csp.Eq(boolean(), r.IntN(2)), Linear: sum(csp.Relation(r.IntN(4))), Half: r.IntN(4) == 0}},
			{csp.Element{Array: some(4), Index: one(), Result: one(), First: r.IntN(2)}},
			{csp.ConstantElement{Array: []int{3, -9, 0, 2}, Index: one(), Result: one(), First: 1}},
			{csp.Arithmetic{Operator: csp.Operator(r.IntN(4)), X: one(), Y: one(), Result: one()}},
			{csp.Abs{X: one(), Result: one()}},
			{csp.Maximum{Vars: some(4), Result: one()}},
			{csp.Minimum{Vars: some(4), Result: one()}},
			{csp.Count{Vars: some(6), Value: nodes + r.IntN(2), Result: one()}},
			{csp.Cardinality{Vars: some(6), Values: []int{1, r.IntN(3)}, Counts: some(2), Closed: r.IntN(2) == 0}},
			{csp.AllDifferent{Vars: r.Perm(numbers)[:4]}},
			orGate(boolean(), boolean(), boolean()),
			{nor{csp.Le(one(), 1), csp.Ne(one(), 2), csp.Eq(boolean(), 1), csp.Eq(boolean(), r.IntN(2))}},
			{csp.Table{Vars: some(2), Tuples: [][]int{{0, 1}, {1, 1}, {2, 0}, {1, 3}}}},
		}
		rules.Constraints = append(rules.Constraints, kinds[r.IntN(len(kinds))]...)
		c := len(rules.Constraints) - 1
		scope := rules.Constraints[c].Scope()
		rules.Definitions = append(rules.Definitions, csp.Definition{Var: scope[r.IntN(len(scope))], Constraint: c})
	}
	return &csp.Model{Rules: rules}
}

// weightedRecount is the plain twin of the weighted cost, where each constraint is one node.
func weightedRecount(p *Path, values []int) (total int64) {
	for i, n := range p.nodes {
		total += int64(baseWeight+p.weights.of[i]) * min(p.net.Constraints[n.constraint].Cost(values), int64(p.ceiling))
	}
	counts := make([]int64, p.net.Slots)
	for _, unit := range p.net.Units {
		for i, v := range unit.Vars {
			counts[int(unit.Shifts[i])+values[v]]++
		}
	}
	for slot, count := range counts {
		total += int64(baseWeight+p.weights.of[p.repeatOf(slot)])*max(count-1, 0) + int64(p.weights.of[p.lackOf(slot)])*max(1-count, 0)
	}
	return total
}

// after returns all the values at a neighbour, with the derived ones.
func after(p *Path, n neighbour) []int {
	before := p.cost
	p.apply(n)
	defer p.rollBack(before)
	return slices.Clone(p.values)
}

func TestCostsOfDerivedVariablesMatchARecount(t *testing.T) {
	checked, derived := 0, 0
	for seed := range uint64(modeltest.Scaled(400)) {
		m := tangled(seed)
		weighted, violated := seed%3 == 0, seed%7 == 0
		p := NewPath(Settings{MaxMoves: 8, Restart: Fixed, MaxRestarts: 1, Greedy: seed%2 == 0, Repair: seed%4 < 2, TabuLength: 3, Weighted: weighted, CountViolated: violated, Splits: true})
		functions := []gi.Function{p.Sampler()}
		if weighted {
			functions = append(functions, p.Breakout())
		}
		neighbourhood := []func() gi.Function{p.Full, p.Tabu, p.MoveTabu, p.Conflict, p.Single}[seed%5]()
		loop, goal := modeltest.Loop(m, append(functions, p.Random(0.5), p.Best(), neighbourhood, p.Restarter(), split.Leaf(), split.Largest(), split.Backtrack())...)
		lane := loop.Lanes[0]
		for i := 0; i < 150 && loop.Run(1); i++ {
			lane.Describe()
			if !p.offer.pending {
				continue
			}
			require.Equal(t, recount(m, p.values, violated), p.cost, "seed %d", seed)
			require.Equal(t, p.cost, lane.Cost(), "seed %d", seed)
			require.Equal(t, lane.Best(), recount(m, lane.Kept(), violated)*int64(oneIf(len(goal.Solutions) == 0)), "seed %d", seed)
			require.False(t, p.rederive(), "seed %d: a derived variable is out of date", seed)
			p.Overlay()
			for _, n := range p.admitted() {
				values := after(p, n)
				require.False(t, p.derived(int(n.a)), "seed %d", seed)
				if !weighted {
					require.Equal(t, recount(m, values, violated)-p.cost, n.delta, "seed %d", seed)
				} else if len(p.nodes) == len(p.net.General) {
					require.Equal(t, weightedRecount(p, values)-weightedRecount(p, p.values), n.delta, "seed %d", seed)
				}
				for v, value := range values {
					require.True(t, lane.Domains.Has(v, value), "seed %d", seed)
				}
				checked++
			}
		}
		derived += p.levels
	}
	assert.Greater(t, checked, modeltest.Scaled(100_000))
	assert.Greater(t, derived, modeltest.Scaled(600))
}

func TestADerivedVariableHasTheValueThatCostsItsDefinitionLeast(t *testing.T) {
	for seed := range uint64(200) {
		m := tangled(seed)
		p := NewPath(Settings{CountViolated: true}) // so that a node is a whole constraint
		walk(m, p, p.Random(1), p.Single()).Run(2000)
		for _, n := range p.nodes {
			if n.out == kernel.None || n.kind == linear && max(n.factor, -n.factor) > 1 {
				continue
			}
			c, values := m.Constraints[n.constraint], slices.Clone(p.values)
			for value := range p.domains.Values(int(n.out)) {
				values[n.out] = value
				require.LessOrEqual(t, min(c.Cost(p.values), 1), c.Cost(values), "seed %d: %#v", seed, c)
			}
		}
	}
}

func derivedIn(t *testing.T, rules *csp.Rules) (vars []int) {
	t.Helper()
	s := newStructure(network(t, rules), false)
	for v := range rules.Variables {
		if s.derived(v) {
			vars = append(vars, v)
		}
	}
	return vars
}

func TestDefinitionsAreInferredOnlyWhereTheyAreSafe(t *testing.T) {
	bits := csp.Uniform(4, 0, 1)
	difference := csp.Linear{Vars: []int{0, 1, 2}, Weights: []int64{1, -1, -1}}
	for name, c := range map[string]struct {
		rules csp.Rules
		want  []int
	}{
		"a gate":       {csp.Rules{Variables: bits, Constraints: orGate(2, 0, 1, 3)}, []int{2}},
		"half a gate":  {csp.Rules{Variables: bits, Constraints: orGate(2, 0, 1, 3)[1:]}, nil},
		"a total":      {csp.Rules{Variables: []csp.Interval{{Max: 5}, {Max: 5}, {Min: -5, Max: 5}}, Constraints: []csp.Constraint{difference}}, []int{2}},
		"equal terms":  {csp.Rules{Variables: bits, Constraints: []csp.Constraint{difference}}, nil},
		"an objective": {csp.Rules{Variables: bits, Constraints: []csp.Constraint{difference}, Objective: &csp.Objective{Var: 1}}, []int{1}},
		"an implication": {csp.Rules{Variables: bits, Constraints: []csp.Constraint{
			csp.Reified{Literal: csp.Eq(3, 1), Linear: difference, Half: true},
		}}, nil},
		"a cycle": {csp.Rules{Variables: bits, Constraints: []csp.Constraint{csp.Abs{X: 0, Result: 1}, csp.Abs{X: 1, Result: 0}}}, []int{0}},
		"a permutation": {csp.Rules{Variables: csp.Uniform(4, 0, 3), Constraints: []csp.Constraint{
			csp.AllDifferent{Vars: []int{0, 1, 2, 3}}, csp.Abs{X: 0, Result: 1},
		}}, nil},
	} {
		assert.Empty(t, derivedIn(t, &c.rules), "%s, in a model without advice", name)
		c.rules.Shown = []int{0}
		assert.Equal(t, c.want, derivedIn(t, &c.rules), name)
	}
}

func TestABrokenConstraintBlamesTheFreeVariablesBeneathIt(t *testing.T) {
	m := &csp.Model{Rules: &csp.Rules{Variables: csp.Uniform(5, 0, 9), Shown: []int{0}, Constraints: []csp.Constraint{
		csp.Arithmetic{Operator: csp.Mod, X: 0, Y: 1, Result: 2}, csp.Abs{X: 2, Result: 3},
		csp.Linear{Name: "the goal", Vars: []int{3}, Target: 9},
	}}, Excluded: []csp.Assignment{{Var: 1, Value: 0}}}
	p := NewPath(Settings{})
	blamed := map[int32]bool{}
	for loop := walk(m, p, p.Best(), p.Conflict()); loop.Totals().Moves < 50 && loop.Run(1); {
		if p.offer.pending {
			blamed[p.offer.list[0].a] = true
			_, note := loop.Lanes[0].Describe()
			require.Contains(t, note.Text, "bears on the goal, which is broken")
			require.Equal(t, []bool{true, true, true, true, false}, p.Overlay().Conflicts)
		}
	}
	assert.Equal(t, map[int32]bool{0: true, 1: true}, blamed)
}

func TestAWideVariableIsOfferedTheValueThatMendsAConstraint(t *testing.T) {
	m := &csp.Model{Rules: &csp.Rules{Variables: []csp.Interval{{Max: 1 << 40}, {Max: 1 << 50}}, Shown: []int{0}, Constraints: []csp.Constraint{
		csp.Linear{Vars: []int{0, 1}, Weights: []int64{7, -1}, Target: -3},
		csp.Linear{Vars: []int{1}, Target: 7*123_456_789_012 + 3},
	}}}
	p := NewPath(Settings{MaxMoves: 1, Restart: Never})
	walk(m, p, p.Best(), p.Conflict()).Run(1e4)
	assert.Equal(t, 123_456_789_012, p.values[0])
}

func TestATourStaysWholeAndGetsShorter(t *testing.T) {
	const n = 20 // on a line, so that the shortest goes there and back
	rules := &csp.Rules{Variables: slices.Concat(csp.Uniform(n, 1, n), csp.Uniform(n+1, 0, n*n)), Shown: []int{0}}
	circuit, length := csp.Circuit{First: 1}, csp.Linear{Vars: []int{2 * n}, Weights: []int64{-1}}
	for i := range n {
		leg := csp.ConstantElement{Index: i, Result: n + i, First: 1}
		for j := range n {
			leg.Array = append(leg.Array, max(i-j, j-i))
		}
		circuit.Vars, length.Vars, length.Weights = append(circuit.Vars, i), append(length.Vars, n+i), append(length.Weights, 1)
		rules.Constraints = append(rules.Constraints, leg)
	}
	rules.Constraints = append(rules.Constraints, circuit, length, csp.Linear{Vars: []int{2 * n}, Relation: csp.AtMost, Target: 2 * (n - 1)})
	p := NewPath(Settings{})
	for loop := walk(&csp.Model{Rules: rules}, p, p.Best(), p.Conflict()); loop.Totals().Solutions == 0; {
		require.True(t, loop.Run(1))
		require.Zero(t, circuit.Cost(p.values))
		require.Less(t, loop.Totals().Moves, int64(500))
	}
	assert.Equal(t, 2*(n-1), p.values[2*n])
}

func TestOnlyAPermutationThatIsLinkedInOrderIsASequence(t *testing.T) {
	const n = 8
	for reach, want := range map[int]groupKind{0: permutation, 1: sequence, n: permutation} {
		rules := &csp.Rules{Variables: csp.Uniform(n, 1, n), Shown: []int{0}}
		var all csp.AllDifferent
		for v := range n {
			all.Vars = append(all.Vars, v)
			for w := max(v-reach, 0); w < v; w++ {
				rules.Constraints = append(rules.Constraints, csp.Linear{Vars: []int{v, w}, Relation: csp.NotEqual, Target: n})
			}
		}
		rules.Constraints = append(rules.Constraints, all)
		assert.Equal(t, want, newStructure(network(t, rules), false).groups[0].kind, "links up to %d apart", reach)
	}
}

func TestACloneHasItsOwnSampleAndTheSameStructure(t *testing.T) {
	p := NewPath(Settings{})
	loop := walk(tangled(1), p, p.Random(1), p.Single())
	loop.Run(1)
	clone := loop.Clone().Lanes[0]
	twin, ok := clone.Walk.(*Path)
	require.True(t, ok)
	assert.NotSame(t, p, twin)
	assert.Same(t, p.structure, twin.structure)
	assert.Same(t, clone.Domains, twin.domains)
}

func TestWeightsLeadOutOfALocalMinimum(t *testing.T) {
	// Raising one variable mends 1 and breaks 3, and only raising both is a solution.
	m := &csp.Model{Rules: &csp.Rules{Variables: csp.Uniform(2, 0, 1), Constraints: []csp.Constraint{
		csp.Linear{Vars: []int{0, 1}, Weights: []int64{3, -3}}, csp.Linear{Vars: []int{0, 1}, Target: 2},
	}}}
	for _, weighted := range []bool{false, true} {
		p := NewPath(Settings{MaxMoves: 200, Restart: Never, Weighted: weighted})
		p.start = []int{0, 0}
		functions := []gi.Function{p.Sampler(), p.Best(), p.Conflict()}
		if weighted {
			functions = slices.Insert(functions, 1, p.Breakout())
		}
		loop, goal := modeltest.Loop(m, functions...)
		loop.Run(1e5)
		assert.Equal(t, weighted, len(goal.Solutions) > 0)
	}
}

// chain returns a model in which a change to any of a few free variables, of so
// many values, is passed down a long chain of definitions. It has no solution.
func chain(values int) *csp.Model {
	const free, links = 3, 2000
	rules := &csp.Rules{Variables: slices.Concat(csp.Uniform(free, 1, values), csp.Uniform(links, 0, free*values)), Shown: []int{0}}
	rules.Constraints = []csp.Constraint{csp.Linear{Vars: []int{0, 1, 2, free}, Weights: []int64{1, 1, 1, -1}}}
	rules.Definitions = []csp.Definition{{Var: free}}
	for v := free + 1; v < free+links; v++ {
		rules.Definitions = append(rules.Definitions, csp.Definition{Var: v, Constraint: len(rules.Constraints)})
		rules.Constraints = append(rules.Constraints, csp.Linear{Vars: []int{v - 1, v}, Weights: []int64{1, -1}})
	}
	rules.Constraints = append(rules.Constraints, csp.Linear{Vars: []int{free + links - 1}, Target: 1})
	return &csp.Model{Rules: rules}
}

func TestPricingDearNeighboursPausesAndChangesNothing(t *testing.T) {
	for name, c := range map[string]struct {
		values        int
		neighbourhood func(*Path) gi.Function
	}{"conflict": {100, (*Path).Conflict}, "wide": {1000, (*Path).Conflict}, "tabu": {50, (*Path).Tabu}} {
		run := func(budget int64) (counters gi.Counters, values []int, longest int64) {
			p := NewPath(Settings{TabuLength: 3})
			loop := walk(chain(c.values), p, p.Best(), c.neighbourhood(p))
			for lane := loop.Lanes[0]; lane.Work < 3_000_000; {
				before := lane.Work
				require.True(t, loop.Run(min(budget, 3_000_000-before)), name)
				longest = max(longest, lane.Work-before)
			}
			return loop.Totals(), p.values, longest
		}
		counters, values, longest := run(1)
		assert.Less(t, longest, int64(pauseEffort*5/4), name)
		assert.Positive(t, counters.Moves, name)
		wholeCounters, wholeValues, _ := run(3_000_000)
		assert.Equal(t, wholeCounters, counters, name)
		assert.Equal(t, wholeValues, values, name)
	}
}
