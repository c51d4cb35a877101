package strategy

import "fixpoint/solver/internal/gi"

// A Propagation applies a plan's reductions alone, to their fixed point.
type Propagation struct {
	Plan *Plan
	Lane *gi.Lane
	loop *gi.Loop
	goal proof
}

// A proof is the goal of a loop that is run only to see where it comes to rest.
type proof struct{ solved, exhausted bool }

func (p *proof) Accept([]int) bool { p.solved = true; return true }
func (p *proof) Exhaust()          { p.exhausted = true }
func (p *proof) Reached() bool     { return p.exhausted }

// Propagation returns one that has done nothing yet.
func (p *Plan) Propagation() *Propagation {
	propagation := &Propagation{Plan: p, Lane: p.lane(0, nil, p.reductions(nil))}
	propagation.loop = alone(&propagation.goal, propagation.Lane)
	return propagation
}

// Run spends about a budget of work, and reports whether more is left.
func (p *Propagation) Run(budget int64) bool { return p.loop.Run(budget) }

// Refuted reports whether the reductions have proved that there is no solution.
func (p *Propagation) Refuted() bool { return p.goal.exhausted && !p.goal.solved }
