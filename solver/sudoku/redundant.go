package sudoku

import (
	"context"
	"slices"

	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/solver/sudoku/internal/oracle"
	"fixpoint/solver/sudoku/internal/singles"
	"fixpoint/solver/sudoku/rule"
)

// A Redundancy lists the givens and rules that a puzzle can spare. Any one of them
// can go and leave the solutions as they are, but not always two.
type Redundancy struct {
	// Cells lists the givens that the other givens and the rules imply.
	Cells []int
	// Undecided lists the givens for which the budget ran out.
	Undecided []int
	// Rules and UndecidedRules say the same of rules, as indexes into AllRules.
	Rules, UndecidedRules []int
}

// Redundant finds out which givens and rules a puzzle can spare. It takes c as
// Check does.
func Redundant(ctx context.Context, p Puzzle, c solver.Config) (Redundancy, error) {
	if err := p.Validate(); err != nil {
		return Redundancy{}, err
	}
	budget, release := newBudget(ctx, c)
	defer release()
	var r Redundancy
	var others []int
	index, sound := singles.NewIndex(p.Side, p.unitCells(), p.Givens), p.clash() == nil
	for _, cell := range p.givenCells() {
		if sound && index.IsSingle(cell) {
			r.Cells = append(r.Cells, cell)
		} else {
			others = append(others, cell)
		}
	}
	o := new(Compiler).oracle(p, budget)
	r.Undecided, r.UndecidedRules = others, p.suspectAllRules().kept
	oracle.InRounds(budget, slices.Concat(r.Undecided, r.UndecidedRules), func(_ []int, work int64) []int {
		r.Cells, r.Undecided = settle(r.Cells, r.Undecided, func(cell int) solver.Status {
			return o.FindAlternative(p.Givens, cell, oracle.Auto, work)
		})
		r.Rules, r.UndecidedRules = settle(r.Rules, r.UndecidedRules, func(i int) solver.Status {
			return p.findChangeWithout(budget, i, workAtSide(work, p.Side))
		})
		return slices.Concat(r.Undecided, r.UndecidedRules)
	})
	return r, budget.Err()
}

// settle looks for a solution that each open item makes a difference to. Those that
// are proved to have none join the redundant ones.
func settle(redundant, open []int, findChange func(item int) solver.Status) (nowRedundant, stillOpen []int) {
	for _, item := range open {
		switch findChange(item) {
		case solver.Unsatisfiable:
			redundant = append(redundant, item)
		case solver.Unknown:
			stillOpen = append(stillOpen, item)
		}
	}
	slices.Sort(redundant)
	return redundant, stillOpen
}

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
