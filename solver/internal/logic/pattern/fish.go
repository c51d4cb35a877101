package pattern

// If a value's places in n rows, the base, all lie in n columns, the cover, then
// those rows take the value of each of those columns. The same holds with rows and
// columns exchanged. For two lines it is an X-Wing, for three a swordfish, and for
// four a jellyfish.

import (
	"fmt"

	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// hasLines reports whether the rows and columns list their cells in each other's
// order, so that a place in a row is the number of a column.
func hasLines(b *board.Board) bool {
	for r, row := range b.Rows {
		for c, column := range b.Columns {
			if b.Units[row].Cells[c] != b.Units[column].Cells[r] {
				return false
			}
		}
	}
	return len(b.Rows) > 0
}

// A fish is one value in some lines. base indexes lines, and cover indexes crossing.
type fish struct {
	value           int
	lines, crossing []int
	base, cover     bitset.Set
}

// fishParts counts the parts of a search: each value by rows, and by columns.
func fishParts(p *board.Position) int { return 2 * p.Net.Span }

// startFish returns the empty fish of a part, and fills a family with the lines
// in which its value has at most so many places.
func startFish(p *board.Position, part, most int, lines *family, found *board.Collector) fish {
	f := fish{value: p.Net.Base + part/2, lines: p.Rows, crossing: p.Columns}
	if part%2 == 1 {
		f.lines, f.crossing = f.crossing, f.lines
	}
	lines.clear()
	for i, line := range f.lines {
		lines.add(i, p.Places(line, f.value), most)
	}
	found.Spend(len(f.lines) / 2)
	return f
}

// targets lists the candidates in the cover, outside the base, that see all of some fins.
func (f *fish) targets(p *board.Position, fins []int) (struck []technique.Candidate) {
	for c := range f.cover.All() {
		for i := range p.Places(f.crossing[c], f.value).Without(f.base).All() {
			if cell := p.Units[f.crossing[c]].Cells[i]; seesAll(p, cell, fins) {
				struck = append(struck, technique.Candidate{Cell: cell, Value: f.value})
			}
		}
	}
	return struck
}

// appendPlaces adds the value's cells where the base meets some crossing lines.
func (f *fish) appendPlaces(cells []int, p *board.Position, crossing bitset.Set) []int {
	for i := range f.base.All() {
		cells = p.AppendCellsAt(cells, f.lines[i], p.Places(f.lines[i], f.value).And(crossing))
	}
	return cells
}

// step returns all of a fish's step but its text, and the clause with which that starts.
func (f *fish) step(p *board.Position, name technique.Name, rating technique.Rating, struck []technique.Candidate) (step technique.Step, clause string) {
	base := pick(f.lines, f.base)
	step = technique.Step{
		Technique: name, Rating: rating,
		Where: fmt.Sprintf("Look at where %s can go in %s.", p.ValueName(f.value), p.UnitNames(base...)), Cells: cellsOfUnits(p, base...),
		Eliminations: struck, Support: candidates(p, f.value, f.appendPlaces(nil, p, f.cover)...),
	}
	return step, fmt.Sprintf("In %s, the %s can only be in %s", p.UnitNames(base...), p.ValueName(f.value), p.UnitNames(pick(f.crossing, f.cover)...))
}

func pick(units []int, indexes bitset.Set) (picked []int) {
	for i := range indexes.All() {
		picked = append(picked, units[i])
	}
	return picked
}

// kindsOf says "rows" or "columns".
func kindsOf(p *board.Position, lines []int) string {
	if p.Units[lines[0]].Kind == board.Row {
		return "rows"
	}
	return "columns"
}

type basicFish struct {
	name   technique.Name
	rating technique.Rating
	size   int
	family family
}

func (*basicFish) Begin(p *board.Position, _ *board.Collector) int { return fishParts(p) }

func (b *basicFish) Find(p *board.Position, part int, found *board.Collector) {
	f := startFish(p, part, b.size, &b.family, found)
	b.family.choose(b.size, bitset.Set{}, b.size, found, func(base, cover bitset.Set) bool {
		f.base, f.cover = base, cover
		found.Spend(b.size)
		if struck := f.targets(p, nil); len(struck) > 0 && cover.Size() == b.size {
			step, clause := f.step(p, b.name, b.rating, struck)
			step.Text = fmt.Sprintf("%s. Those %s take the %s of each of those %s, so %s.",
				clause, kindsOf(p, f.lines), p.ValueName(f.value), kindsOf(p, f.crossing), p.RuledOut(struck))
			found.Add(step)
		}
		return found.Wants(b.rating)
	})
}
