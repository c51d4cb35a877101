package learn

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/split"
)

// Analyse returns the function that answers a failure by learning a clause and
// jumping back. With no split to blame, the search is exhausted.
//
// It starts from the literals of the dead end, and replaces the latest by its
// reason until only one from their greatest depth is left: the first unique
// implication point.
func (s *Learner) Analyse() gi.Function { return &analysis{Learner: s, backtrack: split.Backtrack()} }

type analysis struct {
	*Learner
	// clause is being learned. Its first lit is the one that it will assert.
	clause []lit
	// pending holds the false lits of one depth, the latest last.
	pending []stamped
	depth   int32
	marked  []atom
	// depths marks with the number of dead ends, plus 1, each depth in the clause.
	depths []int
	why    []csp.Literal
	record record
	// resolving is set between open and conclude. Since the lane's work was since,
	// the present stage has run without a look at the budget.
	resolving bool
	since     int64

	jumped int
	// blamed adds up the depths in each learned clause, and deep those of the dead ends.
	blamed, deep int64
	// afterSolution says that the dead end was a solution, and pastSolution that any was.
	afterSolution, pastSolution bool
	// backtrack takes over in a lane that is listing, which listing records.
	backtrack gi.Function
	listing   bool
}

type stamped struct {
	stamp int
	lit   lit
}

// A mark is what one analysis has found out about an atom.
type mark uint8

const (
	unmarked mark = iota
	// seen atoms are in the clause, or have been resolved away.
	seen
	// The clause implies a redundant atom, and is not found to imply an essential one.
	redundant
	essential
	// traced atoms have been met in the search for a common cause.
	traced
)

func (*analysis) Traits() gi.Traits {
	return gi.Traits{Name: "learn", Kind: gi.Split, WakesOn: gi.Failed}
}

func (f *analysis) Apply(l *gi.Lane) gi.Change {
	if f.listing = l.Listing; f.listing {
		return f.list(l)
	}
	if !f.resolving && !f.open(l) {
		l.Step(f.takeWork())
		l.Exhaust()
		return 0
	}
	if !f.resolve(l) {
		return gi.Paused
	}
	depth := f.conclude(l)
	f.order.fade()
	f.deadEnds++
	f.noteBlame(len(l.Branches))
	if f.jumped = len(l.Branches) - depth; f.jumped > 1 {
		l.Backjumps++
	}
	f.jump(l, depth, f.literal(f.clause[0]))
	origin, reason := fromDeadEnd, unknown
	if f.afterSolution && l.Net.Objective == nil { // a bound would rule it out for good
		origin = fromSolution
	}
	if len(f.clause) > 1 {
		reason = f.add(f.clause, origin, oneUse)
	}
	f.imply(l, f.clause[0], reason)
	l.Step(f.takeWork())
	return gi.Narrowed
}

// conclude finishes the clause, and returns the depth to jump to.
func (f *analysis) conclude(l *gi.Lane) (depth int) {
	f.clause[0], f.resolving = f.takeLatest(), false
	f.minimise(l)
	if depth = f.watchDeepest(); l.Observed() {
		f.noteClause(l, depth)
	}
	return depth
}

// list answers a failure without learning, since a jump would come back to known
// solutions unless each had a clause. One solution may lie on both sides of a
// split on a helper, so any such split is first undone.
func (f *analysis) list(l *gi.Lane) gi.Change {
	depth := slices.IndexFunc(l.Branches, func(b gi.Branch) bool { return b.Var >= l.Net.Vars() })
	if f.jumped = 0; depth < 0 {
		return f.backtrack.Apply(l)
	}
	f.jumped = len(l.Branches) - depth
	f.backTo(l, depth)
	l.Step(f.takeWork())
	return gi.Narrowed
}

// open begins the clause, and reports whether any split but an assumption is to blame.
func (f *analysis) open(l *gi.Lane) bool {
	f.clause, f.afterSolution, f.since = f.clause[:0], l.Solved, l.Work
	f.pastSolution = f.pastSolution || l.Solved
	if len(l.Branches) == 0 && !f.assumed.refused {
		return false
	}
	f.catchUp(l)
	f.trimExplained()
	f.why, f.depth = l.Conflict(f.why[:0]), 0
	conflict := f.reason(f.storeExplanation(l, f.why))
	for _, p := range conflict {
		f.depth = max(f.depth, f.states[p.atom()].depth)
	}
	if int(f.depth) <= len(f.assumed.taken) {
		l.Core = f.core(l, conflict)
		return false
	}
	if f.clause = append(f.clause, always); l.Observed() {
		f.noteConflict(l, conflict)
	}
	f.include(l, conflict)
	f.resolving = true
	return true
}

// longStage is the work of some ten milliseconds. One reason can be as long as the
// model, as that of a sum over all its variables is, and a clause may need thousands.
const longStage = 1 << 20

func (f *analysis) takesLong(l *gi.Lane) bool { return l.Work+int64(f.work)-f.since > longStage }

// resolve goes on until one lit is pending, and reports whether the budget sufficed.
func (f *analysis) resolve(l *gi.Lane) bool {
	for len(f.pending) > 1 {
		if f.takesLong(l) {
			l.Spend(f.takeWork())
			if f.since = l.Work; !l.HasBudget() {
				return false
			}
		}
		latest := f.takeLatest()
		reason := f.reasonOf(l, latest.not())
		if reason > 0 {
			f.use(reason)
		}
		if l.Observed() {
			f.noteResolved(l, latest, reason)
		}
		f.include(l, f.reason(reason))
	}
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
		f.credit(l, p.atom())
		if f.work += 4; state.depth < f.depth {
			f.clause = append(f.clause, p)
			continue
		}
		f.await(l, p)
	}
}

// await puts a false lit in its place among the pending ones.
func (f *analysis) await(l *gi.Lane, p lit) {
	narrowing := int(f.states[p.atom()].narrowing)
	next, i := stamped{4*narrowing + l.Domains.Rank(f.literal(p.not()), narrowing), p}, len(f.pending)
	f.pending = append(f.pending, next)
	for ; i > 0 && f.pending[i-1].stamp > next.stamp; i-- {
		f.pending[i] = f.pending[i-1]
	}
	f.pending[i] = next
	f.work += 2 + (len(f.pending)-i)/4
}

func (f *analysis) takeLatest() lit {
	latest := f.pending[len(f.pending)-1]
	f.pending = f.pending[:len(f.pending)-1]
	return latest.lit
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
