package compare

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/report"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/app/internal/ui/picker"
	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/solver/experiment"
	"fixpoint/solver/problems"
	"fixpoint/storage"
	"fixpoint/storage/formats"
)

// An instanceList gathers instances from the open puzzle, typed specs and files.
type instanceList struct {
	content fyne.CanvasObject
	window  fyne.Window
	host    Host

	current *control.Check
	specs   *control.Entry
	files   [][]experiment.Instance
	rows    *fyne.Container
	folder  string // of the last file
}

func newInstanceList(window fyne.Window, host Host) *instanceList {
	l := &instanceList{
		window: window, host: host, current: control.NewCheck("", nil), specs: entry("sudoku:16 queens:24"), rows: container.NewVBox(),
	}
	l.current.Checked = true
	add := control.NewButton("File…", theme.ContentAddIcon(), func() { picker.Open(window, "Add puzzles", l.folder, l.addFile) })
	l.content = container.NewVBox(l.current, container.NewBorder(nil, nil, widget.NewLabel("Problems"), add, l.specs), l.rows)
	return l
}

func (l *instanceList) refresh() {
	open, _ := l.host.Current()
	l.current.SetText("The open puzzle: " + shorten(open.Name, 26))
}

func (l *instanceList) chosen() (instances []experiment.Instance, err error) {
	if l.current.Checked {
		open, _ := l.host.Current()
		instances = append(instances, open)
	}
	for _, spec := range strings.Fields(strings.ReplaceAll(l.specs.Text, ",", " ")) {
		problem, err := problems.Parse(spec)
		if err != nil {
			return nil, err
		}
		instances = append(instances, experiment.Instance{Name: spec, Problem: problem})
	}
	return append(instances, slices.Concat(l.files...)...), nil
}

func (l *instanceList) addFile(path string) {
	l.folder = filepath.Dir(path)
	go func() {
		found, remarks, err := readProblems(path)
		fyne.Do(func() {
			if err != nil {
				modal.Error(l.window, "Cannot add "+filepath.Base(path), err)
				return
			}
			l.addRow(path, found, remarks)
		})
	}()
}

func (l *instanceList) addRow(path string, found []solver.Problem, remarks []string) {
	name := shorten(path, 32)
	if len(found) > 1 {
		name = fmt.Sprintf("%s (%d)", shorten(path, 26), len(found))
	}
	row := container.NewVBox()
	remove := control.NewButton("", theme.DeleteIcon(), func() {
		i := slices.Index(l.rows.Objects, fyne.CanvasObject(row))
		l.files = slices.Delete(l.files, i, i+1)
		l.rows.Remove(row)
	})
	remove.Importance = widget.LowImportance
	row.Add(container.NewBorder(nil, nil, nil, remove, control.Line(name)))
	if len(remarks) > 0 {
		row.Add(control.Hint(strings.Join(remarks, " ")))
	}
	l.files = append(l.files, report.FileInstances(path, found))
	l.rows.Add(row)
}

// readProblems reads a session or a file of puzzles. The remarks are the first
// few things that the reader assumed or ignored.
func readProblems(path string) (found []solver.Problem, remarks []string, err error) {
	const mostRemarks = 3
	file, err := os.Open(path)
	if err != nil {
		return nil, nil, err
	}
	defer file.Close()
	session, entries, err := storage.Read(file, formats.Options{})
	if err != nil {
		return nil, nil, err
	}
	if session != nil {
		for _, item := range session.Items() {
			problem, err := item.Sheet().Solvable()
			if err != nil {
				return nil, nil, err
			}
			found = append(found, problem)
		}
		return found, nil, nil
	}
	for entry, err := range entries {
		if err != nil {
			return nil, nil, err
		}
		found = append(found, entry.Puzzle)
		notes := entry.Warnings
		for _, assumption := range entry.Assumptions {
			notes = append(notes, assumption.Text)
		}
		for _, note := range notes {
			if note = control.Sentence(note); len(remarks) < mostRemarks && !slices.Contains(remarks, note) {
				remarks = append(remarks, note)
			}
		}
	}
	return found, remarks, nil
}
