package editor

import (
	"fmt"
	"slices"

	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/storage"
	"fixpoint/widgets/render"
)

// overlays say what is drawn over the values of a search.
type overlays struct{ step, conflicts, candidates, heat, likelihoods bool }

// An overlay is one of them, as the user sees it.
type overlay struct {
	name string
	on   *bool
	// sample is what it looks like.
	sample render.Cell
	// possible reports whether a strategy can bring it about.
	possible func(solver.Strategy) bool
}

func anyStrategy(solver.Strategy) bool { return true }

func splits(s solver.Strategy) bool { return s.Get("split") != "none" }

func walks(s solver.Strategy) bool { return s.Get("moves") != "" }

func guided(s solver.Strategy) bool { return s.Uses("guides") }

// clashes holds for a walk, and for backtracking, which shows the value that failed.
func clashes(s solver.Strategy) bool { return walks(s) || s.Uses("lookahead") }

func (o *overlays) list() []overlay {
	return []overlay{
		{"Last step", &o.step, render.Cell{Flags: render.Changed}, anyStrategy},
		{"Conflicts", &o.conflicts, render.Cell{Value: 1, Role: solver.Sampled, Flags: render.Conflict}, clashes},
		{"Candidates", &o.candidates, render.Cell{Candidates: render.ValuesOf(1)}, anyStrategy},
		{"Heat map", &o.heat, render.Cell{Heat: 200}, anyStrategy},
		{"Likelihoods", &o.likelihoods, render.Cell{Doubt: 200}, guided},
	}
}

// Expect fits the legend to the strategy of a run that is about to be shown.
func (e *Editor) Expect(strategy solver.Strategy) {
	e.legend.expect(strategy)
	e.strip.expect(strategy)
	control.Relayout(e.content)
}

// Show puts a moment of a search on the grid. Nil goes back to the sheet, and
// so does any edit.
func (e *Editor) Show(snapshot *solver.Snapshot) {
	if snapshot != nil && (e.view != Solve || !e.hasPuzzle() || len(snapshot.Values) != len(e.doc.Sheet().Puzzle.Givens)) {
		snapshot = nil // it is out of sight, or of a puzzle that has since been replaced
	}
	if snapshot == nil && e.snapshot == nil {
		return
	}
	if began := e.snapshot == nil; began || snapshot == nil {
		e.grid.Rest(began)
	}
	ongoing, suspended := snapshot != nil && e.snapshot != nil, e.judge.suspended
	if e.watch(snapshot); !ongoing || suspended != e.judge.suspended {
		e.refresh()
		return
	}
	// Nothing else changes from one frame to the next.
	hint := e.legend.hint.Text
	e.showSearch()
	if e.tools.showCursor(); hint != e.legend.hint.Text {
		e.column.fit()
	}
}

func (e *Editor) watch(snapshot *solver.Snapshot) {
	e.snapshot = snapshot
	e.judge.suspend(snapshot != nil && !snapshot.Ended && !snapshot.Paused)
}

func (e *Editor) showSearch() {
	grid := searchPicture(e.doc.Sheet(), e.snapshot, e.overlays)
	if e.evidence && e.judge.unsolvable() {
		e.judge.mark(&grid)
	}
	e.grid.SetGrid(grid, nil)
	e.legend.show(e.snapshot, &e.overlays)
	e.strip.show(e.snapshot, &e.overlays)
}

// SearchPicture returns a moment of a search, for a view that has no choice of
// overlays. It lists a cell's candidates only once it has lost some.
func SearchPicture(sheet storage.Sheet, s *solver.Snapshot) render.Grid {
	grid := searchPicture(sheet, s, overlays{step: true, conflicts: true, candidates: true})
	for i, size := range s.Sizes {
		if size == sheet.Puzzle.Side {
			grid.Cells[i].Candidates, grid.Cells[i].Unlisted = render.Values{}, 0
		}
	}
	return grid
}

// searchPicture returns a moment of a search, as a picture.
func searchPicture(sheet storage.Sheet, s *solver.Snapshot, show overlays) render.Grid {
	grid := render.NewGrid(sheet.Puzzle, nil, sheet.Symbols)
	grid.Searching = true
	walking := slices.Contains(s.Roles, solver.Sampled)
	for i, value := range s.Values {
		cell := &grid.Cells[i]
		if cell.Role == solver.Given {
			continue
		}
		if value != solver.Open {
			cell.Value, cell.Role = value, s.Roles[i]
		} else if walking && show.conflicts {
			cell.Flags |= render.Unfilled
		}
		if show.candidates && value == solver.Open && s.Domains != nil {
			cell.Candidates = render.ValuesOf(s.Domains[i]...)
		} else if show.candidates && value == solver.Open && s.Sizes != nil {
			cell.Unlisted = uint8(s.Sizes[i])
		}
		if show.heat && s.Heat != nil {
			cell.Heat = level(s.Heat[i])
		}
		if show.likelihoods && s.Likelihood != nil && cell.Role == solver.Sampled {
			cell.Doubt, cell.Note = level(1-s.Likelihood[i]), fmt.Sprintf("%.0f%%", 100*s.Likelihood[i])
		}
	}
	if show.conflicts {
		flagWhere(grid, s.Conflicts, render.Conflict)
	}
	if show.step && s.Step != nil {
		flag(grid, s.Step.Causes, render.Cause)
		flag(grid, s.Step.Changed, render.Changed)
	}
	return grid
}

// level rounds a share to a few shades, so that a cell is repainted only for a
// change that can be seen.
func level(share float32) uint8 {
	const shades = 15
	return uint8(min(max(share, 0), 1)*shades+0.5) * (255 / shades)
}
