package strategy

import (
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/lns"
)

const everyPart = "random,connected,stretch,values"

// The choices are in the order of lns's constants.
var freeOption = Option{
	Name: optFree, Type: List, Composition: true, matters: Strategy.mayFree,
	Help: "Large neighbourhood search: which part of the best solution each round frees. They take turns.",
	Choices: []Alternative{
		{Name: "random", Help: "Any variables."},
		{Name: "connected", Help: "Variables that constraints link."},
		{Name: "stretch", Help: "Variables that follow each other, as in an array."},
		{Name: "values", Help: "Variables whose values are close, as in a window of time."},
	},
}

// mayFree reports whether the strategy has a lane that learns, which the rounds need.
func (s Strategy) mayFree() bool {
	return s.learns() || s.mayLearn() && s.Get(optLearn) == learnBeside && s.Get(optChoose) == byTurns
}

// A model whose lanes take more than this has only one that learns, which runs the rounds.
const maxBytesForTwoLearners = 128 << 20

// improves reports whether a lane that joins by turns runs the rounds.
func (p *Plan) improves() bool { return p.Net.Objective != nil && p.mayFree() && p.Get(optFree) != "" }

func (p *Plan) improvingLane(stream int) *gi.Lane {
	learning := p.learning()
	learning.changes[optFree] = p.Get(optFree)
	return learning.splittingLane(stream)
}

// neighbourhoods returns those of a lane that splits. By turns, the rounds have a lane of their own.
func (p *Plan) neighbourhoods() (neighbourhoods []lns.Neighbourhood) {
	if p.Get(optChoose) == byTurns {
		return nil
	}
	for _, name := range p.list(optFree) {
		neighbourhoods = append(neighbourhoods, lns.Neighbourhood(optionNamed[optFree].index(name)))
	}
	return neighbourhoods
}
