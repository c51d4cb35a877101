package app

import (
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/headless/puzzles"
	"fixpoint/app/internal/pane/editor"
	"fixpoint/app/internal/pane/exportdialog"
	"fixpoint/app/internal/pane/help"
	"fixpoint/app/internal/pane/opening"
	"fixpoint/app/internal/pane/sessions"
	"fixpoint/app/internal/pane/workspace"
	"fixpoint/app/internal/ui/frame"
	"fixpoint/app/internal/ui/job"
	"fixpoint/app/internal/ui/menu"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/app/internal/ui/notice"
	"fixpoint/internal/control"
	"fixpoint/resources"
	"fixpoint/storage"
)

// startSize fits, with its title bar, on a screen of 1280×720.
var startSize = fyne.Size{Width: 1270, Height: 684}

// A window connects the parts of the main window, and does none of their work.
type window struct {
	native fyne.Window
	folder string
	prefs  *preferences

	doc     *document.Document
	puzzles *puzzles.List
	keeper  *sessions.Keeper
	notices *notice.Bar
	jobs    *job.Runner
	opener  *opening.Opener
	export  *exportdialog.Exporter

	workspace  *workspace.Workspace
	solving    *solving
	side       *sidePages
	views      *views
	compare    *comparing
	guide      *help.Guide
	sideBySide *sideBySide
	frame      *frame.Frame
	items      menu.Set
	// limits is the row of speed, seed and time limit.
	limits fyne.CanvasObject
}

func newWindow(a fyne.App, native fyne.Window, folder string) *window {
	store := storage.NewStore(folder)
	w := &window{
		native: native, folder: folder, prefs: loadPreferences(a, store), items: menu.Set{Window: native},
		doc: document.New(sampleSession(resources.Samples()[0]).Sheet()), notices: notice.NewBar(), jobs: job.NewRunner(native),
	}
	store.Tidy()
	w.puzzles = puzzles.New(w.doc)
	w.keeper = sessions.NewKeeper(store, w.puzzles, w.notices)
	w.opener = &opening.Opener{Window: native, Jobs: w.jobs, Notices: w.notices}
	w.export = &exportdialog.Exporter{
		Window: native, Jobs: w.jobs, Notices: w.notices, Memory: w.prefs, MiniZinc: w.miniZinc,
		Sorted: func() bool { return w.side.collection.Sorted() },
	}
	w.workspace = workspace.New(native, w.doc, editor.Host{
		ToolChosen: w.puzzles.SetTool, Generated: w.generated, GeneratedSeveral: w.generatedSeveral, Play: w.playHost(),
	}, w.modelHost())
	w.solving = newSolving(w, store)
	w.side, w.views = newSidePages(w), newViews(w)
	w.compare = &comparing{app: a, main: w, folder: filepath.Join(folder, "experiments")}
	w.guide = help.NewGuide(a)
	w.sideBySide = &sideBySide{app: a, main: w}
	w.arrange()
	w.connect()
	menu.Install(native, w.menus()...)
	return w
}

func (w *window) arrange() {
	panel, controller := w.solving.panel, w.solving.controller
	speed := control.Sized(10.5, 0, control.Captioned("Speed", controller.Speed.Select))
	w.limits = panel.Limits.Everyday(speed)
	w.frame = frame.New(frame.Panes{
		Notices: w.notices.View, Centre: w.workspace.View, Status: controller.Status, Sidebar: w.side.bar, Views: w.views.buttons,
		Strategy: container.NewVBox(panel.Picker, controller.Controls, w.limits, controller.Solutions.View),
		Charts:   controller.Pages.View, Drawer: panel.Drawer,
	})
	controller.Solutions.OnToggled = w.frame.FitStrategy
	w.native.SetPadded(false)
	w.native.SetContent(w.frame.View)
	w.native.Resize(startSize)
	w.native.SetMaster()
}

