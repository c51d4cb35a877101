package widgets

import (
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
	"fixpoint/internal/words"
	"fixpoint/solver"
)

// A StatusLine says in plain words how a search is going, beside its counts.
type StatusLine struct {
	widget.BaseWidget
	words, counts *widget.Label
}

// NewStatusLine returns a line that says the program is ready.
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
func (s *StatusLine) Ready() { s.set("Ready. Press Solve, or Step.", widget.LowImportance, "") }

// Progress describes a search that is under way. It names the strategy, since
// the panel may hold another by now.
func (s *StatusLine) Progress(strategy string, snapshot *solver.Snapshot) {
	counts := describeStats(snapshot.Stats)
	if snapshot.Paused && snapshot.Steps > 0 {
		counts = "step " + words.Grouped(snapshot.Steps) + " · " + counts
	}
	s.set(describeProgress(strategy, snapshot), widget.MediumImportance, counts)
}

// Outcome describes a search that has ended.
func (s *StatusLine) Outcome(result solver.Result) {
	importance := map[solver.Status]widget.Importance{
		solver.Solved: widget.SuccessImportance, solver.Unsatisfiable: widget.DangerImportance, solver.Unknown: widget.WarningImportance,
	}
	if result.Objective != nil && !isOptimal(result) {
		importance[solver.Solved] = widget.MediumImportance
	}
	s.set(describeOutcome(result), importance[result.Status], fmt.Sprintf("%s · seed %d", describeStats(result.Stats), result.Seed))
}

func (s *StatusLine) set(words string, importance widget.Importance, counts string) {
	if s.words.Text == words && s.counts.Text == counts {
		return
	}
	s.words.Text, s.words.Importance, s.counts.Text = words, importance, counts
	s.Refresh()
}

func describeProgress(strategy string, snapshot *solver.Snapshot) string {
	verb := "Running " + strategy
	if snapshot.Paused {
		verb = "Paused " + strategy
	}
	cost := describeCost(snapshot)
	if !hasWalked(snapshot) && snapshot.Cost == snapshot.ChartedCost {
		cost = words.GroupedCount(snapshot.Cost, "open variable")
	}
	switch {
	case snapshot.Objective != nil:
		return fmt.Sprintf("%s: the best objective so far is %s%s.", verb, words.Grouped(*snapshot.Objective), andBound(snapshot.Bound))
	case snapshot.Bound != nil && snapshot.Steps > 0:
		return fmt.Sprintf("%s: no solution yet%s.", verb, andBound(snapshot.Bound))
	case snapshot.Solutions > 0:
		return fmt.Sprintf("%s: %s so far.", verb, words.GroupedCount(int64(snapshot.Solutions), "solution"))
	case snapshot.Steps == 0: // the cost counts open variables, which a walk will not
		return verb + ", at the start."
	case snapshot.ChartedCost < snapshot.Best: // likewise, in a lane that has yet to walk
		return fmt.Sprintf("%s: the best cost so far is %s.", verb, words.Grouped(snapshot.Best))
	}
	return fmt.Sprintf("%s: the cost is %s, and the best so far %s.", verb, cost, words.Grouped(snapshot.Best))
}

// andBound continues a sentence with the proved bound, if there is one.
func andBound(bound *int) string {
	if bound == nil {
		return ""
	}
	return ", and the proved bound is " + words.Grouped(*bound)
}

// describeCost gives the chart's cost first, where the grid shows another lane.
func describeCost(snapshot *solver.Snapshot) string {
	if snapshot.Cost != snapshot.ChartedCost {
		return fmt.Sprintf("%s (%s in the lane on show)", words.Grouped(snapshot.ChartedCost), words.Grouped(snapshot.Cost))
	}
	return words.Grouped(snapshot.Cost)
}

