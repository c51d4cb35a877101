package chain_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"fixpoint/internal/logictest"
	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/logic"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/internal/logic/chain"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
)

type candidate = technique.Candidate

// A position also states its links plainly, from the puzzle's units.
type position struct {
	board      *board.Position
	solution   []int
	side       int
	candidates [][]int
	units      [][]int
}

func classic() sudoku.Puzzle { return sudoku.New(sudoku.Box{Rows: 3, Columns: 3}) }

// hardPuzzles came from the generator, and need chains or almost locked sets.
var hardPuzzles = []string{
	"..3.4....9..5.8.6.8....1..5...3....65.....14.4.7.9......8...2..12.8.....6.4......",
	"..57........4...8.......91274...3...1....8.7.........6....2.1.3..2.3.6...3.8.9...",
	"3...94.5......52.6..1......81.4.6.........4.5...92...7........1..96..3..4..8.....",
	".1..7.6..7...9...8.5.1...7.2.1..3..5.4.96.............3..7...2.5..2.64....4......",
	"5........9..6.81...3....2.6.....9.1......1..3.87.....54.9...7...72.8.........4.6.",
	".5...1.299...3..6....6......3......51.62......2.4...9.7.8..2.......1...8..9....1.",
	".1..3.9.....9...4.8....7...39.4..5..18..7............2....8..6......1.24.24.....5",
	".3.2.5.6.5....82.......9.4...5...7..79.6....3..8..1...27.........3.....6...31..9.",
}

// hardPositions returns those of the hard puzzles whose next step has some rating or more.
func hardPositions(t *testing.T, least technique.Rating) (positions []position) {
	t.Helper()
	for _, line := range hardPuzzles {
		positions = append(positions, positionsOf(t, logictest.Classic(line), least)...)
	}
	return positions
}

func positionsOf(t *testing.T, puzzle sudoku.Puzzle, least technique.Rating) (positions []position) {
	t.Helper()
	f := logictest.Judge(t, puzzle)
	// The first steps of a very hard puzzle are enough.
	path, err := f.Rate(t.Context(), solver.Config{MaxWork: 2_000_000})
	require.NoError(t, err)
	steps := path.Steps
	for i, step := range steps {
		if step.Rating >= least {
			p := newPosition(t, puzzle, steps[:i])
			p.solution = f.Solutions[0]
			positions = append(positions, p)
		}
	}
	return positions
}

// newPosition returns that of a puzzle after some steps.
func newPosition(tb testing.TB, puzzle sudoku.Puzzle, steps []technique.Step) position {
	tb.Helper()
	model, err := puzzle.Model()
	require.NoError(tb, err)
	for _, step := range steps {
		for _, c := range step.Placements {
			model.Givens = append(model.Givens, csp.Assignment{Var: c.Cell, Value: c.Value})
		}
		for _, c := range step.Eliminations {
			model.Excluded = append(model.Excluded, csp.Assignment{Var: c.Cell, Value: c.Value})
		}
	}
	net, err := kernel.New(model.Rules)
	require.NoError(tb, err)
	p := position{board: logic.NewSolver(board.New(net), model, logic.Options{}).Start(), side: puzzle.Side}
	for cell := range puzzle.Givens {
		p.candidates = append(p.candidates, slices.Collect(p.board.Candidates(cell).All()))
	}
	for _, unit := range puzzle.Units() {
		p.units = append(p.units, unit.Cells)
	}
	return p
}

// search runs this package's forms of a technique, and returns the most work of any part.
func (p position) search(name technique.Name, found *board.Collector) (most int) {
	for _, form := range chain.Forms {
		if form.Technique != name {
			continue
		}
		finder, before := form.New(), found.Work
		parts := finder.Begin(p.board, found)
		most = max(most, found.Work-before)
		for part := 0; part < parts && found.Wants(form.Least); part++ {
			before = found.Work
			finder.Find(p.board, part, found)
			most = max(most, found.Work-before)
		}
	}
	return most
}

// steps returns all of a technique, and requires each to be sound.
func (p position) steps(t *testing.T, name technique.Name) []technique.Step {
	t.Helper()
	found := board.Collector{All: true, Limit: technique.MaxRating}
	p.search(name, &found)
	logictest.RequireSound(t, p.solution, found.Steps)
	return found.Steps
}

// among lists the candidates of some cells, of one value unless that is 0.
func (p position) among(cells []int, only int) (among []candidate) {
	for _, cell := range cells {
		for _, value := range p.candidates[cell] {
			if only == 0 || value == only {
				among = append(among, candidate{Cell: cell, Value: value})
			}
		}
	}
	return among
}

func (p position) all() (all []candidate) {
	for cell := range p.candidates {
		all = append(all, p.among([]int{cell}, 0)...)
	}
	return all
}

// choices lists the sets that have a candidate, and of which one is true.
func (p position) choices(c candidate) [][]candidate {
	choices := [][]candidate{p.among([]int{c.Cell}, 0)}
	for _, unit := range p.units {
		if len(unit) == p.side && slices.Contains(unit, c.Cell) {
			choices = append(choices, p.among(unit, c.Value))
		}
	}
	return choices
}

// weak lists the candidates that are false if one is true.
func (p position) weak(c candidate) []candidate {
	others := p.among([]int{c.Cell}, 0)
	for _, unit := range p.units {
		if slices.Contains(unit, c.Cell) {
			others = append(others, p.among(unit, c.Value)...)
		}
	}
	return without(others, c)
}

// strong lists the candidates that are true if one is false.
func (p position) strong(c candidate) (others []candidate) {
	for _, choice := range p.choices(c) {
		if len(choice) == 2 {
			others = append(others, without(choice, c)...)
		}
	}
	return others
}

// follow returns what becomes false if a candidate is true, and after how many
// strong links.
func (p position) follow(c candidate) map[candidate]int {
	off, on := map[candidate]int{}, []candidate{c}
	for links := 0; len(on) > 0; links++ {
		var next []candidate
		for _, from := range on {
			for _, to := range p.weak(from) {
				if _, known := off[to]; !known {
					off[to], next = links, append(next, p.strong(to)...)
				}
			}
		}
		on = next
	}
	return off
}

// ruledOut lists what some steps eliminate, directly or by what they place.
func (p position) ruledOut(steps []technique.Step) map[candidate]bool {
	gone := map[candidate]bool{}
	for _, step := range steps {
		all := slices.Clone(step.Eliminations)
		for _, c := range step.Placements {
			all = append(all, p.weak(c)...)
		}
		for _, c := range all {
			gone[c] = true
		}
	}
	return gone
}

func without(list []candidate, c candidate) []candidate {
	return slices.DeleteFunc(list, func(other candidate) bool { return other == c })
}

func subset[T comparable](part, whole []T) bool {
	return !slices.ContainsFunc(part, func(item T) bool { return !slices.Contains(whole, item) })
}
