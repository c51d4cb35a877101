package kernel

import "math/bits"

// A Removal records values taken from one word of a domain. The trail of
// removals serves twice: to undo them, and to tell each reduction what is new.
type Removal struct {
	Bits uint64
	Var  uint16
	// Fixed is set when the variable was left with one value.
	Fixed bool
	Word  int32
}

// Trail returns the removals in force, oldest first.
func (d *Domains) Trail() []Removal { return d.trail }

// RemoveBits removes the values of a mask from word w of a domain. Like every
// narrowing, it returns false and changes nothing if no value would be left.
func (d *Domains) RemoveBits(v, w int, mask uint64) bool {
	word := &d.bits[v*d.words+w]
	mask &= *word
	if mask == 0 {
		return true
	}
	size := d.sizes[v] - int32(bits.OnesCount64(mask))
	if size == 0 {
		return false
	}
	*word &^= mask
	d.sizes[v] = size
	if size == 1 {
		d.open--
	}
	d.trail = append(d.trail, Removal{Bits: mask, Var: uint16(v), Word: int32(w), Fixed: size == 1})
	return true
}

// Remove removes one value, if the variable has it.
func (d *Domains) Remove(v, value int) bool {
	b := value - d.base
	return !d.Has(v, value) || d.RemoveBits(v, b/64, 1<<(b%64))
}

// Exclude removes a value from all of vars but its holder. It returns the
// first variable that had no other value, or None.
func (d *Domains) Exclude(vars []int32, holder, value int) int {
	w, b := (value-d.base)/64, uint(value-d.base)%64
	own := &d.bits[holder*d.words+w]
	*own ^= 1 << b // hidden for the moment
	emptied := d.exclude(vars, w, b)
	*own ^= 1 << b
	return emptied
}

func (d *Domains) exclude(vars []int32, w int, b uint) int {
	words, column := d.words, d.bits[w:]
	for ; len(vars) > 0; vars = vars[min(len(vars), 64):] {
		// Which variables have the value cannot be predicted, so they are
		// gathered without a branch.
		var holders uint64
		for i, v := range vars[:min(len(vars), 64)] {
			holders |= column[int(v)*words] >> (b & 63) & 1 << (i & 63)
		}
		for ; holders != 0; holders &= holders - 1 {
			if v := int(vars[bits.TrailingZeros64(holders)]); !d.RemoveBits(v, w, 1<<b) {
				return v
			}
		}
	}
	return None
}

// Fix removes every value but one.
func (d *Domains) Fix(v, value int) bool { return d.Restrict(v, value, value) }

// Restrict removes the values outside lo to hi.
func (d *Domains) Restrict(v, lo, hi int) bool { return d.keep(v, lo, hi, 0) }

// Cut removes the values from lo to hi.
func (d *Domains) Cut(v, lo, hi int) bool { return d.keep(v, lo, hi, ^uint64(0)) }

// keep keeps a range of values, or all the others when flip is all ones.
func (d *Domains) keep(v, lo, hi int, flip uint64) bool {
	if d.words == 1 {
		return d.RemoveBits(v, 0, ^(d.mask(0, lo, hi) ^ flip))
	}
	var left uint64
	for w := range d.words {
		left |= d.Word(v, w) & (d.mask(w, lo, hi) ^ flip)
	}
	if left == 0 {
		return false
	}
	for w := range d.words {
		d.RemoveBits(v, w, ^(d.mask(w, lo, hi) ^ flip))
	}
	return true
}

// Undo puts values back until the trail has the given length.
func (d *Domains) Undo(length int) {
	for _, r := range d.trail[length:] {
		d.bits[int(r.Var)*d.words+int(r.Word)] |= r.Bits
		d.sizes[r.Var] += int32(bits.OnesCount64(r.Bits))
		if r.Fixed {
			d.open++
		}
	}
	d.trail = d.trail[:length]
}
