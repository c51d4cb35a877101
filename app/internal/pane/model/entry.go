package model

import (
	"strings"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/ui/menu"
	"fixpoint/internal/control"
)

// pageLines is how far Page Up and Page Down go.
const pageLines = 25

// A codeEntry keeps no history of its own: it reports every change, and leaves
// undoing to the window.
type codeEntry struct {
	widget.Entry
	// onEdit hears the new text, and whether it only goes on with a run of typing.
	onEdit     func(text string, continued bool)
	undo, redo func()

	window fyne.Window
	// typing says that the last thing done here was to type or delete within a line.
	typing, quiet bool
	revealed      fyne.Position
}

func newCodeEntry(window fyne.Window) *codeEntry {
	e := &codeEntry{window: window}
	e.MultiLine, e.TextStyle, e.Wrapping, e.Scroll = true, monospace, fyne.TextWrapOff, fyne.ScrollNone
	e.OnChanged = func(text string) {
		if !e.quiet {
			e.onEdit(text, e.typing)
			e.typing = true
		}
	}
	e.ExtendBaseWidget(e)
	return e
}

func (e *codeEntry) quietly(change func()) {
	e.quiet, e.typing = true, false
	change()
	e.quiet = false
}

func (e *codeEntry) moveTo(row, column int) {
	if e.SelectedText() != "" {
		e.Entry.TypedKey(&fyne.KeyEvent{Name: fyne.KeyRight}) // the one way to drop a selection
	}
	lines := strings.Split(e.Text, "\n")
	e.CursorRow = min(max(row, 0), len(lines)-1)
	e.CursorColumn = min(max(column, 0), utf8.RuneCountInString(lines[e.CursorRow]))
	e.typing = false
	e.Refresh()
}

func shiftHeld() bool {
	driver, ok := fyne.CurrentApp().Driver().(desktop.Driver)
	return ok && driver.CurrentKeyModifiers()&fyne.KeyModifierShift != 0
}

// AcceptsTab implements fyne.Tabbable. Shift+Tab is the way out.
func (*codeEntry) AcceptsTab() bool { return !shiftHeld() }

// TypedKey implements fyne.Focusable.
func (e *codeEntry) TypedKey(key *fyne.KeyEvent) {
	if control.Forward(e, key) {
		return
	}
	switch key.Name {
	case fyne.KeyTab:
		e.TypedRune(' ')
		e.TypedRune(' ')
	case fyne.KeyPageUp:
		e.moveTo(e.CursorRow-pageLines, e.CursorColumn)
	case fyne.KeyPageDown:
		e.moveTo(e.CursorRow+pageLines, e.CursorColumn)
	case fyne.KeyUp, fyne.KeyDown, fyne.KeyLeft, fyne.KeyRight, fyne.KeyHome, fyne.KeyEnd, fyne.KeyReturn, fyne.KeyEnter:
		e.Entry.TypedKey(key)
		e.typing = false
	default:
		e.Entry.TypedKey(key)
	}
}

// MouseDown implements desktop.Mouseable.
func (e *codeEntry) MouseDown(event *desktop.MouseEvent) {
	e.typing = false
	e.Entry.MouseDown(event)
}

// TappedSecondary implements fyne.SecondaryTappable. Fyne's own menu would undo by
// the entry's history.
func (e *codeEntry) TappedSecondary(event *fyne.PointEvent) {
	item := func(label string, shortcut fyne.Shortcut) *fyne.MenuItem {
		return fyne.NewMenuItem(label, func() { e.TypedShortcut(shortcut) })
	}
	clipboard := fyne.CurrentApp().Clipboard()
	widget.ShowPopUpMenuAtPosition(fyne.NewMenu("",
		item("Cut", &fyne.ShortcutCut{Clipboard: clipboard}), item("Copy", &fyne.ShortcutCopy{Clipboard: clipboard}),
		item("Paste", &fyne.ShortcutPaste{Clipboard: clipboard}), item("Select All", &fyne.ShortcutSelectAll{}),
	), e.window.Canvas(), event.AbsolutePosition)
}

// TypedShortcut implements fyne.Shortcutable.
func (e *codeEntry) TypedShortcut(shortcut fyne.Shortcut) {
	e.typing = false
	switch shortcut.ShortcutName() {
	case (&fyne.ShortcutUndo{}).ShortcutName():
		e.undo()
	case (&fyne.ShortcutRedo{}).ShortcutName():
		e.redo()
	case (&fyne.ShortcutPaste{}).ShortcutName():
		e.paste(fyne.CurrentApp().Clipboard().Content())
	case menu.Ctrl(fyne.KeyHome).ShortcutName():
		e.moveTo(0, 0)
	case menu.Ctrl(fyne.KeyEnd).ShortcutName():
		e.moveTo(len(e.Text), len(e.Text))
	default:
		e.Entry.TypedShortcut(shortcut)
	}
	e.typing = false
}

// paste goes by way of the document, so the entry never sees a text that is too
// large for it. The entry does not say where its selection is: a typed mark does.
func (e *codeEntry) paste(text string) {
	const mark = '\uFDD0' // reserved by Unicode for such a use
	if text == "" {
		return
	}
	e.quietly(func() { e.TypedRune(mark) })
	e.onEdit(strings.Replace(e.Text, string(mark), text, 1), false)
}
