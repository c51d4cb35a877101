package learn

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// Analyse returns the function that answers a failure by learning a clause and
// jumping back. With no split to blame, the search is exhausted.
//
// It starts from the literals of the dead end, and replaces the latest by its
// reason until only one from their greatest depth is left: the first unique
// implication point.
func (s *Learner) Analyse() gi.Function { return &analysis{Learner: s} }

type analysis struct {
	*Learner
	// clause is being learned. Its first lit is the one that it will assert.
	clause []lit
	// pending holds the false lits of the greatest depth, the latest last.
	pending []stamped
	depth   int32
	marked  []atom
	// depths holds, for each depth, the latest analysis whose clause had a lit of it.
	depths []int64
	count  int64
	why    []csp.Literal

	jumped        int
	afterSolution bool
}

type stamped struct {
	stamp int
	lit   lit
}

// A mark is what one analysis has found out about an atom.
type mark uint8

const (
	unmarked mark = iota
	seen
	redundant
	essential
)

func (*analysis) Traits() gi.Traits {
	return gi.Traits{Name: "learn", Kind: gi.Split, WakesOn: gi.Failed}
}

func (f *analysis) Apply(l *gi.Lane) gi.Change {
	f.clause, f.afterSolution = f.clause[:0], l.Solved
	if len(l.Branches) == 0 || !f.resolve(l) {
		l.Step(f.takeWork())
		l.Exhaust()
		return 0
	}
	glue := f.minimise(l)
	f.order.decay()
	f.schedule.note(glue)
	removals, depth := len(l.Domains.Trail()), f.watchDeepest()
	f.jumped = len(l.Branches) - depth
	l.BackTo(depth)
	f.work += 2 * (removals - len(l.Domains.Trail()))
	reason := unknown
	if len(f.clause) > 1 {
		reason = f.record(l, glue)
	}
	f.imply(l, f.clause[0], reason)
	l.Step(f.takeWork())
	return gi.Narrowed
}

func (f *analysis) record(l *gi.Lane, glue int) reference {
	if f.afterSolution && l.Net.Objective == nil { // a bound rules a solution out for good
		return f.add(f.clause, 0, kernel.None)
	}
	return f.add(f.clause, glue, 1)
}

// resolve finds the clause, and reports whether it has any lit.
func (f *analysis) resolve(l *gi.Lane) bool {
	f.catchUp(l)
	f.trimExplained()
	f.why, f.depth = l.Conflict(f.why[:0]), 0
	conflict := f.reason(f.storeExplanation(l, f.why))
	for _, p := range conflict {
		f.depth = max(f.depth, f.states[p.atom()].depth)
	}
	if f.depth == 0 {
		return false
	}
	f.clause = append(f.clause, always)
	for f.include(l, conflict); len(f.pending) > 1; {
		latest := f.pending[len(f.pending)-1].lit
		f.pending = f.pending[:len(f.pending)-1]
		reason := f.reasonOf(l, latest.not())
		if reason > 0 {
			f.use(reason)
		}
		f.include(l, f.reason(reason))
	}
	f.clause[0], f.pending = f.pending[0].lit, f.pending[:0]
	return true
}

// include adds the lits that are new, and not false from the root.
func (f *analysis) include(l *gi.Lane, lits []lit) {
	f.work += 2 * len(lits)
	for _, p := range lits {
		state := &f.states[p.atom()]
		if state.mark != unmarked || state.depth == 0 {
			continue
		}
		f.setMark(p.atom(), seen)
		f.order.raise(p.atom())
		if f.work += 4; state.depth < f.depth {
			f.clause = append(f.clause, p)
			continue
		}
		narrowing := int(state.narrowing)
		next, i := stamped{4*narrowing + l.Domains.Rank(f.literal(p.not()), narrowing), p}, len(f.pending)
		for i > 0 && f.pending[i-1].stamp > next.stamp {
			i--
		}
		f.work += (len(f.pending) - i) / 4
		f.pending = slices.Insert(f.pending, i, next)
	}
}

func (f *analysis) setMark(a atom, m mark) { f.states[a].mark, f.marked = m, append(f.marked, a) }

// watchDeepest puts second the deepest of the other lits, and returns its depth.
func (f *analysis) watchDeepest() (depth int) {
	for i := 1; i < len(f.clause); i++ {
		if d := int(f.states[f.clause[i].atom()].depth); d > depth {
			depth, f.clause[1], f.clause[i] = d, f.clause[i], f.clause[1]
		}
	}
	return depth
}
