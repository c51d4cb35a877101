package runwords

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/flatzinc"
)

func TestAStepIsASentenceThatKeepsTheCaseOfNames(t *testing.T) {
	model, err := flatzinc.Read(t.Context(), strings.NewReader(`
		var 1..3: fells :: output_var; var 1..3: dunes :: output_var; var 1..3: heath :: output_var;
		constraint int_ne(fells, dunes); constraint int_ne(dunes, heath); constraint int_lt(heath, fells);
		solve minimize fells;`))
	require.NoError(t, err)
	named := 0
	for _, preset := range []string{"auto", "learning", "cbj", "tabu", "hybrid", "lns"} {
		strategy, err := solver.Preset(preset)
		require.NoError(t, err)
		_, err = solver.Trace(t.Context(), model, solver.Config{Strategy: strategy, Seed: 1, MaxWork: 5000}, func(step solver.Step) error {
			_, sentence := Step(&solver.Snapshot{Step: &step})
			assert.Regexp(t, `^([A-Z]|fells|dunes|heath).*\.$`, sentence, preset)
			assert.NotRegexp(t, `Fells|Dunes|Heath`, sentence, preset)
			if sentence[0] >= 'a' {
				named++
			}
			return nil
		})
		require.NoError(t, err)
	}
	assert.Positive(t, named, "some sentences begin with a name")
}
