package editor

import (
	"slices"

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

// widestProof takes the place of widestColumn while a long proof is read.
const widestProof = 36

// An editorLayout puts the column beside the grid. Where the Solve view leaves
// the pane narrow, a strip with the verdict or the legend goes under the grid
// instead, which leaves the grid larger. The caption goes above the grid, and the
// column about the puzzle on its right.
type editorLayout struct {
	column, grid, strip, caption, about fyne.CanvasObject
	state                               layoutState
	// folded hides the column in any case.
	folded bool
}

// A layoutState is all that the places of the parts depend on.
type layoutState struct {
	stripAllowed, legend, proving bool
	// explaining says that the column has words for a player, and must show though folded.
	explaining       bool
	verdict, caption string
	about            need
}

// A need says how much a view wants the aboutPane.
type need uint8

const (
	never need = iota
	ifRoomy
	always
)

func em() float32 { return theme.TextSize() }

func (l *editorLayout) MinSize([]fyne.CanvasObject) fyne.Size {
	if l.state.stripAllowed {
		return l.grid.MinSize()
	}
	// The column's height is left out, lest a long verdict resize the window.
	return l.grid.MinSize().AddWidthHeight(l.column.MinSize().Width, 0)
}

func (l *editorLayout) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	size.Width -= l.placeAbout(size)
	widest := widestColumn * em()
	if l.state.proving {
		widest = widestProof * em()
	}
	width := max(l.column.MinSize().Width, min(size.Width-size.Height, widest))
	folded := l.folded && !l.state.explaining
	const worthwhile = 0.88
	stripped := l.state.stripAllowed && (l.folded || size.Width-width < worthwhile*min(size.Width, size.Height))
	control.SetVisible(l.column, !stripped && !folded)
	control.SetVisible(l.strip, stripped)
	switch {
	case stripped:
		l.strip.Resize(fyne.NewSize(size.Width, 0)) // its rows depend on its width
		height := l.strip.MinSize().Height
		l.placeGrid(fyne.Position{}, size.SubtractWidthHeight(0, height))
		place(l.strip, fyne.NewPos(0, size.Height-height), fyne.NewSize(size.Width, height))
	case folded:
		l.placeGrid(fyne.Position{}, size)
	default:
		place(l.column, fyne.Position{}, fyne.NewSize(width, size.Height))
		l.placeGrid(fyne.NewPos(width, 0), size.SubtractWidthHeight(width, 0))
	}
}

// placeAbout puts the column about the puzzle at the right, if it is wanted, and
// returns its width.
func (l *editorLayout) placeAbout(size fyne.Size) float32 {
	spare := size.Width - size.Height
	shown := !l.folded && (l.state.about == always || l.state.about == ifRoomy && spare >= 2*columnWidth*em())
	if control.SetVisible(l.about, shown); !shown {
		return 0
	}
	width := min(max(spare/2, (columnWidth-2)*em()), widestColumn*em())
	place(l.about, fyne.NewPos(size.Width-width, 0), fyne.NewSize(width, size.Height))
	return width
}

func (l *editorLayout) placeGrid(at fyne.Position, size fyne.Size) {
	var height float32
	if l.state.caption != "" {
		l.caption.Resize(fyne.NewSize(size.Width, 0)) // its lines depend on its width
		place(l.caption, at, fyne.NewSize(size.Width, l.caption.MinSize().Height))
		height = l.caption.Size().Height - theme.InnerPadding()
	}
	place(l.grid, at.AddXY(0, height), size.SubtractWidthHeight(0, height))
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
	return fyne.NewSize(flowEntry().Width, flowEntry().Height*float32((len(visible(objects))+columns-1)/columns))
}

func (f *flowLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	f.columns = max(int(size.Width/flowEntry().Width), 1)
	entry := fyne.NewSize(size.Width/float32(f.columns), flowEntry().Height)
	for i, object := range visible(objects) {
		place(object, fyne.NewPos(float32(i%f.columns)*entry.Width, float32(i/f.columns)*entry.Height), entry)
	}
}

func visible(objects []fyne.CanvasObject) []fyne.CanvasObject {
	return slices.DeleteFunc(slices.Clone(objects), func(o fyne.CanvasObject) bool { return !o.Visible() })
}
