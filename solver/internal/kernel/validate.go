package kernel

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"fixpoint/solver/csp"
)

// maxVariables keeps a variable, and its place in the tables, within 32 bits.
const maxVariables = 1 << 26

func validateRules(rules *csp.Rules) error {
	if err := validateVariables(rules); err != nil {
		return err
	}
	for i, c := range rules.Constraints {
		if c == nil {
			return fmt.Errorf("constraint %d is nil", i)
		}
		if err := validateConstraint(c, rules.Variables); err != nil {
			return err
		}
	}
	if o := rules.Objective; o != nil && (o.Var < 0 || o.Var >= len(rules.Variables)) {
		return fmt.Errorf("the objective is variable %d, which the model lacks", o.Var)
	}
	return cmp.Or(validatePhases(rules), validateListings(rules), validateHints(rules))
}

func validatePhases(rules *csp.Rules) error {
	for i, phase := range rules.Search {
		if phase.Variable < csp.InputOrder || phase.Variable > csp.DomWDeg || phase.Value < csp.LeastValue || phase.Value > csp.ExceptGreatest {
			return fmt.Errorf("search phase %d has an unknown choice of variable or value", i)
		}
		for _, v := range phase.Vars {
			if v < 0 || v >= len(rules.Variables) {
				return fmt.Errorf("search phase %d names variable %d, which the model lacks", i, v)
			}
		}
	}
	return nil
}

func validateVariables(rules *csp.Rules) error {
	if rules == nil || len(rules.Variables) == 0 {
		return errors.New("the model has no variables")
	}
	if len(rules.Variables) > maxVariables {
		return fmt.Errorf("the model has %d variables, and the limit is %d", len(rules.Variables), maxVariables)
	}
	for v, domain := range rules.Variables {
		if domain.Min < -csp.MaxValue || domain.Min > domain.Max || domain.Max > csp.MaxValue {
			return fmt.Errorf("variable %d runs from %d to %d, and must have values within ±%d", v, domain.Min, domain.Max, csp.MaxValue)
		}
	}
	return nil
}

func validateConstraint(c csp.Constraint, variables []csp.Interval) error {
	scope := c.Scope()
	if len(scope) == 0 {
		return fmt.Errorf("constraint %q: it has no variables", c)
	}
	for _, v := range scope {
		if v < 0 || v >= len(variables) {
			return fmt.Errorf("constraint %q names variable %d, which the model lacks", c, v)
		}
	}
	if own, validates := c.(csp.Validating); validates {
		if err := own.Validate(variables); err != nil {
			return fmt.Errorf("constraint %q: %w", c, err)
		}
	}
	return nil
}

func validateHints(rules *csp.Rules) error {
	lacks := func(v int) bool { return v < 0 || v >= len(rules.Variables) }
	for i, d := range rules.Definitions {
		if lacks(d.Var) || d.Constraint < 0 || d.Constraint >= len(rules.Constraints) {
			return fmt.Errorf("definition %d names a variable or a constraint that the model lacks", i)
		}
	}
	if slices.ContainsFunc(rules.Shown, lacks) {
		return errors.New("a variable is to be shown that the model lacks")
	}
	return nil
}

func validateListings(rules *csp.Rules) error {
	listed := make(map[int]bool, len(rules.Sparse))
	for _, listing := range rules.Sparse {
		switch v := listing.Var; {
		case v < 0 || v >= len(rules.Variables):
			return fmt.Errorf("variable %d has listed values, but the model lacks it", v)
		case listed[v]:
			return fmt.Errorf("the values of variable %d are listed twice", v)
		case len(listing.Values) == 0:
			return fmt.Errorf("the list of values of variable %d is empty", v)
		case slices.Min(listing.Values) < rules.Variables[v].Min || slices.Max(listing.Values) > rules.Variables[v].Max:
			return fmt.Errorf("variable %d has a listed value outside its interval, %d to %d", v, rules.Variables[v].Min, rules.Variables[v].Max)
		}
		listed[listing.Var] = true
	}
	return nil
}

func (n *Network) validatePermutations() error {
	used := make([]bool, n.Vars())
	for _, c := range n.Permutations {
		unit := n.UnitOf(c)
		if unit == nil || !unit.Plain || !unit.Exact() {
			return fmt.Errorf("constraint %d is listed as a permutation, but is not an all-different that uses all its values", c)
		}
		for _, v := range unit.Vars {
			if used[v] {
				return fmt.Errorf("variable %d is in two permutations", v)
			}
			used[v] = true
		}
	}
	return nil
}

func (n *Network) validateGivens(givens []csp.Assignment) error {
	given := make([]bool, n.Vars())
	for _, g := range givens {
		switch {
		case g.Var < 0 || g.Var >= n.Vars():
			return fmt.Errorf("variable %d is given, but the model lacks it", g.Var)
		case !n.declared.Has(g.Var, g.Value):
			return fmt.Errorf("%s is given %d, which is outside its domain", n.Name(g.Var), g.Value)
		case given[g.Var]:
			return fmt.Errorf("%s is given twice", n.Name(g.Var))
		}
		given[g.Var] = true
	}
	return nil
}

func (n *Network) validateExcluded(m *csp.Model) error {
	if len(m.Excluded) == 0 {
		return nil
	}
	d := NewDomains(n, &csp.Model{Rules: m.Rules, Givens: m.Givens})
	for _, e := range m.Excluded {
		if e.Var < 0 || e.Var >= n.Vars() {
			return fmt.Errorf("variable %d has an excluded value, but the model lacks it", e.Var)
		}
		if !d.Remove(e.Var, e.Value) {
			return fmt.Errorf("excluding %d leaves %s no value", e.Value, n.Name(e.Var))
		}
	}
	return nil
}
