// Package oracle answers questions about one set of rules under changing
// givens, within a budget: is there a solution, is there another, and which
// givens are at fault.
//
// Givens hold a value for each cell, or 0 for a blank. They are never changed.
package oracle

import (
	"math"
	"slices"
	"sync"

	"fixpoint/solver"
	"fixpoint/solver/csp"
)

// Rules are a puzzle without its givens.
type Rules struct {
	Side int
	// Compile is called once, for the first question that the budget allows.
	Compile func() (*solver.Compiled, error)
	// Solves is the plain checker.
	Solves func(givens, grid []int) bool
}

// An Oracle puts questions about some rules to the solver.
type Oracle struct {
	Budget *Budget
	rules  Rules
}

// New returns an oracle that draws on a budget, which others may share.
func New(budget *Budget, rules Rules) *Oracle {
	rules.Compile = sync.OnceValues(rules.Compile)
	return &Oracle{budget, rules}
}

// Side returns the number of values.
func (o *Oracle) Side() int { return o.rules.Side }

// An Answer is what a search found out.
type Answer struct {
	solver.Result
	// Core lists, for Unsatisfiable, the cells of givens that are enough for the
	// proof, in ascending order.
	Core []int
}

// A question is the givens to solve, and how.
type question struct {
	givens   []int
	excluded []csp.Assignment
	method   Method
	work     int64
	// solutions and each are those of a solver.Config.
	solutions int
	each      func(solution []int)
}

// withExclusion returns q with a given turned into a ban on its value.
func (q question) withExclusion(cell int) question {
	q.excluded = append(slices.Clip(q.excluded), csp.Assignment{Var: cell, Value: q.givens[cell]})
	q.givens = Without(q.givens, cell)
	return q
}

// ask is the only call of the solver, and so the source of every proof that
// some givens have no solution.
func (o *Oracle) ask(q question) Answer {
	unknown := Answer{Result: solver.Result{Status: solver.Unknown}}
	if o.Budget.Over() {
		return unknown
	}
	config := o.Budget.config(q.work)
	config.Strategy, config.Solutions, config.Each = strategies[q.method], q.solutions, q.each
	var answer Answer
	problem, err := o.problem(q)
	if err == nil {
		answer.Result, err = solver.Solve(o.Budget.ctx, problem, config)
	}
	o.Budget.Spend(answer.Work + o.setUpWork())
	if err != nil {
		o.Budget.err = err
		return unknown
	}
	if answer.Status == solver.Unsatisfiable {
		// The solver does not say which givens its proof used, so all count.
		answer.Core = Cells(q.givens)
	}
	return answer
}

// setUpWork is the cost of posing a question, which the solver does not count.
func (o *Oracle) setUpWork() int64 {
	side := int64(o.rules.Side)
	return 1000 + 2*side*side*side
}

func (o *Oracle) problem(q question) (solver.Problem, error) {
	compiled, err := o.rules.Compile()
	if err != nil {
		return nil, err
	}
	givens := make([]csp.Assignment, 0, len(q.givens)/2)
	for cell, value := range q.givens {
		if value != 0 {
			givens = append(givens, csp.Assignment{Var: cell, Value: value})
		}
	}
	return compiled.Problem(givens, q.excluded, func(grid []int) bool {
		broken := slices.ContainsFunc(q.excluded, func(ban csp.Assignment) bool { return grid[ban.Var] == ban.Value })
		return !broken && o.rules.Solves(q.givens, grid)
	}), nil
}

// Solve looks for one solution, with at most so much work.
func (o *Oracle) Solve(givens []int, method Method, work int64) Answer {
	return o.ask(question{givens: givens, method: method, work: work})
}

// FindAlternative looks for a solution in which one given has another value. If
// there is none, the other givens imply it.
func (o *Oracle) FindAlternative(givens []int, cell int, method Method, work int64) solver.Status {
	return o.ask(question{givens: givens, method: method, work: work}.withExclusion(cell)).Status
}

// Fills reports whether a method with no splitting fills the whole grid.
func (o *Oracle) Fills(givens []int, method Method) bool {
	return o.Solve(givens, method, Unlimited).Status == solver.Solved
}

// Grade returns the weakest method that solves a puzzle with one solution.
func (o *Oracle) Grade(givens []int) Method {
	for _, method := range propagations {
		if o.Fills(givens, method) {
			return method
		}
	}
	return Splitting
}

// A Judgement is a verdict, and for None the Core of its proof.
type Judgement struct {
	solver.Judgement
	Core []int
}

// Judge gives the verdict, if so much work is enough. Its search is that of
// Count, up to the second solution, so the two cannot disagree.
func (o *Oracle) Judge(givens []int, work int64) Judgement {
	answer := o.ask(question{givens: givens, work: work, solutions: 2})
	verdict := solver.Inconclusive
	switch {
	case len(answer.Solutions) > 1:
		verdict = solver.Several
	case answer.Status == solver.Unsatisfiable:
		verdict = solver.None
	case answer.Exhausted:
		verdict = solver.Unique
	}
	return Judgement{solver.Judgement{Verdict: verdict, Solutions: answer.Solutions, Stats: answer.Stats}, answer.Core}
}

// Count counts the solutions up to a limit, and reports whether there are
// proved to be no others.
func (o *Oracle) Count(givens []int, limit int) (count int, exact bool) {
	// Only a search for one more can show that there are exactly limit.
	wanted := min(limit, math.MaxInt-1) + 1
	answer := o.ask(question{givens: givens, work: Unlimited, solutions: wanted, each: func([]int) { count++ }})
	return min(count, limit), answer.Exhausted && count <= limit
}
