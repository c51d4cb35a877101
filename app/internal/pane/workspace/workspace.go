// Package workspace is the window's centre: the editor for a Sudoku, the pane
// for a user's own model, and a picture in its natural form for any other problem.
package workspace

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/pane/editor"
	"fixpoint/app/internal/pane/model"
	"fixpoint/internal/control"
	"fixpoint/solver"
)

// A Workspace shows a document, or a search for its solution.
type Workspace struct {
	View   fyne.CanvasObject
	Editor *editor.Editor
	Model  *model.Pane

	window  fyne.Window
	doc     *document.Document
	problem *problemPane
	folded  bool
	// snapshot is kept for when the Solve view opens again.
	snapshot *solver.Snapshot
}

// New returns a workspace for a document.
func New(window fyne.Window, doc *document.Document, host editor.Host, models model.Host) *Workspace {
	w := &Workspace{Editor: editor.New(window, doc, host), window: window, doc: doc, problem: newProblemPane()}
	w.Model = model.New(window, doc, models)
	w.View = container.NewStack(w.Editor.Content(), w.problem.view, w.Model.View)
	doc.Listen(w.changed)
	w.changed(document.Change{After: doc.Sheet(), Loaded: true})
	return w
}

// Expect announces a run, by its strategy.
func (w *Workspace) Expect(strategy solver.Strategy) { w.Editor.Expect(strategy) }

// Show shows a moment of a search, or with nil the document again.
func (w *Workspace) Show(snapshot *solver.Snapshot) {
	switch w.snapshot = snapshot; {
	case w.IsSudoku():
		w.Editor.Show(snapshot)
	case w.IsModel():
		w.Model.Show(snapshot)
	default:
		w.problem.show(snapshot, w.doc.Sheet().Solution)
	}
}

// FitView shows what Show was given last, if the view has a place for it.
func (w *Workspace) FitView() {
	w.Model.SetEditing(w.Editor.View() == editor.Set)
	if w.IsSudoku() {
		w.Editor.Show(w.snapshot)
	}
}

// Focus takes the keyboard from the controls, and gives it to the grid or the text if there is one.
func (w *Workspace) Focus() {
	switch {
	case w.IsSudoku():
		w.Editor.Focus()
	case w.IsModel():
		w.Model.Focus()
	default:
		w.window.Canvas().Unfocus()
	}
}

// ToolsShown reports whether the editor's tools stand beside the grid.
func (w *Workspace) ToolsShown() bool { return !w.folded }

// ToggleTools folds the editor's tools away, to leave the grid more room, or
// brings them back.
func (w *Workspace) ToggleTools() {
	w.folded = !w.folded
	w.Editor.FoldTools(w.folded)
}

// IsSudoku reports whether the open sheet is one.
func (w *Workspace) IsSudoku() bool { return w.doc.Sheet().Problem == "" }

// IsModel reports whether the open sheet is a user's own model or graph.
func (w *Workspace) IsModel() bool { return w.doc.Sheet().Model != nil }

func (w *Workspace) changed(change document.Change) {
	control.SetVisible(w.Editor.Content(), w.IsSudoku())
	control.SetVisible(w.problem.view, !w.IsSudoku() && !w.IsModel())
	control.SetVisible(w.Model.View, w.IsModel())
	if w.IsSudoku() || w.IsModel() {
		if change.Before.Problem != change.After.Problem {
			w.Focus()
		}
		return
	}
	if change.Loaded || change.PuzzleChanged() {
		problem, _ := change.After.Solvable() // a session with a bad spec does not load
		if classic, ok := problem.(Classic); ok {
			w.problem.setProblem(classic)
		}
		w.Focus() // or the hidden grid would keep the keyboard
	}
	w.Show(nil)
}
