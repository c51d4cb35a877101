package search

import (
	"time"

	"golang.org/x/sync/errgroup"

	"fixpoint/solver/internal/gi"
)

// Other threads join after this much work, since most small puzzles are solved
// sooner than a thread is started.
const soloWork = 3 * Quantum

func (s *Search) awaitsWorkers() bool { return s.config.Threads > 1 && s.workers == nil }

// RunSlice runs all threads flat out for a slice.
func (s *Search) RunSlice() error {
	if s.config.Threads == 1 || !s.AtFrontier() {
		s.Advance(never)
		return nil
	}
	if s.awaitsWorkers() {
		if s.Advance(func(at gi.Counters) int64 { return soloWork - at.Work }) && s.ending == Running {
			s.startWorkers()
		}
		return nil
	}
	began, before := time.Now(), s.elapsed
	var group errgroup.Group
	for _, worker := range s.workers {
		group.Go(func() (err error) {
			defer Catch(&err)
			for busy := true; busy && time.Since(began) < Slice; {
				busy = worker.Run(s.quantum)
			}
			return nil
		})
	}
	s.Advance(never)
	err := group.Wait()
	s.elapsed = before + time.Since(began)
	if s.recorder != nil {
		s.recorder.noteWorkers(s.workers)
	}
	s.CheckEnd()
	return err
}

// startWorkers sets up the other threads that the strategy has work for. On
// a large problem that takes time, which counts.
func (s *Search) startWorkers() {
	began, before := time.Now(), s.elapsed
	for thread := 1; thread < s.config.Threads && !s.timedOut(); thread++ {
		if loop := s.plan.Loop(workerGoal{s.solutions}, thread, s.config.Threads); loop != nil {
			s.workers = append(s.workers, loop)
		}
		s.elapsed = before + time.Since(began)
	}
	if s.workers == nil {
		s.config.Threads = 1
	}
}
