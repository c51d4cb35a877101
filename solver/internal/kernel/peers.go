package kernel

import (
	"slices"

	"fixpoint/solver/csp"
)

const (
	// maxUnseen keeps the clauses short. It leaves out a 9×9's box against its row,
	// which costs more than it saves.
	maxUnseen = 5
	// maxPeerVars bounds the search for them, which is quadratic.
	maxPeerVars = 256
)

// addCommonPeers relates each variable to the exact units of which it sees most.
// If it takes a value, the unit must have that value among the few that it does
// not see. Read backwards, a value that is confined to its peers is none of its
// own, which no single constraint can tell. It pays where knight's moves, diagonals
// or equal variables give a variable many peers in a unit that it is not in.
// Where there are groups, their crossings say more.
func (b *builder) addCommonPeers() {
	net := b.net
	if net.Vars() > maxPeerVars || len(b.groups) > 0 {
		return
	}
	class := net.equalClasses()
	sees := make([]bool, net.Vars()*net.Vars())
	for _, unit := range net.Units {
		for i := 0; unit.Plain && i < len(unit.Vars); i++ {
			for _, w := range unit.Vars[:i] {
				x, y := class[unit.Vars[i]], class[w]
				sees[x*net.Vars()+y], sees[y*net.Vars()+x] = true, true
			}
		}
	}
	var unseen []int
	for x := range class {
		for u := 0; class[x] == x && u < len(net.Units); u++ {
			unit := &net.Units[u]
			if unseen = unseen[:0]; !unit.Plain || !unit.Exact() {
				continue
			}
			for _, v := range unit.Vars {
				if !sees[x*net.Vars()+class[v]] {
					unseen = append(unseen, int(v))
				}
			}
			own := slices.ContainsFunc(unseen, func(v int) bool { return class[v] == x })
			if !own && len(unseen) <= min(maxUnseen, (unit.Size+1)/2) {
				b.confine(x, unit, unseen)
			}
		}
	}
}

// confine says that a unit has each value of x among some of its variables.
func (b *builder) confine(x int, unit *Unit, vars []int) {
	b.constraint = unit.Constraint
	least := unit.First - int(unit.Shifts[0])
	for value := least; value < least+unit.Size; value++ {
		clause := []csp.Literal{csp.Ne(x, value)}
		for _, v := range vars {
			clause = append(clause, csp.Eq(v, value))
		}
		b.AddClause(clause...)
	}
}

// equalClasses returns, for each variable, the least that constraints x = y tie it to.
func (n *Network) equalClasses() []int {
	class := make([]int, n.Vars())
	for v := range class {
		class[v] = v
	}
	for _, i := range n.General {
		c, linear := n.Constraints[i].(csp.Linear)
		if !linear || c.Relation != csp.Equal || c.Target != 0 || len(c.Weights) != 2 || c.Weights[0] == 0 || c.Weights[0] != -c.Weights[1] {
			continue
		}
		x, y := class[c.Vars[0]], class[c.Vars[1]]
		for v := range class {
			if class[v] == max(x, y) {
				class[v] = min(x, y)
			}
		}
	}
	return class
}
