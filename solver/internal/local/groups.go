package local

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/kernel"
)

// A group is some variables that swap values. No variable is in two.
type group struct {
	// Unit has only its Constraint and Vars in a pool.
	kernel.Unit
	kind groupKind
	// node is that of a tour's circuit.
	node int32
}

type groupKind uint8

const (
	// A permutation is true of every sample.
	permutation groupKind = iota
	// A sequence is a permutation in which a stretch may also be turned round.
	sequence
	// A tour is a permutation of successors, with moves that keep it one cycle.
	tour
	// A partialTour may leave nodes out, as their own successors.
	partialTour
	// The variables of a pool also change on their own. Their swaps leave a
	// constraint as it is, such as a count, which single changes would break.
	pool
)

// A pool has from minPool to maxPool variables, so that its swaps can all be weighed.
const minPool, maxPool = 4, 256

// lowest returns the least value of a permutation or tour.
func (g *group) lowest() int { return g.First - int(g.Shifts[0]) }

func (s *structure) addGroup(g group) {
	for _, v := range g.Vars {
		s.groupOf[v] = int32(len(s.groups))
	}
	s.groups = append(s.groups, g)
}

// permutationOf returns the permutation or tour that holds a variable, or nil.
func (s *structure) permutationOf(v int) *group {
	if g := s.groupOf[v]; g != kernel.None && s.groups[g].kind != pool {
		return &s.groups[g]
	}
	return nil
}

// permutations returns the groups that are not pools, which come first.
func (s *structure) permutations() []group {
	if i := slices.IndexFunc(s.groups, func(g group) bool { return g.kind == pool }); i >= 0 {
		return s.groups[:i]
	}
	return s.groups
}

// claim adds a permutation or tour, unless another has one of its variables or
// many of them are derived. A few give up their definitions for it.
func (s *structure) claim(g group) {
	derived, open := 0, 0
	for _, v := range g.Vars {
		if s.groupOf[v] != kernel.None && s.width(v) > 0 {
			return
		}
		derived, open = derived+oneIf(s.derived(int(v))), open+oneIf(s.width(v) > 0)
	}
	if 2*derived < open {
		for _, v := range g.Vars {
			s.undefine(v)
		}
		s.addGroup(g)
	}
}

func (s *structure) findTours() {
	for i := range s.nodes {
		c, ok := s.net.Constraints[s.nodes[i].constraint].(csp.Circuit)
		if !ok || len(c.Vars) == 0 || int(int32(-c.First)) != -c.First {
			continue
		}
		g := group{Unit: kernel.Unit{Constraint: int(s.nodes[i].constraint), Size: len(c.Vars), Shifts: []int32{int32(-c.First)}}, kind: tour, node: int32(i)}
		if c.Partial {
			g.kind = partialTour
		}
		for _, v := range c.Vars {
			if d := s.net.Variables[v]; d.Min >= c.First && d.Max < c.First+len(c.Vars) {
				g.Vars = append(g.Vars, int32(v))
			}
		}
		if len(slices.Compact(slices.Sorted(slices.Values(g.Vars)))) == len(c.Vars) {
			s.claim(g)
		}
	}
}

// findPermutations takes those that the model lists, and then the largest.
func (s *structure) findPermutations() {
	for _, c := range s.net.Permutations {
		s.claim(group{Unit: *s.net.UnitOf(c), kind: permutation})
	}
	for _, unit := range s.largestUnits() {
		if unit.Plain && unit.Exact() {
			s.claim(group{Unit: *unit, kind: permutation})
		}
	}
}

func (s *structure) largestUnits() []*kernel.Unit {
	units := make([]*kernel.Unit, len(s.net.Units))
	for u := range units {
		units[u] = &s.net.Units[u]
	}
	slices.SortStableFunc(units, func(a, b *kernel.Unit) int { return len(b.Vars) - len(a.Vars) })
	return units
}

// findPools takes the variables of counts, then those of all-differents that have
// values to spare, and then the like terms of sums.
func (s *structure) findPools() {
	for _, c := range s.net.General {
		switch constraint := s.net.Constraints[c].(type) {
		case csp.Count:
			s.addPools(int(c), narrowed(constraint.Vars))
		case csp.Cardinality:
			s.addPools(int(c), narrowed(constraint.Vars))
		}
	}
	for _, unit := range s.largestUnits() {
		if unit.Plain && 2*len(unit.Vars) > unit.Size {
			s.addPools(unit.Constraint, unit.Vars)
		}
	}
	for _, c := range s.net.General {
		if sum, ok := s.net.Constraints[c].(csp.Linear); ok && len(sum.Vars) >= minPool && sum.Relation != csp.NotEqual {
			s.addPools(int(c), narrowed(sum.Vars))
		}
	}
}

func narrowed(vars []int) []int32 {
	short := make([]int32, len(vars))
	for i, v := range vars {
		short[i] = int32(v)
	}
	return short
}

func (s *structure) addPools(constraint int, vars []int32) {
	vars = slices.DeleteFunc(slices.Clone(vars), func(v int32) bool { return !s.available(v) || s.width(v) >= maxModelChoices })
	slices.Sort(vars)
	for part := range slices.Chunk(slices.Compact(vars), maxPool) {
		if len(part) >= minPool {
			s.addGroup(group{Unit: kernel.Unit{Constraint: constraint, Vars: part}, kind: pool})
		}
	}
}
