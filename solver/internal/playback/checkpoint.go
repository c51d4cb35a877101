package playback

import (
	"time"

	"fixpoint/solver/internal/search"
)

const (
	maxCheckpoints     = 32
	maxCheckpointBytes = 128 << 20
	firstGap           = 250 * time.Millisecond
)

// checkpoints are clones of a search's loop, from which it can be replayed.
// When they are too many or too large, every other one is dropped and the gap
// doubles.
type checkpoints struct {
	kept []checkpoint
	// room is the most bytes that they may take in all.
	room int
	// furthest is the loop that was left at the frontier, for a replay.
	furthest search.State
	// One is due after that much searching, and then one every gap.
	due, gap time.Duration
}

type checkpoint struct {
	search.State
	bytes int
}

func newCheckpoints() checkpoints {
	return checkpoints{room: maxCheckpointBytes, due: firstGap, gap: firstGap}
}

// offer takes a checkpoint if one is due, unless it alone would be too large.
func (c *checkpoints) offer(s *search.Search) {
	if s.Elapsed() < c.due || !s.Replayable() || s.Ending() != search.Running || !s.AtFrontier() || s.Loop().Totals().Work == 0 {
		return
	}
	began := time.Now()
	if bytes := cloneSize(s.Loop()); bytes <= c.room {
		for len(c.kept) == maxCheckpoints || c.bytes()+bytes > c.room {
			c.thin()
		}
		c.kept = append(c.kept, checkpoint{s.State().Clone(), bytes})
	}
	c.gap = max(c.gap, 100*time.Since(began)) // cloning takes at most 1% of the time
	c.due = s.Elapsed() + c.gap
}

func (c *checkpoints) bytes() (total int) {
	for _, point := range c.kept {
		total += point.bytes
	}
	return total
}

func (c *checkpoints) thin() {
	var thinned []checkpoint
	for i := 1; i < len(c.kept); i += 2 {
		thinned = append(thinned, c.kept[i])
	}
	c.kept, c.gap = thinned, 2*c.gap
}

// approach puts the search at the latest known state from which a stop is
// still ahead: where it is, at a checkpoint, or back at the start.
func (c *checkpoints) approach(s *search.Search, until search.StopCondition) {
	here := s.Loop().Totals()
	passed := until(here) < 0
	if passed && s.AtFrontier() {
		c.furthest = s.State()
	}
	for i := len(c.kept) - 1; i >= 0; i-- {
		if at := c.kept[i].Loop.Totals(); until(at) > 0 && (passed || at.Work > here.Work) {
			s.Restore(c.kept[i].Clone())
			return
		}
	}
	if passed {
		s.Rewind()
	}
}

// abandonReplay puts the search back at its frontier.
func (c *checkpoints) abandonReplay(s *search.Search) {
	if !s.AtFrontier() {
		s.Restore(c.furthest)
	}
}
