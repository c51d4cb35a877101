package widgets

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
	"fixpoint/internal/words"
	"fixpoint/solver"
)

// A RunSummary tells a run's latest step, and what the run has spent so far. It
// leaves out the time, which means little in a run that is stepped.
type RunSummary struct {
	widget.BaseWidget
	function, sentence, counts *widget.Label
}

// NewRunSummary returns an empty summary.
func NewRunSummary() *RunSummary {
	s := &RunSummary{function: control.Hint(""), sentence: control.Paragraph(""), counts: control.Paragraph("")}
	s.counts.TextStyle.Bold = true
	s.ExtendBaseWidget(s)
	return s
}

// CreateRenderer implements fyne.Widget.
func (s *RunSummary) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewVScroll(control.Tight(s.counts, s.function, s.sentence)))
}

// Display shows a moment of a run, whose result is needed only at its end. Nil
// shows nothing.
func (s *RunSummary) Display(snapshot *solver.Snapshot, result *solver.Result) {
	s.function.Text, s.sentence.Text, s.counts.Text = "", "", ""
	if snapshot != nil {
		s.function.Text, s.sentence.Text = describeStep(snapshot)
		s.counts.Text = describeEffort(snapshot)
		if snapshot.Ended && result != nil {
			s.function.Text, s.sentence.Text = "Ended after "+words.GroupedCount(snapshot.Steps, "step"), describeOutcome(*result)
		}
	}
	s.Refresh()
}

func describeEffort(snapshot *solver.Snapshot) string {
	var parts []string
	if snapshot.Nodes > 0 {
		parts = append(parts, words.GroupedCount(snapshot.Nodes, "node"))
	}
	if snapshot.Moves > 0 {
		parts = append(parts, words.GroupedCount(snapshot.Moves, "move"))
	}
	if snapshot.Objective != nil {
		parts = append(parts, "best objective "+words.Grouped(*snapshot.Objective))
	} else if snapshot.Steps > 0 {
		parts = append(parts, "cost "+describeCost(snapshot))
	}
	if snapshot.Bound != nil {
		parts = append(parts, "bound "+words.Grouped(*snapshot.Bound))
	}
	return strings.Join(append(parts, "work "+words.Grouped(snapshot.Work)), " · ")
}
