package editor

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/pane/gridform"
	"fixpoint/app/internal/ui/form"
	"fixpoint/internal/control"
	"fixpoint/solver/sudoku"
	"fixpoint/widgets"
)

// tools names each tool and says how it is used. Sessions store the key.
var tools = map[widgets.GridTool]struct{ key, name, hint string }{
	widgets.GivenTool:  {"givens", "Givens", ""},
	widgets.MarkTool:   {"marks", "Centre", "Centre marks are a cell’s candidates. Hints start from them."},
	widgets.CornerTool: {"corners", "Corner", "Corner marks are notes, such as where a value can go in its box."},
	widgets.ColourTool: {"colours", "Colour", "A digit from 1 to 9 colours the selected cells, or takes that colour off."},
	widgets.PlayTool:   {"play", "Values", "Hold Ctrl for a centre mark, Shift for a corner mark, or both for a colour."},
	widgets.RegionTool: {"regions", "Regions", "Drag from a region to grow it, or use Shift and the arrows. Or pick a region above, and paint."},
	widgets.RuleTool:   {"rules", "Rules", ""}, // its gesture has the hint
}

// A toolbox holds the controls for editing. Only those of the tool in hand show.
type toolbox struct {
	editor *Editor
	// picker chooses the tool, panel goes with it, and footer follows the cursor.
	picker, panel, footer *fyne.Container

	buttons              map[widgets.GridTool]*control.Tab
	rule                 *rulePanel
	keypad               fyne.CanvasObject
	puzzleButtons        *fyne.Container
	through, symbolFirst *control.Check
	symmetry             *form.Choice[sudoku.Symmetry]
	candidates           *form.Choice[reasoning]
	solution             *fyne.Container
	hint, cursor         *widget.Label
	zoomOut, fit         *control.Button
}

func newToolbox(e *Editor) *toolbox {
	t := &toolbox{editor: e, hint: control.Hint(""), cursor: control.Line(""), buttons: map[widgets.GridTool]*control.Tab{}}
	t.rule, t.keypad = newRulePanel(e), e.grid.Palette()
	row := container.NewGridWithRows(1)
	for _, tool := range slices.Concat(viewTools[Set], viewTools[Play]) {
		t.buttons[tool] = control.NewTab(tools[tool].name, nil, e.thenFocus(func() { e.pickTab(tool) }))
		row.Add(t.buttons[tool])
	}
	t.picker = container.NewVBox(row, widget.NewSeparator())
	t.puzzleButtons = container.NewGridWithColumns(2, control.NewButton("Properties…", nil, e.askProperties), control.NewButton("Generate…", nil, e.AskGenerate))

	t.through = t.newSwitch("Move on after each value", func(o *widgets.GridOptions) *bool { return &o.TypeThrough })
	t.symbolFirst = t.newSwitch("Pick, then click cells", func(o *widgets.GridOptions) *bool { return &o.SymbolFirst })
	t.symmetry = form.NewChoice(sudoku.Symmetries(), gridform.SymmetryName, func(s sudoku.Symmetry) {
		e.configure(func(o *widgets.GridOptions) { o.Symmetry = s })
		e.Focus()
	})
	t.candidates = form.NewChoice(Set.reasonings(), reasoning.String, func(r reasoning) {
		e.showCandidates(r)
		e.Focus()
	})
	t.solution = container.NewBorder(nil, nil, nil,
		control.NewButton("Hide", nil, e.thenFocus(e.hideSolution)),
		control.NewButton("Keep as givens", nil, e.thenFocus(e.keepSolution)))
	checks := container.New(layout.NewCustomPaddedVBoxLayout(-theme.Padding()), t.through, t.symbolFirst)
	t.panel = container.NewVBox(t.rule.Container, t.keypad, t.solution, checks, t.symmetry.Select, t.candidates.Select, t.puzzleButtons, t.hint)
	t.footer = container.NewBorder(nil, nil, nil, t.newZoomButtons(), t.cursor)
	return t
}

// pickTab picks a tool. A setter who has no rule in hand and none to select is
// asked for one.
func (e *Editor) pickTab(tool widgets.GridTool) {
	e.use(tool)
	if tool == widgets.RuleTool && e.options.Kind == "" && e.about.clues.Length() == 0 {
		e.palette.Show()
	}
}

