package clue

import (
	"math"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/internal/sealed"
)

// Domains lets the kernel's propagators run on the candidates of a position.
type Domains struct {
	sealed.Implementation
	// Sets holds the values that each cell has left.
	Sets []bitset.Set
	// Narrowings are those of the latest run.
	Narrowings []Narrowing
	// Work is what the runs have cost.
	Work int

	state []int64
}

// A Narrowing is what a propagator took from one cell, and by which kind of literal.
type Narrowing struct {
	Cell     int
	Lost     bitset.Set
	Relation csp.Relation
	// Refused says that it would have left no value, and so was not made.
	Refused bool
}

// ValuesOf returns a cell's candidates, or its value if it is placed.
func ValuesOf(p *board.Position, cell int) bitset.Set {
	if value, placed := p.Placed(cell); placed {
		return bitset.Only(value)
	}
	return p.Candidates(cell)
}

// Run runs a propagator as if for the first time, and reports whether a solution
// may remain. No cell of its scope may be empty.
func (d *Domains) Run(p *Propagator) bool {
	d.Narrowings, d.state = d.Narrowings[:0], append(d.state[:0], make([]int64, p.Cells)...)
	d.Work += 2 + len(p.Scope)
	return p.Propagate(d)
}

// Undo takes back the narrowings of the latest run.
func (d *Domains) Undo() {
	for _, n := range d.Narrowings {
		d.Sets[n.Cell] = d.Sets[n.Cell].Or(n.Lost)
	}
}

func (d *Domains) narrow(cell int, lost bitset.Set, relation csp.Relation) bool {
	if lost = lost.And(d.Sets[cell]); lost.Empty() {
		return true
	}
	refused := lost == d.Sets[cell]
	if !refused {
		d.Sets[cell] = d.Sets[cell].Without(lost)
	}
	d.Narrowings = append(d.Narrowings, Narrowing{cell, lost, relation, refused})
	return !refused
}

// Denied returns the values of which a literal is false.
func Denied(l csp.Literal) bitset.Set {
	all := bitset.Below(bitset.End)
	switch l.Relation {
	case csp.NotEqual:
		return bitset.Only(l.Value)
	case csp.AtLeast:
		return bitset.Below(l.Value)
	case csp.AtMost:
		return all.Without(bitset.Span(0, l.Value))
	}
	return all.Without(bitset.Only(l.Value))
}

// Min implements csp.View.
func (d *Domains) Min(v int) int { return d.Sets[v].Min() }

// Max implements csp.View.
func (d *Domains) Max(v int) int { return d.Sets[v].Max() }

// Size implements csp.View.
func (d *Domains) Size(v int) int { return d.Sets[v].Size() }

// Fixed implements csp.View.
func (d *Domains) Fixed(v int) bool { return d.Sets[v].Single() }

// Has implements csp.View.
func (d *Domains) Has(v, value int) bool { return d.Sets[v].Has(value) }

// Next implements csp.View.
func (d *Domains) Next(v, above int) int {
	if rest := d.Sets[v].Without(bitset.Span(0, above)); !rest.Empty() {
		return rest.Min()
	}
	return math.MaxInt
}

// Window implements csp.View.
func (d *Domains) Window(v, from int) uint64 {
	return shifted(d.Sets[v].Low, -from) | shifted(d.Sets[v].High, 64-from)
}

func shifted(word uint64, up int) uint64 {
	if up < 0 {
		return word >> -up
	}
	return word << up
}

// Remove implements csp.Domains.
func (d *Domains) Remove(v, value int) bool { return d.Assert(csp.Ne(v, value)) }

// RemoveWindow implements csp.Domains.
func (d *Domains) RemoveWindow(v, from int, set uint64) bool {
	return d.narrow(v, bitset.Set{Low: shifted(set, from), High: shifted(set, from-64)}, csp.NotEqual)
}

// Restrict implements csp.Domains.
func (d *Domains) Restrict(v, lo, hi int) bool {
	return d.Assert(csp.Ge(v, lo)) && d.Assert(csp.Le(v, hi))
}

// Assert implements csp.Domains.
func (d *Domains) Assert(l csp.Literal) bool { return d.narrow(l.Var, Denied(l), l.Relation) }

// Cell implements csp.Domains.
func (d *Domains) Cell(i int) int64 { return d.state[i] }

// SetCell implements csp.Domains.
func (d *Domains) SetCell(i int, number int64) { d.state[i] = number }

// Spend implements csp.Domains.
func (d *Domains) Spend(work int) { d.Work += max(work, 0) }
