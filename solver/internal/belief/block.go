package belief

import (
	"math/bits"
	"slices"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// A block is the open part of one permutation, such as a box: a table of its
// open cells by its missing values, cut into strips. Any other unit that runs
// through it is one of its lines.
type block struct {
	*layout
	// entries and toLines hold one strip after another.
	entries []entry
	toLines []vector
	claims  []float32
	// favourites holds the likeliest cell of each value.
	favourites []favourite
}

// A layout is the part of a block that never changes.
type layout struct {
	constraint   int
	vars, values []int32
	// shifts turns a value into its slot in each line.
	shifts          []int32
	crossings, ends []uint32
	links           []link
}

// A link ties a slot to the place in toLines of the block's claim on it. A
// value that cannot lie where a line crosses the block has no link to it.
type link struct{ slot, at uint32 }

// Shared lets the clones of a lane use one layout.
func (*layout) Shared() {}

func (b *layout) strips() int { return (len(b.values) + width - 1) / width }

// linesOf returns the lines through a cell.
func (b *layout) linesOf(cell int) []uint32 {
	if cell == 0 {
		return b.crossings[:b.ends[0]]
	}
	return b.crossings[b.ends[cell-1]:b.ends[cell]]
}

// admits reports whether a cell's domain has value i.
func (b *block) admits(i, cell int) bool {
	return b.entries[i/width*len(b.vars)+cell].bias[i%width] != 0
}

// work is the cost of one update.
func (b *layout) work() int {
	return 5 + b.strips()*(len(b.vars)+len(b.shifts)/2)/4 + len(b.links)/8
}

// newBlock returns nil if the unit has no open cell.
func newBlock(l *gi.Lane, unit *kernel.Unit) *block {
	vars := slices.DeleteFunc(slices.Clone(unit.Vars), func(v int32) bool { return l.Domains.Fixed(int(v)) })
	if len(vars) == 0 {
		return nil
	}
	// Cells of one line, taken in a row, would each wait for the last one's sum.
	for i := range vars {
		j := l.Random.IntN(i + 1)
		vars[i], vars[j] = vars[j], vars[i]
	}
	b := &block{layout: &layout{constraint: unit.Constraint, vars: vars}}
	b.findLines(l.Net)
	b.findValues(l)
	b.entries = make([]entry, b.strips()*len(vars))
	b.toLines = make([]vector, b.strips()*len(b.shifts))
	b.claims = make([]float32, len(vars))
	b.favourites = make([]favourite, len(b.values))
	b.enterCandidates(l)
	return b
}

func (b *layout) findLines(net *kernel.Network) {
	b.crossings, b.ends = make([]uint32, 0, 2*len(b.vars)), make([]uint32, len(b.vars))
	for cell, v := range b.vars {
		for _, m := range net.UnitsOf(int(v)) {
			if net.Units[m.Unit].Constraint == b.constraint {
				continue
			}
			line := slices.Index(b.shifts, m.Shift)
			if line < 0 {
				line, b.shifts = len(b.shifts), append(b.shifts, m.Shift)
			}
			b.crossings = append(b.crossings, uint32(line))
		}
		b.ends[cell] = uint32(len(b.crossings))
	}
}

func (b *layout) findValues(l *gi.Lane) {
	d := l.Domains
	b.values = make([]int32, 0, len(b.vars))
	for w := range l.Net.Words {
		var union uint64
		for _, v := range b.vars {
			union |= d.Word(int(v), w)
		}
		for ; union != 0; union &= union - 1 {
			b.values = append(b.values, int32(d.Lowest(int(b.vars[0]), w, union)))
		}
	}
}

// enterCandidates admits each value to the cells whose domains have it, and
// links it to the lines through them.
func (b *block) enterCandidates(l *gi.Lane) {
	d, column := l.Domains, make([]uint16, l.Net.UnitSpan)
	for i, value := range b.values {
		column[int(value)-l.Net.UnitBase] = uint16(i)
	}
	reach, links := make([]uint64, len(b.shifts)*l.Net.Words), 0
	for cell, v := range b.vars {
		for w := range l.Net.Words {
			word := d.Word(int(v), w)
			for _, line := range b.linesOf(cell) {
				seen := &reach[int(line)*l.Net.Words+w]
				links += bits.OnesCount64(word &^ *seen)
				*seen |= word
			}
			for ; word != 0; word &= word - 1 {
				i := uint(column[d.Lowest(int(b.vars[0]), w, word)-l.Net.UnitBase])
				b.entries[int(i/width)*len(b.vars)+cell].bias[i%width] = 1
			}
		}
	}
	b.links = make([]link, 0, links)
	for at, word := range reach {
		line, w := at/l.Net.Words, at%l.Net.Words
		for ; word != 0; word &= word - 1 {
			value := d.Lowest(int(b.vars[0]), w, word)
			i := int(column[value-l.Net.UnitBase])
			b.links = append(b.links, link{uint32(int(b.shifts[line]) + value), uint32((i/width*len(b.shifts)+line)*width + i%width)})
		}
	}
}
