package app

import (
	"fmt"
	"path/filepath"

	"fyne.io/fyne/v2"

	"fixpoint/app/internal/headless/export"
	"fixpoint/app/internal/pane/editor"
	"fixpoint/app/internal/pane/exportdialog"
	"fixpoint/app/internal/pane/help"
	"fixpoint/app/internal/pane/opening"
	"fixpoint/app/internal/ui/picker"
	"fixpoint/internal/control"
	"fixpoint/storage"
	"fixpoint/storage/formats"
)

// This file holds the commands that take more than one part of the window.

func (w *window) newGrid() {
	w.workspace.Editor.AskNewGrid(func(sheet storage.Sheet) { w.start(opening.SessionOfSheet(sheet)) })
}

func (w *window) askToOpen(title string) {
	w.askForFile(title, func(path string) { w.opener.Files(path) })
}

func (w *window) askForFile(title string, chosen func(path string)) {
	picker.Open(w.native, title, w.prefs.Folder(), func(path string) {
		w.prefs.SetFolder(filepath.Dir(path))
		chosen(path)
	})
}

// answered returns the open sheet with any solution that came with it, for an export
// that is asked for one.
func (w *window) answered() storage.Sheet {
	return w.doc.Sheet().WithAnswer(w.puzzles.Details(w.puzzles.Index()).Answer)
}

// puzzleName is for the open puzzle's files, which in a collection must not all have one name.
func (w *window) puzzleName() string {
	if w.isCollection() {
		return fmt.Sprintf("%s %d", w.keeper.Name(), w.puzzles.Index()+1)
	}
	return w.keeper.Name()
}

func (w *window) exportSheet(purpose exportdialog.Purpose) {
	if purpose == exportdialog.Save && w.workspace.IsModel() {
		w.saveText()
	} else {
		w.workspace.Model.Await(func() { w.export.Sheets(purpose, w.puzzleName(), w.answered()) })
	}
}

// printPages offers a collection as a booklet, and else the open puzzle.
func (w *window) printPages() {
	if w.isCollection() && w.workspace.IsSudoku() {
		w.printAs(exportdialog.Booklet)
	} else {
		w.printAs(exportdialog.OpenPuzzle)
	}
}

func (w *window) printAs(subject exportdialog.Subject) {
	w.workspace.Model.Await(func() {
		sheets := make([]storage.Sheet, w.puzzles.Len())
		for i := range sheets {
			sheets[i] = w.puzzles.Sheet(i)
		}
		sheets[w.puzzles.Index()] = w.answered()
		w.export.Print(subject, w.keeper.Name(), sheets, w.puzzles.Index())
	})
}

func (w *window) exportSession() { w.export.Session(w.keeper.Session()) }

func (w *window) exportChart() { w.export.Chart(w.keeper.Name(), w.solving.controller.Charts.Figure()) }

func (w *window) exportTrace() {
	if plan, ok := w.solving.controller.LastPlan(); ok {
		w.export.Trace(w.keeper.Name(), plan.Problem, plan.Config)
	}
}

func (w *window) copyPuzzle() {
	sheet := export.Unplayed(w.doc.Sheet())
	text := sheet.Problem
	if sheet.Solution = nil; sheet.Model != nil {
		text = sheet.Model.Text
	} else if text == "" {
		text = formats.Text(sheet.Entry())
	}
	fyne.CurrentApp().Clipboard().SetContent(text)
}

func (w *window) copySolution() {
	if w.workspace.IsModel() {
		fyne.CurrentApp().Clipboard().SetContent(w.workspace.Model.Output())
	} else {
		w.copyAs("text", export.Solution)()
	}
}

func (w *window) copyAs(format string, content export.Content) func() {
	return func() { w.export.Copy(w.answered(), format, content, "") }
}

// copyLink adds the solution, with which the site checks a solver's grid. The one
// on show will not do, as it may be one of several.
func (w *window) copyLink(format string) func() {
	return func() {
		sheet := w.doc.Sheet()
		sheet.Solution = w.workspace.Editor.UniqueSolution()
		sheet = sheet.WithAnswer(w.puzzles.Details(w.puzzles.Index()).Answer)
		if sheet.Solution == nil {
			w.export.Copy(sheet, format, export.Puzzle, "Copied the link. It has no solution to check against, as none is proved to be the only one.")
		} else {
			w.export.Copy(sheet, format, export.Both, "Copied the link, with the solution for the site to check against.")
		}
	}
}

func (w *window) toggleOptions() {
	open := !w.frame.DrawerOpen()
	if w.frame.SetDrawer(open); open {
		w.solving.panel.EnterDrawer()
	} else {
		w.workspace.Focus()
	}
}

// toggleLargeCharts gives the chart height as well as width.
func (w *window) toggleLargeCharts() {
	large := !w.frame.LargeCharts()
	w.solving.panel.Picker.SetBrief(large)
	control.SetVisible(w.limits, !large)
	w.frame.ToggleLargeCharts()
	w.items.Update()
}

func (w *window) keys() []help.Section {
	grid := help.Section{Title: "In the grid"}
	for _, key := range editor.Keys() {
		grid.Bindings = append(grid.Bindings, help.Binding(key))
	}
	text := help.Section{Title: "In a model’s text", Bindings: []help.Binding{
		{Keys: "Tab, Shift+Tab", Meaning: "Type two spaces; leave the text"},
		{Keys: "Ctrl+Left, Ctrl+Right", Meaning: "Move by a word"},
		{Keys: "Ctrl+Home, Ctrl+End", Meaning: "Go to the start, or the end"},
		{Keys: "Click on an error", Meaning: "Go to its line"},
	}}
	chart := help.Section{Title: "In the chart", Bindings: []help.Binding{
		{Keys: "Left, Right, pointer", Meaning: "Read the values at a moment of the run"},
		{Keys: "Enter, click", Meaning: "Go to that moment"},
	}}
	tree := help.Section{Title: "In the Tree and Why pages", Bindings: []help.Binding{
		{Keys: "Arrows, click", Meaning: "Go to a node of the tree, or pick a fact of the graph"},
		{Keys: "Home, End", Meaning: "Go to the root, or to the latest node"},
		{Keys: "+, -, wheel", Meaning: "Zoom; 0 shows the whole, and 1 a close-up"},
	}}
	list := help.Section{Title: "In a collection’s list", Bindings: []help.Binding{
		{Keys: "Up, Down, Home, End", Meaning: "Open another puzzle; Page Up and Page Down go ten"},
		{Keys: "Delete", Meaning: "Remove the open puzzle"},
		{Keys: "Drag", Meaning: "Move a puzzle"},
	}}
	sessions := help.Section{Title: "In the list of sessions", Bindings: []help.Binding{
		{Keys: "Up, Down, Enter", Meaning: "Open a session"},
		{Keys: "Letters, Enter", Meaning: "Search, and open the first match"},
	}}
	preview := help.Section{Title: "In a print preview", Bindings: []help.Binding{
		{Keys: "Left, Right, Home, End", Meaning: "Turn the pages; Up and Down go ten"},
	}}
	return help.Sections(w.native, grid, text, chart, tree, list, sessions, preview)
}
