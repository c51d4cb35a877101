package clue

import (
	"slices"

	"fixpoint/solver/sudoku/rule"
)

// A line's merit is its length, less these for what makes it harder to follow,
// and plus up to meritNoise so that the lines of a puzzle differ.
const bendCost, slantCost, meritNoise = 0.4, 0.3, 1.5

// mostPaths is how many paths are tried from one cell, on a grid of up to fullSearchCells.
const mostPaths, fullSearchCells = 3000, 256

// A step is a king's move.
type step struct{ down, right int }

// steps has the rook's four first.
var steps = [8]step{{0, 1}, {1, 0}, {0, -1}, {-1, 0}, {1, 1}, {1, -1}, {-1, -1}, {-1, 1}}

// paths returns the best line or group that starts at each free cell.
func (d *drawing) paths(s Style) (found []candidate) {
	shortest := min(s.Shortest, max(3, d.Side/2))
	longest := max(shortest, min(s.Longest, d.Side-1))
	for cell := range d.Values {
		if d.taken[d.centre(cell)] {
			continue
		}
		search := pathSearch{
			drawing: d, style: s, steps: slices.Clone(steps[:]), shortest: shortest, longest: longest,
			tries: max(mostPaths/10, mostPaths*fullSearchCells/max(len(d.Values), fullSearchCells)),
		}
		if s.Kind.Shape() == rule.Group {
			search.steps, search.longest = search.steps[:4], shortest+d.random.IntN(longest-shortest+1)
		}
		shuffle(d.random, search.steps)
		if search.extend([]int{cell}, step{}, 1); search.best.Cells == nil {
			continue
		}
		best := search.best
		if best.merit += meritNoise * d.random.Float64(); s.Kind.Shape() == rule.Group {
			slices.Sort(best.Cells)
			best.merit = 0 // a large cage is no better than a small one
		}
		found = append(found, best)
	}
	return found
}

// A pathSearch goes depth first through the paths from one cell.
type pathSearch struct {
	*drawing
	style                    Style
	steps                    []step
	shortest, longest, tries int
	best                     candidate
}

func (s *pathSearch) extend(path []int, last step, merit float64) {
	s.tries--
	better := len(path) >= s.shortest && merit > s.best.merit
	if better || s.style.Hereditary {
		r, holds := s.read(s.style, path)
		if !holds && s.style.Hereditary {
			return
		}
		if holds && better {
			s.best = candidate{r.Clone(), merit}
		}
	}
	if len(path) == s.longest || merit+float64(s.longest-len(path)) <= s.best.merit {
		return
	}
	order := s.steps
	if s.style.Kind.Shape() == rule.Group { // or its first way on would always be straight ahead
		order = slices.Clone(order)
		shuffle(s.random, order)
	}
	for _, next := range order {
		if cell, ok := s.follow(path, last, next); ok && s.tries > 0 {
			s.extend(append(path, cell), next, merit+s.gain(last, next))
		}
	}
}

// follow returns the cell that a step leads to, unless it leaves the grid, turns
// by more than a right angle, or meets a clue or the path itself.
func (s *pathSearch) follow(path []int, last, next step) (cell int, ok bool) {
	end := path[len(path)-1]
	row, column := end/s.Side+next.down, end%s.Side+next.right
	if min(row, column) < 0 || max(row, column) >= s.Side || last.down*next.down+last.right*next.right < 0 {
		return 0, false
	}
	cell = row*s.Side + column
	crossing := s.between(end, cell)
	for i := 1; i < len(path); i++ {
		if s.between(path[i-1], path[i]) == crossing {
			return 0, false
		}
	}
	return cell, !slices.Contains(path, cell) && !s.taken[s.centre(cell)] && !s.taken[crossing]
}

// gain is the merit that a step adds to a path. A group may bend freely.
func (s *pathSearch) gain(last, next step) float64 {
	merit := 1.0
	if last != next && last != (step{}) && s.style.Kind.Shape() == rule.Line {
		merit -= bendCost
	}
	if next.down != 0 && next.right != 0 {
		merit -= slantCost
	}
	return merit
}
