// Package help holds the Help menu's guide and dialogs.
package help

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/ui/menu"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/internal/control"
)

// A Binding says what some keys do.
type Binding struct{ Keys, Meaning string }

// A Section is a titled group of bindings.
type Section struct {
	Title    string
	Bindings []Binding
}

var everywhere = Section{"Everywhere", []Binding{
	{"Alt", "Open the menus; the arrows and Enter work them"},
	{"Tab, Shift+Tab", "Go to the next or the previous control"},
	{"Space", "Press a button, tick a box, open a list of choices"},
	{"Enter, Esc", "Confirm or cancel a dialog"},
}}

// Sections lists every key: those given, then those of a window's menus.
func Sections(window fyne.Window, given ...Section) []Section {
	sections := slices.Concat([]Section{everywhere}, given)
	for _, m := range window.MainMenu().Items {
		section := Section{Title: m.Label + " menu"}
		menu.Walk(m, func(item *fyne.MenuItem) {
			if shortcut, ok := item.Shortcut.(fyne.KeyboardShortcut); ok {
				section.Bindings = append(section.Bindings, Binding{menu.Keys(shortcut), strings.TrimSuffix(item.Label, "…")})
			}
		})
		if len(section.Bindings) > 0 {
			sections = append(sections, section)
		}
	}
	return sections
}

// ShowKeys lists sections of keys in a dialog.
func ShowKeys(window fyne.Window, sections []Section) {
	var rows []fyne.CanvasObject
	for _, section := range sections {
		title := control.Heading(section.Title)
		title.Importance = widget.HighImportance
		rows = append(rows, title, widget.NewLabel(""))
		for _, binding := range section.Bindings {
			rows = append(rows, control.Heading(binding.Keys), control.Paragraph(binding.Meaning))
		}
	}
	page := control.NewPage(container.New(layout.NewFormLayout(), rows...))
	modal.Show(window, modal.Spec{Title: "Keys", Content: page, Focus: page, Width: 50, Height: 34})
}
