package csp

import (
	"maps"
	"math"
	"math/bits"
	"slices"
)

// A compactTable keeps a table domain consistent, in the manner of Compact-Table.
// A reversible bit set marks the tuples that have lost a value, and a value stays
// while one of its tuples is unmarked.
type compactTable struct {
	columns []column
	tuples  int
	cells   int
}

// invalidTuples comes first in a table's cells.
const invalidTuples = cellSet(0)

// A tupleIndex lists, for each place in some tuples, those that have each value there.
type tupleIndex struct {
	tuples [][]int
	places []valueIndex
}

type valueIndex struct {
	values []int // ascending
	// supports holds the tuples of each value. Only the words that are not zero
	// are kept, so that a table of many values takes linear space.
	supports [][]supportWord
}

type supportWord struct {
	index int
	bits  uint64
}

func newTupleIndex(tuples [][]int, places int) *tupleIndex {
	index := &tupleIndex{tuples, make([]valueIndex, places)}
	for place := range index.places {
		supports := map[int][]supportWord{}
		for t, tuple := range tuples {
			words := supports[tuple[place]]
			if len(words) == 0 || words[len(words)-1].index != t/64 {
				words = append(words, supportWord{index: t / 64})
				supports[tuple[place]] = words
			}
			words[len(words)-1].bits |= 1 << (t % 64)
		}
		own := &index.places[place]
		own.values = slices.Sorted(maps.Keys(supports))
		for _, value := range own.values {
			own.supports = append(own.supports, supports[value])
		}
	}
	return index
}

// A column is what the tuples say of one variable.
type column struct {
	operand
	valueIndex
	// absent marks the values that are gone, and whose tuples are marked.
	absent cellSet
	// sizeCell holds the size of the domain after the last run.
	sizeCell int
}

func newCompactTable(declared View, vars []int, index *tupleIndex) *compactTable {
	p := &compactTable{tuples: len(index.tuples), cells: wordsFor(len(index.tuples))}
	for _, v := range distinct(vars) {
		c := column{operand: operandOf(declared, v), valueIndex: index.places[slices.Index(vars, v)]}
		c.sizeCell, c.absent = p.cells, cellSet(p.cells+1)
		p.cells += 1 + wordsFor(len(c.values))
		p.columns = append(p.columns, c)
	}
	return p
}

func (p *compactTable) Traits() Traits {
	scope := make([]int, len(p.columns))
	for i := range p.columns {
		scope[i] = p.columns[i].v
	}
	return Traits{Scope: scope, WakesOn: AnyRemoval, Idempotent: true, Cells: p.cells}
}

func (p *compactTable) Propagate(d Domains) bool {
	invalidated := false
	for i := range p.columns {
		if c := &p.columns[i]; c.changed(d) && c.invalidate(d) {
			invalidated = true
		}
	}
	if invalidated && p.allInvalid(d) {
		return false
	}
	for i := range p.columns {
		c := &p.columns[i]
		if !invalidated && !c.changed(d) {
			continue
		}
		// Every valid tuple has the value of a fixed variable.
		if !d.Fixed(c.v) && !c.filter(d) {
			return false
		}
		if c.changed(d) {
			d.SetCell(c.sizeCell, int64(d.Size(c.v)))
		}
	}
	return true
}

func (p *compactTable) allInvalid(d Domains) bool {
	for w := range wordsFor(p.tuples) {
		if invalidTuples.missing(d, w, p.tuples) != 0 {
			return false
		}
	}
	return true
}

func (c *column) changed(d Domains) bool { return d.Cell(c.sizeCell) != int64(d.Size(c.v)) }

// invalidate marks the tuples of newly removed values, and reports whether any
// was valid until now.
func (c *column) invalidate(d Domains) bool {
	invalidated, work := false, 0
	for w := range wordsFor(len(c.values)) {
		var gone uint64
		for rest := c.absent.missing(d, w, len(c.values)); rest != 0; rest &= rest - 1 {
			i := 64*w + bits.TrailingZeros64(rest)
			if work++; d.Has(c.v, c.values[i]) {
				continue
			}
			gone |= rest & -rest
			work += len(c.supports[i])
			for _, word := range c.supports[i] {
				invalidated = invalidTuples.addWord(d, word.index, word.bits) || invalidated
			}
		}
		c.absent.addWord(d, w, gone)
	}
	d.Spend(work / 2)
	return invalidated
}

// filter removes the values that have no valid tuple.
func (c *column) filter(d Domains) bool {
	supported, hull, work := 0, noValue, 0
	for w := range wordsFor(len(c.values)) {
		for rest := c.absent.missing(d, w, len(c.values)); rest != 0; rest &= rest - 1 {
			i := 64*w + bits.TrailingZeros64(rest)
			if slices.ContainsFunc(c.supports[i], func(word supportWord) bool {
				work++
				return word.bits&^invalidTuples.word(d, word.index) != 0
			}) {
				supported, hull = supported+1, hull.hull(only(c.values[i]))
				continue
			}
			if !d.Remove(c.v, c.values[i]) {
				return false
			}
			c.absent.add(d, i)
		}
	}
	d.Spend(work / 2)
	return d.Size(c.v) == supported || c.restrict(d, hull) && c.removeUnlisted(d)
}

// removeUnlisted removes the values that are in no tuple, unless they are too many.
func (c *column) removeUnlisted(d Domains) bool {
	size := d.Size(c.v)
	if size > len(c.values)+maxEnumerated {
		return true
	}
	d.Spend(size)
	for value := d.Min(c.v); value != math.MaxInt; value = d.Next(c.v, value) {
		if _, listed := slices.BinarySearch(c.values, value); !listed && !d.Remove(c.v, value) {
			return false
		}
	}
	return true
}

// Explain cites a lost value of each tuple that goes against the fact. Fixed
// variables come first, as one literal of theirs rules out many tuples.
func (p *compactTable) Explain(before View, fact Literal, why []Literal) []Literal {
	against := p.tuplesAgainst(fact)
	lost := make([]int, 0, 32)
	for _, fixed := range []bool{true, false} {
		for i := range p.columns {
			c := &p.columns[i]
			if before.Fixed(c.v) != fixed {
				continue
			}
			lost = lost[:0]
			for j, value := range c.values {
				if against.meets(c.supports[j]) && !before.Has(c.v, value) {
					against.remove(c.supports[j])
					lost = append(lost, value)
				}
			}
			why = c.citeAbsent(why, before, lost)
		}
	}
	return why
}

func (p *compactTable) tuplesAgainst(fact Literal) tupleSet {
	against := tupleSet(slices.Repeat([]uint64{math.MaxUint64}, wordsFor(p.tuples)))
	for i := range p.columns {
		if c := &p.columns[i]; c.v == fact.Var {
			for j, value := range c.values {
				if fact.Holds(value) {
					against.remove(c.supports[j])
				}
			}
		}
	}
	return against
}

// A tupleSet has a bit for each tuple.
type tupleSet []uint64

func (s tupleSet) meets(support []supportWord) bool {
	return slices.ContainsFunc(support, func(word supportWord) bool { return s[word.index]&word.bits != 0 })
}

func (s tupleSet) remove(support []supportWord) {
	for _, word := range support {
		s[word.index] &^= word.bits
	}
}
