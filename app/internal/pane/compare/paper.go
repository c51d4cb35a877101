package compare

import (
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/published"
	"fixpoint/app/internal/ui/picker"
	"fixpoint/internal/control"
)

// A paperChoice picks a ready experiment, or the user's own.
type paperChoice struct {
	content fyne.CanvasObject
	list    *control.Select
	about   *widget.Label
	file    *control.Button
	path    string
}

func newPaperChoice(window fyne.Window, changed func()) *paperChoice {
	c := &paperChoice{about: control.Paragraph("")}
	titles := []string{"An experiment of your own"}
	for _, paper := range published.All() {
		titles = append(titles, "Paper: "+paper.Title)
	}
	c.list = control.NewSelect(titles, func(string) {
		c.describe()
		changed()
	})
	c.list.Selected = titles[0]
	c.file = control.NewButton("Choose the file…", theme.FolderOpenIcon(), func() {
		picker.Open(window, "Open puzzles with node counts", filepath.Dir(c.path), func(path string) {
			c.path = path
			c.about.SetText("The puzzles and node counts come from " + path + ".")
		})
	})
	c.content = container.NewVBox(c.list, c.about, c.file)
	c.describe()
	return c
}

func (c *paperChoice) chosen() (paper published.Experiment, ready bool) {
	if i := c.list.SelectedIndex(); i > 0 {
		return published.All()[i-1], true
	}
	return paper, false
}

func (c *paperChoice) describe() {
	paper, ready := c.chosen()
	c.about.SetText(paper.Source + ".\n\n" + paper.Note)
	control.SetVisible(c.about, ready)
	control.SetVisible(c.file, paper.NeedsFile)
}
