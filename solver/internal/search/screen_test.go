package search

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/modeltest"
	"fixpoint/solver/internal/strategy"
)

// screened returns a walk over a grid, whose screen takes many quanta.
func screened(t *testing.T, m *csp.Model, c Config) *Search {
	t.Helper()
	walk, err := strategy.Preset("min-conflicts")
	require.NoError(t, err)
	plan, err := strategy.NewPlan(walk, 1, func() (*csp.Model, *kernel.Network, error) {
		net, err := kernel.Of(m)
		return m, net, err
	})
	require.NoError(t, err)
	c.Solves = func([]int) bool { return true }
	s := New(plan, c, time.Now())
	s.quantum = 100
	require.Zero(t, s.screen.Lane.Work, "setting up does none of the screen's work")
	return s
}

func finish(t *testing.T, s *Search) {
	t.Helper()
	for s.Ending() == Running {
		require.NoError(t, s.RunSlice())
	}
}

func halfGiven() *csp.Model { return modeltest.Grid(4, 4, 4, 0.5) }

func TestTheScreenHeedsTheLimits(t *testing.T) {
	for ending, c := range map[Ending]Config{WorkLimit: {MaxWork: 300}, TimeLimit: {Timeout: time.Nanosecond}} {
		s := screened(t, halfGiven(), c)
		screen := s.screen
		finish(t, s)
		assert.Equal(t, ending, s.Ending())
		assert.True(t, screen.Lane.Busy(), "it was cut short")
		assert.Less(t, screen.Lane.Work, int64(600))
	}
}

func TestTheScreenYieldsAfterASliceAndCanBeStopped(t *testing.T) {
	s := screened(t, halfGiven(), Config{Record: true})
	screen := s.screen
	require.False(t, s.runScreen(time.Now().Add(-Slice)))
	work := screen.Lane.Work
	s.Stop()
	assert.True(t, s.Advance(AtStep(1)))
	assert.Equal(t, work, screen.Lane.Work)
	assert.Zero(t, s.Stats().Work)
}

func TestAScreenThatPassesLeavesTheCountsAlone(t *testing.T) {
	for _, limit := range []int64{300, 100_000} {
		with, without := screened(t, halfGiven(), Config{MaxWork: limit}), screened(t, halfGiven(), Config{MaxWork: limit})
		without.screen = nil
		finish(t, with)
		finish(t, without)
		assert.Equal(t, without.Loop().Totals(), with.Loop().Totals())
	}
}

func TestAScreenThatRefutesTakesTheStrategysPlace(t *testing.T) {
	m := modeltest.Grid(4, 4, 4, 0)
	m.Givens = []csp.Assignment{{Var: 0, Value: 1}, {Var: 16, Value: 1}}
	s := screened(t, m, Config{Record: true, Threads: 2})
	finish(t, s)
	assert.Equal(t, Proved, s.Ending())
	assert.Zero(t, s.Stats().Moves)
	assert.Equal(t, s.Stats().Work, s.History()[len(s.History())-1].Work)
}
