// Package runwords says in plain words how a run is going, and how it ended.
package runwords

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fixpoint/internal/inspect"
	"fixpoint/internal/words"
	"fixpoint/solver"
)

// Progress describes a run that is under way.
func Progress(strategy string, snapshot *solver.Snapshot) string {
	verb := "Running " + strategy
	if snapshot.Paused {
		verb = "Paused " + strategy
	}
	cost := describeCost(snapshot)
	if !hasWalked(snapshot) && snapshot.Cost == ChartedCost(snapshot) {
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
	case ChartedCost(snapshot) < snapshot.Best: // likewise, in a lane that has yet to walk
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

// ChartedCost returns the cost that the chart has at a snapshot.
func ChartedCost(snapshot *solver.Snapshot) int64 {
	return *cmp.Or(inspect.Of(snapshot).ChartedCost, &snapshot.Cost)
}

// describeCost gives the chart's cost first, where the grid shows another lane.
func describeCost(snapshot *solver.Snapshot) string {
	if snapshot.Cost != ChartedCost(snapshot) {
		return fmt.Sprintf("%s (%s in the lane on show)", words.Grouped(ChartedCost(snapshot)), words.Grouped(snapshot.Cost))
	}
	return words.Grouped(snapshot.Cost)
}

// hasWalked reports whether the cost has come to count conflicts.
func hasWalked(snapshot *solver.Snapshot) bool {
	return snapshot.Moves > 0 || snapshot.Evaluations > 0 || slices.Contains(snapshot.Roles, solver.Sampled)
}

// IsOptimal reports whether a run proved that no solution beats its best.
func IsOptimal(result solver.Result) bool {
	return result.Objective != nil && result.Optimal != nil && *result.Optimal
}

// Outcome says how a run ended, and what it proved.
func Outcome(result solver.Result) string {
	found := int64(len(result.Solutions))
	switch {
	case result.Status == solver.Unsatisfiable:
		return "No solution: the search proved that there is none."
	case IsOptimal(result):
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

// Stats lists a run's counts, its time and its speed.
func Stats(stats solver.Stats) string {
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

// Step names the latest step, and says what it did. It adds no capital, as a
// sentence may begin with a name whose case matters.
func Step(snapshot *solver.Snapshot) (function, sentence string) {
	switch step := snapshot.Step; {
	case step != nil:
		return fmt.Sprintf("Step %s · %s", words.Grouped(step.Number), step.Function), step.Text
	case snapshot.Work == 0:
		return "The start", "No function has been applied yet."
	case snapshot.Ended:
		return "The end", "Press Back, or click the chart, to see how the search got here."
	}
	return "Running", "The search is too fast to tell. Pause and step, or choose a slower speed."
}

// Effort is Stats for a run that is stepped, in which time means little.
func Effort(snapshot *solver.Snapshot) string {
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
