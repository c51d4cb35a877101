package widgets

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
	"fixpoint/solver"
)

// An optionField edits one option, with its help and any complaint under it.
type optionField struct {
	option    solver.Option
	view      fyne.CanvasObject
	complaint *widget.Label
	err       error
	// display shows a value without reporting it as a change.
	display func(value string)
	accept  func(value string) error
}

func newOptionField(option solver.Option, accept func(string) error) *optionField {
	f := &optionField{option: option, complaint: control.Complaint(), accept: accept}
	name, help := control.Heading(option.Name), control.Hint(control.Sentence(option.Help))
	switch option.Type {
	case solver.List:
		list := f.newList()
		f.view = control.Tight(namedRow(name, list.summary), help, list.view, f.complaint)
	case solver.Choice:
		choice, meaning := f.newChoice()
		f.view = control.Tight(namedRow(name, choice), control.Lines(help, meaning), f.complaint)
	default:
		f.view = control.Tight(namedRow(name, f.newEntry()), f.complaint, help)
	}
	return f
}

func namedRow(name, input fyne.CanvasObject) fyne.CanvasObject {
	return container.NewBorder(nil, nil, control.Sized(9.6, 0, name), nil, input)
}

func (f *optionField) reset(value string) {
	f.display(value)
	f.complain(nil)
}

func (f *optionField) change(value string) { f.complain(f.accept(value)) }

func (f *optionField) complain(err error) {
	f.err = err
	control.Complain(f.complaint, err)
}

func (f *optionField) newEntry() fyne.CanvasObject {
	entry := control.NewEntry()
	entry.OnChanged = func(text string) { f.change(strings.TrimSpace(text)) }
	f.display = entry.Display
	return entry
}

func (f *optionField) newChoice() (choice *control.Select, meaning *widget.Label) {
	var names []string
	meanings := map[string]string{}
	for _, alternative := range f.option.Choices {
		names = append(names, alternative.Name)
		meanings[alternative.Name] = alternative.Name + ": " + alternative.Help
	}
	meaning = control.Hint("")
	choice = control.NewSelect(names, func(name string) {
		f.display(name)
		f.change(name)
	})
	f.display = func(name string) {
		choice.Display(name)
		control.SetText(meaning, meanings[name])
	}
	return choice, meaning
}

func (f *optionField) newList() *orderedList {
	list := newOrderedList(f.option.Choices, func(names []string) { f.change(strings.Join(names, ",")) })
	f.display = func(value string) { list.display(strings.Split(value, ",")) }
	return list
}
