package learn

import "fixpoint/solver/internal/gi"

// noteBlame counts the depths in the clause just learned, which lists its lits by depth.
func (f *analysis) noteBlame(depth int) {
	f.deep += int64(depth)
	previous := int32(0)
	for _, p := range f.clause {
		if d := f.states[p.atom()].depth; d != previous {
			f.blamed, previous = f.blamed+1, d
		}
	}
}

// Blame returns the share of the splits in force that a lane's clauses have
// named, or 0 if it has learned none. Near 1, a clause rules out little more
// than the branch that backtracking would have left anyway.
func Blame(l *gi.Lane) float64 {
	f, found := gi.Find[*analysis](l)
	if !found || f.deep == 0 {
		return 0
	}
	return float64(f.blamed) / float64(f.deep)
}
