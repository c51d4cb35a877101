package csp

import (
	"errors"
	"math"
	"slices"
)

// Maximum holds when Result is the greatest value among Vars.
type Maximum struct {
	Name   string
	Vars   []int
	Result int
}

func (c Maximum) String() string { return c.Name }

// Scope implements Constraint.
func (c Maximum) Scope() []int { return append(slices.Clip(c.Vars), c.Result) }

// Cost adds up how far the values are above Result. If none is, it is the distance
// of Result from the greatest.
func (c Maximum) Cost(values []int) int64 { return extremumCost(values, c.Vars, values[c.Result], 1) }

// extremumCost counts every value that is beyond the result, so that local search
// is rewarded for each one that it brings back.
func extremumCost(values, vars []int, result, sign int) int64 {
	beyond, short := 0, math.MaxInt
	for _, v := range vars {
		excess := sign * (values[v] - result)
		beyond, short = cappedSum(beyond, max(excess, 0)), min(short, max(-excess, 0))
	}
	return int64(beyond + short)
}

// Validate implements Validating.
func (c Maximum) Validate([]Interval) error { return validateCandidates(c.Vars) }

// Propagators implements Propagating.
func (c Maximum) Propagators(b Builder) []Propagator {
	return []Propagator{&greatest{operandsOf(b, distinct(c.Vars)), operandOf(b, c.Result)}}
}

// Minimum holds when Result is the least value among Vars.
type Minimum struct {
	Name   string
	Vars   []int
	Result int
}

func (c Minimum) String() string { return c.Name }

// Scope implements Constraint.
func (c Minimum) Scope() []int { return append(slices.Clip(c.Vars), c.Result) }

// Cost adds up how far the values are below Result. If none is, it is the distance
// of Result from the least.
func (c Minimum) Cost(values []int) int64 { return extremumCost(values, c.Vars, values[c.Result], -1) }

// Validate implements Validating.
func (c Minimum) Validate([]Interval) error { return validateCandidates(c.Vars) }

// Propagators implements Propagating, as the maximum of the negated variables.
func (c Minimum) Propagators(b Builder) []Propagator {
	candidates := operandsOf(b, distinct(c.Vars))
	for i, o := range candidates {
		candidates[i] = o.neg()
	}
	return []Propagator{&greatest{candidates, operandOf(b, c.Result).neg()}}
}

func validateCandidates(vars []int) error {
	if len(vars) == 0 {
		return errors.New("it has no variables to compare")
	}
	return nil
}

// greatest enforces result = max(candidates) on bounds.
type greatest struct {
	candidates []operand
	result     operand
}

func (p *greatest) Traits() Traits {
	return Traits{Scope: varsOf(append([]operand{p.result}, p.candidates...)), WakesOn: BoundMoved}
}

func (p *greatest) Propagate(d Domains) bool {
	reach := only(everyValue.Min)
	for i := range p.candidates {
		bounds := p.candidates[i].bounds(d)
		reach = Interval{max(reach.Min, bounds.Min), max(reach.Max, bounds.Max)}
	}
	if !p.result.restrict(d, reach) {
		return false
	}
	result := p.result.bounds(d)
	var contender *operand
	contenders := 0
	for i := range p.candidates {
		c := &p.candidates[i]
		if !c.setMax(d, result.Max) {
			return false
		}
		if c.max(d) >= result.Min {
			contender, contenders = c, contenders+1
		}
	}
	// If only one candidate can reach the result, it must.
	return contenders != 1 || contender.setMin(d, result.Min)
}

func (p *greatest) Explain(before View, fact Literal, why []Literal) []Literal {
	// All the operands have the same sign, so any of them can read the fact.
	relation, bound := p.result.read(fact)
	switch {
	case fact.Var == p.result.v && relation == AtMost:
		return p.citeCeiling(why, fact.Var, bound)
	case fact.Var == p.result.v:
		i := slices.IndexFunc(p.candidates, func(c operand) bool { return c.min(before) >= bound })
		return p.candidates[i].cite(why, AtLeast, bound)
	case relation == AtMost:
		return p.result.cite(why, AtMost, bound)
	}
	for i := range p.candidates {
		if c := &p.candidates[i]; c.v != fact.Var {
			bound = max(bound, c.max(before)+1)
		}
	}
	return p.citeCeiling(p.result.cite(why, AtLeast, bound), fact.Var, bound-1)
}

// citeCeiling cites an upper bound on all the candidates but one variable.
func (p *greatest) citeCeiling(why []Literal, except, bound int) []Literal {
	for i := range p.candidates {
		if c := &p.candidates[i]; c.v != except {
			why = c.cite(why, AtMost, bound)
		}
	}
	return why
}
