package picker

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/ui/modal"
	"fixpoint/internal/control"
)

// A browser lists one folder, above an entry that takes a name or a whole path.
type browser struct {
	window    fyne.Window
	folder    string
	extension string
	items     []item

	view  fyne.CanvasObject
	place *widget.Label
	list  *control.List
	name  *control.Entry

	onError  func(error)
	onPicked func()
}

type item struct {
	name   string
	folder bool
}

func newBrowser(window fyne.Window, folder string) *browser {
	b := &browser{window: window, place: control.Line(""), name: control.NewEntry(), onPicked: func() {}}
	b.name.SetPlaceHolder("A name in this folder, or a whole path")
	b.list = control.NewList(func() int { return len(b.items) }, newRow, b.fillRow)
	b.list.OnSelected = b.pick
	places := container.NewHBox(
		control.NewButton("Up", theme.MoveUpIcon(), func() { b.onError(b.enter(filepath.Dir(b.folder))) }),
		control.NewButton("Home", theme.HomeIcon(), func() { b.onError(b.enter(home())) }),
	)
	b.view = control.Border(
		container.NewVBox(container.NewBorder(nil, nil, nil, places, b.place), widget.NewSeparator()),
		container.NewVBox(widget.NewSeparator(), container.NewBorder(nil, nil, widget.NewLabel("File"), nil, b.name)),
		nil, nil, b.list)
	for _, start := range []string{folder, ".", home()} {
		if start != "" && b.enter(start) == nil {
			break
		}
	}
	return b
}

func home() string {
	folder, err := os.UserHomeDir()
	if err != nil {
		return "."
	}
	return folder
}

func newRow() fyne.CanvasObject {
	return container.NewBorder(nil, nil, widget.NewIcon(nil), nil, control.Line(""))
}

func (b *browser) fillRow(i int, row fyne.CanvasObject) {
	parts := row.(*fyne.Container).Objects
	icon := theme.FileIcon()
	if b.items[i].folder {
		icon = theme.NewPrimaryThemedResource(theme.FolderIcon())
	}
	parts[0].(*widget.Label).SetText(b.items[i].name)
	parts[1].(*widget.Icon).SetResource(icon)
}

func (b *browser) pick(i int) {
	picked := b.items[i]
	b.list.UnselectAll()
	if picked.folder {
		b.onError(b.enter(filepath.Join(b.folder, picked.name)))
		return
	}
	b.name.SetText(picked.name)
	b.window.Canvas().Focus(b.name)
	b.onPicked()
}

// enter lists a folder: first its folders, then its files.
func (b *browser) enter(folder string) error {
	folder, err := filepath.Abs(folder)
	if err != nil {
		return err
	}
	entries, err := os.ReadDir(folder)
	if err != nil {
		return describe(folder, err)
	}
	var folders, files []item
	for _, entry := range entries {
		name := entry.Name()
		switch {
		case strings.HasPrefix(name, "."):
		case entry.IsDir() || entry.Type()&fs.ModeSymlink != 0 && isFolder(filepath.Join(folder, name)):
			folders = append(folders, item{name, true})
		default:
			files = append(files, item{name, false})
		}
	}
	byName := func(a, b item) int { return cmp.Compare(strings.ToLower(a.name), strings.ToLower(b.name)) }
	slices.SortFunc(folders, byName)
	slices.SortFunc(files, byName)
	b.folder, b.items = folder, slices.Concat(folders, files)
	b.place.SetText(folder)
	b.list.ScrollToOffset(0)
	b.list.Refresh()
	return nil
}

func isFolder(path string) bool {
	info, err := os.Stat(path)
	return err == nil && info.IsDir()
}

// file returns the path that was typed. If that is a folder, it goes there.
func (b *browser) file() (string, error) {
	path := strings.TrimSpace(b.name.Text)
	switch {
	case path == "":
		return "", errors.New("choose a file, or type its name")
	case path == "~" || strings.HasPrefix(path, "~/"):
		path = filepath.Join(home(), path[1:])
	case !filepath.IsAbs(path):
		path = filepath.Join(b.folder, path)
	}
	if !isFolder(path) {
		return path, nil
	}
	b.name.SetText("")
	return "", cmp.Or(b.enter(path), modal.ErrStay)
}

// FileName turns a title into a name that is safe as a file's on any system.
func FileName(title, extension string) string {
	const longest, ending = 60, 8
	name := []rune(strings.Map(func(r rune) rune {
		if r < ' ' || strings.ContainsRune(`/\:*?"<>|.`, r) {
			return '-'
		}
		return r
	}, strings.ReplaceAll(title, ". ", " ")))
	if len(name) > longest { // its end may have the number that tells it from others
		name = slices.Concat(name[:longest-ending-1], []rune{'-'}, name[len(name)-ending:])
	}
	return cmp.Or(strings.Trim(string(name), "- "), "puzzle") + extension
}
