package learn

import (
	"fmt"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
)

// cannotHold says that some literals exclude each other.
func cannotHold(l *gi.Lane, literals []csp.Literal) string {
	if len(literals) == 0 {
		return "nothing is possible"
	}
	quantifier := [...]string{1: "", 2: "both ", 3: "all "}[min(len(literals), 3)]
	return fmt.Sprintf("%s cannot %shold", l.Statements(literals), quantifier)
}

// source says where a clause comes from.
func source(l *gi.Lane, origin int) string {
	switch origin {
	case fromDeadEnd:
		return "as was learned"
	case fromSolution:
		return "in a new solution"
	case fromSymmetry:
		return "up to a renaming of the values"
	}
	return "by " + l.Net.Constraints[origin].String()
}

func (f *clauses) Describe(l *gi.Lane) gi.Note {
	if f.failed {
		return f.describeFailure(l)
	}
	var facts []csp.Literal
	trail := l.Domains.Trail()
	for at := f.from; at < len(trail); at = l.Domains.After(at) {
		facts = append(facts, f.literal(lit(trail[at].Cause().Hint)))
	}
	note := gi.Note{Changed: l.Net.VarsOf(facts...)}
	if f.first == unknown {
		note.Text = fmt.Sprintf("%s, %s.", l.Statements(facts), source(l, f.latestLoaded().Constraint))
		note.Causes = l.Net.VarsOf(f.latestLoaded().Literals...)
		return note
	}
	why := f.appendOpposites(nil, f.first, lit(trail[f.from].Cause().Hint))
	note.Causes = l.Net.VarsOf(why...)
	note.Text = fmt.Sprintf("Since %s, %s, %s.", l.Statements(why), l.Net.Describe(facts[0]), source(l, f.origin(f.first)))
	if len(facts) > 1 {
		note.Text += fmt.Sprintf(" By other clauses, %s.", l.Statements(facts[1:]))
	}
	return note
}

func (f *clauses) describeFailure(l *gi.Lane) gi.Note {
	var why []csp.Literal
	var origin int
	if f.broken == unknown {
		origin = f.latestLoaded().Constraint
		for _, literal := range f.latestLoaded().Literals {
			why = append(why, literal.Not())
		}
	} else {
		why, origin = f.appendOpposites(nil, f.broken, always), f.origin(f.broken)
	}
	return gi.Note{Text: fmt.Sprintf("Dead end: %s, %s.", cannotHold(l, why), source(l, origin)), Causes: l.Net.VarsOf(why...)}
}

func (f *analysis) Describe(l *gi.Lane) gi.Note {
	switch {
	case f.listing && f.jumped == 0:
		return f.backtrack.Describe(l)
	case f.listing:
		return gi.Note{Text: "Undo the latest splits, to list the other solutions without learning."}
	case len(f.clause) == 0:
		return gi.Note{Text: "No split is to blame, so the search is complete."}
	}
	why := make([]csp.Literal, len(f.clause))
	for i, p := range f.clause {
		why[i] = f.literal(p.not())
	}
	lesson, levels := "Learned: "+cannotHold(l, why), fmt.Sprintf("%d levels", f.jumped)
	if f.afterSolution {
		lesson = "To find a new solution, " + cannotHold(l, why)
	}
	if f.jumped == 1 {
		levels = "1 level"
	}
	return gi.Note{
		Text:    fmt.Sprintf("%s; jump back %s, where now %s.", lesson, levels, l.Net.Describe(why[0].Not())),
		Changed: l.Net.VarsOf(why[0]), Causes: l.Net.VarsOf(why[1:]...),
	}
}
