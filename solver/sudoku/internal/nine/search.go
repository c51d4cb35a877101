package nine

// A search lists the solutions of one puzzle after another, and allocates nothing.
type search struct {
	// nodes counts the splits since start, and failures the dead ends.
	nodes, failures int64

	// stack holds the grids still to be searched, up to depth. A split fixes a cell,
	// so they are never more than the cells.
	stack  [gridCells + 1]grid
	depth  int
	random uint64
}

// An outcome says why next returned.
type outcome int

const (
	found outcome = iota
	exhausted
	paused
)

// start begins a puzzle of 81 values, with 0 for a blank. The seed decides the order
// of its solutions.
func (s *search) start(givens []int, seed uint64) {
	s.stack[0] = gridOf(givens)
	s.nodes, s.failures, s.depth, s.random = 0, 0, 1, seed
}

// exclude strikes a value from a cell. It comes between start and next.
func (s *search) exclude(cell, value int) {
	s.stack[0][value-1] = s.stack[0][value-1].without(cellSets[cell])
}

// next goes on to the next solution, but pauses once nodes has reached a limit.
func (s *search) next(maxNodes int64) outcome {
	for s.depth > 0 {
		if s.nodes >= maxNodes {
			return paused
		}
		g := &s.stack[s.depth-1]
		if !propagate(g) {
			s.depth--
			s.failures++
			continue
		}
		place, open := g.choose()
		if !open {
			s.depth--
			return found
		}
		s.split(g, place)
	}
	return exhausted
}

// solution writes out the one that next has just found.
func (s *search) solution(values []int) {
	for digit, cells := range s.stack[s.depth][:side] {
		for range side {
			values[cellAt[cells.first()]] = digit + 1
			cells = cells.rest()
		}
	}
}

// split takes one of a cell's digits from g, and puts a grid on the stack in which
// the cell has only that.
func (s *search) split(g *grid, place int) {
	cell, next := only(place), &s.stack[s.depth]
	var digits [side + 1]uint8
	count := 0
	for digit := range side {
		next[digit] = g[digit].without(cell)
		if digits[count] = uint8(digit); next[digit] != g[digit] {
			count++
		}
	}
	s.random = s.random*6364136223846793005 + 1442695040888963407 // Knuth's linear congruence
	digit := digits[s.random>>32*uint64(count)>>32]
	g[digit], next[digit] = next[digit], g[digit].without(peers[place])
	s.depth++
	s.nodes++
}
