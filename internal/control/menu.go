package control

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// ShowMenuUnder opens a menu just below a control that is on show.
func ShowMenuUnder(menu *fyne.Menu, anchor fyne.CanvasObject) {
	canvas := fyne.CurrentApp().Driver().CanvasForObject(anchor)
	widget.ShowPopUpMenuAtRelativePosition(menu, canvas, fyne.NewPos(0, anchor.Size().Height), anchor)
}
