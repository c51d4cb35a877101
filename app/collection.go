package app

import (
	"fyne.io/fyne/v2"

	"fixpoint/app/internal/headless/puzzles"
	"fixpoint/app/internal/pane/exportdialog"
	"fixpoint/app/internal/pane/generate"
	"fixpoint/app/internal/ui/menu"
)

// This file holds the commands on the session's list of puzzles.

func (w *window) isCollection() bool { return w.puzzles.Len() > 1 }

func (w *window) collectionMenu() *fyne.MenuItem {
	list, pane := w.puzzles, w.side.collection
	several := func(label string, shortcut fyne.Shortcut, action func()) *fyne.MenuItem {
		return w.items.When(w.isCollection, menu.Item(label, shortcut, action))
	}
	solvable := func() bool { return w.isCollection() && !w.playing() }
	return menu.Submenu("Collection",
		menu.Item("Generate a Collection…", nil, w.workspace.Editor.AskGenerateCollection),
		menu.Item("Gather Sessions…", nil, func() { w.side.sessions.AskToGather(w.gathered) }),
		separator(),
		several("Previous Puzzle", menu.Ctrl(fyne.KeyPageUp), func() { pane.Step(-1) }),
		several("Next Puzzle", menu.Ctrl(fyne.KeyPageDown), func() { pane.Step(1) }),
		several("Go to Puzzle…", menu.CtrlShift(fyne.KeyJ), pane.AskToGo),
		separator(),
		menu.Submenu("Move or Remove",
			several("Move Puzzle Up", menu.CtrlShift(fyne.KeyPageUp), func() { list.MoveTo(list.Index() - 1) }),
			several("Move Puzzle Down", menu.CtrlShift(fyne.KeyPageDown), func() { list.MoveTo(list.Index() + 1) }),
			several("Move Puzzle To…", menu.CtrlShift(fyne.KeyM), pane.AskToMove),
			several("Remove Puzzle", menu.CtrlShift(fyne.KeyX), pane.Remove),
			w.items.When(list.CanRestore, menu.Item("Put Back a Removed Puzzle", menu.CtrlShift(fyne.KeyR), list.Restore)),
		),
		menu.Submenu("Sort by Rating",
			several("List Easiest First", nil, func() { pane.Sort(puzzles.EasiestFirst) }),
			several("List Hardest First", nil, func() { pane.Sort(puzzles.HardestFirst) }),
			w.items.When(pane.Sorted, menu.Item("List as Numbered", nil, func() { pane.Sort(puzzles.AsArranged) })),
			w.items.When(pane.Sorted, menu.Item("Keep the Listed Order", nil, pane.KeepOrder)),
		),
		separator(),
		w.items.When(solvable, menu.Item("Solve All, or Stop", menu.CtrlShift(fyne.KeyReturn), pane.ToggleBulk)),
		several("Hide All Solutions", nil, func() {
			pane.Stop()
			list.ClearOutcomes()
		}),
		several("Export All…", nil, w.exportCollection),
	)
}

func (w *window) addMenu() *fyne.MenuItem {
	sources := w.sources()
	for _, item := range sources {
		w.items.When(func() bool { return w.workspace.IsSudoku() || w.workspace.IsModel() }, item)
	}
	return menu.Submenu("Add Puzzles", sources...)
}

// sources returns the ways to add a puzzle.
func (w *window) sources() []*fyne.MenuItem {
	return []*fyne.MenuItem{
		menu.Item("Add a New Grid…", menu.CtrlShift(fyne.KeyA), func() { w.workspace.Editor.AskNewGrid(w.addSheet) }),
		menu.Item("Add Generated Puzzles…", nil, func() { w.workspace.Editor.AskGenerateTo(generate.Collection) }),
		menu.Item("Add a Copy of This Puzzle", menu.CtrlShift(fyne.KeyD), func() { w.addSheet(w.doc.Sheet()) }),
		menu.Item("Add from the Clipboard", menu.CtrlShift(fyne.KeyI), w.opener.AddPasted),
		menu.Item("Add from a File…", menu.CtrlShift(fyne.KeyO), func() { w.askForFile("Add the puzzles of a file", w.opener.AddFile) }),
	}
}

func (w *window) exportCollection() {
	w.export.Sheets(exportdialog.List, w.keeper.Name(), w.puzzles.Sheets()...)
}
