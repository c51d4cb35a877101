package sidebyside

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"fixpoint/solver"
)

func TestALargeProblemGetsACounterpartWithoutBeingAsked(t *testing.T) {
	for _, preset := range solver.Presets() {
		assert.NotEqual(t, preset.Name(), counterpart(preset, Setup{Large: true}).Name())
	}
}
