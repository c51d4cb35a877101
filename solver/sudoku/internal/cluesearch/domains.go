package cluesearch

import (
	"math"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/sealed"
)

// shifted moves bits up by a distance, which may be negative.
func shifted(word uint64, distance int) uint64 {
	if distance < 0 {
		return word >> uint(-distance)
	}
	return word << uint(distance)
}

// domains is a csp.Domains for a few cells of a grid. The kernel's has them all,
// which is too much to copy for each of a large grid's clues.
type domains struct {
	sealed.Implementation
	// cells are in ascending order, and sets holds the values of each.
	cells []int
	sets  []bitset.Set
	// state holds the propagators' own numbers, and base is where those of the
	// one at work begin.
	state []int64
	base  int
	// narrowed is set by each removal.
	narrowed bool
	work     *int
}

func (d *domains) clone() *domains {
	*d.work -= len(d.sets)
	return &domains{cells: d.cells, sets: slices.Clone(d.sets), state: slices.Clone(d.state), work: d.work}
}

func (d *domains) position(v int) int {
	i, _ := slices.BinarySearch(d.cells, v)
	return i
}

func (d *domains) of(v int) bitset.Set { return d.sets[d.position(v)] }

// keep narrows the domain at a position, unless that would leave it empty.
func (d *domains) keep(i int, values bitset.Set) bool {
	kept := d.sets[i].And(values)
	if kept.Empty() {
		return false
	}
	d.sets[i], d.narrowed = kept, d.narrowed || kept != d.sets[i]
	return true
}

func (d *domains) remove(v int, values bitset.Set) bool {
	return d.keep(d.position(v), bitset.Below(bitset.End).Without(values))
}

func (d *domains) Min(v int) int         { return d.of(v).Min() }
func (d *domains) Max(v int) int         { return d.of(v).Max() }
func (d *domains) Size(v int) int        { return d.of(v).Size() }
func (d *domains) Fixed(v int) bool      { return d.Size(v) == 1 }
func (d *domains) Has(v, value int) bool { return d.of(v).Has(value) }

func (d *domains) Next(v, above int) int {
	if later := d.of(v).Without(bitset.Span(0, above)); !later.Empty() {
		return later.Min()
	}
	return math.MaxInt
}

func (d *domains) Window(v, from int) uint64 {
	s := d.of(v)
	return shifted(s.Low, -from) | shifted(s.High, 64-from)
}

func (d *domains) Remove(v, value int) bool    { return d.remove(v, bitset.Of(value)) }
func (d *domains) Restrict(v, lo, hi int) bool { return d.keep(d.position(v), bitset.Span(lo, hi)) }

func (d *domains) RemoveWindow(v, from int, window uint64) bool {
	return d.remove(v, bitset.Set{Low: shifted(window, from), High: shifted(window, from-64)})
}

func (d *domains) Assert(l csp.Literal) bool {
	switch l.Relation {
	case csp.Equal:
		return d.Restrict(l.Var, l.Value, l.Value)
	case csp.NotEqual:
		return d.Remove(l.Var, l.Value)
	case csp.AtMost:
		return d.Restrict(l.Var, 0, l.Value)
	}
	return d.Restrict(l.Var, l.Value, math.MaxInt)
}

func (d *domains) Cell(i int) int64            { return d.state[d.base+i] }
func (d *domains) SetCell(i int, number int64) { d.state[d.base+i] = number }
func (d *domains) Spend(work int)              { *d.work -= work }

// A builder asks for propagators at a strength that adds no Booleans or clauses,
// and so leaves the methods for those to a nil csp.Builder.
type builder struct {
	csp.View
	unused
}

type unused struct{ csp.Builder }

func (builder) Strength() csp.Strength { return csp.DomainStrength }
