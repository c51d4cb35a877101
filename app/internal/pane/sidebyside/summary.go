package sidebyside

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
	"fixpoint/internal/runwords"
	"fixpoint/internal/words"
	"fixpoint/solver"
)

// A summary tells a run's latest step, and what the run has spent so far.
type summary struct {
	widget.BaseWidget
	function, sentence, counts *widget.Label
}

func newSummary() *summary {
	s := &summary{function: control.Hint(""), sentence: control.Paragraph(""), counts: control.Paragraph("")}
	s.counts.TextStyle.Bold = true
	s.ExtendBaseWidget(s)
	return s
}

// CreateRenderer implements fyne.Widget.
func (s *summary) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(control.NewPage(control.Tight(s.counts, s.function, s.sentence)))
}

// display shows a moment of a run, whose result is needed only at its end. Nil
// shows nothing.
func (s *summary) display(snapshot *solver.Snapshot, result *solver.Result) {
	s.function.Text, s.sentence.Text, s.counts.Text = "", "", ""
	if snapshot != nil {
		s.function.Text, s.sentence.Text = runwords.Step(snapshot)
		s.counts.Text = runwords.Effort(snapshot)
		if snapshot.Ended && result != nil {
			s.function.Text, s.sentence.Text = "Ended after "+words.GroupedCount(snapshot.Steps, "step"), runwords.Outcome(*result)
		}
	}
	for range 2 { // wrapped text knows its height only once it has been refreshed
		s.Refresh()
	}
}
