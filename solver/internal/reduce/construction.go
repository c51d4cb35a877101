package reduce

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// Propagators are made in batches of about this much work.
const batchWork = 1 << 14

// A Construction has a network's propagators made within a lane's budget. It
// counts the same work when another lane has made them, or a replay would differ.
// The last batch is free, so a small model pays nothing.
type Construction struct{ constraints int }

// Propagators goes on while there is budget, and returns nil until all are made.
func (c *Construction) Propagators(l *gi.Lane, strength csp.Strength) *kernel.Propagators {
	for {
		end, work := c.constraints, 0
		for ; end < len(l.Net.Constraints) && work < batchWork; end++ {
			work += l.Net.BuildWork(end)
		}
		if end == len(l.Net.Constraints) {
			return l.Net.Propagators(strength)
		}
		if !l.HasBudget() {
			return nil
		}
		c.constraints = end
		l.Net.PreparePropagators(strength, end)
		l.Spend(work)
	}
}
