package solver

import (
	"math"
	"slices"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// A proof is the goal of a loop that is run only to see where it comes to rest.
type proof struct{ solved, exhausted bool }

func (p *proof) Accept([]int) bool { p.solved = true; return true }
func (p *proof) Exhaust()          { p.exhausted = true }
func (p *proof) Reached() bool     { return p.exhausted }

// propagate applies the plan's reductions alone, to their fixed point, and
// reports whether a solution may remain.
func (p *plan) propagate() (lane *gi.Lane, possible bool) {
	lane, goal := p.lane(0, p.reductions()), &proof{}
	alone(goal, lane).Run(math.MaxInt64)
	return lane, goal.solved || !goal.exhausted
}

// screened returns the plan to follow. A walk would wander for ever among
// givens that plainly have no solution, and backtracking for nearly as long.
// So if singles can show that, they take the strategy's place, and their steps
// say why.
func (p *plan) screened() *plan {
	if len(p.model.Givens) == 0 || p.net.IntervalsOnly || p.has(optReduce, "singles") || !p.walks() && !p.splits() {
		return p
	}
	screen := *p
	screen.Strategy = reducingBy("singles,sums", "0")
	if _, possible := screen.propagate(); possible {
		return p
	}
	return &screen
}

// Candidates returns the values that each variable keeps under the strategy's
// reductions alone. It returns nil if they prove that there is no solution.
func Candidates(p Problem, s Strategy) ([][]int, error) {
	reducing := reducingBy(s.Get(optReduce), s.Get(optPatience))
	reducing.name, reducing.added = s.Name(), s.only(Reduce)
	plan, err := newPlan(p, reducing, 0)
	if err != nil {
		return nil, err
	}
	lane, possible := plan.propagate()
	if !possible {
		return nil, nil
	}
	return listDomains(lane.Domains), nil
}

// reducingBy returns a strategy with reductions and nothing else.
func reducingBy(reductions, patience string) Strategy {
	return Strategy{changes: settings{optReduce: reductions, optPatience: patience, optSplit: none, optMoves: "", optChoose: byOrder}}
}

func listDomains(d *kernel.Domains) [][]int {
	domains := make([][]int, len(d.Sizes()))
	all := make([]int, 0, int(d.Candidates())+len(domains))
	for v := range domains {
		start := len(all)
		all = slices.AppendSeq(all, d.Values(v))
		domains[v] = slices.Clip(all[start:])
	}
	return domains
}
