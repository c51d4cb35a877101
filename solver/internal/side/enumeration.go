package side

import (
	"slices"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// An enumeration tries at most maxTuples assignments, and fewer of a constraint
// so dear that they would take more than maxWork.
const (
	maxTuples = 256
	maxWork   = 1 << 14
)

// An enumeration tries a constraint on every assignment that the domains allow.
// It goes by the plain definition, so it serves any kind.
type enumeration struct {
	values []int
	// open lists the constraint's open variables.
	open []int
	// candidates lists their values, one variable after another, and at holds
	// the index there of each variable's present value.
	candidates []candidate
	at         []int
	// tuples counts the assignments, or is 0 if they were too many to try.
	tuples, broken int
}

// A candidate is a value for a variable, and the number of the assignments with
// it that break the constraint.
type candidate struct{ v, value, broken int }

// entailed reports whether the constraint is known to hold for all the values left.
func (e *enumeration) entailed() bool { return e.tuples > 0 && e.broken == 0 }

func (e *enumeration) take(l *gi.Lane, constraint int) {
	c := l.Net.Constraints[constraint]
	scope := c.Scope()
	work := max(len(scope), l.Net.CostWork(constraint))
	e.list(l.Domains, scope, min(maxTuples, maxWork/work))
	l.Spend(len(scope) + e.tuples*work)
	e.broken = 0
	for range e.tuples {
		if c.Cost(e.values) != 0 {
			e.broken++
			for _, at := range e.at {
				e.candidates[at].broken++
			}
		}
		e.advance(l.Domains)
	}
}

// list goes to the first assignment of a scope, unless there are more than a limit.
func (e *enumeration) list(d *kernel.Domains, scope []int, limit int) {
	if e.values == nil {
		e.values = make([]int, len(d.Sizes()))
	}
	e.open, e.candidates, e.at, e.tuples = e.open[:0], e.candidates[:0], e.at[:0], 1
	for _, v := range scope {
		if e.values[v] = d.Min(v); !d.Fixed(v) {
			e.open = append(e.open, v)
		}
	}
	slices.Sort(e.open)
	e.open = slices.Compact(e.open)
	for _, v := range e.open {
		if d.Size(v) > limit/e.tuples {
			e.tuples, e.candidates = 0, e.candidates[:0]
			return
		}
		e.tuples, e.at = e.tuples*d.Size(v), append(e.at, len(e.candidates))
		for value := range d.Values(v) {
			e.candidates = append(e.candidates, candidate{v: v, value: value})
		}
	}
}

// advance goes to the next assignment.
func (e *enumeration) advance(d *kernel.Domains) {
	first := 0
	for i, v := range e.open {
		e.at[i] = first + (e.at[i]+1-first)%d.Size(v)
		if e.values[v] = e.candidates[e.at[i]].value; e.at[i] != first {
			return
		}
		first += d.Size(v)
	}
}
