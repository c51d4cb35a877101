package logic

import (
	"cmp"
	"context"
	"math"
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// A Solver runs the techniques alone on the loop, and keeps their steps. The givens
// of its model are the placed values, and what it excludes are the eliminations so far.
type Solver struct {
	search *search
	lane   *gi.Lane
	loop   *gi.Loop
}

// NewSolver returns a solver of a model whose rules are those of a board.
func NewSolver(b *board.Board, model *csp.Model, o Options) *Solver {
	s := &Solver{search: newSearch(b, model.Givens, o)}
	s.lane = gi.NewLane(b.Net, kernel.NewDomains(b.Net, model), gi.NewRandom(0, 0), s.search.reductions())
	s.loop = gi.NewLoop(fixedPoint{}, &gi.RoundRobin{Turn: math.MaxInt64}, s.lane)
	return s
}

// fixedPoint is the goal of running until no function has work.
type fixedPoint struct{}

func (fixedPoint) Accept([]int) bool { return true }
func (fixedPoint) Exhaust()          {}
func (fixedPoint) Reached() bool     { return false }

// Start strikes the givens from their peers, and returns the position before any
// step. It changes with those that follow.
func (s *Solver) Start() *board.Position {
	for busy := true; busy && !s.search.notebook.ready(); {
		busy = s.loop.Run(1)
	}
	return s.position()
}

func (s *Solver) position() *board.Position {
	s.search.notebook.catchUp(s.lane)
	return s.search.notebook.position
}

// Path takes up to a number of steps. It ends sooner when the grid is full, no
// technique has a step, maxWork is spent, or ctx is done. A solver is for one call
// of Path or All.
func (s *Solver) Path(ctx context.Context, steps int, maxWork int64) technique.Path {
	s.search.wanted = steps
	for busy := true; busy && s.lane.Work < maxWork && ctx.Err() == nil; {
		busy = s.loop.Run(min(pollWork, maxWork-s.lane.Work))
	}
	path := technique.Path{Steps: s.search.path, Work: s.lane.Work}
	path.Solved = s.lane.Failures == 0 && s.position().Blanks() == 0
	path.Stuck = !path.Solved && !s.loop.Busy() && len(path.Steps) < steps
	return path
}

// pollWork is the work between two looks at the context: about a millisecond.
const pollWork = 100_000

// All lists every step of the position, from the easiest, and takes none. It
// reports whether the list is whole, and not cut short by maxWork or ctx.
func (s *Solver) All(ctx context.Context, maxWork int64) (steps []technique.Step, whole bool) {
	s.search.found.All = true
	s.Path(ctx, 1, maxWork)
	steps = s.search.found.Steps
	slices.SortStableFunc(steps, func(a, b technique.Step) int { return cmp.Compare(a.Rating, b.Rating) })
	return steps, !s.loop.Busy()
}
