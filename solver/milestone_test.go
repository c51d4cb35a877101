package solver_test

import (
	"math"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/internal/modeltest"
	"fixpoint/solver/problems"
)

// tracedAndPaused returns a run's steps, and the same run at its start.
func tracedAndPaused(t *testing.T, spec, strategy string) (steps []solver.Step, run *solver.Run) {
	t.Helper()
	p, err := problems.Parse(spec)
	require.NoError(t, err)
	c := solver.Config{Strategy: composed(t, strategy), Seed: 2, MaxNodes: 300, MaxMoves: 200}
	_, err = solver.Trace(t.Context(), p, c, func(step solver.Step) error { steps = append(steps, step); return nil })
	require.NoError(t, err)
	run, err = solver.Start(p, c, solver.Pace{Paused: true})
	require.NoError(t, err)
	t.Cleanup(run.Close)
	return steps, run
}

// stopsOf runs from milestone to milestone, and lists their steps before the last.
func stopsOf(run *solver.Run, m solver.Milestone, last int) (stops []int64) {
	for from := int64(0); ; stops = append(stops, from) {
		run.RunTo(m)
		shot := <-run.Snapshots()
		for !shot.Ended && (!shot.Paused || shot.Steps <= from) {
			shot = <-run.Snapshots()
		}
		if from = shot.Steps; from >= int64(last) {
			return stops
		}
	}
}

func TestRunToStopsAtEveryStepThatTheTraceCallsAMilestone(t *testing.T) {
	says := func(pattern string) func([]solver.Step, int) bool {
		sentence := regexp.MustCompile(pattern)
		return func(steps []solver.Step, i int) bool { return sentence.MatchString(steps[i].Text) }
	}
	// A backjumper's cost counts the variables without a value.
	skips := func(steps []solver.Step, i int) bool { return i > 0 && steps[i].Cost > steps[i-1].Cost+1 }
	record := func(steps []solver.Step, i int) bool {
		best := int64(math.MaxInt64)
		for _, step := range steps[:i] {
			best = min(best, step.Cost)
		}
		return steps[i].Cost < best
	}
	for _, c := range modeltest.Few([]struct {
		spec, strategy string
		milestone      solver.Milestone
		is             func([]solver.Step, int) bool
	}{
		{"queens:14", "bj", solver.NextBackjump, skips},
		{"queens:14", "cbj", solver.NextBackjump, skips},
		{"langford:2x9", "learning", solver.NextBackjump, says(`jump back \d+ levels`)},
		{"magic:5", "tabu", solver.NextLocalMinimum, says(`is a local minimum`)},
		{"magic:5", "tabu", solver.NextImprovement, record},
		{"magic:5", "min-conflicts", solver.NextImprovement, record},
		{"queens:14", "cbj", solver.NextImprovement, record},
	}) {
		steps, run := tracedAndPaused(t, c.spec, c.strategy)
		var want []int64
		for i := 1; i < len(steps)-1; i++ {
			if c.is(steps, i) {
				want = append(want, steps[i].Number)
			}
		}
		name := strings.Join([]string{c.spec, c.strategy}, " ")
		require.NotEmpty(t, want, name)
		got := stopsOf(run, c.milestone, len(steps))
		if len(got) > 0 && got[0] == 1 { // the first step has none before it to be judged by
			got = got[1:]
		}
		assert.Equal(t, want, got, name)
	}
}

func TestChronologicalBacktrackingNeverJumps(t *testing.T) {
	steps, run := tracedAndPaused(t, "queens:10", "bt")
	assert.Empty(t, stopsOf(run, solver.NextBackjump, len(steps)))
}

func TestSeekStepGoesToThatStepOfTheTrace(t *testing.T) {
	steps, run := tracedAndPaused(t, "queens:14", "hybrid")
	last := int64(len(steps))
	for _, number := range []int64{9, 2, last + 100, 1, last - 1} {
		run.SeekStep(number)
		shot := <-run.Snapshots()
		for !shot.Paused || shot.Steps != min(number, last) {
			shot = <-run.Snapshots()
		}
		assert.Equal(t, &steps[shot.Steps-1], shot.Step)
	}
}
