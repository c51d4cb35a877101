package compare

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"fixpoint/app/internal/headless/report"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/app/internal/ui/picker"
	"fixpoint/internal/control"
	"fixpoint/storage"
)

// askOpen shows an experiment that was made earlier, or by the compare command.
func (r *results) askOpen() {
	picker.Open(r.window, "Open an experiment's "+report.RunsFile, r.memory.Folder(), func(path string) {
		r.memory.SetFolder(filepath.Dir(path))
		var opened report.Report
		r.jobs.Run("Reading "+filepath.Base(path), func(context.Context) error {
			read, err := report.Read(path)
			opened = report.New(read)
			return err
		}, func(err error) {
			if err != nil {
				modal.Error(r.window, "Cannot open the experiment", err)
				return
			}
			r.begin(filepath.Dir(path))
			r.show(opened)
		})
	})
}

// An export is a file that can be made of the results as they are shown.
type export struct {
	title, extension string
	write            func(io.Writer) error
}

func (r *results) exports() []export {
	figure, page := r.chart.figure(), r.report
	page.View = r.view
	chart := func(title, extension string) export {
		return export{title, extension, func(w io.Writer) error { return figure.Export(w, extension) }}
	}
	return []export{
		chart("The chart (SVG)", ".svg"),
		chart("The chart (PNG)", ".png"),
		chart("The chart (PDF)", ".pdf"),
		{"The ranked table (LaTeX)", ".tex", r.ranked.WriteLaTeX},
		{"The report, with all tables and charts (HTML)", ".html", page.WritePage},
		{"Every run (CSV)", ".csv", r.report.WriteRuns},
		{"The summary (CSV)", ".csv", r.report.WriteSummary},
		chart("The chart's data (CSV)", ".csv"),
	}
}

// askExport keeps the list of exports and the name's extension in step.
func (r *results) askExport() {
	exports, list := r.exports(), control.NewSelect(nil, nil)
	for _, e := range exports {
		list.Options = append(list.Options, e.title)
	}
	list.Selected = list.Options[0]
	match := func(name string) int {
		fits := func(e export) bool { return strings.EqualFold(e.extension, filepath.Ext(name)) }
		if fits(exports[list.SelectedIndex()]) {
			return list.SelectedIndex()
		}
		return slices.IndexFunc(exports, fits)
	}
	var saver *picker.Saver
	saver = picker.Save(r.window, picker.Target{
		Title: "Export", Folder: r.memory.Folder(), Name: "comparison" + exports[0].extension, Options: list,
		OnTyped: func(name string) {
			if i := match(name); i >= 0 {
				list.Display(exports[i].title)
			}
		},
		Write: func(path string) error {
			i := match(path)
			if i < 0 {
				return fmt.Errorf("cannot export as %q: use .svg, .png, .pdf, .tex, .html or .csv", filepath.Ext(path))
			}
			r.jobs.Run("Writing "+filepath.Base(path), func(ctx context.Context) error {
				return storage.WriteFile(path, func(w io.Writer) error { return cmp.Or(exports[i].write(w), ctx.Err()) })
			}, func(err error) {
				if err != nil {
					saver.Reopen()
					saver.Complain(err)
					return
				}
				r.memory.SetFolder(filepath.Dir(path))
				r.where.SetText(fmt.Sprintf("Wrote %s · %s", path, r.kept))
			})
			return nil
		},
	})
	list.OnChanged = func(string) { saver.SetExtension(exports[list.SelectedIndex()].extension) }
}
