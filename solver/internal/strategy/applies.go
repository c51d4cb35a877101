package strategy

import (
	"errors"
	"fmt"

	"fixpoint/solver/internal/cover"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/learn"
	"fixpoint/solver/internal/local"
	"fixpoint/solver/internal/logic/board"
)

// applies says why the strategy cannot work on the model, or returns nil.
func (p *Plan) applies() error {
	if p.Net.IntervalsOnly && p.Get(optChoose) != byTurns && (p.reduces() || p.splits()) {
		return errors.New("the problem has too many candidates to propagate or split; try auto or min-conflicts")
	}
	for _, option := range [...]string{optReduce, optSplit, optNeighbourhoods, optMoves} {
		for _, alternative := range p.chosen(option) {
			if alternative.tabulates {
				if err := fewNeighbours(p); err != nil {
					return err
				}
			}
			if alternative.applies == nil {
				continue
			}
			if err := alternative.applies(p); err != nil {
				return err
			}
		}
	}
	return p.pathsFit()
}

// maxConflictSets keeps cbj's sets, of a bit for each pair of variables, within 512 MiB.
const maxConflictSets = 1 << 16

func conflictSetsFit(p *Plan) error {
	if p.Net.Vars() > maxConflictSets {
		return fmt.Errorf("it keeps a set of variables for each, and there are %d where the limit is %d; try bj", p.Net.Vars(), maxConflictSets)
	}
	return arcsFit(p)
}

// techniquesFit also counts a lane's functions, as the techniques alone are most of
// what it has room for.
func techniquesFit(p *Plan) error {
	if err := board.Fits(p.Net); err != nil {
		return err
	}
	const bookkeeping = 3 // the objective, the root facts, and what answers a failure
	learner := learn.New()
	if count := bookkeeping + len(p.reductions(learner)) + len(p.splitters(learner)) + len(p.walk(p.splits())); count > gi.MaxFunctions {
		return fmt.Errorf("with a person's techniques it has %d functions, where the limit is %d; leave some out", count, gi.MaxFunctions)
	}
	return nil
}

func fewNeighbours(p *Plan) error {
	if count := local.Neighbours(p.Net); count > local.MaxNeighbours {
		return fmt.Errorf("it weighs every neighbour, and a sample has %.0f where the limit is %d; try min-conflicts", count, local.MaxNeighbours)
	}
	return nil
}

func hasExactCover(p *Plan) error {
	switch {
	case p.Get(optChoose) == byTurns || p.Net.Objective != nil:
		return nil // min-conflicts stands in
	case len(p.Net.Units) == 0:
		return errors.New("the guided walk needs all-different constraints")
	case !cover.Applies(p.Net):
		return errors.New("the problem has too many candidates for the guided walk to list; try auto or min-conflicts")
	}
	return nil
}
