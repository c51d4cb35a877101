package solver

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"
)

func start(t *testing.T, p Problem, c Config, pace Pace) *Run {
	t.Helper()
	before := goleak.IgnoreCurrent()
	run, err := Start(p, c, pace)
	require.NoError(t, err)
	t.Cleanup(func() {
		run.Close()
		goleak.VerifyNone(t, before)
	})
	return run
}

func configFor(t *testing.T, preset string) Config {
	t.Helper()
	s, err := Preset(preset)
	require.NoError(t, err)
	return Config{Strategy: s, Seed: 3}
}

// await returns the first snapshot at rest that passes a test.
func await(run *Run, test func(*Snapshot) bool) *Snapshot {
	for {
		if shot := <-run.Snapshots(); (shot.Paused || shot.Ended) && test(shot) {
			return shot
		}
	}
}

func atStep(number int64) func(*Snapshot) bool {
	return func(shot *Snapshot) bool { return shot.Step != nil && shot.Step.Number == number }
}

func TestAWatchedRunIsTheSameRun(t *testing.T) {
	for _, pace := range []Pace{{}, {StepsPerSecond: 50_000}} {
		c := configFor(t, "hybrid")
		want, err := Solve(t.Context(), latinSquare(9), c)
		require.NoError(t, err)
		run := start(t, latinSquare(9), c, pace)
		got := (<-run.Done()).Result
		last := <-run.Snapshots()
		assert.True(t, last.Ended)
		assert.Equal(t, want.Solutions[0], last.Values)
		assert.Equal(t, Given, last.Roles[0])
		assert.Zero(t, got.History[len(got.History)-1].Cost)
		want.Seconds, got.Seconds, got.History = 0, 0, nil
		assert.Equal(t, want, got)
	}
}

func TestSteppingBackAndSeekingRetraceTheRun(t *testing.T) {
	for _, preset := range []string{"auto", "guided-walk", "hybrid", "cbj", "annealing"} {
		p, c := latinSquare(5), configFor(t, preset)
		c.Solutions = 3
		var steps []Step
		_, err := Trace(t.Context(), p, c, func(step Step) error { steps = append(steps, step); return nil })
		require.NoError(t, err)
		run := start(t, p, c, Pace{Paused: true})
		expect := func(i int) {
			assert.Equal(t, steps[i], *await(run, atStep(steps[i].Number)).Step, preset)
		}
		for range 9 {
			run.Step()
		}
		expect(8)
		run.StepBack()
		expect(7)
		run.Resume()
		require.Len(t, (<-run.Done()).Result.Solutions, 3)
		run.StepBack()
		expect(len(steps) - 2)
		run.SeekWork(steps[10].Work + 1)
		expect(11)
		run.Resume()
		assert.Equal(t, 3, await(run, func(shot *Snapshot) bool { return shot.Ended }).Solutions)
	}
}

func TestRunToMilestones(t *testing.T) {
	c := configFor(t, "propagate-split")
	c.Solutions = 2
	run := start(t, latinSquare(5), c, Pace{Paused: true})
	run.RunTo(NextSplit)
	shot := await(run, func(shot *Snapshot) bool { return shot.Work > 0 })
	assert.Equal(t, Split, shot.Step.Kind)
	assert.Len(t, shot.Splits, 1)
	assert.Equal(t, Chosen, shot.Roles[shot.Step.Changed[0]])
	run.RunTo(NextSolution)
	shot = await(run, func(shot *Snapshot) bool { return shot.Solutions > 0 })
	assert.Equal(t, 1, shot.Solutions)
	assert.False(t, shot.Ended)
}

func TestStopAndCloseDeliverTheOutcomeOnce(t *testing.T) {
	c := configFor(t, "auto")
	c.Solutions, c.Threads = All, 2
	for _, end := range []func(*Run){(*Run).Stop, (*Run).Close} {
		run := start(t, latinSquare(12), c, Pace{})
		for shot := range run.Snapshots() {
			if !shot.Replayable {
				break
			}
		}
		run.Pause()
		run.StepBack()
		end(run)
		assert.Equal(t, Stopped, (<-run.Done()).Result.Ending)
		run.Close()
		assert.Empty(t, run.Done())
	}
}

func TestStoppingAReplayReportsTheFurthestPoint(t *testing.T) {
	run := start(t, latinSquare(9), configFor(t, "cbj"), Pace{Paused: true})
	run.SeekWork(100)
	furthest := await(run, func(shot *Snapshot) bool { return shot.Work >= 100 })
	run.SeekWork(10)
	await(run, func(shot *Snapshot) bool { return shot.Work < 100 })
	run.Stop()
	assert.Equal(t, furthest.Stats, (<-run.Done()).Result.Stats)
	assert.Equal(t, furthest.Values, (<-run.Snapshots()).Values)
}

type faulty struct{}

func (faulty) Name() string { return "faulty" }
func (faulty) Kind() Kind   { return Reduce }
func (faulty) Apply(*Lane)  { panic("oops") }

func TestAPanicInARunBecomesItsOutcome(t *testing.T) {
	run := start(t, latinSquare(4), Config{Strategy: Strategy{}.Adding(faulty{})}, Pace{})
	assert.ErrorContains(t, (<-run.Done()).Err, "oops")
}

func TestAVariableWithNoValueShowsAsOpen(t *testing.T) {
	run := start(t, latinSquare(4), configFor(t, "bt"), Pace{Paused: true})
	shot := <-run.Snapshots()
	assert.Equal(t, []int{2, Open}, shot.Values[:2])
	assert.Equal(t, []Role{Given, Undecided}, shot.Roles[:2])
	run.Stop()
	assert.Equal(t, shot.Values, (<-run.Done()).Result.Best)
}

func TestASnapshotListsDomainsOnlyWhenTheyAreSmall(t *testing.T) {
	for side, listed := range map[int]bool{32: true, 40: false} {
		s, err := newSearch(latinSquare(side), Config{})
		require.NoError(t, err)
		shot := snapshotOf(s, true)
		assert.Equal(t, listed, shot.Domains != nil)
		assert.Equal(t, side, shot.Sizes[1])
	}
}
