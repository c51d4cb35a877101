package gi

import (
	"slices"

	"fixpoint/solver/internal/kernel"
)

// A PartWalk is a Walk that tells Changed each part of its values that it changes.
// A part is a variable, or a group of them, and there are no more than variables.
type PartWalk interface {
	Walk
	// FillPart writes one part's values, with kernel.Unset for a variable that has none.
	FillPart(part int, values []int)
}

// keptValues are those that a lane held at its lowest cost. A descent sets a
// record at nearly every step, and a whole copy each time would cost more than
// the search. So only what has changed since the last record is copied.
type keptValues struct {
	kept     []int
	keptCost int64

	// tracked is the walk, while kept differs from it only in the changed parts.
	tracked   PartWalk
	changed   []int32
	isChanged []bool

	// Without a walk, kept is true of the trail up to keptTrail, and holds the
	// variables of these fixings.
	keptTrail int
	fixings   []fixing
}

type fixing struct{ removal, variable int32 }

// Changed notes a change to a part of a PartWalk's values.
func (k *keptValues) Changed(part int) {
	if k.tracked != nil && !k.isChanged[part] {
		k.isChanged[part], k.changed = true, append(k.changed, int32(part))
	}
}

// Keep saves the current values if their cost is the lowest yet. A walk calls it
// after each fall of its cost, or before each rise.
func (l *Lane) Keep() {
	if l.cost < l.keptCost {
		l.keep()
	}
}

func (l *Lane) keep() {
	l.keptCost = l.cost
	switch {
	case l.Walk == nil:
		l.keepFixed()
	case l.tracked != nil:
		for _, part := range l.changed {
			l.tracked.FillPart(int(part), l.kept)
			l.isChanged[part] = false
		}
	default:
		l.kept = l.held()
		if l.tracked, _ = l.Walk.(PartWalk); l.tracked != nil {
			l.isChanged = make([]bool, l.Net.Vars())
		}
	}
	l.changed = l.changed[:0]
}

func (l *Lane) keepFixed() {
	if l.kept == nil {
		l.kept = l.Domains.Assignment()
	}
	for n := len(l.fixings); n > 0 && int(l.fixings[n-1].removal) >= l.keptTrail; n-- {
		l.kept[l.fixings[n-1].variable], l.fixings = kernel.Unset, l.fixings[:n-1]
	}
	for trail := l.Domains.Trail(); l.keptTrail < len(trail); l.keptTrail++ {
		if r := &trail[l.keptTrail]; r.Fixed && int(r.Var) < len(l.kept) {
			l.kept[r.Var] = l.Domains.Min(int(r.Var))
			l.fixings = append(l.fixings, fixing{int32(l.keptTrail), r.Var})
		}
	}
}

// keepBeforeUndo is Keep for a lane that has no walk, and is about to cut its trail.
func (l *Lane) keepBeforeUndo(length int) {
	if l.Walk == nil && l.best > 0 {
		l.Keep()
		l.keptTrail = min(l.keptTrail, length)
	}
}

// held returns the values that the current cost is of. Unlike Values, it keeps
// a walk's value for a variable that has since been fixed.
func (l *Lane) held() []int {
	values := l.Domains.Assignment()
	if l.Walk != nil {
		l.Walk.Fill(values)
	}
	return values
}

// Kept returns the values that the lane held at its lowest cost.
func (l *Lane) Kept() []int {
	if l.cost < l.keptCost {
		return l.held()
	}
	return slices.Clone(l.kept)
}

// Best returns the lowest cost after any step. It is 0 only after a solution.
func (l *Lane) Best() int64 { return l.best }

// AwaitsWalk reports whether the lane's cost has yet to become that of a walk.
func (l *Lane) AwaitsWalk() bool { return l.Walk == nil && l.best > 0 && l.ofKind[Move] != 0 }
