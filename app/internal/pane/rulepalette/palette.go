// Package rulepalette is the dialog that lists every kind of rule, with a search.
package rulepalette

import (
	"errors"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/internal/control"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

// A Palette picks a rule to draw, and toggles switches.
type Palette struct {
	window fyne.Window
	doc    *document.Document
	use    func(rule.Kind)
	done   func()

	dialog *modal.Dialog
	list   *control.List
	kinds  []rule.Kind
	// current is the row that Enter chooses.
	current int
}

// New returns a palette for the puzzle of a document. It calls use with a kind of
// clue that is to be drawn, and done when it has no more need of the keyboard.
func New(window fyne.Window, doc *document.Document, use func(rule.Kind), done func()) *Palette {
	return &Palette{window: window, doc: doc, use: use, done: done}
}

// Show opens the dialog.
func (p *Palette) Show() {
	p.kinds = nil
	p.list = control.NewList(
		func() int { return len(p.kinds) },
		func() fyne.CanvasObject { return newPaletteRow(p.click) },
		func(i int, row fyne.CanvasObject) { row.(*paletteRow).show(p.kinds[i], p.doc.Sheet().Puzzle) })
	p.list.OnSelected = func(i int) {
		p.current = i
		if p.window.Canvas().Focused() == p.list {
			p.click(p.kinds[i])
		}
	}
	search := newSearchEntry(p.move)
	search.PlaceHolder, search.OnChanged = "Search: thermo, kropki, knight, sum…", p.search
	p.dialog = modal.Show(p.window, modal.Spec{
		Title: "Choose a rule", Confirm: "Choose", Dismiss: "Close", Focus: search, Width: 46, Height: min(34, p.window.Canvas().Size().Height/theme.TextSize()-11),
		Content: control.Border(search, nil, nil, nil, p.list), OnConfirm: p.confirm, OnCancel: p.done,
	})
	p.search("")
}

func (p *Palette) search(query string) {
	p.kinds, p.current = searchKinds(query, p.doc.Sheet().Puzzle.Side), 0
	p.list.UnselectAll()
	p.list.Refresh()
	p.move(0)
	p.dialog.Complain(nil)
}

func (p *Palette) move(rows int) {
	if len(p.kinds) > 0 {
		p.list.Select(min(max(p.current+rows, 0), len(p.kinds)-1))
	}
}

func (p *Palette) confirm() error {
	if len(p.kinds) == 0 {
		return errors.New("no rule has those words")
	}
	return p.Choose(p.kinds[p.current])
}

// click leaves the palette open after a switch, to show it ticked.
func (p *Palette) click(kind rule.Kind) {
	if p.current = slices.Index(p.kinds, kind); kind.Shape() != rule.Switch {
		p.dialog.Confirm()
		return
	}
	p.dialog.Complain(p.toggleSwitch(kind))
	p.list.Refresh()
}

// Choose takes up the tool for a kind of clue, or toggles a switch.
func (p *Palette) Choose(kind rule.Kind) error {
	err := document.CheckKind(kind, p.doc.Sheet().Puzzle)
	if kind.Shape() == rule.Switch {
		err = p.toggleSwitch(kind)
	} else if err == nil {
		p.use(kind)
	}
	if err == nil {
		p.done()
	}
	return err
}

func (p *Palette) toggleSwitch(kind rule.Kind) error {
	puzzle := p.doc.Sheet().Puzzle
	if err := document.CheckKind(kind, puzzle); err != nil && !document.HasRule(puzzle, kind) {
		return err
	}
	var refusal error
	p.doc.Apply(document.Toggle(kind, func(err error) { refusal = err }))
	return refusal
}

// A searchEntry lets Up and Down move in the list that it searches.
type searchEntry struct {
	widget.Entry
	move func(rows int)
}

func newSearchEntry(move func(rows int)) *searchEntry {
	s := &searchEntry{move: move}
	s.ExtendBaseWidget(s)
	return s
}

// TypedKey implements fyne.Focusable.
func (s *searchEntry) TypedKey(key *fyne.KeyEvent) {
	const page = 6
	if rows := map[fyne.KeyName]int{fyne.KeyUp: -1, fyne.KeyDown: 1, fyne.KeyPageUp: -page, fyne.KeyPageDown: page}[key.Name]; rows != 0 {
		s.move(rows)
	} else if !control.ForwardWithEnter(s, key) {
		s.Entry.TypedKey(key)
	}
}

// A paletteRow is a kind's card, with a tick if it is a switch.
type paletteRow struct {
	widget.BaseWidget
	card    *Card
	tick    *widget.Icon
	clicked func(rule.Kind)
}

func newPaletteRow(clicked func(rule.Kind)) *paletteRow {
	r := &paletteRow{card: NewCard(), tick: widget.NewIcon(nil), clicked: clicked}
	r.ExtendBaseWidget(r)
	return r
}

func (r *paletteRow) show(kind rule.Kind, p sudoku.Puzzle) {
	r.card.Display(kind, p.Side)
	switch {
	case kind.Shape() != rule.Switch:
		r.tick.SetResource(nil)
	case document.HasRule(p, kind):
		r.tick.SetResource(theme.NewPrimaryThemedResource(theme.CheckButtonCheckedIcon()))
	default:
		r.tick.SetResource(theme.CheckButtonIcon())
	}
}

// CreateRenderer implements fyne.Widget.
func (r *paletteRow) CreateRenderer() fyne.WidgetRenderer {
	tick := container.NewHBox(container.NewCenter(control.Sized(1.7, 1.7, r.tick)), control.Gap(0.6))
	return widget.NewSimpleRenderer(container.NewBorder(nil, nil, nil, tick, r.card.Container))
}

// MinSize has room for a sentence of two lines, as every row has one height.
func (r *paletteRow) MinSize() fyne.Size { return fyne.NewSize(0, 4.6*theme.TextSize()) }

// Tapped implements fyne.Tappable.
func (r *paletteRow) Tapped(*fyne.PointEvent) { r.clicked(r.card.kind) }
