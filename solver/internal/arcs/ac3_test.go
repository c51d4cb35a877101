package arcs

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/inspect"
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/modeltest"
)

// step takes one step, and reports whether there was one.
func step(loop *gi.Loop) bool {
	for l, steps := loop.Lanes[0], loop.Lanes[0].Steps; l.Steps == steps; {
		if !loop.Run(1) {
			return l.Steps > steps
		}
	}
	return true
}

// A textbook is AC-3 on plain lists.
type textbook struct {
	m       *csp.Model
	domains [][]int
	queue   [][2]int
}

func (b *textbook) pushInto(v, except int) (pushed int) {
	for _, w := range modeltest.Neighbours(b.m, v) {
		if arc := [2]int{w, v}; w != except && !slices.Contains(b.queue, arc) {
			b.queue = append(b.queue, arc)
			pushed++
		}
	}
	return pushed
}

func (b *textbook) revise() (arc [2]int, lost, requeued int) {
	arc, b.queue = b.queue[0], b.queue[1:]
	kept := modeltest.Supported(b.m, b.domains, arc[0], arc[1])
	lost, b.domains[arc[0]] = len(b.domains[arc[0]])-len(kept), kept
	if lost > 0 && len(kept) > 0 {
		requeued = b.pushInto(arc[0], arc[1])
	}
	return arc, lost, requeued
}

func named(arc [2]int) inspect.NamedArc {
	return inspect.NamedArc{From: fmt.Sprint("x", arc[0]), To: fmt.Sprint("x", arc[1])}
}

func (b *textbook) requireShownBy(t *testing.T, view *inspect.ArcGraph) {
	t.Helper()
	require.Equal(t, len(b.queue), view.Waiting)
	for i, arc := range view.Queue {
		require.Equal(t, named(b.queue[i]), arc)
	}
	for _, n := range view.Nodes {
		require.True(t, slices.Equal(b.domains[n.Var], n.Values), "%v shown as %v", b.domains[n.Var], n.Values)
	}
	for _, a := range view.Arcs {
		from, to := view.Nodes[a.From].Var, view.Nodes[a.To].Var
		require.Equal(t, slices.Contains(b.queue, [2]int{from, to}), a.State == inspect.Waiting)
		if a.State == inspect.Consistent {
			require.Len(t, modeltest.Supported(b.m, b.domains, from, to), len(b.domains[from]))
		}
	}
}

func TestEachStepItsViewAndItsSentenceAreThoseOfTheTextbook(t *testing.T) {
	outcomes := map[string]int{}
	for seed := range uint64(120) {
		m := modeltest.Binary(seed, 6, 3)
		if seed%12 == 0 {
			m = modeltest.Binary(seed, maxViewed+3, 3)
		}
		m.Givens = []csp.Assignment{{Var: 1, Value: 0}, {Var: 4, Value: 1}}
		b := textbook{m: m, domains: modeltest.Domains(m)}
		for v := range m.Variables {
			b.pushInto(v, -1)
		}
		loop, _ := modeltest.Loop(m, AC3())
		l := loop.Lanes[0]
		require.True(t, step(loop))
		b.requireShownBy(t, ViewOf(l, true))
		for wipedOut := false; len(b.queue) > 0 && !wipedOut; {
			require.True(t, step(loop), "seed %d", seed)
			arc, lost, requeued := b.revise()
			view, want := ViewOf(l, true), named(arc)
			b.requireShownBy(t, view)
			require.Equal(t, &want, view.InHand)
			require.Len(t, view.Requeued, requeued)
			inHand := view.Arcs[slices.IndexFunc(view.Arcs, func(a inspect.Arc) bool { return a.State == inspect.InHand })]
			shown := [2]int{view.Nodes[inHand.From].Var, view.Nodes[inHand.To].Var}
			require.Equal(t, arc, shown)
			require.Len(t, view.Nodes[inHand.From].Lost, lost)

			outcome := "nothing is removed"
			if wipedOut = len(b.domains[arc[0]]) == 0; wipedOut {
				outcome = "wiped out"
			} else if lost > 0 {
				outcome = "loses"
			}
			_, note := l.Describe()
			require.Regexp(t, fmt.Sprintf("^Arc %s → %s: .*%s", want.From, want.To, outcome), note.Text)
			outcomes[outcome]++
		}
		require.False(t, step(loop), "seed %d", seed)
	}
	assert.Len(t, outcomes, 3)
}

func TestManyNeighboursAreShownInBatchesThatHoldTheArcInHand(t *testing.T) {
	const vars = 50
	all := csp.AllDifferent{}
	for v := range vars {
		all.Vars = append(all.Vars, v)
	}
	loop, _ := modeltest.Loop(&csp.Model{Rules: &csp.Rules{Variables: csp.Uniform(vars, 1, vars), Constraints: []csp.Constraint{all}}}, AC3())
	step(loop)
	batches := map[int]int{}
	for range vars - 1 {
		step(loop)
		view := ViewOf(loop.Lanes[0], true)
		require.Equal(t, []int{0, vars - 1, vars * (vars - 1)}, []int{view.Nodes[view.Centre].Var, view.Neighbours, view.Total})
		require.True(t, slices.ContainsFunc(view.Nodes, func(n inspect.ArcNode) bool { return n.Name == view.InHand.From }))
		batches[view.Nodes[1].Var]++
	}
	assert.Equal(t, map[int]int{1: 20, 21: 20, 41: 9}, batches)
}

func TestAnArcTooLargeToReviseIsNotCalledConsistent(t *testing.T) {
	less := csp.Linear{Vars: []int{0, 1}, Weights: []int64{1, -1}, Relation: csp.AtMost, Target: -1}
	loop, _ := modeltest.Loop(&csp.Model{Rules: &csp.Rules{Variables: csp.Uniform(2, 0, 1e6), Constraints: []csp.Constraint{less}}}, AC3())
	for step(loop) {
		_, note := loop.Lanes[0].Describe()
		assert.Regexp(t, "begins|passed over", note.Text)
	}
	assert.Equal(t, []inspect.Arc{{From: 1, To: 0}, {From: 0, To: 1}}, ViewOf(loop.Lanes[0], false).Arcs)
}
