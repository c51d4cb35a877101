package model

import (
	"errors"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
)

// A colourChoice is the number of colours for a graph. Blank asks for the fewest.
type colourChoice struct {
	view  fyne.CanvasObject
	entry *control.Entry
}

func newColourChoice(chosen func(colours int)) *colourChoice {
	c := &colourChoice{entry: control.NewEntry()}
	c.entry.SetPlaceHolder("Fewest")
	c.entry.AlwaysShowValidationError = true
	c.entry.OnChanged = func(text string) {
		if colours, err := parseColours(text); err == nil {
			chosen(colours)
		}
	}
	c.entry.Validator = func(text string) error {
		_, err := parseColours(text)
		return err
	}
	c.view = container.NewCenter(container.NewHBox(widget.NewLabel("Colours"), control.Sized(7, 0, c.entry)))
	return c
}

func parseColours(text string) (int, error) {
	if text = strings.TrimSpace(text); text == "" {
		return 0, nil
	}
	colours, err := strconv.Atoi(text)
	if err != nil || colours < 1 {
		return 0, errors.New("give a number of colours, or nothing for the fewest")
	}
	return colours, nil
}

func (c *colourChoice) show(colours int) {
	if typed, err := parseColours(c.entry.Text); err != nil || typed != colours {
		c.entry.Display(strings.TrimPrefix(strconv.Itoa(colours), "0"))
	}
}
