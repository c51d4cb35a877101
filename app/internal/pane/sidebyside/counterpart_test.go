package sidebyside

import (
	"testing"

	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/pane/search"
	"fixpoint/solver/problems"

	"github.com/stretchr/testify/assert"

	"fixpoint/solver"
)

func TestALargeProblemGetsACounterpartWithoutBeingAsked(t *testing.T) {
	for _, preset := range solver.Presets() {
		assert.NotEqual(t, preset.Name(), counterpart(preset, Setup{Large: true}).Name())
	}
}

func TestACounterpartSearchesDifferently(t *testing.T) {
	setup := Setup{Plan: search.Plan{Problem: problems.Queens{N: 8}}}
	steps := func(s solver.Strategy) (texts []string) {
		_, err := solver.Trace(t.Context(), setup.Plan.Problem, solver.Config{Strategy: s, Seed: 1}, func(step solver.Step) error {
			texts = append(texts, step.Text)
			return nil
		})
		require.NoError(t, err)
		return texts
	}
	for _, name := range []string{"propagate-split", "learning", "bt", "bj"} {
		preset, err := solver.Preset(name)
		require.NoError(t, err)
		assert.NotEqual(t, steps(preset), steps(counterpart(preset, setup)), name)
	}
}
