package ir

import (
	"cmp"
	"fmt"
	"slices"
	"sort"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/syntax"
)

// A domain is an interval less some gaps, which lie strictly within it, ascend
// and do not touch. It is never empty: the model fails instead.
type domain struct {
	csp.Interval
	gaps []csp.Interval
}

type pendingGap struct {
	csp.Interval
	v    int
	line int32
}

// Bounds returns the least and greatest values of a variable.
func (m *Model) Bounds(v int) csp.Interval { return m.domains[m.Find(v)].Interval }

// Gaps returns the ranges that are missing between them, as of the last Settle.
func (m *Model) Gaps(v int) []csp.Interval { return m.domains[m.Find(v)].gaps }

// Fixed reports whether a variable has one value.
func (m *Model) Fixed(v int) bool { b := m.Bounds(v); return b.Min == b.Max }

// Interchangeable reports whether two variables are merged, or fixed to one value.
func (m *Model) Interchangeable(x, y int) bool {
	return m.Find(x) == m.Find(y) || m.Fixed(x) && m.Bounds(x) == m.Bounds(y)
}

// Boolean reports whether a variable's values are 0 and 1.
func (m *Model) Boolean(v int) bool { return m.Bounds(v) == csp.Interval{Max: 1} }

// Has reports whether a variable may have a value.
func (m *Model) Has(v, value int) bool {
	d := &m.domains[m.Find(v)]
	i := d.firstGapReaching(value)
	return d.Min <= value && value <= d.Max && (i == len(d.gaps) || value < d.gaps[i].Min)
}

func (d *domain) firstGapReaching(value int) int {
	return sort.Search(len(d.gaps), func(i int) bool { return d.gaps[i].Max >= value })
}

// Restrict removes the values outside lo to hi.
func (m *Model) Restrict(v, lo, hi int) {
	d := &m.domains[m.Find(v)]
	if lo <= d.Min && d.Max <= hi {
		return
	}
	lo, hi = max(lo, d.Min), min(hi, d.Max)
	first, end := d.firstGapReaching(lo), d.firstGapReaching(hi)
	if end < len(d.gaps) && d.gaps[end].Min <= hi {
		hi = d.gaps[end].Min - 1
	}
	if first < len(d.gaps) && d.gaps[first].Min <= lo {
		lo, first = d.gaps[first].Max+1, first+1
	}
	switch {
	case lo > hi:
		m.Fail()
	case lo == Infinity || hi == -Infinity:
		m.Overflow(fmt.Sprintf("a variable would have to be beyond ±%d", csp.MaxValue))
	default:
		*d = domain{csp.Interval{Min: lo, Max: hi}, d.gaps[first:end]}
		m.Changes++
	}
}

// Exclude removes the values from lo to hi. A gap shows only after Settle, which
// makes many of them at the cost of one.
func (m *Model) Exclude(v, lo, hi int) {
	switch b := m.Bounds(v); {
	case hi < b.Min || lo > b.Max:
	case lo <= b.Min:
		m.Restrict(v, hi+1, b.Max)
	case hi >= b.Max:
		m.Restrict(v, b.Min, lo-1)
	default:
		m.pending = append(m.pending, pendingGap{csp.Interval{Min: lo, Max: hi}, v, m.Line})
		m.Changes++
	}
}

// RestrictTo removes the values outside a set.
func (m *Model) RestrictTo(v int, s syntax.Set) {
	if s.Ranges() == 0 {
		m.Fail()
		return
	}
	m.Restrict(v, s.Range(0).Min, s.Range(s.Ranges()-1).Max)
	for i := 1; i < s.Ranges(); i++ {
		m.Exclude(v, s.Range(i-1).Max+1, s.Range(i).Min-1)
	}
}

// RestrictLike leaves v the values that other has, plus a shift.
func (m *Model) RestrictLike(v, other, shift int) {
	d := m.domains[m.Find(other)]
	m.Restrict(v, d.Min+shift, d.Max+shift)
	for _, gap := range d.gaps {
		m.Exclude(v, gap.Min+shift, gap.Max+shift)
	}
}

// Settle puts the pending gaps in their domains.
func (m *Model) Settle() {
	for i := range m.pending {
		m.pending[i].v = m.Find(m.pending[i].v)
	}
	slices.SortFunc(m.pending, func(a, b pendingGap) int { return cmp.Or(a.v-b.v, cmp.Compare(a.line, b.line)) })
	for rest := m.pending; len(rest) > 0; {
		v := rest[0].v
		gaps := slices.Clone(m.domains[v].gaps)
		for ; len(rest) > 0 && rest[0].v == v; rest = rest[1:] {
			gaps, m.Line = append(gaps, rest[0].Interval), rest[0].line
		}
		// The bounds may have moved into a gap since it was noted.
		old, bounds := m.domains[v], m.domains[v].Interval
		m.domains[v] = domain{csp.Interval{Min: -Infinity - 1, Max: Infinity + 1}, joined(gaps)}
		if m.Restrict(v, bounds.Min, bounds.Max); m.domains[v].Min < -Infinity {
			m.domains[v] = old
		}
	}
	m.pending = nil
}

// joined sorts intervals, and makes one of those that touch.
func joined(intervals []csp.Interval) []csp.Interval {
	slices.SortFunc(intervals, func(a, b csp.Interval) int { return cmp.Compare(a.Min, b.Min) })
	kept := intervals[:1]
	for _, next := range intervals[1:] {
		if last := &kept[len(kept)-1]; next.Min <= last.Max+1 {
			last.Max = max(last.Max, next.Max)
		} else {
			kept = append(kept, next)
		}
	}
	return kept
}

// Assert makes a literal true.
func (m *Model) Assert(l csp.Literal) {
	switch l.Relation {
	case csp.Equal:
		m.Restrict(l.Var, l.Value, l.Value)
	case csp.NotEqual:
		m.Exclude(l.Var, l.Value, l.Value)
	case csp.AtMost:
		m.Restrict(l.Var, -Infinity, l.Value)
	case csp.AtLeast:
		m.Restrict(l.Var, l.Value, Infinity)
	}
}

// A Truth is what the domains say of a literal or a constraint.
type Truth int8

// The truths.
const (
	Open Truth = iota
	True
	False
)

// TruthOf returns True if something is sure to hold, or False if it is sure not to.
func TruthOf(holds, fails bool) Truth {
	switch {
	case holds:
		return True
	case fails:
		return False
	}
	return Open
}

// Resolve restates a literal about the variable that stands for its own, with a
// Boolean's as an equation, and gives its truth.
func (m *Model) Resolve(l csp.Literal) (csp.Literal, Truth) {
	l.Var = m.Find(l.Var)
	b := m.Bounds(l.Var)
	var truth Truth
	switch l.Relation {
	case csp.Equal:
		truth = TruthOf(b == csp.Interval{Min: l.Value, Max: l.Value}, !m.Has(l.Var, l.Value))
	case csp.NotEqual:
		truth = TruthOf(!m.Has(l.Var, l.Value), b.Min == b.Max)
	default:
		truth = TruthOf(l.Holds(b.Min) && l.Holds(b.Max), !l.Holds(b.Min) && !l.Holds(b.Max))
	}
	if truth == Open && m.Boolean(l.Var) {
		if l.Holds(1) {
			return csp.Eq(l.Var, 1), Open
		}
		return csp.Eq(l.Var, 0), Open
	}
	return l, truth
}
