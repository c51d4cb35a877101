package stats

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/mathext"
)

// A Fate says how a run ended.
type Fate int

// The fates, in the order in which they are taken at equal lengths.
const (
	Answered Fate = iota
	// GaveUp is for a run that would never have answered.
	GaveUp
	// CutOff is for a censored run, which might have answered later.
	CutOff
)

// A Run is what a run spent, and how it ended.
type Run struct {
	Spent float64
	Fate  Fate
}

// A Distribution estimates the chance of an answer within each length. It is
// Kaplan and Meier's estimate, with giving up as a competing risk, as by Aalen
// and Johansen: a run that is cut off passes its weight to those still going.
type Distribution struct {
	Steps []Step
	// Horizon is the length past which nothing is known, because the longest run
	// was cut off there. Otherwise it is +Inf.
	Horizon float64
	runs    int
}

// A Step is an answer, and the chance of one by then.
type Step struct {
	Length, Chance float64
	// size is Peto's effective sample size: how many runs of this one's weight make a whole.
	size float64
}

// NewDistribution estimates from runs in any order.
func NewDistribution(runs []Run) Distribution {
	runs = slices.Clone(runs)
	slices.SortFunc(runs, func(a, b Run) int { return cmp.Or(cmp.Compare(a.Spent, b.Spent), cmp.Compare(a.Fate, b.Fate)) })
	d := Distribution{Horizon: math.Inf(1), runs: len(runs)}
	size, answers := float64(len(runs)), 0.0 // whole numbers, and so exact, until a run is cut off
	for i, run := range runs {
		going := float64(len(runs) - i)
		switch {
		case run.Fate == Answered:
			answers++
			d.Steps = append(d.Steps, Step{run.Spent, answers / size, size})
		case run.Fate == CutOff && going == 1:
			d.Horizon = run.Spent
		case run.Fate == CutOff:
			size, answers = size*(going-1)/going, answers*(going-1)/going
		}
	}
	return d
}

// Quantile returns the length by which the chance of an answer is p, or the
// middle of the stretch over which it is just that. It is +Inf if the estimate
// does not get past p.
func (d Distribution) Quantile(p float64) float64 {
	const rounding = 1e-9
	reached := d.first(func(s Step) bool { return s.Chance >= p-rounding })
	passed := d.first(func(s Step) bool { return s.Chance > p+rounding })
	return (reached + passed) / 2
}

func (d Distribution) first(holds func(Step) bool) float64 {
	if i := slices.IndexFunc(d.Steps, holds); i >= 0 {
		return d.Steps[i].Length
	}
	return math.Inf(1)
}

// MedianInterval returns the lengths that a sign test, at the effective sample
// size, does not rule out as the median. With no run cut off early these are
// the usual order statistics. Fewer than six runs have none, and give NaN.
func (d Distribution) MedianInterval() (low, high float64) {
	if rare(0, float64(d.runs)) {
		low = d.first(func(s Step) bool { return !rare(s.Chance*s.size, s.size) })
		high = d.first(func(s Step) bool { return rare((1-s.Chance)*s.size, s.size) })
		return low, high
	}
	return math.NaN(), math.NaN()
}

// rare reports whether so few heads, or fewer, lie in the lower tail of so many tosses of a coin.
func rare(heads, tosses float64) bool {
	switch deviations := (tosses - 2*heads) / math.Sqrt(tosses); {
	case deviations < 1:
		return false
	case deviations > 4:
		return true
	}
	return mathext.RegIncBeta(tosses-heads, heads+1, 0.5) <= Alpha/2
}
