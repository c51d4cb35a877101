package csp

import (
	"cmp"
	"slices"
)

// hallIntervals filters an all-different on bounds. A Hall interval has k values
// and holds the whole domains of k operands. They use it up, so no other operand
// can have a bound in it.
type hallIntervals struct{ operands []operand }

// A span is the bounds of the operand at an index.
type span struct {
	Interval
	index int
}

// stackSpans is how many spans are sorted without allocating. With more, the
// quadratic search costs far more than the allocation.
const stackSpans = 64

func (p *hallIntervals) Traits() Traits {
	return Traits{Scope: varsOf(p.operands), WakesOn: BoundMoved, Costly: true}
}

func byMax(a, b span) int { return cmp.Compare(a.Max, b.Max) }

func (p *hallIntervals) Propagate(d Domains) bool {
	spans := make([]span, 0, stackSpans)
	for i := range p.operands {
		spans = append(spans, span{p.operands[i].bounds(d), i})
	}
	slices.SortFunc(spans, byMax)
	d.Spend(len(spans) * (4 + len(spans)/8))
	for _, start := range spans {
		inside := 0
		for _, end := range spans {
			if end.Min < start.Min {
				continue
			}
			inside++
			room := end.Max - start.Min + 1
			if inside > room || inside == room && !p.evict(d, spans, Interval{start.Min, end.Max}) {
				return false
			}
		}
	}
	return true
}

// evict moves the bounds of the other operands out of a Hall interval.
func (p *hallIntervals) evict(d Domains, spans []span, hall Interval) bool {
	for _, s := range spans {
		o := &p.operands[s.index]
		startsInside, endsInside := hall.contains(s.Min), hall.contains(s.Max)
		if startsInside && !endsInside && !o.setMin(d, hall.Max+1) ||
			endsInside && !startsInside && !o.setMax(d, hall.Min-1) {
			return false
		}
	}
	return true
}

// Explain supposes the fact false, and cites the shortest interval that would
// then hold more operands than values.
func (p *hallIntervals) Explain(before View, fact Literal, why []Literal) []Literal {
	spans := make([]span, 0, stackSpans)
	for i := range p.operands {
		o := &p.operands[i]
		s := span{o.bounds(before), i}
		if o.v == fact.Var {
			s.Interval = s.intersect(o.violating(fact))
		}
		spans = append(spans, s)
	}
	slices.SortFunc(spans, byMax)
	crowded := shortestCrowded(spans)
	needed := crowded.Max - crowded.Min + 2
	for _, s := range spans {
		if needed == 0 || s.Min < crowded.Min {
			continue
		}
		needed--
		o, supposed := &p.operands[s.index], everyValue
		if o.v == fact.Var {
			supposed = o.violating(fact)
		}
		if supposed.Min < crowded.Min {
			why = o.cite(why, AtLeast, crowded.Min)
		}
		if supposed.Max > crowded.Max {
			why = o.cite(why, AtMost, crowded.Max)
		}
	}
	return why
}

// shortestCrowded returns the shortest interval that holds more of the sorted
// spans than it has values. There must be one.
func shortestCrowded(spans []span) Interval {
	shortest := Interval{0, len(spans)}
	for _, start := range spans {
		inside := 0
		for _, end := range spans {
			width := end.Max - start.Min
			if width >= shortest.Max-shortest.Min {
				break
			}
			if end.Min < start.Min {
				continue
			}
			if inside++; inside > width+1 {
				shortest = Interval{start.Min, end.Max}
			}
		}
	}
	return shortest
}

// A redundantHall runs beside the elimination of values, so the solver may skip it.
type redundantHall struct{ *hallIntervals }

func (redundantHall) Redundant() {}

// Propagate also counts the evictions, of which fixed operands cause many.
func (p redundantHall) Propagate(d Domains) bool {
	d.Spend(len(p.operands) * len(p.operands) / 4)
	return p.hallIntervals.Propagate(d)
}
