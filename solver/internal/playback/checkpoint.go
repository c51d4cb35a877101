package playback

import (
	"time"

	"fixpoint/solver/internal/search"
)

// checkpoints are clones of a search's loop, from which it can be replayed.
// When there are too many, every other one is dropped and the gap doubles.
type checkpoints struct {
	kept []search.State
	most int
	// furthest is the loop that was left at the frontier, for a replay.
	furthest search.State
	// One is due after that much searching, and then one every gap.
	due, gap time.Duration
}

func newCheckpoints(s *search.Search) checkpoints {
	const firstGap = 250 * time.Millisecond
	// A clone's size follows the number of candidates: tens of MB at 100×100.
	candidates := s.Plan().Net.Vars() * s.Plan().Net.Span
	return checkpoints{most: min(max(8_000_000/candidates, 2), 32), due: firstGap, gap: firstGap}
}

// offer takes a checkpoint if one is due.
func (c *checkpoints) offer(s *search.Search) {
	if s.Elapsed() < c.due || !s.Replayable() || s.Ending() != search.Running || !s.AtFrontier() {
		return
	}
	began := time.Now()
	c.kept = append(c.kept, s.State().Clone())
	if len(c.kept) > c.most {
		thinned := make([]search.State, 0, c.most+1)
		for i := 1; i < len(c.kept); i += 2 {
			thinned = append(thinned, c.kept[i])
		}
		c.kept, c.gap = thinned, 2*c.gap
	}
	c.gap = max(c.gap, 100*time.Since(began)) // cloning takes at most 1% of the time
	c.due = s.Elapsed() + c.gap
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
