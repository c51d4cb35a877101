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
	// The offer being priced begins with the suggested values of a wide variable.
	// The rest are drawn at random, or else are all of the variable's choices.
	suggested []int
	drawn     bool
}

func (*conflict) Traits() gi.Traits { return NeighbourhoodTraits("conflict neighbourhood") }

// Apply draws variables until one is in conflict. That is uniform, and on a
// grid cheaper than keeping a list up to date. Where there is a list, it draws a
// violation from that, and then a variable to blame.
func (f *conflict) Apply(l *gi.Lane) gi.Change {
	if !f.WantsOffer() {
		return 0
	}
	if f.offer.unpriced > 0 {
		return f.priceOffer(l)
	}
	for f.draws < drawsPerVariable*(len(f.free)+len(f.broken.violations)) {
		if !l.HasBudget() {
			return gi.Paused
		}
		if f.broken.listed != nil {
			if cause, who, found := f.drawSuspect(l); found {
				return f.offerChoices(l, who, offer{cause: cause, blames: true})
			}
			f.draws++
			l.Spend(f.takeEffort())
			continue
		}
		for range 64 {
			if v := int(f.free[l.Random.IntN(len(f.free))]); f.Conflicted(v) {
				return f.offerChoices(l, suspect{v: v}, offer{})
			}
			f.draws++
			l.Spend(1)
		}
	}
	f.draws = 0
	return 0
}

func (f *conflict) offerChoices(l *gi.Lane, who suspect, empty offer) gi.Change {
	empty.listed, empty.list = true, f.offer.list[:0]
	f.v, f.offer, f.draws = who.v, empty, 0
	place := int(f.places[who.v])
	f.suggested, f.drawn = f.suggested[:0], true
	switch choices := f.choices(l.Domains, place); {
	case f.wide(l.Domains, place):
		f.suggested = f.appendSuggestions(l, f.suggested, who)
		f.offer.unpriced = len(f.suggested) + f.wideDraws()
	case choices > maxChoices:
		f.offer.unpriced = maxChoices
	default:
		f.offer.unpriced, f.drawn = choices, false
	}
	return f.priceOffer(l)
}

// priceOffer goes on with the offer, and makes it once all of it is priced.
func (f *conflict) priceOffer(l *gi.Lane) gi.Change {
	place := int(f.places[f.v])
	for o := &f.offer; o.unpriced > 0; o.priced, o.unpriced = o.priced+1, o.unpriced-1 {
		switch {
		case f.mustPause(l):
			return gi.Paused
		case o.priced < len(f.suggested):
			o.add(f.priced(neighbour{a: int32(f.v), b: kernel.None, value: f.suggested[o.priced]}))
		case f.drawn:
			o.add(f.drawChoice(l, place))
		default:
			o.add(f.choice(l.Domains, place, o.priced))
		}
	}
	return f.offerList(l)
}

func (f *conflict) Describe(l *gi.Lane) gi.Note {
	values := map[int]bool{} // random draws may repeat one
	for _, n := range f.offer.list {
		values[n.value] = true
	}
	role := "is in conflict"
	if f.offer.blames && !f.Conflicted(f.v) {
		role = "bears on " + f.violationName(f.offer.cause)
		if f.offer.cause < f.repeatOf(0) {
			role += ", which is broken"
		}
	}
	text := fmt.Sprintf("%s %s: offer %s for it.", l.Net.Name(f.v), role, words.Count(len(values), "value"))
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
	return gi.Note{Text: fmt.Sprintf("Offer one neighbour: %s, for a change of %+d in %s.", f.describe(n), n.delta, f.costName()), Causes: n.vars()}
}
