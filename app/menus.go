package app

import (
	"slices"

	"fyne.io/fyne/v2"

	"fixpoint/app/internal/headless/export"
	"fixpoint/app/internal/pane/exportdialog"
	"fixpoint/app/internal/pane/help"
	"fixpoint/app/internal/ui/frame"
	"fixpoint/app/internal/ui/look"
	"fixpoint/app/internal/ui/menu"
	"fixpoint/resources"
	"fixpoint/storage"
)

func (w *window) menus() []*fyne.Menu {
	return []*fyne.Menu{w.fileMenu(), w.sessionMenu(), w.editMenu(), w.workspace.Editor.PuzzleMenu(), w.solveMenu(), w.viewMenu(), w.helpMenu()}
}

func separator() *fyne.MenuItem { return fyne.NewMenuItemSeparator() }

func (w *window) fileMenu() *fyne.Menu {
	quit := menu.Item("Quit", menu.Ctrl(fyne.KeyQ), w.askToQuit)
	quit.IsQuit = true
	traceable := func() bool {
		_, ok := w.solving.controller.LastPlan()
		return ok
	}
	return fyne.NewMenu("File",
		menu.Item("New Grid…", menu.Ctrl(fyne.KeyN), w.newGrid),
		menu.Item("New Problem (Not Sudoku)…", menu.CtrlShift(fyne.KeyN), w.opener.AskProblem),
		menu.Item("New MiniZinc Model", menu.Alt(fyne.KeyN), w.newModel),
		menu.Item("Open…", menu.Ctrl(fyne.KeyO), func() { w.askToOpen("Open a puzzle, a collection, a model or a session") }),
		menu.Submenu("Open a Sample", w.sampleItems()...),
		separator(),
		menu.Item("Save Puzzle As…", menu.Ctrl(fyne.KeyS), func() { w.exportSheet(exportdialog.Save) }),
		menu.Item("Export…", menu.Ctrl(fyne.KeyE), func() { w.exportSheet(exportdialog.Export) }),
		menu.Item("Print…", menu.Ctrl(fyne.KeyP), w.printPages),
		w.items.When(w.workspace.IsSudoku, menu.Item("Print a Walkthrough…", nil, func() { w.printAs(exportdialog.Walkthrough) })),
		separator(),
		w.items.When(func() bool { return w.solving.hasRun() || traceable() }, menu.Item("Export Chart…", menu.CtrlShift(fyne.KeyE), w.exportChart)),
		w.items.When(traceable, menu.Item("Export Every Step…", menu.CtrlShift(fyne.KeyT), w.exportTrace)),
		separator(),
		quit,
	)
}

func (w *window) sessionMenu() *fyne.Menu {
	list := w.side.sessions
	return fyne.NewMenu("Session",
		w.pageItem("All Sessions", menu.Ctrl(fyne.KeyB), w.side.sessionsPage),
		separator(),
		menu.Item("Rename…", menu.Key(fyne.KeyF2), list.AskToRename),
		menu.Item("Duplicate", nil, list.Duplicate),
		menu.Item("Delete", nil, func() { list.Delete(w.keeper.Name()) }),
		w.items.When(list.CanUndoDelete, menu.Item("Undo Delete", nil, list.UndoDelete)),
		w.items.When(w.solving.hasRun, menu.Item("Delete This Puzzle’s Runs", nil, w.solving.forgetRuns)),
		separator(),
		w.addMenu(),
		w.collectionMenu(),
		separator(),
		menu.Item("Import…", nil, func() { w.askToOpen("Import a session") }),
		menu.Item("Export…", menu.CtrlShift(fyne.KeyS), w.exportSession),
	)
}

func (w *window) editMenu() *fyne.Menu {
	redo := w.items.When(w.puzzles.CanRedo, menu.Item("Redo", &fyne.ShortcutRedo{}, w.puzzles.Redo))
	solved := func() bool { return w.workspace.IsSudoku() || w.doc.Sheet().Solution != nil }
	return fyne.NewMenu("Edit", slices.Concat([]*fyne.MenuItem{
		w.items.When(w.puzzles.CanUndo, menu.Item("Undo", &fyne.ShortcutUndo{}, w.puzzles.Undo)),
		redo,
		menu.Alias(redo, menu.CtrlShift(fyne.KeyZ)),
		menu.Item("Copy Puzzle", &fyne.ShortcutCopy{}, w.copyPuzzle),
		menu.Submenu("Copy As",
			w.items.When(w.workspace.IsSudoku, menu.Item("One Line", nil, w.copyAs("line", export.Puzzle))),
			w.items.When(w.workspace.IsSudoku, menu.Item("f-puzzles Link", nil, w.copyAs("link", export.Puzzle))),
			w.items.When(w.workspace.IsSudoku, menu.Item("SudokuPad Link", nil, w.copyAs("sudokupad", export.Puzzle))),
			separator(),
			w.items.When(w.workspace.IsSudoku, menu.Item("f-puzzles Link with the Solution", nil, w.copyLink("link"))),
			w.items.When(w.workspace.IsSudoku, menu.Item("SudokuPad Link with the Solution", nil, w.copyLink("sudokupad"))),
			w.items.When(solved, menu.Item("Solution", nil, w.copySolution)),
		),
		menu.Item("Paste Puzzle", &fyne.ShortcutPaste{}, w.opener.Paste),
		w.items.When(func() bool { return !w.playing() }, menu.Item("Paste over This Puzzle", menu.CtrlShift(fyne.KeyV), w.opener.PasteOver)),
		separator(),
		w.workspace.Model.Menu(&w.items),
	}, w.workspace.Editor.EditItems())...)
}

