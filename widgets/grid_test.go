package widgets

import (
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/assert"

	"fixpoint/solver/sudoku"
	"fixpoint/widgets/render"
)

// A timedGrid is an editor whose clock moves only when the test says so. What
// does not depend on time is tested through the desk, which carries intents out.
type timedGrid struct {
	*GridEditor
	clock   time.Time
	intents []GridIntent
}

func newTimedGrid(t *testing.T, side int) *timedGrid {
	t.Helper()
	test.NewTempApp(t)
	g := &timedGrid{clock: time.Unix(1e9, 0)}
	g.GridEditor = NewGridEditor(render.NewGrid(sudoku.NewLatin(side), nil, sudoku.Numbers), func(intent GridIntent) {
		g.intents = append(g.intents, intent)
	})
	g.now = func() time.Time { return g.clock }
	test.NewTempWindow(t, g.GridEditor).Resize(fyne.NewSquareSize(600))
	return g
}

func (g *timedGrid) wait(d time.Duration) { g.clock = g.clock.Add(d) }

func (g *timedGrid) clickAt(at fyne.Position) {
	event := &desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: at}, Button: desktop.MouseButtonPrimary}
	g.MouseDown(event)
	g.MouseUp(event)
}

func TestGridDigitAfterAPauseStartsANewNumber(t *testing.T) {
	g := newTimedGrid(t, 16)
	g.TypedRune('1')
	g.wait(digitPatience)
	g.TypedRune('1')
	g.wait(digitPatience / 2)
	g.TypedRune('2')
	assert.Equal(t, []GridIntent{{Cells: []int{0}, Value: 1}, {Cells: []int{0}, Value: 1}, {Cells: []int{0}, Value: 12, Revises: true}}, g.intents)
}

func TestShiftAndKeypadMakeAMarkOnWindows(t *testing.T) {
	g := newTimedGrid(t, 9)
	shift, five := &fyne.KeyEvent{Name: desktop.KeyShiftLeft}, &fyne.KeyEvent{Name: fyne.Key5}
	for _, pause := range []time.Duration{0, time.Second} {
		g.KeyDown(shift)
		g.KeyUp(shift)
		g.wait(pause)
		g.TypedKey(five)
		g.KeyUp(five)
	}
	assert.Equal(t, []GridIntent{{Tool: MarkTool, Cells: []int{0}, Value: 5}, {Tool: GivenTool, Cells: []int{0}, Value: 5}}, g.intents)
}

func TestGridDoubleClickOpensThePickerOrZoomsIn(t *testing.T) {
	at := fyne.NewPos(300, 300)
	g := newTimedGrid(t, 9)
	g.clickAt(at)
	g.wait(time.Second)
	g.clickAt(at)
	assert.False(t, g.picker.Visible())
	g.clickAt(at)
	assert.True(t, g.picker.Visible())
	test.TapAt(g.picker, fyne.NewPos(g.picker.Size().Width/2, 5))
	assert.Equal(t, []GridIntent{{Cells: []int{40}, Value: 2}}, g.intents)
	assert.False(t, g.picker.Visible())

	g = newTimedGrid(t, 100)
	g.clickAt(at)
	cell := g.CursorCell()
	g.clickAt(at)
	assert.True(t, g.Zoomed())
	g.wait(time.Second)
	g.clickAt(at)
	assert.Equal(t, cell, g.CursorCell(), "the cell stays under the pointer")
}

func TestGridCursorStaysInViewWhenZoomed(t *testing.T) {
	g := newTimedGrid(t, 100)
	g.Zoom(8)
	for _, key := range []fyne.KeyName{fyne.KeyEnd, fyne.KeyPageDown, fyne.KeyRight, fyne.KeyDown} {
		g.TypedKey(&fyne.KeyEvent{Name: key})
		cell, seen := g.view.CellAt(g.view.Box(g.CursorCell()).Centre())
		assert.True(t, seen && cell == g.CursorCell(), key)
	}
}

func TestCageToolStillAsksForCellsAndASum(t *testing.T) {
	g := newTimedGrid(t, 9)
	g.SetOptions(GridOptions{Tool: CageTool})
	for _, key := range []fyne.KeyName{fyne.KeySpace, fyne.KeyRight, fyne.KeySpace, fyne.Key1, fyne.Key2, fyne.KeyReturn} {
		g.TypedKey(&fyne.KeyEvent{Name: key})
	}
	last := g.intents[len(g.intents)-1]
	last.New = nil
	assert.Equal(t, GridIntent{Tool: CageTool, Cells: []int{0, 1}, Value: 12, Revises: true}, last)
}

func TestGridPaletteHasAPlaceForEveryKey(t *testing.T) {
	for side := sudoku.MinSide; side <= sudoku.MaxSide; side++ {
		e := &GridEditor{grid: render.NewGrid(sudoku.NewLatin(side), nil, sudoku.Numbers)}
		for _, tool := range []GridTool{GivenTool, RegionTool, CageTool} {
			p := &gridPalette{tool: tool, keys: e.paletteKeys(tool)}
			p.Resize(fyne.NewSize(195, 195))
			for key := range p.keys {
				centre := p.box(key, 195, 195).Centre()
				assert.Less(t, centre.Y, 195.0)
				assert.Equal(t, key, p.keyAt(fyne.NewPos(float32(centre.X), float32(centre.Y))), "side %d, tool %d", side, tool)
			}
		}
	}
}
