package kernel

import (
	"fmt"
	"maps"
	"slices"

	"fixpoint/solver/csp"
)

// A group is some variables with a literal for each value that they may use.
//
// Where a group such as a cage crosses an exact unit such as a row, the crossing
// becomes a group too. Learning can then say that the cage has its 7 in that row,
// and propagation that the crossing uses as many values as it has variables.
type group struct {
	vars       []int
	constraint int
	uses       map[int]csp.Literal
	asked      bool
}

// maxHelpers is the number of helper Booleans past which no crossing is added.
const maxHelpers = 1 << 16

func (b *builder) Uses(vars []int, value int) csp.Literal {
	g := b.group(slices.Compact(slices.Sorted(slices.Values(vars))))
	if !g.asked {
		g.asked, b.groups = true, append(b.groups, g)
	}
	return b.uses(g, value)
}

// group takes variables in ascending order.
func (b *builder) group(vars []int) *group {
	key := fmt.Sprint(vars)
	if b.known[key] == nil {
		b.known[key] = &group{vars: vars, constraint: b.constraint, uses: map[int]csp.Literal{}}
	}
	return b.known[key]
}

func (b *builder) uses(g *group, value int) csp.Literal {
	if len(g.vars) == 1 {
		return csp.Eq(g.vars[0], value)
	}
	used, known := g.uses[value]
	if !known {
		used = csp.Eq(b.newHelper(helper{vars: g.vars, value: value}), 1)
		g.uses[value] = used
		places := []csp.Literal{used.Not()}
		for _, v := range g.vars {
			places = append(places, csp.Eq(v, value))
			b.AddClause(csp.Ne(v, value), used)
		}
		b.AddClause(places...)
	}
	return used
}

// addCrossings relates the groups whose variables differ to the exact units.
func (b *builder) addCrossings() {
	crossings := make([][]*group, len(b.net.Units))
	for _, g := range b.groups {
		if len(b.made.helpers) > maxHelpers {
			break
		}
		b.constraint = g.constraint
		units, parts, differ := b.cross(g)
		if !differ {
			continue
		}
		for i, u := range units {
			crossings[u] = append(crossings[u], parts[i])
		}
		for _, partition := range b.partitions(g.vars, parts) {
			for _, value := range b.valuesOf(g.vars) {
				b.shareOut(partition, value, b.uses(g, value).Not())
			}
		}
	}
	for u, parts := range crossings {
		b.constraint = b.net.Units[u].Constraint
		vars := b.net.Constraints[b.constraint].Scope()
		for _, partition := range b.partitions(vars, parts) {
			for _, value := range b.valuesOf(vars) {
				b.shareOut(partition, value)
			}
		}
	}
}

// cross returns the exact units that cross a group, and the part of it in each.
// It reports whether some unit keeps all its variables different.
func (b *builder) cross(g *group) (units []int, parts []*group, differ bool) {
	inside := map[int][]int{}
	for _, v := range g.vars {
		for _, m := range b.net.UnitsOf(v) {
			if u := int(m.Unit); b.net.Units[u].Plain {
				inside[u] = append(inside[u], v)
				differ = differ || len(inside[u]) == len(g.vars)
			}
		}
	}
	for _, u := range slices.Sorted(maps.Keys(inside)) {
		if differ && b.net.Units[u].Exact() && len(inside[u]) > 1 {
			units, parts = append(units, u), append(parts, b.crossing(inside[u]))
		}
	}
	return units, parts, differ
}

func (b *builder) crossing(vars []int) *group {
	g := b.group(vars)
	if len(g.uses) == 0 {
		count := &cardinality{count: len(vars)}
		for _, value := range b.valuesOf(vars) {
			count.bools = append(count.bools, b.uses(g, value).Var)
		}
		b.addPropagators(count)
	}
	return g
}

func (b *builder) valuesOf(vars []int) []int {
	var values []int
	for _, v := range vars {
		values = slices.AppendSeq(values, csp.Values(b, v))
	}
	slices.Sort(values)
	return slices.Compact(values)
}

// partitions sorts some parts of a whole into sets that do not overlap, and
// fills up each set with single variables.
func (b *builder) partitions(whole []int, parts []*group) (partitions [][]*group) {
	for len(parts) > 0 {
		var partition, others []*group
		left := slices.Clone(whole)
		for _, part := range parts {
			rest := slices.DeleteFunc(slices.Clone(left), func(v int) bool { return slices.Contains(part.vars, v) })
			if len(left)-len(rest) == len(part.vars) {
				partition, left = append(partition, part), rest
			} else {
				others = append(others, part)
			}
		}
		for _, v := range left {
			partition = append(partition, &group{vars: []int{v}})
		}
		if parts = others; len(partition) > 1 {
			partitions = append(partitions, partition)
		}
	}
	return partitions
}

// shareOut says that just one part uses a value, unless the whole does not.
func (b *builder) shareOut(partition []*group, value int, unused ...csp.Literal) {
	places := slices.Clone(unused)
	for i, part := range partition {
		here := b.uses(part, value)
		places = append(places, here)
		for _, other := range partition[:i] {
			if len(part.vars)+len(other.vars) > 2 { // a unit sees to single variables
				b.AddClause(here.Not(), b.uses(other, value).Not())
			}
		}
		if len(unused) > 0 && len(part.vars) > 1 {
			b.AddClause(here.Not(), unused[0].Not())
		}
	}
	b.AddClause(places...)
}
