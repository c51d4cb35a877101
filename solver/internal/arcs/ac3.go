package arcs

import (
	"fixpoint/internal/inspect"
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// AC3 returns the reduction that revises one arc a step. The network must have
// at most Max arcs.
func AC3() gi.Function { return &ac3{} }

type ac3 struct {
	queue Queue
	// primed is set once every arc has been queued, and revised once one has left again.
	primed, revised bool
	// cursor is the first removal on the trail whose arcs are not yet queued.
	cursor int
}

func (*ac3) Traits() gi.Traits {
	return gi.Traits{Name: "arc consistency", Kind: gi.Reduce, WakesOn: gi.Started | gi.Narrowed}
}

func (f *ac3) Apply(l *gi.Lane) (change gi.Change) {
	q := &f.queue
	if !f.primed {
		if !q.Build(l) || !l.HasBudget() {
			return gi.Paused
		}
		q.PushAll()
		if f.primed, f.revised, f.cursor = true, false, len(l.Domains.Trail()); q.Len() > 0 {
			l.Step(1 + q.Len()/4)
		}
	}
	for f.catchUp(l); q.Len() > 0; {
		if !l.HasBudget() {
			return change | gi.Paused
		}
		f.revised = true
		r := q.Revise(l)
		switch f.cursor = len(l.Domains.Trail()); {
		case r.WipedOut:
			return change | l.Fail(int(r.From), q.Constraint(r.Arc))
		case len(r.Lost) > 0:
			q.Requeue(l, nil)
			change = gi.Narrowed
		}
	}
	return change
}

// catchUp queues the arcs into the variables that other functions have narrowed.
// As nothing leaves the queue meanwhile, doing so early changes no run.
func (f *ac3) catchUp(l *gi.Lane) {
	trail := l.Domains.Trail()
	for _, r := range trail[f.cursor:] {
		if int(r.Var) < l.Net.Vars() {
			f.queue.PushInto(int(r.Var), nil)
		}
	}
	f.cursor = len(trail)
}

func (f *ac3) Rewind(_ *gi.Lane, _, settled int) {
	f.queue.Clear()
	f.primed, f.cursor = f.primed && settled != gi.Unsettled, max(settled, 0)
}

// Explain gives the domain in which there was no partner.
func (*ac3) Explain(_ *gi.Lane, before *kernel.Past, _ csp.Literal, to int32, why []csp.Literal) []csp.Literal {
	return before.AppendDomain(why, int(to))
}

func (f *ac3) Describe(l *gi.Lane) gi.Note {
	if !f.revised {
		return f.queue.DescribeStart()
	}
	note := f.queue.Describe(l)
	if f.queue.Len() == 0 && !f.queue.Latest.WipedOut {
		note.Text += " The queue is empty, so AC-3 is done."
	}
	return note
}

// ArcView implements Viewer.
func (f *ac3) ArcView(l *gi.Lane, stepped bool) *inspect.ArcGraph {
	// With no arcs, a look-ahead has no view to come first, and it undoes its removals without a Rewind.
	if !f.primed || len(f.queue.arcs) == 0 {
		return nil
	}
	f.catchUp(l)
	return f.queue.View(l, Scope{Method: "AC-3", InHand: stepped && f.revised})
}
