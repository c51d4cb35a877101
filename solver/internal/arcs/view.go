package arcs

import (
	"slices"

	"fixpoint/internal/inspect"
	"fixpoint/solver/internal/gi"
)

const (
	// maxViewed is enough for a 4×4 grid, or for a cell of a 9×9 and all its peers.
	maxViewed       = 21
	maxViewedValues = 128
	maxViewedQueue  = 48
)

// A Viewer is a function with a queue of arcs.
type Viewer interface {
	// ArcView returns nil until the queue is in use. It is told whether the
	// function took the latest step.
	ArcView(l *gi.Lane, stepped bool) *inspect.ArcGraph
}

// ViewOf shows the queue that a lane began to use last, or returns nil. With
// stepping, the lane's latest step is the one on show.
func ViewOf(l *gi.Lane, stepping bool) *inspect.ArcGraph {
	for _, f := range slices.Backward(l.Functions()) {
		if viewer, ok := f.(Viewer); ok {
			if view := viewer.ArcView(l, stepping && l.Stepper() == f); view != nil {
				return view
			}
		}
	}
	return nil
}

// A Scope is what a queue's owner adds to its view.
type Scope struct {
	Method string
	// InHand says that the latest revision is the step on show.
	InHand bool
	// Assigned reports the variables that the search has given a value, and
	// Maintained the arcs that are consistent unless they wait. Nil means none
	// and all.
	Assigned   func(v int) bool
	Maintained func(a Arc) bool
}

// View shows the queue as it stands.
func (q *Queue) View(l *gi.Lane, scope Scope) *inspect.ArcGraph {
	if len(q.arcs) == 0 {
		return nil
	}
	name := func(a Arc) inspect.NamedArc {
		return inspect.NamedArc{From: l.Net.Name(int(a.From)), To: l.Net.Name(int(a.To))}
	}
	view := &inspect.ArcGraph{Names: l.Net, Method: scope.Method, Waiting: q.length, Total: len(q.arcs), Undrawn: undrawn(l.Net)}
	for i := range min(q.length, maxViewedQueue) {
		view.Queue = append(view.Queue, name(q.arcs[q.waiting[q.place(i)]]))
	}
	focus := q.Latest.Arc
	switch {
	case scope.InHand:
		view.InHand = new(name(focus))
		for i := q.length - min(q.Latest.Requeued, maxViewedQueue); i < q.length; i++ {
			view.Requeued = append(view.Requeued, name(q.arcs[q.waiting[q.place(i)]]))
		}
	case q.length > 0:
		focus = q.arcs[q.waiting[q.head]]
	case focus == Arc{}:
		focus = q.arcs[0]
	}
	vars := q.around(focus)
	if view.Centre = -1; len(vars) < q.built {
		view.Centre, view.Neighbours = slices.Index(vars, int(focus.To)), len(q.Into(int(focus.To)))
	}
	for _, v := range vars {
		view.Nodes = append(view.Nodes, q.node(l, v, scope))
	}
	view.Arcs = q.among(l, vars, scope)
	return view
}

// around returns the variables to show. Neighbours that are too many come in
// batches, so that the picture holds still while the queue goes through one.
func (q *Queue) around(focus Arc) (vars []int) {
	if q.built <= maxViewed {
		for v := range q.built {
			vars = append(vars, v)
		}
		return vars
	}
	const batch = maxViewed - 1
	into := q.Into(int(focus.To))
	first := slices.Index(into, focus) / batch * batch
	for _, a := range into[first:min(first+batch, len(into))] {
		vars = append(vars, int(a.From))
	}
	vars = append(vars, int(focus.To))
	slices.Sort(vars)
	return vars
}

func (q *Queue) node(l *gi.Lane, v int, scope Scope) inspect.ArcNode {
	n := inspect.ArcNode{Var: v, Name: l.Net.Name(v), Assigned: scope.Assigned != nil && scope.Assigned(v)}
	if r := &q.Latest; scope.InHand && int(r.From) == v {
		n.Lost, n.Losses = slices.Clone(r.Lost[:min(len(r.Lost), maxViewedValues)]), len(r.Lost)
		if r.WipedOut {
			return n
		}
	}
	n.Size = l.Domains.Size(v)
	for value := range l.Domains.Values(v) {
		if n.Values = append(n.Values, value); len(n.Values) == maxViewedValues {
			break
		}
	}
	return n
}

func (q *Queue) among(l *gi.Lane, vars []int, scope Scope) (among []inspect.Arc) {
	requeued := map[int32]bool{}
	for i := 0; scope.InHand && i < q.Latest.Requeued; i++ {
		requeued[q.waiting[q.place(q.length-1-i)]] = true
	}
	for j, to := range vars {
		for i, from := range vars {
			if a, found := q.find(from, to); found {
				among = append(among, inspect.Arc{From: i, To: j, State: q.state(l, a, scope), Requeued: requeued[a]})
			}
		}
	}
	return among
}

func (q *Queue) state(l *gi.Lane, index int32, scope Scope) inspect.ArcState {
	switch a := q.arcs[index]; {
	case scope.InHand && a == q.Latest.Arc:
		return inspect.InHand
	case q.queued[index]:
		return inspect.Waiting
	case scope.Maintained != nil && !scope.Maintained(a), q.tooLarge(l, a):
		return inspect.Unchecked
	case q.Latest.WipedOut && l.Domains.Emptied() == int(q.Latest.From) && (a.From == q.Latest.From || a.To == q.Latest.From):
		return inspect.Unchecked // nothing is queued after a wipe-out
	}
	return inspect.Consistent
}
