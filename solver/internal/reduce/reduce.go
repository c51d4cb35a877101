// Package reduce holds the reductions: functions that remove values which
// belong to no solution. None adds a value, so repeating them must end.
package reduce

import "fixpoint/solver/internal/gi"

// Traits returns the traits of a reduction.
func Traits(name string) gi.Traits {
	return gi.Traits{Name: name, Kind: gi.Reduce, WakesOn: gi.Started | gi.Narrowed}
}

// Record counts a piece of work that began when the trail had the length from.
// It is a step if it removed a value or failed.
func Record(l *gi.Lane, from, work int, change gi.Change) gi.Change {
	removals := len(l.Domains.Trail()) - from
	if removals > 0 {
		change |= gi.Narrowed
	}
	if change == 0 {
		l.Spend(work)
	} else {
		l.Step(work + removals)
	}
	return change
}
