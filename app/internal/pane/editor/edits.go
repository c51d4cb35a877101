package editor

import (
	"slices"

	"fixpoint/app/internal/headless/document"
	"fixpoint/internal/control"
	"fixpoint/solver/sudoku"
	"fixpoint/widgets"
)

// layers says what each of a player's tools writes.
var layers = map[widgets.GridTool]document.Layer{
	widgets.PlayTool: document.Entries, widgets.MarkTool: document.CentreMarks,
	widgets.CornerTool: document.CornerMarks, widgets.ColourTool: document.Colours,
}

// carryOut makes the edit that the grid asks for.
func (e *Editor) carryOut(intent widgets.GridIntent) {
	e.editing = true
	defer func() { e.editing = false }()
	if e.locked(intent) {
		e.grid.Say("That is a given. Change it in the Set view.")
	}
	if e.view == Play { // a game reopens in Play
		e.recordTool()
	}
	if intent.Revises {
		e.doc.Revise(e.editFor(intent))
	} else {
		e.doc.Apply(e.editFor(intent))
	}
}

// locked reports whether a player's edit falls on givens alone.
func (e *Editor) locked(intent widgets.GridIntent) bool {
	givens := e.doc.Sheet().Puzzle.Givens
	layer, playing := layers[intent.Tool]
	// Erasing may take a given's colour off.
	coloured := intent.Erase && slices.ContainsFunc(intent.Cells, func(cell int) bool { return e.doc.Sheet().Colours[cell] != 0 })
	return playing && layer != document.Colours && !coloured && !slices.ContainsFunc(intent.Cells, func(cell int) bool { return givens[cell] == 0 })
}

func (e *Editor) editFor(intent widgets.GridIntent) document.Edit {
	if intent.Erase {
		return e.erasure(intent)
	}
	switch cells := intent.Cells; intent.Tool {
	case widgets.MarkTool:
		return document.ToggleMark(cells, intent.Value)
	case widgets.CornerTool:
		return document.ToggleCornerMark(cells, intent.Value)
	case widgets.ColourTool:
		return document.ToggleColour(cells, intent.Value)
	case widgets.PlayTool:
		if e.play.Settings.KeepPeerMarks {
			return document.Enter(cells, intent.Value)
		}
		return document.Enter(cells, intent.Value).ClearPeerMarks()
	case widgets.RegionTool:
		return document.Paint(cells, intent.Value-1)
	case widgets.RuleTool:
		return document.TryChangeRule(intent.Old, intent.New, func(err error) { e.grid.Say(control.Sentence(err.Error())) })
	default:
		return document.Give(cells, intent.Value)
	}
}

func (e *Editor) erasure(intent widgets.GridIntent) document.Edit {
	layer, playing := layers[intent.Tool]
	skipping := e.options.TypeThrough && intent.Tool == widgets.PlayTool
	switch cells := intent.Cells; {
	case playing && intent.Tool == e.options.Tool && !skipping:
		return document.Erase(layer, cells)
	case playing: // a modifier, or the picker, has named the layer
		return document.Clear(layer, cells)
	case intent.Tool == widgets.RegionTool:
		return document.Paint(cells, sudoku.NoRegion)
	case e.options.TypeThrough: // a skipped cell must not undo what was typed before
		return document.Give(cells, 0).Then(document.ClearPlay(cells))
	default:
		return document.Give(e.withPartners(cells), 0).Then(document.ClearPlay(cells))
	}
}

// withPartners adds the images of some cells under the chosen symmetry.
func (e *Editor) withPartners(cells []int) []int {
	var all []int
	for _, cell := range cells {
		all = append(all, e.options.Symmetry.Orbit(e.doc.Sheet().Puzzle.Side, cell)...)
	}
	return all
}

// keepSolution makes givens of the solution's values in the selected cells.
func (e *Editor) keepSolution() {
	if solution := e.doc.Sheet().Solution; solution != nil {
		e.doc.Apply(document.GiveFrom(e.withPartners(e.grid.Selection()), solution))
	}
}

func (e *Editor) keepCandidates() {
	if !e.propagator.Busy() {
		e.doc.Apply(document.MarkCandidates(e.allCells(), e.propagator.values))
	}
}

func (e *Editor) hideSolution() {
	if e.play.Revealed() {
		e.play.HideSolution()
	} else {
		e.doc.SetSolution(nil)
	}
}

func (e *Editor) allCells() []int {
	cells := make([]int, len(e.doc.Sheet().Puzzle.Givens))
	for i := range cells {
		cells[i] = i
	}
	return cells
}

func (e *Editor) clearPlay() { e.doc.Apply(document.ClearPlay(e.allCells())) }

func (e *Editor) clearGivens() { e.doc.Apply(document.Give(e.allCells(), 0)) }

func (e *Editor) clearRules() { e.doc.Apply(document.ClearRules) }

func (e *Editor) clearDrawings() { e.doc.Apply(document.ClearDrawings) }
