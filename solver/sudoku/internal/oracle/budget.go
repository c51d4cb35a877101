package oracle

import (
	"context"
	"math"

	"fixpoint/solver"
)

// Amounts of work: enough for nearly any classic 9×9, and more than is ever spent.
const (
	BriefWork = 200_000
	Unlimited = math.MaxInt64
)

// A Budget limits a series of questions. Once it is spent or its context is
// done, every answer is "unknown", so callers need no other way out.
type Budget struct {
	// Seed is that of the searches from now on.
	Seed uint64
	// OnSpend, unless nil, is called after each answer.
	OnSpend func()

	ctx          context.Context
	threads      int
	progress     func(solver.Stats)
	spent, limit int64
	err          error
}

// NewBudget takes MaxWork, Seed, Threads and Progress from c.
func NewBudget(ctx context.Context, c solver.Config) *Budget {
	b := &Budget{Seed: c.Seed, ctx: ctx, threads: c.Threads, progress: c.Progress, limit: Unlimited}
	if c.MaxWork > 0 {
		b.limit = c.MaxWork
	}
	return b
}

// Spent returns the work done so far.
func (b *Budget) Spent() int64 { return b.spent }

// Left returns the work that may still be done.
func (b *Budget) Left() int64 { return max(b.limit-b.spent, 0) }

// Err returns the first error of the solver's, which also ends the budget.
func (b *Budget) Err() error { return b.err }

// Over reports whether no further question will be answered.
func (b *Budget) Over() bool { return b.err != nil || b.Left() == 0 || b.ctx.Err() != nil }

// Spend books some work.
func (b *Budget) Spend(work int64) {
	b.spent += work
	if b.OnSpend != nil {
		b.OnSpend()
	}
}

// Within lets the questions of part do at most so much of the work that is left.
func (b *Budget) Within(work int64, part func()) {
	whole := b.limit
	b.limit = b.spent + min(work, b.Left())
	part()
	b.limit = whole
}

// config returns the configuration of a search of at most so much work.
func (b *Budget) config(work int64) solver.Config {
	c := solver.Config{Seed: b.Seed, Threads: b.threads, Progress: b.progress}
	if work = min(work, b.Left()); work < Unlimited/2 {
		c.MaxWork = max(work, 1) // 0 would be no limit
	}
	return c
}

// InRounds has ask settle a question about each item, and returns the items
// left open. Those are asked about again with more work, so that one hard
// question does not use up the budget of the easy ones.
func InRounds[T any](b *Budget, items []T, ask func(items []T, work int64) (open []T)) []T {
	for work := int64(BriefWork); len(items) > 0 && !b.Over(); work *= 4 {
		items = ask(items, work)
	}
	return items
}
