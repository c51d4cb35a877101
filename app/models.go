package app

import (
	"context"
	"fmt"
	"path"
	"strings"

	"fyne.io/fyne/v2"

	"fixpoint/app/internal/headless/samples"
	"fixpoint/app/internal/pane/editor"
	"fixpoint/app/internal/pane/model"
	"fixpoint/app/internal/pane/opening"
	"fixpoint/app/internal/pane/search"
	"fixpoint/app/internal/ui/notice"
	"fixpoint/app/internal/ui/picker"
	"fixpoint/solver"
	"fixpoint/storage"
)

// This file connects the pane for a user's own model to the rest of the window.

func (w *window) miniZinc() string { return w.prefs.settings.MiniZinc }

func (w *window) modelHost() model.Host {
	return model.Host{
		MiniZinc:    w.miniZinc,
		SetMiniZinc: func(path string) { w.prefs.change(func(s *storage.Settings) { s.MiniZinc = path }) },
		Undo:        w.puzzles.Undo, Redo: w.puzzles.Redo,
		Edit:       func() { w.views.open(editor.Set) },
		AskForData: func() { w.askForFile("Choose the model’s data", w.opener.Data) },
		AskForText: func(chosen func(string)) {
			w.askForFile("Choose the new text", func(path string) { w.opener.Text(path, chosen) })
		},
		Rebuilt: func() { w.solving.showProblem() },
		Changed: w.items.Update,
		Warn:    func(text string) { w.notices.Post(notice.Notice{Topic: notice.General, Warning: true, Text: text}) },
	}
}

// whenBuilt returns a command that first waits for the open model, if there is one.
func (w *window) whenBuilt(command func()) func() {
	return func() { w.workspace.Model.Await(command) }
}

func (w *window) newModel() {
	w.start(opening.SessionOfSheet(samples.NewModel()))
	w.views.open(editor.Set)
}

func (w *window) addData(file storage.File) {
	if w.workspace.Model.TakesData() { // another session may have opened meanwhile
		w.workspace.Model.AddData(file)
		w.notices.Post(notice.Notice{Topic: notice.General, Brief: true, Text: fmt.Sprintf("The model now has %s as data. Ctrl+Z takes that back.", file.Name)})
	}
}

func (w *window) saveText() {
	file, extension := w.workspace.Model.File()
	name := strings.TrimSuffix(path.Base(file.Name), extension)
	if file.Name == "" {
		name = w.keeper.Name()
	}
	w.export.Text("Save the text", picker.FileName(name, extension), file.Text)
}

// startRun sets the search of a large model up as a job, which can be stopped.
func (s *solving) startRun(plan search.Plan, pace solver.Pace, started func(*solver.Run, error)) {
	pane := s.main.workspace.Model
	built := pane.Built()
	if built == nil || !built.Large {
		started(solver.Start(plan.Problem, plan.Config, pace))
		return
	}
	if s.starting {
		return
	}
	s.starting = true
	var run *solver.Run
	s.main.jobs.Run("Setting up the search", func(ctx context.Context) (err error) {
		run, err = solver.Start(plan.Problem, plan.Config, pace)
		// The context ends just before the job reports, or else because it never will.
		context.AfterFunc(ctx, func() {
			fyne.Do(func() {
				if s.starting = false; run != nil {
					go run.Close()
				}
			})
		})
		return err
	}, func(err error) {
		if pane.Built() == built {
			started(run, err)
			run = nil
		}
	})
}
