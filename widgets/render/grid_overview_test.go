package render

import (
	"crypto/sha256"
	"image"
	"testing"

	"github.com/stretchr/testify/assert"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
)

func TestALargeSearchShowsItsConflictsAndNoDigits(t *testing.T) {
	theme, view := Light(), Viewport{Width: 600, Height: 600, Side: 49}
	paint := func(screen *Screen, value int, searching bool) *image.RGBA {
		g := NewGrid(sudoku.New(sudoku.Box{Rows: 7, Columns: 7}), nil, sudoku.Numbers)
		for i := range g.Cells {
			g.Cells[i] = Cell{Value: value, Role: solver.Sampled}
		}
		g.Searching, g.Cells[0].Flags, g.Cells[1] = searching, Conflict, Cell{Flags: Unfilled}
		return screen.Paint(g, view, theme, image.Pt(600, 600))
	}
	var reused Screen
	digits := sha256.Sum256(paint(&reused, 18, false).Pix)
	assert.NotEqual(t, digits, sha256.Sum256(paint(&Screen{}, 47, false).Pix), "at rest, this size has digits")
	overview := paint(&reused, 18, true)
	assert.Equal(t, sha256.Sum256(overview.Pix), sha256.Sum256(paint(&Screen{}, 47, true).Pix))
	assert.Equal(t, theme.Conflict, overview.RGBAAt(gutter+6, gutter+6))
	assert.Equal(t, Mix(theme.Paper, theme.Conflict, 0.55), overview.RGBAAt(gutter+18, gutter+6))
}
