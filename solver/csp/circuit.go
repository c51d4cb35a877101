package csp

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
