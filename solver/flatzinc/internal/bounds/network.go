package bounds

import (
	"context"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
)

// A box has an interval for each variable. An end at ±ir.Infinity is no bound.
type box []csp.Interval

// A network is a model's constraints, as they were when it was made.
type network struct {
	constraints []ir.Constraint
	// uses lists the constraints on each variable.
	uses [][]int32
	// sizes has the number of variables in each constraint.
	sizes []int32
}

// Propagation may visit this many variables, and so many more for each that the
// constraints have. Otherwise bounds could creep for ever, as under x < y < x.
const spareVisits, visitsPerUse = 1 << 22, 3

func newNetwork(m *ir.Model) *network {
	n := &network{uses: make([][]int32, m.Vars()), sizes: make([]int32, len(m.Constraints))}
	for i, c := range m.Constraints {
		c = ir.Renumbered(c, m.Find)
		n.constraints = append(n.constraints, c)
		use := func(v int) {
			n.uses[v] = append(n.uses[v], int32(i))
			n.sizes[i]++
		}
		if c.Visit(use); c.Controller().Mode != ir.Always {
			use(c.Controller().Literal.Var)
		}
	}
	return n
}

// A propagation narrows a box by exact interval reasoning.
type propagation struct {
	*network
	box    box
	queue  []int32
	queued []bool
	visits int
	// failed is set once a variable has no value left, and beyond if it has some
	// that are too large for the solver.
	failed, beyond bool
}

// propagate returns a constraint that cannot hold within the box, or nil. It
// never leaves an interval empty.
func (n *network) propagate(ctx context.Context, b box) (failed ir.Constraint, beyond bool) {
	p := propagation{network: n, box: b, queued: make([]bool, len(n.constraints)), visits: spareVisits}
	for i, size := range n.sizes {
		p.queue, p.queued[i] = append(p.queue, int32(i)), true
		p.visits += visitsPerUse * int(size)
	}
	for ; len(p.queue) > 0 && p.visits > 0 && ctx.Err() == nil; p.queue = p.queue[1:] {
		i := p.queue[0]
		p.queued[i] = false
		p.visits -= int(n.sizes[i])
		if p.revise(n.constraints[i]); p.failed {
			return n.constraints[i], p.beyond
		}
	}
	return nil, false
}

func (p *propagation) narrow(v, lo, hi int) {
	b := csp.Interval{Min: max(lo, p.box[v].Min), Max: min(hi, p.box[v].Max)}
	switch {
	case p.failed || b == p.box[v]:
	case b.Min > b.Max:
		p.failed = true
	case b.Min == ir.Infinity || b.Max == -ir.Infinity:
		p.failed, p.beyond = true, true
	default:
		p.box[v] = b
		p.visits -= len(p.uses[v]) / 8
		for _, i := range p.uses[v] {
			if !p.queued[i] {
				p.queue, p.queued[i] = append(p.queue, i), true
			}
		}
	}
}
