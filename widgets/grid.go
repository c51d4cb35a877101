package widgets

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/gesture"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/widgets/render"
)

// A GridIntent is a change that the user asks for.
type GridIntent struct {
	Tool  GridTool
	Cells []int
	// Value is a value, a colour or a region's number from 1, or a cage's sum (0 for none).
	Value int
	// Erase asks to clear the cells instead.
	Erase bool
	// Cage holds the cells of the cage that a new one takes the place of.
	Cage []int
	// Revises says that this intent takes the place of the one before: it has
	// one more digit, or one more cell of a brush stroke.
	Revises bool
	// With RuleTool, the rules New take the place of Old, unless that has no Kind.
	Old rule.Rule
	New []rule.Rule
}

// GridOptions say how a GridEditor responds.
type GridOptions struct {
	Tool GridTool
	// TypeThrough moves the cursor on after each value.
	TypeThrough bool
	// SymbolFirst makes the palette pick a symbol, for clicks to put in cells.
	SymbolFirst bool
	// Symmetry leads the cursor to the partners of each new given.
	Symmetry sudoku.Symmetry
	// Plain turns off the highlights on the cursor's peers and equal values.
	Plain bool
	// Kind is what RuleTool draws. Without one, it selects rules of any kind.
	Kind rule.Kind
	// AllNotation makes Shift and a digit a corner mark, and with Ctrl as well a
	// colour. Without it, any modifier makes a centre mark.
	AllNotation bool
}

// A GridEditor shows a grid and turns clicks and keys into intents. It holds
// the cursor, the selection and the zoom, and never changes the puzzle itself.
type GridEditor struct {
	widget.BaseWidget
	// OnIntent is told of each edit, and answers by calling SetGrid.
	OnIntent func(GridIntent)
	// OnMoved is called when the cursor, the selection or the zoom may have changed.
	OnMoved func()

	grid    render.Grid
	faults  []sudoku.Fault
	options GridOptions

	selection gridSelection
	view      render.Viewport
	keyboard  gridKeyboard
	pointer   gridPointer
	number    gridNumber
	// rules has the clicks and keys while the tool draws rules, and is otherwise nil.
	rules *gesture.Tool
	// armed is the symbol or region that clicks put in cells, or 0.
	armed int
	// notice says why the last key did nothing.
	notice           string
	focused, resting bool

	palette, picker *gridPalette
	now             func() time.Time
}

// NewGridEditor returns an editor that shows a grid.
func NewGridEditor(grid render.Grid, onIntent func(GridIntent)) *GridEditor {
	e := &GridEditor{OnIntent: onIntent, OnMoved: func() {}, now: time.Now}
	e.pointer.over = -1
	e.palette, e.picker = newGridPalette(e.pressPalette), newGridPalette(e.pressPicker)
	e.picker.floats = true
	e.picker.Hide()
	e.ExtendBaseWidget(e)
	e.SetGrid(grid, nil)
	return e
}

// SetGrid shows a grid, and the faults in its rules with their reasons.
func (e *GridEditor) SetGrid(grid render.Grid, faults []sudoku.Fault) {
	resized := grid.Puzzle.Side != e.grid.Puzzle.Side
	e.grid, e.faults = grid, faults
	if resized {
		e.Reset()
		return
	}
	if e.rules != nil {
		e.rules.Show(grid.Puzzle)
	}
	e.Refresh()
}

// Reset puts the cursor in the first cell and shows the whole grid.
func (e *GridEditor) Reset() {
	e.selection, e.view.Side, e.pointer.over = gridSelection{}, e.grid.Puzzle.Side, -1
	e.view.Fit()
	e.rules = e.newRuleTool()
	e.abandon()
	e.moved()
}

// Interrupt ends a half-typed number or a brush stroke. Call it when the grid
// changes for a reason other than an intent, such as an undo.
func (e *GridEditor) Interrupt() {
	e.number, e.pointer.stroke, e.notice = gridNumber{}, nil, ""
	if e.rules != nil {
		e.rules.Interrupt()
	}
}

