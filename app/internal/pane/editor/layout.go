package editor

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"fixpoint/internal/control"
)

// The column beside the grid takes width that the grid cannot use, between these
// two, in ems.
const (
	columnWidth  = 15
	widestColumn = 21
)

// An editorLayout puts the column beside the grid. Where the Solve view leaves
// the pane narrow, a strip with the verdict or the legend goes under the grid
// instead, which leaves the grid larger.
type editorLayout struct {
	column, grid, strip fyne.CanvasObject
	state               stripState
	// folded hides the column in any case.
	folded bool
}

// A stripState is all that the strip's place and height depend on.
type stripState struct {
	allowed, legend bool
	verdict         string
}

func (l *editorLayout) MinSize([]fyne.CanvasObject) fyne.Size {
	if l.state.allowed {
		return l.grid.MinSize()
	}
	// The column's height is left out, lest a long verdict resize the window.
	return l.grid.MinSize().AddWidthHeight(l.column.MinSize().Width, 0)
}

func (l *editorLayout) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	width := max(l.column.MinSize().Width, min(size.Width-size.Height, widestColumn*theme.TextSize()))
	const worthwhile = 0.88
	stripped := l.state.allowed && (l.folded || size.Width-width < worthwhile*min(size.Width, size.Height))
	control.SetVisible(l.column, !stripped && !l.folded)
	control.SetVisible(l.strip, stripped)
	switch {
	case stripped:
		l.strip.Resize(fyne.NewSize(size.Width, 0)) // its rows depend on its width
		height := l.strip.MinSize().Height
		place(l.grid, fyne.Position{}, size.SubtractWidthHeight(0, height))
		place(l.strip, fyne.NewPos(0, size.Height-height), fyne.NewSize(size.Width, height))
	case l.folded:
		place(l.grid, fyne.Position{}, size)
	default:
		place(l.column, fyne.Position{}, fyne.NewSize(width, size.Height))
		place(l.grid, fyne.NewPos(width, 0), size.SubtractWidthHeight(width, 0))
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

func flowEntry() fyne.Size { return fyne.NewSize(10.8*theme.TextSize(), 2*theme.TextSize()) }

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
