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
	// Population holds the cost of each member of a memetic search.
	Population []int64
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
	keptValues
	onBest func()
}

func newProgress(open int) Progress {
	cost := int64(max(open, 1))
	return Progress{cost: cost, low: cost, high: cost, best: cost, keptValues: keptValues{keptCost: math.MaxInt64}}
}

// Begin shows a walk in the lane. The first one changes what cost means.
func (p *Progress) Begin(walk Walk, cost int64) {
	if p.Walk == nil {
		p.low, p.high, p.keptCost = math.MaxInt64, 0, math.MaxInt64
		if p.best > 0 {
			p.best = math.MaxInt64
		}
	}
	p.Walk, p.tracked = walk, nil
	p.Report(cost)
}

// Report records the current cost. An inner loop need report only its lowest,
// its highest, and last its current cost.
func (p *Progress) Report(cost int64) {
	if p.Relaxed {
		cost = max(cost, 1)
	}
	p.cost, p.Solved = cost, false
	p.low, p.high = min(p.low, cost), max(p.high, cost)
	if cost < p.best {
		p.improve(cost)
	}
}

func (p *Progress) improve(cost int64) {
	if p.best = cost; p.onBest != nil {
		p.onBest()
	}
}

// reportOpen is Report for a lane without a walk. Only a solution costs 0, though
// a dead end too may leave no variable open.
func (l *Lane) reportOpen() {
	l.cost = l.Cost()
	l.low, l.high = min(l.low, l.cost), max(l.high, l.cost)
	if l.cost < l.best {
		l.improve(l.cost)
	}
}

// Range returns the lowest and highest cost from ClearRange on.
func (p *Progress) Range() (low, high int64) { return p.low, p.high }

// ClearRange starts a new Range, at the current cost.
func (p *Progress) ClearRange() { p.low, p.high = p.cost, p.cost }

// Cost returns the current cost.
func (l *Lane) Cost() int64 {
	switch {
	case l.Solved:
		return 0
	case l.Walk == nil:
		return int64(max(l.Domains.Open(), 1))
	}
	return l.cost
}

// Values returns the fixed variables' values and the walk's for the others,
// with kernel.Unset where there is neither.
func (l *Lane) Values() []int {
	values := l.held()
	if l.Walk != nil {
		for v := range values {
			if l.Domains.Fixed(v) {
				values[v] = l.Domains.Min(v)
			}
		}
	}
	return values
}

// Warm counts a change to a variable.
func (l *Lane) Warm(v int) {
	if l.Heat == nil {
		l.Heat = make([]uint32, l.Net.Vars())
	}
	l.Heat[v]++
}
