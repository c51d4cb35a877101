package local

import (
	"fmt"
	"slices"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

const (
	// Where nothing can narrow the domains in between, a sample is counted this
	// many variables at a time.
	countingBatch = 1 << 10
	// A greedy start tries this many values for a variable. A million queens
	// then begin with a few dozen conflicts.
	greedyTries = 256
)

// Sampler returns the function that keeps the path's sample inside the domains.
func (p *Path) Sampler() gi.Function { return &sampler{Path: p} }

type sampler struct {
	*Path
	begun bool
	nodes int64 // the lane's splits when the path was opened
	// counting is set while the free variables from counted on are still to
	// be entered into the sample.
	counting bool
	counted  int
	matcher  matcher
	// repaired is set when the sample keeps what it can of given values, chosen
	// when those came from a restart, and intact when it could keep them all.
	repaired, chosen, intact bool
	// given holds those values until the sample is counted.
	given []int
	// rederived is set when only derived variables had to change.
	rederived bool
	// incumbent is the objective in the latest solution that was adopted.
	adopted   bool
	incumbent int
	// unmatched is the permutation that had no sample, or kernel.None.
	unmatched int
}

func (*sampler) Traits() gi.Traits {
	return gi.Traits{Name: "draw a sample", Kind: gi.Restart, WakesOn: gi.Started | gi.Narrowed | gi.Restarted}
}

func (f *sampler) Apply(l *gi.Lane) gi.Change {
	if f.counting {
		return f.count(l)
	}
	if l.Nodes != f.nodes || !f.begun && !f.AfterSplit {
		f.begun, f.nodes, f.restarts = true, l.Nodes, 0
		f.open(f.MaxMoves)
		f.population.clear() // it was bred in other domains
	}
	if !f.live {
		return 0
	}
	if f.structure == nil {
		f.sample, f.fresh = newSample(l.Net, l.Domains, f.Settings), true
	}
	f.adoptIncumbent(l)
	f.arrange(f.structure, l.Domains)
	f.offer.pending, f.offer.unpriced, f.table.built = false, 0, false
	l.Spend(1 + l.Net.Vars()/2)
	if f.rederived = !f.fresh && f.inside(l.Domains); f.rederived {
		f.follow(l)
		return gi.Moved
	}
	if l.Walk != nil {
		l.Keep()
	}
	f.chosen = f.start != nil
	f.repaired = f.chosen || f.Repair && !f.fresh
	if !f.repaired {
		f.weights.reset()
	}
	copy(f.values, f.start)
	f.unmatched = f.draw(l)
	f.given, f.start = f.start, nil
	if f.unmatched != kernel.None {
		f.live, f.fresh = false, true
		l.Step(l.Net.Vars())
		return l.Fail(kernel.None, f.unmatched)
	}
	return f.count(l)
}

// adoptIncumbent has the path go on from a solution that another lane has found,
// as from one of its own.
func (f *sampler) adoptIncumbent(l *gi.Lane) {
	best, found := l.Incumbent()
	if !found || f.Splits || !f.Repair || f.adopted && best == f.incumbent {
		return
	}
	if f.adopted, f.incumbent = true, best; f.start == nil {
		f.start, f.startName, f.fresh = slices.Clone(l.IncumbentValues()), "best solution", true
	}
}

// follow keeps the derived variables up with the domains.
func (f *sampler) follow(l *gi.Lane) {
	if f.levels == 0 {
		return
	}
	l.Keep()
	if !f.rederive() {
		l.Spend(f.takeEffort())
		return
	}
	f.reportChanges(l)
	f.population.forgetCandidate()
	l.Step(f.takeEffort())
	l.Report(f.cost)
	f.checkSolved(l)
}

func (f *sampler) inside(d *kernel.Domains) bool {
	for v, value := range f.values {
		if !d.Has(v, value) && !f.derived(v) {
			return false
		}
	}
	return true
}

// draw gives every variable a value of its domain, and enters those that are
// not free. It returns a permutation that cannot be drawn, or kernel.None.
func (f *sampler) draw(l *gi.Lane) int {
	d := l.Domains
	permutations := f.permutations()
	for i := range permutations {
		g := &permutations[i]
		if !f.matcher.permute(l, &g.Unit, f.values, f.repaired) {
			return g.Constraint
		}
		if g.kind == tour {
			f.join(g)
		}
	}
	clear(f.counts)
	clear(f.clashes)
	f.cost, f.fresh, f.counting, f.counted = 0, false, true, 0
	for v := range f.values {
		switch {
		case f.permutationOf(v) != nil || f.repaired && d.Has(v, f.values[v]):
		case f.repaired && Analysed(l.Net) && d.Size(v) > maxModelChoices:
			f.values[v] = f.nearest(v, f.values[v])
		default:
			f.values[v] = d.Nth(v, l.Random.IntN(d.Size(v)))
		}
		if d.Fixed(v) || f.derived(v) {
			f.enter(v)
		}
	}
	f.memory.forget()
	f.population.forgetCandidate()
	return kernel.None
}

// count enters a batch of the free variables, and shows the sample after the last.
func (f *sampler) count(l *gi.Lane) gi.Change {
	end := len(f.free)
	if l.Net.IntervalsOnly {
		end = min(end, f.counted+countingBatch)
	}
	for ; f.counted < end; f.counted++ {
		if f.Greedy && !f.repaired {
			f.improve(l, f.counted)
		}
		f.enter(int(f.free[f.counted]))
		f.effort += 2
	}
	if f.counted < len(f.free) {
		l.Spend(f.takeEffort())
		return gi.Paused
	}
	f.counting = false
	f.countNodes()
	f.intact, f.given = slices.Equal(f.values, f.given), nil
	l.Step(f.takeEffort())
	l.Begin(f.Path, f.cost)
	f.checkSolved(l)
	return gi.Moved
}

// improve looks for a value that clashes with none entered so far, among those
// that the variable at a place can take from the variables after it.
func (f *sampler) improve(l *gi.Lane, place int) {
	d, v := l.Domains, int(f.free[place])
	b := f.blockOf(place)
	if b.kind == tour || b.kind == partialTour {
		return
	}
	least := f.repeats(v, f.values[v])
	for range min(greedyTries, 2*f.choices(d, place)) {
		if least == 0 {
			return
		}
		f.effort += 2
		partner, value := v, d.Nth(v, l.Random.IntN(d.Size(v)))
		if b.kind != pool {
			partner = int(f.free[place+l.Random.IntN(b.end-place)])
			value = f.values[partner]
		}
		if repeats := f.repeats(v, value); repeats < least && d.Has(v, value) && d.Has(partner, f.values[v]) {
			least, f.values[partner] = repeats, f.values[v]
			f.values[v] = value
		}
	}
}

func (f *sampler) Describe(l *gi.Lane) gi.Note {
	if f.rederived {
		return gi.Note{Text: fmt.Sprintf("Fit the derived variables to the domains. The cost is %d.", f.cost)}
	}
	if f.unmatched != kernel.None {
		c := l.Net.Constraints[f.unmatched]
		return gi.Note{Text: fmt.Sprintf("Dead end: the values of %s cannot be shared out within the domains.", c), Causes: c.Scope()}
	}
	how := "Draw a random sample"
	switch {
	case f.intact:
		return gi.Note{Text: fmt.Sprintf("Start from the %s. Its cost is %d.", f.startName, f.cost)}
	case f.chosen:
		how = "Fit the " + f.startName
	case f.repaired:
		how = "Repair the sample to lie"
	case f.Greedy:
		how = "Draw a greedy sample"
	}
	return gi.Note{Text: fmt.Sprintf("%s inside the domains. Its cost is %d.", how, f.cost)}
}
