package kernel

import (
	"iter"
	"math"
	"math/bits"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/sealed"
)

const (
	// None stands for no variable, constraint or other index.
	None = -1
	// Unset stands for no value.
	Unset = math.MinInt
)

// Domains holds the values that each variable may still take. The model's
// variables may be followed by helper Booleans, which Open, Sizes, Candidates
// and Assignment leave out.
type Domains struct {
	sealed.Implementation
	// Cause goes on the trail with each removal.
	Cause Cause

	net     *Network
	layouts []layout
	bits    []uint64
	sizes   []int32
	open    int
	trail   []Removal

	// These serve the wide variables, and are indexed by variable.
	bounds []csp.Interval
	holes  [][]hole
	// A hole counts if it was made while the trail was shorter than now.
	now         int
	wideChanges []wideChange

	refusal refusal
	cells   cells
}

// NewDomains returns the first domains of a model.
func NewDomains(n *Network, m *csp.Model) *Domains {
	d := n.declared.clone()
	for _, g := range m.Givens {
		d.give(g.Var, g.Value)
	}
	for _, e := range m.Excluded {
		d.Remove(e.Var, e.Value)
	}
	for _, holes := range d.holes {
		for i := range holes {
			holes[i].Item = None
		}
	}
	d.trail, d.wideChanges = make([]Removal, 0, min(6*d.open, 1<<12)), nil
	return d
}

// clone copies the values, and none of the past.
func (d *Domains) clone() *Domains {
	return &Domains{
		net: d.net, layouts: d.layouts, bits: slices.Clone(d.bits), sizes: slices.Clone(d.sizes),
		open: d.open, bounds: slices.Clone(d.bounds), now: math.MaxInt,
	}
}

func (d *Domains) give(v, value int) {
	if d.sizes[v] > 1 {
		d.open--
	}
	if d.sizes[v] = 1; d.Wide(v) {
		d.bounds[v] = csp.Interval{Min: value, Max: value}
	}
	for w := range d.Words(v) {
		*d.word(v, w) = d.mask(v, w, value, value)
	}
}

// AddHelpers appends the helper Booleans of a set of propagators, once.
func (d *Domains) AddHelpers(p *Propagators) {
	count := d.net.Vars() + len(p.helpers) - len(d.layouts)
	if count <= 0 {
		return
	}
	d.layouts = slices.Concat(d.layouts, slices.Repeat([]layout{{words: 1}}, count))
	for v := range d.net.Vars() {
		if !d.Wide(v) {
			d.layouts[v].rest += int32(count)
		}
	}
	d.bits = slices.Insert(d.bits, d.net.Vars(), slices.Repeat([]uint64{0b11}, count)...)
	d.sizes = append(d.sizes, slices.Repeat([]int32{2}, count)...)
}

// Vars returns the number of variables, with the helper Booleans.
func (d *Domains) Vars() int { return len(d.sizes) }

// Wide reports whether a variable is held as bounds and holes, with no bit set.
func (d *Domains) Wide(v int) bool { return d.layouts[v].words == 0 }

// Words returns the length of a variable's bit set.
func (d *Domains) Words(v int) int { return int(d.layouts[v].words) }

// Base returns the value for which the first bit of a variable's set stands.
func (d *Domains) Base(v int) int { return int(d.layouts[v].base) }

func (d *Domains) word(v, w int) *uint64 {
	if w == 0 {
		return &d.bits[v]
	}
	return &d.bits[int(d.layouts[v].rest)+w]
}

// Word returns one word of a variable's bit set.
func (d *Domains) Word(v, w int) uint64 { return *d.word(v, w) }

// Lowest returns the least value in a non-empty word w of a set like v's.
func (d *Domains) Lowest(v, w int, word uint64) int {
	return d.Base(v) + 64*w + bits.TrailingZeros64(word)
}

func (d *Domains) highest(v, w int, word uint64) int {
	return d.Base(v) + 64*w + bits.Len64(word) - 1
}

// mask returns the bits of v's word w that stand for the values from lo to hi.
func (d *Domains) mask(v, w, lo, hi int) uint64 {
	return window(d.Base(v)+64*w, lo, hi)
}

// window returns the values from lo to hi as a set, in which bit 0 stands for first.
func window(first, lo, hi int) uint64 {
	if hi < first || lo > first+63 {
		return 0
	}
	return ^uint64(0) << (max(lo, first) - first) & (^uint64(0) >> (first + 63 - min(hi, first+63)))
}

// Size returns how many values a variable has left.
func (d *Domains) Size(v int) int {
	if size := d.sizes[v]; size < math.MaxInt32 {
		return int(size)
	}
	return d.wideSize(v)
}

// Sizes returns Size for every variable, up to math.MaxInt32. The caller must
// not change it.
func (d *Domains) Sizes() []int32 { return d.sizes[:d.net.Vars()] }

