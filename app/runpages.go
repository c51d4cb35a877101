package app

import (
	"fixpoint/app/internal/pane/constraints"
	"fixpoint/app/internal/pane/pages"
	"fixpoint/app/internal/pane/tree"
	"fixpoint/app/internal/pane/why"
)

// runPages lists the pictures of a run that stand beside its chart, in the order
// of their tabs.
func (s *solving) runPages() []pages.Page {
	return []pages.Page{
		constraints.Page(),
		tree.NewPage(s.controller.SeekStep),
		why.NewPage(s.controller.RunTo),
	}
}
