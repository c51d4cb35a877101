package solver

import (
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/modeltest"
	"fixpoint/solver/internal/search"
)

// plainProblem checks a model's solutions by its constraints' definitions.
type plainProblem struct{ model *csp.Model }

func (p plainProblem) Model() (*csp.Model, error) { return p.model, nil }

func (p plainProblem) Solves(values []int) bool {
	for v, value := range values {
		if !modeltest.Allows(p.model, v, value) {
			return false
		}
	}
	return modeltest.Cost(p.model, values) == 0
}

// latinSquare is large enough for a search of some length, and has an exact cover.
func latinSquare(side int) plainProblem {
	rules := &csp.Rules{Variables: csp.Uniform(side*side, 1, side)}
	lines := make([][]int, 2*side)
	for cell := range side * side {
		lines[cell/side], lines[side+cell%side] = append(lines[cell/side], cell), append(lines[side+cell%side], cell)
	}
	for i, line := range lines {
		if rules.Constraints = append(rules.Constraints, csp.AllDifferent{Vars: line}); i < side {
			rules.Permutations = append(rules.Permutations, i)
		}
	}
	return plainProblem{&csp.Model{Rules: rules, Givens: []csp.Assignment{{Var: 0, Value: 2}}}}
}

func randomValue(r *rand.Rand, o Option) string {
	switch o.Type {
	case Choice:
		return o.Choices[r.IntN(len(o.Choices))].Name
	case List:
		var names []string
		for _, i := range r.Perm(len(o.Choices))[:r.IntN(min(len(o.Choices), 3)+1)] {
			names = append(names, o.Choices[i].Name)
		}
		return strings.Join(names, ",")
	case Integer:
		return strconv.Itoa(int(o.Min) + r.IntN(12))
	default:
		return strconv.FormatFloat(o.Min+r.Float64()*min(o.Max-o.Min, 2), 'f', -1, 64)
	}
}

// erratic is a neighbourhood or restart that acts at random, or not at all.
type erratic Kind

func (erratic) Name() string { return "erratic" }
func (f erratic) Kind() Kind { return Kind(f) }

func (f erratic) Apply(lane *Lane) {
	sample := make([]int, lane.Variables())
	for v := range sample {
		lo, hi := lane.Bounds(v)
		sample[v] = lo + lane.IntN(hi-lo+2)
	}
	switch v := lane.IntN(len(sample)); {
	case v == 0:
	case f.Kind() == Restart:
		lane.Restart(sample)
	default:
		lane.Propose(v, sample[v])
		lane.ProposeSwap(v, lane.IntN(len(sample)))
	}
}

// randomStrategy changes a preset at random, from the options table, into a
// composition that applies to a problem.
func randomStrategy(t *testing.T, r *rand.Rand, p Problem) Strategy {
	t.Helper()
	for {
		s := Presets()[r.IntN(len(Presets()))]
		for _, o := range Options() {
			if r.IntN(3) == 0 {
				var err error
				s, err = s.With(o.Name, randomValue(r, o))
				require.NoError(t, err)
			}
		}
		for _, kind := range []Kind{Neighbourhood, Restart} {
			if r.IntN(4) == 0 {
				s = s.Adding(erratic(kind))
			}
		}
		if s.AppliesTo(p) == nil {
			return s
		}
	}
}

// randomProblem draws from every family of small models.
func randomProblem(seed uint64) plainProblem {
	m := modeltest.Random(seed, seed%2 == 0)
	if seed%5 < 2 {
		m = modeltest.Mixed(seed)
	}
	if seed%7 < 2 {
		m = modeltest.Widened(m)
	}
	if seed%3 == 0 {
		m.Search = modeltest.Phases(seed, len(m.Variables))
	}
	return plainProblem{m}
}

