package strategy

import (
	"fmt"
	"strings"
)

// A preset is a named composition: the options that differ from their defaults.
type preset struct {
	name, about string
	settings    settings
}

type settings map[string]string

var presets = []preset{
	{"auto", "The fastest choice: splitting, learning and local search take turns, and LNS too when optimising.",
		autoSettings},
	{"guided-walk", "A walk over partial grids, steered by how likely propagation finds each value.",
		settings{optReduce: "singles", optMoves: "guided"}},
	{"propagate-split", "Propagates as far as it can, then splits the smallest domain.",
		settings{optReduce: "singles,node,bound", optSplit: "smallest"}},
	{"logic", "Solves as a person does, by the easiest technique that has a step, and never guesses.",
		settings{optReduce: "techniques"}},
	{"learning", "Learns a clause from each dead end, jumps back to its cause, and splits where the dead ends are.",
		settings{optReduce: "singles,propagators", optSplit: "activity", optAnnotations: alternate, optLearn: learnAlways}},
	{"lns", "Frees part of the best solution and searches there, again and again. Without an objective, it starts from the fullest assignment.",
		settings{optReduce: "singles,propagators", optSplit: "activity", optAnnotations: alternate, optLearn: learnAlways, optFree: everyPart}},
	{"hybrid", "Propagates, splits once, runs a short tabu search, and repeats.",
		settings{optReduce: "singles,node,bound", optSplit: "smallest", optNeighbourhoods: "tabu", optMoves: "best", optOrder: "walk,reduce,split", optPathMoves: "100"}},
	{"propagate-split-2004", "Node and bound consistency, and bisection of the largest domain, as published in 2004.",
		settings{optReduce: "node,bound", optSplit: "largest"}},
	{"hybrid-2004", "The hybrid with the operators published in 2004.",
		settings{optReduce: "node,bound", optSplit: "largest", optNeighbourhoods: "tabu", optMoves: "best", optOrder: "walk,reduce,split", optPathMoves: "100"}},
	{"tabu", "Takes the best neighbour that is none of the last few samples.",
		settings{optNeighbourhoods: "tabu", optMoves: "best"}},
	{"random-walk", "Takes the best neighbour, and now and then a random one.",
		settings{optNeighbourhoods: "full", optMoves: "random,best"}},
	{"descent-tabu", "Descends to a local minimum, then goes on as tabu.",
		settings{optNeighbourhoods: "descent,tabu", optMoves: "improve,best"}},
	{"descent-random-walk", "Descends to a local minimum, then goes on as random-walk.",
		settings{optNeighbourhoods: "descent,full", optMoves: "improve,random,best"}},
	{"descent", "Takes any better neighbour, and stops at a local minimum.",
		settings{optNeighbourhoods: "descent", optMoves: "improve"}},
	{"strict-descent", "Takes the best of the better neighbours, and stops at a local minimum.",
		settings{optNeighbourhoods: "descent", optMoves: "best"}},
	{"min-conflicts", "Gives a random variable that is in conflict its least conflicting value.",
		settings{optNeighbourhoods: "conflict", optMoves: "best", optStart: "greedy", optRestart: "geometric", optPathMoves: "1000", optGrowth: "1.1", optRestarts: "100"}},
	{"annealing", "Accepts a random neighbour with a chance that falls as it cools, and reheats.",
		settings{optNeighbourhoods: "single", optMoves: "anneal", optPathMoves: "200000000"}},
	{"move-tabu", "Takes the best move that repeats no recent assignment.",
		settings{optNeighbourhoods: "move-tabu", optMoves: "best", optTabuLength: "20"}},
	{"memetic", "Breeds a population of samples, and improves each child by a short tabu search.",
		settings{optNeighbourhoods: "tabu", optMoves: "best", optRestart: byCrossover, optPathMoves: "50", optRestarts: "10000"}},
	{"bt", "Chronological backtracking over the variables in order.", settings{optSplit: "bt"}},
	{"bj", "Backjumping: from a dead end, straight back to its cause.", settings{optSplit: "bj"}},
	{"cbj", "Conflict-directed backjumping, which can jump several times in a row.", settings{optSplit: "cbj"}},
	{"ac3-bt", "AC-3 once, then chronological backtracking.", settings{optReduce: "arc", optQueue: ofArcs, optSplit: "bt"}},
	{"ac3-bj", "AC-3 once, then backjumping.", settings{optReduce: "arc", optQueue: ofArcs, optSplit: "bj"}},
	{"ac3-cbj", "AC-3 once, then conflict-directed backjumping.", settings{optReduce: "arc", optQueue: ofArcs, optSplit: "cbj"}},
}

// Presets returns the named strategies, the default first.
func Presets() []Strategy {
	strategies := make([]Strategy, len(presets))
	for i := range strategies {
		strategies[i].preset = i
	}
	return strategies
}

// Preset returns one of the named strategies.
func Preset(name string) (Strategy, error) {
	names := make([]string, len(presets))
	for i, p := range presets {
		if p.name == name {
			return Strategy{preset: i}, nil
		}
		names[i] = p.name
	}
	return Strategy{}, fmt.Errorf("there is no strategy %q; the strategies are %s", name, strings.Join(names, ", "))
}
