package split

import (
	"cmp"
	"math"
	"slices"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// A valueOrder places one value everywhere before it turns to the next, those
// that have most often run out of places first. In a jigsaw or an X, two givens
// can leave a value no pattern at all, and splitting cell by cell would fill in
// all the other values again and again before it found that out.
type valueOrder struct {
	// failures is indexed by value, less the network's base.
	failures []float32
	ranked   []int
}

// maxRanked is the most values that are ranked.
const maxRanked = 1 << 16

func (o *valueOrder) weigh(l *gi.Lane) {
	if l.UnplacedValue == kernel.Unset || l.Net.Span > maxRanked {
		return
	}
	if o.failures == nil {
		o.failures = make([]float32, l.Net.Span)
	}
	if i := l.UnplacedValue - l.Net.Base; i >= 0 && i < len(o.failures) {
		o.failures[i]++
	}
}

// rank fixes the order until the next restart, and lets old failures fade.
func (o *valueOrder) rank() {
	o.ranked = o.ranked[:0]
	for i := range o.failures {
		o.ranked = append(o.ranked, i)
		o.failures[i] /= 2
	}
	slices.SortStableFunc(o.ranked, func(a, b int) int { return cmp.Compare(o.failures[b], o.failures[a]) })
}

// scarcest returns the first value that is not yet placed everywhere, and a
// random place for it in the unit that has the fewest.
func (o *valueOrder) scarcest(l *gi.Lane) (v, value int, found bool) {
	for _, i := range o.ranked {
		value = l.Net.Base + i
		fewest := math.MaxInt
		for u := range l.Net.Units {
			if unit := &l.Net.Units[u]; unit.Plain && unit.Exact() && fewest > 2 {
				if places, one := placesFor(l, unit, value); places > 0 && places < fewest {
					fewest, v, found = places, one, true
				}
			}
		}
		if found {
			break
		}
	}
	return v, value, found
}

// placesFor counts the open variables of a unit that can take a value, and draws one.
func placesFor(l *gi.Lane, unit *kernel.Unit, value int) (places, one int) {
	l.Spend(1 + len(unit.Vars)/4)
	for _, v := range unit.Vars {
		if l.Domains.Has(int(v), value) && !l.Domains.Fixed(int(v)) {
			if places++; l.Random.IntN(places) == 0 {
				one = int(v)
			}
		}
	}
	return places, one
}
