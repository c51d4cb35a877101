package cover

import (
	"fmt"
	"math"

	"fixpoint/solver/internal/gi"
)

const (
	maxRounds = 20
	// Scaling stops early once no item's options are further than this from
	// summing to 1.
	tolerance = 0.02
	// An item's scale is held within this factor of 1, for float32's sake. Only
	// a problem with no solution gets there.
	maxScale = 1e5
)

// A guide lists the matrix, and estimates how likely each option is by soft
// propagation: it scales each item's options in turn to sum to 1, as Sinkhorn
// does for a matrix. An option's likelihood is the product of its items' scales.
type guide struct {
	*walk
	lister *lister
	// scaling is set from when the matrix is listed until the last round.
	scaling bool
	rounds  int
	next    int32
	// worst is the largest error met in this round, and previous in the last.
	worst, previous float32
}

func (*guide) Traits() gi.Traits {
	return gi.Traits{Name: "soft propagation", Kind: gi.Neighbourhood, WakesOn: gi.Started | gi.Posed}
}

func (f *guide) Apply(l *gi.Lane) gi.Change {
	if !f.scaling && !f.list(l) {
		return gi.Paused
	}
	for l.HasBudget() {
		if int(f.next) < len(f.required) {
			f.scale(l, f.next)
			f.next++
			continue
		}
		l.Step(1 + len(f.required)/8)
		f.rounds, f.next, f.previous, f.worst = f.rounds+1, 0, f.worst, 0
		if f.rounds == maxRounds || f.previous < tolerance {
			f.temper()
			f.scaling = false
			return gi.Restarted
		}
	}
	return gi.Paused
}

func (f *guide) list(l *gi.Lane) (done bool) {
	if f.lister == nil {
		f.lister = newLister(l.Net, l.Domains)
	}
	if !f.lister.list(l) {
		return false
	}
	m := f.lister.matrix
	f.packing, f.lister, f.scaling, f.rounds = newPacking(&m), nil, true, 0
	f.totals = make([]float32, max(l.Net.UnitSpan, l.Net.Vars()))
	for v, size := range l.Domains.Sizes() {
		if len(l.Net.UnitsOf(v)) > 0 {
			f.items[f.itemOf(uint16(v))].factors = [2]float32{1 / float32(size), 1 / float32(size)}
		}
	}
	return true
}

func (f *guide) scale(l *gi.Lane, i int32) {
	if !f.required[i] {
		return
	}
	sum, it := f.weigh(i, f.totals), &f.items[i]
	scale := min(max(it.factors[vacant]/sum, 1/maxScale), maxScale)
	it.factors = [2]float32{scale, scale}
	f.worst = max(f.worst, sum-1, 1-sum)
	l.Spend(1 + len(f.optionsOf(i))/4)
}

// temper turns likelihoods into the walk's weights: each is divided by their
// weighted geometric mean, and raised to the power trust. Since the options of
// an item sum to 1, that mean follows from the scales alone.
func (f *guide) temper() {
	f.scales = make([]float32, len(f.required))
	var logMean float64
	for i := range f.scales {
		f.scales[i] = f.items[i].factors[vacant]
		logMean += math.Log(float64(f.scales[i])) / float64(f.open)
	}
	for i, scale := range f.scales {
		log := math.Log(float64(scale))
		if f.isVariable(int32(i)) {
			log -= logMean
		}
		f.items[i].factors[vacant] = float32(math.Exp(trust * log))
	}
}

func (f *guide) Describe(*gi.Lane) gi.Note {
	return gi.Note{Text: fmt.Sprintf(
		"Round %d: scale the likelihoods of each variable's values, and of each value's places in a unit, to sum to 1. They were up to %.0f%% off.",
		f.rounds, 100*f.previous)}
}
