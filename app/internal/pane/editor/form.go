package editor

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
)

// A choice is a Select among values of any type.
type choice[T comparable] struct {
	*control.Select
	values []T
	name   func(T) string
}

// newChoice returns a choice with its first value chosen. Changed may be nil.
func newChoice[T comparable](values []T, name func(T) string, changed func(T)) *choice[T] {
	c := &choice[T]{Select: control.NewSelect(nil, nil), name: name}
	c.offer(values)
	if changed != nil {
		c.OnChanged = func(string) { changed(c.value()) }
	}
	return c
}

// offer replaces the values. The chosen one stays chosen, if it is among them.
func (c *choice[T]) offer(values []T) {
	c.values, c.Options = values, nil
	for _, value := range values {
		c.Options = append(c.Options, c.name(value))
	}
	if !slices.Contains(c.Options, c.Selected) {
		c.Display(c.Options[0])
	}
}

func (c *choice[T]) value() T { return c.values[c.SelectedIndex()] }

// display chooses a value, if it is on offer, without calling back.
func (c *choice[T]) display(value T) {
	if slices.Contains(c.values, value) {
		c.Display(c.name(value))
	}
}

// A field is a labelled row of a form.
type field struct{ label, input fyne.CanvasObject }

func newField(label string, input fyne.CanvasObject) field {
	return field{widget.NewLabel(label), input}
}

func newForm(fields ...field) *fyne.Container {
	form := container.New(layout.NewFormLayout())
	for _, f := range fields {
		form.Objects = append(form.Objects, f.label, f.input)
	}
	return form
}

func showFields(visible bool, fields ...field) {
	for _, f := range fields {
		control.SetVisible(f.label, visible)
		control.SetVisible(f.input, visible)
	}
}

func newEntry(text, placeholder string) *control.Entry {
	entry := control.NewEntry()
	entry.Text, entry.PlaceHolder = text, placeholder
	return entry
}

// wholeNumber reads an entry that must hold a whole number in a range.
func wholeNumber(entry *control.Entry, what string, least, most int) (int, error) {
	n, err := strconv.Atoi(strings.TrimSpace(entry.Text))
	if err != nil || n < least || n > most {
		return 0, fmt.Errorf("%s must be a whole number from %d to %d, not %q", what, least, most, entry.Text)
	}
	return n, nil
}

func isBlank(entry *control.Entry) bool { return strings.TrimSpace(entry.Text) == "" }
