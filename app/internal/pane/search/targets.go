package search

import (
	"errors"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/ui/menu"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/internal/control"
	"fixpoint/internal/words"
	"fixpoint/solver"
)

// RunToItems lists what a run can be taken to: each milestone, and a step whose
// number is asked for, starting from the present one.
func RunToItems(window fyne.Window, runTo func(solver.Milestone), present func() int64, seek func(step int64)) []*fyne.MenuItem {
	item := func(label string, key fyne.Shortcut, m solver.Milestone) *fyne.MenuItem {
		return menu.Item(label, key, func() { runTo(m) })
	}
	return []*fyne.MenuItem{
		item("Next Split", menu.Key(fyne.KeyF9), solver.NextSplit),
		item("Next Dead End", menu.CtrlShift(fyne.KeyF7), solver.NextDeadEnd),
		item("Next Backjump", menu.CtrlShift(fyne.KeyF9), solver.NextBackjump),
		item("Next Restart", menu.Key(fyne.KeyF10), solver.NextRestart),
		item("Next Local Minimum", menu.CtrlShift(fyne.KeyF10), solver.NextLocalMinimum),
		item("Next Solution", menu.Key(fyne.KeyF12), solver.NextSolution),
		item("Next Improvement", menu.CtrlShift(fyne.KeyF12), solver.NextImprovement),
		fyne.NewMenuItemSeparator(),
		menu.Item("Step Number…", menu.CtrlShift(fyne.KeyF8), func() { askForStep(window, present(), seek) }),
	}
}

func askForStep(window fyne.Window, present int64, seek func(step int64)) {
	entry := control.NewEntry()
	entry.SetText(strconv.FormatInt(present, 10))
	modal.Show(window, modal.Spec{
		Title: "Go to a step", Confirm: "Go", Focus: entry,
		Content: container.New(layout.NewFormLayout(), widget.NewLabel("Number"), entry),
		OnConfirm: func() error {
			step, err := parseStep(entry.Text)
			if err == nil {
				seek(step)
			}
			return err
		},
	})
}

// parseStep reads a number as the window writes it, with or without its commas.
func parseStep(text string) (int64, error) {
	step, ok := words.ParseGrouped(text)
	if !ok {
		return 0, errors.New("a step is a whole number, and 0 is the start")
	}
	return step, nil
}
