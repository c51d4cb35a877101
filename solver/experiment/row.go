package experiment

import (
	"fmt"

	"fixpoint/solver"
)

// A Key identifies a run.
type Key struct {
	Instance string
	Variant
	Seed uint64
}

// A Row is the outcome of one run.
type Row struct {
	Key
	Status                 solver.Status
	Moves, Nodes, Restarts int64
	Seconds                float64
	Curve                  Curve // not part of the CSV; may be nil
	// Release 1.0 recorded none of these, so its rows have no Ending.
	Evaluations, Work, BestCost int64
	Ending                      solver.Ending
	// Goal is empty unless the instance has an objective. The next three are as in a solver.Result.
	Goal             Goal
	Objective, Bound *int
	Optimal          bool
	// Improvements has a point for each improving solution, whose Cost is the
	// objective. Like Curve, it is not part of the CSV.
	Improvements Curve

	// losses are those of all the runs on the instance, in order. Analyse fills them in.
	losses []int64
}

// runByRelease1 reports whether release 1.0 made the run. Such a row lacks some
// measures, and its seed took another course than it does today.
//
// Version cannot tell: it is whatever the caller's Plan said. A program that was
// written for 1.0 and passes resources.Version still says "1.0.0", so its new rows
// have the same keys as its stored ones. Merge and Analyse keep the two apart.
func (r Row) runByRelease1() bool { return r.Ending == "" }

// Answered reports whether the run found a solution or proved that there is none.
// With an objective, only a solution that is proved optimal is an answer.
func (r Row) Answered() bool {
	return r.Status != solver.Unknown && (r.Objective == nil || r.Optimal)
}

// CutOff reports whether a limit ended the run before it had an answer, which
// it might yet have found. Any other run without one gave up.
func (r Row) CutOff() bool {
	if r.runByRelease1() {
		return !r.Answered() && r.Timeout > 0 && r.Seconds >= microseconds(r.Timeout.Seconds())
	}
	return !r.Answered() && r.Ending != solver.AtRest && r.Ending != solver.AssumedBounds
}

// Merge returns the rows of all parts in order, a repeated run once. Two
// answers to one run that differ in anything but time cannot both be real, and
// are an error. Otherwise the first row stands: preferring an answer to a run
// that timed out would flatter the strategy.
func Merge(parts ...[]Row) ([]Row, error) {
	var merged []Row
	type run struct {
		Key
		runByRelease1 bool
	}
	places := map[run]int{}
	for _, part := range parts {
		for _, row := range part {
			key := run{row.Key, row.runByRelease1()}
			place, seen := places[key]
			if !seen {
				places[key] = len(merged)
				merged = append(merged, row)
			} else if first := merged[place]; first.Answered() && row.Answered() && first.outcome() != row.outcome() {
				return nil, fmt.Errorf("%s on %s with seed %d is recorded both as %s and as %s",
					row.Strategy, row.Instance, row.Seed, first.outcome(), row.outcome())
			}
		}
	}
	return merged, nil
}

func (r Row) outcome() string {
	if r.Objective != nil {
		return fmt.Sprintf("optimal at %d in %d moves and %d nodes", *r.Objective, r.Moves, r.Nodes)
	}
	return fmt.Sprintf("%s in %d moves and %d nodes", r.Status, r.Moves, r.Nodes)
}
