package cluesearch

import (
	"math"
	"math/bits"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/sealed"
)

// A set holds values from 0 to 127, which covers the largest grid.
type set [2]uint64

// span returns the values from lo to hi, which may be any numbers.
func span(lo, hi int) set { return below(min(hi, 127) + 1).without(below(lo)) }

func below(limit int) set {
	return set{1<<uint(max(limit, 0)) - 1, 1<<uint(max(limit, 64)-64) - 1}
}

func setOf(values ...int) (s set) {
	for _, value := range values {
		s = s.or(span(value, value))
	}
	return s
}

func (s set) or(t set) set      { return set{s[0] | t[0], s[1] | t[1]} }
func (s set) and(t set) set     { return set{s[0] & t[0], s[1] & t[1]} }
func (s set) without(t set) set { return set{s[0] &^ t[0], s[1] &^ t[1]} }
func (s set) size() int         { return bits.OnesCount64(s[0]) + bits.OnesCount64(s[1]) }

func (s set) has(value int) bool { return uint(value) < 128 && s[value/64]>>(value%64)&1 != 0 }

// min is math.MaxInt for the empty set.
func (s set) min() int {
	for w, word := range s {
		if word != 0 {
			return 64*w + bits.TrailingZeros64(word)
		}
	}
	return math.MaxInt
}

func (s set) max() int {
	if s[1] != 0 {
		return 63 + bits.Len64(s[1])
	}
	return bits.Len64(s[0]) - 1
}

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
	sets  []set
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

func (d *domains) of(v int) set { return d.sets[d.position(v)] }

// keep narrows the domain at a position, unless that would leave it empty.
func (d *domains) keep(i int, values set) bool {
	kept := d.sets[i].and(values)
	if kept == (set{}) {
		return false
	}
	d.sets[i], d.narrowed = kept, d.narrowed || kept != d.sets[i]
	return true
}

func (d *domains) remove(v int, values set) bool {
	return d.keep(d.position(v), below(128).without(values))
}

func (d *domains) Min(v int) int         { return d.of(v).min() }
func (d *domains) Max(v int) int         { return d.of(v).max() }
func (d *domains) Size(v int) int        { return d.of(v).size() }
func (d *domains) Fixed(v int) bool      { return d.Size(v) == 1 }
func (d *domains) Has(v, value int) bool { return d.of(v).has(value) }

func (d *domains) Next(v, above int) int { return d.of(v).without(span(0, above)).min() }

func (d *domains) Window(v, from int) uint64 {
	s := d.of(v)
	return shifted(s[0], -from) | shifted(s[1], 64-from)
}

func (d *domains) Remove(v, value int) bool    { return d.remove(v, setOf(value)) }
func (d *domains) Restrict(v, lo, hi int) bool { return d.keep(d.position(v), span(lo, hi)) }

func (d *domains) RemoveWindow(v, from int, window uint64) bool {
	return d.remove(v, set{shifted(window, from), shifted(window, from-64)})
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
