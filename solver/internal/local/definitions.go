package local

import (
	"cmp"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/kernel"
)

// A hint on a constraint that is no known function is followed by trying each
// value, if there are no more than this.
const maxTriedValues = 32

// define has a node derive a variable, if it can, and neither is taken.
func (s *structure) define(i int, v int32) {
	n, domain := &s.nodes[i], s.net.Variables[v]
	if n.out != kernel.None || !s.available(v) {
		return
	}
	terms := s.termsOf(n)
	isOwn := func(t term) bool { return t.v == v }
	at := slices.IndexFunc(terms, isOwn)
	if at < 0 || slices.ContainsFunc(terms[at+1:], isOwn) {
		return
	}
	own, literal := terms[at], n.literal
	if n.kind == clause && !n.exclusive {
		literal = own.literal()
	}
	can := v == n.result
	switch n.kind {
	case linear:
		can = n.relation == csp.Equal && own.kind == scaled && own.number != 0
	case reified, clause:
		can = literal.Var == int(v) && domain.Max == domain.Min+1 && literal.Holds(domain.Min) != literal.Holds(domain.Max)
	case opaque:
		can = can || n.result == kernel.None && s.width(v) < maxTriedValues
	default:
	}
	if can {
		n.out, n.factor, n.literal, s.definers[v] = v, own.number, literal, int32(i)
	}
}

func (t term) literal() csp.Literal {
	return csp.Literal{Var: int(t.v), Relation: csp.Relation(t.kind), Value: int(t.number)}
}

// available reports whether a variable is open, and neither derived nor in a group.
func (s *structure) available(v int32) bool {
	return !s.derived(int(v)) && s.groupOf[v] == kernel.None && s.width(v) > 0
}

func (s *structure) width(v int32) int { return s.net.Variables[v].Max - s.net.Variables[v].Min }

func (s *structure) undefine(v int32) {
	if s.derived(int(v)) {
		s.nodes[s.definers[v]].out, s.definers[v] = kernel.None, kernel.None
	}
}

// firstNodeOf returns where the nodes of a constraint begin, if it has any.
func (s *structure) firstNodeOf(constraint int) int {
	i, _ := slices.BinarySearchFunc(s.nodes, constraint, func(n node, c int) int { return cmp.Compare(int(n.constraint), c) })
	return i
}

func (s *structure) defineByHints() {
	for _, d := range s.net.Definitions {
		for i := s.firstNodeOf(d.Constraint); i < len(s.nodes) && int(s.nodes[i].constraint) == d.Constraint; i++ {
			s.define(i, int32(d.Var))
		}
	}
}

// defineByFunctions derives the result of each function. Half a reification is
// none: only a hint can say that its literal may be true whenever it can.
func (s *structure) defineByFunctions() {
	for i := range s.nodes {
		if n := &s.nodes[i]; n.result != kernel.None && !n.half {
			s.define(i, n.result)
		}
	}
}

// defineByGates finds the clauses that state an and or an or: a literal of a long
// clause is derived if a clause of two keeps it from holding beside each other one.
func (s *structure) defineByGates() {
	excludes := map[[2]csp.Literal]bool{}
	for i := range s.nodes {
		if terms := s.termsOf(&s.nodes[i]); s.nodes[i].kind == clause && !s.nodes[i].exclusive && len(terms) == 2 {
			a, b := s.canonical(terms[0].literal().Not()), s.canonical(terms[1].literal().Not())
			excludes[[2]csp.Literal{a, b}], excludes[[2]csp.Literal{b, a}] = true, true
		}
	}
	for i := range s.nodes {
		n := &s.nodes[i]
		if n.kind != clause || n.exclusive || n.out != kernel.None {
			continue
		}
		for _, t := range s.termsOf(n) {
			compatible := func(other term) bool {
				return other != t && !excludes[[2]csp.Literal{s.canonical(t.literal()), s.canonical(other.literal())}]
			}
			if n.out == kernel.None && s.available(t.v) && !slices.ContainsFunc(s.termsOf(n), compatible) {
				s.define(i, t.v)
			}
		}
	}
}

// canonical states a literal on a variable of two values as an equation.
func (s *structure) canonical(l csp.Literal) csp.Literal {
	if d := s.net.Variables[l.Var]; d.Max == d.Min+1 && l.Holds(d.Min) != l.Holds(d.Max) {
		return csp.Eq(l.Var, d.Min+oneIf(l.Holds(d.Max)))
	}
	return l
}

// defineByEquations solves equations for the objective, and then the others,
// short ones first, for the variable that looks like their total.
func (s *structure) defineByEquations() {
	var equations []int
	for i := range s.nodes {
		if n := &s.nodes[i]; n.kind == linear && n.relation == csp.Equal && n.out == kernel.None {
			equations = append(equations, i)
		}
	}
	slices.SortStableFunc(equations, func(i, j int) int { return len(s.termsOf(&s.nodes[i])) - len(s.termsOf(&s.nodes[j])) })
	if o := s.net.Objective; o != nil {
		for _, i := range equations {
			s.define(i, int32(o.Var))
		}
	}
	for _, i := range equations {
		if v := s.total(s.termsOf(&s.nodes[i])); v != kernel.None {
			s.define(i, v)
		}
	}
}

// total returns the variable of weight ±1 that has a wider range than any other
// term, or kernel.None. Of only two, either will do if they are level. To derive
// one of many equal terms would only hide the equation in that variable's bounds.
func (s *structure) total(terms []term) int32 {
	total, widest, others, open := int32(kernel.None), 0.0, 0.0, 0
	for _, t := range terms {
		reach := 1.0
		if t.kind == scaled {
			reach = float64(max(t.number, -t.number)) * float64(s.width(t.v))
		}
		if t.kind == scaled && max(t.number, -t.number) == 1 && s.available(t.v) && reach >= widest {
			total, widest, others = t.v, reach, max(others, widest)
		} else {
			others = max(others, reach)
		}
		open += oneIf(reach > 0)
	}
	if widest > others || widest == others && open == 2 {
		return total
	}
	return kernel.None
}

// orderDefinitions gives each its level, and drops those that close a cycle. It
// sets out from the hints, so that what it drops is more often only inferred.
func (s *structure) orderDefinitions() {
	for _, d := range s.net.Definitions {
		s.levelOf(int32(d.Var))
	}
	for v := range int32(s.net.Vars()) {
		s.levels = max(s.levels, int(s.levelOf(v)))
	}
}

// inProgress is the level of a definition whose inputs are being ordered.
const inProgress = -1

// levelOf returns 0 for a variable that is not derived.
func (s *structure) levelOf(v int32) int32 {
	if !s.derived(int(v)) {
		return 0
	}
	n := &s.nodes[s.definers[v]]
	if n.level != 0 {
		return n.level
	}
	n.level = inProgress
	level := int32(1)
	for _, t := range s.termsOf(n) {
		if t.v == v {
			continue
		}
		below := s.levelOf(t.v)
		if below == inProgress {
			n.level = 0
			s.undefine(v)
			return 0
		}
		level = max(level, below+1)
	}
	n.level = level
	return level
}
