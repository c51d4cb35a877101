package learn

import (
	"fmt"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
)

// cannotHold says that some literals exclude each other.
func cannotHold(l *gi.Lane, literals []csp.Literal) string {
	quantifier := [...]string{1: "", 2: "both ", 3: "all "}[min(len(literals), 3)]
	return fmt.Sprintf("%s cannot %shold", l.Statements(literals), quantifier)
}

// source says where a clause comes from.
func (s *Learner) source(l *gi.Lane, c reference) string {
	switch origin := s.origin(c); origin {
	case fromDeadEnd:
		return "as was learned"
	case fromSolution:
		return "in a new solution"
	default:
		return "by " + l.Net.Constraints[origin].String()
	}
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
		c := l.Net.Constraints[f.set.Clauses[f.loaded-1].Constraint]
		note.Text, note.Causes = fmt.Sprintf("By %s, %s.", c, l.Statements(facts)), c.Scope()
		return note
	}
	why := f.appendOpposites(nil, f.first, lit(trail[f.from].Cause().Hint))
	note.Causes = l.Net.VarsOf(why...)
	note.Text = fmt.Sprintf("Since %s, %s, %s.", l.Statements(why), l.Net.Describe(facts[0]), f.source(l, f.first))
	if len(facts) > 1 {
		note.Text += fmt.Sprintf(" By other clauses, %s.", l.Statements(facts[1:]))
	}
	return note
}

func (f *clauses) describeFailure(l *gi.Lane) gi.Note {
	if f.broken == unknown {
		c := l.Net.Constraints[l.FailedConstraint]
		return gi.Note{Text: fmt.Sprintf("Dead end: %s cannot be satisfied.", c), Causes: c.Scope()}
	}
	why := f.appendOpposites(nil, f.broken, always)
	return gi.Note{Text: fmt.Sprintf("Dead end: %s, %s.", cannotHold(l, why), f.source(l, f.broken)), Causes: l.Net.VarsOf(why...)}
}

func (f *analysis) Describe(l *gi.Lane) gi.Note {
	if len(f.clause) == 0 {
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
