package app

import (
	"fyne.io/fyne/v2"

	"fixpoint/app/internal/pane/sidebyside"
)

// sideBySide connects the Side by Side window, which is made when it is first wanted.
type sideBySide struct {
	app    fyne.App
	main   *window
	window *sidebyside.Window
}

func (s *sideBySide) show() {
	w := s.main
	plan, ok := w.solving.plan()
	if !ok {
		return
	}
	if s.window == nil {
		s.window = sidebyside.New(s.app, runPages)
	}
	built := w.workspace.Model.Built()
	s.window.Show(sidebyside.Setup{
		Name: w.keeper.Name(), Sheet: w.doc.Sheet(), Plan: plan, Large: built != nil && built.Large, Saved: w.solving.panel.Saved(),
	})
}

func (s *sideBySide) stop() {
	if s.window != nil {
		s.window.Stop()
	}
}

func (s *sideBySide) close() {
	if s.window != nil {
		s.window.Close()
		s.window = nil
	}
}
