package gi

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/kernel"
)

// An Explainer is a function that can say why it narrowed or failed. For any
// other, the reason is all the splits in force.
type Explainer interface {
	// Explain appends literals that are true of before and imply fact, which is
	// csp.False for a failure. The hint is that of Domains.Cause at the time.
	Explain(l *Lane, before *kernel.Past, fact csp.Literal, hint int32, why []csp.Literal) []csp.Literal
}

// History returns the past of the lane's domains.
func (l *Lane) History() *kernel.History {
	if l.history == nil {
		l.history = kernel.NewHistory(l.Domains)
	}
	return l.history
}

// Reason appends earlier literals that imply a literal, given the narrowing that
// made it true; see History.When. What a split asserted has no reason, and is
// a guess.
func (l *Lane) Reason(literal csp.Literal, narrowing int, why []csp.Literal) (_ []csp.Literal, guess bool) {
	why, q, ask := l.History().Reason(literal, narrowing, why)
	if !ask {
		return why, false
	}
	if depth := l.Depth(narrowing); depth == 0 || l.Branches[depth-1].Trail() != narrowing {
		return l.answer(q, why), false
	}
	if l.Domains.Rank(literal, narrowing) == 0 {
		return why, true
	}
	return append(why, l.Domains.Asserted(narrowing)), false
}

// Conflict appends true literals that no solution still to be found has
// together. It is for the function that answers Failed.
func (l *Lane) Conflict(why []csp.Literal) []csp.Literal {
	now := len(l.Domains.Trail())
	switch {
	case l.Solved:
		return l.appendSplits(why, now)
	case l.Domains.Emptied() == kernel.None:
		return l.answer(kernel.Question{Cause: l.failedBy, Fact: csp.False(), At: now}, why)
	}
	var room [2]kernel.Question
	why, questions := l.History().Refusal(why, room[:0])
	for _, q := range questions {
		why = l.answer(q, why)
	}
	return why
}

func (l *Lane) answer(q kernel.Question, why []csp.Literal) []csp.Literal {
	if explainer := l.explainers[q.Function]; explainer != nil {
		return explainer.Explain(l, l.History().At(q.At), q.Fact, q.Hint, why)
	}
	return l.appendSplits(why, q.At)
}

// appendSplits appends the splits in force when the trail had a length.
func (l *Lane) appendSplits(why []csp.Literal, length int) []csp.Literal {
	for _, b := range l.Branches[:l.Depth(length-1)] {
		why = append(why, b.Literal)
	}
	return why
}
