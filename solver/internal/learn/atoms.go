package learn

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// An atom numbers a literal x = v or x ≤ v. Atoms are made when first needed,
// so a wide domain has only those that some clause has named.
type atom int32

// A lit is twice an atom, plus 1 for its negation.
type lit int32

// always is the lit that holds in the declared domains, whatever it is about.
const always lit = 0

func (a atom) lit() lit  { return lit(2 * a) }
func (p lit) atom() atom { return atom(p >> 1) }
func (p lit) not() lit   { return p ^ 1 }

// atoms finds the atom of a literal, and the literal of an atom.
type atoms struct {
	literals  []csp.Literal
	variables []variable
	// equals holds, for each value of the variables with bit sets, its atom or 0.
	equals []atom
	sorted []sortedAtoms
	// unused lists the atoms that may be made anew.
	unused []atom
}

type variable struct {
	declared csp.Interval
	// first is the place of its least value in equals, and sorted its place in
	// sorted. Either is 0 until it is needed.
	first, sorted   int32
	twoValued, wide bool
}

// sortedAtoms holds those of one variable that have no place in equals.
type sortedAtoms struct{ atMost, equal []valued }

type valued = kernel.Valued[atom]

// prepare is called once the domains have their helper Booleans.
func (s *Learner) prepare(l *gi.Lane) {
	d, declared := l.Domains, l.Net.Declared()
	s.variables, s.equals, s.sorted = make([]variable, d.Vars()), make([]atom, 1), make([]sortedAtoms, 1)
	for v := range s.variables {
		s.variables[v] = variable{declared: csp.Interval{Max: 1}, twoValued: d.TwoValued(v), wide: d.Wide(v)}
		if v < l.Net.Vars() {
			s.variables[v].declared = csp.Interval{Min: declared.Min(v), Max: declared.Max(v)}
		}
	}
	s.values[s.addAtom(csp.False()).lit()], s.values[always.not()] = isTrue, isFalse
	s.work += len(s.variables)
}

// literal returns what a lit states.
func (s *atoms) literal(p lit) csp.Literal {
	if p&1 == 0 {
		return s.literals[p.atom()]
	}
	return s.literals[p.atom()].Not()
}

// litOf returns the lit of a literal. The assignment must have caught up.
func (s *Learner) litOf(l *gi.Lane, literal csp.Literal) lit {
	x := &s.variables[literal.Var]
	switch {
	case x.twoValued:
		return s.litOfTwoValued(l, literal)
	case literal.Relation == csp.NotEqual || literal.Relation == csp.AtLeast:
		return s.litOf(l, literal.Not()).not()
	case literal.Relation == csp.AtMost && literal.Value >= x.declared.Max:
		return always
	case literal.Value < x.declared.Min || literal.Value > x.declared.Max:
		return always.not()
	case literal.Relation == csp.AtMost || x.wide:
		return s.sortedAtom(l, literal).lit()
	}
	if x.first == 0 {
		x.first = int32(len(s.equals))
		s.equals = append(s.equals, make([]atom, x.declared.Max-x.declared.Min+1)...)
	}
	return s.equalAtom(l, int(x.first)+literal.Value-x.declared.Min, literal).lit()
}

// litOfTwoValued uses one atom, for the greater value.
func (s *Learner) litOfTwoValued(l *gi.Lane, literal csp.Literal) lit {
	x, p := &s.variables[literal.Var], always
	if literal.Holds(x.declared.Min) != literal.Holds(x.declared.Max) {
		if x.first == 0 {
			x.first, s.equals = int32(len(s.equals)), append(s.equals, 0)
		}
		p = s.equalAtom(l, int(x.first), csp.Eq(literal.Var, x.declared.Max)).lit()
	}
	if literal.Holds(x.declared.Max) {
		return p
	}
	return p.not()
}

func (s *Learner) equalAtom(l *gi.Lane, place int, literal csp.Literal) atom {
	if s.equals[place] == 0 {
		s.equals[place] = s.newAtom(l, literal)
	}
	return s.equals[place]
}

func (s *Learner) sortedAtom(l *gi.Lane, literal csp.Literal) atom {
	x := &s.variables[literal.Var]
	if x.sorted == 0 {
		x.sorted, s.sorted = int32(len(s.sorted)), append(s.sorted, sortedAtoms{})
	}
	list := &s.sorted[x.sorted].atMost
	if literal.Relation == csp.Equal {
		list = &s.sorted[x.sorted].equal
	}
	i, found := kernel.Find(*list, literal.Value)
	if !found {
		s.work += (len(*list) - i) / 8
		*list = slices.Insert(*list, i, valued{Value: literal.Value, Item: s.newAtom(l, literal)})
	}
	return (*list)[i].Item
}

func (s *Learner) newAtom(l *gi.Lane, literal csp.Literal) atom {
	a := s.addAtom(literal)
	s.assignLate(l, a)
	s.work += 16
	return a
}

func (s *Learner) addAtom(literal csp.Literal) atom {
	if last := len(s.unused) - 1; last >= 0 {
		a := s.unused[last]
		s.unused, s.literals[a] = s.unused[:last], literal
		return a
	}
	s.literals, s.states = append(s.literals, literal), append(s.states, state{})
	s.values, s.watches = append(s.values, 0, 0), append(s.watches, nil, nil)
	s.order.addAtom()
	return atom(len(s.literals) - 1)
}
