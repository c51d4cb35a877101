package cover

import (
	"fmt"
	"math"
	"slices"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// Applies reports whether the exact-cover form of a network's units fits a matrix.
func Applies(net *kernel.Network) bool {
	return !net.IntervalsOnly && net.Vars() < math.MaxUint16 && net.UnitSpan <= math.MaxUint16 && net.Slots <= 1<<22
}

// An option gives a variable a value, counted from the units' base. It
// covers the variable's own item, and a slot in each of the variable's units.
type option struct{ variable, value uint16 }

// noOption is no variable's, since a network to which the walk Applies has fewer.
var noOption = option{variable: math.MaxUint16}

// A matrix is the exact-cover form of what the reductions have left open. Its
// items are the network's slots, then its variables, then some spare ones.
type matrix struct {
	net *kernel.Network
	// An option's slots are not stored, but found from its variable's shifts.
	// That keeps most of a large grid's walk in the cache.
	shifts []shifts
	// The options of item i are options[starts[i]:starts[i+1]].
	starts  []int32
	options []option
	// required marks the open items that a solution must cover. The slots of a
	// cage, say, may be left uncovered.
	required []bool
	// open counts the variables that have options, and candidates those options.
	open       int
	candidates int64
}

// shifts turns a value into its slots in the first three units of a variable,
// which is all that most have. With fewer, the rest lead to spare items.
type shifts struct {
	first [3]int32
	count int32
}

// Shared lets the clones of a lane use one matrix, once it is listed.
func (*matrix) Shared() {}

func (m *matrix) itemOf(variable uint16) int32 { return int32(m.net.Slots) + int32(variable) }

func (m *matrix) isVariable(item int32) bool { return int(item) >= m.net.Slots }

func (m *matrix) optionsOf(item int32) []option { return m.options[m.starts[item]:m.starts[item+1]] }

// itemsOf appends the items that an option covers.
func (m *matrix) itemsOf(o option, items []int32) []int32 {
	items = append(items, m.itemOf(o.variable))
	for _, unit := range m.net.UnitsOf(int(o.variable)) {
		items = append(items, unit.Shift+int32(m.value(o)))
	}
	return items
}

func (m *matrix) value(o option) int { return m.net.UnitBase + int(o.value) }

// describe states an option, as in "r4c7 = 5".
func (m *matrix) describe(o option) string {
	return fmt.Sprintf("%s = %s", m.net.Name(int(o.variable)), m.net.ValueName(m.value(o)))
}

// lack says what is missing while an item, which o would cover, is uncovered.
func (m *matrix) lack(item int32, o option) string {
	for _, unit := range m.net.UnitsOf(int(o.variable)) {
		if unit.Shift+int32(m.value(o)) == item {
			return fmt.Sprintf("%s has no %s", m.net.UnitName(int(unit.Unit)), m.net.ValueName(m.value(o)))
		}
	}
	return m.net.Name(int(o.variable)) + " is empty"
}

// A lister fills a matrix one unit or variable at a time, so that it can be
// stopped promptly.
type lister struct {
	matrix
	units, variables int
}

func newLister(net *kernel.Network, d *kernel.Domains) *lister {
	items, entries := net.Slots+net.Vars(), 0
	m := matrix{net: net, shifts: make([]shifts, net.Vars()), starts: make([]int32, 1, items+1), required: make([]bool, items)}
	for v := range m.shifts {
		units, spare := net.UnitsOf(v), int32(items)
		m.shifts[v] = shifts{[3]int32{spare, spare, spare}, int32(len(units))}
		for i, unit := range units[:min(len(units), 3)] {
			m.shifts[v].first[i] = unit.Shift + int32(net.UnitBase)
		}
		if len(units) > 0 && !d.Fixed(v) {
			entries += d.Size(v) * (1 + len(units))
		}
	}
	m.open, m.candidates = d.OpenInUnits()
	m.options = make([]option, 0, entries)
	return &lister{matrix: m}
}

// list goes on while there is budget, and reports whether the matrix is full.
func (f *lister) list(l *gi.Lane) bool {
	for f.variables < f.net.Vars() {
		if !l.HasBudget() {
			return false
		}
		before := len(f.options)
		if f.units < len(f.net.Units) {
			f.listUnit(l.Domains, &f.net.Units[f.units])
			f.units++
		} else {
			f.listVariable(l.Domains, f.variables)
			f.variables++
		}
		l.Spend(1 + (len(f.options)-before)/4)
	}
	return true
}

// listUnit sorts the options of a unit's open variables by slot.
func (f *lister) listUnit(d *kernel.Domains, unit *kernel.Unit) {
	next := make([]int32, unit.Size)
	eachOption(d, unit, func(slot int, _ int32, _ int) { next[slot]++ })
	end := int32(len(f.options))
	for slot, count := range next {
		f.required[unit.First+slot] = unit.Exact() && count > 0
		next[slot], end = end, end+count
		f.starts = append(f.starts, end)
	}
	options, base := slices.Grow(f.options, int(end)-len(f.options))[:end], f.net.UnitBase
	eachOption(d, unit, func(slot int, v int32, value int) {
		options[next[slot]] = option{uint16(v), uint16(value - base)}
		next[slot]++
	})
	f.options = options
}

// eachOption visits the values of a unit's open variables, each with its slot
// counted from the unit's first.
func eachOption(d *kernel.Domains, unit *kernel.Unit, visit func(slot int, v int32, value int)) {
	for i, v := range unit.Vars {
		if d.Fixed(int(v)) {
			continue
		}
		shift := int(unit.Shifts[i]) - unit.First
		for value := range d.Values(int(v)) {
			visit(shift+value, v, value)
		}
	}
}

func (f *lister) listVariable(d *kernel.Domains, v int) {
	if len(f.net.UnitsOf(v)) > 0 && !d.Fixed(v) {
		f.required[f.itemOf(uint16(v))] = true
		for value := range d.Values(v) {
			f.options = append(f.options, option{uint16(v), uint16(value - f.net.UnitBase)})
		}
	}
	f.starts = append(f.starts, int32(len(f.options)))
}
