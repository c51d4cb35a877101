package csp

import (
	"cmp"
	"slices"
)

// A trackedSum is an inequality that is told its slack; see package tracked. It
// has work only when that falls below the range of some term, and it looks only
// at the terms that are wide enough.
type trackedSum struct {
	// The terms ascend by declared range, so explanations leave out the least first.
	inequality
	declaredSlack int64
}

// The cells of a trackedSum. The first two are those of package tracked.
const (
	riseCell = iota
	toleranceCell
	// fixedCell holds how many of the widest terms are known to be fixed.
	fixedCell
	trackedCells
)

func (t *term) declaredRange() int64 { return t.weight * int64(t.declared.Max-t.declared.Min) }

func track(p inequality) []Propagator {
	byRange := func(a, b term) int { return cmp.Compare(a.declaredRange(), b.declaredRange()) }
	if !slices.IsSortedFunc(p.terms, byRange) {
		p.terms = slices.Clone(p.terms)
		slices.SortStableFunc(p.terms, byRange)
	}
	slack := p.limit
	for _, t := range p.terms {
		slack -= t.weight * int64(t.declared.Min)
	}
	return []Propagator{&trackedSum{p, slack}}
}

func (p *inequality) Sums() []Propagator { return track(*p) }

func (p *equation) Sums() []Propagator { return append(track(p.atMost), track(p.atLeast)...) }

// Sums makes a Boolean premise one more term, which is so heavy that the sum is
// free unless the premise holds.
func (p *implication) Sums() []Propagator {
	var halves []inequality
	switch c := p.conclusion.(type) {
	case *inequality:
		halves = []inequality{*c}
	case *equation:
		halves = []inequality{c.atMost, c.atLeast}
	}
	var sums []Propagator
	for _, half := range halves {
		var most, magnitude int64
		for _, t := range half.terms {
			most += t.weight * int64(t.declared.Max)
			magnitude += t.weight * int64(max(-t.declared.Min, t.declared.Max))
		}
		if p.indicator == nil || magnitude > maxSum/4 || slices.Contains(scopeOf(half.terms), p.premise.Var) {
			return nil
		}
		if excess := most - half.limit; excess > 0 {
			sums = append(sums, track(inequality{append(slices.Clip(half.terms), term{*p.indicator, excess}), most})...)
		}
	}
	return sums
}

// indicatorOf returns an operand that is 1 if an open literal holds and 0 if not,
// or nil if its variable is no Boolean.
func indicatorOf(declared View, l Literal) *operand {
	o := operandOf(declared, l.Var)
	switch {
	case o.declared != Interval{0, 1}:
		return nil
	case l.Holds(1):
		return &o
	}
	return new(o.neg().plus(1))
}

func (p *trackedSum) Terms(yield func(v int, weight int64) bool) {
	for _, t := range p.terms {
		weight := t.weight
		if t.negated {
			weight = -weight
		}
		if !yield(t.v, weight) {
			return
		}
	}
}

// Sums hides that of the inequality, as the conversion is done.
func (*trackedSum) Sums() []Propagator { return nil }

func (p *trackedSum) Traits() Traits {
	traits := p.inequality.Traits()
	traits.Cells = trackedCells
	return traits
}

func (p *trackedSum) Propagate(d Domains) bool {
	slack := p.declaredSlack - d.Cell(riseCell)
	if slack < 0 {
		return false
	}
	known := int(d.Cell(fixedCell))
	fixed, widest, i := known, int64(0), len(p.terms)-1-known
	for ; i >= 0 && p.terms[i].declaredRange() > widest; i-- {
		t := &p.terms[i]
		lo, hi := d.Min(t.v), d.Max(t.v)
		left := t.weight * int64(hi-lo)
		if left > slack {
			room := int(slack / t.weight)
			bound := Le(t.v, lo+room)
			if t.negated {
				bound = Ge(t.v, hi-room)
			}
			if left = t.weight * int64(room); !d.Assert(bound) {
				return false
			}
		}
		if widest = max(widest, left); widest == 0 {
			fixed++
		}
	}
	d.Spend((len(p.terms) - known - i) / 2)
	d.SetCell(toleranceCell, p.declaredSlack-widest)
	if fixed > known {
		d.SetCell(fixedCell, int64(fixed))
	}
	return true
}
