package csp

import (
	"math/bits"
	"slices"
)

// Inverse holds when two arrays are permutations that undo each other:
// Forward[i] = FirstBackward+j just when Backward[j] = FirstForward+i. Arrays of
// different lengths never do.
type Inverse struct {
	Name              string
	Forward, Backward []int
	// FirstForward is the value that names Forward[0], and FirstBackward Backward[0].
	FirstForward, FirstBackward int
}

func (c Inverse) String() string { return c.Name }

// Scope implements Constraint.
func (c Inverse) Scope() []int { return slices.Concat(c.Forward, c.Backward) }

// Cost is the number of variables that are not named by the one that they name.
func (c Inverse) Cost(values []int) int64 {
	unmatched := len(c.Forward) + len(c.Backward)
	for i, v := range c.Forward {
		if j := values[v] - c.FirstBackward; 0 <= j && j < len(c.Backward) && values[c.Backward[j]] == c.FirstForward+i {
			unmatched -= 2
		}
	}
	return int64(unmatched)
}

// Validate implements Validating.
func (c Inverse) Validate([]Interval) error {
	return validateValues("first indexes", c.FirstForward, c.FirstBackward)
}

// Propagators implements Propagating.
func (c Inverse) Propagators(b Builder) []Propagator {
	n := len(c.Forward)
	if len(c.Backward) != n || len(distinct(c.Forward)) < n || len(distinct(c.Backward)) < n {
		return contradict(c)
	}
	propagators := slices.Concat(
		confine(b, Interval{c.FirstBackward, c.FirstBackward + n - 1}, c.Forward...),
		confine(b, Interval{c.FirstForward, c.FirstForward + n - 1}, c.Backward...))
	if !encodes(b, 8*n*n) {
		forward, backward := indexesOf(b, c.Forward, c.FirstBackward), indexesOf(b, c.Backward, c.FirstForward)
		return append(propagators, &channel{forward, backward}, &channel{backward, forward})
	}
	for i, u := range c.Forward {
		for j, v := range c.Backward {
			there, back := Eq(u, c.FirstBackward+j), Eq(v, c.FirstForward+i)
			propagators = append(propagators, addClause(b, there.Not(), back)...)
			propagators = append(propagators, addClause(b, back.Not(), there)...)
		}
	}
	return propagators
}

// indexesOf returns operands that are 0 when their variables are first.
func indexesOf(declared View, vars []int, first int) []operand {
	operands := operandsOf(declared, vars)
	for i, o := range operands {
		operands[i] = o.plus(-first)
	}
	return operands
}

// A channel passes what is known of from[i] = j on to to[j] = i. For each of
// from, its cells hold the size last seen and the set of indexes known to be lost.
type channel struct{ from, to []operand }

func (p *channel) stride() int { return 1 + wordsFor(len(p.to)) }

func (p *channel) Traits() Traits {
	return Traits{Scope: varsOf(slices.Concat(p.from, p.to)), WakesOn: AnyRemoval, Cells: len(p.from) * p.stride()}
}

func (p *channel) Propagate(d Domains) bool {
	for i := range p.from {
		sizeCell, size := i*p.stride(), int64(d.Size(p.from[i].v))
		if d.Cell(sizeCell) == size {
			continue
		}
		if d.SetCell(sizeCell, size); !p.pass(d, i, cellSet(sizeCell+1)) {
			return false
		}
	}
	return true
}

func (p *channel) pass(d Domains, i int, lost cellSet) bool {
	from := &p.from[i]
	for w := range wordsFor(len(p.to)) {
		news := lost.missing(d, w, len(p.to)) &^ from.window(d, 64*w)
		lost.addWord(d, w, news)
		for d.Spend(1 + bits.OnesCount64(news)); news != 0; news &= news - 1 {
			if !p.to[64*w+bits.TrailingZeros64(news)].remove(d, i) {
				return false
			}
		}
	}
	j := from.min(d)
	return !d.Fixed(from.v) || j < 0 || j >= len(p.to) || d.Assert(p.to[j].literal(Equal, i))
}

func (p *channel) Explain(before View, fact Literal, why []Literal) []Literal {
	j := slices.IndexFunc(p.to, func(o operand) bool { return o.v == fact.Var })
	if relation, i := p.to[j].read(fact); relation == NotEqual {
		return p.from[i].cite(why, NotEqual, j)
	}
	for i := range p.from {
		if from := &p.from[i]; fact.Holds(p.to[j].toVar(i)) && before.Fixed(from.v) && from.has(before, j) {
			return from.cite(why, Equal, j)
		}
	}
	panic("csp: an inverse was asked to explain a removal that it did not make")
}
