// Package picker asks for the path of a file to open or to write.
//
// Fyne's own dialogs do not serve: a path cannot be typed into them, and the
// one for saving empties its target before anything has been written.
package picker

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fixpoint/app/internal/ui/modal"
	"fixpoint/internal/control"
)

// The least size of a picker, in ems.
const width, height = 46, 28

// Open asks for an existing file, starting in a folder.
func Open(window fyne.Window, title, folder string, chosen func(path string)) {
	b := newBrowser(window, folder)
	dialog := modal.Show(window, modal.Spec{
		Title: title, Content: b.view, Confirm: "Open", Focus: b.name, Width: width, Height: height,
		OnConfirm: func() error {
			path, err := b.file()
			if err != nil {
				return err
			}
			if _, err := os.Stat(path); err != nil {
				return describe(path, err)
			}
			chosen(path)
			return nil
		},
	})
	b.onError, b.onPicked = dialog.Complain, dialog.Confirm
}

// A Saver is an open dialog that asks where to write.
type Saver struct {
	*modal.Dialog
	browser *browser
}

// A Target describes the file that a Saver asks for.
type Target struct {
	Title string
	// Folder and Name are the suggestion. An empty folder is the working one.
	Folder, Name string
	// Options, if set, stands under the file's name.
	Options fyne.CanvasObject
	// OnTyped, if set, hears each change of the name.
	OnTyped func(name string)
	// Check, if set, may refuse a path before the user is asked about replacing it.
	Check func(path string) error
	// OnCancel, if set, is called when the user closes the dialog without saving.
	OnCancel func()
	// Write writes the file. Its error is shown in the dialog, which stays open.
	Write func(path string) error
}

// Save asks where to write a file, and asks again before replacing one. A name
// typed without an extension gets that of the suggestion.
func Save(window fyne.Window, target Target) *Saver {
	s := &Saver{browser: newBrowser(window, target.Folder)}
	s.browser.name.SetText(target.Name)
	s.browser.name.OnChanged = target.OnTyped
	s.browser.extension = filepath.Ext(target.Name)
	s.Dialog = modal.Show(window, modal.Spec{
		Title: target.Title, Confirm: "Save", Focus: s.browser.name, Width: width, Height: height,
		Content:   container.NewBorder(nil, target.Options, nil, nil, s.browser.view),
		OnConfirm: func() error { return s.confirm(window, target) }, OnCancel: target.OnCancel,
	})
	s.browser.onError = s.Complain
	s.browser.name.SelectAll()
	return s
}

// SetExtension changes the extension, such as ".png", of the name as typed.
func (s *Saver) SetExtension(extension string) {
	s.browser.extension = extension
	name := s.browser.name.Text
	s.browser.name.SetText(name[:len(name)-len(filepath.Ext(name))] + extension)
}

func (s *Saver) confirm(window fyne.Window, target Target) error {
	path, err := s.browser.file()
	if err != nil {
		return err
	}
	if filepath.Ext(path) == "" {
		path += s.browser.extension
	}
	if _, err := os.Stat(filepath.Dir(path)); err != nil {
		return describe(filepath.Dir(path), err)
	}
	if target.Check != nil {
		if err := target.Check(path); err != nil {
			return err
		}
	}
	if _, err := os.Lstat(path); err != nil {
		return target.Write(path)
	}
	modal.Show(window, modal.Spec{
		Title: "Replace the file?", Confirm: "Replace",
		Content:   control.Paragraph(fmt.Sprintf("%s exists already in %s.", filepath.Base(path), filepath.Dir(path))),
		OnConfirm: func() error { return target.Write(path) },
		OnCancel:  s.Reopen,
	})
	return nil
}

// describe words a file system error without the name of the system call.
func describe(path string, err error) error {
	if errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("there is no %s", path)
	}
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return fmt.Errorf("cannot read %s: %w", path, err)
}

// A Memory keeps the folder that the user last chose a file in.
type Memory interface {
	Folder() string
	SetFolder(string)
}
