// Package cluesearch searches the cells of one clue, apart from the rest of its grid:
// for a way to meet it, or for the combinations of values that do. It runs the
// propagators of the clue's own constraints, and so knows no kind of rule.
package cluesearch

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/bitset"
)

// A Model is some constraints on a few cells. It never changes.
type Model struct {
	side int
	// cells are in ascending order. Units holds positions among them.
	cells       []int
	units       [][]int
	propagators []propagator
	stateSize   int
}

// A propagator has its own numbers from base on.
type propagator struct {
	csp.Propagator
	base, size int
}

// Scope lists in ascending order some cells and those of some constraints.
func Scope(cells []int, constraints []csp.Constraint) []int {
	scope := slices.Clone(cells)
	for _, c := range constraints {
		scope = append(scope, c.Scope()...)
	}
	slices.Sort(scope)
	return slices.Compact(scope)
}

// New returns the model of some constraints within a Scope. No value may repeat
// in any of the units, which lie within it too.
func New(side int, scope []int, units [][]int, constraints []csp.Constraint) *Model {
	m := &Model{side: side, cells: scope}
	declared := m.domains(func(int) bitset.Set { return bitset.Span(1, side) }, 0)
	for _, unit := range units {
		positions := make([]int, len(unit))
		for i, cell := range unit {
			positions[i] = declared.position(cell)
		}
		m.units = append(m.units, positions)
	}
	for _, c := range constraints {
		if c, ok := c.(csp.Propagating); ok {
			for _, p := range c.Propagators(builder{View: declared}) {
				traits := p.Traits()
				m.propagators = append(m.propagators, propagator{p, m.stateSize, len(traits.Scope)})
				m.stateSize += traits.Cells
			}
		}
	}
	return m
}

// Cells lists the scope, which the caller must not change.
func (m *Model) Cells() []int { return m.cells }

func (m *Model) domains(allowed func(position int) bitset.Set, work int) *domains {
	d := &domains{cells: m.cells, sets: make([]bitset.Set, len(m.cells)), state: make([]int64, m.stateSize), work: &work}
	for i := range d.sets {
		d.sets[i] = allowed(i)
	}
	return d
}

// Refutes reports whether so much work proves that the blanks cannot be filled.
// Values has one for each of Cells, or 0.
func (m *Model) Refutes(values []int, work int) bool {
	d := m.domains(func(i int) bitset.Set {
		if values[i] == 0 {
			return bitset.Span(1, m.side)
		}
		return bitset.Of(values[i])
	}, work)
	return m.fill(d) == nil && *d.work >= 0
}

// fill returns a value for each cell, or nil if there is no way or no work left.
// It narrows d.
func (m *Model) fill(d *domains) []int {
	for m.propagate(d) {
		open := -1
		for i, values := range d.sets {
			if size := values.Size(); size > 1 && (open < 0 || size < d.sets[open].Size()) {
				open = i
			}
		}
		if open < 0 {
			filling := make([]int, len(d.sets))
			for i, values := range d.sets {
				filling[i] = values.Min()
			}
			return filling
		}
		branch, value := d.clone(), bitset.Of(d.sets[open].Min())
		branch.sets[open], d.sets[open] = value, d.sets[open].Without(value)
		if filling := m.fill(branch); filling != nil {
			return filling
		}
	}
	return nil
}

// propagate goes to the fixed point. It reports false at a dead end, and when the
// work has run out.
func (m *Model) propagate(d *domains) bool {
	for d.narrowed = true; d.narrowed; {
		d.narrowed = false
		for _, unit := range m.units {
			if d.Spend(len(unit)); !differ(d, unit) {
				return false
			}
		}
		for _, p := range m.propagators {
			d.base = p.base
			if d.Spend(4 * p.size); *d.work < 0 || !p.Propagate(d) {
				return false
			}
		}
	}
	return *d.work >= 0
}

// differ removes the values of a unit's fixed cells from its others, and reports
// whether they have enough left among them.
func differ(d *domains, unit []int) bool {
	var taken, all bitset.Set
	for _, i := range unit {
		values := d.sets[i]
		if all = all.Or(values); values.Size() == 1 {
			if taken.And(values) == values {
				return false
			}
			taken = taken.Or(values)
		}
	}
	for _, i := range unit {
		if d.sets[i].Size() > 1 && !d.keep(i, all.Without(taken)) {
			return false
		}
	}
	return all.Size() >= len(unit)
}
