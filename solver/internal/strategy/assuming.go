package strategy

import (
	"errors"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/learn"
)

// Assuming returns a plan of one lane that takes the givens as assumptions, so
// that a proof leaves in its Core those that it used. It has the strategy's
// reductions, and if the strategy splits, it searches by learning.
func (p *Plan) Assuming() (*Plan, error) {
	if p.Net.IntervalsOnly {
		return nil, errors.New("the problem has too many candidates to propagate")
	}
	assuming := *p
	assuming.Strategy, assuming.Model = p.OnlyReductions(), &csp.Model{Rules: p.Model.Rules, Excluded: p.Model.Excluded}
	if p.splits() {
		assuming.Strategy = p.learning().Strategy
	}
	assuming.assumptions = make([]csp.Literal, len(p.Model.Givens))
	for i, given := range p.Model.Givens {
		assuming.assumptions[i] = csp.Eq(given.Var, given.Value)
	}
	return &assuming, nil
}

func (p *Plan) assumingLane() *gi.Lane {
	learner := learn.New()
	reductions := p.reductions(learner)
	reductions = slices.Insert(reductions, len(reductions)-1, learner.Assume(p.assumptions))
	return p.lane(0, learner, reductions, p.splitters(learner))
}
