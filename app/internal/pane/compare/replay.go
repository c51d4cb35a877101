package compare

import (
	"time"

	"fixpoint/solver"
	"fixpoint/solver/experiment"
	"fixpoint/storage"
)

// A Replay is all that is needed to repeat a run, on one thread.
type Replay struct {
	Name    string
	Problem solver.Problem
	// Model is nil unless the problem is the user's own.
	Model    *storage.Model
	Strategy solver.Strategy
	Seed     uint64
	Timeout  time.Duration
	// Limit, unless nil, takes the time limit's place: a watched run is slower, and
	// should end at the same step.
	Limit *Limit
}

// A Limit ends a run by its counts. Either may be 0, for none.
type Limit struct{ Moves, Work int64 }

// limitOf returns nil for a row of release 1.0, which does not say how it ended.
func limitOf(row experiment.Row) *Limit {
	switch row.Ending {
	case "":
		return nil
	case solver.TimeLimit:
		return &Limit{Work: max(row.Work, 1)}
	}
	return &Limit{row.MaxMoves, row.MaxWork}
}
