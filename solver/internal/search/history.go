package search

import (
	"cmp"
	"math"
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
	Step                  int64
	BeforeWalk            bool
	Objective, Bound      *int
}

const maxSamples = 512

// A recorder keeps a history in bounded memory. When it is full, it merges
// neighbouring samples, keeping their extremes, and samples half as often.
type recorder struct {
	samples   []Sample
	solutions *solutionSet
	// latest is the state after the last sample.
	latest Sample
	// A sample is due at that much work, and then one every width.
	due, width int64
	walking    bool
	// The other threads can be read only between slices.
	workers     gi.Counters
	workersBest int64

	// Counting candidates takes time, and a walk seldom changes them.
	counted    domainsVersion
	candidates int64
}

type domainsVersion struct {
	lane            *gi.Lane
	trail           int
	nodes, failures int64
}

func newRecorder(loop *gi.Loop, solutions *solutionSet) *recorder {
	r := &recorder{solutions: solutions, width: 1, workersBest: math.MaxInt64}
	r.record(loop, 0)
	return r
}

func (r *recorder) noteWorkers(workers []*gi.Loop) {
	r.workers = gi.Counters{}
	for _, worker := range workers {
		r.workers.Add(worker.Totals())
		if lane := bestOf(worker.Lanes, true); lane != nil {
			r.workersBest = min(r.workersBest, lane.Best())
		}
	}
}

func (r *recorder) measure(loop *gi.Loop, elapsed time.Duration) Sample {
	lane, total := loop.Leader(), loop.Totals()
	if version := (domainsVersion{lane, len(lane.Domains.Trail()), lane.Nodes, lane.Failures}); version != r.counted {
		r.counted, r.candidates = version, lane.Domains.Candidates()
	}
	cost, step := lane.Cost(), total.Steps
	total.Add(r.workers)
	objective, bound := r.solutions.gap()
	return Sample{
		Work: total.Work, Moves: total.Moves, Seconds: elapsed.Seconds(), Restarts: total.Restarts, WorkByKind: total.WorkByKind,
		Cost: cost, Low: cost, High: cost, Best: min(bestOf(loop.Lanes, anyWalks(loop.Lanes)).Best(), r.workersBest), Step: step,
		Candidates: r.candidates, Depth: len(lane.Branches), Temperature: lane.Temperature, Objective: objective, Bound: bound,
	}
}

func (r *recorder) record(loop *gi.Loop, elapsed time.Duration) {
	s, work := r.measure(loop, elapsed), loop.Totals().Work
	for _, lane := range loop.Lanes {
		if low, high := lane.Range(); lane == loop.Leader() {
			s.Low, s.High = min(s.Low, low), max(s.High, high)
		}
		lane.ClearRange()
	}
	r.noteWalk(loop, s)
	if r.samples = append(r.samples, s); len(r.samples) > maxSamples {
		r.halve()
		r.width = max(2*r.width, work/(maxSamples/2))
	}
	r.latest, r.due = s, work+r.width
}

// noteWalk revises the samples before the first one with a walk, as they counted
// open variables. If no step came before the walk, they get its first cost.
func (r *recorder) noteWalk(loop *gi.Loop, first Sample) {
	if r.walking || !anyWalks(loop.Lanes) {
		return
	}
	r.walking = true
	stepped := len(r.samples) > 0 && r.samples[len(r.samples)-1].Step > 0
	for i := range r.samples {
		if s := &r.samples[i]; stepped {
			s.BeforeWalk = true
		} else {
			s.Cost, s.Low, s.High, s.Best = first.High, first.High, first.High, first.High
		}
	}
}

// halve keeps the first sample, and merges the rest in pairs.
func (r *recorder) halve() {
	kept := 1
	for i := 2; i < len(r.samples); i += 2 {
		earlier, later := r.samples[i-1], r.samples[i]
		if earlier.BeforeWalk == later.BeforeWalk {
			later.Low, later.High = min(earlier.Low, later.Low), max(earlier.High, later.High)
		}
		r.samples[kept] = later
		kept++
	}
	r.samples = r.samples[:kept]
}

// markLatest notes the present state, with the cost and the best that a
// snapshot has: a solution may have come from any lane or thread.
func (r *recorder) markLatest(loop *gi.Loop, elapsed time.Duration, cost, best int64) {
	s := r.measure(loop, elapsed)
	low, high := loop.Leader().Range()
	s.Cost, s.Low, s.High, s.Best = cost, min(low, cost), max(high, cost), best
	r.noteWalk(loop, s)
	r.latest = s
}

func (r *recorder) history() []Sample {
	history := append(make([]Sample, 0, len(r.samples)+1), r.samples...)
	if last := &history[len(history)-1]; r.latest.Work > last.Work {
		history = append(history, r.latest)
	} else if last.Step > 0 {
		last.Cost, last.Low, last.Best = r.latest.Cost, min(last.Low, r.latest.Low), r.latest.Best
		last.Objective, last.Bound = r.latest.Objective, r.latest.Bound
	}
	for i := 0; history[i].BeforeWalk && i < len(history)-1; i++ {
		history[i].Best = max(history[i].Best, r.latest.Best)
	}
	return history
}

// secondsAt returns about when the run first did that much work.
func (r *recorder) secondsAt(work int64) float64 {
	i, _ := slices.BinarySearchFunc(r.samples, work, func(s Sample, work int64) int { return cmp.Compare(s.Work, work) })
	return r.samples[min(i, len(r.samples)-1)].Seconds
}
