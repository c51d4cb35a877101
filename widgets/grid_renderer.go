package widgets

import (
	"image"
	"image/color"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/widgets/render"
)

// DrawingTheme returns the colours that suit the window's theme as it is now.
func DrawingTheme() render.Theme {
	if background, _ := color.GrayModel.Convert(theme.Color(theme.ColorNameBackground)).(color.Gray); background.Y < 128 {
		return render.Dark()
	}
	return render.Light()
}

// newPixelRaster returns a raster whose pixels reach the screen one for one.
func newPixelRaster(generate func(w, h int) image.Image) *canvas.Raster {
	raster := canvas.NewRaster(func(w, h int) image.Image { return generate(max(w, 1), max(h, 1)) })
	raster.ScaleMode = canvas.ImageScalePixels
	return raster
}

// wholeSize rounds a raster's size down. Fyne rounds the texture's size but the
// edges of its place, and where the two differ, a line through the middle is lost.
func wholeSize(size fyne.Size) fyne.Size {
	return fyne.NewSize(float32(int(size.Width)), float32(int(size.Height)))
}

// gridRenderer draws the whole grid as one raster the size of the pane: ten
// thousand text objects would take Fyne a second.
type gridRenderer struct {
	editor *GridEditor
	screen render.Screen
	// cells is the editor's cells with the highlights added.
	cells  []render.Cell
	raster *canvas.Raster
	bubble *canvas.Rectangle
	words  *widget.Label
}

// CreateRenderer implements fyne.Widget.
func (e *GridEditor) CreateRenderer() fyne.WidgetRenderer {
	r := &gridRenderer{editor: e, bubble: canvas.NewRectangle(color.Transparent), words: control.Paragraph("")}
	r.raster = newPixelRaster(r.paint)
	r.bubble.CornerRadius, r.bubble.StrokeWidth = 6, 1
	return r
}

func (r *gridRenderer) paint(w, h int) image.Image {
	e := r.editor
	if e.view.Width < 1 || e.view.Height < 1 {
		return image.NewRGBA(image.Rect(0, 0, w, h))
	}
	r.cells = append(r.cells[:0], e.grid.Cells...)
	e.highlight(r.cells)
	grid := e.picture()
	grid.Cells = r.cells
	return r.screen.Paint(grid, e.view, DrawingTheme(), image.Pt(w, h))
}

// picture returns the grid with the rule that is being drawn in it.
func (e *GridEditor) picture() render.Grid { return e.withRuleTool(e.grid) }

func (r *gridRenderer) Objects() []fyne.CanvasObject {
	return []fyne.CanvasObject{r.raster, r.bubble, r.words, r.editor.picker}
}

func (r *gridRenderer) MinSize() fyne.Size { return fyne.NewSquareSize(200) }

func (r *gridRenderer) Destroy() {}

func (r *gridRenderer) Layout(size fyne.Size) {
	size = wholeSize(size)
	r.editor.view.Width, r.editor.view.Height = float64(size.Width), float64(size.Height)
	r.editor.view.Margins = r.editor.picture().Margins()
	r.raster.Resize(size)
	r.place()
}

func (r *gridRenderer) Refresh() {
	r.editor.view.Margins = r.editor.picture().Margins()
	r.editor.palette.show(r.editor.options.Tool, r.editor.paletteKeys(r.editor.options.Tool))
	r.place()
	r.raster.Refresh()
}

// place puts the picker and the callout by the cells that they are about.
func (r *gridRenderer) place() {
	e := r.editor
	if e.picker.Visible() {
		e.picker.Resize(e.picker.MinSize())
		e.picker.Move(e.beside([]int{e.selection.cursor}, e.picker.Size()))
	}
	text, cells := e.callout()
	control.SetVisible(r.bubble, text != "")
	control.SetVisible(r.words, text != "")
	if text == "" {
		return
	}
	r.words.SetText(text)
	width := fyne.MeasureText(text, theme.TextSize(), fyne.TextStyle{}).Width + 2*theme.InnerPadding() + 2
	r.words.Resize(fyne.NewSize(min(width, 24*theme.TextSize(), e.Size().Width), 0))
	size := fyne.NewSize(r.words.Size().Width, r.words.MinSize().Height)
	r.bubble.FillColor, r.bubble.StrokeColor = theme.Color(theme.ColorNameMenuBackground), theme.Color(theme.ColorNameDisabled)
	for _, part := range []fyne.CanvasObject{r.bubble, r.words} {
		part.Resize(size)
		part.Move(e.beside(cells, size))
	}
	r.bubble.Refresh()
}

