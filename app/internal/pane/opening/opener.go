// Package opening brings puzzles and models into the window: from files, the clipboard and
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
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"fixpoint/app/internal/headless/minizinc"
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
	// Pasted takes a puzzle that was pasted with no word on where it should go.
	Pasted func(storage.Sheet, storage.Details)
	// Replace puts a sheet in the open one's place, as a step that can be undone.
	Replace func(storage.Sheet, storage.Details)
	// Add adds puzzles to the open session.
	Add func(...*storage.Item)
	// TakesData reports whether a MiniZinc model is open, and AddData gives it a file.
	TakesData func() bool
	AddData   func(storage.File)
	// MiniZinc returns the setting for the program's path.
	MiniZinc func() string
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
	// show takes what has been read to its place.
	show func(source, reading)
	// then is called after the source has been shown, refused or cancelled.
	then func()
}

// Files opens files in turn, each as a session. Data goes to the model that comes
// with it, or else to the one that is open.
func (o *Opener) Files(paths ...string) {
	data, rest := minizinc.TakeData(paths)
	o.each(rest, data)
}

func (o *Opener) each(paths, data []string) {
	if len(paths) == 0 {
		return
	}
	switch path, next := paths[0], func() { o.each(paths[1:], data) }; {
	case minizinc.HasExtension(path, ".mzn"):
		o.model(path, data, o.start, next)
	case isData(path) && o.Host.TakesData():
		o.dataOrSudoku(path, next)
	default:
		o.file(path, o.start, next)
	}
}

// File opens a file as a session, whatever is open.
func (o *Opener) File(path string) { o.file(path, o.start, func() {}) }

// AddFile adds the puzzles of a file to the open session.
func (o *Opener) AddFile(path string) { o.file(path, o.add, func() {}) }

func (o *Opener) file(path string, show func(source, reading), then func()) {
	if minizinc.IsModelFile(path) {
		o.model(path, nil, show, then)
		return
	}
	from := fileSource(path)
	from.show, from.then = show, then
	o.read(from, formats.Options{})
}

func fileSource(path string) source {
	name := filepath.Base(path)
	return source{name: name, title: strings.TrimSuffix(name, filepath.Ext(name)), open: func() (io.ReadCloser, error) { return openFile(path) }}
}

// Drop opens the files that were dropped on the window.
func (o *Opener) Drop(_ fyne.Position, dropped []fyne.URI) {
	paths := make([]string, len(dropped))
	for i, uri := range dropped {
		paths[i] = uri.Path()
	}
	o.Files(paths...)
}

// Paste reads the clipboard. The host decides where a single puzzle goes.
func (o *Opener) Paste() { o.clipboard(o.single(o.Host.Pasted)) }

// PasteOver reads the clipboard. A single puzzle takes the place of the open one.
func (o *Opener) PasteOver() { o.clipboard(o.single(o.Host.Replace)) }

// AddPasted adds the puzzles on the clipboard to the open session.
func (o *Opener) AddPasted() { o.clipboard(o.add) }

func (o *Opener) clipboard(show func(source, reading)) {
	text := fyne.CurrentApp().Clipboard().Content()
	if strings.TrimSpace(text) == "" {
		modal.Error(o.Window, "Cannot paste", errors.New("the clipboard holds no text"))
		return
	}
	o.read(source{
		name: "the pasted text", title: "Pasted", show: show, then: func() {},
		open: func() (io.ReadCloser, error) { return io.NopCloser(strings.NewReader(text)), nil },
	}, formats.Options{})
}

func checkRegular(path string) error {
	if info, err := os.Stat(path); err == nil && !info.Mode().IsRegular() {
		return errors.New("it is a folder or a device, and not a file")
	}
	return nil
}

func openFile(path string) (io.ReadCloser, error) {
	if err := checkRegular(path); err != nil {
		return nil, err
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
			ask(o.Window, from.name, question, choices, func(answer formats.Options) { o.read(from, answer.Or(options)) }, from.then)
			return
		}
		if err == nil && got.failure() != nil && isData(from.name) {
			err = fmt.Errorf("it holds no Sudoku (%w). If it is data for a model, open that first, or drop the two together", got.failure())
		}
		if err = cmp.Or(err, got.failure()); err != nil {
			modal.Error(o.Window, "Cannot read "+from.name, err)
		} else {
			from.show(from, got)
			if got.session == nil {
				o.post(got.remarks())
			}
		}
		from.then()
	})
}

// Remark states what was assumed or ignored in reading a puzzle of a collection.
func (o *Opener) Remark(details storage.Details) {
	o.post(slices.Concat(details.Warnings, details.Assumptions), len(details.Warnings) > 0)
}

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
