package reduce

import (
	"fmt"
	"math/bits"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// HiddenSingles fixes a variable that is the last place for some value in a
// unit that must use all its values. With NotEqual ahead of it, it is the
// cheapest reasoning that settles most Sudokus.
func HiddenSingles() gi.Function { return &hiddenSingles{} }

// A tally counts the places left for a slot in its low half, and adds up their
// variables in its high half: when one place is left, the sum names it.
type tally uint64

func place(v int) tally      { return tally(v)<<32 | 1 }
func (t tally) places() int  { return int(uint32(t)) }
func (t tally) onlyVar() int { return int(t >> 32) }

// A scarcity is a value with at most one place left in a unit.
type scarcity struct{ unit, slot, value int32 }

type hiddenSingles struct {
	tallies []tally
	// counted says that the tallies describe the trail up to cursor.
	counted bool
	cursor  int
	scarce  []scarcity
	latest  scarcity
	holder  int
}

func (*hiddenSingles) Traits() gi.Traits { return Traits("hidden singles") }

// Apply places one value and yields, since its consequences for the not-equals
// are cheaper to draw and may end the branch.
func (f *hiddenSingles) Apply(l *gi.Lane) gi.Change {
	if f.counted {
		f.catchUp(l)
	} else {
		f.count(l)
	}
	d := l.Domains
	for len(f.scarce) > 0 {
		s := f.scarce[len(f.scarce)-1]
		f.scarce = f.scarce[:len(f.scarce)-1]
		t := f.tallies[s.slot]
		d.Cause.Hint = s.unit
		if t.places() == 0 {
			f.latest, f.holder = s, kernel.None
			l.Step(1)
			return l.FailFor(int(s.value), l.Net.Units[s.unit].Constraint)
		}
		if v := t.onlyVar(); !d.Fixed(v) {
			f.latest, f.holder = s, v
			d.Fix(v, int(s.slot)-l.Net.ShiftIn(v, s.unit))
			l.Step(2)
			return gi.Narrowed | gi.Again
		}
	}
	return 0
}

// count tallies the places of every slot from the domains.
func (f *hiddenSingles) count(l *gi.Lane) {
	d, net := l.Domains, l.Net
	f.tallies = append(f.tallies[:0], make([]tally, net.Slots)...)
	work := 1
	for v := range net.Vars() {
		for w := range d.Words(v) {
			f.add(l, v, w, d.Word(v, w))
		}
		work += min(d.Size(v), 64*d.Words(v)) / 2
	}
	for u := range net.Units {
		unit := &net.Units[u]
		for slot := unit.First; unit.Exact() && slot < unit.First+unit.Size; slot++ {
			if t := f.tallies[slot]; t.places() == 0 || t.places() == 1 && !d.Fixed(t.onlyVar()) {
				f.scarce = append(f.scarce, scarcity{int32(u), int32(slot), int32(slot) - unit.Shifts[0]})
			}
		}
	}
	f.counted, f.cursor = true, len(d.Trail())
	l.Spend(work)
}

func (f *hiddenSingles) add(l *gi.Lane, v, w int, word uint64) {
	memberships, tallies := l.Net.ExactUnitsOf(v), f.tallies
	if len(memberships) == 0 {
		return
	}
	for first := l.Domains.Base(v) + 64*w; word != 0; word &= word - 1 {
		value := first + bits.TrailingZeros64(word)
		for _, m := range memberships {
			tallies[int(m.Shift)+value] += place(v)
		}
	}
}

// catchUp takes the new removals off the tallies.
func (f *hiddenSingles) catchUp(l *gi.Lane) {
	d, tallies := l.Domains, f.tallies
	news := d.Trail()[f.cursor:]
	for i := range news {
		r := &news[i]
		memberships, lost := l.Net.ExactUnitsOf(int(r.Var)), place(int(r.Var))
		if len(memberships) == 0 {
			continue
		}
		for first, word := d.Base(int(r.Var))+64*int(r.Word), r.Bits; word != 0; word &= word - 1 {
			value := first + bits.TrailingZeros64(word)
			for _, m := range memberships {
				slot := int(m.Shift) + value
				t := tallies[slot] - lost
				tallies[slot] = t
				if t.places() <= 1 && (t.places() == 0 || !d.Fixed(t.onlyVar())) {
					f.scarce = append(f.scarce, scarcity{m.Unit, int32(slot), int32(value)})
				}
			}
		}
	}
	f.cursor += len(news)
	l.Spend(len(news))
}

func (f *hiddenSingles) Rewind(l *gi.Lane, _, settled int) {
	f.scarce = f.scarce[:0]
	if settled == gi.Unsettled {
		f.counted = false
		return
	}
	for _, r := range l.Domains.Trail()[settled:f.cursor] {
		f.add(l, int(r.Var), int(r.Word), r.Bits)
	}
	f.cursor = settled
}

// Explain says that the value has no other place in the unit.
func (f *hiddenSingles) Explain(l *gi.Lane, _ *kernel.Past, fact csp.Literal, u int32, why []csp.Literal) []csp.Literal {
	unit, slot := &l.Net.Units[u], int(f.latest.slot)
	if fact != csp.False() {
		slot = fact.Value + l.Net.ShiftIn(fact.Var, u)
	}
	for i, v := range unit.Vars {
		if int(v) != fact.Var {
			why = append(why, csp.Ne(int(v), slot-int(unit.Shifts[i])))
		}
	}
	return why
}

func (f *hiddenSingles) Describe(l *gi.Lane) gi.Note {
	unit := l.Net.Constraints[l.Net.Units[f.latest.unit].Constraint]
	if f.holder == kernel.None {
		return gi.Note{Text: fmt.Sprintf("Dead end: %s has no place left for %s.", unit, l.Net.ValueName(int(f.latest.value))), Causes: unit.Scope()}
	}
	value := l.Domains.Min(f.holder)
	text := fmt.Sprintf("%s is %s: %s has no other place for it.", l.Net.Name(f.holder), l.Net.ValueName(value), unit)
	return gi.Note{Text: text, Changed: []int{f.holder}, Causes: unit.Scope()}
}
