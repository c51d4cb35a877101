package board

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/bitset"
)

// A Position is a board with what a person has written on it. A cell with one
// candidate left is still blank until a step places it, and a placed value is a
// candidate of none of its peers.
type Position struct {
	*Board
	// Unique says that the position is known to have just one solution.
	Unique bool

	candidates []bitset.Set
	placed     []bitset.Set
	// places has a set for each unit and value, and missing one for each unit.
	places, missing []bitset.Set
	blanks          int
}

// NewPosition returns a blank board with no candidates.
func NewPosition(b *Board) *Position {
	p := &Position{
		Board: b, candidates: make([]bitset.Set, b.Cells), placed: make([]bitset.Set, b.Cells),
		places: make([]bitset.Set, len(b.Units)*b.Net.Span), missing: make([]bitset.Set, len(b.Units)),
	}
	p.Clear()
	return p
}

// Clear takes away every value and candidate.
func (p *Position) Clear() {
	clear(p.candidates)
	clear(p.placed)
	clear(p.places)
	for u := range p.missing {
		p.missing[u] = p.Values
	}
	p.blanks = p.Cells
}

// Candidates returns those of a blank cell. A placed cell has none.
func (p *Position) Candidates(cell int) bitset.Set { return p.candidates[cell] }

// Has reports whether a value is a candidate of a cell.
func (p *Position) Has(cell, value int) bool { return p.candidates[cell].Has(value) }

// Placed returns the value of a cell, unless it is blank.
func (p *Position) Placed(cell int) (value int, placed bool) {
	return p.placed[cell].Min(), !p.placed[cell].Empty()
}

// Blanks counts the cells that are not placed.
func (p *Position) Blanks() int { return p.blanks }

// Places returns where a value is a candidate in a unit, as indexes into its Cells.
func (p *Position) Places(unit, value int) bitset.Set { return p.places[p.slot(unit, value)] }

// Missing returns the values that are not placed in a unit.
func (p *Position) Missing(unit int) bitset.Set { return p.missing[unit] }

func (p *Position) slot(unit, value int) int { return unit*p.Net.Span + value - p.Net.Base }

// Read sets a cell as some domains have it. Only the loop may change a position.
func (p *Position) Read(domains csp.View, cell int, placed bool) {
	var value bitset.Set
	candidates := bitset.Set{Low: domains.Window(cell, 0), High: domains.Window(cell, 64)}
	if placed {
		value, candidates = candidates, value
	}
	changed := candidates.Without(p.candidates[cell]).Or(p.candidates[cell].Without(candidates))
	for _, m := range p.UnitsOf(cell) {
		p.missing[m.Unit] = p.missing[m.Unit].Or(p.placed[cell]).Without(value)
		for v := range changed.All() {
			places := &p.places[p.slot(m.Unit, v)]
			if *places = places.Without(bitset.Only(m.Index)); candidates.Has(v) {
				*places = places.Or(bitset.Only(m.Index))
			}
		}
	}
	p.blanks += p.placed[cell].Size() - value.Size()
	p.candidates[cell], p.placed[cell] = candidates, value
}
