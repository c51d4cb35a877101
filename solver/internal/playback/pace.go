package playback

import (
	"math"
	"time"

	"fixpoint/solver/internal/search"
)

const (
	// An accelerating run starts at this many steps a second, and doubles its
	// speed this often: 100 steps take three seconds, and 100,000 take ten.
	firstRate    = 8
	doublingTime = 750 * time.Millisecond
	// Beyond this rate, counting steps would only slow the search.
	flatOutRate = 200_000
	// Steps that go by faster than this are not worth a sentence each.
	readableRate = 500
)

// A Pace says how fast to play. It converts from a solver.Pace.
type Pace struct {
	StepsPerSecond     float64
	Accelerate, Paused bool
}

// A pacer says when the steps of a paced run are due.
type pacer struct {
	Pace
	// played is how long the run has been accelerating.
	played time.Duration
	// credit is the steps that are due, with a fraction towards the next.
	credit float64
	last   time.Time
}

func (p *pacer) rate() float64 {
	if p.Accelerate {
		return firstRate * math.Exp2(p.played.Seconds()/doublingTime.Seconds())
	}
	if p.StepsPerSecond <= 0 {
		return math.Inf(1)
	}
	return p.StepsPerSecond
}

func (p *pacer) flatOut() bool { return p.rate() > flatOutRate }

// start makes a step due at once.
func (p *pacer) start() { p.credit, p.last = 1, time.Now() }

// due returns how many steps to take now.
func (p *pacer) due() int64 {
	now := time.Now()
	lap := now.Sub(p.last)
	p.last = now
	if p.Accelerate {
		p.played += lap
	}
	p.credit += lap.Seconds() * p.rate()
	steps := math.Floor(p.credit)
	p.credit -= steps
	return int64(steps)
}

// wait returns how long to wait before asking again.
func (p *pacer) wait() time.Duration {
	untilNext := time.Duration(min((1-p.credit)/p.rate(), 1) * float64(time.Second))
	return max(untilNext, search.Slice) - time.Since(p.last)
}
