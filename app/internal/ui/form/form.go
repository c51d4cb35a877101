// Package form has the parts of a dialog's form: labelled rows, a choice among
// typed values, and entries that are read as numbers.
package form

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
	"fixpoint/internal/words"
)

// A Choice is a Select among values of any type.
type Choice[T comparable] struct {
	*control.Select
	values []T
	name   func(T) string
}

// NewChoice returns a choice with its first value chosen. Changed may be nil.
func NewChoice[T comparable](values []T, name func(T) string, changed func(T)) *Choice[T] {
	c := &Choice[T]{Select: control.NewSelect(nil, nil), name: name}
	c.Offer(values)
	if changed != nil {
		c.OnChanged = func(string) { changed(c.Value()) }
	}
	return c
}

// Offer replaces the values. The chosen one stays chosen, if it is among them.
func (c *Choice[T]) Offer(values []T) {
	c.values, c.Options = values, nil
	for _, value := range values {
		c.Options = append(c.Options, c.name(value))
	}
	if !slices.Contains(c.Options, c.Selected) {
		c.Select.Display(c.Options[0])
	}
}

// Value returns the chosen value.
func (c *Choice[T]) Value() T { return c.values[c.SelectedIndex()] }

// Display chooses a value, if it is on offer, without calling back.
func (c *Choice[T]) Display(value T) {
	if slices.Contains(c.values, value) {
		c.Select.Display(c.name(value))
	}
}

// A Field is a labelled row of a form.
type Field struct{ label, input fyne.CanvasObject }

// NewField returns a row.
func NewField(label string, input fyne.CanvasObject) Field {
	return Field{widget.NewLabel(label), input}
}

// New returns a form with some rows.
func New(fields ...Field) *fyne.Container {
	form := container.New(layout.NewFormLayout())
	for _, f := range fields {
		form.Objects = append(form.Objects, f.label, f.input)
	}
	return form
}

// Show shows or hides some rows.
func Show(visible bool, fields ...Field) {
	for _, f := range fields {
		control.SetVisible(f.label, visible)
		control.SetVisible(f.input, visible)
	}
}

// NewEntry returns an entry that starts with a text.
func NewEntry(text, placeholder string) *control.Entry {
	entry := control.NewEntry()
	entry.Text, entry.PlaceHolder = text, placeholder
	return entry
}

// WholeNumber reads an entry that must hold a whole number in a range.
func WholeNumber(entry *control.Entry, what string, least, most int) (int, error) {
	n, ok := words.ParseGrouped(entry.Text)
	if !ok || n < int64(least) || n > int64(most) {
		return 0, fmt.Errorf("%s must be a whole number from %s to %s, not %q", what, words.Grouped(least), words.Grouped(most), entry.Text)
	}
	return int(n), nil
}

// IsBlank reports whether an entry has nothing but white space.
func IsBlank(entry *control.Entry) bool { return strings.TrimSpace(entry.Text) == "" }

// Beside gives the second of two controls the rest of a row. Tab reaches them in order.
func Beside(first, second fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewBorderLayout(nil, nil, first, nil), first, second)
}
