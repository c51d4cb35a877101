// Package ir holds the intermediate form of a model: the few kinds of constraint
// that all predicates become, over domains that can still be narrowed and
// variables that can still be merged.
package ir

import (
	"errors"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/syntax"
)

// Infinity is the bound of a variable that has none.
const Infinity = syntax.Infinity

// A Model starts with the variables of its file, under the same numbers.
type Model struct {
	File *syntax.File
	// Constraints holds nil for those that have been dropped, until Compact.
	Constraints []Constraint
	// Views has the variables that are left out because they follow from another.
	Views map[int]View
	// Formulas has one for each variable beyond those of the file.
	Formulas []Formula

	// Line is that of the item being worked on.
	Line int32
	// FailedAt is the first line that was found not to hold, or 0.
	FailedAt int32
	// Err is the first overflow.
	Err error
	// Changes counts narrowings and mergers.
	Changes int

	domains []domain
	// parents leads from a variable to the one that it was merged into.
	parents []int32
	// merged has a bit for each variable that has a parent. It stays in the cache,
	// where the parents of a large model do not.
	merged []uint64
	// pending holds the gaps that Settle has yet to put in their domains.
	pending []pendingGap
}

// A View gives a variable's value: Var plus Value if it is Shifted, and otherwise
// the truth of the literal, about Var less the variable Minus if it is Relative.
type View struct {
	csp.Literal
	Minus             int
	Shifted, Relative bool
}

// New returns the variables of a file, without its constraints.
func New(f *syntax.File) *Model {
	m := &Model{
		File: f, Views: map[int]View{}, Constraints: make([]Constraint, 0, len(f.Constraints)),
		domains: make([]domain, 0, len(f.Vars)), parents: make([]int32, 0, len(f.Vars)),
	}
	for v := range f.Vars {
		m.Line = f.Vars[v].Line
		m.RestrictTo(m.addVar(-Infinity, Infinity), f.Domain(v))
	}
	m.Settle()
	return m
}

// Vars counts the variables, merged or not.
func (m *Model) Vars() int { return len(m.domains) }

// A Formula gives a variable's value in a solution, from those of the variables before it.
type Formula func(values []int) int

// NewVar adds a variable that the file does not have.
func (m *Model) NewVar(lo, hi int, formula Formula) int {
	m.Formulas = append(m.Formulas, formula)
	return m.addVar(lo, hi)
}

// NewConstant is NewVar for a variable with one value.
func (m *Model) NewConstant(value int) int {
	return m.NewVar(value, value, func([]int) int { return value })
}

func (m *Model) addVar(lo, hi int) int {
	v := len(m.domains)
	if v%64 == 0 {
		m.merged = append(m.merged, 0)
	}
	m.domains, m.parents = append(m.domains, domain{Interval: csp.Interval{Min: lo, Max: hi}}), append(m.parents, int32(v))
	return v
}

// Find returns the variable that stands for v and all that were merged with it.
func (m *Model) Find(v int) int {
	for m.merged[v>>6]>>(v&63)&1 != 0 {
		m.parents[v] = m.parents[m.parents[v]]
		v = int(m.parents[v])
	}
	return v
}

// Unify merges two variables that must be equal.
func (m *Model) Unify(x, y int) {
	x, y = m.Find(x), m.Find(y)
	if x == y {
		return
	}
	if len(m.domains[x].gaps) < len(m.domains[y].gaps) {
		x, y = y, x
	}
	m.RestrictLike(x, y, 0)
	m.parents[y] = int32(x)
	m.merged[y>>6] |= 1 << (y & 63)
	m.Changes++
}

// Add adds a constraint.
func (m *Model) Add(c Constraint) { m.Constraints = append(m.Constraints, c) }

// Compact closes the holes that dropped constraints have left.
func (m *Model) Compact() {
	m.Constraints = slices.DeleteFunc(m.Constraints, func(c Constraint) bool { return c == nil })
}

// Fail records that the model has no solution.
func (m *Model) Fail() {
	if !m.Stopped() {
		m.FailedAt = max(m.Line, 1)
	}
}

// Overflow records that the model needs larger numbers than the solver has.
func (m *Model) Overflow(what string) {
	if !m.Stopped() {
		m.Err = &syntax.Error{Line: int(m.Line), Err: errors.New("overflow: " + what)}
	}
}

// Stopped reports whether Fail or Overflow has been called.
func (m *Model) Stopped() bool { return m.FailedAt != 0 || m.Err != nil }

// Observed marks the variables that are printed, optimised, named in a search or read by a view.
func (m *Model) Observed() []bool {
	observed := make([]bool, m.Vars())
	mark := func(vars ...int) {
		for _, v := range vars {
			observed[m.Find(v)] = true
		}
	}
	for _, a := range m.File.Arrays {
		if a.Output {
			mark(a.Vars...)
		}
	}
	for _, phase := range m.File.Search {
		mark(phase.Vars...)
	}
	if o := m.File.Objective; o != nil {
		mark(o.Var)
	}
	for _, view := range m.Views {
		if mark(view.Var); view.Relative {
			mark(view.Minus)
		}
	}
	return observed
}

// Defined marks the variables that a constraint defines.
func (m *Model) Defined() []bool {
	defined := make([]bool, m.Vars())
	for _, c := range m.Constraints {
		if v := m.DefinedBy(c); v != syntax.None {
			defined[v] = true
		}
	}
	return defined
}

// DefinedBy returns the open variable to which a constraint gives its value, or syntax.None.
func (m *Model) DefinedBy(c Constraint) int {
	v := int(c.Source().Defines)
	if v == syntax.None || m.Fixed(v) {
		return syntax.None
	}
	v, inScope := m.Find(v), false
	if control := c.Controller(); control.Mode == Iff {
		inScope = m.Find(control.Literal.Var) == v
	} else if control.Mode == Always {
		c.Visit(func(other int) { inScope = inScope || m.Find(other) == v })
	}
	switch c := c.(type) {
	case *Linear:
		inScope = inScope && (c.Mode == Iff || c.Relation == csp.Equal)
	case *Clause:
		inScope = inScope && c.Mode == Iff
	}
	if !inScope {
		return syntax.None
	}
	return v
}
