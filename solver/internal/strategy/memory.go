package strategy

import (
	"fmt"
	"math"
	"slices"

	"fixpoint/solver/internal/local"
)

// maxLaneBytes is the memory that the paths or threads of one run may take
// between them.
const maxLaneBytes = 2 << 30

// laneBytes estimates the memory of a lane that has been at work for a while.
func (p *Plan) laneBytes() float64 {
	const perVariable, perSlot, perCandidate, perNeighbour, perLearner = 64, 4, 16, 24, 16 << 20
	bytes := perVariable*float64(p.Net.Vars()+len(p.Net.General)) + perSlot*float64(p.Net.Slots)
	if p.walks() {
		bytes += local.Bytes(p.Net)
	}
	if p.reduces() && !p.Net.IntervalsOnly {
		bytes += perCandidate * float64(p.Net.UnitVars) * float64(p.Net.UnitSpan)
	}
	if slices.ContainsFunc(p.chosen(optNeighbourhoods), func(a *Alternative) bool { return a.tabulates }) {
		bytes += perNeighbour * local.Neighbours(p.Net)
	}
	if p.breeds() {
		bytes += p.number(optPopulation) * p.memberBytes()
	}
	if p.mayLearn() && p.Get(optLearn) != none {
		bytes += perLearner
	}
	return bytes
}

func (p *Plan) memberBytes() float64 { return 8 * float64(p.Net.Vars()) }

// lanesThatFit is at least 1, since any model within its own limits may be tried.
func (p *Plan) lanesThatFit() int { return max(int(maxLaneBytes/p.laneBytes()), 1) }

// paths returns how many lanes walk side by side, or 1.
func (p *Plan) paths() int {
	if p.onlySamples() {
		return int(p.integer(optPaths))
	}
	return 1
}

func (p *Plan) pathsFit() error {
	if excess := p.laneBytes() - maxLaneBytes; p.breeds() && excess > 0 {
		size := p.integer(optPopulation)
		return fmt.Errorf("a population of %d would take about %.1f GiB of memory, where the limit is %d GiB; set population to %d at most",
			size, p.laneBytes()/(1<<30), maxLaneBytes>>30, size-int64(math.Ceil(excess/p.memberBytes())))
	}
	if paths := p.paths(); paths > 1 && paths > p.lanesThatFit() {
		return fmt.Errorf("%d paths would take about %.1f GiB of memory, where the limit is %d GiB; set paths to %d at most",
			paths, float64(paths)*p.laneBytes()/(1<<30), maxLaneBytes>>30, p.lanesThatFit())
	}
	return nil
}

// Threads returns how many of some threads to use. By turns each brings a lane
// of its own, so only as many join as fit in memory.
func (p *Plan) Threads(most int) int {
	if most > 1 && p.Get(optChoose) == byTurns {
		return min(most, p.lanesThatFit())
	}
	return max(most, 1)
}
