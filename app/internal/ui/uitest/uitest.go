// Package uitest helps to test code that hands work to the UI goroutine.
//
// Fyne's test driver runs fyne.Do at once, on the caller's goroutine, which
// races with the test. Here the calls queue up, as in the real window, and the
// test's own goroutine plays the part of the UI's.
package uitest

import (
	"sync"
	"testing"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/ui/look"
)

// An App is a test application whose fyne.Do waits for Drain or Until.
type App struct {
	fyne.App
	driver *driver
}

type driver struct {
	fyne.Driver
	mu    sync.Mutex
	queue []func()
}

func (d *driver) DoFromGoroutine(f func(), _ bool) {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.queue = append(d.queue, f)
}

// NewApp makes a new App the current one.
func NewApp(t *testing.T) *App {
	t.Helper()
	inner := test.NewTempApp(t)
	inner.Settings().SetTheme(look.Theme{Shade: look.Light})
	a := &App{inner, &driver{Driver: inner.Driver()}}
	fyne.SetCurrentApp(a)
	return a
}

// Driver implements fyne.App.
func (a *App) Driver() fyne.Driver { return a.driver }

// Drain runs the calls that are queued.
func (a *App) Drain() {
	a.driver.mu.Lock()
	queue := a.driver.queue
	a.driver.queue = nil
	a.driver.mu.Unlock()
	for _, f := range queue {
		f()
	}
}

// Until runs queued calls until a condition holds. Its deadline is only there
// to turn a hang into a failure.
func (a *App) Until(t *testing.T, what string, holds func() bool) {
	t.Helper()
	deadline := time.Now().Add(time.Minute)
	for a.Drain(); !holds(); a.Drain() {
		if time.Now().After(deadline) {
			t.Fatalf("gave up waiting until %s", what)
		}
		time.Sleep(time.Millisecond)
	}
}

// Find returns the visible objects of a type under root, in reading order.
func Find[T any](root fyne.CanvasObject) []T {
	if !root.Visible() {
		return nil
	}
	var found []T
	if match, ok := root.(T); ok {
		found = append(found, match)
	}
	for _, child := range children(root) {
		found = append(found, Find[T](child)...)
	}
	return found
}

func children(object fyne.CanvasObject) []fyne.CanvasObject {
	switch object := object.(type) {
	case *fyne.Container:
		return object.Objects
	case *widget.Label:
		return nil
	case fyne.Widget:
		return test.WidgetRenderer(object).Objects()
	}
	return nil
}
