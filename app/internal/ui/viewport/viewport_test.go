package viewport

import (
	"testing"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"

	"fixpoint/app/internal/headless/diagram"
	"fixpoint/app/internal/ui/uitest"
	"fixpoint/widgets/render"
)

func TestADrawingBegunBeforeClearIsNeverShown(t *testing.T) {
	app, v := uitest.NewApp(t), New[diagram.Fitted]()
	v.Resize(fyne.NewSquareSize(100))
	var widths []float64
	v.OnDrawn = func(f Frame[diagram.Fitted]) { widths = append(widths, f.Diagram.View.X) }
	display := func(width float64) {
		v.Display(func(diagram.Point) diagram.Fitted {
			return diagram.Fitted{View: diagram.Point{X: width, Y: 1}, Paint: func(render.Surface, render.Rect, float64, render.Theme) {}}
		}, 0)
	}
	display(1)
	v.Clear()
	display(2)
	app.Until(t, "it is drawn", func() bool {
		_, current := v.Frame()
		return current
	})
	assert.Equal(t, []float64{2}, widths)
}

func TestTheArrowsMoveAMagnifiedDiagram(t *testing.T) {
	app, v := uitest.NewApp(t), New[diagram.Fitted]()
	v.Resize(fyne.NewSquareSize(400))
	centre := func() diagram.Point {
		app.Until(t, "it is drawn", func() bool {
			_, current := v.Frame()
			return current
		})
		return v.frame.Camera.Centre
	}
	v.Display(func(view diagram.Point) diagram.Fitted {
		return diagram.Fitted{View: view, Paint: func(render.Surface, render.Rect, float64, render.Theme) {}}
	}, 2)
	before := centre()
	v.TypedKey(&fyne.KeyEvent{Name: fyne.KeyRight})
	v.TypedKey(&fyne.KeyEvent{Name: fyne.KeyUp})
	after := centre()
	assert.Greater(t, after.X, before.X)
	assert.Less(t, after.Y, before.Y)
}
