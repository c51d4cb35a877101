package local

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/kernel"
)

// A node is a general constraint, or one count of a cardinality, in a form that
// can be updated: it has a sum, to which each of its terms contributes.
type node struct {
	kind nodeKind
	half bool
	// exclusive is set for the clause of a gate.
	exclusive bool
	relation  csp.Relation
	// out is the variable that it derives, or kernel.None. Its inputs are derived
	// at lower levels.
	out, level int32
	// result is the variable that it is a function for, or kernel.None.
	result             int32
	constraint         int32
	firstTerm, endTerm int32
	// constant is the sum without any term, and factor the weight of out in it.
	constant, factor int64
	// literal is that of a reified sum, a gate's last, or that of out in a clause.
	literal csp.Literal
}

type nodeKind uint8

const (
	// A linear node relates its sum to 0.
	linear nodeKind = iota
	// A reified node ties a literal to such a relation.
	reified
	// The sum of a clause counts its true literals.
	clause
	// The sum of a maximum or minimum counts the inputs that equal its result, and
	// is negative when that is not known.
	maximum
	minimum
	// The rest have no use for a sum, and ask their constraint for its cost.
	element
	opaque
)

// A term is a variable's part in a node.
type term struct {
	v      int32
	kind   termKind
	number int64
}

type termKind uint8

const (
	// The first four compare the value with the number, and add 1 if that holds.
	isEqual    = termKind(csp.Equal)
	isAtMost   = termKind(csp.AtMost)
	isNotEqual = termKind(csp.NotEqual)
	isAtLeast  = termKind(csp.AtLeast)
	// A scaled term adds its value times the number.
	scaled termKind = iota
	// An entry of an element matters only while the index equals the number.
	entry
	// A candidate is an input of a maximum or minimum, and extreme its result.
	candidate
	extreme
)

func (k termKind) compares() bool { return k < scaled }

func (k termKind) holds(value int, number int64) bool {
	return csp.Literal{Relation: csp.Relation(k), Value: int(number)}.Holds(value)
}

// distance is how far a sum is from standing in a relation to 0.
func distance(r csp.Relation, sum int64) int64 {
	switch r {
	case csp.Equal:
		return max(sum, -sum)
	case csp.AtMost:
		return max(sum, 0)
	case csp.AtLeast:
		return max(-sum, 0)
	default:
		return int64(oneIf(sum == 0))
	}
}

// toFlip returns the least change to a sum that makes its relation to 0 false if
// it is true, and true if it is false.
func toFlip(r csp.Relation, sum int64) int64 {
	switch {
	case r == csp.AtMost && sum <= 0:
		return 1 - sum
	case r == csp.AtLeast && sum >= 0:
		return -1 - sum
	case sum == 0:
		return 1
	}
	return -sum
}

// A gate is a constraint that states an and or an or in one piece.
type gate interface {
	// Gate returns some literals, of which the last holds just when no other does.
	Gate() []csp.Literal
}

// maxCardinalityTerms keeps whole a cardinality that would have more terms in parts.
const maxCardinalityTerms = 1 << 20

// compile adds the nodes of a constraint.
func (s *structure) compile(index int32, whole bool) {
	n := node{kind: opaque, constraint: index, out: kernel.None, result: kernel.None}
	switch c := s.net.Constraints[index].(type) {
	case csp.Linear:
		n.kind, n.relation, n.constant = linear, c.Relation, -c.Target
		s.addSum(c)
	case csp.Reified:
		n.kind, n.relation, n.constant = reified, c.Linear.Relation, -c.Linear.Target
		n.literal, n.half, n.result = c.Literal, c.Half, int32(c.Literal.Var)
		s.addSum(c.Linear)
		s.addTerms(scaled, 0, c.Literal.Var)
	case csp.Clause:
		n.kind = clause
		s.addLiterals(c.Literals)
	case gate:
		literals := c.Gate()
		n.kind, n.exclusive, n.literal = clause, true, literals[len(literals)-1]
		n.result = int32(n.literal.Var)
		s.addLiterals(literals)
	case csp.Maximum:
		n.kind, n.result = maximum, int32(c.Result)
		s.addTerms(candidate, 0, c.Vars...)
		s.addTerms(extreme, 0, c.Result)
	case csp.Minimum:
		n.kind, n.result = minimum, int32(c.Result)
		s.addTerms(candidate, 0, c.Vars...)
		s.addTerms(extreme, 0, c.Result)
	case csp.Element:
		n.kind, n.result = element, int32(c.Result)
		s.addTerms(scaled, 0, c.Index, c.Result)
		for i, v := range c.Array {
			s.addTerms(entry, c.First+i, v)
		}
	case csp.Count:
		if value := s.net.Variables[c.Value]; value.Min == value.Max {
			s.addCount(n, c.Vars, value.Min, c.Result)
			return
		}
	case csp.Cardinality:
		if !whole && len(c.Vars)*len(c.Values) <= maxCardinalityTerms {
			s.addCardinality(n, c)
			return
		}
	}
	if n.kind == opaque {
		c := s.net.Constraints[index]
		n.result = int32(resultOf(c))
		s.addTerms(scaled, 0, c.Scope()...)
	}
	s.addNode(n)
}

// addNode gives a node the terms that have been added since the one before.
func (s *structure) addNode(n node) {
	if n.endTerm = int32(len(s.terms)); len(s.nodes) > 0 {
		n.firstTerm = s.nodes[len(s.nodes)-1].endTerm
	}
	s.nodes = append(kernel.WithRoom(s.nodes), n)
}

func (s *structure) addTerms(kind termKind, number int, vars ...int) {
	for _, v := range vars {
		s.terms = append(kernel.WithRoom(s.terms), term{int32(v), kind, int64(number)})
	}
}

func (s *structure) addLiterals(literals []csp.Literal) {
	for _, l := range literals {
		s.addTerms(termKind(l.Relation), l.Value, l.Var)
	}
}

func (s *structure) addSum(c csp.Linear) {
	for i, v := range c.Vars {
		if s.addTerms(scaled, 1, v); c.Weights != nil {
			s.terms[len(s.terms)-1].number = c.Weights[i]
		}
	}
}

func (s *structure) addCount(n node, vars []int, value, result int) {
	n.kind, n.relation, n.result = linear, csp.Equal, int32(result)
	s.addTerms(isEqual, value, vars...)
	s.addTerms(scaled, -1, result)
	s.addNode(n)
}

func (s *structure) addCardinality(n node, c csp.Cardinality) {
	for i, value := range c.Values {
		s.addCount(n, c.Vars, value, c.Counts[i])
	}
	if c.Closed {
		n.kind, n.relation, n.constant = linear, csp.Equal, -int64(len(c.Vars))
		for _, value := range slices.Compact(slices.Sorted(slices.Values(c.Values))) {
			s.addTerms(isEqual, value, c.Vars...)
		}
		s.addNode(n)
	}
}
