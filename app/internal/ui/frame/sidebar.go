package frame

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/ui/look"
	"fixpoint/internal/control"
)

// A Sidebar shows one of its pages at the window's left, or none. Each page has
// a button in the rail.
type Sidebar struct {
	// OnShown hears each change of page, and OnToggled those that the user makes.
	OnShown   func()
	OnToggled func(page *Page, open bool)

	view    fyne.CanvasObject
	title   *widget.Label
	stack   *fyne.Container
	tabs    *fyne.Container
	pages   []*Page
	current *Page
	// rearrange makes room for the sidebar, or takes it back.
	rearrange func()
}

// A Page is one of the things that a Sidebar can show.
type Page struct {
	content fyne.CanvasObject
	tab     *RailButton
}

// NewSidebar returns a folded sidebar with no pages.
func NewSidebar() *Sidebar {
	s := &Sidebar{
		title: control.Heading(""), stack: container.NewStack(), tabs: container.NewVBox(),
	}
	hide := control.NewButton("Hide", theme.NavigateBackIcon(), func() { s.Toggle(s.current) })
	hide.Importance = widget.LowImportance
	head := container.NewBorder(nil, nil, nil, hide, s.title)
	s.view = container.NewStack(
		look.OnColour(look.Panel, container.NewPadded(container.NewBorder(head, nil, nil, nil, s.stack))),
		container.NewBorder(nil, nil, nil, widget.NewSeparator()))
	s.view.Hide()
	return s
}

// Add adds a page.
func (s *Sidebar) Add(title string, icon fyne.Resource, content fyne.CanvasObject) *Page {
	page := &Page{content: content}
	page.tab = NewRailButton(title, icon, func() { s.Toggle(page) })
	content.Hide()
	s.pages = append(s.pages, page)
	s.stack.Add(content)
	// The first is the lowest, so that it stays put as others come and go.
	s.tabs.Objects = slices.Insert(s.tabs.Objects, 0, fyne.CanvasObject(page.tab))
	return page
}

// Offer says whether a page has anything to show, and so has a button.
func (s *Sidebar) Offer(page *Page, offered bool) {
	control.SetVisible(page.tab, offered)
	if !offered && s.current == page {
		s.Show(nil)
	}
}

// Current returns the page on show, or nil.
func (s *Sidebar) Current() *Page { return s.current }

// Toggle shows a page, or folds the sidebar if it shows that page already.
func (s *Sidebar) Toggle(page *Page) {
	if page == s.current {
		s.Show(nil)
	} else {
		s.Show(page)
	}
	s.OnToggled(page, s.current != nil)
}

// Show shows a page. Nil folds the sidebar.
func (s *Sidebar) Show(page *Page) {
	if page == s.current {
		return
	}
	s.current = page
	for _, p := range s.pages {
		control.SetVisible(p.content, p == page)
		p.tab.SetCurrent(p == page)
	}
	if page != nil {
		s.title.SetText(page.tab.Text)
	}
	control.SetVisible(s.view, page != nil)
	s.rearrange()
	s.view.Refresh()
	s.OnShown()
}
