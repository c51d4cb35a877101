package exportdialog

import (
	"context"
	"io"

	"fixpoint/app/internal/ui/picker"
)

// Text writes a text as it is, under a name that the user may change.
func (e *Exporter) Text(title, name, text string) {
	e.ask(picker.Target{Title: title, Name: name}, plainly(func(_ context.Context, _ string, w io.Writer) error {
		_, err := io.WriteString(w, text)
		return err
	}))
}