// Fixed reports whether a variable has one value left.
func (d *Domains) Fixed(v int) bool { return d.sizes[v] == 1 }

// Open returns the number of variables that are not fixed.
func (d *Domains) Open() int { return d.open }

// Candidates adds up the Sizes of the open variables.
func (d *Domains) Candidates() int64 {
	var total int64
	for _, size := range d.Sizes() {
		total += int64(size)
	}
	return total - int64(d.net.Vars()-d.open)
}

// OpenInUnits is Open and Candidates for the variables that are in units.
func (d *Domains) OpenInUnits() (open int, candidates int64) {
	for v, size := range d.Sizes() {
		if size > 1 && len(d.net.UnitsOf(v)) > 0 {
			open, candidates = open+1, candidates+int64(size)
		}
	}
	return open, candidates
}

// Has reports whether a variable may still take a value.
func (d *Domains) Has(v, value int) bool {
	if d.bits == nil { // spares a million queens a cache miss
		return d.hasWide(v, value)
	}
	y := d.layouts[v]
	if b := uint(value - int(y.base)); b/64 < uint(y.words) {
		return d.Word(v, int(b/64))>>(b%64)&1 != 0
	}
	return y.words == 0 && d.hasWide(v, value)
}

// Min returns a variable's least value, which is its value once it is fixed.
func (d *Domains) Min(v int) int {
	y := &d.layouts[v]
	if y.words == 0 {
		return d.bounds[v].Min
	}
	first, word := int(y.base), d.bits[v]
	for next := y.rest + 1; word == 0; next++ {
		first, word = first+64, d.bits[next]
	}
	return first + bits.TrailingZeros64(word)
}

// Max returns a variable's greatest value.
func (d *Domains) Max(v int) int {
	y := &d.layouts[v]
	if y.words == 0 {
		return d.bounds[v].Max
	}
	for w := y.words - 1; w > 0; w-- {
		if word := d.bits[y.rest+w]; word != 0 {
			return int(y.base+64*w) + bits.Len64(word) - 1
		}
	}
	return int(y.base) + bits.Len64(d.bits[v]) - 1
}

// Next returns a variable's least value above a number, or math.MaxInt.
func (d *Domains) Next(v, above int) int {
	switch {
	case above >= csp.MaxValue:
		return math.MaxInt
	case d.Wide(v):
		return d.wide(v).next(above)
	}
	for w := (max(above+1, d.Base(v)) - d.Base(v)) / 64; w < d.Words(v); w++ {
		if word := d.Word(v, w) & d.mask(v, w, above+1, math.MaxInt); word != 0 {
			return d.Lowest(v, w, word)
		}
	}
	return math.MaxInt
}

// Previous returns a variable's greatest value below a number, which must be above its Min.
func (d *Domains) Previous(v, below int) int {
	if d.Wide(v) {
		return d.wide(v).previous(below)
	}
	for w := d.Words(v) - 1; ; w-- {
		if word := d.Word(v, w) & d.mask(v, w, math.MinInt, below-1); word != 0 {
			return d.highest(v, w, word)
		}
	}
}

// Window returns 64 values of a variable as a set: bit i stands for from+i.
func (d *Domains) Window(v, from int) (set uint64) {
	if d.Wide(v) {
		return d.wideWindow(v, from)
	}
	b := from - d.Base(v)
	if d.Words(v) == 1 && b >= 0 {
		return d.bits[v] >> b
	}
	w, shift := b>>6, b&63
	if uint(w) < uint(d.Words(v)) {
		set = d.Word(v, w) >> shift
	}
	if uint(w+1) < uint(d.Words(v)) {
		set |= d.Word(v, w+1) << (64 - shift)
	}
	return set
}

// Nth returns a variable's i-th value, counting upwards from 0.
func (d *Domains) Nth(v, i int) int {
	if d.Wide(v) {
		return d.nthWide(v, i)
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
		return d.Lowest(v, w, word)
	}
}

// Values yields a variable's values in ascending order.
func (d *Domains) Values(v int) iter.Seq[int] {
	return func(yield func(int) bool) {
		if d.Wide(v) {
			for value := d.Min(v); value != math.MaxInt && yield(value); {
				value = d.Next(v, value)
			}
		}
		for w := range d.Words(v) {
			for word := d.Word(v, w); word != 0; word &= word - 1 {
				if !yield(d.Lowest(v, w, word)) {
					return
				}
			}
		}
	}
}

// Assignment returns the value of each fixed variable, and Unset for the rest.
func (d *Domains) Assignment() []int {
	values := make([]int, d.net.Vars())
	for v := range values {
		values[v] = Unset
		if d.Fixed(v) {
			values[v] = d.Min(v)
		}
	}
	return values
}