// newSwitch returns a check box for one of the grid's options.
func (t *toolbox) newSwitch(label string, option func(*widgets.GridOptions) *bool) *control.Check {
	return control.NewCheck(label, func(on bool) {
		t.editor.configure(func(o *widgets.GridOptions) { *option(o) = on })
		t.editor.Focus()
	})
}

func (t *toolbox) newZoomButtons() fyne.CanvasObject {
	e := t.editor
	t.zoomOut = control.NewButton("", theme.ZoomOutIcon(), e.thenFocus(e.zoomOut))
	t.fit = control.NewButton("Fit", nil, e.thenFocus(e.grid.Fit))
	zoomIn := control.NewButton("", theme.ZoomInIcon(), e.thenFocus(e.zoomIn))
	for _, button := range []*control.Button{t.zoomOut, t.fit, zoomIn} {
		button.Importance = widget.LowImportance
	}
	return container.New(layout.NewCustomPaddedHBoxLayout(0), t.zoomOut, t.fit, zoomIn)
}

func (e *Editor) zoomIn() { e.grid.Zoom(widgets.GridZoomStep) }

func (e *Editor) zoomOut() { e.grid.Zoom(1 / widgets.GridZoomStep) }

// show shows the controls of the view and the tool, and any switch that is on.
func (t *toolbox) show() {
	options, view := t.editor.options, t.editor.view
	for tool, button := range t.buttons {
		control.SetVisible(button, view.offers(tool))
		button.SetCurrent(tool == options.Tool)
	}
	// A hint needs the room of the controls that are seldom touched.
	roomy := !t.editor.play.Explaining()
	control.SetVisible(t.picker, len(viewTools[view]) > 1 && !t.editor.play.Paused())
	control.SetVisible(t.puzzleButtons, view == Set)
	tick(t.through, options.TypeThrough)
	tick(t.symbolFirst, options.SymbolFirst)
	t.symmetry.Display(options.Symmetry)
	control.SetVisible(t.through, options.TypeThrough || view == Set && options.Tool != widgets.RuleTool)
	control.SetVisible(t.symbolFirst, roomy && options.Tool.EntersValues() && (view != Solve || options.SymbolFirst))
	control.SetVisible(t.symmetry.Select, options.Tool == widgets.GivenTool && (view == Set || options.Symmetry != sudoku.NoSymmetry))
	control.SetVisible(t.solution, options.Tool.EntersValues() && t.editor.sheet().Solution != nil)
	t.candidates.Offer(view.reasonings())
	t.candidates.Display(*t.editor.reasoning())
	control.SetVisible(t.candidates.Select, roomy && options.Tool != widgets.RegionTool)
	showText(t.hint, t.editor.hint())
	t.showCursor()
}

// hint returns the most useful thing to say under the tool's controls.
func (e *Editor) hint() string {
	tool := e.options.Tool
	switch {
	case !tool.EntersValues():
	case e.play.Explaining():
		return ""
	case e.propagator.contradicted() && e.judge.err == nil:
		return "There are no candidates: propagation meets a contradiction."
	case tool == widgets.PlayTool && e.grid.Lettered():
		return "Hold Shift for a centre mark."
	case tool == widgets.GivenTool && e.options.TypeThrough:
		return "0 or a dot skips a cell, and Enter the rest of the row."
	}
	if e.view == Solve {
		return "Type to change a given. The Set view has the other tools."
	}
	return tools[tool].hint
}

func (t *toolbox) showCursor() {
	grid, side := t.editor.grid, t.editor.doc.Sheet().Puzzle.Side
	text := grid.Describe(grid.CursorCell())
	if selected := len(grid.Selection()); selected > 1 {
		text = fmt.Sprintf("%d cells", selected)
	} else if row, column := grid.CursorSquare(); min(row, column) < 0 || max(row, column) == side {
		text = marginName(row, column, side)
	}
	control.SetText(t.cursor, text)
	control.Enable(grid.Zoomed(), t.zoomOut, t.fit)
	if e := t.editor; e.hasPuzzle() {
		t.showRule()
		e.about.clues.followGrid()
	}
}

// tick sets a check box without calling it back.
func tick(check *control.Check, on bool) {
	if check.Checked != on {
		check.Checked = on
		check.Refresh()
	}
}
