package diagram

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/inspect"
	"fixpoint/solver"
	"fixpoint/solver/flatzinc"
)

func TestADeadEndIsPutDownToTheBoundExactlyWhenItsStepSaysSo(t *testing.T) {
	model, err := flatzinc.Read(t.Context(), strings.NewReader(`
		var 1..5: a :: output_var; var 1..5: b :: output_var; var 1..5: c :: output_var; var 1..5: d :: output_var;
		var 0..99: cost :: output_var;
		constraint int_ne(a, b); constraint int_ne(a, c); constraint int_ne(a, d);
		constraint int_ne(b, c); constraint int_ne(b, d); constraint int_ne(c, d);
		constraint int_lin_eq([1, 2, 3, 4, -1], [a, b, c, d, cost], 0);
		solve minimize cost;`))
	require.NoError(t, err)
	learning, err := solver.Preset("learning")
	require.NoError(t, err)
	run, err := solver.Start(model, solver.Config{Strategy: learning, Seed: 1}, solver.Pace{Paused: true})
	require.NoError(t, err)
	defer run.Close()

	seen := map[bool]int{}
	for s := <-run.Snapshots(); !s.Ended; {
		before := s.Steps
		for run.Step(); !s.Ended && (!s.Paused || s.Steps == before); {
			s = <-run.Snapshots()
		}
		graph := inspect.Of(s).Implications
		if graph == nil || graph.Step > 0 || s.Step == nil {
			continue
		}
		summary, bounded := NewImplications(graph, Point{X: 600, Y: 400}, true).Summary(), strings.Contains(s.Step.Text, "cannot beat")
		assert.Equal(t, bounded, strings.Contains(summary, "comes of the objective’s bound"), "%s %s", s.Step.Text, summary)
		assert.Equal(t, s.Objective != nil, strings.Contains(summary, "cost ≤") && strings.Contains(summary, "better solution"), summary)
		seen[bounded]++
	}
	assert.Len(t, seen, 2, "dead ends of both kinds")
}
