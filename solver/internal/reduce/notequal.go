package reduce

import (
	"fmt"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// NotEqual sees each all-different as pairwise not-equals: once a variable is
// fixed, the others lose its value. On these constraints node and arc
// consistency are both exactly this, and a Sudoku player calls it naked singles.
func NotEqual(name string) gi.Function { return &notEqual{name: name} }

type notEqual struct {
	name string
	// swept counts the units whose givens have been ruled out all at once,
	// which is far cheaper than one given at a time.
	swept int
	// cursor is the first removal on the trail not yet looked at.
	cursor int
	taken  []uint64

	// The latest step: a fixed variable, or else a swept unit.
	from, source, unit int
	failed             bool
}

func (f *notEqual) Traits() gi.Traits { return Traits(f.name) }

func (f *notEqual) Apply(l *gi.Lane) (change gi.Change) {
	for f.swept < len(l.Net.Units) {
		if !l.HasBudget() {
			return change | gi.Paused
		}
		if change |= f.sweep(l, f.swept); f.failed {
			return change
		}
		f.swept++
	}
	for d := l.Domains; f.cursor < len(d.Trail()); f.cursor++ {
		r := &d.Trail()[f.cursor]
		if !r.Fixed || len(l.Net.UnitsOf(int(r.Var))) == 0 {
			continue
		}
		if !l.HasBudget() {
			return change | gi.Paused
		}
		if change |= f.exclude(l, int(r.Var)); f.failed {
			return change
		}
	}
	return change
}

// exclude removes a fixed variable's value from all that must differ from it.
func (f *notEqual) exclude(l *gi.Lane, v int) gi.Change {
	d := l.Domains
	from, value, work := len(d.Trail()), d.Min(v), 1
	var change gi.Change
	for _, m := range l.Net.UnitsOf(v) {
		unit := &l.Net.Units[m.Unit]
		work += len(unit.Vars) / 8
		var emptied int
		if d.Cause.Hint = m.Unit; unit.Plain && l.Net.Words > 0 {
			emptied = d.Exclude(unit.Vars, v, value)
		} else {
			emptied = excludeSlot(d, unit, v, int(m.Shift)+value)
		}
		if emptied != kernel.None {
			change = l.Fail(emptied, unit.Constraint)
			break
		}
	}
	if change = Record(l, from, work, change); change != 0 {
		f.from, f.source, f.failed = from, v, change&gi.Failed != 0
	}
	return change
}

func excludeSlot(d *kernel.Domains, unit *kernel.Unit, holder, slot int) (emptied int) {
	for i, v := range unit.Vars {
		if int(v) != holder && !d.Remove(int(v), slot-int(unit.Shifts[i])) {
			return int(v)
		}
	}
	return kernel.None
}

func (f *notEqual) sweep(l *gi.Lane, u int) gi.Change {
	d, unit := l.Domains, &l.Net.Units[u]
	from, emptied := len(d.Trail()), kernel.None
	if d.Cause.Hint = int32(u); unit.Plain && l.Net.Words > 0 {
		emptied = f.sweepPlain(d, unit, l.Net.Words)
	} else {
		for i, v := range unit.Vars {
			if emptied == kernel.None && d.Fixed(int(v)) {
				emptied = excludeSlot(d, unit, int(v), int(unit.Shifts[i])+d.Min(int(v)))
			}
		}
	}
	var change gi.Change
	if emptied != kernel.None {
		change = l.Fail(emptied, unit.Constraint)
	}
	if change = Record(l, from, 1+len(unit.Vars)*max(l.Net.Words, 1)/4, change); change != 0 {
		f.from, f.source, f.unit, f.failed = from, kernel.None, u, change&gi.Failed != 0
	}
	return change
}

func (f *notEqual) sweepPlain(d *kernel.Domains, unit *kernel.Unit, words int) (emptied int) {
	f.taken = append(f.taken[:0], make([]uint64, words)...)
	for _, v := range unit.Vars {
		if !d.Fixed(int(v)) {
			continue
		}
		for w := range f.taken {
			if !d.RemoveBits(int(v), w, f.taken[w]) {
				return int(v)
			}
			f.taken[w] |= d.Word(int(v), w)
		}
	}
	for _, v := range unit.Vars {
		if d.Fixed(int(v)) {
			continue
		}
		for w, taken := range f.taken {
			if !d.RemoveBits(int(v), w, taken) {
				return int(v)
			}
		}
	}
	return kernel.None
}

func (f *notEqual) Rewind(_ *gi.Lane, _, settled int) {
	f.failed, f.cursor = false, max(settled, 0)
	if settled == gi.Unsettled {
		f.swept = 0
	}
}

// Explain names the variable of the unit that had the value.
func (*notEqual) Explain(l *gi.Lane, before *kernel.Past, fact csp.Literal, u int32, why []csp.Literal) []csp.Literal {
	d, unit, slot := l.Domains, &l.Net.Units[u], fact.Value+l.Net.ShiftIn(fact.Var, u)
	for i, member := range unit.Vars {
		v, value := int(member), slot-int(unit.Shifts[i])
		if d.Fixed(v) && d.Has(v, value) && v != fact.Var && before.Fixed(v) {
			return append(why, csp.Eq(v, value))
		}
	}
	panic("reduce: a value was excluded that no variable has")
}

func (f *notEqual) Describe(l *gi.Lane) gi.Note {
	if f.failed {
		return deadEnd(l)
	}
	losses, vars := Losses(l, f.from)
	if f.source != kernel.None {
		text := fmt.Sprintf("%s: %s is %s.", losses, l.Net.Name(f.source), l.Net.ValueName(l.Domains.Min(f.source)))
		return gi.Note{Text: text, Changed: vars, Causes: []int{f.source}}
	}
	note := gi.Note{Text: fmt.Sprintf("%s: already taken in %s.", losses, l.Net.UnitName(f.unit)), Changed: vars}
	for _, v := range l.Net.Units[f.unit].Vars {
		if l.Domains.Fixed(int(v)) {
			note.Causes = append(note.Causes, int(v))
		}
	}
	return note
}
