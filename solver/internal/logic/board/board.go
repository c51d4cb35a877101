// Package board holds what a technique sees: the units of a grid, the candidates
// left in it, and the collector that takes its steps. It knows no Sudoku, so the
// techniques hold for any shape of box, for jigsaws and for further units.
package board

import (
	"errors"
	"fmt"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/kernel"
)

// maxCells keeps the table of peers, of a bit for each pair, within 13 MB.
const maxCells = 10_000

// A Kind is the part that a unit has in the grid.
type Kind uint8

// The kinds. Rows, columns and boxes each cover the grid once, and are Full.
const (
	Other Kind = iota
	Row
	Column
	Box
)

// A Unit is some cells in which no value repeats.
type Unit struct {
	Name  string
	Kind  Kind
	Cells []int
	// Full says that it must hold every value.
	Full bool
}

// An Area is some whole units, such as "rows 1 to 3".
type Area struct {
	Name  string
	Cells []int
}

// A Membership is a cell's place in a unit: Units[Unit].Cells[Index].
type Membership struct{ Unit, Index int }

// A Board is the layout of a grid, whose cells are the variables of a network. It
// never changes.
type Board struct {
	Net   *kernel.Network
	Cells int
	// Values holds all that any cell may have.
	Values bitset.Set
	// Units are numbered as in Net.
	Units []Unit
	// Rows and Columns index Units. A model that is no square has neither.
	Rows, Columns []int
	// Areas may hold, by its name, where each implied sum comes from.
	Areas map[string]Area

	memberships [][]Membership
	peers       []uint64
	peerWords   int
}

// Fits says why a network is no grid that techniques can work on, or returns nil.
func Fits(net *kernel.Network) error {
	switch {
	case len(net.Units) == 0:
		return errors.New("a person's techniques need all-different constraints")
	case net.Vars() > maxCells:
		return fmt.Errorf("a person's techniques take up to %d variables, and there are %d", maxCells, net.Vars())
	case net.Base < 0 || net.Base+net.Span > bitset.End:
		v := slices.IndexFunc(net.Variables, func(d csp.Interval) bool { return d.Min < 0 || d.Max >= bitset.End })
		return fmt.Errorf("a person's techniques need values from 0 to %d, and %s runs from %d to %d",
			bitset.End-1, net.Name(v), net.Variables[v].Min, net.Variables[v].Max)
	case slices.ContainsFunc(net.Units, func(u kernel.Unit) bool { return !u.Plain || len(u.Vars) > bitset.End }):
		return fmt.Errorf("a person's techniques need all-differents of up to %d variables, without offsets", bitset.End)
	}
	return nil
}

// New returns the board of a network that Fits.
func New(net *kernel.Network) *Board {
	b := &Board{
		Net: net, Cells: net.Vars(), Values: bitset.Span(net.Base, net.Base+net.Span-1),
		Units: make([]Unit, len(net.Units)), memberships: make([][]Membership, net.Vars()), peerWords: (net.Vars() + 63) / 64,
	}
	b.peers = make([]uint64, b.Cells*b.peerWords)
	for u, unit := range net.Units {
		cells := make([]int, len(unit.Vars))
		for i, v := range unit.Vars {
			cells[i] = int(v)
			b.memberships[v] = append(b.memberships[v], Membership{u, i})
			for _, w := range unit.Vars {
				if w != v {
					b.peers[int(v)*b.peerWords+int(w/64)] |= 1 << (w % 64)
				}
			}
		}
		b.Units[u] = Unit{Name: net.UnitName(u), Cells: cells, Full: len(cells) == net.Span}
	}
	b.findKinds()
	return b
}

// findKinds takes the first ways to cover the grid with full units for its rows,
// columns and boxes, in the order in which the model states them.
func (b *Board) findKinds() {
	rows := b.cover(func(Unit) bool { return true })
	b.mark(rows, Row)
	columns := b.cover(b.crossesRows)
	if columns == nil {
		b.mark(rows, Other)
		return
	}
	b.Rows, b.Columns = rows, columns
	b.mark(columns, Column)
	b.mark(b.cover(func(Unit) bool { return true }), Box)
}

// cover returns full units of no kind yet that pass a test and hold each cell
// once, or nil.
func (b *Board) cover(fits func(Unit) bool) []int {
	var units []int
	covered := make([]bool, b.Cells)
	for u, unit := range b.Units {
		if !unit.Full || unit.Kind != Other || !fits(unit) || slices.ContainsFunc(unit.Cells, func(cell int) bool { return covered[cell] }) {
			continue
		}
		units = append(units, u)
		for _, cell := range unit.Cells {
			covered[cell] = true
		}
	}
	if slices.Contains(covered, false) {
		return nil
	}
	return units
}

// crossesRows reports whether a unit has one cell in each row.
func (b *Board) crossesRows(unit Unit) bool {
	rows := make([]int, len(unit.Cells))
	for i, cell := range unit.Cells {
		rows[i] = b.UnitOf(cell, Row)
	}
	slices.Sort(rows)
	return len(slices.Compact(rows)) == len(unit.Cells) && len(unit.Cells)*len(unit.Cells) == b.Cells
}

func (b *Board) mark(units []int, kind Kind) {
	for _, u := range units {
		b.Units[u].Kind = kind
	}
}

// Shared tells a lane's clone to keep pointing at the same board.
func (*Board) Shared() {}

// UnitsOf lists the units that hold a cell.
func (b *Board) UnitsOf(cell int) []Membership { return b.memberships[cell] }

// UnitOf returns a cell's row, column or box, or kernel.None.
func (b *Board) UnitOf(cell int, kind Kind) int {
	for _, m := range b.memberships[cell] {
		if b.Units[m.Unit].Kind == kind {
			return m.Unit
		}
	}
	return kernel.None
}

// IndexIn returns a cell's place in a unit as a set, which is empty if it has none.
func (b *Board) IndexIn(unit, cell int) bitset.Set {
	for _, m := range b.memberships[cell] {
		if m.Unit == unit {
			return bitset.Only(m.Index)
		}
	}
	return bitset.Set{}
}

// InUnit reports whether a unit holds a cell.
func (b *Board) InUnit(unit, cell int) bool { return !b.IndexIn(unit, cell).Empty() }

// Sees reports whether two cells are peers: they are not the same, and share a unit.
func (b *Board) Sees(cell, other int) bool {
	return b.peers[cell*b.peerWords+other/64]>>(other%64)&1 != 0
}

// Peers returns those of a cell as a set, with a bit for each cell. The caller
// must not change it.
func (b *Board) Peers(cell int) []uint64 { return b.peers[cell*b.peerWords:][:b.peerWords] }
