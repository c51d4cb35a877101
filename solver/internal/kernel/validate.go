package kernel

import (
	"errors"
	"fmt"
	"slices"

	"fixpoint/solver/csp"
)

// maxValue keeps slots within 32 bits, and tables of them within memory.
const maxValue = 1 << 24

func validateRules(rules *csp.Rules) error {
	if rules == nil || len(rules.Variables) == 0 {
		return errors.New("the model has no variables")
	}
	for v, domain := range rules.Variables {
		if domain.Min < 0 || domain.Min > domain.Max || domain.Max > maxValue {
			return fmt.Errorf("variable %d runs from %d to %d, and must have values between 0 and %d", v, domain.Min, domain.Max, maxValue)
		}
	}
	lastSeenIn := make([]int32, len(rules.Variables))
	for i, c := range rules.Constraints {
		if err := validateLengths(c); err != nil {
			return fmt.Errorf("constraint %q: %w", c, err)
		}
		for _, v := range c.Scope() {
			if v < 0 || v >= len(rules.Variables) {
				return fmt.Errorf("constraint %q names variable %d, which the model lacks", c, v)
			}
			if lastSeenIn[v] == int32(i+1) {
				return fmt.Errorf("constraint %q names variable %d twice", c, v)
			}
			lastSeenIn[v] = int32(i + 1)
		}
	}
	return nil
}

func validateLengths(c csp.Constraint) error {
	size := len(c.Scope())
	if size == 0 {
		return errors.New("it has no variables")
	}
	switch c := c.(type) {
	case csp.AllDifferent:
		if c.Offsets != nil && len(c.Offsets) != size {
			return fmt.Errorf("it has %d variables and %d offsets", size, len(c.Offsets))
		}
		if slices.ContainsFunc(c.Offsets, func(offset int) bool { return offset < -maxValue || offset > maxValue }) {
			return fmt.Errorf("its offsets must be within ±%d", maxValue)
		}
	case csp.Linear:
		if c.Weights != nil && len(c.Weights) != size {
			return fmt.Errorf("it has %d variables and %d weights", size, len(c.Weights))
		}
	}
	return nil
}

// UnitOf returns the unit that stands for a constraint, or nil.
func (n *Network) UnitOf(constraint int) *Unit {
	u, found := slices.BinarySearchFunc(n.Units, constraint, func(u Unit, c int) int { return u.Constraint - c })
	if !found {
		return nil
	}
	return &n.Units[u]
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
		case g.Value < n.Variables[g.Var].Min || g.Value > n.Variables[g.Var].Max:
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
	if n.IntervalsOnly {
		return errors.New("the model is too large to have excluded values")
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
