package backjump

import (
	"cmp"
	"slices"

	"fixpoint/solver/internal/arcs"
	"fixpoint/solver/internal/gi"
)

// A VariableOrder says which variable comes next. Ties go to the lowest index.
type VariableOrder uint8

const (
	// InOrder takes them as the model lists them.
	InOrder VariableOrder = iota
	// SmallestDomain takes the one with the fewest values left.
	SmallestDomain
	// LargestDegree takes the one with the most neighbours that have no value yet.
	LargestDegree
	// SmallestThenDegree breaks the ties of SmallestDomain by LargestDegree, as Brélaz did.
	SmallestThenDegree
)

func (o VariableOrder) bySize() bool   { return o == SmallestDomain || o == SmallestThenDegree }
func (o VariableOrder) byDegree() bool { return o == LargestDegree || o == SmallestThenDegree }

// A ValueOrder says which of a variable's values comes next. The objective takes
// its best first under any of them.
type ValueOrder uint8

// AtRandom and LeastConstraining list the values, so for a domain of more than
// arcs.MaxListed they are Ascending.
const (
	Ascending ValueOrder = iota
	Descending
	AtRandom
	// LeastConstraining begins with the value that rules out the fewest values of
	// the variables to come. Ties go to the least.
	LeastConstraining
)

// An ordering is what the orders remember.
type ordering struct {
	// degrees counts each variable's neighbours that are not on the path.
	degrees []int
	// listed holds the values at each level in order, or nothing if they go by size.
	listed [][]rankedValue
	ranked int
}

type rankedValue struct{ value, rulesOut int }

func (f *search) startOrdering() {
	if f.Variables.byDegree() {
		f.degrees = make([]int, len(f.path))
		for v := range f.degrees {
			f.degrees[v] = len(f.ahead.queue.Into(v))
		}
	}
	if f.Values == AtRandom || f.Values == LeastConstraining {
		f.listed = make([][]rankedValue, len(f.path))
	}
}

// chooseVariable moves the best of the remaining variables to the level in hand.
func (f *search) chooseVariable(l *gi.Lane) {
	best := f.path[f.level].v
	for _, later := range f.path[f.level+1:] {
		if f.precedes(l, later.v, best) {
			best = later.v
		}
	}
	l.Spend((len(f.path) - f.level) / 4)
	from, displaced := f.levelOf[best], f.path[f.level].v
	f.path[from].v, f.levelOf[displaced] = displaced, from
	f.path[f.level].v, f.levelOf[best] = best, f.level
	if f.Variables.byDegree() {
		f.addToDegrees(l, best, -1)
	}
}

func (f *search) precedes(l *gi.Lane, v, w int) bool {
	if d := l.Domains; f.Variables.bySize() && d.Size(v) != d.Size(w) {
		return d.Size(v) < d.Size(w)
	}
	if f.Variables.byDegree() && f.degrees[v] != f.degrees[w] {
		return f.degrees[v] > f.degrees[w]
	}
	return v < w
}

func (f *search) addToDegrees(l *gi.Lane, v, change int) {
	into := f.ahead.queue.Into(v)
	for _, a := range into {
		f.degrees[a.From] += change
	}
	l.Spend(len(into) / 8)
}

func (f *search) listValues(l *gi.Lane, at *frame) {
	list := f.listed[f.level][:0]
	if o := l.Net.Objective; at.size > 1 && at.size <= arcs.MaxListed && (o == nil || o.Var != at.v) {
		for value := range l.Domains.Values(at.v) {
			list = append(list, rankedValue{value: value})
		}
	}
	f.listed[f.level] = list
	l.Spend(len(list) / 2)
	if f.Values == AtRandom {
		for i := 1; i < len(list); i++ {
			j := l.Random.IntN(i + 1)
			list[i], list[j] = list[j], list[i]
		}
	} else if len(list) > 0 {
		f.phase, f.ranked = ranking, 0
	}
}

// rank counts what one more value rules out, and after the last sorts them.
func (f *search) rank(l *gi.Lane) {
	list, queue := f.listed[f.level], &f.ahead.queue
	l.Spend(1)
	for _, a := range queue.Into(f.path[f.level].v) {
		if !f.assigned(int(a.From)) {
			list[f.ranked].rulesOut += queue.RuledOut(l, a, list[f.ranked].value)
		}
	}
	if f.ranked++; f.ranked == len(list) {
		slices.SortStableFunc(list, func(a, b rankedValue) int { return cmp.Compare(a.rulesOut, b.rulesOut) })
		f.phase = trying
	}
}

// nthValue returns the value that a level tries after n others. The variable's
// domain must be as it was when it was entered.
func (f *search) nthValue(l *gi.Lane, level, n int) int {
	at, descending := &f.path[level], f.Values == Descending
	if f.listed != nil && len(f.listed[level]) > 0 {
		return f.listed[level][n].value
	}
	if o := l.Net.Objective; o != nil && o.Var == at.v {
		descending = o.Maximise
	}
	if descending {
		n = at.size - 1 - n
	}
	return l.Domains.Nth(at.v, n)
}
