package lns

import (
	"cmp"
	"math/bits"
	"slices"

	"fixpoint/solver/internal/gi"
)

// A Neighbourhood is a way to choose the variables to free.
type Neighbourhood uint8

const (
	// Random frees any.
	Random Neighbourhood = iota
	// Connected spreads from one variable along its constraints.
	Connected
	// Stretch frees variables that follow each other, as in an array.
	Stretch
	// Values frees those whose values are close: a window of time, or a few bins.
	Values
)

var phrases = [...]string{
	Random:    "drawn at random",
	Connected: "found by following constraints",
	Stretch:   "one after another in the model",
	Values:    "whose values are close",
}

func (p *part) drawRandom(l *gi.Lane, size int) {
	p.scratch = append(p.scratch[:0], p.candidates...)
	shuffle(l, p.scratch)
	p.drawStretch(l, p.scratch, size)
}

// stretch is nearly as likely to hold the ends as the middle.
func stretch(l *gi.Lane, vars []int, size int) []int {
	return vars[min(max(l.Random.IntN(len(vars))-size/2, 0), len(vars)-size):][:size]
}

func (p *part) drawStretch(l *gi.Lane, vars []int, size int) {
	for _, v := range stretch(l, vars, size) {
		p.reach(v)
	}
}

// maxSorted keeps a step short, as a sort cannot be paused.
const maxSorted = 1 << 14

// sortedByValue sorts the candidates, or a stretch of them if they are too many.
func (p *part) sortedByValue(l *gi.Lane, values []int) []int {
	p.scratch = append(p.scratch[:0], stretch(l, p.candidates, min(len(p.candidates), maxSorted))...)
	shuffle(l, p.scratch)
	slices.SortStableFunc(p.scratch, func(v, w int) int { return cmp.Compare(values[v], values[w]) })
	l.Spend(len(p.scratch) * bits.Len(uint(len(p.scratch))))
	return p.scratch
}

// A constraint on more variables than this, and than are to be freed, says
// little about which belong together.
const maxFollowed = 16

// drawConnected passes through derived variables, and starts afresh where it runs out.
func (p *part) drawConnected(l *gi.Lane, size int) {
	frontier := p.scratch[:0]
	cross := func(c int) {
		if l.Spend(1); p.crossed[c] == p.draws {
			return
		}
		p.crossed[c] = p.draws
		scope := l.Net.Constraints[c].Scope()
		if l.Spend(2 + len(scope)/2); len(scope) <= max(size, maxFollowed) {
			frontier = append(frontier, scope...)
		}
	}
	for len(p.free) < size {
		if l.Spend(1); len(frontier) == 0 {
			frontier = append(frontier, p.candidates[l.Random.IntN(len(p.candidates))])
		}
		i, last := l.Random.IntN(len(frontier)), len(frontier)-1
		v := frontier[i]
		if frontier[i], frontier = frontier[last], frontier[:last]; !p.reach(v) || l.Domains.Fixed(v) {
			continue
		}
		for _, m := range l.Net.UnitsOf(v) {
			cross(l.Net.Units[m.Unit].Constraint)
		}
		for _, c := range l.Net.GeneralOf(v) {
			cross(int(c))
		}
	}
	p.scratch = frontier
}
