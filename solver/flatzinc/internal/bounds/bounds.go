// Package bounds gives every variable the bounds that the solver needs. It derives
// those that follow from the constraints, assumes the rest, and can then tell
// whether a search within the assumed ones has proved anything.
package bounds

import (
	"context"
	"fmt"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/flatzinc/internal/ir"
)

const (
	// A bound is first assumed this far from 0, unless the model has larger numbers.
	firstReach = 1<<31 - 1
	// A domain of more values than this takes the bounds that were derived for it.
	wide = 1 << 20
)

// An Assumption is a set of bounds that may leave out solutions.
type Assumption struct {
	network   *network
	objective *csp.Objective
	// exact holds every solution, and assumed is what is searched.
	exact, assumed box
}

// Impose narrows the model until the solver can take it. It returns nil if no
// solution can have been lost by that.
func Impose(ctx context.Context, m *ir.Model) (*Assumption, error) {
	exact := make(box, m.Vars())
	for v := range exact {
		exact[v] = m.Bounds(v)
	}
	if m.Stopped() || !slices.ContainsFunc(exact, unbounded) && firstTooLarge(m, exact) == nil {
		return nil, nil //nolint:nilnil // nothing is assumed
	}
	n := newNetwork(m)
	if failed, beyond := n.propagate(ctx, exact); failed != nil {
		if m.Line = failed.Source().Line; beyond {
			m.Overflow(fmt.Sprintf("a value would have to be beyond ±%d", csp.MaxValue))
		}
		m.Fail()
		return nil, m.Err
	}
	if sums, vars := n.unboundedSums(exact); refuted(sums, vars, exact) {
		m.Line = sums[len(sums)-1].Line
		m.Fail()
		return nil, m.Err
	}
	a := &Assumption{network: n, exact: exact}
	if o := m.File.Objective; o != nil {
		a.objective = &csp.Objective{Var: m.Find(o.Var), Maximise: o.Maximise}
	}
	lossless := a.choose(ctx, m)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	for v, b := range a.assumed {
		if m.Find(v) == v && isWide(m.Bounds(v)) {
			m.Restrict(v, b.Min, b.Max)
		}
	}
	if lossless {
		return nil, m.Err
	}
	return a, m.Err
}

// choose assumes the widest bounds under which no sum overflows, and reports
// whether none was needed.
func (a *Assumption) choose(ctx context.Context, m *ir.Model) (lossless bool) {
	defined, observed := m.Defined(), m.Observed()
	var open []int
	for v, b := range a.exact {
		// A variable that nothing constrains or shows needs only one value.
		if m.Find(v) == v && unbounded(b) && (observed[v] || len(a.network.uses(v)) > 0) {
			open = append(open, v)
		}
	}
	for reach := a.firstReach(m); ctx.Err() == nil; reach /= 16 {
		a.assumed = slices.Clone(a.exact)
		// A variable that is defined gets the room that its definition needs, within reason.
		for _, v := range open {
			if !defined[v] {
				a.assumed[v] = limited(a.assumed[v], reach)
			}
		}
		if slices.ContainsFunc(open, func(v int) bool { return defined[v] }) {
			a.network.propagate(ctx, a.assumed)
		}
		for _, v := range open {
			a.assumed[v] = limited(a.assumed[v], times(reach, reach))
		}
		final := slices.Clone(a.assumed)
		for v := range final {
			if declared := m.Bounds(v); !isWide(declared) {
				final[v] = declared
			}
		}
		tooLarge := firstTooLarge(m, final)
		if tooLarge == nil {
			break
		}
		if len(open) == 0 || reach < 16 {
			m.Line = tooLarge.Line
			m.Overflow("a sum could pass 62 bits: use smaller weights or narrower domains")
			break
		}
	}
	return len(open) == 0
}

func (a *Assumption) firstReach(m *ir.Model) int {
	largest := 0
	for _, b := range a.exact {
		for _, end := range []int{b.Min, b.Max} {
			if !ir.Infinite(end) {
				largest = max(largest, end, -end)
			}
		}
	}
	for _, c := range m.Constraints {
		if l, ok := c.(*ir.Linear); ok {
			largest = max(largest, saturated(max(l.Target, -l.Target)))
		}
	}
	return max(min(firstReach, csp.MaxValue), times(largest, 4))
}

// limited gives an interval the ends that it lacks, some way beyond 0 or its other end.
func limited(b csp.Interval, reach int) csp.Interval {
	given := b
	if ir.Infinite(given.Min) {
		b.Min = max(min(given.Max, 0)-reach, -csp.MaxValue)
	}
	if ir.Infinite(given.Max) {
		b.Max = min(max(given.Min, 0)+reach, csp.MaxValue)
	}
	return b
}

func unbounded(b csp.Interval) bool { return ir.Infinite(b.Min) || ir.Infinite(b.Max) }

func isWide(b csp.Interval) bool { return b.Max-b.Min > wide || unbounded(b) }

// firstTooLarge returns a sum that csp.Linear would refuse, or nil.
func firstTooLarge(m *ir.Model, domains box) *ir.Linear {
	widest := 1
	for _, b := range domains {
		widest = max(widest, magnitude(b))
	}
	for _, c := range m.Constraints {
		l, fits := c.(*ir.Linear)
		if !fits || surelyFits(l, widest) {
			continue
		}
		var size int64
		for i := 0; i < len(l.Vars) && fits; i++ {
			b := domains[m.Find(l.Vars[i])]
			size, fits = ir.MulAdd(size, max(l.Weights[i], -l.Weights[i]), int64(max(1, -b.Min, b.Max)))
		}
		if !fits || max(l.Target, -l.Target) > ir.MaxSum {
			return l
		}
	}
	return nil
}

// surelyFits spares most sums a look at their variables, which are far apart in memory.
func surelyFits(l *ir.Linear, widest int) bool {
	size, fits := int64(0), max(l.Target, -l.Target) <= ir.MaxSum
	for i := 0; i < len(l.Weights) && fits; i++ {
		size, fits = ir.MulAdd(size, max(l.Weights[i], -l.Weights[i]), int64(widest))
	}
	return fits
}

// Conclusive reports whether the assumed bounds hold every solution that beats a
// value of the objective. The model must have one.
func (a *Assumption) Conclusive(best int) bool {
	better := slices.Clone(a.exact)
	b := &better[a.objective.Var]
	if a.objective.Maximise {
		b.Min = max(b.Min, best+1)
	} else {
		b.Max = min(b.Max, best-1)
	}
	if b.Min > b.Max {
		return true
	}
	if failed, beyond := a.network.propagate(context.Background(), better); failed != nil {
		return !beyond
	}
	if sums, vars := a.network.unboundedSums(a.exact); refuted(sums, vars, better) {
		return true
	}
	for v, b := range better {
		// Bounds that were derived from the assumed ones hold wherever those do.
		if exact, assumed := a.exact[v], a.assumed[v]; unbounded(exact) && (b.Min < assumed.Min || b.Max > assumed.Max) {
			return false
		}
	}
	return true
}
