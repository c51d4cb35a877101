package help

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/ui/job"
	"fixpoint/app/internal/ui/look"
	"fixpoint/app/internal/ui/menu"
	"fixpoint/docs"
	"fixpoint/internal/control"
	"fixpoint/resources"
	"fixpoint/solver/technique"
)

const firstPage = "guide.md"

// A Guide shows the manual in a window of its own, so that it can be read
// beside what it describes.
type Guide struct {
	app fyne.App
	// window is nil while the guide is closed.
	window   fyne.Window
	topics   []topic
	current  int
	contents *control.List
	reading  *fyne.Container
	example  job.Task
}

// NewGuide returns a guide that is closed.
func NewGuide(app fyne.App) *Guide { return &Guide{app: app} }

// Show opens the guide where it was left, or brings it to the front.
func (g *Guide) Show() {
	if g.window != nil {
		g.window.RequestFocus()
		return
	}
	g.topics, g.reading = readTopics(docs.Files, firstPage), container.NewStack()
	g.contents = control.NewList(func() int { return len(g.topics) }, func() fyne.CanvasObject { return control.Line("") }, g.fillRow)
	g.contents.OnSelected = g.read
	g.window = g.app.NewWindow("User guide – " + resources.Name)
	g.window.SetOnClosed(func() {
		g.example.Close()
		g.window = nil
	})
	g.window.SetContent(control.Border(nil, nil, look.OnColour(look.Panel, control.Sized(18, 0, g.contents)), nil, g.reading))
	closing := menu.Item("Close", menu.Key(fyne.KeyEscape), g.Close)
	closing.IsQuit = true // or Fyne would add an item that quits the program
	menu.Install(g.window, fyne.NewMenu("Guide",
		menu.Item("Previous Topic", menu.Ctrl(fyne.KeyPageUp), func() { g.contents.Select(g.current - 1) }),
		menu.Item("Next Topic", menu.Ctrl(fyne.KeyPageDown), func() { g.contents.Select(g.current + 1) }),
		menu.Alias(closing, menu.Ctrl(fyne.KeyW)),
		closing,
	))
	g.window.Resize(fyne.NewSize(1000, 660))
	g.window.Show()
	g.contents.Select(g.current)
}

// ShowTechnique opens the guide at the page of a technique.
func (g *Guide) ShowTechnique(name technique.Name) {
	g.Show()
	if i := slices.IndexFunc(g.topics, func(t topic) bool { return t.explains(name) }); i >= 0 {
		g.contents.Select(i)
	}
}

// Close closes the guide, if it is open.
func (g *Guide) Close() {
	if g.window != nil {
		g.window.Close()
	}
}

func (g *Guide) fillRow(i int, object fyne.CanvasObject) {
	label, t := object.(*widget.Label), g.topics[i]
	if label.Text, label.TextStyle.Bold = t.title, t.opening; !t.opening {
		label.Text = "    " + t.title
	}
	label.Refresh()
}

func (g *Guide) read(i int) {
	t := g.topics[i]
	setter := typesetter{files: docs.Files, source: t.source, follow: func(link string) func() {
		if to := findTopic(g.topics, t.page, link); to >= 0 {
			return func() { g.contents.Select(to) }
		}
		return nil
	}}
	blocks := setter.blocks(t.blocks)
	page := control.NewPage(container.NewBorder(nil, nil, control.Gap(0.5), control.Gap(1), blocks))
	g.current, g.reading.Objects = i, []fyne.CanvasObject{page}
	// Wrapped text knows its height only once it has been given its width.
	page.Resize(g.reading.Size())
	g.reading.Refresh()
	g.window.Canvas().Focus(page)
	g.showExample(t, blocks, page)
}
