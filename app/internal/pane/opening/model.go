package opening

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2/container"

	"fixpoint/app/internal/headless/minizinc"
	"fixpoint/app/internal/pane/model"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/internal/control"
	"fixpoint/storage"
	"fixpoint/storage/formats"
)

// mostTextBytes is as much as a session can hold.
const mostTextBytes = 256 << 20

func isData(path string) bool { return minizinc.HasExtension(path, ".dzn") }

// model opens a model, a graph or FlatZinc, whatever faults its text has: the
// editor shows those. A model that lacks data is offered the files beside it.
func (o *Opener) model(path string, data []string, show func(source, reading), then func()) {
	from, setting := fileSource(path), o.Host.MiniZinc()
	var sheet storage.Sheet
	var beside []string
	kind, takesGrid := minizinc.AsModel, false
	o.Jobs.Run("Reading "+from.name, func(ctx context.Context) error {
		paths := append([]string{path}, data...)
		for _, path := range paths {
			if err := checkRegular(path); err != nil {
				return err
			}
		}
		if data == nil {
			kind = minizinc.ReadingOf(path, formats.Options{})
		}
		if takesGrid = kind.TakesGrid(false, setting); kind == minizinc.AsSudoku {
			return nil
		}
		var err error
		if sheet, err = minizinc.Open(ctx, setting, paths...); sheet.Model == nil {
			return err
		}
		if data == nil && model.LacksData(err) {
			beside = dataBeside(path)
		}
		return nil
	}, func(err error) {
		open := func() {
			sheet.Title = titleOf(path, data)
			show(from, reading{session: new(storage.NewSession(sheet.Title, sheet))})
			then()
		}
		asSudoku := func() {
			from.show, from.then = show, then
			o.read(from, formats.Options{})
		}
		switch {
		case err != nil:
			modal.Error(o.Window, "Cannot read "+from.name, err)
			then()
		case kind == minizinc.AsSudoku:
			asSudoku()
		case takesGrid:
			o.offerGrid(from.name, asSudoku, open, then)
		case beside != nil:
			o.offerData(from.name, beside, func(name string) { o.model(path, []string{filepath.Join(filepath.Dir(path), name)}, show, then) }, open, then)
		default:
			open()
		}
	})
}

func (o *Opener) offerGrid(name string, asSudoku, asModel, cancelled func()) {
	modal.Show(o.Window, modal.Spec{
		Title: "How should " + name + " be read?", Confirm: "Open as a Sudoku", Width: 34, OnCancel: cancelled,
		Content: control.Paragraph("It is a model, and MiniZinc was not found. As a Sudoku, " + minizinc.ModelIgnored + "."),
		Extra:   "Open as a model", OnExtra: asModel,
		OnConfirm: func() error {
			asSudoku()
			return nil
		},
	})
}

func titleOf(path string, data []string) string {
	title := fileSource(path).title
	if folder, err := filepath.Abs(filepath.Dir(path)); err == nil && title == "model" { // which says nothing
		title = filepath.Base(folder)
	}
	if len(data) == 1 && !slices.Contains([]string{title, "model", "data"}, fileSource(data[0]).title) {
		title += ", " + fileSource(data[0]).title
	}
	return title
}

// dataBeside names the data files in a model's folder, first those named after it.
func dataBeside(path string) []string {
	entries, _ := os.ReadDir(filepath.Dir(path)) // then there is nothing to offer
	var named, others []string
	for _, entry := range entries {
		switch name := entry.Name(); {
		case entry.IsDir() || !isData(name):
		case strings.HasPrefix(name, fileSource(path).title):
			named = append(named, name)
		default:
			others = append(others, name)
		}
	}
	return append(named, others...)
}

func (o *Opener) offerData(modelName string, names []string, chosen func(name string), without, cancelled func()) {
	list := control.NewSelect(names, nil)
	list.SetSelectedIndex(0)
	modal.Show(o.Window, modal.Spec{
		Title: "Which data goes with " + modelName + "?", Confirm: "Open", Width: 34, Focus: list, OnCancel: cancelled,
		Content: container.NewVBox(control.Paragraph("Some of its parameters have no value. These files lie beside it."), list),
		Extra:   "Open without data", OnExtra: without,
		OnConfirm: func() error {
			chosen(list.Selected)
			return nil
		},
	})
}

// Data gives a file to the open model.
func (o *Opener) Data(path string) {
	o.readData(path, func(file storage.File, _ bool) { o.Host.AddData(file) }, func() {})
}

// dataOrSudoku gives a file to the open model, but asks first if it holds a Sudoku.
func (o *Opener) dataOrSudoku(path string, then func()) {
	o.readData(path, func(file storage.File, sudoku bool) {
		add := func() {
			o.Host.AddData(file)
			then()
		}
		if !sudoku {
			add()
			return
		}
		modal.Show(o.Window, modal.Spec{
			Title: "How should " + file.Name + " be read?", Confirm: "Open as a Sudoku", Width: 34, OnCancel: then,
			Content: control.Paragraph("It holds a Sudoku, but could be data for the open model too."),
			Extra:   "Use as data", OnExtra: add,
			OnConfirm: func() error {
				o.file(path, o.start, then)
				return nil
			},
		})
	}, then)
}

func (o *Opener) readData(path string, done func(file storage.File, sudoku bool), failed func()) {
	file, sudoku := storage.File{Name: filepath.Base(path)}, false
	o.Jobs.Run("Reading "+file.Name, func(ctx context.Context) error {
		if !minizinc.HasExtension(path, ".dzn", ".json", ".mzn") {
			return errors.New("a model’s data is a .dzn, .json or .mzn file")
		}
		var err error
		file.Text, err = readText(path)
		got, _ := read(ctx, strings.NewReader(file.Text), formats.Options{}) // then it is no Sudoku
		sudoku = len(got.entries) > 0
		return err
	}, func(err error) {
		if err == nil {
			done(file, sudoku)
			return
		}
		modal.Error(o.Window, "Cannot read "+file.Name, err)
		failed()
	})
}

// Text reads a file that is to replace one of the open model's texts.
func (o *Opener) Text(path string, done func(text string)) {
	name, text := filepath.Base(path), ""
	o.Jobs.Run("Reading "+name, func(context.Context) (err error) {
		text, err = readText(path)
		return err
	}, func(err error) {
		if err != nil {
			modal.Error(o.Window, "Cannot read "+name, err)
			return
		}
		done(text)
	})
}

func readText(path string) (string, error) {
	r, err := openFile(path)
	if err != nil {
		return "", err
	}
	defer r.Close()
	text, err := io.ReadAll(io.LimitReader(r, mostTextBytes+1))
	if len(text) > mostTextBytes {
		return "", fmt.Errorf("it is larger than %d MB", mostTextBytes>>20)
	}
	if err != nil {
		return "", err
	}
	return minizinc.AsUTF8(string(text))
}
