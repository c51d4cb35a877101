package strategy

import (
	"fmt"

	"fixpoint/solver/internal/arcs"
	"fixpoint/solver/internal/backjump"
)

const ofArcs = "arcs"

var queueOption = Option{
	Name: optQueue, Type: Choice, Default: "constraints", matters: with(optReduce, "arc"),
	Help: "What arc consistency revises in one step.",
	Choices: []Alternative{
		{Name: "constraints", Help: "A whole constraint, or all that one value rules out. This is the faster."},
		{Name: ofArcs, Help: "One arc, as in the textbook's AC-3. The window shows the graph and the queue."},
	},
}

// The choices of these three are in the order of backjump's constants.
var (
	lookaheadOption = Option{
		Name: optLookahead, Type: Choice, Default: none, Composition: true, matters: Strategy.backjumps,
		Help: "What bt, bj and cbj remove from the variables to come, after each value.",
		Choices: []Alternative{
			{Name: none, Help: "Nothing: test each value against those before it."},
			{Name: "forward", Help: "Forward checking: the values that clash with it."},
			{Name: "arc", Help: "MAC: all that AC-3 removes, at the start and after each value."},
		},
	}
	variableOrderOption = Option{
		Name: optVariableOrder, Type: Choice, Default: "input", matters: Strategy.backjumps,
		Help: "Which variable bt, bj and cbj take next.",
		Choices: []Alternative{
			{Name: "input", Help: "The next in the problem's own order."},
			{Name: "smallest", Help: "The one with the fewest values left. Only look-ahead changes that during the search."},
			{Name: "degree", Help: "The one with the most neighbours that have no value yet."},
			{Name: "smallest-degree", Help: "As smallest, with ties broken by degree."},
		},
	}
	valueOrderOption = Option{
		Name: optValueOrder, Type: Choice, Default: "ascending", matters: Strategy.backjumps,
		Help: "Which value bt, bj and cbj try next.",
		Choices: []Alternative{
			{Name: "ascending", Help: "The least."},
			{Name: "descending", Help: "The greatest."},
			{Name: "random", Help: "Any, by the seed."},
			{Name: "least-constraining", Help: "The one that rules out the fewest values of the variables to come."},
		},
	}
)

func (s Strategy) backjumpSettings() backjump.Settings {
	place := func(o Option) int { return o.index(s.Get(o.Name)) }
	return backjump.Settings{
		Lookahead: backjump.Lookahead(place(lookaheadOption)),
		Variables: backjump.VariableOrder(place(variableOrderOption)),
		Values:    backjump.ValueOrder(place(valueOrderOption)),
	}
}

func backjumping(rule func() backjump.Rule) func(*builder) {
	return func(b *builder) { b.add(backjump.New(rule(), b.backjumpSettings())) }
}

func arcsFit(p *Plan) error {
	if p.backjumpSettings().NeedsArcs() && arcs.Count(p.Net) > arcs.Max {
		return fmt.Errorf("look-ahead, and orders by degree or least constraint, list the arcs between variables, and there are %d where the limit is %d",
			arcs.Count(p.Net), arcs.Max)
	}
	return nil
}

// arcConsistency goes by constraints where the arcs are too many to list.
func arcConsistency(b *builder) {
	if b.Get(optQueue) == ofArcs && arcs.Count(b.Net) <= arcs.Max {
		b.add(arcs.AC3())
	} else {
		notEqual("arc consistency")(b)
	}
}
