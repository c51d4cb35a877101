package model

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
	"fixpoint/internal/words"
)

// longestListed is how many characters of a line a listing shows.
const longestListed = 300

// A listing shows a text that is too large to edit. It draws only the lines in view.
type listing struct {
	*control.List
	view    *fyne.Container
	summary *widget.Label
	replace *control.Button

	text string
	// starts holds the offset of each line.
	starts []int
	faulty []int
}

func newListing() *listing {
	l := &listing{summary: control.Paragraph(""), replace: control.NewButton("Replace from a File…", nil, nil)}
	l.List = control.NewList(func() int { return len(l.starts) }, newListingRow, l.fill)
	l.view = control.Border(control.Border(nil, nil, nil, container.NewCenter(l.replace), l.summary), nil, nil, nil, l.List)
	return l
}

func newListingRow() fyne.CanvasObject {
	return container.New(unpadded{}, &widget.Label{TextStyle: monospace, Truncation: fyne.TextTruncateEllipsis})
}

func (l *listing) fill(row int, item fyne.CanvasObject) {
	label := item.(*fyne.Container).Objects[0].(*widget.Label)
	if label.Importance = widget.MediumImportance; slices.Contains(l.faulty, row+1) {
		label.Importance = widget.DangerImportance
	}
	label.SetText(l.numbered(row))
}

func (l *listing) show(text string) {
	if text == l.text {
		return
	}
	l.text, l.starts, l.faulty = text, nil, nil
	at := 0
	for line := range strings.Lines(text) {
		l.starts = append(l.starts, at)
		at += len(line)
	}
	l.summary.SetText(fmt.Sprintf("This text is too large to edit here: %s, %s. Ctrl+S saves it for another editor.",
		words.GroupedCount(len(l.starts), "line"), words.GroupedCount(len(text), "byte")))
	l.ScrollToTop()
	l.Refresh()
}

func (l *listing) numbered(row int) string {
	if row >= len(l.starts) { // a row that is left over from a longer text
		return ""
	}
	line, _, _ := strings.Cut(cut(l.text[l.starts[row]:], longestListed), "\n")
	return fmt.Sprintf("%*d  %s", len(strconv.Itoa(len(l.starts))), row+1, strings.TrimSuffix(line, "\r"))
}

func (l *listing) mark(lines []int) {
	if !slices.Equal(lines, l.faulty) {
		l.faulty = lines
		l.Refresh()
	}
}

// unpadded makes a label as high as its line of text.
type unpadded struct{}

func (unpadded) MinSize([]fyne.CanvasObject) fyne.Size { return character() }

func (unpadded) Layout(labels []fyne.CanvasObject, size fyne.Size) {
	labels[0].Move(fyne.NewPos(0, -theme.InnerPadding()))
	labels[0].Resize(size.AddWidthHeight(0, 2*theme.InnerPadding()))
}
