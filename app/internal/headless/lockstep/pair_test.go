package lockstep

import (
	"context"
	"math"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"fixpoint/solver"
	"fixpoint/solver/problems"
)

func TestMain(m *testing.M) { goleak.VerifyTestMain(m) }

// A tracedPair is a pair with the traces of its runs, and its latest frame.
type tracedPair struct {
	*Pair
	traces [2][]solver.Step
	frame  Frame
}

func startTraced(t *testing.T, presets ...string) *tracedPair {
	t.Helper()
	problem, err := problems.Parse("queens:10")
	require.NoError(t, err)
	p := &tracedPair{}
	var configs [2]solver.Config
	for side, preset := range presets {
		s, err := solver.Preset(preset)
		require.NoError(t, err)
		configs[side] = solver.Config{Strategy: s, Seed: 1, MaxWork: 100_000}
		_, err = solver.Trace(t.Context(), problem, configs[side], func(step solver.Step) error {
			p.traces[side] = append(p.traces[side], step)
			return nil
		})
		require.NoError(t, err)
	}
	p.Pair, err = Start(problem, configs, func(frame Frame) {
		p.frame = frame
		for side, trace := range p.traces {
			if step := min(int(frame.Step()), len(trace)); step > 0 {
				assert.Equal(t, &trace[step-1], frame[side].Step, "every frame is the same step of both traces")
			}
			assert.True(t, !frame[side].Ended || frame[side].Result != nil)
		}
	})
	require.NoError(t, err)
	t.Cleanup(p.Close)
	return p
}

func TestBothRunsStandAtTheSameStepUntilOneEnds(t *testing.T) {
	for _, presets := range [][]string{{"bj", "cbj"}, {"tabu", "learning"}, {"ac3-bt", "hybrid"}} {
		p := startTraced(t, presets...)
		last := int64(max(len(p.traces[0]), len(p.traces[1])))
		for _, step := range []int64{5, 0, math.MaxInt64, last - 1, 2} {
			require.NoError(t, p.Seek(t.Context(), step))
			assert.Equal(t, min(step, last), p.frame.Step())
		}
		require.NoError(t, p.Play(t.Context(), solver.Pace{}))
		assert.True(t, p.frame.Ended())
		require.NoError(t, p.StepBy(t.Context(), -1))
		assert.Equal(t, last-1, p.frame.Step())
	}
}

func TestStepsThatAreCutShortAddUp(t *testing.T) {
	p := startTraced(t, "bj", "cbj")
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for range 4 {
		_ = p.StepBy(cancelled, 1) // it may or may not get there first
	}
	require.NoError(t, p.StepBy(t.Context(), 1))
	assert.EqualValues(t, 5, p.frame.Step())
}

func TestRunToStopsAtTheMilestonesOfEitherRun(t *testing.T) {
	for _, presets := range [][]string{{"bj", "cbj"}, {"bt", "cbj"}} {
		p := startTraced(t, presets...)
		var want, got []int64
		for _, trace := range p.traces {
			for i := 1; i < len(trace); i++ {
				// The cost counts the variables without a value.
				if trace[i].Cost > trace[i-1].Cost+1 || i == len(trace)-1 {
					want = append(want, trace[i].Number)
				}
			}
		}
		slices.Sort(want)
		for len(got) == 0 || !p.frame.Ended() {
			require.NoError(t, p.RunTo(t.Context(), solver.NextBackjump))
			got = append(got, p.frame.Step())
		}
		assert.Equal(t, slices.Compact(want), got, presets)
	}
}

func TestTheFirstDifferenceIsWhereTheTracesPart(t *testing.T) {
	p := startTraced(t, "bj", "cbj")
	require.NoError(t, p.RunToDifference(t.Context()))
	step := int(p.frame.Step())
	for i := range step {
		assert.Equal(t, i < step-1, p.traces[0][i].Cost == p.traces[1][i].Cost, "step %d", i+1)
	}

	p = startTraced(t, "tabu", "tabu")
	require.NoError(t, p.RunToDifference(t.Context()))
	assert.True(t, p.frame.Ended())
}
