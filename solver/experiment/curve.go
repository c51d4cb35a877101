package experiment

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"fixpoint/solver"
	"fixpoint/solver/experiment/internal/stats"
)

// A Curve follows a run's best cost: it has a point for each improvement, and one for the end.
type Curve []Point

// A Point is a moment of a run, and the best cost by then.
type Point struct {
	Moves       int64   `json:"moves"`
	Seconds     float64 `json:"seconds"`
	Cost        int64   `json:"cost"`
	Evaluations int64   `json:"evaluations,omitempty"`
	Work        int64   `json:"work,omitempty"`
}

// add notes a new best cost. Where a walk starts the cost afresh, it drops the
// earlier points that would seem better: they counted open variables.
func (c *Curve) add(cost int64, at solver.Stats) {
	kept := sort.Search(len(*c), func(i int) bool { return (*c)[i].Cost <= cost })
	*c = append((*c)[:kept], Point{at.Moves, microseconds(at.Seconds), cost, at.Evaluations, at.Work})
}

// finish adds a run's last moment. A run's time leaves out the gaps between its
// slices, and the points' clock does not, so none may lie past the end.
func (c Curve) finish(end Point) Curve {
	for i := range c {
		c[i].Seconds = min(c[i].Seconds, end.Seconds)
	}
	return slices.Clone(append(c, end))
}

func (r Row) end() Point { return Point{r.Moves, r.Seconds, r.BestCost, r.Evaluations, r.Work} }

// A Convergence is the median of many runs' best cost, with its quartiles. It
// has a point wherever one of the three changes.
type Convergence struct {
	X, Q1, Median, Q3 []float64
	Runs              int // those that had a curve
}

// An improvement is a change of one run's best cost.
type improvement struct{ x, from, to float64 }

// Convergence follows the best cost against Moves, Evaluations, Work or, for any
// other measure, Seconds. A run that has ended keeps its last cost, but one that
// was cut off might have gone lower, so the first of those ends the curve.
func (s Summary) Convergence(m Measure) Convergence {
	var costs []float64
	var improvements []improvement
	start, end, horizon := math.Inf(1), 0.0, math.Inf(1)
	for _, row := range s.Rows {
		if len(row.Curve) == 0 || m != BestCost && math.IsNaN(m.Of(row)) {
			continue
		}
		costs = append(costs, float64(row.Curve[0].Cost))
		for i, p := range row.Curve[1:] {
			improvements = append(improvements, improvement{m.at(p), float64(row.Curve[i].Cost), float64(p.Cost)})
		}
		last := m.at(row.Curve[len(row.Curve)-1])
		if start, end = min(start, m.at(row.Curve[0])), max(end, last); row.CutOff() {
			horizon = min(horizon, last)
		}
	}
	c := Convergence{Runs: len(costs)}
	if c.Runs == 0 {
		return c
	}
	slices.Sort(costs)
	slices.SortStableFunc(improvements, func(a, b improvement) int { return cmp.Compare(a.x, b.x) })
	end = min(end, horizon)
	for x := start; ; x = min(improvements[0].x, end) {
		for ; len(improvements) > 0 && improvements[0].x <= x; improvements = improvements[1:] {
			replace(costs, improvements[0].from, improvements[0].to)
		}
		last := x >= end || len(improvements) == 0
		// Once three quarters are done, the stragglers would stretch the axis and show nothing.
		if c.add(x, costs, last); last || c.Q3[len(c.Q3)-1] == 0 {
			return c
		}
	}
}

func (c *Convergence) add(x float64, sorted []float64, always bool) {
	q1, median, q3 := stats.Quantile(sorted, 0.25), stats.Quantile(sorted, 0.5), stats.Quantile(sorted, 0.75)
	if i := len(c.X) - 1; always || i < 0 || q1 != c.Q1[i] || median != c.Median[i] || q3 != c.Q3[i] {
		c.X, c.Q1, c.Median, c.Q3 = append(c.X, x), append(c.Q1, q1), append(c.Median, median), append(c.Q3, q3)
	}
}

// replace changes one of some sorted values, and keeps them sorted.
func replace(sorted []float64, from, to float64) {
	i, j := sort.SearchFloat64s(sorted, from), sort.SearchFloat64s(sorted, to)
	if j > i {
		j--
		copy(sorted[i:j], sorted[i+1:])
	} else {
		copy(sorted[j+1:i+1], sorted[j:])
	}
	sorted[j] = to
}
