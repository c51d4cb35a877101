package editor

import (
	"context"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/ui/job"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/widgets/render"
)

// A reasoning is how much goes into the candidates on show.
type reasoning uint8

const (
	noCandidates reasoning = iota
	plainCandidates
	afterSingles
	afterAllDifferent
	// trueCandidates take a search, and so are the judge's to find.
	trueCandidates
)

func (r reasoning) String() string {
	return [...]string{"No candidates", "Plain candidates", "After singles", "After all-different", "True candidates"}[r]
}

// candidates returns the values left to each cell, or nil after a contradiction.
func (r reasoning) candidates(ctx context.Context, p sudoku.Puzzle) ([][]int, error) {
	if r == plainCandidates {
		return unseen(p), nil
	}
	reductions := "singles,propagators"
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
	job.Task
	reasoning reasoning
	changed   func()
	puzzle    sudoku.Puzzle
	// values lists each cell's candidates. It is nil while there are none to
	// show, and after a contradiction.
	values [][]int
}

func (p *propagator) on() bool { return p.reasoning != noCandidates && p.reasoning != trueCandidates }

// follow starts on a puzzle. The old candidates stay until the new ones come.
func (p *propagator) follow(puzzle sudoku.Puzzle) {
	p.Drop()
	usable := p.on() && puzzle.Validate() == nil
	if !usable || puzzle.Side != p.puzzle.Side {
		p.values = nil
	}
	if p.puzzle = puzzle; !usable {
		return
	}
	r := p.reasoning
	job.Start(&p.Task, func(ctx context.Context) ([][]int, error) { return r.candidates(ctx, puzzle) }, func(values [][]int, _ error) {
		// The verdict meets the same error, and reports it.
		p.values = values
		p.changed()
	})
}

// contradicted reports whether propagation found that there is no solution.
func (p *propagator) contradicted() bool { return p.on() && !p.Busy() && p.values == nil }

func (p *propagator) mark(grid render.Grid) {
	for cell, values := range p.values {
		grid.Cells[cell].Candidates = render.ValuesOf(values...)
	}
}

// reasonings lists those that a view offers. The last one in Set is not for a player.
func (v View) reasonings() []reasoning {
	all := []reasoning{noCandidates, plainCandidates, afterSingles, afterAllDifferent}
	if v == Set {
		return append(all, trueCandidates)
	}
	return all
}

// reasoning returns the open view's choice. Play has its own, as strong reasoning
// gives a puzzle away.
func (e *Editor) reasoning() *reasoning {
	switch e.view {
	case Set:
		return &e.settingCandidates
	case Play:
		return &e.playingCandidates
	default:
		return &e.solvingCandidates
	}
}

// followCandidates starts on those that the open view has chosen.
func (e *Editor) followCandidates() {
	r := *e.reasoning()
	if r != e.propagator.reasoning {
		e.propagator.reasoning = r
		e.propagator.follow(document.Entered(e.doc.Sheet()))
	}
	e.judge.followTrueCandidates(r == trueCandidates)
}

func (e *Editor) showCandidates(r reasoning) {
	*e.reasoning() = r
	e.refresh()
}

func (e *Editor) showsCandidates() bool { return *e.reasoning() != noCandidates }

// toggleCandidates switches between no candidates and those that suit the view.
func (e *Editor) toggleCandidates() {
	switch {
	case e.showsCandidates():
		e.showCandidates(noCandidates)
	case e.view == Set:
		e.showCandidates(trueCandidates)
	default:
		e.showCandidates(plainCandidates)
	}
}