// abandon drops everything that is half done.
func (e *GridEditor) abandon() {
	e.Interrupt()
	e.selection.collapse()
	e.armed = 0
	e.picker.Hide()
	if e.rules != nil {
		e.rules.Drop()
	}
}

// SetOptions changes how the editor responds.
func (e *GridEditor) SetOptions(options GridOptions) {
	old := e.options
	e.options, e.number = options, gridNumber{}
	changed := options.Tool != old.Tool || options.Kind != old.Kind
	// A selection, or a picked symbol, carries over between values and marks.
	carries := options.Tool.EntersValues() && old.Tool.EntersValues()
	if changed && !carries || old.SymbolFirst && !options.SymbolFirst {
		e.abandon()
		e.rules = e.newRuleTool()
	}
	if changed && (options.Tool == ColourTool || old.Tool == ColourTool) {
		e.armed = 0 // a colour is no value
	}
	if changed {
		e.picker.Hide()
	}
	e.moved()
}

// Rest hides the cursor until it is next used, to leave the stage to a search,
// or shows it again.
func (e *GridEditor) Rest(resting bool) {
	e.resting = resting
	e.Refresh()
}

// Palette returns the keypad of symbols that goes with the editor.
func (e *GridEditor) Palette() fyne.CanvasObject { return e.palette }

// CursorCell returns the cell that typing goes to.
func (e *GridEditor) CursorCell() int { return e.selection.cursor }

// Selection returns the selected cells, or else the cursor's, in ascending order.
func (e *GridEditor) Selection() []int { return e.selection.cells() }

// MoveTo puts the cursor on a cell, and brings the cell into view.
func (e *GridEditor) MoveTo(cell int) {
	e.selection.collapse()
	if e.rules != nil {
		e.rules.Drop()
		e.rules.MoveTo(e.square(cell))
	}
	e.moveCursor(cell)
}

// Reveal brings a cell into view, and leaves the cursor where it is.
func (e *GridEditor) Reveal(cell int) {
	e.view.Reveal(cell)
	e.Refresh()
}

// toggleCell adds a cell to the selection, or takes it out.
func (e *GridEditor) toggleCell(cell int) {
	e.selection.toggle(cell)
	e.moveCursor(cell)
}

func (e *GridEditor) moveCursor(cell int) {
	e.selection.cursor, e.number, e.resting = cell, gridNumber{}, false
	e.view.Reveal(cell)
	e.moved()
}

// Say shows a few words by the cursor, until the next key or click.
func (e *GridEditor) Say(notice string) {
	e.notice, e.resting = notice, false
	e.Refresh()
}

// Zoom scales the cells by a factor, around the cursor.
func (e *GridEditor) Zoom(factor float64) {
	e.view.Zoom(factor, e.view.Box(e.selection.cursor).Centre())
	e.view.Reveal(e.selection.cursor)
	e.moved()
}

// Fit shows the whole grid.
func (e *GridEditor) Fit() {
	e.view.Fit()
	e.moved()
}

// Zoomed reports whether the grid is larger than Fit would make it.
func (e *GridEditor) Zoomed() bool { return e.view.Zoomed() }

func (e *GridEditor) takeFocus() {
	if c := fyne.CurrentApp().Driver().CanvasForObject(e); c != nil {
		c.Focus(e)
	}
}

// FocusGained implements fyne.Focusable.
func (e *GridEditor) FocusGained() {
	e.focused = true
	e.Refresh()
}

// FocusLost implements fyne.Focusable.
func (e *GridEditor) FocusLost() {
	e.focused, e.keyboard = false, gridKeyboard{}
	e.Refresh()
}

func (e *GridEditor) moved() {
	e.Refresh()
	e.OnMoved()
}

func (e *GridEditor) side() int { return e.grid.Puzzle.Side }
