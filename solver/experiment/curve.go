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
	*c = append((*c)[:kept], pointAt(cost, at))
}

func pointAt(cost int64, at solver.Stats) Point {
	return Point{at.Moves, microseconds(at.Seconds), cost, at.Evaluations, at.Work}
}

// within keeps the points from lying past a run's end: its time leaves out the gaps
// between its slices, and their clock does not.
func (c Curve) within(run Row) Curve {
	for i := range c {
		c[i].Seconds = min(c[i].Seconds, run.Seconds)
	}
	return c
}

func (r Row) end() Point { return Point{r.Moves, r.Seconds, r.BestCost, r.Evaluations, r.Work} }

// A Convergence is the median of many runs' best cost or objective, with its quartiles. It
// has a point wherever one of the three changes.
type Convergence struct {
	X, Q1, Median, Q3 []float64
	Runs              int // those that had a curve
}

// An improvement is a change of one run's outcome.
type improvement struct{ x, from, to float64 }

// Convergence follows the best cost against Moves, Evaluations, Work or, for any
// other measure, Seconds. A run that has ended keeps its last cost, but one that
// was cut off might have gone lower, so the first of those ends the curve.
func (s Summary) Convergence(m Measure) Convergence { return s.ConvergenceOf(BestCost, m) }

// ConvergenceOf is Convergence for any outcome: BestCost, Objective or ObjectiveRank.
// Until it has a solution, a run has the worst objective, which is infinite.
func (s Summary) ConvergenceOf(outcome, m Measure) Convergence {
	var values []float64
	var improvements []improvement
	start, end, horizon := math.Inf(1), 0.0, math.Inf(1)
	for _, row := range s.Rows {
		if len(row.Curve) == 0 || m.IsEffort() && math.IsNaN(m.Of(row)) {
			continue
		}
		first, changes := row.course(outcome, m)
		values, improvements = append(values, first), append(improvements, changes...)
		last := m.at(row.Curve[len(row.Curve)-1])
		if start, end = min(start, m.at(row.Curve[0])), max(end, last); row.CutOff() {
			horizon = min(horizon, last)
		}
	}
	c := Convergence{Runs: len(values)}
	if c.Runs == 0 || outcome == Objective && !s.Spends(outcome) {
		return Convergence{}
	}
	slices.Sort(values)
	slices.SortStableFunc(improvements, func(a, b improvement) int { return cmp.Compare(a.x, b.x) })
	end = min(end, horizon)
	for x := start; ; x = min(improvements[0].x, end) {
		for ; len(improvements) > 0 && improvements[0].x <= x; improvements = improvements[1:] {
			replace(values, improvements[0].from, improvements[0].to)
		}
		last := x >= end || len(improvements) == 0
		// Once three quarters are done, the stragglers would stretch the axis and show nothing.
		if c.add(x, values, last); last || outcome == BestCost && c.Q3[len(c.Q3)-1] == 0 {
			break
		}
	}
	if outcome == Objective && s.Goal() == Maximise {
		c.Q1, c.Median, c.Q3 = s.objectives(outcome, c.Q3), s.objectives(outcome, c.Median), s.objectives(outcome, c.Q1)
	}
	return c
}

// course returns the first value of an outcome in a run that has a curve, and its
// changes, the last of them at the run's end. An objective goes as a loss.
func (r Row) course(outcome, m Measure) (first float64, changes []improvement) {
	value := func(p Point) float64 {
		switch {
		case outcome == ObjectiveRank:
			return r.rankOf(p.Cost)
		case p.Cost == noSolution:
			return math.Inf(1)
		}
		return float64(p.Cost)
	}
	curve := r.Curve
	if outcome != BestCost {
		curve = r.lossCurve(outcome)
	}
	for i, p := range curve[1:] {
		changes = append(changes, improvement{m.at(p), value(curve[i]), value(p)})
	}
	return value(curve[0]), changes
}

func (r Row) lossCurve(outcome Measure) Curve {
	curve, end := Curve{{Cost: noSolution}}, r.Curve[len(r.Curve)-1]
	for _, p := range r.Improvements {
		p.Cost *= r.Goal.sign()
		curve = append(curve, p)
	}
	if end.Cost = r.loss(); outcome == Objective && r.Objective == nil {
		end.Cost = noSolution
	}
	return append(curve, end)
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
