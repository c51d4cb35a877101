package bounds

import (
	"context"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
)

// A box has an interval for each variable. An end at ±ir.Infinity is no bound.
type box []csp.Interval

// A network is a model's constraints, as they were when it was made.
type network struct {
	constraints []ir.Constraint
	// users has the constraints on each variable in turn, from its place in starts.
	users, starts []int32
	// sizes has the number of variables in each constraint.
	sizes []int32
}

// Propagation may visit this many variables, and so many more for each that the
// constraints have. Otherwise bounds could creep for ever, as under x < y < x.
const spareVisits, visitsPerUse = 1 << 22, 3

func newNetwork(m *ir.Model) *network {
	n := &network{
		constraints: make([]ir.Constraint, len(m.Constraints)), sizes: make([]int32, len(m.Constraints)),
		starts: make([]int32, m.Vars()+1),
	}
	vars := make([]int32, 0, 3*len(m.Constraints))
	merged := false
	note := func(v int) { vars, merged = append(vars, int32(m.Find(v))), merged || m.Find(v) != v }
	for i, c := range m.Constraints {
		before := len(vars)
		merged = false
		// Only an objective has the network consulted after later passes have changed the constraints.
		if ir.VisitAll(c, note); merged || m.File.Objective != nil {
			c = ir.Renumbered(c, m.Find)
		}
		n.constraints[i], n.sizes[i] = c, int32(len(vars)-before)
	}
	for _, v := range vars {
		n.starts[v]++
	}
	for v := range m.Vars() {
		n.starts[v+1] += n.starts[v]
	}
	n.users = make([]int32, len(vars))
	for i, size := range slices.Backward(n.sizes) {
		for _, v := range vars[len(vars)-int(size):] {
			n.starts[v]--
			n.users[n.starts[v]] = int32(i)
		}
		vars = vars[:len(vars)-int(size)]
	}
	return n
}

// uses lists the constraints on a variable.
func (n *network) uses(v int) []int32 { return n.users[n.starts[v]:n.starts[v+1]] }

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
	p := propagation{network: n, box: b, queue: make([]int32, 0, len(n.constraints)), queued: make([]bool, len(n.constraints)), visits: spareVisits}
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
		p.visits -= len(p.uses(v)) / 8
		for _, i := range p.uses(v) {
			if !p.queued[i] {
				p.queue, p.queued[i] = append(p.queue, i), true
			}
		}
	}
}
