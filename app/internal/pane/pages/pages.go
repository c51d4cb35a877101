// Package pages shows one picture of a run at a time: its chart, or any other
// that the run has something for.
package pages

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
	"fixpoint/solver"
)

// A Page is one picture of a run.
type Page struct {
	// Title is a word for its tab.
	Title string
	// View gets about 430×290 in a small window, and must make do with less.
	View fyne.CanvasObject
	// Picture, if set, is the part of View that the arrow keys work.
	Picture fyne.Focusable
	// Offered reports whether a snapshot, never nil, has something for the page.
	// It must be cheap. Once it has, the tab stays until the run is left.
	Offered func(*solver.Snapshot) bool
	// Display gets the latest snapshot when the page comes on show, each new one
	// while it stays, and nil when it goes.
	Display func(*solver.Snapshot)
}

type tabbedPage struct {
	Page
	tab *control.Tab
}

func (page *tabbedPage) hasFocus() bool {
	canvas := fyne.CurrentApp().Driver().CanvasForObject(page.View)
	return canvas != nil && page.Picture != nil && canvas.Focused() == page.Picture
}

// Pages holds the chart and the pages beside it. It has tabs only while there
// is a choice.
type Pages struct {
	View fyne.CanvasObject
	// OnEnlarge is called by the button beside the tabs.
	OnEnlarge func()
	// OnTapped is called after the user has chosen a page by its tab.
	OnTapped func(title string)
	// OnTurned is called when another page comes on show, and told if it is the chart.
	OnTurned func(chart bool)
	// OnFocusHidden is called when a picture goes that has the keyboard, which Fyne would leave with it.
	OnFocusHidden func()

	content, bar, tabs, stack *fyne.Container
	pages                     []*tabbedPage
	// chosen is the user's choice, which outlasts a run that has nothing for it.
	chosen, shown *tabbedPage
	latest        *solver.Snapshot
}

// New returns pages of which the first, and so far the only one, is a chart.
func New(chart fyne.CanvasObject) *Pages {
	p := &Pages{
		OnEnlarge: func() {}, OnTapped: func(string) {}, OnTurned: func(bool) {}, OnFocusHidden: func() {},
		tabs: container.NewHBox(), stack: container.NewStack(),
	}
	enlarge := control.NewButton("", theme.ViewFullScreenIcon(), func() { p.OnEnlarge() })
	enlarge.Importance = widget.LowImportance
	p.bar = control.Border(nil, nil, nil, enlarge, p.tabs)
	p.content = control.Border(p.bar, nil, nil, nil, p.stack)
	p.View = p.content
	p.Add(Page{Title: "Chart", View: chart, Display: func(*solver.Snapshot) {}})
	p.chosen = p.pages[0]
	p.Display(nil)
	return p
}

// Add adds a page after the others.
func (p *Pages) Add(page Page) {
	added := &tabbedPage{Page: page}
	added.tab = control.NewTab(page.Title, nil, func() {
		p.Choose(page.Title)
		p.OnTapped(page.Title)
	})
	control.SetVisible(added.tab, len(p.pages) == 0)
	page.View.Hide()
	p.pages = append(p.pages, added)
	p.tabs.Add(added.tab)
	p.stack.Add(page.View)
}

// Display shows a moment of a run. Nil says that the run has been left.
func (p *Pages) Display(snapshot *solver.Snapshot) {
	p.latest = snapshot
	before := len(p.Titles())
	for _, page := range p.pages[1:] {
		control.SetVisible(page.tab, snapshot != nil && (page.tab.Visible() || page.Offered(snapshot)))
	}
	offered := len(p.Titles())
	control.SetVisible(p.bar, offered > 1)
	if offered != before {
		control.Relayout(p.content)
		control.Relayout(p.tabs)
	}
	p.showChosen()
}

// Titles lists the pages on offer.
func (p *Pages) Titles() (titles []string) {
	for _, page := range p.pages {
		if page.tab.Visible() {
			titles = append(titles, page.Title)
		}
	}
	return titles
}

// Current returns the title of the page on show.
func (p *Pages) Current() string { return p.shown.Title }

// Picture returns that of the page on show, or nil.
func (p *Pages) Picture() fyne.Focusable { return p.shown.Picture }

// Choose shows a page, now or as soon as a run has something for it.
func (p *Pages) Choose(title string) {
	if i := slices.IndexFunc(p.pages, func(page *tabbedPage) bool { return page.Title == title }); i >= 0 {
		p.chosen = p.pages[i]
		p.showChosen()
	}
}

// Turn chooses the next page on offer, or with -1 the one before.
func (p *Pages) Turn(by int) {
	titles := p.Titles()
	p.Choose(titles[(slices.Index(titles, p.Current())+by+len(titles))%len(titles)])
}

func (p *Pages) showChosen() {
	page := p.chosen
	if !page.tab.Visible() {
		page = p.pages[0]
	}
	if old := p.shown; old != page {
		if old != nil {
			old.tab.SetCurrent(false)
			old.View.Hide()
			old.Display(nil)
			if old.hasFocus() {
				p.OnFocusHidden()
			}
		}
		p.shown = page
		page.tab.SetCurrent(true)
		page.View.Show()
		control.Relayout(p.stack)
		p.OnTurned(page == p.pages[0])
	}
	page.Display(p.latest)
}
