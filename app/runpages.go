package app

import (
	"fixpoint/app/internal/pane/constraints"
	"fixpoint/app/internal/pane/pages"
)

// runPages lists the pictures of a run that stand beside its chart, in the order
// of their tabs.
func (s *solving) runPages() []pages.Page {
	return []pages.Page{
		constraints.Page(),
	}
}
