// Package kernel holds a model in the form that the search reads: flat tables
// built once for a set of rules, domains that change and can be restored, and
// the trail that says why each value went.
package kernel

import (
	"math"
	"slices"

	"fixpoint/solver/csp"
)

// A Network indexes a set of rules. It never changes, so all lanes share it.
type Network struct {
	*csp.Rules
	// Values run from Base to Base+Span-1 over all variables.
	Base, Span int
	// UnitBase and UnitSpan are the same for the UnitVars variables in units.
	UnitBase, UnitSpan, UnitVars int
	// Words is not 0 when the bit sets of all variables in units have that
	// length and one base, so that they can be combined word by word.
	Words int
	// IntervalsOnly is set when the units' bit sets would take too much room.
	// Every domain is then wide, and only local search applies.
	IntervalsOnly bool
	Units         []Unit
	// Slots counts the (unit, value) pairs.
	Slots int
	// General indexes the constraints that are not units.
	General []int32

	memberships, exactMemberships table[Membership]
	constraints                   table[int32]
	implied                       []bool
	costWork                      []int32
	checkWork                     int
	valueName                     func(int) string
	declared                      *Domains
	// listings holds the values of the wide variables that are sparse.
	listings    [][]int
	propagators *[csp.LearningStrength + 1]construction
}

// New checks a set of rules and builds its network.
func New(rules *csp.Rules) (*Network, error) {
	if err := validateRules(rules); err != nil {
		return nil, err
	}
	n := build(rules)
	return n, n.validatePermutations()
}

// Of checks a model and returns the network of its rules.
func Of(m *csp.Model) (*Network, error) {
	n, err := New(m.Rules)
	if err != nil {
		return nil, err
	}
	return n, n.Validate(m)
}

// Validate checks the givens and exclusions of a model that has n's rules.
func (n *Network) Validate(m *csp.Model) error {
	if err := n.validateGivens(m.Givens); err != nil {
		return err
	}
	return n.validateExcluded(m)
}

func build(rules *csp.Rules) *Network {
	n := &Network{Rules: rules, Base: math.MaxInt}
	top := math.MinInt
	for _, domain := range rules.Variables {
		n.Base, top = min(n.Base, domain.Min), max(top, domain.Max)
	}
	n.Span = top - n.Base + 1
	n.declared = n.declare(n.chooseLayouts())
	n.constraints = newTable(n.Vars(), func(add func(int, int32)) {
		lastSeenIn := make([]int32, n.Vars()*min(len(n.General), 1))
		for _, c := range n.General {
			for _, v := range rules.Constraints[c].Scope() {
				if lastSeenIn[v] != c+1 {
					lastSeenIn[v] = c + 1
					add(v, c)
				}
			}
		}
	})
	n.implied = make([]bool, len(rules.Constraints))
	for _, c := range n.General {
		linear, _ := rules.Constraints[c].(csp.Linear)
		n.implied[c] = linear.Implied
	}
	n.estimateWork()
	n.propagators = new([csp.LearningStrength + 1]construction)
	return n
}

// chooseLayouts makes as many all-differents units as there is room for.
func (n *Network) chooseLayouts() []layout {
	layouts := make([]layout, n.Vars())
	if n.findUnits(1 << 16); n.layOut(layouts) {
		return layouts
	}
	if slices.ContainsFunc(n.Units, func(u Unit) bool { return u.Size > denseValues*len(u.Vars) }) {
		if n.findUnits(maxBitValues); n.layOut(layouts) {
			return layouts
		}
	}
	n.IntervalsOnly, n.Words = true, 0
	clear(layouts)
	return layouts
}

// WithoutObjective returns a network of the same constraints, which shares n's tables.
func (n *Network) WithoutObjective() *Network {
	if n.Objective == nil {
		return n
	}
	plain, rules := *n, *n.Rules
	plain.Rules, rules.Objective = &rules, nil
	return &plain
}

// Shared tells a lane's clone to keep pointing at the same network.
func (*Network) Shared() {}

// Vars returns the number of variables.
func (n *Network) Vars() int { return len(n.Variables) }

// Declared shows the domains that the rules declare, without any givens.
func (n *Network) Declared() csp.View { return n.declared }

// GeneralOf lists the general constraints on a variable, each once.
func (n *Network) GeneralOf(v int) []int32 { return n.constraints.of(v) }

// Implied reports whether a constraint only repeats what the others say.
func (n *Network) Implied(constraint int32) bool { return n.implied[constraint] }

// Broken returns the index of a constraint that a full assignment breaks, or None.
func (n *Network) Broken(values []int) int {
	taken := make([]bool, n.Slots)
	for u := range n.Units {
		unit := &n.Units[u]
		for i, v := range unit.Vars {
			slot := int(unit.Shifts[i]) + values[v]
			if taken[slot] {
				return unit.Constraint
			}
			taken[slot] = true
		}
	}
	for _, c := range n.General {
		if n.Constraints[c].Cost(values) != 0 {
			return int(c)
		}
	}
	return None
}
