// Package desk is the window's centre pane for a Sudoku: the grid, the tools
// that edit it, and the verdict on it, with their dialogs and menu items.
//
// Everything here runs on the UI goroutine, but for the work given to a task.
package desk

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/document"
	"fixpoint/app/internal/look"
	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/widgets"
	"fixpoint/widgets/render"
)

// A Desk edits the puzzle of a document, and shows searches for its solution.
type Desk struct {
	window fyne.Window
	doc    *document.Document

	editor  *widgets.GridEditor
	options widgets.GridOptions
	// editing says that the document is changing on the editor's behalf.
	editing bool
	// evidence says that the verdict's cells are marked on the grid, and
	// allDifferences that they are even when there are very many.
	evidence, allDifferences bool

	judge      judge
	propagator propagator
	generator  task
	lastOrder  *orderForm

	// snapshot is the moment of a search that is on show, or nil.
	snapshot *solver.Snapshot
	overlays overlays

	tools *toolbox
	// legend is in the column, and strip is its twin for under the grid.
	legend, strip *legend
	card          *verdictCard
	menus         *menus
	layout        *deskLayout
	content       *fyne.Container
}

// New returns a desk for a document.
func New(window fyne.Window, doc *document.Document) *Desk {
	d := &Desk{
		window: window, doc: doc, evidence: true,
		options:  widgets.GridOptions{Symmetry: sudoku.NoSymmetry},
		overlays: overlays{step: true, conflicts: true, candidates: true},
	}
	d.judge.budget, d.judge.changed = checkBudget, d.refresh
	d.judge.solved = func() bool { return doc.Sheet().Solution != nil }
	d.judge.narrowing.work = backgroundNarrowing
	d.propagator.changed = d.refresh
	d.editor = widgets.NewGridEditor(render.NewGrid(classicGrid(), nil, sudoku.Numbers), d.carryOut)
	d.tools, d.card, d.menus = newToolbox(d), newVerdictCard(d), newMenus(d)
	d.legend, d.strip = newLegend(d), newLegend(d)
	d.editor.OnMoved = d.tools.showCursor
	d.arrange()
	doc.Listen(d.changed)
	d.changed(document.Change{After: doc.Sheet(), Loaded: true})
	return d
}

func (d *Desk) arrange() {
	top := container.NewVBox(d.tools.picker, widget.NewSeparator(), d.tools.panel, d.legend.Container)
	bottom := container.NewVBox(d.card.Container, d.tools.footer)
	column := control.Sized(columnWidth, 0, container.NewBorder(nil, bottom, nil, nil, container.NewVScroll(top)))
	d.layout = &deskLayout{column: look.OnColour(look.Panel, column), grid: d.editor, strip: look.OnColour(look.Panel, d.strip.entries)}
	d.content = container.New(d.layout, d.layout.column, d.layout.grid, d.layout.strip)
}

func classicGrid() sudoku.Puzzle { return sudoku.New(sudoku.Box{Rows: 3, Columns: 3}) }

// Content returns the pane.
func (d *Desk) Content() fyne.CanvasObject { return d.content }

// Focus gives the grid the keyboard.
func (d *Desk) Focus() {
	if d.hasPuzzle() {
		d.window.Canvas().Focus(d.editor)
	}
}

// Close ends the work in the background, and waits for it.
func (d *Desk) Close() {
	d.judge.close()
	d.propagator.close()
	d.generator.close()
}

// Stop ends a count, or a check or narrowing that was told to go on, as Esc should.
func (d *Desk) Stop() { d.judge.stop() }

// hasPuzzle is false while the document holds a problem that is no Sudoku.
func (d *Desk) hasPuzzle() bool { return d.doc.Sheet().Problem == "" }

func (d *Desk) changed(change document.Change) {
	if !d.editing {
		d.editor.Interrupt()
	}
	if change.Loaded || change.Reposed() {
		d.judge.examine(change.After.Puzzle)
	}
	if p := played(change.After); !p.Equal(d.propagator.puzzle) {
		d.propagator.follow(p)
	}
	d.watch(nil)
	if change.Loaded {
		d.generator.drop()
		d.editor.Reset()
		d.use(widgets.GivenTool)
	}
	d.refresh()
}

// refresh brings everything on show up to date.
func (d *Desk) refresh() {
	d.menus.show()
	if !d.hasPuzzle() {
		return
	}
	watching := d.snapshot != nil
	if watching {
		d.showSearch()
	} else {
		d.editor.SetGrid(d.picture())
	}
	d.tools.show()
	d.card.show(d.ruling(), &d.judge)
	// During a search the verdict is a distraction, unless the search is in vain.
	legendOnly := watching && !d.judge.hopeless() && !d.judge.stoppable()
	control.SetVisible(d.legend.Container, watching)
	control.SetVisible(d.tools.panel, !watching)
	control.SetVisible(d.card.Container, !legendOnly)
	if legendOnly != d.layout.legendOnly {
		d.layout.legendOnly = legendOnly
		d.content.Refresh()
	}
}

// picture returns the sheet with what has been worked out about it.
func (d *Desk) picture() (render.Grid, []sudoku.Fault) {
	tool := d.options.Tool
	grid, faults := sheetPicture(d.doc.Sheet(), tool)
	if tool != widgets.RegionTool {
		d.propagator.mark(grid)
	}
	// A solution on show may be neither of the two that the verdict contrasts.
	misleading := d.doc.Sheet().Solution != nil && d.judge.finding != nil && d.judge.finding.Verdict == solver.Several
	// A player does not want to be told, and region numbers need the room.
	if d.evidence && !misleading && tool != widgets.PlayTool && tool != widgets.RegionTool {
		d.judge.mark(grid, d.allDifferences)
	}
	return grid, faults
}

// configure changes how the editor responds.
func (d *Desk) configure(change func(*widgets.GridOptions)) {
	change(&d.options)
	d.editor.SetOptions(d.options)
	d.refresh()
}

// use picks a tool, and puts away any search that is on show.
func (d *Desk) use(tool widgets.GridTool) {
	d.Show(nil)
	d.configure(func(o *widgets.GridOptions) { o.Tool = tool })
}

// thenFocus returns an action that hands the keyboard back to the grid.
func (d *Desk) thenFocus(action func()) func() {
	return func() {
		d.Focus()
		action()
	}
}
