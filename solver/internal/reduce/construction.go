package reduce

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// constructionBatch is how many constraints get their propagators at a time.
const constructionBatch = 1 << 12

// A Construction has a network's propagators made within a lane's budget. It
// counts the same work when another lane has made them, or a replay would differ.
type Construction struct{ constraints int }

// Propagators goes on while there is budget, and returns nil until all are made.
func (c *Construction) Propagators(l *gi.Lane, strength csp.Strength) *kernel.Propagators {
	for c.constraints+constructionBatch < len(l.Net.Constraints) {
		if !l.HasBudget() {
			return nil
		}
		c.constraints += constructionBatch
		l.Net.PreparePropagators(strength, c.constraints)
		l.Spend(4 * constructionBatch)
	}
	return l.Net.Propagators(strength)
}
