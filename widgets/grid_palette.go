package widgets

import (
	"image"
	"image/color"
	"math"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/solver"
	"fixpoint/widgets/render"
)

// A paletteKey is one key of a gridPalette.
type paletteKey struct {
	label string
	// value is a value, a region's number, a character to type in a clue, or a command.
	value int
	// spent says that the grid has all that it needs of this value or region.
	spent, armed bool
}

// The commands, which share a palette's last row.
const (
	eraseKey = -1 - iota
	enterKey
)

// paletteKeys lists the keys that a tool needs.
func (e *GridEditor) paletteKeys(tool GridTool) []paletteKey {
	var keys []paletteKey
	if tool.drawsRules() {
		for _, r := range e.ruleCharacters() {
			keys = append(keys, paletteKey{label: string(r), value: int(r)})
		}
		return append(keys, paletteKey{label: "Del", value: eraseKey}, paletteKey{label: "Enter", value: enterKey})
	}
	count := make([]int, e.side()+1)
	for i, cell := range e.grid.Cells {
		if tool == RegionTool {
			count[e.grid.Puzzle.Region(i)+1]++
		} else if cell.Role == solver.Given || tool == PlayTool || e.options.AllNotation {
			count[cell.Value]++
		}
	}
	symbols := e.symbolsFor(tool)
	for v := 1; v <= e.highest(tool); v++ {
		keys = append(keys, paletteKey{symbols.Format(v), v, tool != ColourTool && count[v] == e.side(), v == e.armed})
	}
	switch {
	case tool == RegionTool:
		return keys
	case tool == MarkTool && (tool != e.options.Tool || !e.options.AllNotation):
		return append(keys, paletteKey{label: "Erase marks", value: eraseKey})
	}
	return append(keys, paletteKey{label: "Erase", value: eraseKey})
}

func (e *GridEditor) pressPalette(value int) {
	e.takeFocus()
	e.picker.Hide()
	e.notice = ""
	switch tool := e.toolFor(e.modifiers()); {
	case e.rules != nil:
		e.pressRuleKey(value)
	case value == eraseKey:
		e.eraseFor(tool)
	case value > e.highest(tool):
		e.refuse(strconv.Itoa(value), tool)
	case tool != e.options.Tool:
		e.write(value, tool)
	case value == e.armed:
		e.armed = 0
	case tool == RegionTool || e.options.SymbolFirst:
		e.armed = value
	default:
		e.write(value, tool)
	}
	e.moved()
}

func (e *GridEditor) pressRuleKey(value int) {
	switch value {
	case enterKey:
		e.rules.Enter()
	case eraseKey:
		e.rules.Remove()
	default:
		e.ruleCharacter(rune(value))
	}
}

// openPicker shows a palette at the cursor. While it is open, typing is for its
// tool too, which is how a right click and a digit make a mark.
func (e *GridEditor) openPicker(tool GridTool) {
	if !e.options.Tool.EntersValues() {
		return
	}
	keys, cell := e.paletteKeys(tool), e.grid.Cells[e.selection.cursor]
	written := map[GridTool]render.Values{MarkTool: cell.Marks, CornerTool: cell.CornerMarks, ColourTool: render.ValuesOf(int(cell.Colour))}[tool]
	for i, key := range keys {
		keys[i].armed = key.value > 0 && written.Has(key.value)
	}
	e.picker.show(tool, keys)
	e.picker.Show()
	e.moveCursor(e.selection.cursor)
}

func (e *GridEditor) pressPicker(value int) {
	e.takeFocus()
	if value == eraseKey {
		e.erase()
	} else {
		e.write(value, e.picker.tool)
	}
}

// A gridPalette is a keypad. It is drawn as one raster, as it can have a
// hundred keys, and takes no focus, as the keyboard has them all already.
type gridPalette struct {
	widget.BaseWidget
	tool    GridTool
	keys    []paletteKey
	pressed func(value int)
	// floats says that it lies over the grid, and needs a background.
	floats bool
	over   int
}

func newGridPalette(pressed func(value int)) *gridPalette {
	p := &gridPalette{pressed: pressed, over: -1}
	p.ExtendBaseWidget(p)
	return p
}

func (p *gridPalette) show(tool GridTool, keys []paletteKey) {
	if tool != p.tool || !slices.Equal(keys, p.keys) {
		p.tool, p.keys = tool, keys
		p.Refresh()
	}
}

func ceilSqrt(n int) int { return int(math.Ceil(math.Sqrt(float64(n)))) }

// shape returns the columns and rows. The last key stretches to end its row.
func (p *gridPalette) shape() (columns, rows int) {
	count := max(len(p.keys), 2)
	switch p.tool {
	case CageTool, RuleTool:
		columns = min(count, 6)
	case RegionTool:
		columns = ceilSqrt(count)
	default:
		columns = ceilSqrt(count - 1)
	}
	rows = (count + columns - 1) / columns
	// A command's name needs half a row.
	if p.tool.EntersValues() && (count-1)%columns > columns/2 {
		rows++
	}
	return columns, rows
}

