package model

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fixpoint/internal/control"
	"fixpoint/internal/words"
	"fixpoint/storage"
)

// filesOf lists a source's texts: the model, which has no name, then its data and
// what it includes.
func filesOf(s storage.Source) []storage.File {
	return slices.Concat([]storage.File{{Text: s.Text}}, s.Data, s.Includes)
}

func setText(s *storage.Source, file int, text string) {
	switch {
	case file == 0:
		s.Text = text
	case file <= len(s.Data):
		s.Data[file-1].Text = text
	default:
		s.Includes = slices.Clone(s.Includes)
		s.Includes[file-1-len(s.Data)].Text = text
	}
}

// A fileView shows one of a model's files, under a tab for each.
type fileView struct {
	view *fyne.Container
	tabs *fyne.Container
	data *control.Button
	code *codeView
	// listing stands in for code, if the text is too large for that.
	listing *listing
	// onOpened follows the choice of a tab.
	onOpened func()

	source  storage.Source
	names   []string
	current int
}

func newFileView(window fyne.Window) *fileView {
	v := &fileView{tabs: container.NewHBox(), code: newCodeView(window), listing: newListing()}
	v.data = control.NewButton("Data…", nil, nil)
	v.view = control.Border(control.Border(nil, nil, nil, v.data, container.NewHScroll(v.tabs)), nil, nil, nil,
		container.NewStack(v.code.Scroll, v.listing.view))
	return v
}

// show turns to the file that has changed, unless the model is another altogether.
func (v *fileView) show(source storage.Source, loaded bool) {
	before, after := filesOf(v.source), filesOf(source)
	edited := -1
	for i, file := range after {
		if i >= len(before) || file != before[i] {
			edited = i
			break
		}
	}
	was := v.current
	switch v.source = source; {
	case loaded:
		v.current = 0
	case edited >= 0:
		v.current = edited
	case len(after) == len(before):
		return
	}
	v.current = min(v.current, len(after)-1)
	v.display(!loaded && v.current == was)
}

func (v *fileView) open(file int) {
	v.current = file % len(v.names)
	v.display(false)
	v.onOpened()
}

func (v *fileView) display(undone bool) {
	files := filesOf(v.source)
	v.showTabs(files)
	text := files[v.current].Text
	fits := editable(text) || text == v.code.entry.Text // typing does not close the editor
	if fits {
		v.code.show(text, undone)
		v.listing.show("")
	} else {
		v.code.show("", undone)
		v.listing.show(text)
	}
	control.SetVisible(v.code.Scroll, fits)
	control.SetVisible(v.listing.view, !fits)
	if canvas := v.code.entry.window.Canvas(); !fits && canvas.Focused() == fyne.Focusable(v.code.entry) {
		canvas.Unfocus() // or typing would replace the text
	}
}

func (v *fileView) goTo(line, column int) {
	if v.code.Visible() {
		v.code.goTo(line, column)
	} else {
		v.listing.ScrollTo(line - 1)
	}
}

func (v *fileView) mark(lines []int) {
	if v.code.Visible() {
		v.code.mark(lines)
	} else {
		v.listing.mark(lines)
	}
}

func (v *fileView) showTabs(files []storage.File) {
	names := []string{storage.NewModelSheet(v.source).Summary()}
	for _, file := range files[1:] {
		names = append(names, words.OnOneLine(file.Name))
	}
	if !slices.Equal(names, v.names) {
		v.names, v.tabs.Objects = names, nil
		for i, name := range names {
			v.tabs.Add(control.NewTab(name, nil, func() { v.open(i) }))
		}
		control.SetVisible(v.data, v.source.Language == storage.MiniZinc)
		v.view.Refresh()
	}
	for i, tab := range v.tabs.Objects {
		tab.(*control.Tab).SetCurrent(i == v.current)
	}
}

func (v *fileView) onData() bool { return v.current >= 1 && v.current <= len(v.source.Data) }
