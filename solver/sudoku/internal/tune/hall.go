package tune

import (
	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// Subsets and fish are all Hall sets: n rows of some table whose entries lie in n
// columns. The larger ones are too rare to be met by chance. But the solution says
// which columns any n rows must have, so the entries outside those count how far
// a position is from the pattern, and a search can bring that down.

// A hallSet is a size, and the kind of table.
type hallSet struct {
	table tableKind
	size  int
}

type tableKind int

const (
	valuesOfCells tableKind = iota
	placesOfValues
	placesInLines
)

var hallSets = map[technique.Name]hallSet{
	technique.XWing:       {placesInLines, 2},
	technique.NakedTriple: {valuesOfCells, 3}, technique.HiddenTriple: {placesOfValues, 3}, technique.Swordfish: {placesInLines, 3},
	technique.NakedQuad: {valuesOfCells, 4}, technique.HiddenQuad: {placesOfValues, 4}, technique.Jellyfish: {placesInLines, 4},
}

// fewestRows is the least that a table needs. With fewer, the other rows and
// columns make an easier pattern with the same effect.
func (h hallSet) fewestRows() int {
	if h.table == placesOfValues {
		return 2*h.size + 1
	}
	return 2 * h.size
}

// FewestValues returns the side of the smallest grid that can need a technique.
func FewestValues(name technique.Name) int {
	if set, ok := hallSets[name]; ok {
		return set.fewestRows()
	}
	return 0
}

// A row has its entries, and the one of them that the solution has.
type row struct {
	entries, solution bitset.Set
	// The entries are the places of value among cells, or with no value, the
	// candidates of the only cell.
	cells []int
	value int
}

func (r row) candidate(entry int) technique.Candidate {
	if r.value == 0 {
		return technique.Candidate{Cell: r.cells[0], Value: entry}
	}
	return technique.Candidate{Cell: r.cells[entry], Value: r.value}
}

// farthest is the distance beyond which patterns are not told apart.
const farthest = 16

// A hallSearch finds how near a position is to a Hall set.
type hallSearch struct {
	hallSet
	board *board.Board
	// candidates has those of each blank, and none for a cell that is placed.
	candidates   []bitset.Set
	solution     []int
	rows, chosen []row
	// nearest is the least distance so far, and longest the most rows of any table.
	nearest, longest int
	// excess has the candidates in the way of each pattern that is so near.
	excess []technique.Candidate
	work   int64
}

// search finds the fewest candidates whose loss would leave the pattern, with
// something to eliminate.
func (h hallSet) search(b *board.Board, candidates []bitset.Set, solution []int) hallSearch {
	s := hallSearch{hallSet: h, board: b, candidates: candidates, solution: solution, nearest: farthest}
	if h.table == placesInLines {
		for value := range b.Values.All() {
			for _, lines := range [][]int{b.Rows, b.Columns} {
				for _, line := range lines {
					s.addPlaces(line, value)
				}
				s.searchTable()
			}
		}
	}
	for u, unit := range b.Units {
		if h.table == placesInLines || !unit.Full {
			continue
		}
		for i, cell := range unit.Cells {
			if h.table == placesOfValues {
				s.addPlaces(u, solution[cell])
			} else if !candidates[cell].Empty() {
				s.rows = append(s.rows, row{candidates[cell], bitset.Only(solution[cell]), unit.Cells[i : i+1], 0})
			}
		}
		s.searchTable()
	}
	s.nearest += max(h.fewestRows()-s.longest, 0)
	return s
}

// remedies lists the blanks that would strike an excess candidate if they were given.
func (s hallSearch) remedies() (cells []int) {
	for _, c := range s.excess {
		for cell, value := range s.solution {
			if !s.candidates[cell].Empty() && (cell == c.Cell && s.table != valuesOfCells || value == c.Value && s.board.Sees(cell, c.Cell)) {
				cells = append(cells, cell)
			}
		}
	}
	return cells
}

// addPlaces adds the row of a value in a unit, unless the value is placed there.
func (s *hallSearch) addPlaces(unit, value int) {
	r := row{cells: s.board.Units[unit].Cells, value: value}
	for i, cell := range r.cells {
		if s.candidates[cell].Has(value) {
			if r.entries = r.entries.Or(bitset.Only(i)); s.solution[cell] == value {
				r.solution = bitset.Only(i)
			}
		}
	}
	if s.work += int64(len(r.cells) / 4); !r.entries.Empty() {
		s.rows = append(s.rows, r)
	}
}

// searchTable searches the rows, and clears them.
func (s *hallSearch) searchTable() {
	s.work += int64(2 * len(s.rows))
	if s.longest = max(s.longest, len(s.rows)); len(s.rows) >= s.fewestRows() {
		s.choose(s.rows, bitset.Set{}, 0)
	}
	s.rows = s.rows[:0]
}

// choose tries each way to take the remaining rows from some. Those taken so far
// have the columns of cover, and at least excess entries outside the final ones.
func (s *hallSearch) choose(rows []row, cover bitset.Set, excess int) {
	if len(s.chosen) == s.size {
		s.measure(cover)
		return
	}
	for i, r := range rows {
		s.work++
		if excess := excess + max(r.entries.Size()-s.size, 0); excess <= s.nearest {
			s.chosen = append(s.chosen, r)
			s.choose(rows[i+1:], cover.Or(r.solution), excess)
			s.chosen = s.chosen[:len(s.chosen)-1]
		}
	}
}

// measure takes the distance of the chosen rows.
func (s *hallSearch) measure(cover bitset.Set) {
	distance := 0
	for _, r := range s.chosen {
		distance += r.entries.Without(cover).Size()
	}
	if s.work += 2; distance > s.nearest {
		return
	}
	// A row or column that would be left with one entry is a single, which is taken first.
	const singleCost = 2
	var once, twice bitset.Set
	eliminates := false
	for _, r := range s.rows {
		left := r.entries.And(cover)
		if !cover.Meets(r.solution) {
			eliminates = eliminates || !left.Empty()
			left = r.entries.Without(cover)
		} else if left.Single() {
			distance += singleCost
		}
		once, twice = once.Or(left), twice.Or(once.And(left))
	}
	s.work += int64(len(s.rows))
	if distance += singleCost * cover.Without(twice).Size(); !eliminates || distance > s.nearest {
		return
	}
	if distance < s.nearest {
		s.nearest, s.excess = distance, s.excess[:0]
	}
	for _, r := range s.chosen {
		for entry := range r.entries.Without(cover).All() {
			if len(s.excess) < farthest {
				s.excess = append(s.excess, r.candidate(entry))
			}
		}
	}
}
