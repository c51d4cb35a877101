package playback

import (
	"runtime"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/modeltest"
	"fixpoint/solver/internal/search"
	"fixpoint/solver/internal/strategy"
)

// enumeration lists the solutions of an empty 6×6, which takes many steps.
func enumeration(t *testing.T) *search.Search {
	t.Helper()
	s, err := strategy.Preset("propagate-split")
	require.NoError(t, err)
	plan, err := strategy.NewPlan(s, 3, func() (*csp.Model, *kernel.Network, error) {
		m := modeltest.Grid(0, 2, 3, 0)
		net, err := kernel.Of(m)
		return m, net, err
	})
	require.NoError(t, err)
	return search.New(plan, search.Config{Solves: func([]int) bool { return true }, Solutions: -1, Record: true}, time.Now())
}

type outline struct {
	counters gi.Counters
	note     gi.Note
	values   []int
	found    int
}

func runTo(s *search.Search, step int64) outline {
	for done := false; !done; {
		done = s.Advance(search.AtStep(step))
	}
	lane := s.Loop().Latest()
	_, note := lane.Describe()
	return outline{s.Loop().Totals(), note, lane.Values(), s.Found()}
}

func TestCheckpointsKeepWithinTheirBytesAndReplayExactly(t *testing.T) {
	s := enumeration(t)
	runTo(s, 99)
	points := checkpoints{room: 8 * cloneSize(s.Loop())}
	first := map[int64]outline{}
	for step := int64(100); step <= 3000; step += 100 {
		first[step] = runTo(s, step)
		points.due = 0
		points.offer(s)
		require.NotEmpty(t, points.kept)
		require.LessOrEqual(t, points.bytes(), points.room)
	}
	for _, step := range []int64{2900, 100, 3000, 1700} {
		points.approach(s, search.AtStep(step))
		assert.Equal(t, first[step], runTo(s, step))
	}
}

func TestSmallCheckpointsAreFewAndOversizedOnesAreNotTaken(t *testing.T) {
	s := enumeration(t)
	roomy, cramped := newCheckpoints(), checkpoints{room: 100}
	for step := range int64(3 * maxCheckpoints) {
		runTo(s, 1+step)
		roomy.due, cramped.due = 0, 0
		roomy.offer(s)
		cramped.offer(s)
	}
	assert.Len(t, roomy.kept, maxCheckpoints)
	assert.Empty(t, cramped.kept)
}

func TestCloneSizeIsNearWhatACloneHolds(t *testing.T) {
	s := enumeration(t)
	runTo(s, 1000)
	heap := func() int {
		var stats runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&stats)
		return int(stats.HeapAlloc)
	}
	clones, before := make([]*gi.Loop, 200), heap()
	for i := range clones {
		clones[i] = s.Loop().Clone()
	}
	assert.InEpsilon(t, (heap()-before)/len(clones), cloneSize(s.Loop()), 0.25)
	runtime.KeepAlive(clones)
}
