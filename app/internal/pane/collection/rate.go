package collection

import (
	"context"
	"slices"

	"fixpoint/app/internal/headless/puzzles"
	"fixpoint/app/internal/ui/job"
)

// largestUnasked is the largest side that is rated just for being in view. A larger
// grid may take many seconds, and waits for a sort.
const largestUnasked = 16

// An inView rates the rows that can be seen, one at a time. So a collection of any
// size costs no more than a screenful, until it is sorted.
type inView struct {
	job.Task
	current puzzles.Task
	closed  bool
}

// rateInView turns to the first row in view that lacks a rating, unless it is busy
// with one that still does.
func (p *Pane) rateInView() {
	var tasks []puzzles.Task
	for _, i := range p.rows.inView() {
		if p.Sorted() && p.cutShort && i != p.puzzles.Index() {
			continue // each would leave for its place and bring the next into view, without end
		}
		if task, wanted := p.puzzles.RatingTask(i); wanted && task.Sheet.Puzzle.Side <= largestUnasked {
			tasks = append(tasks, task)
		}
	}
	switch v := &p.inView; {
	case len(tasks) == 0 || p.puzzles.Len() == 1 || v.closed:
		v.Drop()
	case !v.Busy() || !slices.ContainsFunc(tasks, v.current.Same):
		task := tasks[0]
		v.current = task
		job.Start(&v.Task, func(ctx context.Context) (puzzles.Rated, error) {
			rated, _ := p.rate(ctx, task) // only a drop cuts it short, and then nothing arrives
			return rated, nil
		}, func(rated puzzles.Rated, _ error) {
			p.puzzles.RecordRatings(rated)
			p.showRows()
		})
	}
}

// rate is a worker.
func (p *Pane) rate(ctx context.Context, task puzzles.Task) (puzzles.Rated, bool) {
	result := p.rater.Rate(ctx, task.Sheet.Puzzle, task.Sheet.Symbols)
	return puzzles.Rated{Task: task, Summary: result.Summary}, ctx.Err() == nil
}

// A sorting rates the puzzles that lack a rating, before they are listed in an order.
type sorting struct {
	*bulk[puzzles.Rated]
	order puzzles.Order
	// left counts the puzzles that it has yet to rate.
	left int
}

// Sort lists the puzzles in an order, once it has rated them all. Their numbers, and
// their order in an export, stay as they are until KeepOrder.
func (p *Pane) Sort(order puzzles.Order) {
	if p.sorting != nil {
		if p.sorting.order = order; order == puzzles.AsArranged {
			p.stopSorting()
		}
	} else if tasks := p.tasksFor(order); len(tasks) > 0 {
		p.sorting = &sorting{startBulk(tasks, p.rate, p.collectRatings), order, len(tasks)}
	} else {
		p.cutShort = false
		p.puzzles.SetOrder(order)
	}
	p.showOrder()
}

func (p *Pane) tasksFor(order puzzles.Order) []puzzles.Task {
	if order == puzzles.AsArranged {
		return nil
	}
	return p.puzzles.RatingTasks()
}

// Order returns the order that was last asked for, which may be waiting for ratings.
func (p *Pane) Order() puzzles.Order {
	if p.sorting != nil {
		return p.sorting.order
	}
	return p.puzzles.Order()
}

// stopSorting sorts by the ratings so far.
func (p *Pane) stopSorting() {
	if s := p.sorting; s != nil {
		s.stop()
		p.collectRatings(s.bulk, true)
	}
}

func (p *Pane) collectRatings(from *bulk[puzzles.Rated], last bool) {
	s := p.sorting
	if s == nil || s.bulk != from {
		return // it has been stopped and collected
	}
	ratings := from.take()
	p.puzzles.RecordRatings(ratings...)
	if s.left -= len(ratings); last {
		p.sorting, p.cutShort = nil, s.left > 0
		p.puzzles.SetOrder(s.order)
		p.showOrder()
	} else {
		p.showSorting()
		p.rows.Refresh()
	}
}

// KeepOrder arranges the collection as it is sorted.
func (p *Pane) KeepOrder() {
	p.puzzles.KeepOrder()
	p.showOrder()
}
