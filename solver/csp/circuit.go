package csp

import "slices"

// Circuit holds when its variables, each naming the next, form one cycle through
// them all. A single variable names itself.
type Circuit struct {
	Name string
	Vars []int
	// First is the value that names Vars[0].
	First int
	// Partial lets variables name themselves, and so stay out of the cycle. All may.
	Partial bool
}

func (c Circuit) String() string { return c.Name }

// Scope implements Constraint.
func (c Circuit) Scope() []int { return c.Vars }

// Cost is the number of nodes that none names, plus that of cycles beyond one.
func (c Circuit) Cost(values []int) int64 {
	nodes := Interval{0, len(c.Vars) - 1}
	named := zeroed(make([]bool, 0, stackItems), len(c.Vars))
	// walk numbers, from 1, the walk that first reached each node.
	walk := zeroed(make([]int, 0, stackItems), len(c.Vars))
	unnamed, cycles := len(c.Vars), 0
	for first, v := range c.Vars {
		next := values[v] - c.First
		if nodes.contains(next) && !named[next] {
			named[next] = true
			unnamed--
		}
		at := first
		for nodes.contains(at) && walk[at] == 0 {
			walk[at], at = first+1, values[c.Vars[at]]-c.First
		}
		if nodes.contains(at) && walk[at] == first+1 && (!c.Partial || values[c.Vars[at]]-c.First != at) {
			cycles++
		}
	}
	return int64(unnamed + max(0, cycles-1))
}

// Validate implements Validating.
func (c Circuit) Validate([]Interval) error { return validateValues("first value", c.First) }

// Propagators implements Propagating.
func (c Circuit) Propagators(b Builder) []Propagator {
	n := len(c.Vars)
	if len(distinct(c.Vars)) < n {
		return contradict(c)
	}
	propagators := confine(b, Interval{c.First, c.First + n - 1}, c.Vars...)
	if n < 2 {
		return propagators
	}
	for i := 0; i < n && !c.Partial; i++ {
		propagators = append(propagators, addClause(b, Ne(c.Vars[i], c.First+i))...)
	}
	g := successors{indexesOf(b, c.Vars, c.First), c.Partial}
	return append(propagators, &valueElimination{g.next}, &subtourPrevention{g}, &connectivity{g})
}

// successors is the graph of a Circuit: an arc for each value that is left.
type successors struct {
	next    []operand
	partial bool
}

// required reports whether a node must be on the cycle.
func (g *successors) required(d View, node int) bool {
	return !g.partial || !g.next[node].has(d, node)
}

func (g *successors) citeRequired(why []Literal, node int) []Literal {
	if !g.partial {
		return why
	}
	return g.next[node].cite(why, NotEqual, node)
}

func (g *successors) nodeOf(v int) int {
	return slices.IndexFunc(g.next, func(o operand) bool { return o.v == v })
}
