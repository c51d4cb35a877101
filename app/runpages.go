package app

import (
	"fixpoint/app/internal/pane/constraints"
	"fixpoint/app/internal/pane/pages"
	"fixpoint/app/internal/pane/tree"
	"fixpoint/app/internal/pane/why"
	"fixpoint/solver"
)

// runPages lists the pictures of a run that stand beside its chart, in the order
// of their tabs. They steer the run through seek and runTo.
func runPages(seek func(step int64), runTo func(solver.Milestone)) []pages.Page {
	return []pages.Page{
		constraints.NewPage(),
		tree.NewPage(seek),
		why.NewPage(runTo),
	}
}
