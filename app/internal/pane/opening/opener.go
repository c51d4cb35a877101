// Package opening brings puzzles into the window: from files, the clipboard and
// drops, and from the dialog for a new problem. What cannot be read gets a
// message, and leaves the open puzzle as it is.
package opening

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2"

	"fixpoint/app/internal/ui/job"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/app/internal/ui/notice"
	"fixpoint/internal/control"
	"fixpoint/storage"
	"fixpoint/storage/formats"
)

// A Host is where an Opener puts what it has read.
type Host struct {
	// Start opens a new session.
	Start func(storage.Session)
	// Replace puts a sheet in the open session, as a step that can be undone.
	Replace func(storage.Sheet)
	// List shows a collection.
	List func(name string, entries []formats.Entry)
}

// An Opener reads puzzles and sessions for a window.
type Opener struct {
	Window  fyne.Window
	Jobs    *job.Runner
	Notices *notice.Bar
	Host    Host
}

// A source can be read again, once the user has settled an ambiguity.
type source struct {
	// name is for messages, and title for a session.
	name, title string
	open        func() (io.ReadCloser, error)
	pasted      bool
	// then is called after the source has been shown.
	then func()
}

// Files opens files in turn, each as a session or a collection.
func (o *Opener) Files(paths ...string) {
	if len(paths) == 0 {
		return
	}
	name := filepath.Base(paths[0])
	o.read(source{
		name: name, title: strings.TrimSuffix(name, filepath.Ext(name)),
		open: func() (io.ReadCloser, error) { return openFile(paths[0]) },
		then: func() { o.Files(paths[1:]...) },
	}, formats.Options{})
}

// Drop opens the files that were dropped on the window.
func (o *Opener) Drop(_ fyne.Position, dropped []fyne.URI) {
	paths := make([]string, len(dropped))
	for i, uri := range dropped {
		paths[i] = uri.Path()
	}
	o.Files(paths...)
}

// Paste reads the clipboard. One puzzle takes the place of the open one.
func (o *Opener) Paste() {
	text := fyne.CurrentApp().Clipboard().Content()
	if strings.TrimSpace(text) == "" {
		modal.Error(o.Window, "Cannot paste", errors.New("the clipboard holds no text"))
		return
	}
	o.read(source{
		name: "the pasted text", title: "Pasted", pasted: true, then: func() {},
		open: func() (io.ReadCloser, error) { return io.NopCloser(strings.NewReader(text)), nil },
	}, formats.Options{})
}

func openFile(path string) (io.ReadCloser, error) {
	info, err := os.Stat(path)
	if err == nil && !info.Mode().IsRegular() {
		return nil, errors.New("it is a folder or a device, and not a file")
	}
	file, err := os.Open(path)
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, pathError.Err
	}
	return file, err
}

func (o *Opener) read(from source, options formats.Options) {
	var got reading
	o.Jobs.Run("Reading "+from.name, func(ctx context.Context) error {
		r, err := from.open()
		if err != nil {
			return err
		}
		defer r.Close()
		got, err = read(ctx, r, options)
		return err
	}, func(err error) {
		if question, choices := got.question(); question != "" {
			ask(o.Window, from.name, question, choices, func(answer formats.Options) { o.read(from, answer.Or(options)) })
			return
		}
		if err = cmp.Or(err, got.failure()); err != nil {
			modal.Error(o.Window, "Cannot read "+from.name, err)
		} else {
			o.show(from, got)
		}
		from.then()
	})
}

func (o *Opener) show(from source, got reading) {
	switch {
	case got.session != nil:
		got.session.Name = cmp.Or(got.session.Name, from.title)
		o.Host.Start(*got.session)
		return
	case len(got.entries) > 1:
		o.Host.List(from.title, got.entries)
	case from.pasted:
		o.Host.Replace(storage.NewSheet(got.entries[0]))
	default:
		o.Host.Start(storage.NewSession(cmp.Or(got.entries[0].Title, titleOf(from, got.entries[0])), storage.NewSheet(got.entries[0])))
	}
	o.post(got.remarks())
}

// titleOf adds the size to a file's name that is a mere number, as in benchmarks.
func titleOf(from source, entry formats.Entry) string {
	if strings.Trim(from.title, "0123456789") == "" {
		return fmt.Sprintf("%d×%[1]d, %s", entry.Puzzle.Side, from.name)
	}
	return from.title
}

// Remark states what was assumed or ignored in reading an entry.
func (o *Opener) Remark(entry formats.Entry) { o.post(remarksOn(entry)) }

func (o *Opener) post(remarks []string, warning bool) {
	if len(remarks) == 0 {
		o.Notices.Clear(notice.Reading)
		return
	}
	for i, remark := range remarks {
		remarks[i] = control.Sentence(remark)
	}
	o.Notices.Post(notice.Notice{Topic: notice.Reading, Text: strings.Join(remarks, " "), Warning: warning})
}
