// Package tracked is the contract for inequalities whose sums the solver keeps up
// to date as bounds move.
//
// A plain propagator is run, and reads its whole scope, after any change to it.
// Most such runs of an inequality find nothing to do. A tracked one says how far
// its sum may rise before it has work, and until then a change costs one addition.
package tracked

import "fixpoint/solver/csp"

// A Sum is a propagator that bounds a weighted sum from above.
type Sum interface {
	csp.Propagator
	// Terms yields each variable once, with its weight.
	Terms(yield func(v int, weight int64) bool)
}

// The first cells of a Sum.
const (
	// Rise is how far the least value of the sum is above what the declared bounds
	// give. The solver sets it.
	Rise = iota
	// Tolerance is the greatest Rise at which the Sum need not be run again.
	Tolerance
)

// A Convertible propagator may have the effect of some Sums.
type Convertible interface {
	// Sums returns them, or nil.
	Sums() []csp.Propagator
}

// Convert returns the Sums that can stand for a propagator, or else itself.
func Convert(p csp.Propagator) []csp.Propagator {
	if c, ok := p.(Convertible); ok {
		if sums := c.Sums(); sums != nil {
			return sums
		}
	}
	return []csp.Propagator{p}
}
