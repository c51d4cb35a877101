package csp

import "slices"

// Inverse holds when two arrays are permutations that undo each other:
// Forward[i] = FirstBackward+j just when Backward[j] = FirstForward+i. Arrays of
// different lengths never do.
type Inverse struct {
	Name              string
	Forward, Backward []int
	// FirstForward is the value that names Forward[0], and FirstBackward Backward[0].
	FirstForward, FirstBackward int
}

func (c Inverse) String() string { return c.Name }

// Scope implements Constraint.
func (c Inverse) Scope() []int { return slices.Concat(c.Forward, c.Backward) }

// Cost is the number of variables that are not named by the one that they name.
func (c Inverse) Cost(values []int) int64 {
	unmatched := len(c.Forward) + len(c.Backward)
	for i, v := range c.Forward {
		if j := values[v] - c.FirstBackward; 0 <= j && j < len(c.Backward) && values[c.Backward[j]] == c.FirstForward+i {
			unmatched -= 2
		}
	}
	return int64(unmatched)
}

// Validate implements Validating.
func (c Inverse) Validate([]Interval) error {
	return validateValues("first indexes", c.FirstForward, c.FirstBackward)
}