// beside returns a place in the pane for something about some cells: below
// them, or above if there is no room.
func (e *GridEditor) beside(cells []int, size fyne.Size) fyne.Position {
	const gap = 4
	first, last, pane := e.view.Box(slices.Min(cells)), e.view.Box(slices.Max(cells)), e.Size()
	x, y := float32(last.Centre().X)-size.Width/2, float32(last.Y+last.H)+gap
	if y+size.Height > pane.Height {
		y = float32(first.Y) - gap - size.Height
	}
	return fyne.NewPos(max(min(x, pane.Width-size.Width), 0), max(min(y, pane.Height-size.Height), 0))
}

// callout returns the words to show on the grid, and the cells that they are
// about: a notice, the fault under the pointer or the cursor, or the value of a
// cell too small to read.
func (e *GridEditor) callout() (text string, cells []int) {
	cursor, over := e.selection.cursor, e.pointer.over
	switch {
	case e.picker.Visible() || e.pointer.stroke != nil || e.pointer.selecting || e.notice == "" && e.rules != nil && e.rules.Dragging():
		return "", nil
	case e.notice != "":
		return e.notice, []int{cursor}
	}
	for _, cell := range []int{over, cursor} {
		if i := slices.IndexFunc(e.faults, func(f sudoku.Fault) bool { return slices.Contains(f.Cells, cell) }); i >= 0 {
			return control.Sentence(e.faults[i].Reason), e.faults[i].Cells
		}
	}
	if over >= 0 && e.view.Box(over).W < gridSmallCell {
		return e.Describe(over), []int{over}
	}
	return "", nil
}

// Describe names a cell and its value, as in "r4c7 = 12".
func (e *GridEditor) Describe(cell int) string {
	name := e.grid.Puzzle.CellName(cell)
	if value := e.grid.Cells[cell].Value; value > 0 {
		return name + " = " + e.grid.Alphabet().Format(value)
	}
	return name
}

// highlight adds the flags that depend on the editor's own state.
func (e *GridEditor) highlight(cells []render.Cell) {
	for _, fault := range e.faults {
		for _, cell := range fault.Cells {
			cells[cell].Flags |= render.Faulty
		}
	}
	if e.resting {
		return
	}
	if e.options.Tool.EntersValues() && !e.options.Plain {
		e.highlightRelatives(cells)
	}
	if e.options.Tool == GivenTool {
		e.highlightPartners(cells)
	}
	for _, cell := range e.selection.chosen {
		cells[cell].Flags |= render.Selected
	}
	for _, cell := range e.picture().Draft.Cells {
		cells[cell].Flags |= render.Selected
	}
	cursor := &cells[e.selection.cursor]
	if e.focused && !e.inMargin() {
		cursor.Flags |= render.Cursor
	}
	if len(e.selection.chosen) == 0 && e.options.Tool.EntersValues() {
		cursor.Flags |= render.Selected
	}
}

func (e *GridEditor) highlightRelatives(cells []render.Cell) {
	cursor, value := e.selection.cursor, e.armed
	if len(e.selection.chosen) > 1 {
		return
	}
	if value == 0 || e.options.Tool == ColourTool {
		value = cells[cursor].Value
	}
	for i := range cells {
		if value != 0 && cells[i].Value == value {
			cells[i].Flags |= render.Same
		}
	}
	for _, unit := range e.grid.Puzzle.Units() {
		if slices.Contains(unit.Cells, cursor) {
			for _, cell := range unit.Cells {
				cells[cell].Flags |= render.Peer
			}
		}
	}
}

// highlightPartners outlines the blanks that would complete the symmetry.
func (e *GridEditor) highlightPartners(cells []render.Cell) {
	if s := e.options.Symmetry; s == "" || s == sudoku.NoSymmetry {
		return
	}
	for i := range cells {
		if cells[i].Role != solver.Given && i != e.selection.cursor {
			continue
		}
		for _, partner := range e.options.Symmetry.Orbit(e.side(), i) {
			if cells[partner].Role != solver.Given {
				cells[partner].Flags |= render.Partner
			}
		}
	}
}
