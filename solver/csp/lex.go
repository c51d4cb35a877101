package csp

import "slices"

// Lex holds when the values of Left come no later than those of Right in
// dictionary order, in which a prefix comes first.
type Lex struct {
	Name        string
	Left, Right []int
	// Strict forbids equal arrays.
	Strict bool
}

func (c Lex) String() string { return c.Name }

// Scope implements Constraint.
func (c Lex) Scope() []int { return slices.Concat(c.Left, c.Right) }

// allowsTie reports whether c holds if the arrays agree as far as both go.
func (c Lex) allowsTie() bool {
	return len(c.Left) < len(c.Right) || len(c.Left) == len(c.Right) && !c.Strict
}

// Cost is the excess of Left at the first difference, or 1 for a forbidden tie.
func (c Lex) Cost(values []int) int64 {
	for i := range min(len(c.Left), len(c.Right)) {
		if excess := values[c.Left[i]] - values[c.Right[i]]; excess != 0 {
			return int64(max(0, excess))
		}
	}
	if c.allowsTie() {
		return 0
	}
	return 1
}

// Validate implements Validating. No Lex is malformed.
func (Lex) Validate([]Interval) error { return nil }

// Propagators implements Propagating.
func (c Lex) Propagators(b Builder) []Propagator {
	p := &lexOrder{allowsTie: c.allowsTie()}
	for i := range min(len(c.Left), len(c.Right)) {
		if c.Left[i] != c.Right[i] {
			p.left, p.right = append(p.left, quantityOf(b, c.Left[i])), append(p.right, quantityOf(b, c.Right[i]))
		}
	}
	return []Propagator{p}
}

// lexOrder orders the first place at which left may yet be less than right. That
// order is strict if a tie there would lose at the later places.
type lexOrder struct {
	left, right []quantity
	allowsTie   bool
}

func (p *lexOrder) Traits() Traits {
	return Traits{Scope: openVars(slices.Concat(p.left, p.right)), WakesOn: BoundMoved}
}

// firstOpen skips, from a place on, those at which left can at best tie. It
// reports whether the comparison of the arrays from there is lost already.
func (p *lexOrder) firstOpen(d View, from int) (place int, lost bool) {
	for place = from; place < len(p.left); place++ {
		if excess := p.left[place].min(d) - p.right[place].max(d); excess != 0 {
			return place, excess > 0
		}
	}
	return place, !p.allowsTie
}

func (p *lexOrder) Propagate(d Domains) bool {
	for place := range p.left {
		left, right, gap := &p.left[place], &p.right[place], 0
		if left.min(d) < right.max(d) {
			if _, lost := p.firstOpen(d, place+1); lost {
				gap = 1
			}
		}
		if !left.setMax(d, right.max(d)-gap) || !right.setMin(d, left.min(d)+gap) {
			return false
		}
		if left.min(d) < right.max(d) {
			return true
		}
	}
	return p.allowsTie
}

// Explain cites the ties up to the place at which left would be greater.
func (p *lexOrder) Explain(before View, fact Literal, why []Literal) []Literal {
	s := supposition{before, fact}
	for place := range p.left {
		left, right := &p.left[place], &p.right[place]
		ceiling := s.max(right)
		if why = s.cite(why, right, AtMost, ceiling); s.min(left) > ceiling {
			return s.cite(why, left, AtLeast, ceiling+1)
		}
		why = s.cite(why, left, AtLeast, ceiling)
	}
	return why
}
