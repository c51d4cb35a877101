package kernel

import "fixpoint/solver/csp"

// CostWork returns the work of one call of a general constraint's Cost. It is 1
// for the smallest, and may be thousands, which a budget must know.
func (n *Network) CostWork(constraint int) int { return int(n.costWork[constraint]) }

// CheckWork returns the work of Broken.
func (n *Network) CheckWork() int { return n.checkWork }

// BuildWork returns the work of making a constraint's propagators. Only a table
// can take far longer than the model did to state, as many may share its tuples.
func (n *Network) BuildWork(constraint int) int {
	const least, perEntry = 4, 8
	switch c := n.Constraints[constraint].(type) {
	case csp.Table:
		return least + perEntry*len(c.Tuples)*len(c.Vars)
	case csp.ConstantElement:
		return least + perEntry*len(c.Array)*2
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
	}
	return 1 + len(c.Scope())/4
}
