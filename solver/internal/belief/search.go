// Package belief solves by passing messages between constraints, until the
// values that they favour agree.
//
// The method is belief propagation on the exact-cover form of a model of
// all-different constraints. Each value of a block (a box, say) tells each cell
// and each line (a row or column) how much it needs it, given what the others
// claim. Three things set it apart from the textbook method:
//
//   - A value sends one message to a line for all the cells where that line
//     crosses its block. Those cells are rivals in both units, which would
//     otherwise count the same evidence twice.
//   - A value takes a small share of its own claim, the doubt, for a rival's.
//     Without doubt the messages freeze with a few dozen clashes left. With it
//     they keep stirring, and the clashes wander until they cancel.
//   - While no favourites stand out, each belief is reinforced by the last.
//
// It pays where the guided walk stalls: on large grids with a third to two
// thirds of their cells given. It needs domains that stand still until it is
// next Posed, with singles at their fixed point. It sees only the units; package
// side deals with the rest. It proves nothing: the lane checks what it finds.
package belief

import (
	"fmt"
	"slices"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// maxValue keeps a block's values, and their shifts to slots, within 32 bits.
const maxValue = 1 << 24

// Applies reports whether a network's units are plain, and have among them
// permutations that hold all their variables.
func Applies(net *kernel.Network) bool {
	if net.Words == 0 || net.UnitSpan > maxCells || max(-net.UnitBase, net.UnitBase+net.UnitSpan-1) > maxValue {
		return false
	}
	for u := range net.Units {
		if !net.Units[u].Plain {
			return false
		}
	}
	permuted := 0
	for _, c := range net.Permutations {
		permuted += len(net.UnitOf(c).Vars)
	}
	return permuted == net.UnitVars
}

// A search is the state that the functions of one lane share.
type search struct {
	factorGraph
	guess    guess
	schedule schedule
	// laidOut counts the permutations that have been made blocks, and open and
	// candidates what the domains then left in them.
	laidOut, open int
	candidates    int64
	// begun is set once these blocks have had a round.
	begun bool
	// next is the block whose turn it is, and sureness sums the likelihoods of
	// the favourites of those before it.
	next     int
	sureness float32
}

// Functions returns the search's functions, for a network to which it Applies.
func Functions() []gi.Function {
	s := &search{}
	return []gi.Function{&discarder{s}, &starter{search: s}, &passer{search: s}, &finisher{search: s}}
}

// A discarder drops the blocks when the domains are no longer theirs.
type discarder struct{ *search }

func (*discarder) Traits() gi.Traits {
	return gi.Traits{Name: "discard beliefs", Kind: gi.Restart, WakesOn: gi.Posed, Quiet: true}
}

func (f *discarder) Apply(*gi.Lane) gi.Change {
	*f.search = search{}
	return gi.Restarted
}

func (*discarder) Describe(*gi.Lane) gi.Note { return gi.Note{} }

// A starter lays out the blocks, and opens each round by blurring the beliefs.
type starter struct {
	*search
	blurred int
	fresh   bool
}

func (*starter) Traits() gi.Traits {
	return gi.Traits{Name: "blur beliefs", Kind: gi.Restart, WakesOn: gi.Started | gi.Restarted}
}

func (f *starter) Apply(l *gi.Lane) gi.Change {
	if !f.layOut(l) {
		return gi.Paused
	}
	if f.blurred == 0 {
		f.dropClaims(l.Net)
	}
	memory := float32(memoryKept)
	if f.fresh = !f.begun || l.Solved || f.schedule.spent(); f.fresh {
		memory = 0
	}
	for ; f.blurred < len(f.blocks); f.blurred++ {
		if !l.HasBudget() {
			return gi.Paused
		}
		b := f.blocks[f.blurred]
		f.blur(b, memory, &l.Random)
		l.Spend(4 * b.work())
	}
	if f.fresh {
		degree, units := float64(f.candidates)/float64(f.open), float64(l.Net.Slots)/float64(l.Net.UnitVars)
		f.schedule = newSchedule(degree, min(units-1, 2))
	}
	if l.Walk != nil {
		l.Restarts++
	}
	f.blurred, f.next, f.sureness, f.begun = 0, 0, 0, true
	l.Step(1)
	l.Begin(f.search, f.guess.cost)
	l.Keep()
	return gi.Moved
}

// layOut goes on while there is budget, and reports whether it has finished.
func (f *starter) layOut(l *gi.Lane) bool {
	if f.guess.inVar == nil {
		f.guess = newGuess(l.Net)
		f.open, f.candidates = l.Domains.OpenInUnits()
	}
	for ; f.laidOut < len(l.Net.Permutations); f.laidOut++ {
		if !l.HasBudget() {
			return false
		}
		if b := newBlock(l, l.Net.UnitOf(l.Net.Permutations[f.laidOut])); b != nil {
			f.add(b)
			f.guess.enter(b)
			l.Spend(6 * b.work())
		}
	}
	return true
}

func (f *starter) Describe(*gi.Lane) gi.Note {
	if f.fresh {
		return gi.Note{Text: "Start with every candidate about as likely as the next."}
	}
	return gi.Note{Text: "The last clashes have not cancelled: blur the beliefs, and let them settle again."}
}

// A passer updates one block at each step.
type passer struct {
	*search
	// The latest step's block, and its values that changed their favourite.
	block int
	moved []int
}

func (*passer) Traits() gi.Traits {
	return gi.Traits{Name: "pass beliefs", Kind: gi.Move, WakesOn: gi.Moved}
}

func (f *passer) Apply(l *gi.Lane) gi.Change {
	for l.HasBudget() {
		f.step(l)
		if f.guess.cost == 0 {
			return l.FillUnits()
		}
		if f.next++; f.next == len(f.blocks) {
			return f.closeSweep(l)
		}
	}
	return gi.Paused
}

func (f *passer) closeSweep(l *gi.Lane) gi.Change {
	over := f.schedule.advance(float64(f.sureness) / float64(f.open))
	f.next, f.sureness, l.Temperature = 0, 0, f.schedule.doubt
	switch {
	case over:
		return gi.Restarted
	case f.guess.cost <= maxLoose/3 && f.schedule.sweeps%finishEvery == 0:
		return gi.Offered
	}
	return gi.Swept | gi.Again
}

func (f *passer) step(l *gi.Lane) {
	b, sureness := f.blocks[f.next], float32(0)
	f.block, f.moved = f.next, f.moved[:0]
	for i, now := range f.update(b, f.schedule.blend()) {
		if was := b.favourites[i]; was.cell() != now.cell() {
			f.guess.lift(b, i, was.cell())
			f.guess.put(b, i, now.cell())
			f.moved = append(f.moved, i)
			l.Warm(int(b.vars[now.cell()]))
		}
		b.favourites[i] = now
		sureness += now.likelihood()
	}
	f.sureness += sureness
	l.Step(b.work() + len(f.moved))
	l.Moves++
	l.Evaluations += int64(len(b.values) * len(b.vars))
	l.Changed(f.block)
	l.Report(f.guess.cost)
	l.Keep()
}

func (f *passer) Describe(l *gi.Lane) gi.Note {
	b := f.blocks[f.block]
	var note gi.Note
	effect := "each keeps its favourite cell"
	if len(f.moved) > 0 {
		leanings := make([]string, len(f.moved))
		for k, i := range f.moved {
			v := int(b.vars[b.favourites[i].cell()])
			leanings[k] = fmt.Sprintf("%s leans to %s (%.0f%%)", l.Net.ValueName(int(b.values[i])), l.Net.Name(v), 100*b.favourites[i].likelihood())
			if !slices.Contains(note.Changed, v) {
				note.Changed = append(note.Changed, v)
			}
		}
		effect = "now " + gi.List(leanings)
	}
	for _, v := range b.vars {
		note.Causes = append(note.Causes, int(v))
	}
	note.Text = fmt.Sprintf("The %d values missing from %s weigh the claims of their rivals: %s.", len(b.values), l.Net.Constraints[b.constraint], effect)
	return note
}