// hasWalked reports whether the cost has come to count conflicts.
func hasWalked(snapshot *solver.Snapshot) bool {
	return snapshot.Moves > 0 || snapshot.Evaluations > 0 || slices.Contains(snapshot.Roles, solver.Sampled)
}

func isOptimal(result solver.Result) bool {
	return result.Objective != nil && result.Optimal != nil && *result.Optimal
}

func describeOutcome(result solver.Result) string {
	found := int64(len(result.Solutions))
	switch {
	case result.Status == solver.Unsatisfiable:
		return "No solution: the search proved that there is none."
	case isOptimal(result):
		return fmt.Sprintf("Proved optimal: the objective is %s.", words.Grouped(*result.Objective))
	case result.Ending == solver.AssumedBounds:
		return describeAssumed(result)
	case result.Objective != nil:
		return fmt.Sprintf("The best objective is %s%s. Not proved optimal: %s.", words.Grouped(*result.Objective), andBound(result.Bound), result.Ending)
	case result.Status != solver.Solved && result.Bound != nil:
		return fmt.Sprintf("Not solved: %s. The proved bound is %s.", result.Ending, words.Grouped(*result.Bound))
	case result.Status != solver.Solved && result.Best == nil:
		return fmt.Sprintf("Not solved: %s.", result.Ending)
	case result.Status != solver.Solved:
		return fmt.Sprintf("Not solved: %s. The best cost was %s.", result.Ending, words.Grouped(result.BestCost))
	case result.Exhausted && found == 1:
		return "Solved, and there is no other solution."
	case result.Exhausted:
		return fmt.Sprintf("Solved: there are exactly %s.", words.GroupedCount(found, "solution"))
	case found > 1:
		return fmt.Sprintf("Solved: found %s, and there may be more.", words.GroupedCount(found, "solution"))
	}
	return "Solved."
}

// describeAssumed is for a search that was complete, and yet proves nothing.
func describeAssumed(result solver.Result) string {
	const within = "within the bounds assumed for unbounded variables"
	switch {
	case result.Objective != nil:
		return fmt.Sprintf("The best objective is %s. Not proved optimal, but none is better %s.", words.Grouped(*result.Objective), within)
	case result.Status == solver.Solved:
		return fmt.Sprintf("Solved: found %s %s. There may be more outside them.", words.GroupedCount(len(result.Solutions), "solution"), within)
	}
	return fmt.Sprintf("Not solved: there is no solution %s. There may be one outside them.", within)
}

func describeStats(stats solver.Stats) string {
	var parts []string
	if stats.Moves > 0 {
		parts = append(parts, words.GroupedCount(stats.Moves, "move"))
	}
	if stats.Nodes > 0 || stats.Moves == 0 && stats.Evaluations == 0 {
		parts = append(parts, words.GroupedCount(stats.Nodes, "node"))
	}
	if stats.Restarts > 0 {
		parts = append(parts, words.GroupedCount(stats.Restarts, "restart"))
	}
	parts = append(parts, describeSeconds(stats.Seconds))
	count, unit := stats.Moves, "moves"
	if stats.Nodes > stats.Moves {
		count, unit = stats.Nodes, "nodes"
	}
	if count > 0 && stats.Seconds > 0 {
		parts = append(parts, fmt.Sprintf("%s %s/s", rounded(float64(count)/stats.Seconds), unit))
	}
	return strings.Join(parts, " · ")
}

func describeSeconds(seconds float64) string {
	switch {
	case seconds < 0.01:
		return fmt.Sprintf("%.2f ms", seconds*1e3)
	case seconds < 1:
		return fmt.Sprintf("%.0f ms", seconds*1e3)
	}
	return fmt.Sprintf("%.1f s", seconds)
}

func rounded(n float64) string {
	switch {
	case n >= 1e6:
		return fmt.Sprintf("%.1fM", n/1e6)
	case n >= 1e4:
		return fmt.Sprintf("%.0fk", n/1e3)
	}
	return words.Grouped(int64(n))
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
