package exportdialog

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/export"
	"fixpoint/app/internal/ui/picker"
	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/widgets/render/plot"
)

// Chart writes a chart as a picture, or its data as CSV.
func (e *Exporter) Chart(name string, figure plot.Figure) {
	figure.Title = name
	titles := map[string]string{".png": "PNG picture", ".svg": "SVG picture", ".csv": "CSV of the data", ".pdf": "PDF for print"}
	extensions := plot.Extensions()
	format := control.NewSelect(nil, nil)
	for _, extension := range extensions {
		format.Options = append(format.Options, titles[extension])
	}
	format.SetSelectedIndex(0)
	saver := e.ask(picker.Target{
		Title: "Export the chart", Name: picker.FileName(name+" chart", extensions[0]),
		Options: container.NewBorder(nil, nil, widget.NewLabel("Format"), nil, format),
		OnTyped: func(name string) { format.Display(cmp.Or(titles[extensionOf(name)], format.Selected)) },
	}, plainly(func(_ context.Context, path string, w io.Writer) error { return figure.Export(w, extensionOf(path)) }))
	format.OnChanged = func(string) { saver.SetExtension(extensions[format.SelectedIndex()]) }
}

func extensionOf(path string) string { return strings.ToLower(filepath.Ext(path)) }

// Trace makes a run again, and writes each of its steps as a line of JSON.
func (e *Exporter) Trace(name string, problem solver.Problem, config solver.Config) {
	e.ask(picker.Target{
		Title: "Export the step trace", Name: picker.FileName(name+" trace", ".jsonl"),
		Options: control.Hint(fmt.Sprintf("Each step of %s with seed %d, as a line of JSON. A long run makes a large file: Stop ends it early.",
			config.Strategy.Name(), config.Seed)),
	}, func(ctx context.Context, path string) ([]string, error) {
		_, err := export.Trace(ctx, path, problem, config)
		return nil, err
	})
}
