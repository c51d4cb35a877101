package widgets

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
	"fixpoint/internal/runwords"
	"fixpoint/internal/words"
	"fixpoint/solver"
)

// A StatusLine says in plain words how a search is going, beside its counts.
type StatusLine struct {
	widget.BaseWidget
	words, counts *widget.Label
}

// NewStatusLine returns a line that invites a search.
func NewStatusLine() *StatusLine {
	s := &StatusLine{words: control.Line(""), counts: control.Line("")}
	s.counts.Importance = widget.LowImportance
	s.ExtendBaseWidget(s)
	s.Ready()
	return s
}

// CreateRenderer implements fyne.Widget.
func (s *StatusLine) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.New(statusLayout{}, s.words, s.counts))
}

// Text returns the plain words.
func (s *StatusLine) Text() string { return s.words.Text }

// Ready says that no search has been made of the puzzle as it stands.
func (s *StatusLine) Ready() { s.set("Press Solve, or Step.", widget.LowImportance, "") }

// Progress describes a search that is under way. It names the strategy, since
// the panel may hold another by now.
func (s *StatusLine) Progress(strategy string, snapshot *solver.Snapshot) {
	counts := runwords.Stats(snapshot.Stats)
	if snapshot.Paused && snapshot.Steps > 0 {
		counts = "step " + words.Grouped(snapshot.Steps) + " · " + counts
	}
	s.set(runwords.Progress(strategy, snapshot), widget.MediumImportance, counts)
}

// Outcome describes a search that has ended.
func (s *StatusLine) Outcome(result solver.Result) {
	importance := map[solver.Status]widget.Importance{
		solver.Solved: widget.SuccessImportance, solver.Unsatisfiable: widget.DangerImportance, solver.Unknown: widget.WarningImportance,
	}
	if result.Objective != nil && !runwords.IsOptimal(result) {
		importance[solver.Solved] = widget.MediumImportance
	}
	s.set(runwords.Outcome(result), importance[result.Status], fmt.Sprintf("%s · seed %d", runwords.Stats(result.Stats), result.Seed))
}

func (s *StatusLine) set(words string, importance widget.Importance, counts string) {
	if s.words.Text == words && s.counts.Text == counts {
		return
	}
	s.words.Text, s.words.Importance, s.counts.Text = words, importance, counts
	s.Refresh()
}

// statusLayout gives the counts their width, at the right, but never lets them
// widen the window or take more than two thirds of the line from the words.
type statusLayout struct{}

func (statusLayout) MinSize(objects []fyne.CanvasObject) fyne.Size { return objects[0].MinSize() }

func (statusLayout) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	// The text is measured, as a label's own size lags behind a change to it.
	label := objects[1].(*widget.Label)
	counts := min(fyne.MeasureText(label.Text, theme.TextSize(), label.TextStyle).Width+3*theme.InnerPadding(), size.Width*2/3)
	left := size.Width - counts
	objects[0].Resize(fyne.NewSize(left, size.Height))
	objects[1].Move(fyne.NewPos(left, 0))
	objects[1].Resize(fyne.NewSize(counts, size.Height))
}
