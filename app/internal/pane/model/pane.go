// Package model is the window's centre for a user's own model or graph. The Set
// view edits its text, and the Solve view shows its variables and its output.
//
// Everything here runs on the UI goroutine, but for the work given to a job.Task.
package model

import (
	"cmp"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fixpoint/app/internal/headless/document"
	"fixpoint/internal/control"
	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/storage"
)

// A Host is what a Pane needs of the window.
type Host struct {
	// MiniZinc returns the setting for the program's path, and SetMiniZinc keeps it.
	MiniZinc    func() string
	SetMiniZinc func(path string)
	Undo, Redo  func()
	// Edit opens the Set view.
	Edit func()
	// AskForData asks for a data file, which then comes to AddData.
	AskForData func()
	// AskForText asks for a file, and reads it.
	AskForText func(chosen func(text string))
	// Rebuilt is called when Built may have changed, and Changed when the menu may have.
	Rebuilt, Changed func()
	// Warn tells the user something that needs no answer.
	Warn func(text string)
}

// A Pane shows the model of a document, if it has one.
type Pane struct {
	View *fyne.Container

	window  fyne.Window
	doc     *document.Document
	host    Host
	builder builder
	files   *fileView
	watch   *watchView
	status  *statusStrip
	editing bool
	// typing says that the document is changing on the keyboard's behalf.
	typing bool
	// visited is the fault that NextFault went to last.
	visited fault
}

// New returns a pane for a document that holds no model yet.
func New(window fyne.Window, doc *document.Document, host Host) *Pane {
	p := &Pane{window: window, doc: doc, host: host, files: newFileView(window)}
	p.builder = builder{doc: doc, setting: host.MiniZinc, refused: p.NextFault, changed: func() {
		p.refresh()
		host.Rebuilt()
	}}
	p.watch = newWatchView(host.MiniZinc, p.setColours, p.dropSolution)
	p.status = newStatusStrip(p.Stop, p.AskForMiniZinc, p.goTo)
	entry := p.files.code.entry
	entry.onEdit, entry.undo, entry.redo = p.typed, host.Undo, host.Redo
	p.files.onOpened = func() {
		p.refresh()
		p.Focus()
	}
	p.files.data.OnTapped = func() { control.ShowMenuUnder(p.dataMenu(), p.files.data) }
	p.files.listing.replace.OnTapped = p.replaceText
	p.files.view.Hide()
	p.View = control.Border(nil, p.status.view, nil, nil, container.NewStack(p.files.view, p.watch.view))
	doc.Listen(p.changed)
	return p
}

// Built returns the model if it is ready to solve, or else nil.
func (p *Pane) Built() *Built { return p.builder.built }

// Await calls a command once the model is ready to solve, or at once if the
// document holds none. If the model has a fault, it shows that instead.
func (p *Pane) Await(command func()) { p.builder.await(command) }

// Stop stops compiling or reading.
func (p *Pane) Stop() { p.builder.stop() }

// Show shows a moment of a search, or with nil the document again.
func (p *Pane) Show(snapshot *solver.Snapshot) { p.watch.show(snapshot) }

// Output returns all of the output that is on show.
func (p *Pane) Output() string { return p.watch.output.text }

// SetEditing chooses between the text and the variables.
func (p *Pane) SetEditing(editing bool) {
	if editing == p.editing {
		return
	}
	p.editing = editing
	control.SetVisible(p.files.view, editing)
	control.SetVisible(p.watch.view, !editing)
	if p.refresh(); p.builder.model != nil {
		p.Focus()
	}
}

// Focus gives the text the keyboard, if it is on show.
func (p *Pane) Focus() {
	if p.editing && p.files.code.Visible() {
		p.window.Canvas().Focus(p.files.code.entry)
	} else {
		p.window.Canvas().Unfocus()
	}
}

// Close ends the work in the background, and waits for it.
func (p *Pane) Close() {
	p.builder.task.Close()
	p.watch.close()
}

func (p *Pane) changed(change document.Change) {
	var delay time.Duration
	if p.typing {
		delay = typingPause
	}
	if model := change.After.Model; model != nil {
		if !p.typing {
			p.files.code.entry.typing = false
		}
		p.files.show(model.Source, change.Loaded || change.Before.Model == nil)
		p.watch.colours.show(model.Colours)
	}
	p.builder.follow(delay)
	p.refresh()
}

func (p *Pane) refresh() {
	sheet := p.doc.Sheet()
	if p.watch.follow(p.builder.built, sheet.Solution); p.builder.model == nil {
		return
	}
	control.SetText(p.watch.title, cmp.Or(words.OnOneLine(sheet.Title), sheet.Summary()))
	control.SetVisible(p.watch.colours.view, sheet.Model.Language == storage.Graph)
	height := p.files.code.Size().Height
	p.status.show(&p.builder)
	control.SetVisible(p.status.view, p.editing || p.builder.built == nil)
	var faulty []int
	for _, f := range p.status.faults {
		if f.file == p.files.current && f.line > 0 {
			faulty = append(faulty, f.line)
		}
	}
	p.files.mark(faulty)
	for range 2 { // wrapped text knows its height only once it has been given its width
		control.Relayout(p.View)
	}
	p.files.code.keepCursor(height)
	p.host.Changed()
}

// typed records every key, so that none can be lost. A run of them is one step.
func (p *Pane) typed(text string, continued bool) {
	file, record := p.files.current, p.doc.Apply
	if continued {
		record = p.doc.Revise
	}
	p.typing = true
	record(document.EditSource(func(s *storage.Source) { setText(s, file, text) }))
	p.typing = false
	if p.files.code.entry.Text != text { // a paste that changed nothing
		p.files.display(true)
	}
}

func (p *Pane) setColours(colours int) {
	p.doc.Apply(document.EditSource(func(s *storage.Source) { s.Colours = colours }))
}

func (p *Pane) dropSolution() {
	p.doc.Amend(func(sheet storage.Sheet) storage.Sheet {
		sheet.Solution = nil
		return sheet
	})
	p.host.Warn("The stored solution does not fit the model as it is compiled now, so it is not shown. Solve finds another.")
}
