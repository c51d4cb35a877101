package editor

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fixpoint/internal/control"
)

// columnWidth is the width of the column beside the grid, in ems.
const columnWidth = 15

// An editorLayout puts the column beside the grid. While a search is on show in a
// narrow pane, as on a projector with the steps open, a strip with the legend
// goes under the grid instead, which leaves the grid larger.
type editorLayout struct {
	column, grid, strip fyne.CanvasObject
	// legendOnly says that the legend is all that the column would hold.
	legendOnly bool
	// folded hides the column in any case.
	folded bool
}

func (l *editorLayout) MinSize([]fyne.CanvasObject) fyne.Size {
	// The column's height is left out, lest a long verdict resize the window.
	return l.grid.MinSize().AddWidthHeight(l.column.MinSize().Width, 0)
}

func (l *editorLayout) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	l.strip.Resize(fyne.NewSize(size.Width, l.strip.Size().Height)) // its rows depend on its width
	width, height := l.column.MinSize().Width, l.strip.MinSize().Height
	beside, above := fyne.NewSize(size.Width-width, size.Height), fyne.NewSize(size.Width, size.Height-height)
	const worthwhile = 1.1
	stripped := l.legendOnly && (l.folded || min(above.Width, above.Height) > worthwhile*min(beside.Width, beside.Height))
	control.SetVisible(l.column, !stripped && !l.folded)
	control.SetVisible(l.strip, stripped)
	switch {
	case stripped:
		place(l.grid, fyne.Position{}, above)
		place(l.strip, fyne.NewPos(0, above.Height), fyne.NewSize(size.Width, height))
	case l.folded:
		place(l.grid, fyne.Position{}, size)
	default:
		place(l.column, fyne.Position{}, fyne.NewSize(width, size.Height))
		place(l.grid, fyne.NewPos(width, 0), beside)
	}
}

// FoldTools hides the column beside the grid, or brings it back.
func (e *Editor) FoldTools(folded bool) {
	if folded != e.layout.folded {
		e.layout.folded = folded
		e.content.Refresh()
	}
}

func place(object fyne.CanvasObject, at fyne.Position, size fyne.Size) {
	object.Move(at)
	object.Resize(size)
}

// A flowLayout fills rows with entries of one size, as many to a row as fit.
type flowLayout struct{ columns int }

func flowEntry() fyne.Size { return fyne.NewSize(11.5*theme.TextSize(), 2*theme.TextSize()) }

func (f *flowLayout) MinSize(objects []fyne.CanvasObject) fyne.Size {
	columns := max(f.columns, 1)
	return fyne.NewSize(flowEntry().Width, flowEntry().Height*float32((len(objects)+columns-1)/columns))
}

func (f *flowLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	f.columns = max(int(size.Width/flowEntry().Width), 1)
	entry := fyne.NewSize(size.Width/float32(f.columns), flowEntry().Height)
	for i, object := range objects {
		place(object, fyne.NewPos(float32(i%f.columns)*entry.Width, float32(i/f.columns)*entry.Height), entry)
	}
}
