package presolve

import (
	"context"

	"fixpoint/solver/flatzinc/internal/ir"
)

// Structure rewrites a simplified model, all of whose variables have bounds.
func Structure(ctx context.Context, m *ir.Model) error {
	for _, pass := range []func(*ir.Model){recoverCells, gatherDisequations, gatherTasks, inlineLiterals} {
		if err := ctx.Err(); err != nil || m.Stopped() {
			return err
		}
		pass(m)
		m.Compact()
		m.Settle()
	}
	return nil
}
