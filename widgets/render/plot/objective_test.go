package plot

import (
	"io"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// closingIn plots an objective and a bound whose values hold for equal times.
func closingIn(objectives, bounds []float64) Figure {
	panel := Panel{Y: Axis{Label: "Objective", Kind: Objective, Log: true, Best: objectives[len(objectives)-1]}}
	for _, values := range [][]float64{objectives, bounds} {
		s := Series{Shape: Steps, Y: values}
		for i := range values {
			s.X = append(s.X, float64(i))
		}
		panel.Series = append(panel.Series, s)
	}
	return Figure{Panels: []Panel{panel}}
}

func TestFarValuesLeaveTheEndgameMostOfTheAxis(t *testing.T) {
	for _, sign := range []float64{1, -1} {
		for _, offset := range []float64{0, -57, 1e12} {
			moved := func(values ...float64) []float64 {
				for i, v := range values {
					values[i] = sign * (v + offset)
				}
				return values
			}
			figure := closingIn(moved(9e6, 64, 60, 57, 56, 55), moved(-2e9, 47, 47, 50, 52, 55))
			y := newLayout(figure, Size{500, 300}).panels[0].y
			ends := moved(47, 64)
			assert.Greater(t, math.Abs(y.fraction(ends[0])-y.fraction(ends[1])), 0.55)

			var places []float64
			for _, v := range slices.Sorted(slices.Values(moved(-2e9, -1e3, 47, 55, 56, 64, 1e3, 9e6))) {
				places = append(places, y.fraction(v))
			}
			assert.IsIncreasing(t, places)
			assert.InDelta(t, 1, places[len(places)-1]-places[0], 1e-9, "nothing is cut off")
			labels := map[string]bool{}
			for _, tick := range y.ticks {
				labels[tick.label] = true
			}
			assert.Len(t, labels, len(y.ticks), "no two ticks read alike")
			assert.Contains(t, y.label(figure.Panels[0].Y, 300), "log")
		}
	}
}

func TestASteadyFallIsLinearAndLeavesOutZero(t *testing.T) {
	var objectives []float64
	for v := 1300.0; v >= 1000; v-- {
		objectives = append(objectives, v)
	}
	figure := closingIn(objectives, []float64{990})
	y := newLayout(figure, Size{500, 300}).panels[0].y
	assert.InDelta(t, y.fraction(1300)-y.fraction(1200), y.fraction(1100)-y.fraction(1000), 1e-9)
	assert.Greater(t, y.fraction(1300)-y.fraction(990), 0.85)
	assert.Equal(t, "Objective", y.label(figure.Panels[0].Y, 300))
}

func TestAnyObjectivesCanBeDrawn(t *testing.T) {
	for _, objectives := range [][]float64{{0}, {math.NaN()}, {1 << 60, 1<<60 - 256}, {-1 << 60}, {math.Inf(1), 1e99, -1e99}} {
		for _, extension := range []string{".svg", ".csv", ".pdf"} {
			require.NoError(t, closingIn(objectives, nil).Export(io.Discard, extension))
		}
	}
}
