package compare

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/minizinc"
	"fixpoint/app/internal/headless/report"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/app/internal/ui/picker"
	"fixpoint/internal/control"
	"fixpoint/solver/experiment"
	"fixpoint/solver/problems"
)

// An instanceList gathers instances from the open puzzle, typed specs and files.
type instanceList struct {
	content fyne.CanvasObject
	window  fyne.Window
	host    Host

	current *control.Check
	specs   *control.Entry
	files   []*fileRow
	rows    *fyne.Container
	folder  string // of the last file

	// abandon ends ctx, and with it the reading of files.
	ctx       context.Context
	abandon   context.CancelFunc
	compiling sync.WaitGroup
}

func newInstanceList(window fyne.Window, host Host) *instanceList {
	l := &instanceList{
		window: window, host: host, current: control.NewCheck("", nil), specs: entry("sudoku:16 queens:24"), rows: container.NewVBox(),
	}
	l.ctx, l.abandon = context.WithCancel(context.Background())
	l.current.Checked = true
	add := control.NewButton("File…", theme.ContentAddIcon(), func() { picker.Open(window, "Add puzzles, a model or its data", l.folder, l.addFile) })
	l.content = container.NewVBox(l.current, container.NewBorder(nil, nil, widget.NewLabel("Problems"), add, l.specs), l.rows)
	return l
}

func (l *instanceList) refresh() {
	open, _, _ := l.host.Current()
	l.current.SetText("The open puzzle: " + shorten(open, 26))
}

func (l *instanceList) chosen() (instances []experiment.Instance, err error) {
	if l.current.Checked {
		name, sheet, _ := l.host.Current()
		problem, err := report.ProblemOf(sheet)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}
		instances = append(instances, experiment.Instance{Name: name, Problem: problem})
	}
	for _, spec := range strings.Fields(strings.ReplaceAll(l.specs.Text, ",", " ")) {
		problem, err := problems.Parse(spec)
		if err != nil {
			return nil, err
		}
		instances = append(instances, experiment.Instance{Name: spec, Problem: problem})
	}
	for _, file := range l.files {
		if file.err != nil {
			return nil, file.err
		}
		instances = append(instances, file.instances...)
	}
	return instances, nil
}

// A fileRow is a file on the list, or a model with a file of data.
type fileRow struct {
	paths     []string
	instances []experiment.Instance
	// err says why it cannot be run yet.
	err    error
	cancel context.CancelFunc

	view       fyne.CanvasObject
	name, hint *widget.Label
}

// addFile lists a file at once, and reads it in the background. Data goes with the model added last.
func (l *instanceList) addFile(path string) {
	l.folder = filepath.Dir(path)
	paths := []string{path}
	if model := l.lastModel(); model != nil && minizinc.HasExtension(path, ".dzn") {
		if paths = []string{model.paths[0], path}; len(model.paths) == 1 {
			l.remove(model)
		}
	}
	ctx, cancel := context.WithCancel(l.ctx)
	file, setting := l.addRow(paths, cancel), l.host.MiniZinc()
	read := func() {
		defer cancel()
		found, remarks, err := readInstances(ctx, setting, paths)
		fyne.Do(func() {
			if l.ctx.Err() == nil && slices.Contains(l.files, file) {
				l.fill(file, found, remarks, err)
			}
		})
	}
	if minizinc.IsModelFile(paths[0]) {
		l.compiling.Go(read) // MiniZinc must not outlive the program
	} else {
		go read()
	}
}

func (l *instanceList) lastModel() *fileRow {
	for _, file := range slices.Backward(l.files) {
		if minizinc.HasExtension(file.paths[0], ".mzn") {
			return file
		}
	}
	return nil
}

func (l *instanceList) addRow(paths []string, cancel context.CancelFunc) *fileRow {
	name := shorten(paths[0], 32)
	if len(paths) > 1 {
		name = shorten(filepath.Base(paths[0])+" + "+filepath.Base(paths[1]), 32)
	}
	file := &fileRow{
		paths: paths, err: fmt.Errorf("%s is still being read", name), cancel: cancel, name: control.Line(name), hint: control.Hint("Reading…"),
	}
	remove := control.NewButton("", theme.DeleteIcon(), func() { l.remove(file) })
	remove.Importance = widget.LowImportance
	file.view = container.NewVBox(container.NewBorder(nil, nil, nil, remove, file.name), file.hint)
	l.files = append(l.files, file)
	l.rows.Add(file.view)
	return file
}

// fill shows what a file was found to hold. A model that does not compile stays, as it may only lack its data.
func (l *instanceList) fill(file *fileRow, found []experiment.Instance, remarks []string, err error) {
	file.instances, file.err = found, err
	if _, faulty := errors.AsType[*minizinc.CompileError](err); faulty && len(file.paths) == 1 {
		remarks = []string{"It does not compile by itself. If it needs data, add each .dzn now."}
	} else if err != nil {
		if len(file.paths) == 1 && minizinc.HasExtension(file.paths[0], ".dzn") {
			err = fmt.Errorf("%w; if it is a model's data, add the .mzn first", err)
		}
		if len(file.paths) > 1 { // the row stays, so that further data finds its model
			file.hint.SetText("It cannot be read: remove it.")
		} else {
			l.remove(file)
		}
		modal.Error(l.window, "Cannot add "+filepath.Base(file.paths[len(file.paths)-1]), err)
		return
	}
	if len(found) > 1 {
		file.name.SetText(fmt.Sprintf("%s (%d)", shorten(file.paths[0], 26), len(found)))
	}
	file.hint.SetText(strings.Join(remarks, " "))
	control.SetVisible(file.hint, len(remarks) > 0)
	l.content.Refresh()
}

func (l *instanceList) remove(file *fileRow) {
	file.cancel()
	l.files = slices.DeleteFunc(l.files, func(other *fileRow) bool { return other == file })
	l.rows.Remove(file.view)
}
