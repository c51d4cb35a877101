package gi

import "math"

// A Walk is a search that holds values of its own for the open variables.
type Walk interface {
	// Fill writes those values. It leaves alone a variable that has none.
	Fill(values []int)
	// Overlay is called only for a snapshot, so it may take its time.
	Overlay() Overlay
}

// An Overlay is what a walk can show beside its values. Any part may be empty.
type Overlay struct {
	Conflicts []bool
	// Likelihood is, for each variable, the chance that its value is right.
	Likelihood []float32
	// Heat replaces the lane's count of changes to each variable.
	Heat []uint32
	Tabu []string
	// Systematic marks values as choices of a complete search.
	Systematic bool
	// Chosen lists those of its choices that may have fixed a domain.
	Chosen []int
}

// A Progress follows how near a lane is to a solution. Until a walk begins, the
// cost is the number of open variables; from then on the walk reports it.
type Progress struct {
	Walk        Walk
	Temperature float64
	// Solved is set while the lane stands on a solution.
	Solved bool
	// Relaxed is set if the walk sees only the units. Its cost then counts as at
	// least 1, as other constraints may be broken.
	Relaxed bool
	// Heat counts the changes to each variable.
	Heat []uint32

	cost, low, high int64
	best            int64
	keptCost        int64
	kept            []int
	nextKeep        int64
}

func newProgress(open int) Progress {
	cost := int64(open)
	return Progress{cost: cost, low: cost, high: cost, best: cost, keptCost: math.MaxInt64}
}

// Begin shows a walk in the lane. The first one changes what cost means.
func (p *Progress) Begin(walk Walk, cost int64) {
	if p.Walk == nil {
		p.low, p.high, p.best, p.keptCost, p.nextKeep = cost, cost, cost, math.MaxInt64, 0
	}
	p.Walk = walk
	p.Report(cost)
}

// Report records the current cost. An inner loop need report only its lowest,
// its highest, and last its current cost.
func (p *Progress) Report(cost int64) {
	if p.Relaxed {
		cost = max(cost, 1)
	}
	p.cost, p.Solved = cost, false
	p.low, p.high, p.best = min(p.low, cost), max(p.high, cost), min(p.best, cost)
}

// TakeRange returns the lowest and highest cost reported since its last call.
func (p *Progress) TakeRange() (low, high int64, reported bool) {
	low, high = p.low, p.high
	p.low, p.high = math.MaxInt64, 0
	return low, high, low <= high
}

// Cost returns the current cost.
func (l *Lane) Cost() int64 {
	switch {
	case l.Solved:
		return 0
	case l.Walk == nil:
		return int64(l.Domains.Open())
	}
	return l.cost
}

// Best returns the lowest cost so far. It is 0 only after a solution, though a
// dead end too may leave no variable open.
func (l *Lane) Best() int64 { return min(l.best, max(l.Cost(), 1)) }

// Values returns the fixed variables' values and the walk's for the others,
// with kernel.Unset where there is neither.
func (l *Lane) Values() []int {
	values := l.Domains.Assignment()
	if l.Walk != nil {
		l.Walk.Fill(values)
		for v := range values {
			if l.Domains.Fixed(v) {
				values[v] = l.Domains.Min(v)
			}
		}
	}
	return values
}

const maxVarsKeptFreely = 1 << 14

// Keep saves the current values if the cost last reported is the best yet.
// Calling it only before a step uphill spares a copy at each step down.
func (l *Lane) Keep() {
	if l.cost >= l.keptCost || l.Work < l.nextKeep {
		return
	}
	l.kept, l.keptCost = l.Values(), l.cost
	// In a long dive or a large model, so many copies would cost more than the search.
	if l.Walk == nil || l.Net.IntervalsOnly || l.Net.Vars() > maxVarsKeptFreely {
		l.nextKeep = l.Work + 8*int64(l.Net.Vars())
	}
}

// Kept returns the best values that the lane has held, and their cost.
func (l *Lane) Kept() ([]int, int64) {
	if l.kept == nil || l.Walk != nil && l.cost < l.keptCost {
		return l.Values(), l.Cost()
	}
	return l.kept, l.keptCost
}

// Warm counts a change to a variable.
func (l *Lane) Warm(v int) {
	if l.Heat == nil {
		l.Heat = make([]uint32, l.Net.Vars())
	}
	l.Heat[v]++
}
