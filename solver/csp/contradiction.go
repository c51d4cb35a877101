package csp

// A contradiction is the propagator of a constraint that no declared values
// can meet.
type contradiction struct{ scope []int }

func contradict(c Constraint) []Propagator {
	return []Propagator{&contradiction{distinct(c.Scope())}}
}

func (p *contradiction) Traits() Traits { return Traits{Scope: p.scope, WakesOn: ValueFixed} }

func (*contradiction) Propagate(Domains) bool { return false }

func (*contradiction) Explain(_ View, _ Literal, why []Literal) []Literal { return why }
