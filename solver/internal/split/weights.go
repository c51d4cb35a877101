package split

import (
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// Each failure counts this much more than the one before.
const recency = 1.02

// conflictWeights say how much each variable has had to do with the recent dead ends.
type conflictWeights struct {
	weights []float32
	bump    float32
	weighed int64 // the lane's failures that have been weighed
}

func degree(net *kernel.Network, v int) int { return len(net.UnitsOf(v)) + len(net.GeneralOf(v)) }

func (w *conflictWeights) prepare(l *gi.Lane) {
	if w.weights != nil {
		return
	}
	w.weights, w.bump = make([]float32, l.Net.Vars()), 1
	for v := range w.weights {
		w.weights[v] = float32(degree(l.Net, v) + 1)
	}
}

// weigh counts the lane's latest failure, and reports whether it was new.
func (w *conflictWeights) weigh(l *gi.Lane) bool {
	if w.weighed == l.Failures {
		return false
	}
	w.weighed = l.Failures
	w.prepare(l)
	if l.FailedConstraint != kernel.None {
		for _, v := range l.Net.Constraints[l.FailedConstraint].Scope() {
			w.weights[v] += w.bump
		}
	}
	if l.Culprit != kernel.None && l.Culprit < len(w.weights) {
		w.weights[l.Culprit] += w.bump
	}
	if w.bump *= recency; w.bump > 1e20 {
		for v := range w.weights {
			w.weights[v] = w.weights[v]/w.bump + 1e-6
		}
		w.bump = 1
	}
	return true
}
