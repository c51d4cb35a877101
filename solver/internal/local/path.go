package local

import (
	"fmt"
	"math"

	"fixpoint/solver/internal/gi"
)

// Settings shape a path and its restarts.
type Settings struct {
	// MaxMoves is σ, the length of the first path. 0 is no limit.
	MaxMoves int64
	// MaxRestarts is ρ. 0 is no limit.
	MaxRestarts int64
	Restart     RestartRule
	// Growth multiplies the length of each path under Geometric.
	Growth float64
	// Greedy draws samples with few conflicts instead of uniform ones.
	Greedy bool
	// Repair keeps what it can of a sample that has left the domains.
	Repair bool
	// Splits says that the lane splits too. Each split opens a path.
	Splits bool
	// AfterSplit holds back the first path until there has been a split.
	AfterSplit bool
	// TabuLength is l, the number of samples or assignments remembered.
	TabuLength int
	// CountViolated makes each broken constraint cost 1, however far off it is.
	CountViolated bool
	// Weighted has moves chosen by a weighted cost. The lane then needs Breakout.
	Weighted bool
}

// A Path is the state that one lane's local-search functions share. Its
// methods return those functions, which belong in a lane in this order:
// Sampler, Breakout, Mutation, the moves, the neighbourhoods, any other restarts, Restarter.
type Path struct {
	Settings
	sample
	layout

	live bool
	// length counts the path's moves and its refusals, up to the limit.
	length, refusals, limit int64
	restarts                int64
	// descended is set once the path's descent has found no better neighbour.
	descended bool
	// fresh asks the sampler for a new sample, wherever the old one lies.
	fresh bool
	// start, unless nil, is the one to begin from, and startName what to call it.
	start     []int
	startName string
	// found is set when the path ended on a solution; repeated counts how
	// many in a row were known already.
	found    bool
	repeated int
	ending   ending

	offer      offer
	table      table
	memory     memory
	population population
	// stalled is set by a step that did not lower the weighted cost.
	stalled bool
	// The latest move, with the value that its variable had and the cost before it.
	taken  neighbour
	left   int
	before int64
}

// NewPath returns a path that has no sample yet.
func NewPath(settings Settings) *Path { return &Path{Settings: settings} }

// open begins a path of at most limit moves from the current sample.
func (p *Path) open(limit int64) {
	if limit == 0 {
		limit = math.MaxInt64
	}
	p.live, p.found, p.descended, p.stalled = true, false, false, false
	p.length, p.refusals, p.limit = 0, 0, limit
	p.memory.forget()
	p.population.unmutated = 0
}

// take moves to a neighbour.
func (p *Path) take(l *gi.Lane, n neighbour) gi.Change {
	if n.delta > 0 || p.Weighted {
		l.Keep()
		p.population.consider(l, &p.sample)
	}
	p.taken, p.left, p.before, p.stalled = n, p.values[n.a], p.cost, n.delta >= 0
	p.memory.remember(p, n)
	p.hash = p.hashAfter(n)
	p.table.moved(n.value, p.left)
	l.Moves++
	if p.unitsOnly {
		p.exchange(n.a, n.b, n.value)
		for _, v := range n.vars() {
			l.Warm(v)
			l.Changed(v)
		}
	} else {
		p.apply(n)
		p.commit()
		p.reportChanges(l)
	}
	l.Report(p.cost)
	return p.advance(l)
}

func (p *Path) reportChanges(l *gi.Lane) {
	for _, old := range p.journal.values {
		l.Warm(int(old.v))
		l.Changed(int(old.v))
	}
}

// advance closes a step of the path, whether or not it moved.
func (p *Path) advance(l *gi.Lane) gi.Change {
	p.offer.pending, p.offer.unpriced = false, 0
	if p.length++; p.length >= p.limit {
		p.live = false
	}
	l.Step(4 + p.takeEffort())
	p.checkSolved(l)
	return gi.Moved
}

func (p *Path) checkSolved(l *gi.Lane) {
	if p.cost == 0 {
		p.live, p.found, p.repeated = false, true, l.Solve(p.values)
	}
}

func (n neighbour) vars() []int {
	if !n.swaps() {
		return []int{int(n.a)}
	}
	return []int{int(n.a), int(n.b)}
}

// describe states a neighbour of the current sample.
func (p *Path) describe(n neighbour) string {
	name, value := p.net.Name(int(n.a)), p.values[n.a]
	if !n.swaps() {
		return fmt.Sprintf("change %s from %s to %s%s", name, p.net.ValueName(value), p.net.ValueName(n.value), p.how(n))
	}
	return fmt.Sprintf("swap %s (%s) with %s (%s)", name, p.net.ValueName(value), p.net.Name(int(n.b)), p.net.ValueName(n.value))
}

// DescribeMove describes the latest move, which a rule chose for some reason.
func (p *Path) DescribeMove(rule string) gi.Note {
	n := p.taken
	name, from, to := p.net.Name(int(n.a)), p.net.ValueName(p.left), p.net.ValueName(n.value)
	var what string
	switch {
	case n.value == p.left:
		what = fmt.Sprintf("%s stays at %s", name, to)
	case n.swaps():
		what = fmt.Sprintf("%s and %s swap %s and %s", name, p.net.Name(int(n.b)), from, to)
	default:
		what = fmt.Sprintf("%s goes from %s to %s%s", name, from, to, p.how(n))
	}
	effect := fmt.Sprintf("stays at %d", p.cost)
	if p.cost < p.before {
		effect = fmt.Sprintf("falls from %d to %d", p.before, p.cost)
	} else if p.cost > p.before {
		effect = fmt.Sprintf("rises from %d to %d", p.before, p.cost)
	}
	return gi.Note{Text: fmt.Sprintf("%s: %s. The cost %s.", rule, what, effect), Changed: n.vars()}
}

// Fill implements gi.Walk.
func (p *Path) Fill(values []int) { copy(values, p.values) }

// FillPart implements gi.PartWalk, for a variable.
func (p *Path) FillPart(v int, values []int) { values[v] = p.values[v] }

// Overlay implements gi.Walk.
func (p *Path) Overlay() gi.Overlay {
	return gi.Overlay{Conflicts: p.conflicts(), Tabu: p.tabu(), Population: p.population.costs()}
}
