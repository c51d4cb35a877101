package compare

import (
	"errors"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fixpoint/app/internal/ui/modal"
	"fixpoint/internal/control"
	"fixpoint/solver/experiment"
)

// askSeries lets the user choose the strategies that are ranked, drawn and exported.
func (r *results) askSeries() {
	contenders, list := r.report.Contenders, container.NewVBox()
	boxes := make([]*control.Check, len(contenders))
	for i, c := range contenders {
		boxes[i] = control.NewCheck(shorten(c.Label, longestCell), nil)
		boxes[i].Checked = !r.view.Hidden[c.Variant]
		list.Add(boxes[i])
	}
	tickAll := func(label string, on bool) *control.Button {
		return control.NewButton(label, nil, func() {
			for _, box := range boxes {
				box.SetChecked(on)
			}
		})
	}
	scroll := container.NewVScroll(list)
	scroll.SetMinSize(fyne.NewSize(0, min(list.MinSize().Height, r.window.Canvas().Size().Height/2)))
	modal.Show(r.window, modal.Spec{
		Title: "Series", Confirm: "Show",
		Content: container.NewBorder(container.NewHBox(tickAll("All", true), tickAll("None", false)), nil, nil, nil, scroll),
		OnConfirm: func() error {
			if !slices.ContainsFunc(boxes, func(box *control.Check) bool { return box.Checked }) {
				return errors.New("tick at least one strategy")
			}
			r.view.Hidden = map[experiment.Variant]bool{}
			for i, c := range contenders {
				r.view.Hidden[c.Variant] = !boxes[i].Checked
			}
			r.redraw()
			return nil
		},
	})
}
