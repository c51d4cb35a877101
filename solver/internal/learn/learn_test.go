package learn_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/csptest"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/learn"
	"fixpoint/solver/internal/modeltest"
	"fixpoint/solver/internal/reduce"
	"fixpoint/solver/internal/split"
)

// learning returns a lane that learns, with a mix of the other functions.
func learning(m *csp.Model, mix uint64) (*gi.Loop, *modeltest.Goal) {
	s := learn.New()
	reductions := [][]gi.Function{
		{s.Clauses(true), reduce.NotEqual(""), reduce.HiddenSingles(), reduce.Propagators(csp.LearningStrength), reduce.GenericArc()},
		{s.Clauses(false), reduce.Regin(0), reduce.Propagators(csp.DomainStrength)},
		{s.Clauses(false), reduce.Bound(), reduce.Node()},
		{s.Clauses(false), reduce.Arc(), reduce.NotEqual("")},
		{s.Clauses(false)},
	}
	splits := [][]gi.Function{{s.Activity(), split.Smallest()}, {split.Largest()}, {split.Weighted()}}
	return modeltest.Loop(m, slices.Concat(
		reductions[mix%5], []gi.Function{split.Leaf(), s.Restart()}, splits[mix%3], []gi.Function{s.Analyse()})...)
}

// eachModel visits small models of every kind, also with wide domains.
func eachModel(visit func(name string, m *csp.Model, solutions [][]int, seed uint64)) {
	both := func(name string, m *csp.Model, solutions [][]int, seed uint64) {
		visit(fmt.Sprintf("%s, seed %d", name, seed), m, solutions, seed)
		if wide := modeltest.Widened(m); valid(wide) {
			visit(fmt.Sprintf("wide %s, seed %d", name, seed), wide, solutions, seed)
		}
	}
	for seed := range uint64(seeds) {
		for name, m := range map[string]*csp.Model{"mixed": modeltest.Mixed(seed), "random": modeltest.Random(seed, false)} {
			both(name, m, modeltest.Solutions(m), seed)
		}
	}
	for _, row := range csptest.Rows {
		for seed := range uint64(seeds / 20) {
			m := row.Model(csptest.Random(seed))
			both(row.Name, m, csptest.Solutions(m.Rules), seed)
		}
	}
}

const seeds = 300

// valid is false where wider domains could overflow.
func valid(m *csp.Model) bool {
	_, err := kernel.Of(m)
	return err == nil
}

func TestLearningFindsEachSolutionOnce(t *testing.T) {
	eachModel(func(name string, m *csp.Model, solutions [][]int, seed uint64) {
		loop, goal := learning(m, seed)
		loop.Run(math.MaxInt64)
		require.True(t, goal.Exhausted, name)
		slices.SortFunc(goal.Solutions, slices.Compare)
		require.Equal(t, solutions, goal.Solutions, name)
	})
}

// A reason may rely on the solutions found so far having been ruled out.
func TestEveryRemovalHasATrueReasonAndEveryStepASentence(t *testing.T) {
	checked := 0
	eachModel(func(name string, m *csp.Model, solutions [][]int, seed uint64) {
		loop, goal := learning(m, seed)
		l, left := loop.Lanes[0], slices.Clone(solutions)
		for found := 0; loop.Run(1) && l.Steps < 150; found = len(goal.Solutions) {
			for _, solution := range goal.Solutions[found:] {
				left = slices.DeleteFunc(left, func(other []int) bool { return slices.Equal(solution, other) })
			}
			if !l.JustStepped() {
				continue
			}
			_, note := l.Describe()
			require.NotEmpty(t, note.Text, name)
			if why, ok := latestReason(l); ok {
				checked++
				require.False(t, slices.ContainsFunc(left, func(values []int) bool { return allHold(why, values) }), "%s: %s", name, note.Text)
			}
		}
	})
	assert.Greater(t, checked, 10_000)
}

// latestReason returns the reason of the latest narrowing with the opposite of
// what that asserted, unless it is a guess or speaks of a helper Boolean.
func latestReason(l *gi.Lane) (why []csp.Literal, ok bool) {
	at := len(l.Domains.Trail()) - 1
	if at < 0 || l.Domains.Trail()[at].Continues {
		return nil, false
	}
	fact := l.Domains.Asserted(at)
	why, guess := l.Reason(fact, at, nil)
	why = append(why, fact.Not())
	return why, !guess && !slices.ContainsFunc(why, func(literal csp.Literal) bool { return literal.Var >= l.Net.Vars() })
}

func allHold(literals []csp.Literal, values []int) bool {
	return !slices.ContainsFunc(literals, func(l csp.Literal) bool { return !l.Holds(values[l.Var]) })
}
