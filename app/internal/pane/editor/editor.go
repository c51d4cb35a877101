// Package editor is the window's centre pane for a Sudoku: the grid, the tools
// that edit it, and the verdict on it, with their dialogs and menu items.
//
// Everything here runs on the UI goroutine, but for the work given to a task.
package editor

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/pane/generate"
	"fixpoint/app/internal/pane/gridform"
	"fixpoint/app/internal/pane/play"
	"fixpoint/app/internal/pane/rulepalette"
	"fixpoint/app/internal/ui/look"
	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
	"fixpoint/widgets"
	"fixpoint/widgets/render"
)

// A Host is what an Editor needs of the window.
type Host struct {
	// ToolChosen hears the name of each tool that is picked, as RestoreTool takes it.
	ToolChosen func(name string)
	// Generated takes a new puzzle to where the user wants it, and opens it.
	Generated func(storage.Sheet, generate.Destination)
	// GeneratedSeveral does so for two or more. The name is for a collection of them alone.
	GeneratedSeveral func(name string, sheets []storage.Sheet, to generate.Destination)
	Play             play.Host
}

// An Editor edits the puzzle of a document, and shows searches for its solution.
type Editor struct {
	// OnView is called when another view has opened.
	OnView func()

	host   Host
	window fyne.Window
	doc    *document.Document

	view    View
	grid    *widgets.GridEditor
	options widgets.GridOptions
	// editing says that the document is changing on the grid's behalf.
	editing bool
	// evidence says that the verdict's cells are marked on the grid.
	evidence bool
	// countLimit is the last limit that a count was given, or 0.
	countLimit int
	// Each view has its own choice of candidates.
	settingCandidates, solvingCandidates, playingCandidates reasoning

	judge judge
	// verdict is the judge's, as it was last put in words.
	verdict    verdictMessage
	propagator propagator
	monitor    sudoku.Monitor
	generator  *generate.Dialog

	// snapshot is the moment of a search that is on show, or nil.
	snapshot *solver.Snapshot
	overlays overlays

	tools   *toolbox
	play    *play.Player
	palette *rulepalette.Palette
	about   *aboutPane
	// switches names, above the grid, the rules that cannot be seen on it.
	switches *widget.Label
	// legend is in the column, and strip is its twin for under the grid.
	legend, strip *legend
	card          *verdictCard
	combinations  *combinationList
	// verdictLine is the card's twin for under the grid.
	verdictLine *widget.Label
	menus       *menus
	column      *column
	layout      *editorLayout
	content     *fyne.Container
}

// New returns an editor for a document.
func New(window fyne.Window, doc *document.Document, host Host) *Editor {
	e := &Editor{
		OnView: func() {}, host: host, window: window, doc: doc, view: Set, evidence: true,
		options:  widgets.GridOptions{Symmetry: sudoku.NoSymmetry},
		overlays: overlays{step: true, conflicts: true, candidates: true},
	}
	e.judge.budget, e.judge.changed = checkBudget, e.refresh
	e.judge.solved = func() bool { return doc.Sheet().Solution != nil }
	e.judge.narrowing.work = backgroundNarrowing
	e.judge.candidates.budget, e.settingCandidates = candidateBudget, trueCandidates
	e.propagator.changed, e.combinations = e.refresh, newCombinationList()
	e.grid = widgets.NewGridEditor(render.NewGrid(gridform.Classic(), nil, sudoku.Numbers), e.carryOut)
	e.about, e.switches = newAboutPane(e), control.Paragraph("")
	e.switches.Alignment, e.switches.TextStyle.Bold = fyne.TextAlignCenter, true
	doc.Listen(e.changed) // before the hint card does, as that asks for a refresh
	e.play, e.generator, e.palette = e.newPlayer(), e.newGenerator(), rulepalette.New(window, doc, e.useRule, e.Focus)
	e.tools, e.card, e.menus = newToolbox(e), newVerdictCard(e), newMenus(e)
	e.legend, e.strip = newLegend(e, false), newLegend(e, true)
	e.verdictLine = control.Paragraph("")
	e.grid.OnMoved = func() {
		e.tools.showCursor()
		e.showCombinations()
		e.column.fit()
	}
	e.arrange()
	e.changed(document.Change{After: doc.Sheet(), Loaded: true})
	return e
}

func (e *Editor) arrange() {
	e.column = newColumn(container.NewVBox(e.play.Header, e.tools.picker, e.tools.panel, e.legend.Container),
		e.combinations.Label, container.NewVBox(e.card.words, e.play.Words), container.NewVBox(e.card.buttons, e.play.Buttons, e.tools.footer))
	strip := container.NewVBox(e.verdictLine, e.strip.entries)
	e.layout = &editorLayout{column: look.OnColour(look.Panel, e.column.Container), grid: container.NewStack(e.grid, e.play.Cover), strip: look.OnColour(look.Panel, strip)}
	e.layout.caption, e.layout.about = e.switches, look.OnColour(look.Panel, e.about.Container)
	e.content = container.New(e.layout, e.layout.column, e.layout.caption, e.layout.grid, e.layout.about, e.layout.strip)
}

// Content returns the pane.
func (e *Editor) Content() fyne.CanvasObject { return e.content }

