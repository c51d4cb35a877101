package csp_test

import (
	"context"
	"fmt"

	"fixpoint/solver"
	"fixpoint/solver/csp"
)

// sameParity holds when two variables are both even or both odd. It is a
// constraint of our own, and its own propagator.
type sameParity struct{ a, b int }

func (sameParity) String() string       { return "the parity rule" }
func (c sameParity) Scope() []int       { return []int{c.a, c.b} }
func (c sameParity) Cost(x []int) int64 { return int64((x[c.a] - x[c.b]) & 1) }

func (c sameParity) Propagators(csp.Builder) []csp.Propagator { return []csp.Propagator{c} }

func (c sameParity) Traits() csp.Traits {
	return csp.Traits{Scope: c.Scope(), WakesOn: csp.ValueFixed}
}

func (c sameParity) Propagate(d csp.Domains) bool {
	return copyParity(d, c.a, c.b) && copyParity(d, c.b, c.a)
}

// copyParity removes the values of the wrong parity, once a variable is fixed.
func copyParity(d csp.Domains, from, to int) bool {
	if !d.Fixed(from) {
		return true
	}
	for value := range csp.Values(d, to) {
		if (value-d.Min(from))&1 != 0 && !d.Remove(to, value) {
			return false
		}
	}
	return true
}

// Explain is asked only about removals, and each is due to the other variable.
func (c sameParity) Explain(before csp.View, fact csp.Literal, why []csp.Literal) []csp.Literal {
	other := c.a
	if fact.Var == c.a {
		other = c.b
	}
	return append(why, csp.Eq(other, before.Min(other)))
}

// factors asks for two numbers of the same parity whose product is 24.
type factors struct{}

func (factors) Model() (*csp.Model, error) {
	return &csp.Model{Rules: &csp.Rules{
		Variables: []csp.Interval{{Min: 3, Max: 5}, {Min: 1, Max: 24}, {Min: 24, Max: 24}},
		Constraints: []csp.Constraint{
			sameParity{0, 1},
			csp.Arithmetic{Name: "the product", Operator: csp.Times, X: 0, Y: 1, Result: 2},
		},
	}}, nil
}

func (factors) Solves(x []int) bool { return x[0]*x[1] == 24 && x[0]%2 == x[1]%2 }

func ExamplePropagating() {
	result, _ := solver.Solve(context.Background(), factors{}, solver.Config{Solutions: solver.All})
	fmt.Println(result.Solutions, result.Exhausted)
	// Output: [[4 6 24]] true
}
