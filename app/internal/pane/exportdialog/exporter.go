// Package exportdialog holds the window's dialogs that write files: puzzles and
// solutions, pages to print, sessions, charts and step traces.
package exportdialog

import (
	"context"
	"fmt"
	"io"
	"net/url"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"

	"fixpoint/app/internal/headless/booklet"
	"fixpoint/app/internal/ui/job"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/app/internal/ui/notice"
	"fixpoint/app/internal/ui/picker"
	"fixpoint/internal/control"
	"fixpoint/storage"
)

// An Exporter asks where to write, and writes off the UI goroutine. A write
// that fails or is stopped leaves an existing file as it was.
type Exporter struct {
	Window  fyne.Window
	Jobs    *job.Runner
	Notices *notice.Bar
	Memory  picker.Memory
	// MiniZinc, if set, returns the path of that program as the user has given it.
	MiniZinc func() string
	// Sorted, if set, reports whether the window lists the collection in another order than its own.
	Sorted func() bool

	// The next printing starts from the last: the name of its session, its choices and its ratings.
	printed string
	choices booklet.Options
	rated   *booklet.Collection
}

// A writer writes a file, and says what it left out.
type writer func(ctx context.Context, path string) (warnings []string, err error)

// Session writes a session as a file that can be opened elsewhere.
func (e *Exporter) Session(session storage.Session) {
	e.ask(picker.Target{Title: "Export the session", Name: picker.FileName(session.Name, storage.Extension)},
		plainly(func(_ context.Context, _ string, w io.Writer) error { return session.Write(w) }))
}

// plainly makes a writer of a function that leaves nothing out.
func plainly(write func(ctx context.Context, path string, w io.Writer) error) writer {
	return func(ctx context.Context, path string) ([]string, error) {
		return nil, storage.WriteFile(path, func(w io.Writer) error { return write(ctx, path, w) })
	}
}

// ask opens a dialog. Should the write fail, the dialog comes back with the reason.
func (e *Exporter) ask(target picker.Target, write writer) *picker.Saver {
	var saver *picker.Saver
	target.Folder = e.Memory.Folder()
	target.Write = func(path string) error {
		var warnings []string
		e.Jobs.Run("Writing "+filepath.Base(path), func(ctx context.Context) (err error) {
			warnings, err = write(ctx, path)
			return err
		}, func(err error) {
			if err != nil {
				saver.Reopen()
				saver.Complain(err)
				return
			}
			e.Memory.SetFolder(filepath.Dir(path))
			e.announce(path, warnings)
		})
		return nil
	}
	saver = picker.Save(e.Window, target)
	return saver
}

func (e *Exporter) announce(path string, warnings []string) {
	text := fmt.Sprintf("Wrote %s in %s.", filepath.Base(path), filepath.Dir(path))
	n := notice.Notice{Topic: notice.General, Text: text, Warning: len(warnings) > 0, Brief: len(warnings) == 0}
	for _, warning := range warnings {
		n.Text += " " + control.Sentence(warning)
	}
	if strings.EqualFold(filepath.Ext(path), ".pdf") {
		n.Brief, n.Verb, n.Action = false, "Open to print", func() { e.view(path) }
	}
	e.Notices.Post(n)
}

func (e *Exporter) view(path string) {
	link := &url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}
	if err := fyne.CurrentApp().OpenURL(link); err != nil {
		modal.Error(e.Window, "Cannot start a PDF viewer", err)
	}
}
