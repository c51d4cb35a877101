// Package control holds Fyne's standard controls, changed in one respect: they
// pass the keys that they have no use for on to their window.
//
// Fyne hands a key without modifiers to the focused widget alone. Without
// these, Esc would stop a search, or close a dialog, only while nothing had
// the focus.
//
// Beside them are the small helpers that widgets and the window share: labels,
// layouts in ems, and Deliver.
package control

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Forward passes Esc or a function key to the key handler of the window in
// which from has the focus, and reports whether the key was one of those.
func Forward(from fyne.CanvasObject, key *fyne.KeyEvent) bool {
	functionKey := len(key.Name) > 1 && strings.HasPrefix(string(key.Name), "F")
	if !functionKey && key.Name != fyne.KeyEscape {
		return false
	}
	toWindow(from, key)
	return true
}

// toWindow finds the window by its focus. The driver knows an object's canvas
// only once it has been painted, and a quick typist is ahead of that.
func toWindow(from fyne.CanvasObject, key *fyne.KeyEvent) {
	focusable, _ := from.(fyne.Focusable)
	for _, window := range fyne.CurrentApp().Driver().AllWindows() {
		if c := window.Canvas(); c.Focused() == focusable && c.OnTypedKey() != nil {
			c.OnTypedKey()(key)
			return
		}
	}
}

// ForwardWithEnter also passes on Enter, which confirms a dialog.
func ForwardWithEnter(from fyne.CanvasObject, key *fyne.KeyEvent) bool {
	if isEnter(key) {
		toWindow(from, key)
		return true
	}
	return Forward(from, key)
}

func isEnter(key *fyne.KeyEvent) bool {
	return key.Name == fyne.KeyReturn || key.Name == fyne.KeyEnter
}

// enterAsSpace lets Enter do what Fyne does for Space alone.
func enterAsSpace(key *fyne.KeyEvent) *fyne.KeyEvent {
	if isEnter(key) {
		return &fyne.KeyEvent{Name: fyne.KeySpace}
	}
	return key
}

// A Button is pressed by Enter as well as by Space.
type Button struct {
	widget.Button
	onPage
	focused bool
}

// NewButton returns a button. The icon may be nil.
func NewButton(label string, icon fyne.Resource, tapped func()) *Button {
	b := &Button{Button: widget.Button{Text: label, Icon: icon, OnTapped: tapped}}
	b.ExtendBaseWidget(b)
	return b
}

// TypedKey implements fyne.Focusable.
func (b *Button) TypedKey(key *fyne.KeyEvent) {
	if !Forward(b, key) {
		b.Button.TypedKey(enterAsSpace(key))
	}
}

// An Entry is one line of text. Unless it has an OnSubmitted, Enter goes to
// the window.
type Entry struct {
	widget.Entry
	onPage
	// entered says that the entry has had the focus since Tab last left it.
	entered bool
}

// NewEntry returns an empty entry.
func NewEntry() *Entry {
	e := &Entry{}
	e.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	e.ExtendBaseWidget(e)
	return e
}

// TypedKey implements fyne.Focusable.
func (e *Entry) TypedKey(key *fyne.KeyEvent) {
	if submits := e.OnSubmitted != nil && isEnter(key); submits || !ForwardWithEnter(e, key) {
		e.Entry.TypedKey(key)
	}
}

// FocusGained implements fyne.Focusable. It selects the text, so that typing after
// Tab replaces it, but not when the focus only comes back with the window's.
func (e *Entry) FocusGained() {
	e.reveal(e)
	if e.Entry.FocusGained(); !e.entered {
		e.entered = true
		e.SelectAll()
	}
}

// KeyDown implements desktop.Keyable.
func (e *Entry) KeyDown(key *fyne.KeyEvent) {
	if e.Entry.KeyDown(key); key.Name == fyne.KeyTab {
		e.entered = false
	}
}

// Display shows a text without calling OnChanged.
func (e *Entry) Display(text string) {
	changed := e.OnChanged
	e.OnChanged = nil
	e.SetText(text)
	e.OnChanged = changed
}

// SelectAll selects the text, so that typing replaces it.
func (e *Entry) SelectAll() { e.TypedShortcut(&fyne.ShortcutSelectAll{}) }

// A Check is a labelled box that is ticked or not.
type Check struct {
	widget.Check
	onPage
}

// NewCheck returns a box that is not ticked.
func NewCheck(label string, changed func(bool)) *Check {
	c := &Check{Check: widget.Check{Text: label, OnChanged: changed}}
	c.ExtendBaseWidget(c)
	return c
}

// TypedKey implements fyne.Focusable.
func (c *Check) TypedKey(key *fyne.KeyEvent) { ForwardWithEnter(c, key) }

// A List selects the row under its cursor on Enter as well as on Space.
type List struct {
	widget.List
	// OnTypedRune, if set, gets the letters that are typed in the list.
	OnTypedRune func(rune)
}

// NewList takes the same arguments as widget.NewList.
func NewList(length func() int, create func() fyne.CanvasObject, update func(int, fyne.CanvasObject)) *List {
	l := &List{}
	l.Length, l.CreateItem, l.UpdateItem = length, create, update
	l.HideSeparators = true
	l.ExtendBaseWidget(l)
	return l
}

// TypedKey implements fyne.Focusable.
func (l *List) TypedKey(key *fyne.KeyEvent) {
	if !Forward(l, key) {
		l.List.TypedKey(enterAsSpace(key))
	}
}

// TypedRune implements fyne.Focusable.
func (l *List) TypedRune(r rune) {
	if l.OnTypedRune != nil && r != ' ' {
		l.OnTypedRune(r)
	}
}

// Enable enables or disables controls.
func Enable(enabled bool, controls ...fyne.Disableable) {
	for _, c := range controls {
		switch {
		case enabled && c.Disabled():
			c.Enable()
		case !enabled && !c.Disabled():
			c.Disable()
		}
	}
}
