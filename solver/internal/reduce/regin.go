package reduce

import (
	"math/bits"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// Regin is the full all-different (Régin, 1994): it removes every value that
// is in no matching of a unit's variables to its values. That finds all naked
// and hidden subsets at once. It costs several times what singles do, so it
// can wait until the lane has had a number of failures.
func Regin(patience int64) gi.Function {
	return &agenda{name: "all-different", rule: &matching{}, patience: patience}
}

const unmatched = -1

// matching works on the graph of one unit at a time. Variables are numbered by
// their place in it, and values by their slot less the unit's first.
type matching struct {
	byConstraint
	// hint keeps each slot's latest partner, which mostly still fits.
	hint []int32

	starts, edges []int32
	mate, owner   []int32
	seen          []bool

	// Tarjan's algorithm, over the variables and one more node for all the
	// unmatched values.
	order, low, stack []int32
	visits            int32
}

func (m *matching) prepare(l *gi.Lane) (_ []priority, done bool) {
	m.hint = make([]int32, l.Net.Slots)
	priorities := make([]priority, len(l.Net.Constraints))
	for _, unit := range l.Net.Units {
		priorities[unit.Constraint] = cheap
	}
	return priorities, true
}

func (*matching) phrase() string { return "others in %s need those values among themselves" }

func (m *matching) revise(l *gi.Lane, constraint int) (work int, ok bool) {
	d, unit := l.Domains, l.Net.UnitOf(constraint)
	m.connect(d, unit)
	work = 2*len(unit.Vars) + len(m.edges)
	if !m.match(m.hint[unit.First:][:unit.Size]) {
		return work, false
	}
	m.findComponents()
	// A value can change hands only along a cycle, or a path to a free value.
	for i, v := range unit.Vars {
		for _, value := range m.valuesOf(int32(i)) {
			if m.low[i] != m.low[m.node(value)] {
				d.Remove(int(v), int(value)+unit.First-int(unit.Shifts[i]))
			}
		}
	}
	return work, true
}

// explain names a Hall set: variables that need all the values that they have,
// or in a failure, more than all. None of them has any other value.
func (m *matching) explain(l *gi.Lane, before *kernel.Past, fact csp.Literal, constraint int, why []csp.Literal) []csp.Literal {
	unit := l.Net.UnitOf(constraint)
	m.connect(before, unit)
	if m.match(slices.Clone(m.hint[unit.First:][:unit.Size])) {
		m.seen = filled(m.seen, unit.Size, false)
		m.reach(int32(fact.Value + int(unit.Shifts[slices.Index(unit.Vars, int32(fact.Var))]) - unit.First))
	}
	stuck := slices.Index(m.mate, unmatched)
	for i, v := range unit.Vars {
		if i != stuck && (m.mate[i] == unmatched || !m.seen[m.mate[i]]) {
			continue
		}
		for value := range csp.Values(l.Net.Declared(), int(v)) {
			if !m.seen[value+int(unit.Shifts[i])-unit.First] {
				why = append(why, csp.Ne(int(v), value))
			}
		}
	}
	return why
}

// reach marks a value as seen, and all that its owner could move on to.
func (m *matching) reach(value int32) {
	if !m.seen[value] {
		m.seen[value] = true
		for _, next := range m.valuesOf(m.owner[value]) {
			m.reach(next)
		}
	}
}

func (m *matching) connect(d csp.View, unit *kernel.Unit) {
	m.starts, m.edges = append(m.starts[:0], 0), m.edges[:0]
	for i, v := range unit.Vars {
		for first := 0; first < unit.Size; first += 64 {
			for set := d.Window(int(v), first+unit.First-int(unit.Shifts[i])); set != 0; set &= set - 1 {
				m.edges = append(m.edges, int32(first+bits.TrailingZeros64(set)))
			}
		}
		m.starts = append(m.starts, int32(len(m.edges)))
	}
	m.mate, m.owner = filled(m.mate, len(unit.Vars), unmatched), filled(m.owner, unit.Size, unmatched)
}

func (m *matching) valuesOf(i int32) []int32 { return m.edges[m.starts[i]:m.starts[i+1]] }

// match gives every variable a value of its own, if that can be done.
func (m *matching) match(hint []int32) bool {
	for i := range int32(len(m.mate)) {
		for _, value := range m.valuesOf(i) {
			if hint[value] == i {
				m.mate[i], m.owner[value] = value, i
				break
			}
		}
	}
	for i := range int32(len(m.mate)) {
		if m.mate[i] == unmatched {
			if m.seen = filled(m.seen, len(m.owner), false); !m.augment(i) {
				return false
			}
		}
	}
	copy(hint, m.owner)
	return true
}

func (m *matching) augment(i int32) bool {
	for _, displace := range [...]bool{false, true} {
		for _, value := range m.valuesOf(i) {
			owner := m.owner[value]
			if owner != unmatched && (!displace || m.seen[value]) {
				continue
			}
			if m.seen[value] = true; owner == unmatched || m.augment(owner) {
				m.mate[i], m.owner[value] = value, i
				return true
			}
		}
	}
	return false
}

// node returns the variable that holds a value, or the node of the free values.
func (m *matching) node(value int32) int32 {
	if m.owner[value] == unmatched {
		return int32(len(m.mate))
	}
	return m.owner[value]
}

// findComponents leaves in low one label for each strongly connected
// component. A variable points to the holders of its values, and the free
// values point to every variable, as any of them may give its value up.
func (m *matching) findComponents() {
	nodes := len(m.mate) + 1
	m.order, m.low, m.visits = filled(m.order, nodes, 0), filled(m.low, nodes, 0), 0
	m.visit(int32(nodes - 1))
}

func (m *matching) visit(i int32) {
	m.visits++
	m.order[i], m.low[i] = m.visits, m.visits
	m.stack = append(m.stack, i)
	if free := int32(len(m.mate)); i == free {
		for j := range free {
			m.follow(i, j)
		}
	} else {
		for _, value := range m.valuesOf(i) {
			m.follow(i, m.node(value))
		}
	}
	if m.low[i] != m.order[i] {
		return
	}
	// Labels lie above every order, so a closed component lowers no other.
	label := int32(len(m.order)) + 1 + i
	for top := int32(unmatched); top != i; m.stack = m.stack[:len(m.stack)-1] {
		top = m.stack[len(m.stack)-1]
		m.low[top] = label
	}
}

func (m *matching) follow(i, j int32) {
	if m.order[j] == 0 {
		m.visit(j)
	}
	m.low[i] = min(m.low[i], m.low[j])
}

// filled reuses a slice for length copies of an item.
func filled[T int32 | bool](items []T, length int, item T) []T {
	items = items[:0]
	for range length {
		items = append(items, item)
	}
	return items
}
