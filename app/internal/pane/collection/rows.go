package collection

import (
	"cmp"
	"fmt"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/puzzles"
	"fixpoint/internal/control"
	"fixpoint/internal/words"
	"fixpoint/storage"
)

// pageRows is how far Page Up and Page Down go.
const pageRows = 10

// rows is the list of puzzles. Its selected row is always the open puzzle: the
// keys move that, and not the second cursor that Fyne's list has.
type rows struct {
	widget.List
	puzzles *puzzles.List
	remove  func()
	focused bool
	// drag is nil unless the open puzzle is being dragged.
	drag *drag
}

// A drag has carried the open puzzle to an index, where the list shows it until
// it is dropped.
type drag struct {
	to int
	// start is the pointer's place along the whole list, when the drag began.
	start float32
}

func newRows(list *puzzles.List, remove func()) *rows {
	r := &rows{puzzles: list, remove: remove}
	r.Length, r.HideSeparators = list.Len, true
	r.CreateItem = func() fyne.CanvasObject { return newRow(r) }
	r.UpdateItem = func(i int, object fyne.CanvasObject) { object.(*row).fill(i) }
	r.OnSelected = func(i int) {
		if r.drag == nil {
			list.Open(i)
		}
	}
	r.ExtendBaseWidget(r)
	return r
}

func (r *rows) selected() int {
	if r.drag != nil {
		return min(r.drag.to, r.puzzles.Len()-1) // a key may have shortened the list meanwhile
	}
	return r.puzzles.Index()
}

// shownAt returns the index of the puzzle that a row shows.
func (r *rows) shownAt(row int) int {
	switch from, to := r.puzzles.Index(), r.selected(); {
	case row == to:
		return from
	case from <= row && row < to:
		return row + 1
	case to < row && row <= from:
		return row - 1
	}
	return row
}

func (r *rows) show() {
	r.Select(r.selected())
	r.Refresh()
}

// Resize keeps the open puzzle in view, which a list of no height cannot.
func (r *rows) Resize(size fyne.Size) {
	resized := size != r.Size()
	if r.List.Resize(size); resized {
		r.ScrollTo(r.selected())
	}
}

// FocusGained implements fyne.Focusable.
func (r *rows) FocusGained() { r.setFocused(true) }

// FocusLost implements fyne.Focusable.
func (r *rows) FocusLost() { r.setFocused(false) }

func (r *rows) setFocused(focused bool) {
	r.focused = focused
	r.Refresh()
}

// TypedKey implements fyne.Focusable.
func (r *rows) TypedKey(key *fyne.KeyEvent) {
	at, end := r.puzzles.Index(), r.puzzles.Len()-1
	to, moves := map[fyne.KeyName]int{
		fyne.KeyUp: at - 1, fyne.KeyDown: at + 1, fyne.KeyHome: 0, fyne.KeyEnd: end,
		fyne.KeyPageUp: max(at-pageRows, 0), fyne.KeyPageDown: min(at+pageRows, end),
	}[key.Name]
	switch {
	case moves:
		r.puzzles.Open(to)
	case key.Name == fyne.KeyDelete:
		r.remove()
	default:
		control.Forward(r, key)
	}
}

// A row shows one puzzle, and can be dragged to move it.
type row struct {
	widget.BaseWidget
	list          *rows
	index         int
	name, outcome *widget.Label
}

func newRow(list *rows) *row {
	r := &row{list: list, name: control.Line(""), outcome: &widget.Label{SizeName: theme.SizeNameCaptionText}}
	r.ExtendBaseWidget(r)
	return r
}

// CreateRenderer implements fyne.Widget.
func (r *row) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewBorder(nil, nil, nil, r.outcome, r.name))
}

func (r *row) fill(index int) {
	list, shown := r.list, r.list.shownAt(index)
	outcome, _ := list.puzzles.Outcome(shown)
	r.index = index
	r.name.Text = fmt.Sprintf("%d.  %s", index+1, describe(list.puzzles.Sheet(shown)))
	r.name.TextStyle.Bold = list.focused && index == list.selected()
	r.outcome.Text, r.outcome.Importance = outcome.String(), widget.WarningImportance
	if outcome == puzzles.Solved {
		r.outcome.Importance = widget.SuccessImportance
	}
	r.Refresh()
}

// Dragged implements fyne.Draggable. Past either end, the list scrolls along.
func (r *row) Dragged(event *fyne.DragEvent) {
	list := r.list
	place := event.AbsolutePosition.Y + list.GetScrollOffset()
	if list.drag == nil {
		list.puzzles.Open(r.index)
		list.drag = &drag{to: list.puzzles.Index(), start: place - event.Dragged.DY}
	}
	pitch := r.MinSize().Height + theme.Padding()
	places := int(math.Round(float64((place - list.drag.start) / pitch)))
	if to := min(max(list.puzzles.Index()+places, 0), list.puzzles.Len()-1); to != list.drag.to {
		list.drag.to = to
		list.show()
	}
}

// DragEnd implements fyne.Draggable.
func (r *row) DragEnd() {
	if list, dropped := r.list, r.list.drag; dropped != nil {
		list.drag = nil
		list.puzzles.MoveTo(dropped.to)
	}
}

func describe(sheet storage.Sheet) string {
	if sheet.Problem != "" {
		return cmp.Or(words.OnOneLine(sheet.Title), sheet.Summary())
	}
	givens := 0
	for _, value := range sheet.Puzzle.Givens {
		if value != 0 {
			givens++
		}
	}
	return cmp.Or(words.OnOneLine(sheet.Title), sheet.Summary()+", "+words.Count(givens, "given"))
}
