// Package notice shows messages in a bar that does not interrupt the user.
package notice

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/ui/look"
	"fixpoint/internal/control"
)

// A Topic is what a notice is about. The bar holds one notice for each.
type Topic int

// The topics.
const (
	Saving  Topic = iota // the session is not on disk; stays until it is
	Reading              // what was assumed or ignored in a file
	General
)

// A Notice is a message, with at most one thing to do about it.
type Notice struct {
	Topic   Topic
	Text    string
	Warning bool
	// Brief says that the notice can go at the next edit or run.
	Brief bool
	// Verb labels the button that calls Action and dismisses the notice.
	Verb   string
	Action func()
}

// A Bar shows the current notices, and takes no room when there are none.
type Bar struct {
	View *fyne.Container
	// OnResized is called when the bar needs more room, or less.
	OnResized func()
	notices   []Notice
}

// NewBar returns an empty bar.
func NewBar() *Bar {
	b := &Bar{View: container.NewVBox()}
	b.View.Hide()
	return b
}

// Post shows a notice in place of the last one on its topic.
func (b *Bar) Post(n Notice) {
	b.remove(n.Topic)
	b.notices = append(b.notices, n)
	b.rebuild()
}

// Clear removes the notices on some topics.
func (b *Bar) Clear(topics ...Topic) {
	before := len(b.notices)
	if b.remove(topics...); len(b.notices) != before {
		b.rebuild()
	}
}

// ClearBrief removes the notices that are Brief.
func (b *Bar) ClearBrief() {
	for _, n := range slices.Clone(b.notices) {
		if n.Brief {
			b.Clear(n.Topic)
		}
	}
}

func (b *Bar) remove(topics ...Topic) {
	b.notices = slices.DeleteFunc(b.notices, func(n Notice) bool { return slices.Contains(topics, n.Topic) })
}

func (b *Bar) rebuild() {
	b.View.Objects = nil
	for _, n := range b.notices {
		b.View.Objects = append(b.View.Objects, b.row(n))
	}
	control.SetVisible(b.View, len(b.notices) > 0)
	b.View.Refresh()
	b.OnResized()
}

func (b *Bar) row(n Notice) fyne.CanvasObject {
	colour, icon := theme.ColorNameSelection, fyne.Resource(theme.NewPrimaryThemedResource(theme.InfoIcon()))
	if n.Warning {
		colour, icon = look.Caution, theme.NewWarningThemedResource(theme.WarningIcon())
	}
	buttons := container.NewHBox()
	if n.Action != nil {
		act := control.NewButton(n.Verb, nil, func() {
			b.Clear(n.Topic)
			n.Action()
		})
		act.Importance = widget.HighImportance
		buttons.Add(act)
	}
	dismiss := control.NewButton("Dismiss", nil, func() { b.Clear(n.Topic) })
	dismiss.Importance = widget.LowImportance
	buttons.Add(dismiss)
	return look.OnColour(colour, container.NewBorder(nil, nil,
		container.NewCenter(container.NewPadded(widget.NewIcon(icon))), container.NewCenter(buttons), control.Paragraph(n.Text)))
}