func (w *window) connect() {
	w.opener.Host = opening.Host{
		Start: w.start, Pasted: w.pasted, Replace: w.replace, Add: w.add,
		TakesData: w.workspace.Model.TakesData, AddData: w.addData, MiniZinc: w.miniZinc,
	}
	w.workspace.Editor.OnView = w.views.changed
	w.keeper.OnLeaving, w.puzzles.OnLeaving = w.keepAnswers, w.leavePuzzle
	w.keeper.OnOpened = func() {
		w.notices.Clear(notice.Reading, notice.General)
		w.solving.panel.Load(w.keeper.Setup())
		w.puzzleOpened()
		w.side.showPuzzles()
	}
	w.puzzles.OnOpened = w.puzzleOpened
	w.puzzles.Listen(w.side.puzzlesChanged)
	w.keeper.OnNamed = func() {
		w.native.SetTitle(w.keeper.Name() + " – " + resources.Name)
		w.prefs.change(func(s *storage.Settings) { s.LastSession = w.keeper.Name() })
		w.side.reloadSessions()
	}
	w.keeper.OnSaved = func() {
		w.side.reloadSessions()
		w.items.Update()
	}
	w.doc.Listen(func(change document.Change) {
		if !change.Loaded && change.After.Title != change.Before.Title {
			w.followTitle()
		}
		if !change.Amended {
			w.notices.ClearBrief()
		}
		w.views.showButtons()
		w.items.Update()
	})
	w.notices.OnResized = w.frame.FitNotices
	w.solving.panel.Picker.OnOptions = w.toggleOptions
	w.frame.OnDrawer = func(open bool) {
		w.solving.panel.Picker.SetOptionsOpen(open)
		w.items.Update()
	}
	w.solving.controller.Charts.OnExport = w.exportChart
	w.solving.controller.Charts.OnEnlarge = w.toggleLargeCharts
	w.solving.controller.Pages.OnEnlarge = w.toggleLargeCharts
	w.solving.controller.Pages.OnTurned = func(chart bool) { w.frame.SetDiagram(!chart) }
	w.native.SetOnDropped(w.opener.Drop)
	w.native.SetCloseIntercept(w.askToQuit)
}

// puzzleOpened takes up a puzzle as it was left.
func (w *window) puzzleOpened() {
	details := w.puzzles.Details(w.puzzles.Index())
	w.workspace.Editor.RestoreTool(details.Tool)
	w.workspace.Editor.RestoreGame(w.puzzles.Game())
	w.opener.Remark(details)
}

// begin opens the last session, or the first time a sample, and then any files.
func (w *window) begin(files ...string) {
	firstTime := w.prefs.settings.LastSession == ""
	if firstTime {
		w.prefs.change(func(s *storage.Settings) { s.SidebarFolded = true })
	}
	w.workspace.Editor.RestorePlaySettings(w.prefs.play())
	w.workspace.Editor.RestoreView(editor.View(w.prefs.settings.View))
	w.views.changed()
	sessions.OpenLatest(w.keeper, w.prefs.settings.LastSession, sampleSession(resources.Samples()[0]))
	if !w.prefs.settings.SidebarFolded {
		w.side.bar.Show(w.side.sessionsPage)
	}
	w.side.revealCollection()
	w.solving.readSaved()
	w.workspace.Focus()
	if len(files) == 1 { // which is no data for the last session's model
		w.opener.File(files[0])
	} else {
		w.opener.Files(files...)
	}
}

// keepAnswers ends the searches whose answers so far belong in the next save.
func (w *window) keepAnswers() {
	w.side.collection.Stop()
	w.leavePuzzle()
}

// leavePuzzle brings up to date what is kept of the open puzzle.
func (w *window) leavePuzzle() {
	w.solving.controller.KeepBest()
	w.workspace.Editor.StopTimer()
}

// askToQuit closes the window, but asks first if that would lose work.
func (w *window) askToQuit() {
	quit := func() {
		w.stopWork()
		w.compare.close()
		w.guide.Close()
		w.sideBySide.close()
		w.native.Close()
	}
	w.keepAnswers()
	err := w.keeper.Flush()
	if err == nil {
		quit()
		return
	}
	modal.Show(w.native, modal.Spec{
		Title: "Your work is not saved", Width: 36,
		Content: control.Paragraph(control.Sentence(err.Error()) + " If you quit now, the changes will be lost."),
		Extra:   "Quit anyway", OnExtra: quit,
		Confirm: "Export the session…", OnConfirm: func() error {
			w.exportSession()
			return nil
		},
	})
}

// stopWork ends every goroutine that reports to the window, and waits for it. It
// calls on no native window, so it can follow the end of the UI goroutine.
func (w *window) stopWork() {
	wait := w.compare.abandon()
	w.sideBySide.stop()
	w.keepAnswers()
	w.side.collection.Close()
	w.solving.controller.Close()
	w.workspace.Editor.Close()
	w.workspace.Model.Close()
	w.side.sessions.Close()
	w.jobs.Close()
	wait()
}

// close makes the last save. Something may still be at work, if Fyne ended its loop unasked.
func (w *window) close() error { return w.keeper.Close(w.stopWork) }
