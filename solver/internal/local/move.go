package local

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"fixpoint/solver/internal/gi"
)

// MoveTraits returns the traits of a move.
func MoveTraits(name string) gi.Traits {
	return gi.Traits{Name: name, Kind: gi.Move, WakesOn: gi.Offered}
}

// pick returns an offered neighbour whose change of cost is below a ceiling:
// any of them, or one of the lowest. Every tie is broken uniformly at random.
func (p *Path) pick(l *gi.Lane, ceiling int64, lowest bool) (chosen neighbour, found bool) {
	offered, ties := p.offered(), 0
	for i := range offered {
		n := &offered[i]
		if n.delta >= ceiling || !p.admits(*n) {
			continue
		}
		if lowest && n.delta+1 < ceiling {
			ceiling, ties = n.delta+1, 0
		}
		if ties++; ties == 1 || l.Random.IntN(ties) == 0 {
			chosen = *n
		}
	}
	l.Spend(len(offered)/12 + ties/2)
	return chosen, ties > 0
}

// Best takes an offered neighbour of least cost, even if that is uphill.
func (p *Path) Best() gi.Function {
	return &picker{Path: p, name: "Best", ceiling: barred, lowest: true}
}

// Improve takes any offered neighbour of lower cost. When it is not alone, it
// takes only what Descent offers, and leaves other offers to the other moves.
func (p *Path) Improve(alone bool) gi.Function {
	return &picker{Path: p, name: "Improving", descentOnly: !alone}
}

// Random takes any offered neighbour, and passes an offer on to the other
// moves with probability 1-chance. It does not disturb a descent.
func (p *Path) Random(chance float64) gi.Function {
	return &picker{Path: p, name: "Random", ceiling: barred, passes: 1 - chance}
}

type picker struct {
	*Path
	name        string
	ceiling     int64
	lowest      bool
	descentOnly bool
	passes      float64
}

func (f *picker) Traits() gi.Traits { return MoveTraits(strings.ToLower(f.name) + " move") }

func (f *picker) Apply(l *gi.Lane) gi.Change {
	descending := f.offer.filter == improving
	if !f.offer.pending || f.descentOnly && !descending ||
		f.passes > 0 && (descending || l.Random.Float64() < f.passes) {
		return 0
	}
	n, found := f.pick(l, f.ceiling, f.lowest)
	if !found {
		return 0
	}
	return f.take(l, n)
}

func (f *picker) Describe(*gi.Lane) gi.Note { return f.DescribeMove(f.name + " move") }

// Cooling is a schedule of temperatures.
type Cooling struct {
	Start float64
	// Factor multiplies the temperature at each step.
	Factor float64
	// Floor is the temperature below which it goes back to Start.
	Floor float64
}

// Anneal draws an offered neighbour, and takes it with probability
// exp(-Δ/T): always downhill, and uphill less often as the temperature falls.
func (p *Path) Anneal(cooling Cooling) gi.Function { return &anneal{Path: p, Cooling: cooling} }

type anneal struct {
	*Path
	Cooling
	drawn    neighbour
	chance   float64
	accepted bool
}

func (*anneal) Traits() gi.Traits { return MoveTraits("annealing move") }

func (f *anneal) Apply(l *gi.Lane) gi.Change {
	if !f.offer.pending {
		return 0
	}
	n, found := f.pick(l, barred, false)
	if !found {
		return 0
	}
	if l.Temperature *= f.Factor; f.length == 0 || l.Temperature < f.Floor {
		l.Temperature = f.Start
	}
	f.drawn, f.chance = n, 1
	if n.delta > 0 {
		f.chance = math.Exp(-float64(n.delta) / l.Temperature)
	}
	if f.accepted = l.Random.Float64() < f.chance; f.accepted {
		return f.take(l, n)
	}
	f.refusals, f.stalled = f.refusals+1, true
	return f.advance(l)
}

func (f *anneal) Describe(l *gi.Lane) gi.Note {
	note := gi.Note{Text: fmt.Sprintf("Refused: %s.", f.describe(f.drawn)), Causes: f.drawn.vars()}
	if f.accepted {
		note = f.DescribeMove("Accepted")
	}
	if f.drawn.delta > 0 {
		in := ""
		if f.Weighted {
			in = " in " + f.costName()
		}
		note.Text += fmt.Sprintf(" At temperature %.3g, the chance of accepting a rise of %d%s is %s.", l.Temperature, f.drawn.delta, in, percent(f.chance))
	}
	return note
}

// percent gives two digits of a chance below 1, and never rounds it to a certainty.
func percent(chance float64) string {
	switch {
	case chance > 0.99:
		return "over 99%"
	case chance < 0.0001:
		return "under 0.01%"
	}
	return fmt.Sprintf("%.2g%%", 100*chance)
}

// Offer returns the change of cost of each neighbour on offer, for a move
// written outside this package.
func (p *Path) Offer() []int64 {
	var deltas []int64
	for _, n := range p.admitted() {
		deltas = append(deltas, n.delta)
	}
	return deltas
}

// Take moves to the i-th neighbour of Offer.
func (p *Path) Take(l *gi.Lane, i int) gi.Change { return p.take(l, p.admitted()[i]) }

func (p *Path) admitted() []neighbour {
	if !p.offer.pending {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(p.offered()), func(n neighbour) bool { return !p.admits(n) })
}
