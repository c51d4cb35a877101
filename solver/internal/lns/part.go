package lns

import (
	"math"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
)

// A role says how a variable is kept.
type role uint8

const (
	// A derived variable follows from the others, and is never kept itself.
	derived role = iota
	// byValue keeps its value.
	byValue
	// byDeadline lets a task start at any time up to its own.
	byDeadline
	// byOrder keeps only a task's order among the other kept tasks. With their
	// start times kept, a schedule could not close the gap that a move leaves.
	byOrder
)

// minTimes is the fewest values of a variable that is taken for a start time.
const minTimes = 16

// A part is the variables that a round frees, among those that it could.
type part struct {
	candidates []int
	roles      []role
	// orders lists the Booleans that say which of two candidates comes first.
	orders []order

	free []int
	// seen holds for each variable the latest draw that reached it, which has freed
	// it if it is a candidate, and crossed the same for each constraint.
	seen, crossed []uint32
	draws         uint32
	scratch       []int
}

// An order is a Boolean that is 1 if a+gapA ≤ b, and 0 if b+gapB ≤ a.
type order struct{ boolean, a, b, gapA, gapB int }

// An ordering is a propagator that enforces an order.
type ordering interface {
	Order() (boolean, a, b, gapA, gapB int)
}

func newPart(l *gi.Lane) *part {
	net := l.Net
	p := &part{roles: make([]role, net.Vars()), seen: make([]uint32, net.Vars()), crossed: make([]uint32, len(net.Constraints))}
	p.findCandidates(l)
	for _, i := range net.General {
		switch c := net.Constraints[i].(type) {
		case csp.Cumulative:
			p.schedule(c.Starts)
		case csp.Disjunctive:
			p.schedule(c.Starts)
		}
	}
	if l.Domains.Vars() > net.Vars() || len(net.Definitions) > 0 {
		p.findOrders(l)
	}
	l.Spend(net.Vars() + len(net.General))
	return p
}

// findCandidates takes the variables that nothing defines. If the model's search
// names some of those, the others most likely follow from them.
func (p *part) findCandidates(l *gi.Lane) {
	net := l.Net
	barred := make([]bool, net.Vars())
	for _, definition := range net.Definitions {
		barred[definition.Var] = true
	}
	if net.Objective != nil {
		barred[net.Objective.Var] = true
	}
	for _, r := range l.Domains.Trail()[l.RootTrail():] {
		if int(r.Var) < net.Vars() {
			p.seen[r.Var] = 1 // open at the root, whatever it is now
		}
	}
	p.draws = 1
	consider := func(v int) {
		if !barred[v] && p.roles[v] == derived && (p.seen[v] == 1 || !l.Domains.Fixed(v)) {
			p.candidates, p.roles[v] = append(p.candidates, v), byValue
		}
	}
	for _, phase := range net.Search {
		for _, v := range phase.Vars {
			consider(v)
		}
	}
	if len(p.candidates) < 2 {
		for v := range net.Vars() {
			consider(v)
		}
	}
}

func (p *part) schedule(starts []int) {
	for _, v := range starts {
		if p.roles[v] != derived {
			p.roles[v] = byDeadline
		}
	}
}

func (p *part) findOrders(l *gi.Lane) {
	isTime := func(v int) bool { return p.roles[v] != derived && l.Net.Declared().Size(v) >= minTimes }
	propagators := l.Net.Propagators(csp.LearningStrength).List
	for i := range propagators {
		if found, orders := propagators[i].Propagator.(ordering); orders {
			var o order
			if o.boolean, o.a, o.b, o.gapA, o.gapB = found.Order(); o.boolean < l.Domains.Vars() && isTime(o.a) && isTime(o.b) {
				p.orders, p.roles[o.a], p.roles[o.b] = append(p.orders, o), byOrder, byOrder
			}
		}
	}
	l.Spend(len(propagators))
}

// draw frees a share of the candidates.
func (p *part) draw(l *gi.Lane, n Neighbourhood, share float64, values []int) {
	p.draws, p.free = p.draws+1, p.free[:0]
	size := min(int(math.Ceil(share*float64(len(p.candidates)))), len(p.candidates))
	if size == 0 {
		return
	}
	switch n {
	case Random:
		p.drawRandom(l, size)
	case Connected:
		p.drawConnected(l, size)
	case Stretch:
		p.drawStretch(l, p.candidates, size)
	case Values:
		sorted := p.sortedByValue(l, values)
		p.drawStretch(l, sorted, int(math.Ceil(share*float64(len(sorted)))))
	}
}

// reach marks a variable, frees it if it is a candidate, and reports whether it is new.
func (p *part) reach(v int) bool {
	if p.seen[v] == p.draws {
		return false
	}
	if p.seen[v] = p.draws; p.roles[v] != derived {
		p.free = append(p.free, v)
	}
	return true
}

// appendKept appends the literals that keep the rest, in random order.
func (p *part) appendKept(l *gi.Lane, kept []csp.Literal, values []int) []csp.Literal {
	stays := func(v int) bool { return p.seen[v] != p.draws && !unset(values, v) }
	for _, v := range p.candidates {
		switch {
		case !stays(v):
		case p.roles[v] == byValue:
			kept = append(kept, csp.Eq(v, values[v]))
		case p.roles[v] == byDeadline:
			kept = append(kept, csp.Le(v, values[v]))
		}
	}
	for _, o := range p.orders {
		switch {
		case !stays(o.a) || !stays(o.b):
		case o.gapA > 0 && values[o.a]+o.gapA <= values[o.b]:
			kept = append(kept, csp.Eq(o.boolean, 1))
		case o.gapB > 0 && values[o.b]+o.gapB <= values[o.a]:
			kept = append(kept, csp.Eq(o.boolean, 0))
		}
	}
	shuffle(l, kept)
	l.Spend(len(p.candidates) + 2*len(p.orders))
	return kept
}

func shuffle[T any](l *gi.Lane, items []T) {
	for i := range items {
		j := l.Random.IntN(i + 1)
		items[i], items[j] = items[j], items[i]
	}
	l.Spend(len(items))
}
