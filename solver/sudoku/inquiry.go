package sudoku

import (
	"context"
	"math"

	"fixpoint/solver"
	"fixpoint/solver/csp"
)

// An inquiry puts a series of questions to the solver, on one budget. Once it
// is stopped or has spent the budget, every answer is "unknown", so its callers
// need no other way out.
type inquiry struct {
	ctx      context.Context
	compiler *Compiler
	// config holds what all its searches share.
	config solver.Config
	spent  int64
	budget int64
	// onSpend, unless nil, is called after each answer.
	onSpend func()
	// err is the first error of the solver's, which also ends the inquiry.
	err error
}

// Amounts of work: enough for nearly any classic 9×9, and more than is ever spent.
const (
	briefWork = 200_000
	unlimited = math.MaxInt64
)

// inquire starts an inquiry within the limits of c. Call the function returned
// when it is over.
func (compiler *Compiler) inquire(ctx context.Context, c solver.Config) (*inquiry, context.CancelFunc) {
	q := &inquiry{ctx: ctx, compiler: compiler, config: solver.Config{Seed: c.Seed, Threads: c.Threads, Progress: c.Progress}, budget: unlimited}
	if c.MaxWork > 0 {
		q.budget = c.MaxWork
	}
	release := func() {}
	if c.Timeout > 0 {
		q.ctx, release = context.WithTimeout(ctx, c.Timeout)
	}
	return q, release
}

func (q *inquiry) over() bool { return q.err != nil || q.spent >= q.budget || q.ctx.Err() != nil }

// limit returns the configuration of a search of at most so much work.
func (q *inquiry) limit(work int64) solver.Config {
	c := q.config
	if work = min(work, q.budget-q.spent); work < unlimited/2 {
		c.MaxWork = work
	}
	return c
}

// judge gives the verdict on p, if so much work is enough.
func (q *inquiry) judge(p Puzzle, work int64) solver.Judgement {
	if !q.over() {
		var j solver.Judgement
		problem, err := q.compiler.Problem(p)
		if err == nil {
			j, err = solver.Check(q.ctx, problem, q.limit(work))
		}
		if q.charge(p, j.Work, err) {
			return j
		}
	}
	return solver.Judgement{Verdict: solver.Inconclusive}
}

// solve looks for one solution of p, with at most so much work.
func (q *inquiry) solve(p Puzzle, work int64) solver.Result {
	return q.search(p, solver.Strategy{}, work)
}

// search solves p with some values banned.
func (q *inquiry) search(p Puzzle, s solver.Strategy, work int64, banned ...csp.Assignment) solver.Result {
	if !q.over() {
		c := q.limit(work)
		c.Strategy = s
		var result solver.Result
		problem, err := q.compiler.excluding(p, banned...)
		if err == nil {
			result, err = solver.Solve(q.ctx, problem, c)
		}
		if q.charge(p, result.Work, err) {
			return result
		}
	}
	return solver.Result{Status: solver.Unknown}
}

// charge books the work of an answer, and that of posing the question.
func (q *inquiry) charge(p Puzzle, work int64, err error) (ok bool) {
	q.spent += work + int64(1000+2*p.Side*len(p.Givens))
	q.err = err
	if q.onSpend != nil {
		q.onSpend()
	}
	return err == nil
}

// inRounds has ask settle a question about each item, and returns the items
// left open. Those are asked about again with more work, so that one hard
// question does not use up the budget of the easy ones.
func inRounds[T any](q *inquiry, items []T, ask func(items []T, work int64) (open []T)) []T {
	for work := int64(briefWork); len(items) > 0 && !q.over(); work *= 4 {
		items = ask(items, work)
	}
	return items
}

// within runs a part of the inquiry on a budget of its own.
func (q *inquiry) within(work int64, part func()) {
	whole := q.budget
	q.budget = min(whole, q.spent+work)
	part()
	q.budget = whole
}
