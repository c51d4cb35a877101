package learn

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/kernel"
)

// BreakSymmetry makes the lane look at only one of the solutions that differ by
// a renaming of values, and reports whether the model has such values. In a
// model of all-differents alone, they are those that no given names. Without
// this, a proof about an empty jigsaw would be repeated for each order of them.
//
// The lane can then prove that there is no solution, but cannot list them all.
func (s *Learner) BreakSymmetry(net *kernel.Network, m *csp.Model) (broken bool) {
	values := interchangeable(net, m)
	u := slices.IndexFunc(net.Units, func(u kernel.Unit) bool { return u.Exact() })
	if u < 0 || len(values) < 2 {
		return false
	}
	// In one unit, each of them comes after the one before.
	for k, value := range values[1:] {
		var earlier []csp.Literal
		for _, v := range net.Units[u].Vars {
			literals := append(slices.Clone(earlier), csp.Ne(int(v), value))
			s.symmetry = append(s.symmetry, kernel.Clause{Literals: literals, Constraint: fromSymmetry})
			earlier = append(earlier, csp.Eq(int(v), values[k]))
		}
	}
	return true
}

// maxInterchangeable keeps those clauses, of about its cube in all, small.
const maxInterchangeable = 64

// interchangeable lists values that the model treats alike.
func interchangeable(net *kernel.Network, m *csp.Model) (values []int) {
	domain := net.Variables[0]
	if len(net.General) > 0 || len(net.Sparse) > 0 || net.Objective != nil || net.Span > maxInterchangeable ||
		slices.ContainsFunc(net.Units, func(u kernel.Unit) bool { return !u.Plain }) ||
		slices.ContainsFunc(net.Variables, func(other csp.Interval) bool { return other != domain }) {
		return nil
	}
	named := make([]bool, net.Span)
	for _, a := range slices.Concat(m.Givens, m.Excluded) {
		if domain.Min <= a.Value && a.Value <= domain.Max {
			named[a.Value-domain.Min] = true
		}
	}
	for i, isNamed := range named {
		if !isNamed {
			values = append(values, domain.Min+i)
		}
	}
	return values
}
