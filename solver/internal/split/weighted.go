package split

import (
	"math"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

const (
	// The tree is restarted after this many failures, and then after
	// patienceGrowth times as many each time, which keeps the search complete.
	firstPatience  = 200
	patienceGrowth = 1.3
)

// Weighted splits where the search has lately failed: the variable with the
// most conflict weight for the size of its domain (dom/wdeg). It restarts now
// and then, so that the weights can undo a poor choice near the root. It pays
// on tight puzzles, and on sparse ones that hide a local contradiction.
func Weighted() gi.Function { return WeightedRestarting(math.MaxInt) }

// WeightedRestarting is Weighted with no more than so many restarts.
func WeightedRestarting(most int) gi.Function {
	return &weighted{patience: firstPatience, mostRestarts: most}
}

type weighted struct {
	conflictWeights
	patience               float64
	failures               int64 // the lane's failures at the latest restart
	restarted              bool
	restarts, mostRestarts int
	values                 valueOrder
	byValue                bool
	scan                   scan
	size                   int
}

func (*weighted) Traits() gi.Traits { return Traits("split weighted") }

func (f *weighted) Apply(l *gi.Lane) gi.Change {
	if l.Domains.Open() == 0 {
		return 0
	}
	f.prepare(l)
	first, sizes := f.scan.window(l)
	// After a solution, a restart would only find it again, unless a bound rules it out.
	mayRestart := f.restarts < f.mostRestarts && (l.Solutions == 0 || l.Net.Objective != nil)
	if f.restarted = mayRestart && float64(l.Failures-f.failures) > f.patience; f.restarted {
		f.failures, f.patience = l.Failures, f.patience*patienceGrowth
		l.Restarts++
		f.restarts++
		f.values.rank()
		l.BackTo(0)
		return gi.Narrowed
	}
	if f.byValue = f.restarts%2 == 1; f.byValue {
		if v, value, found := f.values.scarcest(l); found {
			return l.Split(csp.Eq(v, value))
		}
		f.byValue = false
	}
	v := first + heaviest(f.weights[first:], sizes)
	f.size = l.Domains.Size(v)
	return tryValue(l, v)
}

func heaviest(weights []float32, sizes []int32) int {
	chosen, weight, size := kernel.None, float32(-1), float32(1)
	for v, s := range sizes {
		if s > 1 && weights[v]*size > weight*float32(s-1) {
			chosen, weight, size = v, weights[v], float32(s-1)
		}
	}
	return chosen
}

// Rewind sees every failure, just before its branch is undone.
func (f *weighted) Rewind(l *gi.Lane, _, _ int) {
	f.scan.rewind()
	if f.weigh(l) {
		f.values.weigh(l)
	}
}

func (f *weighted) Describe(l *gi.Lane) gi.Note {
	if f.restarted {
		return gi.Note{Text: "Restart: undo every split, and choose afresh by where the dead ends were."}
	}
	if f.byValue {
		return Describe(l, "one of few places for a value that has often had none")
	}
	if f.weighed == 0 {
		return describeTry(l, f.size, "left there")
	}
	return describeTry(l, f.size, "left there, near the recent dead ends")
}
