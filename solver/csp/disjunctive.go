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

// maxOrderedTasks is the most tasks whose every pair gets a Boolean for its order.
const maxOrderedTasks = 120

// Propagators implements Propagating.
func (c Disjunctive) Propagators(b Builder) []Propagator {
	propagators := confine(b, notNegative, c.Durations...)
	var tasks []task
	for i, v := range c.Starts {
		if longest := b.Max(c.Durations[i]); longest > 0 || longest == 0 && c.Strict {
			tasks = append(tasks, task{quantityOf(b, v), quantityOf(b, c.Durations[i]), constant(1)})
		}
	}
	ordered := len(tasks) <= maxOrderedTasks && encodes(b, orderLiterals*len(tasks)*len(tasks)/2)
	if !ordered {
		propagators = append(propagators, &timeTable{tasks, constant(1)})
	}
	for i, t := range tasks {
		switch {
		case ordered:
			for _, other := range tasks[:i] {
				propagators = append(propagators, c.order(b, other, t)...)
			}
		case c.Strict && t.mayBeEmpty(): // and so may take no room in the time table
			for j, other := range tasks {
				if j < i || !other.mayBeEmpty() {
					propagators = append(propagators, &eitherOrder{t.endsBefore(b, other), other.endsBefore(b, t)})
				}
			}
		}
	}
	return append(propagators, findingEdges(tasks)...)
}

func (t task) mayBeEmpty() bool { return t.duration.declared.Min <= 0 }

// precedes states that t ends by the start of another task.
func (t task) precedes(other task) Linear {
	return Linear{Vars: []int{t.start.v, t.duration.v, other.start.v}, Weights: []int64{1, 1, -1}, Relation: AtMost}
}

func (t task) endsBefore(declared View, other task) inequality {
	form := t.precedes(other).normalForm(declared)
	return inequality{form.terms, form.target}
}

// order keeps two tasks apart by Booleans that say which comes first.
func (c Disjunctive) order(b Builder, t, u task) []Propagator {
	if t.duration.constant() && u.duration.constant() {
		return Disjoint{c.Name, t.start.v, u.start.v, t.duration.declared.Min, u.duration.declared.Min}.propagators(b, true)
	}
	before := func(first, second task) Literal {
		a, z := b.Name(first.start.v), b.Name(second.start.v)
		return Eq(b.NewBool(a+" before "+z, a+" not before "+z), 1)
	}
	tFirst := before(t, u)
	if !t.mayBeEmpty() && !u.mayBeEmpty() {
		return append(imply(b, tFirst, t.precedes(u).normalForm(b).reduced()), imply(b, tFirst.Not(), u.precedes(t).normalForm(b).reduced())...)
	}
	uFirst := before(u, t)
	apart := []Literal{tFirst, uFirst}
	if !c.Strict {
		apart = append(apart, Le(t.duration.v, 0), Le(u.duration.v, 0))
	}
	return slices.Concat(addClause(b, apart...),
		Reified{Literal: tFirst, Linear: t.precedes(u)}.Propagators(b),
		Reified{Literal: uFirst, Linear: u.precedes(t)}.Propagators(b))
}