// box returns a key's place in a palette of the given size.
func (p *gridPalette) box(key int, width, height float64) render.Rect {
	columns, rows := p.shape()
	w, h := width/float64(columns), height/float64(rows)
	box := render.Rect{X: float64(key%columns) * w, Y: float64(key/columns) * h, W: w, H: h}
	if p.tool.EntersValues() && key == len(p.keys)-1 {
		if key/columns < rows-1 {
			box.X, box.Y = 0, box.Y+h
		}
		box.W = width - box.X
	}
	return box
}

// MinSize implements fyne.CanvasObject.
func (p *gridPalette) MinSize() fyne.Size {
	columns, rows := p.shape()
	em := theme.TextSize()
	height := min(max(10*em/float32(rows), 1.4*em), 2.4*em) * float32(rows)
	if p.floats {
		return fyne.NewSize(2.5*em*float32(columns), max(height, 2*em*float32(rows)))
	}
	return fyne.NewSize(10*em, height)
}

// CreateRenderer implements fyne.Widget.
func (p *gridPalette) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(newPixelRaster(p.paint))
}

func themeRGBA(name fyne.ThemeColorName) color.RGBA {
	c, _ := color.RGBAModel.Convert(theme.Color(name)).(color.RGBA)
	return c
}

func (p *gridPalette) paint(w, h int) image.Image {
	surface, colours := render.NewRaster(w, h), DrawingTheme()
	scale := float64(w) / float64(max(p.Size().Width, 1))
	whole := render.Rect{W: float64(w), H: float64(h)}
	if p.floats {
		surface.FillRect(whole, colours.Border)
		surface.FillRect(whole.Inset(scale), colours.Paper)
		whole = whole.Inset(3 * scale)
	}
	for i, key := range p.keys {
		box := p.box(i, whole.W, whole.H).Inset(math.Round(scale))
		box.X, box.Y = box.X+whole.X, box.Y+whole.Y
		shade, style := p.look(key, i == p.over, &colours)
		style.Size = min(box.H*0.68, 1.25*float64(theme.TextSize())*scale)
		if key.value < 0 {
			style.Size = min(style.Size, float64(theme.TextSize())*scale)
		}
		style.Size *= min(1, 0.9*box.W/style.Width(key.label))
		render.FillRounded(surface, box, min(4*scale, box.H/5), shade)
		at := box.Centre()
		// A key shows its mark as the cell will: small, and in its place.
		if key.value > 0 && (p.tool == MarkTool || p.tool == CornerTool) {
			style.Size = min(style.Size, 0.9*float64(theme.TextSize())*scale)
		}
		if key.value > 0 && p.tool == CornerTool {
			at.X = min(at.X, box.X+style.Width(key.label)/2+5*scale)
			at.Y = min(at.Y, box.Y+style.Size/2+4*scale)
		}
		surface.Text(key.label, at, style)
	}
	return surface.Image()
}

func (p *gridPalette) look(key paletteKey, hovered bool, colours *render.Theme) (color.RGBA, render.TextStyle) {
	shade, style := themeRGBA(theme.ColorNameButton), render.TextStyle{Colour: colours.Ink, Font: render.Bold}
	if p.tool == RegionTool {
		shade = render.Mix(colours.Paper, colours.Tint(key.value-1), 0.4)
	}
	if p.tool == ColourTool && key.value > 0 {
		shade = color.RGBA(render.CellColour(uint8(key.value), *colours)) // it is opaque
	}
	if p.tool == MarkTool || p.tool == CornerTool || p.tool == PlayTool {
		style.Colour = colours.Deduced
	}
	if key.spent {
		style.Colour, style.Font = colours.Muted, render.Regular
	}
	switch {
	case key.armed:
		shade, style.Colour = themeRGBA(theme.ColorNamePrimary), colours.Paper
	case hovered:
		shade = render.Mix(shade, colours.Accent, 0.2)
	}
	style.Colour = render.Legible(style.Colour, shade)
	return shade, style
}

func (p *gridPalette) keyAt(at fyne.Position) int {
	x, y := float64(at.X), float64(at.Y)
	for i := range p.keys {
		if b := p.box(i, float64(p.Size().Width), float64(p.Size().Height)); x >= b.X && x < b.X+b.W && y >= b.Y && y < b.Y+b.H {
			return i
		}
	}
	return -1
}

// Tapped implements fyne.Tappable.
func (p *gridPalette) Tapped(event *fyne.PointEvent) {
	if key := p.keyAt(event.Position); key >= 0 {
		p.pressed(p.keys[key].value)
	}
}

// MouseIn implements desktop.Hoverable.
func (p *gridPalette) MouseIn(event *desktop.MouseEvent) { p.MouseMoved(event) }

// MouseMoved implements desktop.Hoverable.
func (p *gridPalette) MouseMoved(event *desktop.MouseEvent) { p.hover(p.keyAt(event.Position)) }

// MouseOut implements desktop.Hoverable.
func (p *gridPalette) MouseOut() { p.hover(-1) }

func (p *gridPalette) hover(key int) {
	if key != p.over {
		p.over = key
		p.Refresh()
	}
}
