package kernel

import (
	"iter"
	"math/bits"
	"slices"

	"fixpoint/solver/csp"
)

const (
	// None stands for no variable, constraint or other index.
	None = -1
	// Unset stands for no value.
	Unset = -1
)

// Domains holds the values that each variable may still take, as bit sets.
// Bit b of word w stands for the value Base + 64w + b.
//
// A huge network has intervals instead, which can be read but not narrowed.
type Domains struct {
	base, words int
	bits        []uint64
	intervals   []csp.Interval
	sizes       []int32
	open        int
	trail       []Removal
}

// NewDomains returns the first domains of a model.
func NewDomains(n *Network, m *csp.Model) *Domains {
	vars := n.Vars()
	d := &Domains{base: n.Base, words: (n.Span + 63) / 64, sizes: make([]int32, vars)}
	if n.IntervalsOnly {
		d.intervals = slices.Clone(n.Variables)
	} else {
		d.bits = make([]uint64, vars*d.words)
	}
	for v, domain := range n.Variables {
		d.set(v, domain)
	}
	for _, g := range m.Givens {
		d.set(g.Var, csp.Interval{Min: g.Value, Max: g.Value})
	}
	for _, size := range d.sizes {
		if size > 1 {
			d.open++
		}
	}
	for _, e := range m.Excluded {
		d.Remove(e.Var, e.Value)
	}
	d.trail = make([]Removal, 0, min(6*d.open, 1<<12))
	return d
}

func (d *Domains) set(v int, domain csp.Interval) {
	d.sizes[v] = int32(domain.Max - domain.Min + 1)
	if d.intervals != nil {
		d.intervals[v] = domain
		return
	}
	for w := range d.words {
		d.bits[v*d.words+w] = d.mask(w, domain.Min, domain.Max)
	}
}

// mask returns the bits of word w that stand for the values from lo to hi.
func (d *Domains) mask(w, lo, hi int) uint64 {
	first := d.base + 64*w
	if hi < first || lo > first+63 {
		return 0
	}
	return ^uint64(0) << max(lo-first, 0) & (^uint64(0) >> max(first+63-hi, 0))
}

// Words returns the length of each bit set.
func (d *Domains) Words() int { return d.words }

// Word returns one word of a variable's bit set.
func (d *Domains) Word(v, w int) uint64 { return d.bits[v*d.words+w] }

// Lowest returns the least value in a non-empty word w of a bit set.
func (d *Domains) Lowest(w int, word uint64) int { return d.base + 64*w + bits.TrailingZeros64(word) }

// Size returns how many values a variable has left.
func (d *Domains) Size(v int) int { return int(d.sizes[v]) }

// Sizes returns Size for every variable. The caller must not change it.
func (d *Domains) Sizes() []int32 { return d.sizes }

// Fixed reports whether a variable has one value left.
func (d *Domains) Fixed(v int) bool { return d.sizes[v] == 1 }

// Open returns the number of variables that are not fixed.
func (d *Domains) Open() int { return d.open }

// Candidates returns the number of values left to the open variables.
func (d *Domains) Candidates() int64 {
	var total int64
	for _, size := range d.sizes {
		total += int64(size)
	}
	return total - int64(len(d.sizes)-d.open)
}

// Has reports whether a variable may still take a value.
func (d *Domains) Has(v, value int) bool {
	if d.intervals != nil {
		return d.intervals[v].Min <= value && value <= d.intervals[v].Max
	}
	b := uint(value - d.base)
	return b/64 < uint(d.words) && d.bits[v*d.words+int(b/64)]>>(b%64)&1 != 0
}

// Min returns a variable's least value, which is its value once it is fixed.
func (d *Domains) Min(v int) int {
	if d.intervals != nil {
		return d.intervals[v].Min
	}
	w := 0
	for d.Word(v, w) == 0 {
		w++
	}
	return d.Lowest(w, d.Word(v, w))
}

// Max returns a variable's greatest value.
func (d *Domains) Max(v int) int {
	if d.intervals != nil {
		return d.intervals[v].Max
	}
	w := d.words - 1
	for d.Word(v, w) == 0 {
		w--
	}
	return d.base + 64*w + bits.Len64(d.Word(v, w)) - 1
}

// Nth returns a variable's i-th value, counting upwards from 0.
func (d *Domains) Nth(v, i int) int {
	if d.intervals != nil {
		return d.intervals[v].Min + i
	}
	for w := 0; ; w++ {
		word := d.Word(v, w)
		if count := bits.OnesCount64(word); i >= count {
			i -= count
			continue
		}
		for range i {
			word &= word - 1
		}
		return d.Lowest(w, word)
	}
}

// Values yields a variable's values in ascending order.
func (d *Domains) Values(v int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for w := range d.words {
			for word := d.Word(v, w); word != 0; word &= word - 1 {
				if !yield(d.Lowest(w, word)) {
					return
				}
			}
		}
	}
}

// Assignment returns the value of each fixed variable, and None for the rest.
func (d *Domains) Assignment() []int {
	values := make([]int, len(d.sizes))
	for v := range values {
		values[v] = None
		if d.Fixed(v) {
			values[v] = d.Min(v)
		}
	}
	return values
}
