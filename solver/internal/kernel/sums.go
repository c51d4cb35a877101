package kernel

import "fixpoint/solver/internal/tracked"

// A Share is the part that one bound of a variable has in a tracked.Sum.
type Share struct {
	Weight int64 // positive
	// Cell is the place of the sum's cells among all Propagators.Cells.
	Propagator, Cell int32
}

// SharesOf lists the sums that rise as a variable's minimum does, and those that
// rise as its maximum falls.
func (p *Propagators) SharesOf(v int) (ofMin, ofMax []Share) {
	return p.shares.of(2 * v), p.shares.of(2*v + 1)
}

// Tracks reports whether any of the propagators is a tracked.Sum.
func (p *Propagators) Tracks() bool { return len(p.shares.items) > 0 }

func (p *Propagators) listShares(vars int) {
	p.shares = newTable(2*vars, func(add func(int, Share)) {
		for i := range p.List {
			if sum, ok := p.List[i].Propagator.(tracked.Sum); ok {
				for v, weight := range sum.Terms {
					bound := 2 * v
					if weight < 0 {
						bound, weight = bound+1, -weight
					}
					add(bound, Share{weight, int32(i), int32(p.List[i].FirstCell)})
				}
			}
		}
	})
}
