package kernel

import (
	"math"
	"slices"

	"fixpoint/solver/csp"
)

// A Unit is an all-different constraint over few enough values that each can
// have a slot: an index into any table of length Network.Slots.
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

const (
	// These keep values, slots and their differences within 32 bits.
	maxNarrowValue = 1 << 29
	maxSlots       = 1 << 27
	// An all-different with this many values for each variable is always a unit.
	denseValues = 16
)

// findUnits sorts the constraints into units and general ones. A unit that is
// not dense has at most sparseSize values.
func (n *Network) findUnits(sparseSize int) {
	allDifferents := 0
	for _, c := range n.Constraints {
		if _, ok := c.(csp.AllDifferent); ok {
			allDifferents++
		}
	}
	// To grow a list of millions would take five times its size.
	n.Units, n.General, n.Slots = slices.Grow([]Unit(nil), allDifferents), nil, 0
	lastSeenIn := make([]int32, n.Vars())
	for i, c := range n.Constraints {
		all, ok := c.(csp.AllDifferent)
		for k := 0; ok && k < len(all.Vars); k++ {
			ok, lastSeenIn[all.Vars[k]] = lastSeenIn[all.Vars[k]] != int32(i+1), int32(i+1)
		}
		if !ok || !n.addUnit(i, all, max(sparseSize, denseValues*len(all.Vars))) {
			n.General = append(WithRoom(n.General), int32(i))
		}
	}
	n.memberships = n.membershipsIn(func(*Unit) bool { return true })
	// Where every unit is exact, as in a plain grid, one table serves for both.
	if n.exactMemberships = n.memberships; slices.ContainsFunc(n.Units, func(u Unit) bool { return !u.Exact() }) {
		n.exactMemberships = n.membershipsIn((*Unit).Exact)
	}
}

func (n *Network) membershipsIn(wanted func(*Unit) bool) table[Membership] {
	return newTable(n.Vars(), func(add func(int, Membership)) {
		for u := range n.Units {
			if unit := &n.Units[u]; wanted(unit) {
				for i, v := range unit.Vars {
					add(int(v), Membership{int32(u), unit.Shifts[i]})
				}
			}
		}
	})
}

func (n *Network) addUnit(constraint int, c csp.AllDifferent, maxSize int) (added bool) {
	lo, hi := math.MaxInt, math.MinInt
	for i, v := range c.Vars {
		if !narrow(n.Variables[v]) {
			return false
		}
		lo = min(lo, n.Variables[v].Min+c.Offset(i))
		hi = max(hi, n.Variables[v].Max+c.Offset(i))
	}
	if hi-lo >= min(maxSize, maxSlots-n.Slots) {
		return false
	}
	count := len(c.Vars)
	both := make([]int32, 2*count)
	u := Unit{
		Constraint: constraint, Vars: both[:count:count], Shifts: both[count:],
		First: n.Slots, Size: hi - lo + 1, Plain: c.Offsets == nil,
	}
	for i, v := range c.Vars {
		u.Vars[i], u.Shifts[i] = int32(v), int32(u.First-lo+c.Offset(i))
	}
	n.Units = append(n.Units, u)
	n.Slots += u.Size
	return true
}

func narrow(domain csp.Interval) bool {
	return -maxNarrowValue <= domain.Min && domain.Max <= maxNarrowValue
}

// UnitsOf lists the units that hold a variable.
func (n *Network) UnitsOf(v int) []Membership { return n.memberships.of(v) }

// ExactUnitsOf is UnitsOf for the units that must use all their values.
func (n *Network) ExactUnitsOf(v int) []Membership { return n.exactMemberships.of(v) }

// UnitOf returns the unit that stands for a constraint, or nil.
func (n *Network) UnitOf(constraint int) *Unit {
	u, found := slices.BinarySearchFunc(n.Units, constraint, func(u Unit, c int) int { return u.Constraint - c })
	if !found {
		return nil
	}
	return &n.Units[u]
}

// ShiftIn returns what turns a value of v into its slot in one of v's units.
func (n *Network) ShiftIn(v int, unit int32) int {
	memberships := n.UnitsOf(v)
	for memberships[0].Unit != unit {
		memberships = memberships[1:]
	}
	return int(memberships[0].Shift)
}

// UnitName names a unit.
func (n *Network) UnitName(unit int) string {
	return n.Constraints[n.Units[unit].Constraint].String()
}
