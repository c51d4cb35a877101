package model

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/headless/minizinc"
	"fixpoint/app/internal/ui/menu"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/internal/control"
	"fixpoint/storage"
)

// Menu returns the pane's commands, which a set greys when they do not apply.
func (p *Pane) Menu(set *menu.Set) *fyne.MenuItem {
	hasModel := func() bool { return p.builder.model != nil }
	items := []*fyne.MenuItem{
		set.When(hasModel, menu.Item("Next File", menu.Alt(fyne.KeyD), p.nextFile)),
		set.When(hasModel, menu.Item("Next Error", menu.Alt(fyne.KeyE), p.NextFault)),
		set.When(hasModel, menu.Item("Replace This Text from a File…", nil, p.replaceText)),
		fyne.NewMenuItemSeparator(),
	}
	items = append(items, p.dataItems(set)...)
	return menu.Submenu("Model", append(items, fyne.NewMenuItemSeparator(), menu.Item("Locate MiniZinc…", nil, p.AskForMiniZinc))...)
}

func (p *Pane) dataItems(set *menu.Set) []*fyne.MenuItem {
	return []*fyne.MenuItem{
		set.When(p.TakesData, menu.Item("Data from a File…", nil, p.host.AskForData)),
		set.When(p.TakesData, menu.Item("New Data File", nil, p.newData)),
		set.When(func() bool { return p.TakesData() && p.files.onData() }, menu.Item("Remove This Data File", nil, p.removeData)),
	}
}

func (p *Pane) dataMenu() *fyne.Menu {
	set := menu.Set{Window: p.window}
	defer set.Update()
	return fyne.NewMenu("", p.dataItems(&set)...)
}

// TakesData reports whether the document holds a MiniZinc model.
func (p *Pane) TakesData() bool { return p.doc.Sheet().Problem == string(storage.MiniZinc) }

// AddData gives the model data files, as one step. They take the place of its data,
// as another instance would, unless that has left parameters without a value.
func (p *Pane) AddData(files ...storage.File) {
	incomplete := LacksData(p.builder.err)
	p.doc.Apply(document.EditSource(func(s *storage.Source) {
		s.Data = slices.DeleteFunc(s.Data, func(old storage.File) bool {
			return !incomplete || slices.ContainsFunc(files, func(f storage.File) bool { return f.Name == old.Name })
		})
		s.Data = append(s.Data, files...)
	}))
}

// LacksData reports whether an error is that of a model with a parameter that has no value.
func LacksData(err error) bool {
	return slices.ContainsFunc(faultsOf(err, storage.Source{Language: storage.MiniZinc}), func(f fault) bool {
		return strings.Contains(f.text, "must be defined")
	})
}

func (p *Pane) newData() {
	name := "data.dzn"
	for n := 2; slices.Contains(p.files.names, name); n++ {
		name = fmt.Sprintf("data%d.dzn", n)
	}
	p.doc.Apply(document.EditSource(func(s *storage.Source) { s.Data = append(s.Data, storage.File{Name: name}) }))
	p.host.Edit()
}

func (p *Pane) removeData() {
	file := p.files.current
	p.doc.Apply(document.EditSource(func(s *storage.Source) { s.Data = slices.Delete(s.Data, file-1, file) }))
	p.Focus()
}

// replaceText is how a text comes back from another editor.
func (p *Pane) replaceText() {
	sheet, file := p.doc.Sheet(), 0
	if p.editing {
		file = p.files.current
	}
	p.host.AskForText(func(text string) {
		if p.doc.Sheet().SameProblem(sheet) { // another session may have opened meanwhile
			p.doc.Apply(document.EditSource(func(s *storage.Source) { setText(s, file, text) }))
			p.host.Edit()
		}
	})
}

func (p *Pane) nextFile() {
	if p.editing {
		p.files.open(p.files.current + 1)
	}
	p.host.Edit()
}

// File returns the text that is being edited, or else the model's, and the
// extension for it. Only the model's has no name.
func (p *Pane) File() (file storage.File, extension string) {
	source := p.builder.model.Source
	if p.editing && p.files.current > 0 {
		file = filesOf(source)[p.files.current]
		return file, path.Ext(file.Name)
	}
	return filesOf(source)[0], map[storage.Language]string{storage.MiniZinc: ".mzn", storage.FlatZinc: ".fzn", storage.Graph: ".col"}[source.Language]
}

// NextFault goes to each fault in turn.
func (p *Pane) NextFault() {
	if faults := p.status.faults; len(faults) > 0 {
		p.goTo(faults[(slices.Index(faults, p.visited)+1)%len(faults)])
	}
}

func (p *Pane) goTo(f fault) {
	p.visited = f
	if f.line > 0 {
		p.host.Edit()
		p.files.open(f.file)
		p.files.goTo(f.line, f.column)
	}
}

// AskForMiniZinc asks for the path of the minizinc program.
func (p *Pane) AskForMiniZinc() {
	entry := control.NewEntry()
	entry.SetText(p.host.MiniZinc())
	entry.SetPlaceHolder("Blank looks for it on the PATH")
	modal.Show(p.window, modal.Spec{
		Title: "Locate MiniZinc", Confirm: "Use", Focus: entry, Width: 36,
		Content: container.NewVBox(control.Paragraph("Give the path of the minizinc program, which compiles models and prints their output."), entry),
		OnConfirm: func() error {
			path := strings.TrimSpace(entry.Text)
			if _, err := minizinc.Find(path); err != nil && path != "" {
				return err
			}
			p.host.SetMiniZinc(path)
			p.builder.retry()
			p.watch.output.clear()
			p.watch.display()
			return nil
		},
	})
}
