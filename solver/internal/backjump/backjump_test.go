package backjump

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/modeltest"
)

var rules = map[string]func() Rule{"bt": Chronological, "bj": Gaschnig, "cbj": ConflictDirected}

func everyMix() (mixes []Settings) {
	for lookahead := range ArcConsistency + 1 {
		for variables := range SmallestThenDegree + 1 {
			for values := range LeastConstraining + 1 {
				mixes = append(mixes, Settings{lookahead, variables, values})
			}
		}
	}
	return mixes
}

// eachStep runs a search to its first solution or its end, and calls a function after every step.
func eachStep(m *csp.Model, f gi.Function, each func(l *gi.Lane)) (*gi.Lane, *modeltest.Goal) {
	loop, goal := modeltest.Loop(m, f)
	l := loop.Lanes[0]
	for goal.Solutions == nil && !goal.Exhausted {
		if loop.Run(1); l.JustStepped() {
			each(l)
		}
	}
	return l, goal
}

func TestEverySolutionIsFoundOnceAndInOrder(t *testing.T) {
	for name, rule := range rules {
		for seed := range uint64(400) {
			m := modeltest.Random(seed, seed%2 == 0)
			loop, goal := modeltest.Loop(m, New(rule(), Settings{Lookahead: Lookahead(seed / 3 % 3)}))
			loop.Run(math.MaxInt64)
			require.True(t, goal.Exhausted)
			require.Equal(t, modeltest.Solutions(m), goal.Solutions, "%s, seed %d", name, seed)
		}
	}
}

func TestEveryMixFindsEverySolutionOnce(t *testing.T) {
	for seed := range uint64(36) {
		m := []*csp.Model{modeltest.Binary(seed, 7, 3), modeltest.Random(seed/3, true), modeltest.Widened(modeltest.Binary(seed, 6, 3))}[seed%3]
		want := modeltest.Solutions(m)
		for name, rule := range rules {
			for _, mix := range everyMix() {
				loop, goal := modeltest.Loop(m, New(rule(), mix))
				loop.Run(math.MaxInt64)
				require.True(t, goal.Exhausted)
				require.Equal(t, want, slices.SortedFunc(slices.Values(goal.Solutions), slices.Compare), "%s %+v, seed %d", name, mix, seed)
			}
		}
	}
}

func TestNodesAndConflictSetsAreThoseOfTheRecursiveForm(t *testing.T) {
	nodes := map[string]*[ArcConsistency + 1]int64{"bt": {}, "bj": {}, "cbj": {}}
	mixes := slices.DeleteFunc(everyMix(), func(s Settings) bool { return s.Values == AtRandom })
	for seed := range uint64(2 * len(mixes)) {
		m, mix := modeltest.Binary(seed, 14, 3), mixes[int(seed)%len(mixes)]
		for name, rule := range rules {
			want, about := runTwin(m, name, mix), fmt.Sprintf("%s %+v, seed %d", name, mix, seed)
			var deadEnds [][]int
			l, goal := eachStep(m, New(rule(), mix), func(l *gi.Lane) {
				if f, _ := l.Stepper().(*search); f.latest.kind == ranOut {
					deadEnds = append(deadEnds, ViewOf(l).Levels[f.level].Culprits)
				}
			})
			require.Equal(t, want.calls, l.Nodes, about)
			require.Equal(t, want.solution, slices.Concat(goal.Solutions...), about)
			require.Len(t, deadEnds, len(want.deadEnds), about)
			if name == "cbj" {
				require.Equal(t, want.deadEnds, deadEnds, about)
			}
			nodes[name][mix.Lookahead] += l.Nodes
		}
	}
	assert.IsDecreasing(t, []int64{nodes["bt"][NoLookahead], nodes["bj"][NoLookahead], nodes["cbj"][NoLookahead]})
	assert.Less(t, nodes["cbj"][ForwardChecking], nodes["bt"][ForwardChecking], "no jump was made under look-ahead")
}

func TestADomainTooWideToReviseIsStillTested(t *testing.T) {
	m := &csp.Model{Rules: &csp.Rules{
		Variables:   []csp.Interval{{Max: 2}, {Max: 5000}},
		Constraints: []csp.Constraint{csp.Linear{Vars: []int{0, 1}, Target: 5001}},
	}}
	for _, mix := range everyMix() {
		loop, goal := modeltest.Loop(m, New(ConflictDirected(), mix))
		loop.Run(math.MaxInt64)
		require.ElementsMatch(t, [][]int{{1, 5000}, {2, 4999}}, goal.Solutions, "%+v", mix)
	}
}
