package learn

import (
	"math/bits"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// A truth is that of a lit in the current domains, or 0 if they leave it open.
type truth int8

const (
	isTrue  truth = 1
	isFalse truth = -1
)

// An assignment follows the trail, and keeps the truth of every atom.
type assignment struct {
	values []truth
	states []state
	// cursor is the first removal on the trail not yet followed.
	cursor int
	// assigned lists the true lits in the order of the trail. The clauses that
	// watch the opposite of those before head have been looked at.
	assigned []lit
	head     int
	// late lists the true lits that were made after they had become true.
	late []lit
}

// A state is what is known of an atom that is true or false.
type state struct {
	// narrowing is the place on the trail where that came about, and depth the
	// number of splits then.
	narrowing, depth int32
	reason           reference
	mark             mark
}

func (s *assignment) set(p lit, narrowing, depth int) {
	s.values[p], s.values[p.not()] = isTrue, isFalse
	state := &s.states[p.atom()]
	state.narrowing, state.depth = int32(narrowing), int32(depth)
}

func (s *Learner) assign(p lit, narrowing, depth int) {
	if s.values[p] == 0 {
		s.set(p, narrowing, depth)
		s.assigned = append(s.assigned, p)
	}
}

// assignLate gives a new atom the truth that it already has.
func (s *Learner) assignLate(l *gi.Lane, a atom) {
	for _, p := range [...]lit{a.lit(), a.lit().not()} {
		if literal := s.literal(p); literal.Entailed(l.Domains) {
			narrowing := l.History().When(literal)
			if s.set(p, narrowing, l.Depth(narrowing)); s.states[a].depth > 0 {
				s.late = append(s.late, p)
			}
		}
	}
}

// catchUp assigns the atoms that the new removals have decided.
func (s *Learner) catchUp(l *gi.Lane) {
	for d := l.Domains; s.cursor < len(d.Trail()); s.work += 2 {
		narrowing := s.cursor
		s.cursor = d.After(narrowing)
		v := int(d.Trail()[narrowing].Var)
		x, depth := &s.variables[v], l.Depth(narrowing)
		if x.first != 0 {
			s.followValues(d, x, narrowing, depth)
		}
		if x.sorted != 0 {
			s.followBounds(l, v, narrowing, depth)
		}
	}
}

// followValues assigns the atoms in equals.
func (s *Learner) followValues(d *kernel.Domains, x *variable, narrowing, depth int) {
	for _, r := range d.Trail()[narrowing:s.cursor] {
		v := int(r.Var)
		if x.twoValued {
			p := s.equals[x.first].lit()
			if d.Min(v) == x.declared.Min {
				p = p.not()
			}
			s.assign(p, narrowing, depth)
			return
		}
		shift := int(x.first) - x.declared.Min
		for first, set := shift+d.Base(v)+64*int(r.Word), r.Bits; set != 0; set &= set - 1 {
			s.assign(s.equals[first+bits.TrailingZeros64(set)].lit().not(), narrowing, depth)
		}
		if r.Fixed {
			s.assign(s.equals[shift+d.Min(v)].lit(), narrowing, depth)
		}
	}
}

// followBounds assigns the sorted atoms. Each scan runs outwards from the new
// bounds to those that were there before.
func (s *Learner) followBounds(l *gi.Lane, v, narrowing, depth int) {
	after, list := l.History().At(s.cursor), &s.sorted[s.variables[v].sorted]
	lo, hi := after.Min(v), after.Max(v)
	s.work += 8
	for i, _ := kernel.Find(list.atMost, hi); i < len(list.atMost) && s.values[list.atMost[i].Item.lit()] == 0; i++ {
		s.assign(list.atMost[i].Item.lit(), narrowing, depth)
	}
	for i, _ := kernel.Find(list.atMost, lo); i > 0 && s.values[list.atMost[i-1].Item.lit()] == 0; i-- {
		s.assign(list.atMost[i-1].Item.lit().not(), narrowing, depth)
	}
	if len(list.equal) == 0 {
		return
	}
	before := l.History().At(narrowing)
	s.falsify(list.equal, before.Min(v), lo-1, narrowing, depth)
	s.falsify(list.equal, hi+1, before.Max(v), narrowing, depth)
	if asserted := l.Domains.Asserted(narrowing); asserted.Relation == csp.NotEqual {
		s.falsify(list.equal, asserted.Value, asserted.Value, narrowing, depth)
	}
	if i, found := kernel.Find(list.equal, lo); found && lo == hi {
		s.assign(list.equal[i].Item.lit(), narrowing, depth)
	}
}

func (s *Learner) falsify(list []valued, lo, hi, narrowing, depth int) {
	for i, _ := kernel.Find(list, lo); i < len(list) && list[i].Value <= hi; i++ {
		s.assign(list[i].Item.lit().not(), narrowing, depth)
		s.work++
	}
}

// rewind opens the atoms that were decided after the trail had a length.
func (s *Learner) rewind(length int) {
	undone := func(p lit) bool {
		a := p.atom()
		if int(s.states[a].narrowing) < length {
			return false
		}
		s.values[p], s.values[p.not()], s.states[a].reason = 0, 0, unknown
		s.order.reopen(p)
		s.work += 2
		return true
	}
	kept := len(s.assigned)
	for kept > 0 && undone(s.assigned[kept-1]) {
		kept--
	}
	s.assigned, s.head, s.cursor = s.assigned[:kept], min(s.head, kept), min(s.cursor, length)
	s.late = slices.DeleteFunc(s.late, undone)
}
