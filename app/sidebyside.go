package app

import (
	"fyne.io/fyne/v2"

	"fixpoint/app/internal/pane/sidebyside"
)

// pairing connects the Side by Side window, which is made when it is first wanted.
type pairing struct {
	app    fyne.App
	main   *window
	window *sidebyside.Window
}

func (p *pairing) show() {
	w := p.main
	plan, ok := w.solving.plan()
	if !ok {
		return
	}
	if p.window == nil {
		p.window = sidebyside.New(p.app, runPages)
	}
	p.window.Show(sidebyside.Setup{Name: w.keeper.Name(), Sheet: w.doc.Sheet(), Plan: plan, Saved: w.solving.panel.Saved()})
}

func (p *pairing) stop() {
	if p.window != nil {
		p.window.Stop()
	}
}

func (p *pairing) close() {
	if p.window != nil {
		p.window.Close()
		p.window = nil
	}
}
