package help

import (
	"context"
	"image"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/examples"
	"fixpoint/app/internal/headless/hinting"
	"fixpoint/app/internal/ui/job"
	"fixpoint/internal/control"
	"fixpoint/solver/technique"
	"fixpoint/widgets"
	"fixpoint/widgets/render"
)

const techniquesPage = "techniques.md"

// explains reports whether a topic is the one about a technique.
func (t topic) explains(name technique.Name) bool {
	return t.page == techniquesPage && t.title == name.Title()
}

// showExample finds the example of a topic's technique, if it has one, and adds it to
// the end of the page.
func (g *Guide) showExample(t topic, blocks *fyne.Container, page *control.Page) {
	g.example.Drop()
	names := technique.Names()
	i := slices.IndexFunc(names, t.explains)
	if i < 0 {
		return
	}
	find := func(ctx context.Context) (examples.Example, error) { return examples.Find(ctx, names[i]) }
	job.Start(&g.example, find, func(example examples.Example, err error) {
		if err != nil {
			blocks.Add(control.Hint(control.Sentence(err.Error())))
		} else {
			blocks.Add(newExample(example))
		}
		page.Refresh()
	})
}

func newExample(example examples.Example) fyne.CanvasObject {
	var screen render.Screen
	var picture *canvas.Raster
	picture = canvas.NewRaster(func(w, h int) image.Image {
		size, grid := picture.Size().Max(fyne.NewSquareSize(1)), example.Grid
		view := render.Viewport{Width: float64(size.Width), Height: float64(size.Height), Side: grid.Puzzle.Side, Margins: grid.Margins()}
		return screen.Paint(grid, view, widgets.DrawingTheme(), image.Pt(max(w, 1), max(h, 1)))
	})
	picture.ScaleMode = canvas.ImageScalePixels
	step := example.Step
	proof := control.Hint(strings.Join(hinting.Proof(step), "\n"))
	proof.Importance = widget.MediumImportance
	words := control.Tight(control.Lines(control.Heading("Example, rated "+step.Rating.String()), control.Paragraph(step.Text)), proof)
	return container.New(exampleLayout{}, picture, words)
}

// An exampleLayout puts a square picture beside its words.
type exampleLayout struct{}

// In ems: a picture in which candidates can be read, and the least width of its words.
const pictureSide, leastWords = 35, 12

func (exampleLayout) side() float32 { return float32(int(pictureSide * theme.TextSize())) }

func (l exampleLayout) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(l.side()+leastWords*theme.TextSize(), max(l.side(), objects[1].MinSize().Height))
}

func (l exampleLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	objects[0].Resize(fyne.NewSquareSize(l.side()))
	objects[1].Move(fyne.NewPos(l.side(), 0))
	objects[1].Resize(size.SubtractWidthHeight(l.side(), 0))
}