// solveMenu greys nothing that depends on a running search: building the menu
// bar anew would close a menu under the user's pointer.
func (w *window) solveMenu() *fyne.Menu {
	controller, panel := w.solving.controller, w.solving.panel
	inSolve := w.views.inSolve
	solve := menu.Item("Solve", menu.Key(fyne.KeyF5), controller.Solve)
	return fyne.NewMenu("Solve",
		solve,
		menu.Item("Pause or Resume", menu.Key(fyne.KeyF6), w.pauseOrResume),
		menu.Item("Stop", menu.Key(fyne.KeyEscape), w.solving.stop),
		menu.Alias(solve, menu.Ctrl(fyne.KeyReturn)),
		menu.Item("Step Back", menu.Key(fyne.KeyF7), controller.StepBack),
		menu.Item("Step", menu.Key(fyne.KeyF8), controller.Step),
		menu.Submenu("Run To", w.solving.runToItems()...),
		menu.Submenu("Speed",
			menu.Item("Slower", menu.Ctrl(fyne.KeyComma), func() { controller.Speed.Shift(-1) }),
			menu.Item("Faster", menu.Ctrl(fyne.KeyPeriod), func() { controller.Speed.Shift(1) }),
		),
		menu.Submenu("Solutions",
			w.items.When(controller.Solutions.Several, menu.Item("Previous Solution", menu.Key(fyne.KeyF3), inSolve(func() { controller.Solutions.Move(-1) }))),
			w.items.When(controller.Solutions.Several, menu.Item("Next Solution", menu.Key(fyne.KeyF4), inSolve(func() { controller.Solutions.Move(1) }))),
		),
		separator(),
		menu.Item("Choose Strategy", menu.Ctrl(fyne.KeyK), inSolve(func() { panel.Picker.Focus(w.native.Canvas()) })),
		w.items.Ticked(w.frame.DrawerOpen, menu.Item("Strategy Options", menu.CtrlShift(fyne.KeyK), inSolve(w.toggleOptions))),
		menu.Item("Save Strategy As…", nil, panel.AskToSave),
		w.items.When(w.solving.hasRun, menu.Item("Reuse the Last Run’s Seed", menu.Ctrl(fyne.KeyR), w.solving.fixSeed)),
		separator(),
		menu.Item("Two Strategies Side by Side…", menu.CtrlShift(fyne.KeyF5), w.whenBuilt(w.sideBySide.show)),
		menu.Item("Compare Strategies…", menu.Ctrl(fyne.KeyM), w.compare.show),
	)
}

func (w *window) viewMenu() *fyne.Menu {
	side := w.side
	projector := func() bool { return w.prefs.settings.Projector }
	return fyne.NewMenu("View", slices.Concat(w.views.menuItems(), []*fyne.MenuItem{
		separator(),
		menu.Submenu("Grid", w.workspace.Editor.ViewItems()...),
		w.items.Ticked(w.workspace.ToolsShown, menu.Item("Tools Beside the Grid", menu.CtrlShift(fyne.KeyH), w.workspace.ToggleTools)),
		w.items.When(w.views.solving, w.pageItem("Steps of the Search", menu.CtrlShift(fyne.KeyB), side.stepsPage)),
		w.items.When(w.isCollection, w.pageItem("Puzzles of the Collection", menu.CtrlShift(fyne.KeyL), side.collectionPage)),
		w.items.Ticked(w.frame.LargeCharts, menu.Item("Large Chart", menu.CtrlShift(fyne.KeyC), w.views.inSolve(w.toggleLargeCharts))),
		menu.Item("Next Tab of the Chart", menu.Ctrl(fyne.KeyRightBracket), func() { w.turnPages(1) }),
		menu.Item("Previous Tab of the Chart", menu.Ctrl(fyne.KeyLeftBracket), func() { w.turnPages(-1) }),
		separator(),
		menu.Submenu("Theme", w.shadeItem("Same as the Desktop", look.System), w.shadeItem("Light", look.Light), w.shadeItem("Dark", look.Dark)),
		w.items.Ticked(projector, menu.Item("Larger Text, for a Projector", menu.CtrlShift(fyne.KeyP), func() {
			on := !projector()
			w.prefs.change(func(s *storage.Settings) { s.Projector = on })
		})),
		menu.FullScreen(w.native),
	})...)
}

// turnPages gives the keyboard to the picture that it turns to, which Tab is slow to reach.
func (w *window) turnPages(by int) {
	pages := w.solving.controller.Pages
	if pages.Turn(by); pages.Picture() != nil {
		w.native.Canvas().Focus(pages.Picture())
	} else {
		w.workspace.Focus()
	}
}

func (w *window) pageItem(label string, shortcut fyne.Shortcut, page *frame.Page) *fyne.MenuItem {
	bar := w.side.bar
	return w.items.Ticked(func() bool { return bar.Current() == page }, menu.Item(label, shortcut, func() { bar.Toggle(page) }))
}

func (w *window) shadeItem(label string, shade look.Shade) *fyne.MenuItem {
	return w.items.Ticked(func() bool { return w.prefs.theme().Shade == shade }, menu.Item(label, nil, func() {
		w.prefs.change(func(s *storage.Settings) { s.Theme = string(shade) })
	}))
}

func (w *window) helpMenu() *fyne.Menu {
	return fyne.NewMenu("Help",
		menu.Item("User Guide", menu.Ctrl(fyne.KeySlash), w.guide.Show),
		menu.Item("Keyboard Shortcuts", menu.Key(fyne.KeyF1), func() { help.ShowKeys(w.native, w.keys()) }),
		menu.Item("About "+resources.Name, nil, func() { help.ShowAbout(w.native, w.folder) }),
	)
}
