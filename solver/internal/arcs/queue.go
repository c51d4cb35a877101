package arcs

import "fixpoint/solver/internal/gi"

// A Queue holds the arcs that wait to be revised: first in, first out, and each
// at most once.
type Queue struct {
	Checker
	// Latest is the revision that was made last.
	Latest Revision
	// waiting is a ring, of which length places from head on are in use.
	waiting      []int32
	head, length int
	queued       []bool
}

// A Revision is what became of one arc.
type Revision struct {
	Arc
	// Lost lists the values of From that had no partner. With WipedOut they are
	// all that it had, though the domains never give up a last value.
	Lost     []int
	WipedOut bool
	// Skipped is set if there were too many pairs of values to test.
	Skipped bool
	// Requeued counts the arcs that it put at the end of the queue.
	Requeued int
}

// Build is the graph's, and must have finished before the queue is used.
func (q *Queue) Build(l *gi.Lane) (done bool) {
	if done = q.Graph.Build(l); done && q.queued == nil {
		q.waiting, q.queued = make([]int32, len(q.arcs)), make([]bool, len(q.arcs))
	}
	return done
}

// Len returns how many arcs wait.
func (q *Queue) Len() int { return q.length }

// place returns where in the ring the i-th waiting arc is.
func (q *Queue) place(i int) int {
	if i += q.head; i < len(q.waiting) {
		return i
	}
	return i - len(q.waiting)
}

// PushAll queues every arc.
func (q *Queue) PushAll() {
	for v := range q.built {
		q.PushInto(v, nil)
	}
}

// PushInto queues the arcs into a variable, and returns how many were not yet
// waiting. Unless skip is nil, it leaves out those from some variables.
func (q *Queue) PushInto(v int, skip func(from int) bool) (pushed int) {
	for a := q.into[v]; a < q.into[v+1]; a++ {
		if !q.queued[a] && (skip == nil || !skip(int(q.arcs[a].From))) {
			q.queued[a], q.waiting[q.place(q.length)] = true, a
			q.length++
			pushed++
		}
	}
	return pushed
}

func (q *Queue) pop() int32 {
	a := q.waiting[q.head]
	q.queued[a], q.head = false, q.place(1)
	q.length--
	return a
}

// Clear empties the queue.
func (q *Queue) Clear() {
	for q.length > 0 {
		q.pop()
	}
}

// Revise takes the first arc, and removes the values of its From that have no
// partner. That is one step. The hint of each removal is the arc's To.
func (q *Queue) Revise(l *gi.Lane) *Revision {
	r := &q.Latest
	r.Arc, r.Lost, r.WipedOut, r.Skipped, r.Requeued = q.arcs[q.pop()], r.Lost[:0], false, false, 0
	if r.plainlyConsistent(l) {
		l.Step(1)
		return r
	}
	if r.Skipped = q.tooLarge(l, r.Arc); !r.Skipped {
		r.Lost = q.unsupported(l, r.Arc, r.Lost)
	}
	l.Step(1 + len(r.Lost))
	l.Domains.Cause.Hint = r.To
	for _, value := range r.Lost {
		r.WipedOut = !l.Domains.Remove(int(r.From), value)
	}
	return r
}

// Requeue follows a revision that removed values. The arcs into their variable
// may have lost partners, except the reverse arc: those values were no partners there.
func (q *Queue) Requeue(l *gi.Lane, assigned func(v int) bool) {
	r := &q.Latest
	r.Requeued = q.PushInto(int(r.From), func(from int) bool { return from == int(r.To) || assigned != nil && assigned(from) })
	l.Spend(len(q.Into(int(r.From))) / 4)
}
