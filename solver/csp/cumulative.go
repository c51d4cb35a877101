package csp

import (
	"cmp"
	"fmt"
	"math/bits"
	"slices"
)

// Cumulative holds when the tasks that run at any one time demand no more than
// Capacity together. A task runs from its start until just before its start plus
// its duration. All of these are variables, and only starts may be negative.
type Cumulative struct {
	Name                       string
	Starts, Durations, Demands []int
	Capacity                   int
}

func (c Cumulative) String() string { return c.Name }

// Scope implements Constraint.
func (c Cumulative) Scope() []int {
	return slices.Concat(c.Starts, c.Durations, c.Demands, []int{c.Capacity})
}

// Cost is the demand above the capacity, summed over time.
func (c Cumulative) Cost(values []int) int64 {
	cost := max(0, -values[c.Capacity])
	changes := make([]loadChange, 0, stackItems)
	for i, v := range c.Starts {
		start, duration, demand := values[v], values[c.Durations[i]], values[c.Demands[i]]
		cost = cappedSum(cost, max(0, -duration)+max(0, -demand))
		if duration > 0 && demand > 0 {
			changes = append(changes, loadChange{start, demand}, loadChange{start + duration, -demand})
		}
	}
	return int64(cappedSum(cost, overload(changes, max(0, values[c.Capacity]))))
}

// Validate implements Validating.
func (c Cumulative) Validate([]Interval) error {
	if len(c.Durations) != len(c.Starts) || len(c.Demands) != len(c.Starts) {
		return fmt.Errorf("it has %d starts, %d durations and %d demands", len(c.Starts), len(c.Durations), len(c.Demands))
	}
	return nil
}

// Propagators implements Propagating.
func (c Cumulative) Propagators(b Builder) []Propagator {
	propagators := confine(b, notNegative, slices.Concat(c.Durations, c.Demands, []int{c.Capacity})...)
	capacity := quantityOf(b, c.Capacity)
	// No two tasks can run together that each take more than half.
	var tasks, large []task
	for i, v := range c.Starts {
		t := task{quantityOf(b, v), quantityOf(b, c.Durations[i]), quantityOf(b, c.Demands[i])}
		if t.duration.declared.Max <= 0 || t.demand.declared.Max <= 0 {
			continue
		}
		if tasks = append(tasks, t); t.demand.declared.Min > max(0, capacity.declared.Max/2) {
			large = append(large, task{t.start, t.duration, constant(1)})
		}
	}
	propagators = append(propagators, &timeTable{tasks, capacity})
	if len(large) < len(tasks) && len(tasks) <= maxQuadraticTasks && areasFit(tasks, capacity) {
		propagators = append(propagators, &energyCheck{tasks, capacity})
	}
	return append(propagators, findingEdges(large)...)
}

// A loadChange is the start or the end of a demand.
type loadChange struct{ time, by int }

// byTime puts ends ahead of starts.
func byTime(a, b loadChange) int {
	if a.time != b.time {
		return cmp.Compare(a.time, b.time)
	}
	return cmp.Compare(a.by, b.by)
}

// overload sums the load above a capacity over time, up to MaxValue.
func overload(changes []loadChange, capacity int) int {
	slices.SortFunc(changes, byTime)
	area, excess := 0, -capacity
	for i, change := range changes {
		if excess > 0 {
			area = cappedSum(area, cappedProduct(excess, change.time-changes[i-1].time))
		}
		if excess += change.by; excess >= MaxValue {
			return MaxValue
		}
	}
	return area
}

// cappedSum adds two numbers from 0 to a few times MaxValue, up to MaxValue.
func cappedSum(a, b int) int { return min(a+b, MaxValue) }

// cappedProduct multiplies two numbers that are not negative, up to MaxValue.
func cappedProduct(a, b int) int {
	if carry, product := bits.Mul(uint(a), uint(b)); carry == 0 && product < MaxValue {
		return int(product)
	}
	return MaxValue
}
