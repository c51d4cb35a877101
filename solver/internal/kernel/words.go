package kernel

import (
	"fmt"
	"slices"

	"fixpoint/solver/csp"
)

// Name names a variable of the model.
func (n *Network) Name(v int) string {
	if n.VarName == nil {
		return fmt.Sprintf("x%d", v)
	}
	return n.VarName(v)
}

var relationSigns = [...]string{csp.Equal: "=", csp.NotEqual: "≠", csp.AtMost: "≤", csp.AtLeast: "≥"}

// Describe states a literal, as in "r4c7 ≠ 5". A helper Boolean has its own words.
func (n *Network) Describe(l csp.Literal) string {
	if l.Var < n.Vars() {
		return fmt.Sprintf("%s %s %d", n.Name(l.Var), relationSigns[l.Relation], l.Value)
	}
	helper := n.Propagators(csp.LearningStrength).helpers[l.Var-n.Vars()]
	if l.Holds(1) {
		return helper.ifOne
	}
	return helper.ifZero
}

// VarsOf lists the model's variables that some literals are about, each once.
// A helper Boolean stands for the scope of its constraint.
func (n *Network) VarsOf(literals ...csp.Literal) []int {
	var vars []int
	for _, l := range literals {
		if l.Var < n.Vars() {
			vars = append(vars, l.Var)
			continue
		}
		helper := n.Propagators(csp.LearningStrength).helpers[l.Var-n.Vars()]
		vars = append(vars, n.Constraints[helper.constraint].Scope()...)
	}
	slices.Sort(vars)
	return slices.Compact(vars)
}
