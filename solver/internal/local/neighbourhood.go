package local

import (
	"fmt"
	"slices"

	"fixpoint/internal/words"
	"fixpoint/solver/internal/gi"
)

// A filter says which neighbours in the table a neighbourhood offers.
type filter int

const (
	everything filter = iota
	improving
	unvisited
	unrepeated
)

// An offer is a neighbourhood waiting for a move: the table seen through a
// filter, or a short list of its own.
type offer struct {
	pending bool
	filter  filter
	listed  bool
	list    []neighbour
	// cause is the violation that the list was drawn for, if blames is set.
	cause  violation
	blames bool
	// priced and unpriced count the candidates for a list that is being made.
	priced, unpriced int
}

// pauseEffort is about a millisecond. Pricing one neighbour can take as long as
// reading the whole model, and a variable may have thousands.
const pauseEffort = 100_000

// mustPause is asked between neighbours. It spends what they have taken, once that
// is much, and then reports whether the budget is gone.
func (p *Path) mustPause(l *gi.Lane) bool {
	if p.effort < pauseEffort {
		return false
	}
	l.Spend(p.effort)
	p.effort = 0
	return !l.HasBudget()
}

// add lists a neighbour, unless it is barred.
func (o *offer) add(n neighbour) {
	if n.delta != barred {
		o.list = append(o.list, n)
	}
}

// offerList puts the short list before the moves.
func (p *Path) offerList(l *gi.Lane) gi.Change {
	p.offer.pending = true
	l.Evaluations += int64(len(p.offer.list))
	l.Step(p.takeEffort())
	return gi.Offered
}

// offered returns the candidates, of which only some may be admitted.
func (p *Path) offered() []neighbour {
	if p.offer.listed {
		return p.offer.list
	}
	return p.table.entries
}

func (p *Path) admits(n neighbour) bool {
	switch {
	case n.delta == barred:
		return false
	case p.offer.filter == improving:
		return n.delta < 0
	case p.offer.filter == unvisited:
		return !p.revisits(n)
	case p.offer.filter == unrepeated:
		return !p.repeatsPair(n)
	}
	return true
}

// WantsOffer reports whether it is a neighbourhood's turn. The first in the
// lane's order that has a neighbour offers it, and the rest stand by.
func (p *Path) WantsOffer() bool { return p.live && !p.offer.pending && len(p.free) > 0 }

// NeighbourhoodTraits returns the traits of a neighbourhood.
func NeighbourhoodTraits(name string) gi.Traits {
	return gi.Traits{Name: name, Kind: gi.Neighbourhood, WakesOn: gi.Moved}
}

// Full offers every neighbour.
func (p *Path) Full() gi.Function { return &tabled{Path: p, name: "full", filter: everything} }

// Descent offers the neighbours of lower cost. Once there are none, it leaves
// the rest of the path to the neighbourhoods after it.
func (p *Path) Descent() gi.Function { return &tabled{Path: p, name: "descent", filter: improving} }

// Tabu offers the neighbours that are none of the last few samples.
func (p *Path) Tabu() gi.Function {
	p.memory.keepsSamples = true
	return &tabled{Path: p, name: "tabu", filter: unvisited}
}

// MoveTabu offers the neighbours that repeat none of the last few assignments.
// When all would, the oldest are forgiven.
func (p *Path) MoveTabu() gi.Function {
	p.memory.keepsPairs = true
	return &tabled{Path: p, name: "move-tabu", filter: unrepeated}
}

type tabled struct {
	*Path
	name   string
	filter filter
	// forgiven counts the assignments that were dropped to make the latest offer.
	forgiven int
}

func (f *tabled) Traits() gi.Traits { return NeighbourhoodTraits(f.name + " neighbourhood") }

func (f *tabled) Apply(l *gi.Lane) gi.Change {
	f.descended = f.descended && f.length > 0
	if !f.WantsOffer() || f.filter == improving && f.descended {
		return 0
	}
	if !f.refresh(l) || !l.HasBudget() {
		return gi.Paused
	}
	f.table.count(l)
	f.offer.filter, f.offer.listed, f.offer.blames, f.forgiven = f.filter, false, false, 0
	for !slices.ContainsFunc(f.table.entries, f.admits) {
		l.Spend(1 + len(f.table.entries)/4)
		if f.filter != unrepeated || len(f.memory.pairs) == 0 {
			f.endDescent(l)
			return 0
		}
		f.memory.pairs = slices.Delete(f.memory.pairs, 0, 1)
		f.forgiven++
	}
	f.offer.pending = true
	l.Step(1 + len(f.free)/8)
	return gi.Offered
}

// endDescent follows a search for an offer that found none. At a local minimum,
// the work just spent on it makes a step.
func (f *tabled) endDescent(l *gi.Lane) {
	if f.filter == improving {
		f.descended = true
		l.Steps += int64(oneIf(f.table.atMinimum()))
	}
}

func (f *tabled) Describe(*gi.Lane) gi.Note {
	if !f.offer.pending {
		return gi.Note{Text: fmt.Sprintf("Weigh %s. None lowers the %s: this is a local minimum, and the descent ends.", words.Count(f.table.open, "neighbour"), f.costName())}
	}
	var offered, better int
	for _, n := range f.table.entries {
		if f.admits(n) {
			offered, better = offered+1, better+oneIf(n.delta < 0)
		}
	}
	text := fmt.Sprintf("Offer %d of %s", offered, words.Count(f.table.open, "neighbour"))
	if f.filter == improving {
		return gi.Note{Text: text + ": those that lower the " + f.costName() + "."}
	}
	if offered < f.table.open {
		text += fmt.Sprintf(" (%d tabu)", f.table.open-offered)
	}
	if f.forgiven > 0 {
		text = fmt.Sprintf("Every neighbour is tabu, so forget %s. %s", words.Count(f.forgiven, "old assignment"), text)
	}
	switch {
	case f.table.atMinimum():
		return gi.Note{Text: text + ". None lowers the " + f.costName() + ": this is a local minimum."}
	case better == 0:
		return gi.Note{Text: text + ". Only what is tabu would lower the " + f.costName() + "."}
	}
	return gi.Note{Text: fmt.Sprintf("%s. The %s is lower at %d of those offered.", text, f.costName(), better)}
}
