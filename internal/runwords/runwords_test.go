package runwords

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"fixpoint/internal/inspect"
	"fixpoint/solver"
)

func TestOutcomesAreToldInPlainWords(t *testing.T) {
	one, two := [][]int{{1}}, [][]int{{1}, {2}}
	for want, result := range map[string]solver.Result{
		"Solved.": {Status: solver.Solved, Solutions: one},
		"Solved, and there is no other solution.":                          {Status: solver.Solved, Solutions: one, Exhausted: true},
		"Solved: found 2 solutions, and there may be more.":                {Status: solver.Solved, Solutions: two},
		"No solution: the search proved that there is none.":               {Status: solver.Unsatisfiable},
		"Not solved: the time limit was reached. The best cost was 1,200.": {Status: solver.Unknown, Ending: solver.TimeLimit, Best: []int{1}, BestCost: 1200},
	} {
		assert.Equal(t, want, Outcome(result))
	}
	assert.Equal(t, "3,000,000 moves · 1 node · 2.0 s · 1.5M moves/s", Stats(solver.Stats{Moves: 3e6, Nodes: 1, Seconds: 2}))
}

func TestTheStatusLineSaysWhatTheCostCounts(t *testing.T) {
	snapshot := &solver.Snapshot{Steps: 5, Cost: 8, Best: 7, Roles: []solver.Role{solver.Chosen}}
	assert.Equal(t, "Running bt: the cost is 8 open variables, and the best so far 7.", Progress("bt", snapshot))
	snapshot.Roles[0] = solver.Sampled
	assert.Equal(t, "Running tabu: the cost is 8, and the best so far 7.", Progress("tabu", snapshot))
	assert.Equal(t, "4 nodes · 2.0 s · 2 nodes/s", Stats(solver.Stats{Nodes: 4, Seconds: 2}))
}

func TestASummaryGivesTheChartsCostFirst(t *testing.T) {
	snapshot := &solver.Snapshot{Steps: 5, Cost: 40}
	inspect.Of(snapshot).ChartedCost = new(int64(3))
	assert.Equal(t, "cost 3 (40 in the lane on show) · work 0", Effort(snapshot))
}
