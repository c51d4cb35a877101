package kernel

import "fixpoint/solver/csp"

// A cardinality makes just count of some helper Booleans true.
type cardinality struct {
	bools []int
	count int
}

func (p *cardinality) Traits() csp.Traits {
	return csp.Traits{Scope: p.bools, WakesOn: csp.ValueFixed, Idempotent: true}
}

// room returns how many more of the Booleans may be 0, and 1.
func (p *cardinality) room(d csp.View) [2]int {
	room := [2]int{len(p.bools) - p.count, p.count}
	for _, v := range p.bools {
		window := d.Window(v, 0)
		room[0] -= int(^window >> 1 & 1)
		room[1] -= int(^window & 1)
	}
	return room
}

func (p *cardinality) Propagate(d csp.Domains) bool {
	room := p.room(d)
	for value, left := range room {
		for i := 0; left == 0 && room[1-value] > 0 && i < len(p.bools); i++ {
			if !d.Fixed(p.bools[i]) {
				d.Remove(p.bools[i], value)
			}
		}
	}
	return min(room[0], room[1]) >= 0
}

// Explain names those that have the value for which there is no room.
func (p *cardinality) Explain(before csp.View, fact csp.Literal, why []csp.Literal) []csp.Literal {
	full := fact.Value
	if fact == csp.False() && p.room(before)[1] < 0 {
		full = 1
	}
	for _, v := range p.bools {
		if literal := csp.Eq(v, full); literal.Entailed(before) {
			why = append(why, literal)
		}
	}
	return why
}
