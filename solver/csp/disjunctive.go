package csp

import (
	"fmt"
	"slices"
)

// Disjunctive holds when no two of its tasks overlap in time. Starts and
// durations are variables, and no duration may be negative.
type Disjunctive struct {
	Name              string
	Starts, Durations []int
	// Strict also keeps a task of duration 0 from lying inside another.
	Strict bool
}

func (c Disjunctive) String() string { return c.Name }

// Scope implements Constraint.
func (c Disjunctive) Scope() []int { return slices.Concat(c.Starts, c.Durations) }

// Cost sums, over the tasks in order of their starts, how far each or the one
// that it overlaps most must move.
func (c Disjunctive) Cost(values []int) int64 {
	cost := 0
	tasks := make([]loadChange, 0, stackItems) // a start and a duration
	for i, v := range c.Starts {
		duration := values[c.Durations[i]]
		if cost = cappedSum(cost, max(0, -duration)); duration > 0 || duration == 0 && c.Strict {
			tasks = append(tasks, loadChange{values[v], duration})
		}
	}
	slices.SortFunc(tasks, byTime)
	busy := only(-MaxValue)
	for _, task := range tasks {
		end := task.time + task.by
		cost = cappedSum(cost, max(0, min(busy.Max-task.time, end-busy.Min)))
		if end > busy.Max {
			busy = Interval{task.time, end}
		}
	}
	return int64(cost)
}

// Validate implements Validating.
func (c Disjunctive) Validate([]Interval) error {
	if len(c.Durations) != len(c.Starts) {
		return fmt.Errorf("it has %d starts and %d durations", len(c.Starts), len(c.Durations))
	}
	return nil
}
