package look

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
)

// A Bar shows progress on a grey track. That of Fyne's own is so near in colour to
// its fill that an empty one looks full.
type Bar struct {
	View *fyne.Container
	done float32
}

// NewBar returns an empty bar.
func NewBar() *Bar {
	b := new(Bar)
	b.View = container.New((*barLayout)(b), newTint(theme.ColorNameButton), newTint(theme.ColorNamePrimary))
	return b
}

// SetValue fills a share of the bar, from 0 to 1.
func (b *Bar) SetValue(done float64) {
	b.done = float32(done)
	b.View.Refresh()
}

type barLayout Bar

func (*barLayout) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.NewSquareSize(theme.TextSize()) }

func (l *barLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	objects[0].Resize(size)
	objects[1].Resize(fyne.NewSize(size.Width*l.done, size.Height))
}
