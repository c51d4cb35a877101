package kernel

import "fixpoint/solver/csp"

// CostWork returns the work of one call of a general constraint's Cost. It is 1
// for the smallest, and may be thousands, which a budget must know.
func (n *Network) CostWork(constraint int) int { return int(n.costWork[constraint]) }

// CheckWork returns the work of Broken.
func (n *Network) CheckWork() int { return n.checkWork }

// BuildWork returns the work of making a constraint's propagators. Only a few
// kinds can take far longer than the model did to state.
func (n *Network) BuildWork(constraint int) int {
	const least, perEntry = 4, 8
	switch c := n.Constraints[constraint].(type) {
	case csp.Table:
		return least + perEntry*len(c.Tuples)*len(c.Vars)
	case csp.ConstantElement:
		return least + perEntry*len(c.Array)*2
	case csp.Regular:
		return least + perEntry*len(c.Vars)*len(c.Next)*len(c.Next[0])
	case csp.Disjunctive:
		return least + perEntry*len(c.Starts)*min(len(c.Starts), 256)
	case csp.Inverse:
		return least + perEntry*len(c.Forward)*min(len(c.Forward), 256)
	}
	return least
}

func (n *Network) estimateWork() {
	n.costWork, n.checkWork = make([]int32, len(n.Constraints)), n.Vars()
	for _, c := range n.General {
		work := costWork(n.Constraints[c])
		n.costWork[c] = saturated(work)
		n.checkWork += work - 1
	}
}

func costWork(c csp.Constraint) int {
	switch c := c.(type) {
	case csp.Table:
		return 1 + len(c.Tuples)*len(c.Vars)/4
	case csp.AllDifferent: // its Cost sorts
		return 1 + 4*len(c.Vars)
	case csp.Cumulative: // and so do these
		return 4 + 6*len(c.Starts)
	case csp.Disjunctive:
		return 4 + 3*len(c.Starts)
	case csp.Regular:
		return 4 + len(c.Vars) + min(len(c.Vars)*len(c.Next)*len(c.Next[0]), 1<<13)/8
	case csp.Cardinality:
		return 4 + len(c.Vars) + len(c.Values)
	case csp.Circuit:
		return 4 + len(c.Vars)/2
	}
	return 1 + len(c.Scope())/4
}
