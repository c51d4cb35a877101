package strategy

import (
	"math"

	"fixpoint/solver/internal/gi"
)

// A proof is the goal of a loop that is run only to see where it comes to rest.
type proof struct{ solved, exhausted bool }

func (p *proof) Accept([]int) bool { p.solved = true; return true }
func (p *proof) Exhaust()          { p.exhausted = true }
func (p *proof) Reached() bool     { return p.exhausted }

// Propagate applies the plan's reductions alone, to their fixed point, and
// reports whether a solution may remain.
func (p *Plan) Propagate() (lane *gi.Lane, possible bool) {
	lane, goal := p.lane(0, p.reductions()), &proof{}
	alone(goal, lane).Run(math.MaxInt64)
	return lane, goal.solved || !goal.exhausted
}

// Screened returns the plan to follow. A walk would wander for ever among
// givens that plainly have no solution, and backtracking for nearly as long.
// So if singles can show that, they take the strategy's place, and their steps
// say why.
func (p *Plan) Screened() *Plan {
	if len(p.Model.Givens) == 0 || p.Net.IntervalsOnly || p.has(optReduce, "singles") || !p.walks() && !p.splits() {
		return p
	}
	screen := *p
	screen.Strategy = reducingBy("singles,sums", "0")
	if _, possible := screen.Propagate(); possible {
		return p
	}
	return &screen
}

// OnlyReductions returns the strategy without its splits and walks.
func (s Strategy) OnlyReductions() Strategy {
	reducing := reducingBy(s.Get(optReduce), s.Get(optPatience))
	reducing.name, reducing.added = s.Name(), s.only(gi.Reduce)
	return reducing
}

// reducingBy returns a strategy with reductions and nothing else.
func reducingBy(reductions, patience string) Strategy {
	return Strategy{changes: settings{optReduce: reductions, optPatience: patience, optSplit: none, optMoves: "", optChoose: byOrder}}
}
