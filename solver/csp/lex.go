package csp

import "slices"

// Lex holds when the values of Left come no later than those of Right in
// dictionary order, in which a prefix comes first.
type Lex struct {
	Name        string
	Left, Right []int
	// Strict forbids equal arrays.
	Strict bool
}

func (c Lex) String() string { return c.Name }

// Scope implements Constraint.
func (c Lex) Scope() []int { return slices.Concat(c.Left, c.Right) }

// allowsTie reports whether c holds if the arrays agree as far as both go.
func (c Lex) allowsTie() bool {
	return len(c.Left) < len(c.Right) || len(c.Left) == len(c.Right) && !c.Strict
}

// Cost is the excess of Left at the first difference, or 1 for a forbidden tie.
func (c Lex) Cost(values []int) int64 {
	for i := range min(len(c.Left), len(c.Right)) {
		if excess := values[c.Left[i]] - values[c.Right[i]]; excess != 0 {
			return int64(max(0, excess))
		}
	}
	if c.allowsTie() {
		return 0
	}
	return 1
}

// Validate implements Validating. No Lex is malformed.
func (Lex) Validate([]Interval) error { return nil }
