package kernel

import (
	"math"
	"math/bits"

	"fixpoint/solver/csp"
)

// A refusal is the first narrowing that would have left a variable no value.
type refusal struct {
	made  bool
	v     int
	cause Cause
	// relation is NotEqual if it would have removed each value singly. Otherwise
	// it would have kept only the values in kept, by an equation or by bounds.
	relation csp.Relation
	kept     csp.Interval
}

func (d *Domains) refuse(v int, relation csp.Relation, lo, hi int) bool {
	if !d.refusal.made {
		d.refusal = refusal{true, v, d.Cause, relation, csp.Interval{Min: lo, Max: hi}}
	}
	return false
}

// Emptied returns the variable that a narrowing would have left no value, or None.
func (d *Domains) Emptied() int {
	if !d.refusal.made {
		return None
	}
	return d.refusal.v
}

// RemoveBits removes the values of a mask from word w of a bit set. Like every
// narrowing, it returns false and removes nothing if no value would be left.
func (d *Domains) RemoveBits(v, w int, mask uint64) bool {
	word := d.word(v, w)
	if mask &= *word; mask == 0 {
		return true
	}
	size := d.sizes[v] - int32(bits.OnesCount64(mask))
	if size == 0 {
		return d.refuse(v, csp.NotEqual, 0, 0)
	}
	*word &^= mask
	d.record(v, w, mask, size, csp.NotEqual)
	return true
}

// Remove removes one value, if the variable has it.
func (d *Domains) Remove(v, value int) bool {
	switch b := uint(value - d.Base(v)); {
	case !d.Wide(v):
		return b/64 >= uint(d.Words(v)) || d.RemoveBits(v, int(b/64), 1<<(b%64))
	case !d.hasWide(v, value):
		return true
	case d.Fixed(v):
		return d.refuse(v, csp.NotEqual, 0, 0)
	}
	d.narrowWide(csp.Ne(v, value))
	return true
}

// RemoveWindow removes a set of values, in the form that Window has.
func (d *Domains) RemoveWindow(v, from int, set uint64) bool {
	if set &= d.Window(v, from); bits.OnesCount64(set) == int(d.sizes[v]) {
		return d.refuse(v, csp.NotEqual, 0, 0)
	}
	if d.Wide(v) {
		for ; set != 0; set &= set - 1 {
			d.Remove(v, from+bits.TrailingZeros64(set))
		}
		return true
	}
	b := from - d.Base(v)
	if low := set << (b & 63); low != 0 {
		d.RemoveBits(v, b>>6, low)
	}
	if high := set >> (64 - b&63); high != 0 {
		d.RemoveBits(v, b>>6+1, high)
	}
	return true
}

// Exclude removes a value from all of vars but its holder. Their bit sets must
// be alike; see Network.Words. It returns the first that had no other value, or None.
func (d *Domains) Exclude(vars []int32, holder, value int) int {
	offset := uint(value - d.Base(holder))
	w, b := int(offset/64), offset%64
	own := d.word(holder, w)
	*own ^= 1 << b // hidden for the moment
	emptied := d.exclude(vars, w, b)
	*own ^= 1 << b
	return emptied
}

func (d *Domains) exclude(vars []int32, w int, b uint) int {
	bit := uint64(1) << (b & 63)
	for ; len(vars) > 0; vars = vars[min(len(vars), 64):] {
		for holders := d.holders(vars[:min(len(vars), 64)], w, b); holders != 0; holders &= holders - 1 {
			v := int(vars[bits.TrailingZeros64(holders)])
			size := d.sizes[v] - 1
			if size == 0 {
				d.refuse(v, csp.NotEqual, 0, 0)
				return v
			}
			*d.word(v, w) ^= bit
			d.record(v, w, bit, size, csp.NotEqual)
		}
	}
	return None
}

// holders returns which of up to 64 variables have a bit. That cannot be
// predicted, so they are gathered without a branch.
func (d *Domains) holders(vars []int32, w int, b uint) (set uint64) {
	words := d.bits
	if w == 0 {
		for i := len(vars) - 1; i >= 0; i-- {
			set = 2*set + words[vars[i]]>>(b&63)&1
		}
		return set
	}
	for i := len(vars) - 1; i >= 0; i-- {
		set = 2*set + words[int(d.layouts[vars[i]].rest)+w]>>(b&63)&1
	}
	return set
}

// Fix removes every value but one.
func (d *Domains) Fix(v, value int) bool {
	if !d.Has(v, value) {
		return d.refuse(v, csp.Equal, value, value)
	}
	if !d.Fixed(v) {
		d.keep(csp.Eq(v, value), value, value)
	}
	return true
}

// Restrict removes the values outside lo to hi.
func (d *Domains) Restrict(v, lo, hi int) bool {
	least, greatest := d.Min(v), d.Max(v)
	if lo > greatest || hi < least || lo > least && hi < greatest && d.Next(v, lo-1) > hi {
		return d.refuse(v, csp.AtLeast, lo, hi)
	}
	if lo > least {
		d.keep(csp.Ge(v, lo), lo, math.MaxInt)
	}
	if hi < greatest {
		d.keep(csp.Le(v, hi), math.MinInt, hi)
	}
	return true
}

// keep asserts a literal that is true of the values from lo to hi. The variable
// has some of those, and some others.
func (d *Domains) keep(l csp.Literal, lo, hi int) {
	v, from := l.Var, len(d.trail)
	if from == cap(d.trail) { // here, as record must stay small enough to inline
		d.trail = WithRoom(d.trail)
	}
	if d.Wide(v) {
		d.narrowWide(l)
		return
	}
	for w := range d.Words(v) {
		word := d.word(v, w)
		if removed := *word &^ d.mask(v, w, lo, hi); removed != 0 {
			*word &^= removed
			d.record(v, w, removed, d.sizes[v]-int32(bits.OnesCount64(removed)), l.Relation)
			d.trail[len(d.trail)-1].Continues = len(d.trail)-1 > from
		}
	}
}

// Assert removes the values of which a literal is false.
func (d *Domains) Assert(l csp.Literal) bool {
	switch l.Relation {
	case csp.Equal:
		return d.Fix(l.Var, l.Value)
	case csp.NotEqual:
		return d.Remove(l.Var, l.Value)
	case csp.AtMost:
		return d.Restrict(l.Var, math.MinInt, l.Value)
	default:
		return d.Restrict(l.Var, l.Value, math.MaxInt)
	}
}

// Repeat makes a removal from the trail of other domains of the same network.
// It skips one from a helper Boolean, which d may lack.
func (d *Domains) Repeat(other *Domains, removal int) bool {
	r := other.trail[removal]
	switch v := int(r.Var); {
	case v >= d.net.Vars():
		return true
	case d.Wide(v):
		return d.Assert(other.Asserted(removal))
	default:
		return d.RemoveBits(v, int(r.Word), r.Bits)
	}
}
