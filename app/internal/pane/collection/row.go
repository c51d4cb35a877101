package collection

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/grading"
	"fixpoint/app/internal/headless/puzzles"
	"fixpoint/internal/control"
	"fixpoint/internal/words"
	"fixpoint/storage"
)

// A row shows one puzzle, and can be dragged to move it.
type row struct {
	widget.BaseWidget
	list                  *rows
	index                 int
	content               *fyne.Container
	name, outcome, rating *widget.Label
}

func newRow(list *rows) *row {
	r := &row{list: list, name: control.Line(""), outcome: &widget.Label{SizeName: theme.SizeNameCaptionText}}
	r.rating = &widget.Label{SizeName: theme.SizeNameCaptionText}
	r.content = container.New(rowLayout{}, r.name, r.outcome, r.rating)
	r.ExtendBaseWidget(r)
	return r
}

// CreateRenderer implements fyne.Widget.
func (r *row) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(r.content)
}

func (r *row) fill(index int) {
	list, shown := r.list, r.list.shownAt(index)
	r.index, list.pitch = index, r.MinSize().Height+theme.Padding()
	number := index + 1
	if list.sorted() {
		number = shown + 1
	}
	r.name.Text = fmt.Sprintf("%d.  %s", number, describe(list.puzzles.Sheet(shown)))
	r.name.TextStyle.Bold = list.focused && index == list.selected()
	r.outcome.Text, r.outcome.Importance = list.progress(shown)
	rating := list.puzzles.Rating(shown)
	r.rating.Text, r.rating.Importance = ratingWords(rating), widget.MediumImportance
	if !rating.Rated() {
		if r.outcome.Text != "" && r.rating.Text != "" && r.outcome.Text != r.rating.Text {
			r.outcome.Text += "," // or the two would read as one phrase
		}
		r.rating.Importance = widget.WarningImportance
	} else if r.outcome.Text != "" {
		r.rating.Text = rating.Rating.String() // there is no room for the grade too
	}
	r.outcome.Hidden = r.outcome.Text == "" || r.outcome.Text == r.rating.Text
	r.outcome.Refresh() // a label knows its width only once it has been refreshed
	r.rating.Refresh()
	if r.Refresh(); rating.Ending == "" {
		list.unrated()
	}
}

// progress says what has become of a puzzle.
func (r *rows) progress(i int) (string, widget.Importance) {
	outcome, _ := r.puzzles.Outcome(i)
	switch sheet := r.puzzles.Sheet(i); {
	case r.puzzles.Finished(i):
		return "finished", widget.SuccessImportance
	case r.playing && len(sheet.Entries)+len(sheet.Marks)+len(sheet.CornerMarks) > 0:
		return "started", widget.HighImportance
	case r.playing:
		return "", widget.MediumImportance
	case outcome == puzzles.Solved:
		return outcome.String(), widget.SuccessImportance
	}
	return outcome.String(), widget.WarningImportance
}

// ratingWords is short, to leave room for the title.
func ratingWords(s grading.Summary) string {
	if s.Rated() {
		return fmt.Sprint(s.Rating.Grade(), " ", s.Rating)
	}
	return map[grading.Ending]string{
		grading.Stuck: "too hard", grading.Unfinished: "not rated", grading.Undecided: "undecided", grading.Several: "not unique",
		grading.NoSolution: puzzles.NoSolution.String(), grading.Full: "full", grading.Invalid: "invalid",
	}[s.Ending]
}

// A rowLayout gives a row's first label what the others leave. They follow it as
// closely as words do.
type rowLayout struct{}

// MinSize implements fyne.Layout.
func (rowLayout) MinSize(labels []fyne.CanvasObject) fyne.Size { return labels[0].MinSize() }

// Layout implements fyne.Layout.
func (rowLayout) Layout(labels []fyne.CanvasObject, size fyne.Size) {
	right := size.Width
	for _, label := range slices.Backward(labels[1:]) {
		if least := label.MinSize(); label.Visible() {
			label.Resize(least)
			label.Move(fyne.NewPos(right-least.Width, (size.Height-least.Height)/2))
			right -= least.Width - 1.5*theme.InnerPadding()
		}
	}
	labels[0].Resize(fyne.NewSize(right, size.Height))
}

// Dragged implements fyne.Draggable. Past either end, the list scrolls along.
func (r *row) Dragged(event *fyne.DragEvent) {
	list := r.list
	if list.sorted() {
		return
	}
	place := event.AbsolutePosition.Y + list.GetScrollOffset()
	if list.drag == nil {
		list.puzzles.Open(r.index)
		list.drag = &drag{to: list.puzzles.Index(), start: place - event.Dragged.DY}
	}
	places := int(math.Round(float64((place - list.drag.start) / list.pitch)))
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
