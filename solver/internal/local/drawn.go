package local

import (
	"fmt"

	"fixpoint/internal/words"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

const (
	// A variable with more choices than this is offered a random sample of
	// them. Among a million queens, about one swap in fifty is free of conflict.
	maxChoices = 4096
	// After this many draws for each free variable, with none that suits,
	// there is none: the chance of a miss is e^-20.
	drawsPerVariable = 20
)

// Conflict offers the choices of one random variable that is in conflict, its
// present value among them. With Best, this is min-conflicts.
func (p *Path) Conflict() gi.Function { return &conflict{Path: p} }

type conflict struct {
	*Path
	draws int
	v     int
}

func (*conflict) Traits() gi.Traits { return NeighbourhoodTraits("conflict neighbourhood") }

// Apply draws variables until one is in conflict. That is uniform, and in all but
// the largest models cheaper than keeping a list up to date.
func (f *conflict) Apply(l *gi.Lane) gi.Change {
	if !f.WantsOffer() {
		return 0
	}
	for f.draws < drawsPerVariable*len(f.free) {
		if !l.HasBudget() {
			return gi.Paused
		}
		// Conflicts in units are not listed, so they get half of the turns.
		if len(f.broken.constraints) > 0 && (len(l.Net.Units) == 0 || l.Random.IntN(2) == 0) {
			if place, found := f.drawBroken(l); found {
				f.draws = 0
				return f.offerChoices(l, place)
			}
		}
		for range 64 {
			if place := l.Random.IntN(len(f.free)); f.Conflicted(int(f.free[place])) {
				f.draws = 0
				return f.offerChoices(l, place)
			}
			f.draws++
			l.Spend(1)
		}
	}
	f.draws = 0
	return 0
}

func (f *conflict) offerChoices(l *gi.Lane, place int) gi.Change {
	f.v, f.offer = int(f.free[place]), offer{listed: true, list: f.offer.list[:0]}
	switch choices := f.choices(l.Domains, place); {
	case f.wide(l.Domains, place):
		f.offer.add(neighbour{a: int32(f.v), b: kernel.None, value: f.values[f.v]})
		for range wideDraws {
			f.offer.add(f.drawWide(l, place))
		}
	case choices > maxChoices:
		for range maxChoices {
			f.offer.add(f.drawChoice(l, place))
		}
	default:
		for i := range choices {
			f.offer.add(f.choice(l.Domains, place, i))
		}
	}
	return f.offerList(l)
}

func (f *conflict) Describe(l *gi.Lane) gi.Note {
	values := map[int]bool{} // random draws may repeat one
	for _, n := range f.offer.list {
		values[n.value] = true
	}
	text := fmt.Sprintf("%s is in conflict: offer %s for it.", l.Net.Name(f.v), words.Count(len(values), "value"))
	return gi.Note{Text: text, Causes: []int{f.v}}
}

// Single offers one random neighbour. With Anneal, this is simulated annealing.
func (p *Path) Single() gi.Function { return &single{p} }

type single struct{ *Path }

func (*single) Traits() gi.Traits { return NeighbourhoodTraits("single neighbourhood") }

func (f *single) Apply(l *gi.Lane) gi.Change {
	if !f.WantsOffer() {
		return 0
	}
	n, found := f.drawNeighbour(l)
	if !found {
		return 0
	}
	f.offer = offer{listed: true, list: append(f.offer.list[:0], n)}
	return f.offerList(l)
}

func (p *Path) drawNeighbour(l *gi.Lane) (n neighbour, found bool) {
	for range drawsPerVariable * len(p.free) {
		if n = p.drawChoice(l, l.Random.IntN(len(p.free))); n.delta != barred && !p.stays(n) {
			return n, true
		}
		l.Spend(1)
	}
	return n, false
}

func (f *single) Describe(*gi.Lane) gi.Note {
	n := f.offer.list[0]
	return gi.Note{Text: fmt.Sprintf("Offer one neighbour: %s, for a change of %+d in cost.", f.describe(n), n.delta), Causes: n.vars()}
}
