package app

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/ui/menu"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/app/internal/ui/uitest"
	"fixpoint/internal/control"
	"fixpoint/solver"
)

// A 4×4 with one solution, and one with two.
const (
	unique4  = "1..4.........32."
	several4 = "..343412..434321"
)

// A user works a window in Fyne's test driver.
type user struct {
	*window
	t      *testing.T
	ui     *uitest.App
	closed bool
}

// newUser is skipped by -short, which the race detector runs with: it makes
// Fyne's layout of text ten times as slow. A test that is about goroutines
// calls newRacingUser.
func newUser(t *testing.T) *user {
	t.Helper()
	if testing.Short() {
		t.Skip("this test has no goroutines that another does not cover")
	}
	return newRacingUser(t)
}

func newRacingUser(t *testing.T) *user {
	t.Helper()
	return openIn(t, uitest.NewApp(t), t.TempDir())
}

func openIn(t *testing.T, ui *uitest.App, folder string) *user {
	t.Helper()
	u := &user{window: newWindow(ui, ui.NewWindow(""), folder), t: t, ui: ui}
	u.begin()
	u.solving.controller.Speed.SetSelected("Flat out")
	t.Cleanup(func() { _ = u.quit() })
	return u
}

func (u *user) quit() error {
	if u.closed {
		return nil
	}
	u.closed = true
	defer u.compare.close()
	defer u.native.Close()
	return u.close()
}

func (u *user) restart() *user {
	u.t.Helper()
	require.NoError(u.t, u.quit())
	return openIn(u.t, u.ui, u.folder)
}

func (u *user) until(what string, holds func() bool) {
	u.t.Helper()
	u.ui.Until(u.t, what, holds)
}

func (u *user) settle() {
	u.t.Helper()
	u.until("the jobs are done", func() bool { return !u.jobs.Busy() })
}

// press presses a key without modifiers, wherever the focus is.
func (u *user) press(key fyne.KeyName) {
	event, canvas := &fyne.KeyEvent{Name: key}, u.native.Canvas()
	if focused := canvas.Focused(); focused != nil {
		focused.TypedKey(event)
	} else {
		canvas.OnTypedKey()(event)
	}
}

func (u *user) shortcut(shortcut fyne.Shortcut) { menu.Trigger(u.native, shortcut) }

// write types into whatever has the focus.
func (u *user) write(text string) {
	for _, r := range text {
		u.native.Canvas().Focused().TypedRune(r)
	}
}

// front is the dialog in front, or else the window's content.
func (u *user) front() fyne.CanvasObject {
	if dialog := modal.Top(u.native); dialog != nil {
		return dialog
	}
	return u.native.Content()
}

func (u *user) tap(label string) {
	u.t.Helper()
	for _, button := range uitest.Find[*control.Button](u.front()) {
		if button.Text == label && !button.Disabled() {
			test.Tap(button)
			return
		}
	}
	require.FailNow(u.t, "no enabled button", label)
}

// reads returns all the text that is in front.
func (u *user) reads() string {
	var texts []string
	for _, label := range uitest.Find[*widget.Label](u.front()) {
		texts = append(texts, label.Text)
	}
	return strings.Join(texts, "\n")
}

func (u *user) file(name, content string) string {
	u.t.Helper()
	path := filepath.Join(u.t.TempDir(), name)
	require.NoError(u.t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

func (u *user) open(name, content string) {
	u.t.Helper()
	u.opener.Files(u.file(name, content))
	u.settle()
}

func (u *user) paste(text string) {
	u.t.Helper()
	u.ui.Clipboard().SetContent(text)
	u.shortcut(&fyne.ShortcutPaste{})
	u.settle()
}

func (u *user) pasteOver(text string) {
	u.t.Helper()
	u.ui.Clipboard().SetContent(text)
	u.shortcut(menu.CtrlShift(fyne.KeyV))
	u.settle()
}

func (u *user) choose(preset string) {
	u.t.Helper()
	strategy, err := solver.Preset(preset)
	require.NoError(u.t, err)
	u.solving.panel.Choose(strategy)
}

func (u *user) status() string { return u.solving.controller.Status.Text() }

func (u *user) solve() {
	u.t.Helper()
	u.press(fyne.KeyF5)
	u.until("the search ends", func() bool { return !u.solving.controller.State().Active })
}

// save answers a dialog that asks where to write.
func (u *user) save(name string) string {
	u.t.Helper()
	path := filepath.Join(u.t.TempDir(), name)
	u.write(path)
	u.press(fyne.KeyReturn)
	u.settle()
	return path
}
