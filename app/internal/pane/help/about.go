package help

import (
	"fmt"
	"runtime"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"

	"fixpoint/app/internal/ui/modal"
	"fixpoint/internal/control"
	"fixpoint/resources"
)

// ShowAbout names the program, its version, and where it keeps sessions.
func ShowAbout(window fyne.Window, sessionFolder string) {
	icon := canvas.NewImageFromResource(fyne.NewStaticResource("icon.png", resources.Icon))
	icon.FillMode = canvas.ImageFillContain
	text := container.NewVBox(
		control.Heading(resources.Name+" "+resources.Release()),
		control.Paragraph("Sets up and solves Sudoku from 4×4 to 100×100 by propagation, splitting and local search, all as functions of one fixed-point loop."),
		control.Hint(fmt.Sprintf("Free software under the MIT licence. Built with %s, Fyne and go-chart.", runtime.Version())),
		control.Hint("Sessions are kept in "+sessionFolder),
	)
	modal.Show(window, modal.Spec{
		Title: "About " + resources.Name, Width: 36,
		Content: container.NewBorder(nil, nil, container.NewVBox(container.NewPadded(control.Sized(6, 6, icon))), nil, text),
	})
}
