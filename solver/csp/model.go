// Package csp states constraint satisfaction problems: variables numbered from
// 0, each with a range of values, and constraints over them.
package csp

import "slices"

// A Model is a problem ready to be solved.
type Model struct {
	*Rules
	Givens []Assignment
	// Excluded strikes single values from the domains. Each must keep one.
	Excluded []Assignment
}

// Rules are a problem without its givens. They must not change while they are
// being solved.
type Rules struct {
	// Variables holds the first domain of each variable.
	Variables   []Interval
	Constraints []Constraint
	// Permutations indexes AllDifferent constraints that share no variable and
	// use up all their values. Local search keeps them true by swapping.
	Permutations []int
	// VarName names a variable in sentences about the search. It may be nil.
	VarName func(v int) string
	// Sparse lists the values of the variables that have only some of their
	// Interval.
	Sparse []Listing
	// Objective, unless nil, asks for the best solution.
	Objective *Objective
	// Definitions and Search are advice, which changes no answer.
	Definitions []Definition
	Search      []Phase
	// Shown, unless nil, lists the variables that tell one solution from another.
	// Of those that agree on them, only one is given.
	Shown []int
	// Conclusive is for domains that may leave out solutions, as when a bound had to
	// be assumed. A search that has run out asks it whether they hold every solution,
	// or with an objective, every one that beats best, which may be nil. If not, the
	// search has proved nothing.
	Conclusive func(best []int) bool
}

// A Listing gives the only values that a variable can have, in any order.
type Listing struct {
	Var    int
	Values []int
}

// An Objective is a variable to make as small as can be, or as large.
type Objective struct {
	Var      int
	Maximise bool
}

// Better returns the literal that holds of the solutions that beat a value.
func (o Objective) Better(than int) Literal {
	if o.Maximise {
		return Ge(o.Var, than+1)
	}
	return Le(o.Var, than-1)
}

// Clone returns a copy that shares only the constraints themselves with m.
func (m *Model) Clone() *Model {
	return &Model{m.Rules.Clone(), slices.Clone(m.Givens), slices.Clone(m.Excluded)}
}

// Clone returns a copy that shares only the constraints themselves with r.
func (r *Rules) Clone() *Rules {
	if r == nil {
		return nil
	}
	clone := *r
	clone.Variables, clone.Constraints = slices.Clone(r.Variables), slices.Clone(r.Constraints)
	clone.Permutations, clone.Sparse = slices.Clone(r.Permutations), slices.Clone(r.Sparse)
	for i, listing := range r.Sparse {
		clone.Sparse[i].Values = slices.Clone(listing.Values)
	}
	clone.Definitions, clone.Search, clone.Shown = slices.Clone(r.Definitions), slices.Clone(r.Search), slices.Clone(r.Shown)
	for i, phase := range r.Search {
		clone.Search[i].Vars = slices.Clone(phase.Vars)
	}
	if r.Objective != nil {
		clone.Objective = new(*r.Objective)
	}
	return &clone
}

// An Interval is the values from Min to Max, both included. A Boolean runs
// from 0 to 1.
type Interval struct{ Min, Max int }

// An Assignment gives a variable a value.
type Assignment struct{ Var, Value int }

// A Constraint is a relation among some variables. Its plain definition is
// enough for node and arc consistency, backjumping and local search.
type Constraint interface {
	// String names the constraint in sentences, as in "row 4".
	String() string
	// Scope lists the variables that it relates. One may come twice.
	Scope() []int
	// Cost is 0 when the constraint holds, and otherwise says how far off it
	// is. Values is indexed by variable, and only the scope may be read.
	Cost(values []int) int64
}

// A Validating constraint checks itself before any search. By then its scope is
// known to lie within the variables.
type Validating interface {
	Constraint
	// Validate says what is malformed, or what could overflow within the
	// declared domains.
	Validate(variables []Interval) error
}

// A Bounded constraint can also reason about the ends of its domains. That is
// the short way to one propagator; Propagating is the general one, and comes first.
type Bounded interface {
	Constraint
	// Tighten moves bounds past values that are in no solution, and reports
	// whether a solution may remain. It is called again while bounds move.
	Tighten(b Bounds) bool
}

// Bounds is what a Bounded constraint sees of the domains.
type Bounds interface {
	Min(v int) int
	Max(v int) int
	// Restrict removes the values outside lo to hi. It returns false, and
	// changes nothing, if none would be left.
	Restrict(v, lo, hi int) bool
}

// Uniform returns the domains of count variables that all run from lo to hi.
func Uniform(count, lo, hi int) []Interval {
	domains := make([]Interval, count)
	for v := range domains {
		domains[v] = Interval{lo, hi}
	}
	return domains
}