// randomConfig asks a random strategy for all solutions. Its work is limited
// unless it is sure to end soon.
func randomConfig(t *testing.T, seed uint64, p Problem) Config {
	t.Helper()
	s := randomStrategy(t, rand.New(rand.NewPCG(seed, 1)), p)
	c := Config{Strategy: s, Seed: seed, Solutions: All, MaxWork: 20_000}
	pathMoves, _ := strconv.Atoi(s.Get("path-moves"))
	restarts, _ := strconv.Atoi(s.Get("restarts"))
	if s.Complete() && (!s.Uses("path-moves") || pathMoves <= 100 && restarts <= 100 && s.Get("restart") != "geometric") {
		c.MaxWork = 0
	}
	return c
}

func TestAnyCompositionAnswersTruly(t *testing.T) {
	exhausted, learning := 0, 0
	for seed := range uint64(modeltest.Scaled(1500)) {
		p := randomProblem(seed)
		c := randomConfig(t, seed, p)
		s := c.Strategy
		if s.Uses("learn") && s.Get("learn") == "always" {
			learning++
		}
		result, err := Solve(t.Context(), p, c)
		require.NoError(t, err, "seed %d: %s", seed, s.About())
		want, got := modeltest.Solutions(p.model), slices.SortedFunc(slices.Values(result.Solutions), slices.Compare)
		require.Len(t, slices.CompactFunc(slices.Clone(got), slices.Equal), len(got), "seed %d: %s", seed, s.About())
		require.True(t, result.Exhausted || c.MaxWork > 0, "seed %d: %s", seed, s.About())
		if result.Exhausted {
			require.Equal(t, want, got, "seed %d: %s", seed, s.About())
			exhausted++
		}
	}
	// The floors only show that both cases are reached. Each is under half the usual count.
	assert.Greater(t, exhausted, modeltest.Scaled(300))
	assert.Greater(t, learning, modeltest.Scaled(10))
}

type outline struct {
	counters  gi.Counters
	values    []int
	solutions [][]int
}

// runInPieces runs a search's loop for some work, in the budgets that next
// gives. Between them it may swap the loop for its clone, and explains each step.
func runInPieces(t *testing.T, p Problem, c Config, next func() (budget int64, clone bool)) outline {
	t.Helper()
	s, err := newSearch(p, c)
	require.NoError(t, err)
	for busy := true; busy && s.Loop().Totals().Work < c.MaxWork; {
		budget, clone := next()
		if clone {
			s.Restore(s.State().Clone())
			require.Len(t, snapshotOf(s, true).Values, s.Plan().Net.Vars())
		}
		steps := s.Loop().Totals().Steps
		busy = s.Loop().Run(min(budget, c.MaxWork-s.Loop().Totals().Work))
		if budget == 1 && s.Loop().Totals().Steps > steps {
			require.NotNil(t, latestStep(s.Loop()), c.Strategy.About())
			require.NotContains(t, latestStep(s.Loop()).Text, "%!")
		}
	}
	solutions, _, err := s.Solutions()
	require.NoError(t, err)
	return outline{s.Loop().Totals(), s.Loop().Latest().Values(), solutions}
}

func TestBudgetsSnapshotsAndClonesNeverChangeARun(t *testing.T) {
	for seed := range uint64(modeltest.Scaled(400)) {
		r, p := rand.New(rand.NewPCG(seed, 2)), latinSquare(4+int(seed%3))
		if seed%2 == 0 {
			p = randomProblem(seed / 2)
		}
		c := Config{Strategy: randomStrategy(t, r, p), Seed: seed, Solutions: 5, MaxWork: 5000}
		if int(seed/2) < len(Presets()) && seed%2 == 1 {
			c.Strategy = Presets()[seed/2]
		}
		whole := runInPieces(t, p, c, func() (int64, bool) { return search.Quantum, false })
		pieces := runInPieces(t, p, c, func() (int64, bool) { return 1 + r.Int64N(2)*r.Int64N(100), r.IntN(30) == 0 })
		require.Equal(t, whole, pieces, "seed %d: %s", seed, c.Strategy.About())
	}
}
