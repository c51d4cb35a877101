package opening

import (
	"errors"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fixpoint/app/internal/ui/modal"
	"fixpoint/internal/control"
	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats"
)

// ask puts a reader's question to the user. With no choices to offer, it asks
// for the symbols.
func ask(window fyne.Window, name, question string, choices []formats.Options, answered func(formats.Options), cancelled func()) {
	input, answer := symbolsInput()
	if len(choices) > 0 {
		input, answer = choiceInput(choices)
	}
	modal.Show(window, modal.Spec{
		Title: "How should " + name + " be read?", Confirm: "Open", Width: 34, Focus: input, OnCancel: cancelled,
		Content: container.NewVBox(control.Paragraph(control.Sentence(question)), input),
		OnConfirm: func() error {
			options := answer()
			if options == (formats.Options{}) {
				return errors.New("type every symbol, from the lowest value to the highest")
			}
			answered(options)
			return nil
		},
	})
}

type input interface {
	fyne.CanvasObject
	fyne.Focusable
}

func symbolsInput() (input, func() formats.Options) {
	entry := control.NewEntry()
	entry.SetPlaceHolder("The symbols in order, such as 123456789ABCDEFG")
	return entry, func() formats.Options {
		return formats.Options{Symbols: sudoku.Symbols(strings.Join(strings.Fields(entry.Text), ""))}
	}
}

func choiceInput(choices []formats.Options) (input, func() formats.Options) {
	labels := make([]string, len(choices))
	for i, choice := range choices {
		labels[i] = choice.String()
	}
	list := control.NewSelect(labels, nil)
	list.SetSelectedIndex(0)
	return list, func() formats.Options { return choices[list.SelectedIndex()] }
}
