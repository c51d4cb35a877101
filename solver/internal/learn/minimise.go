package learn

import (
	"slices"

	"fixpoint/solver/internal/gi"
)

// maxChain is how far back the reasons of a lit are followed.
const maxChain = 100

// minimise drops from the clause each lit that the others imply, and clears the
// marks. It returns the glue: the number of depths in the clause.
func (f *analysis) minimise(l *gi.Lane) (glue int) {
	f.count++
	for len(f.depths) <= len(l.Branches) {
		f.depths = append(f.depths, 0)
	}
	for _, p := range f.clause {
		if depth := f.states[p.atom()].depth; f.depths[depth] != f.count {
			f.depths[depth] = f.count
			glue++
		}
	}
	rest := slices.DeleteFunc(f.clause[1:], func(p lit) bool { return f.implied(l, p, maxChain) })
	f.clause = f.clause[:1+len(rest)]
	for _, a := range f.marked {
		f.states[a].mark = unmarked
	}
	f.marked = f.marked[:0]
	return glue
}

// implied reports whether the reasons of a false lit all lead into the clause.
func (f *analysis) implied(l *gi.Lane, p lit, chain int) bool {
	reason := f.reasonOf(l, p.not())
	if reason == guessed || chain == 0 {
		return false
	}
	lits := f.reason(reason)
	f.work += 2 + len(lits)
	for _, q := range lits {
		state := f.states[q.atom()]
		switch {
		case q == p.not() || state.depth == 0 || state.mark == seen || state.mark == redundant:
		case state.mark == essential || f.depths[state.depth] != f.count:
			return false
		case f.implied(l, q, chain-1):
			f.setMark(q.atom(), redundant)
		default:
			f.setMark(q.atom(), essential)
			return false
		}
	}
	return true
}
