package strategy

import (
	"errors"

	"fixpoint/solver/internal/gi"
)

// Complete reports whether, given time, the strategy finds every solution and
// proves that there are no more.
func (s Strategy) Complete() bool { return s.Get(optSplit) != none && s.Validate() == nil }

// Validate says why a composition could not make progress, or returns nil.
func (s Strategy) Validate() error {
	if reason := s.flawInFunctions(); reason != "" {
		return errors.New(reason)
	}
	if reason := s.flawInChoosing(); reason != "" {
		return errors.New(reason)
	}
	return s.validateAdded()
}

func (s Strategy) flawInFunctions() string {
	offers := s.Get(optNeighbourhoods) != "" || s.adds(gi.Neighbourhood)
	switch {
	case offers && !s.walks():
		return "a neighbourhood offers candidates, but there is no move to take one"
	case !s.reduces() && !s.splits() && !s.walks():
		return "there is nothing to apply: pick a reduction, a split, or a neighbourhood and a move"
	case s.guided() && (offers || s.Get(optMoves) != "guided" || s.adds(gi.Move)):
		return "the guided walk has its own neighbourhood and move, and cannot be mixed with others"
	case s.samples() && !offers:
		return "a move needs a neighbourhood to offer it candidates"
	case s.adds(gi.Restart) && !s.samples():
		return "a restart opens a path of samples, so it needs a neighbourhood and a move"
	case s.backjumps() && (s.walks() || s.adds(gi.Split) || s.Get(optChoose) != byOrder):
		return s.Get(optSplit) + " assigns the variables itself, so it takes no walk, no other split and no choose rule but order"
	case s.Get(optSplit) == "activity" && !s.learns():
		return "activity comes from the clauses that are learned: set learn=always, or pick another split"
	case s.has(optMoves, "anneal") && s.number(optReheat) > s.number(optTemperature):
		return "reheat is above temperature, so annealing would never cool; lower it, or set it to 0"
	}
	return ""
}

func (s Strategy) flawInChoosing() string {
	mixed, rule := s.splits() && s.walks(), s.Get(optChoose)
	switch {
	case rule == byTurns && !mixed:
		return "choose=turns needs both a split and a walk; with one of them, use choose=order"
	case rule == byTurns:
		return ""
	case s.mayLearn() && s.changes[optLearn] == learnBeside: // one that came with the preset may lie idle
		return "learn=beside adds a search that takes turns with the others: use choose=turns with a walk, or set learn=always"
	case s.guided() && (mixed || rule == byShares):
		return "the guided walk needs domains that stand still: with a split use choose=turns, and without one choose=order"
	case s.learns() && (rule == byShares || s.precedes("split", "reduce")):
		return "learning needs the reductions at rest before each split: use choose=turns, or choose=order with reduce ahead of split"
	case rule == byShares:
		return s.flawInShares()
	case len(s.list(optOrder)) != 3:
		return "order must list reduce, walk and split, each once"
	case mixed && s.precedes("split", "walk"):
		return "a split ahead of the walk always has work, so the walk would never get a turn"
	case mixed && s.endless():
		return "the walk never ends, so the split would never get a turn: limit path-moves and restarts, or choose by shares or turns"
	case s.guided() && s.precedes("walk", "reduce"), s.backjumps() && s.precedes("split", "reduce"):
		return "the reductions would never get a turn: put reduce first in the order"
	}
	return ""
}

func (s Strategy) flawInShares() string {
	switch {
	case s.reduces() && s.number(optShareReduce) == 0:
		return "there are reductions, but share-reduce is 0"
	case s.splits() && s.number(optShareSplit) == 0:
		return "there is a split, but share-split is 0"
	case s.walks() && s.number(optShareMove) == 0:
		return "there is a walk, but share-move is 0"
	}
	return ""
}

// endless reports whether a walk that finds no solution may go on for ever.
func (s Strategy) endless() bool {
	descends := s.Get(optNeighbourhoods) == "descent" && !s.adds(gi.Neighbourhood) || s.Get(optMoves) == "improve" && !s.adds(gi.Move)
	return s.integer(optPathMoves) == 0 && !descends || s.restarts() && s.integer(optRestarts) == 0
}
