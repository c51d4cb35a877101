// Package app is Fixpoint's window. This package only puts it together: each
// pane, and each job such as saving or opening, is a package under internal.
package app

import (
	"errors"
	"fmt"
	"os"
	"os/signal"
	"runtime"
	"syscall"

	"fyne.io/fyne/v2"

	_ "fixpoint/app/internal/ui/locale" // must load before Fyne does
	"fixpoint/app/internal/ui/look"
	"fixpoint/resources"
	"fixpoint/storage"
)

const withoutDisplay = "the commands, such as `fixpoint solve FILE`, need none: see `fixpoint --help`"

// Metadata returns what FyneApp.toml says, which a plain build does not embed.
func Metadata() fyne.AppMetadata {
	return fyne.AppMetadata{
		ID: resources.ID, Name: resources.Name, Version: resources.Release(), Build: 1,
		Icon:       fyne.NewStaticResource("icon.png", resources.Icon),
		Migrations: map[string]bool{"fyneDo": true},
	}
}

// CheckDisplay returns an error if there is plainly no display for a window.
func CheckDisplay() error {
	if runtime.GOOS != "windows" && runtime.GOOS != "darwin" && os.Getenv("DISPLAY") == "" {
		return errors.New("there is no display to open the window on (DISPLAY is not set); " + withoutDisplay)
	}
	return nil
}

// Run opens the window, on a file if one is named, and returns when it closes.
// Its error says if a session could not be saved.
func Run(a fyne.App, file string) error {
	if file == "" {
		return RunFiles(a)
	}
	return RunFiles(a, file)
}

// RunFiles is Run for any number of files, such as a model and its data.
func RunFiles(a fyne.App, files ...string) error {
	folder, _ := storage.DefaultFolder() // with no folder, the window says that it cannot save
	look.StopAnimations(a)
	native, err := newNativeWindow(a)
	if err != nil {
		return err
	}
	w := newWindow(a, native, folder)
	w.begin(files...)
	stop := quitOnSignal(a, w.stopWork)
	defer stop()
	native.ShowAndRun()
	// A signal ends the window without asking it, so the last save is made here.
	return w.close()
}

// newNativeWindow turns Fyne's panic at an unusable display into an error.
func newNativeWindow(a fyne.App) (window fyne.Window, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("cannot open a window on the display %q; %s", os.Getenv("DISPLAY"), withoutDisplay)
		}
	}()
	// On X11 this names the window's class, by which a dock finds its icon.
	_ = os.Setenv("RESOURCE_NAME", "fixpoint")
	return a.NewWindow(resources.Name), nil
}

// quitOnSignal quits at Ctrl-C, SIGTERM or a closed terminal, after stopWork. Fyne's own
// handler would end its loop at once, and fyne.Do then runs each call that is still to
// come on the caller's goroutine, where it panics on the closed window.
func quitOnSignal(a fyne.App, stopWork func()) (stop func()) {
	signals := make(chan os.Signal, 1)
	if !signal.Ignored(syscall.SIGHUP) {
		signal.Notify(signals, syscall.SIGHUP)
	}
	a.Lifecycle().SetOnStarted(func() { // by when Fyne has set up its handler
		signal.Reset(os.Interrupt, syscall.SIGTERM)
		signal.Notify(signals, os.Interrupt, syscall.SIGTERM)
	})
	go func() {
		if _, signalled := <-signals; signalled {
			fyne.Do(func() {
				stopWork()
				a.Quit()
			})
		}
	}()
	return func() {
		signal.Stop(signals)
		close(signals)
	}
}
