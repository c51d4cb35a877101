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
	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/sudoku/internal/nine"
)

// Rules are a puzzle without its givens.
type Rules struct {
	Side int
	// Nine says that they are those of the classic 9×9.
	Nine bool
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

// ask solves, or returns Unknown once the budget is over.
func (o *Oracle) ask(q question) solver.Result {
	if result := o.askNine(q); result.Status != solver.Unknown {
		return result
	}
	return o.askLoop(q)
}

// askNine tries the search for the classic 9×9, where any complete one will do.
func (o *Oracle) askNine(q question) solver.Result {
	if !o.rules.Nine || slices.Contains(propagations, q.method) || o.Budget.Over() {
		return solver.Result{Status: solver.Unknown}
	}
	config := o.Budget.config(q.work)
	config.Solutions, config.Each = q.solutions, q.each
	solves := func(grid []int) bool { return o.rules.Solves(q.givens, grid) }
	result, err := nine.Solve(o.Budget.ctx, nine.Problem{Givens: q.givens, Excluded: q.excluded, Solves: solves}, &config)
	o.Budget.err = err
	o.Budget.Spend(result.Work)
	return result
}

func (o *Oracle) askLoop(q question) solver.Result {
	result := solver.Result{Status: solver.Unknown}
	o.pose(q, Assignments(q.givens), func(problem solver.Problem, config solver.Config) (work int64, err error) {
		found, err := solver.Solve(o.Budget.ctx, problem, config)
		if err == nil {
			result = found
		}
		return found.Work, err
	})
	return result
}

// core returns the cells that one proof uses, if it finds that the givens of
// some cells have no solution. It prefers those that come early.
func (o *Oracle) core(q question, cells []int) (core solver.Core) {
	givens := make([]csp.Assignment, len(cells))
	for i, cell := range cells {
		givens[i] = csp.Assignment{Var: cell, Value: q.givens[cell]}
	}
	o.pose(q, givens, func(problem solver.Problem, config solver.Config) (work int64, err error) {
		core, err = solver.FindCore(o.Budget.ctx, problem, config)
		return core.Work, err
	})
	return core
}

// pose makes one call of the solver, if the budget allows, and books its work.
func (o *Oracle) pose(q question, givens []csp.Assignment, call func(solver.Problem, solver.Config) (work int64, err error)) {
	if o.Budget.Over() {
		return
	}
	compiled, err := o.rules.Compile()
	if err != nil {
		o.Budget.err = err
		return
	}
	config := o.Budget.config(q.work)
	config.Strategy, config.Solutions, config.Each = strategies[q.method], q.solutions, q.each
	work, err := call(compiled.Problem(givens, q.excluded, func(grid []int) bool {
		broken := slices.ContainsFunc(q.excluded, func(ban csp.Assignment) bool { return grid[ban.Var] == ban.Value })
		return !broken && o.rules.Solves(q.givens, grid)
	}), config)
	o.Budget.err = err
	o.Budget.Spend(work + o.setUpWork())
}

// setUpWork is the cost of posing a question, which the solver does not count.
func (o *Oracle) setUpWork() int64 {
	side := int64(o.rules.Side)
	return 1000 + 2*side*side*side
}

// Assignments lists the givens that are not blank.
func Assignments(givens []int) []csp.Assignment {
	assigned := make([]csp.Assignment, 0, len(givens)/2)
	for cell, value := range givens {
		if value != 0 {
			assigned = append(assigned, csp.Assignment{Var: cell, Value: value})
		}
	}
	return assigned
}

// Solve looks for one solution, with at most so much work. It is always the loop's,
// so that a seed fills a grid in one way.
func (o *Oracle) Solve(givens []int, method Method, work int64) solver.Result {
	return o.askLoop(question{givens: givens, method: method, work: work})
}

// SolveWithout is Solve by Auto, with some values struck from their cells.
func (o *Oracle) SolveWithout(givens []int, excluded []csp.Assignment) solver.Status {
	return o.ask(question{givens: givens, excluded: excluded, work: Unlimited}).Status
}

// List looks for so many solutions, with at most so much work.
func (o *Oracle) List(givens []int, count int, work int64) solver.Result {
	return o.ask(question{givens: givens, work: work, solutions: count})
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

// Nine reports whether the rules are those of the classic 9×9.
func (o *Oracle) Nine() bool { return o.rules.Nine }

// NineCandidates returns the values that singles, pointing and claiming leave in each
// cell of a classic 9×9.
func (o *Oracle) NineCandidates(givens []int) []bitset.Set {
	o.Budget.Spend(nine.CandidatesWork)
	return nine.Candidates(givens)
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

// Judge gives the verdict, if so much work is enough. Its search is that of
// Count, up to the second solution, so the two cannot disagree.
func (o *Oracle) Judge(givens []int, work int64) solver.Judgement {
	result := o.List(givens, 2, work)
	j := solver.Judgement{Verdict: solver.Inconclusive, Solutions: result.Solutions, Stats: result.Stats}
	switch {
	case len(result.Solutions) > 1:
		j.Verdict = solver.Several
	case result.Status == solver.Unsatisfiable:
		j.Verdict = solver.None
	case result.Exhausted:
		j.Verdict = solver.Unique
	}
	return j
}

// Count counts the solutions up to a limit, and reports whether there are
// proved to be no others.
func (o *Oracle) Count(givens []int, limit int) (count int, exact bool) {
	// Only a search for one more can show that there are exactly limit.
	wanted := min(limit, math.MaxInt-1) + 1
	answer := o.ask(question{givens: givens, work: Unlimited, solutions: wanted, each: func([]int) { count++ }})
	return min(count, limit), answer.Exhausted && count <= limit
}
