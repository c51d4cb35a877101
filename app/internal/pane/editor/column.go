package editor

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
)

// A column stacks the tools at the top, and the combinations, the verdict and its
// buttons at the bottom. Short of room, the combinations scroll first, then the
// verdict, and the tools last.
type column struct {
	*fyne.Container
	tools, combinations, verdict *container.Scroll
	buttons                      fyne.CanvasObject
	// reading says that a hint or the like is in the verdict's place, and needs more room.
	reading bool
}

// The least heights, in ems, in which a scrolling text is of use.
const leastVerdict, leastReading, leastCombinations = 7, 16, 4

func newColumn(tools, combinations, verdict, buttons fyne.CanvasObject) *column {
	c := &column{
		tools: container.NewVScroll(tools), combinations: container.NewVScroll(combinations),
		verdict: container.NewVScroll(verdict), buttons: buttons,
	}
	c.Container = container.New(columnLayout{c}, c.tools, c.combinations, c.verdict, buttons)
	return c
}

// fit shares out the height again. Fyne does not when what scrolls has changed.
func (c *column) fit() {
	if size := c.Size(); size.Width > 0 {
		c.Layout.Layout(c.Objects, size)
	}
}

// layOutAll gives every label its width. One that has just been shown has none, and
// would ask for a single line.
func layOutAll(object fyne.CanvasObject) {
	if c, ok := object.(*fyne.Container); ok && c.Visible() {
		c.Layout.Layout(c.Objects, c.Size())
		for _, child := range c.Objects {
			layOutAll(child)
		}
	}
}

type columnLayout struct{ *column }

func (l columnLayout) MinSize([]fyne.CanvasObject) fyne.Size {
	return fyne.NewSize(max(columnWidth*em(), l.tools.MinSize().Width, l.buttons.MinSize().Width), 0)
}

func (l columnLayout) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	wanted := func(content fyne.CanvasObject) float32 {
		if !content.Visible() {
			return 0
		}
		content.Resize(fyne.NewSize(size.Width, content.Size().Height)) // its lines depend on its width
		layOutAll(content)
		return content.MinSize().Height
	}
	buttons := wanted(l.buttons)
	room := max(size.Height-buttons-theme.Padding(), 0)
	tools := wanted(l.tools.Content)
	least := leastVerdict * em()
	if l.reading {
		least = leastReading * em()
	}
	verdict := min(wanted(l.verdict.Content), max(room-tools, least), room)
	combinations := wanted(l.combinations.Content)
	if spare := room - tools - verdict; spare < min(combinations, leastCombinations*em()) {
		combinations = 0
	} else {
		combinations = min(combinations, spare)
	}

	var y float32
	stack := func(part *container.Scroll, height float32) {
		place(part, fyne.NewPos(0, y), fyne.NewSize(size.Width, height))
		y += height
	}
	stack(l.tools, room-verdict-combinations)
	stack(l.combinations, combinations)
	stack(l.verdict, verdict)
	place(l.buttons, fyne.NewPos(0, size.Height-buttons), fyne.NewSize(size.Width, buttons))
}
