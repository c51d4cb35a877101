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
	facts := make([]string, len(literals))
	for i, literal := range literals {
		facts[i] = l.Net.Quote(literal)
	}
	quantifier := [...]string{1: "", 2: "both ", 3: "all "}[min(len(literals), 3)]
	return fmt.Sprintf("%s cannot %shold", gi.List(facts), quantifier)
}

// source says where a clause about some literals comes from.
func source(l *gi.Lane, origin int, literals []csp.Literal) string {
	switch origin {
	case fromDeadEnd:
		return "as was learned"
	case fromSolution:
		return "in a new solution"
	case fromSymmetry:
		return "as interchangeable values are tried in one order only"
	}
	if l.Net.Definitional(literals) {
		return "by definition"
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
		loaded := f.latestLoaded()
		note.Text = fmt.Sprintf("%s, %s.", l.Statements(facts), source(l, loaded.Constraint, loaded.Literals))
		note.Causes = l.Net.VarsOf(loaded.Literals...)
		return note
	}
	why := f.appendOpposites(nil, f.first, lit(trail[f.from].Cause().Hint))
	note.Causes = l.Net.VarsOf(why...)
	note.Text = fmt.Sprintf("Since %s, it follows that %s, %s.",
		l.Statements(why), l.Net.Describe(facts[0]), source(l, f.origin(f.first), append(why, facts[0])))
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
	return gi.Note{Text: fmt.Sprintf("Dead end: %s, %s.", cannotHold(l, why), source(l, origin, why)), Causes: l.Net.VarsOf(why...)}
}

// opening begins a lesson with the condition under which it is true.
func (f *analysis) opening() string {
	switch {
	case f.afterSolution:
		return "To find a new solution, "
	case f.pastSolution:
		return "Learned, of the solutions still to find: "
	case len(f.symmetry) > 0:
		return "Learned, with the interchangeable values in order: "
	}
	return "Learned: "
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
	lesson, levels := f.opening()+cannotHold(l, why), fmt.Sprintf("%d levels", f.jumped)
	if f.jumped == 1 {
		levels = "1 level"
	}
	return gi.Note{
		Text:    fmt.Sprintf("%s; jump back %s, where now %s.", lesson, levels, l.Net.Describe(why[0].Not())),
		Changed: l.Net.VarsOf(why[0]), Causes: l.Net.VarsOf(why[1:]...),
	}
}
