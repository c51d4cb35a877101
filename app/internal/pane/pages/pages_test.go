package pages

import (
	"testing"

	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"
	"github.com/stretchr/testify/assert"

	"fixpoint/solver"
)

func TestAPageIsOfferedWhenItHasSomethingAndFedWhileOnShow(t *testing.T) {
	test.NewTempApp(t)
	p := New(widget.NewLabel("chart"))
	var fed []*solver.Snapshot
	p.Add(Page{
		Title: "Tree", View: widget.NewLabel("tree"),
		Offered: func(s *solver.Snapshot) bool { return len(s.Splits) > 0 },
		Display: func(s *solver.Snapshot) { fed = append(fed, s) },
	})
	root, branch := &solver.Snapshot{}, &solver.Snapshot{Splits: []string{"x = 1"}}
	p.Display(root)
	assert.Equal(t, []string{"Chart"}, p.Titles())
	p.Display(branch)
	assert.Empty(t, fed)

	p.Turn(1)
	p.Display(root)
	assert.Equal(t, "Tree", p.Current(), "its tab stays for the rest of the run")
	p.Display(nil)
	assert.Equal(t, "Chart", p.Current())
	p.Display(branch)
	assert.Equal(t, []*solver.Snapshot{branch, root, nil, branch}, fed, "the choice outlasts the run")
}
