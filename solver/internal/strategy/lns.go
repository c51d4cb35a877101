package strategy

import (
	"slices"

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

// largeNeighbourhoods adds the rounds to a lane that learns. By turns, they have a lane of their own.
func largeNeighbourhoods(b *builder) {
	if b.learner == nil || b.Get(optChoose) == byTurns {
		return
	}
	var neighbourhoods []lns.Neighbourhood
	for _, name := range b.list(optFree) {
		place := slices.IndexFunc(optionNamed[optFree].Choices, func(a Alternative) bool { return a.Name == name })
		neighbourhoods = append(neighbourhoods, lns.Neighbourhood(place))
	}
	if neighbourhoods != nil {
		b.add(lns.New(neighbourhoods))
	}
}
