package collection

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/puzzles"
	"fixpoint/internal/control"
)

// pageRows is how far Page Up and Page Down go.
const pageRows = 10

// rows is the list of puzzles. Its selected row is always the open puzzle: the
// keys move that, and not the second cursor that Fyne's list has.
type rows struct {
	widget.List
	puzzles *puzzles.List
	remove  func()
	// unrated is called when a row that lacks a rating comes into view.
	unrated func()
	focused bool
	// playing says that the rows show a player's progress alone.
	playing bool
	// listing has the index of the puzzle in each row, and openRow is that of the
	// open one. It is nil unless the list is sorted.
	listing []int
	openRow int
	// pitch is the distance from one row to the next.
	pitch float32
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

func newRows(list *puzzles.List, remove, unrated func()) *rows {
	r := &rows{puzzles: list, remove: remove, unrated: unrated}
	r.Length, r.HideSeparators = list.Len, true
	r.CreateItem = func() fyne.CanvasObject { return newRow(r) }
	r.UpdateItem = func(i int, object fyne.CanvasObject) { object.(*row).fill(i) }
	r.OnSelected = func(i int) {
		if r.drag == nil {
			r.open(i)
		}
	}
	r.ExtendBaseWidget(r)
	return r
}

func (r *rows) selected() int {
	if r.drag != nil {
		return min(r.drag.to, r.puzzles.Len()-1) // a key may have shortened the list meanwhile
	}
	if r.sorted() {
		return r.openRow
	}
	return r.puzzles.Index()
}

// shownAt returns the index of the puzzle that a row shows.
func (r *rows) shownAt(row int) int {
	if r.sorted() {
		return r.listing[row]
	}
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

// sorted is false too of a listing that show has yet to bring up to date.
func (r *rows) sorted() bool { return len(r.listing) == r.puzzles.Len() }

// open opens the puzzle in a row, if there is one.
func (r *rows) open(row int) {
	if row >= 0 && row < r.puzzles.Len() {
		r.puzzles.Open(r.shownAt(row))
	}
}

// inView returns the indexes of the puzzles that can be seen, from the top.
func (r *rows) inView() (indexes []int) {
	if r.pitch == 0 {
		return nil // no row has been shown yet
	}
	top := max(r.GetScrollOffset(), 0)
	for row := int(top / r.pitch); row <= int((top+r.Size().Height)/r.pitch) && row < r.puzzles.Len(); row++ {
		indexes = append(indexes, r.shownAt(row))
	}
	return indexes
}

func (r *rows) show() {
	if r.listing = nil; r.puzzles.Order() != puzzles.AsArranged {
		r.listing, r.drag = r.puzzles.Listing(), nil
		r.openRow = slices.Index(r.listing, r.puzzles.Index())
	}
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
	at, end := r.selected(), r.puzzles.Len()-1
	to, moves := map[fyne.KeyName]int{
		fyne.KeyUp: at - 1, fyne.KeyDown: at + 1, fyne.KeyHome: 0, fyne.KeyEnd: end,
		fyne.KeyPageUp: max(at-pageRows, 0), fyne.KeyPageDown: min(at+pageRows, end),
	}[key.Name]
	switch {
	case moves:
		r.open(to)
	case key.Name == fyne.KeyDelete:
		r.remove()
	default:
		control.Forward(r, key)
	}
}
