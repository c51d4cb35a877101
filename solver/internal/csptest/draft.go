package csptest

import (
	"math/rand/v2"
	"slices"

	"fixpoint/solver/csp"
)

// A draft is a random model in the making. Each variable has a witness, one of
// its values; a constraint that is fitted to the witnesses has solutions.
type draft struct {
	*rand.Rand
	rules   csp.Rules
	witness []int
	// Values lie a few strides from the centre.
	centre, stride int
	booleans       bool
	repeats        bool
}

// reach is the most strides from the centre that a value lies.
const reach = 6

func newDraft(r *rand.Rand) *draft {
	d := &draft{Rand: r, stride: 1, booleans: r.IntN(8) == 0, repeats: r.IntN(3) == 0}
	sign := pick(r, -1, 1)
	switch r.IntN(12) {
	case 0, 1, 2:
		d.centre = sign * 4
	case 3:
		d.centre = sign * pick(r, 63, 1000, csp.MaxValue>>20)
	case 4:
		d.centre = sign * (csp.MaxValue - reach/2)
	case 5:
		d.stride = pick(r, 21, 32, 63) // across several windows
	case 6:
		d.stride = pick(r, 1000, csp.MaxValue>>30, csp.MaxValue/reach) // too wide to enumerate
	}
	return d
}

// between returns a number from lo to hi.
func (d *draft) between(lo, hi int) int { return lo + d.IntN(hi-lo+1) }

// noise is mostly 0, and otherwise small.
func (d *draft) noise() int { return pick(d.Rand, 0, 0, 0, 0, -1, 1, -2, 2) }

func (d *draft) variable() int {
	if d.booleans || d.IntN(12) == 0 {
		return d.boolean()
	}
	return d.around(d.centre+d.stride*d.between(-2, 2), d.stride)
}

func (d *draft) variables(lo, hi int) []int {
	vars := make([]int, d.between(lo, hi))
	for i := range vars {
		vars[i] = d.variable()
	}
	return vars
}

// repeating reports whether an earlier variable is to be used instead of a new one.
func (d *draft) repeating() bool { return d.repeats && len(d.witness) > 0 && d.IntN(3) == 0 }

func (d *draft) boolean() int {
	if d.repeating() {
		return d.IntN(len(d.witness))
	}
	return d.declare([]int{0, 1}, d.IntN(2))
}

// around returns a variable with up to five values, with or without holes.
func (d *draft) around(witness, stride int) int {
	if d.repeating() {
		return d.IntN(len(d.witness))
	}
	witness = clamp(witness)
	size, spread := pick(d.Rand, 1, 2, 3, 3, 4, 4, 5, 5), pick(d.Rand, 0, 0, 2)
	first := -d.IntN(size + spread)
	values := []int{witness}
	for _, step := range d.Perm(size + spread) {
		if value := clamp(witness + stride*(first+step)); len(values) < size && !slices.Contains(values, value) {
			values = append(values, value)
		}
	}
	return d.declare(values, witness)
}

func (d *draft) declare(values []int, witness int) int {
	v, bounds := len(d.witness), csp.Interval{Min: slices.Min(values), Max: slices.Max(values)}
	d.witness, d.rules.Variables = append(d.witness, witness), append(d.rules.Variables, bounds)
	if bounds.Max-bounds.Min >= len(values) {
		d.rules.Sparse = append(d.rules.Sparse, csp.Listing{Var: v, Values: values})
	}
	return v
}

// value returns one of a variable's values, or a number close to one.
func (d *draft) value(v int) int {
	return clamp(anyValue(d.Rand, NewDomains(&d.rules), v) + d.noise())
}

func (d *draft) relation() csp.Relation {
	return pick(d.Rand, csp.Equal, csp.NotEqual, csp.AtMost, csp.AtLeast)
}

func (d *draft) literal(v int) csp.Literal {
	return csp.Literal{Var: v, Relation: d.relation(), Value: d.value(v)}
}

// maxAssignments is the most that a model may have, so that checking it is quick.
const maxAssignments = 5 * 5 * 5 * 5 * 5

func (d *draft) small() bool {
	domains, count := NewDomains(&d.rules), 1
	for v := 0; v < domains.Vars() && count <= maxAssignments; v++ {
		count *= domains.Size(v)
	}
	return count <= maxAssignments
}

// valid reports whether every constraint passes its own validation.
func (d *draft) valid() bool {
	return !slices.ContainsFunc(d.rules.Constraints, func(c csp.Constraint) bool {
		validating, ok := c.(csp.Validating)
		return ok && validating.Validate(d.rules.Variables) != nil
	})
}

func clamp(value int) int { return max(-csp.MaxValue, min(value, csp.MaxValue)) }
