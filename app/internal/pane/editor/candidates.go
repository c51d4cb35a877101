package editor

import (
	"context"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/widgets/render"
)

// A reasoning is how hard propagation works for the candidates on show.
type reasoning uint8

const (
	noCandidates reasoning = iota
	plainCandidates
	afterSingles
	afterAllDifferent
)

func (r reasoning) String() string {
	return [...]string{"No candidates", "Plain candidates", "After singles", "After all-different"}[r]
}

// candidates returns the values left to each cell, or nil after a contradiction.
func (r reasoning) candidates(ctx context.Context, p sudoku.Puzzle) ([][]int, error) {
	if r == plainCandidates {
		return unseen(p), nil
	}
	reductions := "singles,sums"
	if r == afterAllDifferent {
		reductions += ",all-different"
	}
	strategy, err := solver.Preset("propagate-split")
	if err == nil {
		strategy, err = strategy.With("reduce", reductions)
	}
	if err == nil {
		strategy, err = strategy.With("patience", "0")
	}
	if err != nil {
		return nil, err
	}
	return solver.CandidatesContext(ctx, p, strategy)
}

// unseen lists for each blank the values that none of its units has, as a
// player would pencil them in. The solver's weakest reduction would go on from
// there, and give away half of an easy puzzle.
func unseen(p sudoku.Puzzle) [][]int {
	seen := make([][sudoku.MaxSide + 1]bool, len(p.Givens))
	for _, unit := range p.Units() {
		for _, cell := range unit.Cells {
			for _, peer := range unit.Cells {
				seen[peer][p.Givens[cell]] = true
			}
		}
	}
	values := make([][]int, len(p.Givens))
	for cell, given := range p.Givens {
		for v := 1; v <= p.Side && given == 0; v++ {
			if !seen[cell][v] {
				values[cell] = append(values[cell], v)
			}
		}
	}
	return values
}

// A propagator keeps the candidates of a puzzle up to date in the background.
type propagator struct {
	task
	reasoning reasoning
	changed   func()
	puzzle    sudoku.Puzzle
	// values lists each cell's candidates. It is nil while there are none to
	// show, and after a contradiction.
	values [][]int
}

func (p *propagator) on() bool { return p.reasoning != noCandidates }

// follow starts on a puzzle. The old candidates stay until the new ones come.
func (p *propagator) follow(puzzle sudoku.Puzzle) {
	p.drop()
	usable := p.on() && puzzle.Validate() == nil
	if !usable || puzzle.Side != p.puzzle.Side {
		p.values = nil
	}
	if p.puzzle = puzzle; !usable {
		return
	}
	r := p.reasoning
	start(&p.task, func(ctx context.Context) ([][]int, error) { return r.candidates(ctx, puzzle) }, func(values [][]int, _ error) {
		// The verdict meets the same error, and reports it.
		p.values = values
		p.changed()
	})
}

// contradicted reports whether propagation found that there is no solution.
func (p *propagator) contradicted() bool { return p.on() && !p.busy() && p.values == nil }

func (p *propagator) mark(grid render.Grid) {
	for cell, values := range p.values {
		grid.Cells[cell].Candidates = render.ValuesOf(values...)
	}
}

func (e *Editor) showCandidates(r reasoning) {
	e.propagator.reasoning = r
	e.propagator.follow(played(e.doc.Sheet()))
	e.refresh()
}

// toggleCandidates switches between no candidates and the plain ones.
func (e *Editor) toggleCandidates() {
	if e.propagator.on() {
		e.showCandidates(noCandidates)
	} else {
		e.showCandidates(plainCandidates)
	}
}
