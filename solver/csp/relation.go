package csp

import "fmt"

// A Relation compares a variable or a weighted sum with a number.
type Relation int

// The relations of a Literal and of a Linear constraint.
const (
	Equal Relation = iota
	AtMost
	NotEqual
	AtLeast
)

// mirrored returns the relation that holds once both sides are negated.
func (r Relation) mirrored() Relation {
	switch r {
	case AtMost:
		return AtLeast
	case AtLeast:
		return AtMost
	default:
		return r
	}
}

// distance is how far the left side must move for r to hold, when it exceeds
// the right side by excess.
func (r Relation) distance(excess int64) int64 {
	switch {
	case r == Equal:
		return max(excess, -excess)
	case r == AtMost:
		return max(excess, 0)
	case r == AtLeast:
		return max(-excess, 0)
	case excess == 0:
		return 1
	}
	return 0
}

func (r Relation) validate() error {
	if r < Equal || r > AtLeast {
		return fmt.Errorf("its relation is %d, which is none of Equal, NotEqual, AtMost and AtLeast", r)
	}
	return nil
}

func difference(a, b int) int64 { return Equal.distance(int64(a) - int64(b)) }
