package csptest

import (
	"maps"
	"math"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/sealed"
)

// Domains is the plain twin of the kernel's csp.Domains. A domain is a list of
// ascending intervals, so that it may be wide.
type Domains struct {
	sealed.Implementation
	// Work adds up the calls of Spend.
	Work int

	// A list is replaced and never changed, so that clones can share it.
	lists [][]csp.Interval
	cells map[cell]int64
	// owner numbers the propagator whose cells are shown.
	owner int
}

type cell struct{ owner, index int }

// NewDomains returns the declared domains of some rules.
func NewDomains(rules *csp.Rules) *Domains {
	d := &Domains{cells: map[cell]int64{}}
	for _, declared := range rules.Variables {
		d.lists = append(d.lists, []csp.Interval{declared})
	}
	for _, listing := range rules.Sparse {
		var list []csp.Interval
		for _, value := range slices.Compact(slices.Sorted(slices.Values(listing.Values))) {
			if d.Has(listing.Var, value) {
				list = append(list, csp.Interval{Min: value, Max: value})
			}
		}
		d.lists[listing.Var] = list
	}
	return d
}

// Clone copies the domains and the cells. To undo is to go back to a clone.
func (d *Domains) Clone() *Domains {
	return &Domains{Work: d.Work, lists: slices.Clone(d.lists), cells: maps.Clone(d.cells), owner: d.owner}
}

// Vars returns the number of variables.
func (d *Domains) Vars() int { return len(d.lists) }

// Min implements csp.View.
func (d *Domains) Min(v int) int { return d.lists[v][0].Min }

// Max implements csp.View.
func (d *Domains) Max(v int) int { return d.lists[v][len(d.lists[v])-1].Max }

// Size implements csp.View.
func (d *Domains) Size(v int) int {
	size := 0
	for _, part := range d.lists[v] {
		size += part.Max - part.Min + 1
	}
	return size
}

// Fixed implements csp.View.
func (d *Domains) Fixed(v int) bool { return d.Min(v) == d.Max(v) }

// Has implements csp.View.
func (d *Domains) Has(v, value int) bool {
	return slices.ContainsFunc(d.lists[v], func(part csp.Interval) bool { return part.Min <= value && value <= part.Max })
}

// Next implements csp.View.
func (d *Domains) Next(v, above int) int {
	for _, part := range d.lists[v] {
		if part.Max > above {
			return max(part.Min, above+1)
		}
	}
	return math.MaxInt
}

// Window implements csp.View.
func (d *Domains) Window(v, from int) uint64 {
	var set uint64
	for value := d.Next(v, from-1); value < from+64; value = d.Next(v, value) {
		set |= 1 << (value - from)
	}
	return set
}

// Remove implements csp.Domains.
func (d *Domains) Remove(v, value int) bool { return d.RemoveWindow(v, value, 1) }

// RemoveWindow implements csp.Domains.
func (d *Domains) RemoveWindow(v, from int, set uint64) bool {
	list := d.lists[v]
	for _, value := range members(from, set&d.Window(v, from)) {
		list = append(within(list, math.MinInt, value-1), within(list, value+1, math.MaxInt)...)
	}
	return d.replace(v, list)
}

// Restrict implements csp.Domains.
func (d *Domains) Restrict(v, lo, hi int) bool { return d.replace(v, within(d.lists[v], lo, hi)) }

// Assert implements csp.Domains.
func (d *Domains) Assert(l csp.Literal) bool {
	if l.Entailed(d) {
		return true
	}
	switch l.Relation {
	case csp.Equal:
		return d.Restrict(l.Var, l.Value, l.Value)
	case csp.NotEqual:
		return d.Remove(l.Var, l.Value)
	case csp.AtMost:
		return d.Restrict(l.Var, math.MinInt, l.Value)
	default:
		return d.Restrict(l.Var, l.Value, math.MaxInt)
	}
}

// Cell implements csp.Domains.
func (d *Domains) Cell(i int) int64 { return d.cells[cell{d.owner, i}] }

// SetCell implements csp.Domains.
func (d *Domains) SetCell(i int, number int64) { d.cells[cell{d.owner, i}] = number }

// Spend implements csp.Domains.
func (d *Domains) Spend(work int) { d.Work += work }

func (d *Domains) replace(v int, list []csp.Interval) bool {
	if len(list) == 0 {
		return false
	}
	d.lists[v] = list
	return true
}

// admits reports whether each variable still has its value.
func (d *Domains) admits(values []int) bool {
	for v, value := range values {
		if !d.Has(v, value) {
			return false
		}
	}
	return true
}

// changedSince reports whether an event has happened to any of some variables.
func (d *Domains) changedSince(old *Domains, vars []int, event csp.Event) bool {
	return slices.ContainsFunc(vars, func(v int) bool {
		switch event {
		case csp.ValueFixed:
			return d.Fixed(v) && !old.Fixed(v)
		case csp.BoundMoved:
			return d.Min(v) != old.Min(v) || d.Max(v) != old.Max(v)
		default:
			return d.Size(v) != old.Size(v)
		}
	})
}

func within(list []csp.Interval, lo, hi int) []csp.Interval {
	var kept []csp.Interval
	for _, part := range list {
		if part = (csp.Interval{Min: max(part.Min, lo), Max: min(part.Max, hi)}); part.Min <= part.Max {
			kept = append(kept, part)
		}
	}
	return kept
}

// members lists the values of a window.
func members(from int, set uint64) []int {
	var values []int
	for ; set != 0; from, set = from+1, set>>1 {
		if set&1 != 0 {
			values = append(values, from)
		}
	}
	return values
}
