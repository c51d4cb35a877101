package csp

// A Relation compares a variable or a weighted sum with a number.
type Relation int

// The relations of a Literal and of a Linear constraint.
const (
	Equal Relation = iota
	AtMost
	NotEqual
	AtLeast
)

// Linear relates a weighted sum of variables to a target. The sum must fit in
// 62 bits for all values.
type Linear struct {
	Name string
	Vars []int
	// Weights are all 1 when nil.
	Weights  []int64
	Relation Relation
	Target   int64
	// Distinct promises that other constraints keep the variables different,
	// as in a killer cage, so that only sets of values need be considered.
	Distinct bool
	// Implied marks a constraint that follows from the others. It is there to
	// help propagation, and adds nothing to the cost of a sample.
	Implied bool
}

func (c Linear) String() string { return c.Name }

// Scope implements Constraint.
func (c Linear) Scope() []int { return c.Vars }

func (c Linear) weight(i int) int64 {
	if c.Weights == nil {
		return 1
	}
	return c.Weights[i]
}

// Cost is the distance of the sum from the nearest one that is allowed.
func (c Linear) Cost(values []int) int64 {
	excess := -c.Target
	for i, v := range c.Vars {
		excess += c.weight(i) * int64(values[v])
	}
	switch {
	case c.Relation == Equal:
		return max(excess, -excess)
	case c.Relation == AtMost:
		return max(excess, 0)
	case excess == 0:
		return 1
	}
	return 0
}

// Tighten lets each term use only the slack that the others leave.
func (c Linear) Tighten(b Bounds) bool {
	switch c.Relation {
	case Equal:
		return c.tightenAtMost(b, 1) && c.tightenAtMost(b, -1)
	case AtMost:
		return c.tightenAtMost(b, 1)
	default:
		return true
	}
}

// tightenAtMost enforces sign × sum ≤ sign × target.
func (c Linear) tightenAtMost(b Bounds, sign int64) bool {
	slack := sign * c.Target
	for i, v := range c.Vars {
		if w := sign * c.weight(i); w > 0 {
			slack -= w * int64(b.Min(v))
		} else {
			slack -= w * int64(b.Max(v))
		}
	}
	if slack < 0 {
		return false
	}
	for i, v := range c.Vars {
		w, lo, hi := sign*c.weight(i), b.Min(v), b.Max(v)
		switch width := int64(hi - lo); {
		case w*width > slack:
			b.Restrict(v, lo, lo+int(slack/w))
		case -w*width > slack:
			b.Restrict(v, hi-int(slack/-w), hi)
		}
	}
	return true
}
