package learn

import (
	"cmp"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/reduce"
)

// Clauses returns the reduction that asserts the last open lit of any clause.
// With own, it begins with the clauses that the constraints bring.
//
// Each clause watches two lits that are not false, and is looked at only when
// one of them becomes so. Nothing need be undone on the way back.
func (s *Learner) Clauses(own bool) gi.Function { return &clauses{Learner: s, own: own} }

type clauses struct {
	*Learner
	own          bool
	construction reduce.Construction
	// set holds the constraints' clauses, of which some have been loaded.
	set    *kernel.Propagators
	loaded int
	// Room for one clause, and for one list of watches.
	lits     []lit
	suspects []watch

	// The latest step began at from, with the clause first. It was loading a
	// clause if that is unknown.
	from          int
	first, broken reference
	failed        bool
}

func (*clauses) Traits() gi.Traits { return reduce.Traits("clauses") }

func (f *clauses) Apply(l *gi.Lane) (change gi.Change) {
	if f.variables == nil {
		if f.set = (&kernel.Propagators{}); f.own {
			if f.set = f.construction.Propagators(l, csp.LearningStrength); f.set == nil {
				return gi.Paused
			}
			l.Domains.AddHelpers(f.set)
		}
		f.prepare(l)
	}
	f.catchUp(l)
	for f.loading() || f.head < len(f.assigned) {
		if !f.loading() && len(f.watches[f.assigned[f.head].not()]) == 0 {
			f.head++
			continue
		}
		if !l.HasBudget() {
			return change | gi.Paused
		}
		if change |= f.step(l); change&gi.Failed != 0 {
			break
		}
	}
	return change
}

// step loads one clause, or looks at those that watch one lit.
func (f *clauses) step(l *gi.Lane) gi.Change {
	from, first := len(l.Domains.Trail()), f.first
	f.first, f.broken = unknown, unknown
	var change gi.Change
	if f.loading() {
		f.loaded++
		if clause := f.latestLoaded(); !f.load(l, clause) {
			change = l.Fail(kernel.None, max(clause.Constraint, kernel.None))
		}
	} else if f.head++; !f.visit(l, f.assigned[f.head-1].not()) {
		change = l.Fail(kernel.None, max(f.origin(f.broken), kernel.None))
	}
	if change = reduce.Record(l, from, f.takeWork(), change); change == 0 {
		f.first = first
	} else {
		f.from, f.failed = from, change&gi.Failed != 0
	}
	return change
}

func (f *clauses) loading() bool { return f.loaded < len(f.set.Clauses)+len(f.symmetry) }

func (f *clauses) latestLoaded() kernel.Clause {
	if f.loaded > len(f.set.Clauses) {
		return f.symmetry[f.loaded-1-len(f.set.Clauses)]
	}
	return f.set.Clauses[f.loaded-1]
}

// load adds a clause at the root, and reports whether it can hold.
func (f *clauses) load(l *gi.Lane, clause kernel.Clause) bool {
	f.lits = f.lits[:0]
	f.work += 4 * len(clause.Literals)
	for _, literal := range clause.Literals {
		switch p := f.litOf(l, literal); f.values[p] {
		case isTrue:
			return true
		case 0:
			f.lits = append(f.lits, p)
		}
	}
	slices.Sort(f.lits)
	if f.lits = slices.Compact(f.lits); len(f.lits) == 1 {
		f.imply(l, f.lits[0], unknown)
	} else if len(f.lits) > 1 {
		f.add(f.lits, clause.Constraint, 0)
	}
	return len(f.lits) > 0
}

// imply asserts an open lit, because of a clause.
func (s *Learner) imply(l *gi.Lane, p lit, reason reference) {
	l.Domains.Cause.Hint, s.states[p.atom()].reason = int32(p), reason
	if v := s.literals[p.atom()].Var; v >= l.Net.Vars() { // a short cut for the commonest case
		l.Domains.RemoveBits(v, 0, 1<<(p&1))
		s.assign(p, s.cursor, len(l.Branches))
		s.cursor++
		return
	}
	l.Domains.Assert(s.literal(p))
	s.catchUp(l)
}

// visit looks at the clauses that watch a false lit, and reports whether all can hold.
func (f *clauses) visit(l *gi.Lane, falsified lit) bool {
	kept, suspects := f.sift(f.watches[falsified])
	values := f.values
	for i, w := range suspects {
		c := -w.clause
		if w.clause > 0 {
			var moved bool
			if w.blocker, moved = f.rewatch(w.clause, falsified); moved {
				continue
			}
			c = w.clause
		}
		kept = append(kept, w)
		switch values[w.blocker] {
		case 0:
			f.first = cmp.Or(f.first, c)
			f.imply(l, w.blocker, c)
		case isFalse:
			f.broken, f.watches[falsified] = c, append(kept, suspects[i+1:]...)
			return false
		}
	}
	f.watches[falsified] = kept
	return true
}

// sift parts the watches whose blocker is true from the rest. Which they are
// cannot be predicted, so it is done without a branch.
func (f *clauses) sift(watches []watch) (blocked, suspects []watch) {
	f.suspects = slices.Grow(f.suspects[:0], len(watches))
	values, suspects, count := f.values, f.suspects[:len(watches)], 0
	for i, w := range watches {
		watches[count], suspects[i-count] = w, w
		count += int(values[w.blocker]+1) >> 1
	}
	f.work += len(watches)
	return watches[:count], suspects[:len(watches)-count]
}

// rewatch moves a clause's watch from a false lit to one that is not, unless the
// other watched lit, which it returns, is true.
func (s *Learner) rewatch(c reference, falsified lit) (other lit, moved bool) {
	lits, values := s.lits(c), s.values
	other = lits[0] ^ lits[1] ^ falsified
	if s.work += 2; values[other] == isTrue {
		return other, false
	}
	lits[0], lits[1] = other, falsified
	for k := 2; k < len(lits); k++ {
		if p := lits[k]; values[p] != isFalse {
			lits[1], lits[k] = p, falsified
			s.watches[p] = append(s.watches[p], watch{other, c})
			s.work += 1 + k/4
			return other, true
		}
	}
	s.work += len(lits) / 4
	return other, false
}

func (f *clauses) Rewind(_ *gi.Lane, length, _ int) { f.rewind(length) }

// Explain implements gi.Explainer.
func (f *clauses) Explain(l *gi.Lane, before *kernel.Past, fact csp.Literal, hint int32, why []csp.Literal) []csp.Literal {
	if fact == csp.False() {
		return f.appendOpposites(why, f.broken, always)
	}
	return f.Learner.Explain(l, before, fact, hint, why)
}

// Explain implements gi.Explainer for what imply asserted.
func (s *Learner) Explain(_ *gi.Lane, _ *kernel.Past, _ csp.Literal, hint int32, why []csp.Literal) []csp.Literal {
	return s.appendOpposites(why, s.states[lit(hint).atom()].reason, lit(hint))
}

// appendOpposites appends the negations of all lits of a clause but one.
func (s *Learner) appendOpposites(why []csp.Literal, c reference, except lit) []csp.Literal {
	if c <= unknown { // at the root, or a clause of one lit
		return why
	}
	for _, p := range s.lits(c) {
		if p != except {
			why = append(why, s.literal(p.not()))
		}
	}
	return why
}
