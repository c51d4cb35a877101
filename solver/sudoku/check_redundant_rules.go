package sudoku

import (
	"slices"

	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/solver/sudoku/internal/oracle"
	"fixpoint/solver/sudoku/rule"
)

// findChangeWithout looks for a solution that p would gain without one of AllRules,
// or would lose: without its dot, a pair of cells falls under a negative rule.
func (p Puzzle) findChangeWithout(budget *oracle.Budget, i int, work int64) solver.Status {
	if budget.Over() {
		return solver.Unknown
	}
	dropped, rest := p.AllRules()[i], slices.Delete(p.AllRules(), i, i+1)
	fewer := p.WithRules(rest)
	affected := slices.DeleteFunc(rest, func(r rule.Rule) bool { return !r.Kind.DependsOn(dropped.Kind) })
	if len(affected) > 0 {
		if lost := p.findBreach(budget, fewer, affected, work); lost != solver.Unsatisfiable {
			return lost
		}
	}
	return fewer.findBreach(budget, p, append(affected, dropped), work)
}

// sampledSolutions are tried first. They are all that a nearly unique puzzle has,
// and of any other, one nearly always breaks a rule that is not implied.
const sampledSolutions = 32

// findBreach looks for a solution of p that is none of q. Only some of q's rules
// can be what it breaks.
func (p Puzzle) findBreach(budget *oracle.Budget, q Puzzle, rules []rule.Rule, work int64) solver.Status {
	budget.Spend(compileWork(p.Side))
	o := new(Compiler).oracle(p, budget)
	for _, count := range []int{2, sampledSolutions} {
		switch sample := o.List(p.Givens, count, work); {
		case slices.ContainsFunc(sample.Solutions, func(grid []int) bool { return !q.Solves(grid) }):
			return solver.Solved
		case sample.Exhausted:
			return solver.Unsatisfiable
		case len(sample.Solutions) < count:
			return solver.Unknown
		}
	}
	own := p.constraints()
	for _, opposite := range q.opposites(rules) {
		budget.Spend(compileWork(p.Side))
		o = oracle.New(budget, oracle.Rules{
			Side: p.Side,
			Compile: func() (*solver.Compiled, error) {
				both := own.Clone()
				both.Constraints = append(both.Constraints, opposite)
				return solver.Compile(both)
			},
			Solves: func(_, grid []int) bool { return p.Solves(grid) && !q.Solves(grid) },
		})
		if status := o.Solve(p.Givens, oracle.Auto, work).Status; status != solver.Unsatisfiable {
			return status
		}
	}
	return solver.Unsatisfiable
}

// opposites lists a constraint for each way to break one of some rules.
func (p Puzzle) opposites(rules []rule.Rule) []csp.Constraint {
	var all []csp.Constraint
	context := p.context()
	for _, r := range rules {
		for _, c := range context.Constraints(r, r.Name(p.Side)) {
			all = append(all, negation{c})
		}
		for _, unit := range context.Units(r) {
			for i, a := range unit.Cells {
				for _, b := range unit.Cells[:i] {
					all = append(all, csp.Linear{Name: "a repeat", Vars: []int{a, b}, Weights: []int64{1, -1}})
				}
			}
		}
	}
	return all
}

// A negation holds just when a constraint does not.
type negation struct{ csp.Constraint }

func (n negation) String() string { return "the opposite of " + n.Constraint.String() }

func (n negation) Cost(values []int) int64 { return 1 - min(n.Constraint.Cost(values), 1) }
