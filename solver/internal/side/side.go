// Package side lets a guided search, which sees only the units, solve a model
// that has a few other constraints: the side constraints.
//
// It is the hybrid of splitting and local search. The guided search first
// solves the relaxation, which is the units alone. Splits then narrow the
// variables of the side constraints towards those values, until every side
// constraint holds whatever values are taken. If the relaxation's values are
// still inside the domains they are a solution, and otherwise the guided search
// runs again there. The splits may have left no solution, which it cannot
// prove, so after an allowance of work they are undone and all begins again.
//
// Only real dead ends refute a branch, so a lane that runs out of branches has
// a proof.
package side

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// maxShare is the greatest share of the open variables that may be side
// variables. With more, splits that no likelihood guides decide too much.
const maxShare = 0.25

// Few reports whether a model has no side constraints, or whether they leave
// most of its open variables to the units alone.
func Few(net *kernel.Network, m *csp.Model) bool {
	if len(net.General) == 0 {
		return true
	}
	count := 0
	for v := range net.Vars() {
		if isSide(net, v) {
			count++
		}
	}
	for _, given := range m.Givens {
		if isSide(net, given.Var) {
			count--
		}
	}
	return float64(count) <= maxShare*float64(net.Vars()-len(m.Givens))
}

func isSide(net *kernel.Network, v int) bool {
	for _, c := range net.GeneralOf(v) {
		if !net.Implied(c) {
			return true
		}
	}
	return !inUnit(net, v)
}

func inUnit(net *kernel.Network, v int) bool { return len(net.UnitsOf(v)) > 0 }

// An attempt is the state that the functions of one lane share.
type attempt struct {
	// relaxed holds the values with which the guided search last satisfied the
	// units, and is nil until it has solved the relaxation.
	relaxed []int
	// posed is the lane's work when the guided search began, and relaxation the
	// work that it took on the latest relaxation.
	posed, relaxation int64
	// stalls counts the attempts that have used up their allowance.
	stalls int
	// over is set when the attempt has reached a solution.
	over bool
}

// Functions returns those that go after a lane's reductions and ahead of its
// guided search. A network of units alone needs none.
func Functions(net *kernel.Network) []gi.Function {
	if len(net.General) == 0 && net.UnitVars == net.Vars() {
		return nil
	}
	a := &attempt{}
	return []gi.Function{&collector{attempt: a}, newRestarter(a), newSplitter(a, net)}
}
