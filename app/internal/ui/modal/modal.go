// Package modal shows dialogs that work from the keyboard alone: Esc cancels,
// and Enter takes the main action.
package modal

import (
	"cmp"
	"errors"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
)

// A Spec describes a dialog.
type Spec struct {
	Title   string
	Content fyne.CanvasObject
	// Confirm labels the main button. Without it there is only Close.
	Confirm string
	// Dismiss, if set, labels the button that is otherwise Close or Cancel.
	Dismiss string
	// OnConfirm takes the main action. An error is shown in the dialog, which
	// stays open.
	OnConfirm func() error
	// OnCancel, if set, is called when the dialog closes unconfirmed.
	OnCancel func()
	// Extra, if set, labels a button apart, which closes the dialog and calls OnExtra.
	Extra   string
	OnExtra func()
	// Progress marks a dialog that comes up by itself while work goes on. It ignores
	// Enter, which may be a second press of the one that began the work.
	Progress bool
	// Focus, if set, has the keyboard when the dialog opens.
	Focus fyne.Focusable
	// Width and Height are the content's least size in ems.
	Width, Height float32
}

// A Dialog is an open dialog.
type Dialog struct {
	widget.BaseWidget
	spec      Spec
	body      fyne.CanvasObject
	complaint *widget.Label
	popUp     *widget.PopUp
}

// ErrStay keeps a dialog open without a message, when OnConfirm returns it.
var ErrStay = errors.New("the dialog stays open")

const defaultWidth = 30

// Show opens a dialog over a window.
func Show(window fyne.Window, spec Spec) *Dialog {
	if spec.Width == 0 {
		spec.Width = defaultWidth
	}
	d := &Dialog{spec: spec, complaint: control.Complaint()}
	d.ExtendBaseWidget(d)
	title := control.Line(spec.Title)
	title.TextStyle.Bold, title.SizeName = true, theme.SizeNameSubHeadingText
	foot := container.NewVBox(d.complaint, container.NewPadded(d.buttons()))
	d.body = container.NewPadded(container.NewBorder(title, foot, nil, nil, control.Sized(spec.Width, spec.Height, spec.Content)))
	d.popUp = widget.NewModalPopUp(d, window.Canvas())
	d.Reopen()
	return d
}

func (d *Dialog) buttons() fyne.CanvasObject {
	row := container.NewHBox()
	add := func(label string, importance widget.Importance, tapped func()) {
		button := control.NewButton(label, nil, tapped)
		button.Importance = importance
		row.Add(control.Sized(6, 0, button))
	}
	if d.spec.Extra != "" {
		add(d.spec.Extra, widget.MediumImportance, func() {
			d.Close()
			d.spec.OnExtra()
		})
	}
	row.Add(layout.NewSpacer())
	if d.spec.Confirm == "" {
		add(cmp.Or(d.spec.Dismiss, "Close"), widget.MediumImportance, d.Cancel)
		return row
	}
	add(cmp.Or(d.spec.Dismiss, "Cancel"), widget.MediumImportance, d.Cancel)
	add(d.spec.Confirm, widget.HighImportance, d.Confirm)
	return row
}

// CreateRenderer implements fyne.Widget.
func (d *Dialog) CreateRenderer() fyne.WidgetRenderer { return widget.NewSimpleRenderer(d.body) }

// Fit resizes the dialog after its content has changed.
func (d *Dialog) Fit() {
	// Wrapped text knows its height only once it has been given its width.
	for range 2 {
		d.popUp.Resize(d.popUp.MinSize())
		d.popUp.Refresh()
	}
}

// Confirm takes the main action, and closes the dialog unless that fails.
func (d *Dialog) Confirm() {
	if d.spec.OnConfirm == nil {
		d.Cancel()
		return
	}
	// The action may open another dialog, and closing this one afterwards
	// would take that one with it.
	d.Close()
	if err := d.spec.OnConfirm(); err != nil {
		d.Reopen()
		d.Complain(err)
	}
}

// Reopen shows a closed dialog again, as it was left.
func (d *Dialog) Reopen() {
	d.popUp.Show()
	d.Fit()
	if d.spec.Focus != nil {
		d.popUp.Canvas.Focus(d.spec.Focus)
	}
}

// Complain shows an error above the buttons, or none when err is nil.
func (d *Dialog) Complain(err error) {
	if errors.Is(err, ErrStay) {
		err = nil
	}
	if err != nil || d.complaint.Visible() {
		control.Complain(d.complaint, err)
		d.Fit()
	}
}

// Cancel closes the dialog unconfirmed.
func (d *Dialog) Cancel() {
	d.Close()
	if d.spec.OnCancel != nil {
		d.spec.OnCancel()
	}
}

// Close closes the dialog and calls nothing.
func (d *Dialog) Close() { d.popUp.Hide() }

// Title returns the dialog's title.
func (d *Dialog) Title() string { return d.spec.Title }

// Top returns the dialog that is in front, or nil.
func Top(window fyne.Window) *Dialog {
	popUp, ok := window.Canvas().Overlays().Top().(*widget.PopUp)
	if !ok {
		return nil
	}
	d, _ := popUp.Content.(*Dialog)
	return d
}

// HandleKey gives a key to the dialog in front, and reports whether there is one.
func HandleKey(window fyne.Window, key *fyne.KeyEvent) bool {
	d := Top(window)
	if d == nil {
		return false
	}
	switch key.Name {
	case fyne.KeyEscape:
		d.Cancel()
	case fyne.KeyReturn, fyne.KeyEnter:
		if !d.spec.Progress {
			d.Confirm()
		}
	}
	return true
}

// Error reports a failure. The title says what could not be done.
func Error(window fyne.Window, title string, err error) {
	icon := container.NewVBox(container.NewPadded(widget.NewIcon(theme.NewErrorThemedResource(theme.ErrorIcon()))))
	Show(window, Spec{Title: title, Content: container.NewBorder(nil, nil, icon, nil, control.Paragraph(control.Sentence(err.Error())))})
}

// Confirm asks before an action. The verb labels the button that takes it.
func Confirm(window fyne.Window, title, question, verb string, action func()) {
	Show(window, Spec{Title: title, Content: control.Paragraph(question), Confirm: verb, OnConfirm: func() error {
		action()
		return nil
	}})
}

// AskName asks for a name, starting from a suggestion.
func AskName(window fyne.Window, title, suggestion, verb string, accept func(name string) error) {
	entry := control.NewEntry()
	entry.SetText(suggestion)
	Show(window, Spec{
		Title: title, Confirm: verb, Focus: entry,
		Content:   container.New(layout.NewFormLayout(), widget.NewLabel("Name"), entry),
		OnConfirm: func() error { return accept(entry.Text) },
	})
}
