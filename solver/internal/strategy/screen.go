package strategy

import "fixpoint/solver/internal/gi"

// Screen returns a plan to try first, or nil if there is no need. A walk would
// wander for ever among givens that plainly have no solution, and backtracking
// for nearly as long. If singles can show that, they take the strategy's place,
// and their steps say why.
func (p *Plan) Screen() *Plan {
	if len(p.Model.Givens) == 0 || p.Net.IntervalsOnly || p.has(optReduce, "singles") || !p.walks() && !p.splits() {
		return nil
	}
	screen := *p
	screen.Strategy = reducingBy("singles,sums", "0")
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