// Focus gives the grid the keyboard.
func (e *Editor) Focus() {
	switch {
	case e.play.Paused():
		e.window.Canvas().Focus(e.play.Resume)
	case e.hasPuzzle():
		e.window.Canvas().Focus(e.grid)
	}
}

// Close ends the work in the background, and waits for it.
func (e *Editor) Close() {
	e.judge.close()
	e.propagator.Close()
	e.combinations.Close()
	e.generator.Close()
	e.play.Close()
}

// Stop ends a count, or a check or narrowing that was told to go on, and puts a
// hint away, as Esc should.
func (e *Editor) Stop() {
	e.judge.stop()
	e.play.DismissHint()
}

// hasPuzzle is false while the document holds a problem that is no Sudoku.
func (e *Editor) hasPuzzle() bool { return e.doc.Sheet().Problem == "" }

func (e *Editor) changed(change document.Change) {
	if !e.editing {
		e.grid.Interrupt()
	}
	e.play.Follow(change)
	if change.Loaded { // what an edit leaves up for a moment would be of another puzzle
		e.judge.finding, e.judge.candidates.found, e.propagator.values = nil, nil, nil
	}
	if change.Loaded || change.PuzzleChanged() {
		e.judge.examine(change.After.Puzzle)
	}
	if p := document.Entered(change.After); change.Loaded || !p.Equal(e.propagator.puzzle) {
		e.propagator.follow(p)
	}
	e.watch(nil)
	if change.Loaded {
		e.grid.Reset()
		e.about.rewind()
		e.enter(e.view, viewTools[e.view][0])
	}
	if !e.Offers(e.view) {
		e.enter(Solve, widgets.GivenTool)
	}
	e.refresh()
}

// refresh brings everything on show up to date.
func (e *Editor) refresh() {
	e.followCandidates()
	if !e.hasPuzzle() {
		e.menus.show()
		return
	}
	e.verdict = e.verdictMessage()
	e.about.show(e.doc.Sheet(), e.view)
	e.menus.show()
	watching := e.snapshot != nil
	if watching {
		e.showSearch()
	} else {
		grid, faults := e.picture()
		e.combinations.follow(grid, e.judge.candidates.found)
		if index, ok := e.about.clues.selectedDrawing(); ok && e.view == Set {
			grid.Puzzle.Drawings = highlighted(grid.Puzzle.Drawings, index)
		}
		e.grid.SetGrid(grid, faults)
	}
	e.showCombinations()
	e.tools.show()
	e.card.show(e.verdict, &e.judge, e.view == Set)
	// During a search the verdict is a distraction, unless the search is in vain.
	withVerdict := !watching || e.judge.unsolvable() || e.judge.stoppable()
	paused, explaining := e.play.Paused(), e.play.Explaining()
	withVerdict = withVerdict && !paused && !explaining
	e.play.Show()
	if paused == e.grid.Visible() {
		control.SetVisible(e.grid, !paused)
		e.Focus()
	}
	e.column.reading = explaining
	control.SetVisible(e.legend.Container, watching)
	control.SetVisible(e.strip.entries, watching)
	control.SetVisible(e.tools.panel, !watching && !paused)
	control.SetVisible(e.tools.footer, !paused)
	control.SetVisible(e.card.words, withVerdict)
	control.SetVisible(e.card.buttons, withVerdict)
	e.column.fit()
	line := ""
	if withVerdict {
		line = e.verdict.line(e.judge.answer)
	}
	state := layoutState{
		stripAllowed: e.view == Solve, legend: watching, proving: e.play.Proving(), explaining: explaining, verdict: line,
		caption: switchesOn(e.doc.Sheet().Puzzle), about: e.aboutNeed(),
	}
	if state != e.layout.state {
		e.layout.state = state
		showText(e.verdictLine, line)
		showText(e.switches, state.caption)
		control.Relayout(e.content)
	}
}

// sheet returns the sheet as it is shown: to a player, without its solution.
func (e *Editor) sheet() storage.Sheet {
	sheet := e.doc.Sheet()
	if e.view == Play {
		sheet.Solution = nil
	}
	return sheet
}

// picture returns the sheet with what has been worked out about it.
func (e *Editor) picture() (render.Grid, []sudoku.Fault) {
	tool := e.options.Tool
	grid, faults := sheetPicture(e.sheet(), tool, &e.monitor)
	if tool != widgets.RegionTool {
		e.propagator.mark(grid)
	}
	// A solution on show may not be the one that the suggested given leaves.
	misleading := e.doc.Sheet().Solution != nil && e.judge.finding != nil && e.judge.finding.Verdict == solver.Several
	// A player does not want to be told, and region numbers need the room.
	if e.evidence && !misleading && e.view != Play && tool != widgets.RegionTool {
		e.judge.mark(&grid)
	}
	if found := e.judge.candidates.found; found != nil && tool != widgets.RegionTool {
		found.mark(grid, e.evidence)
	}
	if e.view == Play {
		e.play.Mark(&grid)
	}
	return grid, faults
}

// configure changes how the grid responds.
func (e *Editor) configure(change func(*widgets.GridOptions)) {
	change(&e.options)
	e.grid.SetOptions(e.options)
	e.refresh()
}

// thenFocus returns an action that hands the keyboard back to the grid.
func (e *Editor) thenFocus(action func()) func() {
	return func() {
		e.Focus()
		action()
	}
}
