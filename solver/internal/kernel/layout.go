package kernel

import (
	"math"
	"slices"

	"fixpoint/solver/csp"
)

// A layout says how one variable's domain is held: as a bit set if it has few
// values or is in a unit, and otherwise wide, as bounds and holes.
type layout struct {
	// Bit b of word w stands for the value base + 64w + b.
	base int32
	// words is 0 for a wide variable.
	words int32
	// Word 0 of variable v is bits[v], and any later word w is bits[rest+w].
	// For a wide variable, rest is 1 + the index of its listing, or 0.
	rest int32
}

const (
	// Outside a unit, a range of more values than this is held wide.
	maxBitValues = 256
	// Bit sets may have this many words in all, beyond two for each variable.
	maxExtraWords = 1 << 16
)

func wordsFor(domain csp.Interval) int { return (domain.Max-domain.Min)/64 + 1 }

// layOut chooses the layouts, and reports whether the bit sets fit.
func (n *Network) layOut(layouts []layout) bool {
	window := n.unitWindow()
	next, extra := len(layouts), 0
	for v, domain := range n.Variables {
		inUnit := len(n.UnitsOf(v)) > 0
		if inUnit && n.Words > 0 {
			domain = window
		}
		if layouts[v] = (layout{}); !inUnit && (!narrow(domain) || domain.Max-domain.Min >= maxBitValues) {
			continue
		}
		words := wordsFor(domain)
		if inUnit {
			if extra += max(words-2, 0); extra > maxExtraWords {
				return false
			}
		}
		layouts[v] = layout{int32(domain.Min), int32(words), int32(next - 1)}
		next += words - 1
	}
	return true
}

// unitWindow records and returns the range of the units' variables, and sets
// Words if it is short enough for all of them to share.
func (n *Network) unitWindow() csp.Interval {
	window, most := csp.Interval{Min: math.MaxInt, Max: math.MinInt}, 0
	n.UnitBase, n.UnitSpan, n.UnitVars = 0, 0, 0
	for v, domain := range n.Variables {
		if len(n.UnitsOf(v)) > 0 {
			n.UnitVars++
			window = csp.Interval{Min: min(window.Min, domain.Min), Max: max(window.Max, domain.Max)}
			most = max(most, wordsFor(domain))
		}
	}
	if n.UnitVars > 0 {
		n.UnitBase, n.UnitSpan = window.Min, window.Max-window.Min+1
	}
	if n.Words = 0; most > 0 && wordsFor(window) <= most+1 {
		n.Words = wordsFor(window)
	}
	return window
}

// declare builds the domains that the rules declare.
func (n *Network) declare(layouts []layout) *Domains {
	d := &Domains{net: n, layouts: layouts, sizes: make([]int32, n.Vars()), now: math.MaxInt}
	words := 0
	for _, y := range layouts {
		words += max(int(y.words)-1, 0)
	}
	if !n.IntervalsOnly {
		d.bits = make([]uint64, n.Vars()+words)
	}
	for v, domain := range n.Variables {
		if d.Wide(v) {
			d.bounds = n.Variables
		}
		for w := range d.Words(v) {
			*d.word(v, w) = d.mask(v, w, domain.Min, domain.Max)
		}
		d.sizes[v] = saturated(domain.Max - domain.Min + 1)
	}
	if len(n.Sparse) > 0 {
		d.bounds = slices.Clone(d.bounds)
	}
	for _, listing := range n.Sparse {
		n.list(d, listing.Var, slices.Compact(slices.Sorted(slices.Values(listing.Values))))
	}
	for _, size := range d.sizes {
		if size > 1 {
			d.open++
		}
	}
	return d
}

// list leaves a variable only some values, which are in ascending order.
func (n *Network) list(d *Domains, v int, values []int) {
	if d.sizes[v] = saturated(len(values)); d.Wide(v) {
		n.listings = append(n.listings, values)
		d.layouts[v].rest, d.bounds[v] = int32(len(n.listings)), csp.Interval{Min: values[0], Max: values[len(values)-1]}
		return
	}
	for w := range d.Words(v) {
		*d.word(v, w) = 0
	}
	for _, value := range values {
		b := value - d.Base(v)
		*d.word(v, b/64) |= 1 << (b % 64)
	}
}

func saturated(size int) int32 { return int32(min(size, math.MaxInt32)) }
