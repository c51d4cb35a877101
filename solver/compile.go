package solver

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/strategy"
)

// Compiled is a set of rules with the solver's tables built, to be solved under
// many sets of givens. It never changes, and any goroutine may use it.
type Compiled struct{ net *kernel.Network }

// Compile checks rules and builds their tables. The rules may be changed
// afterwards, but not the slices inside their constraints.
func Compile(rules *csp.Rules) (*Compiled, error) {
	net, err := kernel.New(rules.Clone())
	if err != nil {
		return nil, err
	}
	return &Compiled{net}, nil
}

// Problem returns the rules with some values given and others excluded.
// The function solves stands for Problem.Solves.
func (c *Compiled) Problem(givens, excluded []csp.Assignment, solves func(values []int) bool) Problem {
	return compiledProblem{c.net, csp.Model{Rules: c.net.Rules, Givens: givens, Excluded: excluded}, solves}
}

type compiledProblem struct {
	net    *kernel.Network
	model  csp.Model
	solves func(values []int) bool
}

func (p compiledProblem) Model() (*csp.Model, error) { return p.model.Clone(), nil }
func (p compiledProblem) Solves(values []int) bool   { return p.solves(values) }

// withoutObjective is a problem of which any solution will do.
type withoutObjective struct{ Problem }

// compile returns a problem's model, checked, and the network of its rules.
func compile(p Problem) (*csp.Model, *kernel.Network, error) {
	switch p := p.(type) {
	case compiledProblem:
		return &p.model, p.net, p.net.Validate(&p.model)
	case withoutObjective:
		model, net, err := compile(p.Problem)
		if err != nil {
			return nil, nil, err
		}
		return model, net.WithoutObjective(), nil
	}
	model, err := p.Model()
	if err != nil {
		return nil, nil, err
	}
	net, err := kernel.Of(model)
	return model, net, err
}

func newPlan(p Problem, s strategy.Strategy, seed uint64) (*strategy.Plan, error) {
	return strategy.NewPlan(s, seed, func() (*csp.Model, *kernel.Network, error) { return compile(p) })
}
