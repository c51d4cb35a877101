package learn

import (
	"slices"

	"fixpoint/solver/internal/gi"
)

// maxChain is how far back the reasons of a lit are followed.
const maxChain = 100

// minimise drops from the clause each lit that the others imply, shrinks the
// rest, and clears the marks. It cannot pause, so it gives up what takes long.
func (f *analysis) minimise(l *gi.Lane) {
	f.since = l.Work + int64(f.work)
	for len(f.depths) <= len(l.Branches) {
		f.depths = append(f.depths, 0)
	}
	for _, p := range f.clause {
		f.depths[f.states[p.atom()].depth] = f.deadEnds + 1
	}
	rest := slices.DeleteFunc(f.clause[1:], func(p lit) bool { return f.implied(l, p, maxChain) })
	f.clause = f.clause[:1+len(f.shrink(l, rest))]
	for _, a := range f.marked {
		f.states[a].mark = unmarked
	}
	f.marked = f.marked[:0]
}

// implied reports whether the reasons of a false lit all lead into the clause.
func (f *analysis) implied(l *gi.Lane, p lit, chain int) bool {
	if f.takesLong(l) {
		return false
	}
	reason := f.reasonOf(l, p.not())
	if reason == guessed || chain == 0 {
		return false
	}
	lits := f.reason(reason)
	f.work += 2 + len(lits)
	for _, q := range lits {
		if q != p.not() && !f.follows(l, q, chain-1) {
			return false
		}
	}
	return true
}

// shrink replaces the lits of each depth by one that implies them all, where
// that brings in nothing new from lesser depths.
func (f *analysis) shrink(l *gi.Lane, lits []lit) []lit {
	depth := func(p lit) int32 { return f.states[p.atom()].depth }
	slices.SortStableFunc(lits, func(p, q lit) int { return int(depth(q) - depth(p)) })
	f.work += 4 * len(lits)
	shrunk := lits[:0]
	for len(lits) > 0 {
		size := 1
		for size < len(lits) && depth(lits[size]) == depth(lits[0]) {
			size++
		}
		if p, found := f.commonCause(l, lits[:size]); found {
			shrunk = append(shrunk, p)
		} else {
			shrunk = append(shrunk, lits[:size]...)
		}
		lits = lits[size:]
	}
	return shrunk
}

// commonCause returns the unique implication point of false lits of one depth.
func (f *analysis) commonCause(l *gi.Lane, lits []lit) (_ lit, found bool) {
	if f.takesLong(l) {
		return 0, false
	}
	depth := f.states[lits[0].atom()].depth
	for _, p := range lits {
		f.setMark(p.atom(), traced)
		f.await(l, p)
	}
	for len(f.pending) > 1 {
		if f.takesLong(l) {
			f.pending = f.pending[:0]
			return 0, false
		}
		reason := f.reason(f.reasonOf(l, f.takeLatest().not()))
		f.work += 2 + len(reason)
		for _, q := range reason {
			switch state := f.states[q.atom()]; {
			case state.depth == depth && state.mark != traced:
				f.setMark(q.atom(), traced)
				f.await(l, q)
			case state.depth != depth && !f.follows(l, q, maxChain):
				f.pending = f.pending[:0]
				return 0, false
			}
		}
	}
	return f.takeLatest(), true
}

// follows reports whether a false lit is in the clause, or is implied by it.
func (f *analysis) follows(l *gi.Lane, p lit, chain int) bool {
	switch state := f.states[p.atom()]; {
	case state.depth == 0 || state.mark == seen || state.mark == redundant:
		return true
	case state.mark == essential || f.depths[state.depth] <= f.deadEnds:
		return false
	case f.implied(l, p, chain):
		f.setMark(p.atom(), redundant)
		return true
	}
	f.setMark(p.atom(), essential)
	return false
}
