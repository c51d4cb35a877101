// Package kernel holds a model in the form that the search reads: flat tables
// built once for a set of rules, and domains that change and can be restored.
package kernel

import (
	"fmt"
	"math"

	"fixpoint/solver/csp"
)

// Past these sizes, domains stay intervals and only local search applies.
const (
	maxCandidates = 1 << 22
	maxVariables  = 1<<16 - 1
)

// A Network indexes a set of rules. It never changes, so all lanes share it.
type Network struct {
	*csp.Rules
	// Values run from Base to Base+Span-1 over all variables.
	Base, Span int
	// IntervalsOnly is set when bit sets for all the domains would take too much room.
	IntervalsOnly bool
	// Units are the all-different constraints.
	Units []Unit
	// Slots counts the (unit, value) pairs.
	Slots int
	// General indexes the constraints that are not units.
	General []int32

	memberships table[Membership]
	constraints table[int32]
}

// A Unit is an all-different constraint. Each value that it can hold has a
// slot: an index into any table of length Network.Slots.
type Unit struct {
	Constraint int
	Vars       []int32
	// Shifts turns a value of Vars[i] into its slot, by addition.
	Shifts []int32
	// Its slots run from First to First+Size-1.
	First, Size int
	// Plain is set when it has no offsets, so that all its Shifts are equal.
	Plain bool
}

// Exact reports whether the unit must use every one of its values.
func (u *Unit) Exact() bool { return len(u.Vars) == u.Size }

// A Membership is a variable's place in a unit.
type Membership struct{ Unit, Shift int32 }

// A table lists some items for each variable, in one array.
type table[T Membership | int32] struct {
	starts []int32
	items  []T
}

func (t *table[T]) of(v int) []T { return t.items[t.starts[v]:t.starts[v+1]] }

// newTable runs fill twice: to count the items, and to place them.
func newTable[T Membership | int32](vars int, fill func(add func(v int, item T))) table[T] {
	starts := make([]int32, vars+2)
	fill(func(v int, _ T) { starts[v+2]++ })
	for v := range vars {
		starts[v+2] += starts[v+1]
	}
	items := make([]T, starts[vars+1])
	fill(func(v int, item T) {
		items[starts[v+1]] = item
		starts[v+1]++
	})
	return table[T]{starts, items}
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
	top := 0
	for _, domain := range rules.Variables {
		n.Base, top = min(n.Base, domain.Min), max(top, domain.Max)
	}
	vars := len(rules.Variables)
	n.Span = top - n.Base + 1
	n.IntervalsOnly = vars > maxVariables || vars*n.Span > maxCandidates
	for i, c := range rules.Constraints {
		if all, ok := c.(csp.AllDifferent); ok {
			n.addUnit(i, all)
		} else {
			n.General = append(n.General, int32(i))
		}
	}
	n.memberships = newTable(vars, func(add func(int, Membership)) {
		for u, unit := range n.Units {
			for i, v := range unit.Vars {
				add(int(v), Membership{int32(u), unit.Shifts[i]})
			}
		}
	})
	n.constraints = newTable(vars, func(add func(int, int32)) {
		for _, c := range n.General {
			for _, v := range rules.Constraints[c].Scope() {
				add(v, c)
			}
		}
	})
	return n
}

func (n *Network) addUnit(constraint int, c csp.AllDifferent) {
	lo, hi := math.MaxInt, math.MinInt
	for i, v := range c.Vars {
		lo = min(lo, n.Variables[v].Min+c.Offset(i))
		hi = max(hi, n.Variables[v].Max+c.Offset(i))
	}
	u := Unit{
		Constraint: constraint, Vars: make([]int32, len(c.Vars)), Shifts: make([]int32, len(c.Vars)),
		First: n.Slots, Size: hi - lo + 1, Plain: c.Offsets == nil,
	}
	for i, v := range c.Vars {
		u.Vars[i], u.Shifts[i] = int32(v), int32(u.First-lo+c.Offset(i))
	}
	n.Units = append(n.Units, u)
	n.Slots += u.Size
}

// Shared tells a lane's clone to keep pointing at the same network.
func (*Network) Shared() {}

// Vars returns the number of variables.
func (n *Network) Vars() int { return len(n.Variables) }

// UnitsOf lists the units that hold a variable.
func (n *Network) UnitsOf(v int) []Membership { return n.memberships.of(v) }

// GeneralOf lists the other constraints on a variable.
func (n *Network) GeneralOf(v int) []int32 { return n.constraints.of(v) }

// Implied reports whether a constraint only repeats what the others say.
func (n *Network) Implied(constraint int32) bool {
	linear, ok := n.Constraints[constraint].(csp.Linear)
	return ok && linear.Implied
}

// Name names a variable.
func (n *Network) Name(v int) string {
	if n.VarName == nil {
		return fmt.Sprintf("x%d", v)
	}
	return n.VarName(v)
}

// UnitName names a unit.
func (n *Network) UnitName(unit int) string {
	return n.Constraints[n.Units[unit].Constraint].String()
}

// Broken returns the index of a constraint that a full assignment breaks, or -1.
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
	return -1
}
