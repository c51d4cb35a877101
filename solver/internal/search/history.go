package search

import (
	"cmp"
	"slices"
	"time"

	"fixpoint/solver/internal/gi"
)

// A Sample is a point of a run's history. It converts to a solver.Sample, which
// documents the fields.
type Sample struct {
	Work, Moves           int64
	Seconds               float64
	Cost, Low, High, Best int64
	Candidates            int64
	Depth                 int
	Temperature           float64
	Restarts              int64
	WorkByKind            [gi.Kinds]int64
}

const maxSamples = 512

// A recorder keeps a history in bounded memory. When it is full, it merges
// neighbouring samples, keeping their extremes, and samples half as often.
type recorder struct {
	samples []Sample
	// latest is the state after the last sample.
	latest Sample
	// A sample is due at that much work, and then one every width.
	due, width int64
	walking    bool

	// Counting candidates takes time, and a walk seldom changes them.
	counted    domainsVersion
	candidates int64
}

type domainsVersion struct {
	lane            *gi.Lane
	trail           int
	nodes, failures int64
}

func newRecorder(loop *gi.Loop) *recorder {
	r := &recorder{width: 1}
	r.record(loop, 0)
	return r
}

func (r *recorder) measure(loop *gi.Loop, elapsed time.Duration) Sample {
	lane, total := loop.Leader(), loop.Totals()
	if version := (domainsVersion{lane, len(lane.Domains.Trail()), lane.Nodes, lane.Failures}); version != r.counted {
		r.counted, r.candidates = version, lane.Domains.Candidates()
	}
	cost := lane.Cost()
	return Sample{
		Work: total.Work, Moves: total.Moves, Seconds: elapsed.Seconds(), Restarts: total.Restarts, WorkByKind: total.WorkByKind,
		Cost: cost, Low: cost, High: cost, Best: lane.Best(),
		Candidates: r.candidates, Depth: len(lane.Branches), Temperature: lane.Temperature,
	}
}

func (r *recorder) record(loop *gi.Loop, elapsed time.Duration) {
	s := r.measure(loop, elapsed)
	for _, lane := range loop.Lanes {
		if low, high, reported := lane.TakeRange(); reported && lane == loop.Leader() {
			s.Low, s.High = min(s.Low, low), max(s.High, high)
		}
	}
	if lane := loop.Leader(); lane.Walk != nil && !r.walking {
		r.walking = true
		if len(lane.Domains.Trail()) == 0 {
			r.startAt(s.High)
		}
	}
	if r.samples = append(r.samples, s); len(r.samples) > maxSamples {
		r.halve()
		r.width = max(2*r.width, s.Work/(maxSamples/2))
	}
	r.latest, r.due = s, s.Work+r.width
}

// startAt gives the samples before a pure walk its first cost. They counted
// open variables, which has no bearing on it.
func (r *recorder) startAt(cost int64) {
	for i := range r.samples {
		s := &r.samples[i]
		s.Cost, s.Low, s.High, s.Best = cost, cost, cost, cost
	}
}

// halve keeps the first sample, and merges the rest in pairs.
func (r *recorder) halve() {
	kept := 1
	for i := 2; i < len(r.samples); i += 2 {
		earlier, later := r.samples[i-1], r.samples[i]
		later.Low, later.High = min(earlier.Low, later.Low), max(earlier.High, later.High)
		r.samples[kept] = later
		kept++
	}
	r.samples = r.samples[:kept]
}

// markLatest notes the present state. A solution may have come from another lane
// or thread than the one recorded, so the caller says if the run ended with one.
func (r *recorder) markLatest(loop *gi.Loop, elapsed time.Duration, solved bool) {
	if r.latest = r.measure(loop, elapsed); solved {
		r.latest.Cost, r.latest.Low, r.latest.Best = 0, 0, 0
	}
}

func (r *recorder) history() []Sample {
	history := append(make([]Sample, 0, len(r.samples)+1), r.samples...)
	last := &history[len(history)-1]
	if r.latest.Work > last.Work {
		return append(history, r.latest)
	}
	last.Cost, last.Low, last.Best = r.latest.Cost, min(last.Low, r.latest.Low), r.latest.Best
	return history
}

// secondsAt returns about when the run first did that much work.
func (r *recorder) secondsAt(work int64) float64 {
	i, _ := slices.BinarySearchFunc(r.samples, work, func(s Sample, work int64) int { return cmp.Compare(s.Work, work) })
	return r.samples[min(i, len(r.samples)-1)].Seconds
}
