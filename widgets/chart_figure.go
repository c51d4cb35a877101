package widgets

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"fixpoint/solver"
	"fixpoint/widgets/render/plot"
)

// A chartAxis is what a run is plotted against.
type chartAxis struct {
	name  string
	axis  plot.Axis
	value func(solver.Sample) float64
}

var (
	byWork  = chartAxis{"Work", plot.Axis{Label: "Work", Kind: plot.Count}, func(s solver.Sample) float64 { return float64(s.Work) }}
	byMoves = chartAxis{"Moves", plot.Axis{Label: "Moves", Kind: plot.Count}, func(s solver.Sample) float64 { return float64(s.Moves) }}
	byTime  = chartAxis{"Time", plot.Axis{Label: "Seconds"}, func(s solver.Sample) float64 { return s.Seconds }}
	bySteps = chartAxis{"Steps", plot.Axis{Label: "Steps", Kind: plot.Count}, func(s solver.Sample) float64 { return float64(s.Step) }}

	chartAxes = []chartAxis{byWork, bySteps, byMoves, byTime}
)

// workExplained labels the axis of work on the screen.
const workExplained = "Work: basic operations, very roughly 10 ns each"

// A chartMeasure is a quantity that a panel follows through a run.
type chartMeasure struct {
	name   string
	axis   plot.Axis
	colour int
	value  func(solver.Sample) float64
}

var (
	currentCost = chartMeasure{"current", plot.Axis{Label: "Cost", Kind: plot.Count}, 0,
		func(s solver.Sample) float64 { return float64(s.Cost) }}
	bestCost = chartMeasure{"best", currentCost.axis, 1,
		func(s solver.Sample) float64 {
			if s.BeforeWalk {
				return math.NaN()
			}
			return float64(s.Best)
		}}
	candidatesLeft = chartMeasure{"candidates", plot.Axis{Label: "Candidates", Kind: plot.Count}, 2,
		func(s solver.Sample) float64 { return float64(s.Candidates) }}
	splitDepth = chartMeasure{"depth", plot.Axis{Label: "Split depth", Kind: plot.Count}, 2,
		func(s solver.Sample) float64 { return float64(s.Depth) }}
	temperature = chartMeasure{"temperature", plot.Axis{Label: "Temperature"}, 2,
		func(s solver.Sample) float64 { return cmp.Or(s.Temperature, math.NaN()) }} // none until the walk starts
)

const (
	// objectiveColour is the bound's too. They share a figure only with the cost.
	objectiveColour = 2
	// firstEarlierColour follows the colours of the measures.
	firstEarlierColour = 3
)

// A chartKind is a choice of panels.
type chartKind struct {
	name      string
	objective bool
	cost      bool
	measure   *chartMeasure
	shares    bool
	// automatic shows the objective if there is one, and otherwise adds to the cost
	// whichever measure has something to show.
	automatic bool
}

var (
	costAlone       = chartKind{name: "Cost", cost: true}
	objectiveOrCost = chartKind{name: "Cost or objective", objective: true}
)

var chartKinds = []chartKind{
	{name: "What varies", automatic: true},
	{name: "Cost, candidates", cost: true, measure: &candidatesLeft},
	{name: "Cost, split depth", cost: true, measure: &splitDepth},
	{name: "Cost, temperature", cost: true, measure: &temperature},
	costAlone,
	{name: "Candidates left", measure: &candidatesLeft},
	{name: "Split depth", measure: &splitDepth},
	{name: "Temperature", measure: &temperature},
	{name: "Share of work", shares: true},
	objectiveOrCost,
	{name: "Objective, cost", objective: true, cost: true},
}

// A runChart is a run's history and the choices of how to plot it.
type runChart struct {
	history []solver.Sample
	earlier []ChartRun
	kind    chartKind
	against chartAxis
	logX    bool
	// logY is nil while the chart chooses.
	logY *bool
}

// axis falls back on work where the run would have no width: it has made no
// moves, or was saved without its steps.
func (c runChart) axis() chartAxis {
	if n := len(c.history); n > 0 && c.history[n-1].Work > 0 && c.against.value(c.history[n-1]) == 0 {
		fallback := byWork
		fallback.axis.Label = "Work (no " + strings.ToLower(c.against.axis.Label) + " were recorded)"
		if c.against.name == byMoves.name {
			fallback.axis.Label = "Work (the run has made no moves)"
		}
		return fallback
	}
	return c.against
}

func (c runChart) figure() plot.Figure {
	kind, note := c.shown()
	f := plot.Figure{Note: note, X: c.axis().axis, Marks: c.restarts()}
	f.X.Log = c.logX
	if kind.objective {
		f.Panels = append(f.Panels, c.objectivePanel())
	}
	if kind.cost {
		f.Panels = append(f.Panels, c.costPanel())
	}
	if kind.measure != nil {
		f.Panels = append(f.Panels, c.panel(*kind.measure))
	}
	if kind.shares {
		f.Panels = append(f.Panels, c.sharePanel())
	}
	return f
}

func sampled(history []solver.Sample, value func(solver.Sample) float64) []float64 {
	values := make([]float64, len(history))
	for i, s := range history {
		values[i] = value(s)
	}
	return values
}

func (c runChart) series(m chartMeasure, history []solver.Sample) plot.Series {
	return plot.Series{
		Name: m.name, X: sampled(history, c.axis().value), Y: sampled(history, m.value), Colour: m.colour,
	}
}

// panel shows one measure of the run, over the same of the earlier runs.
func (c runChart) panel(m chartMeasure) plot.Panel {
	p := plot.Panel{Y: m.axis, Series: []plot.Series{c.series(m, c.history)}}
	p.Y.Log = c.logY != nil && *c.logY
	for i, run := range c.earlier {
		s := c.series(m, run.History)
		s.Name, s.Colour, s.Thin = run.Name, firstEarlierColour+i, true
		p.Series = append(p.Series, s)
	}
	return p
}

func (c runChart) costPanel() plot.Panel {
	current := c.series(currentCost, c.history)
	current.Low = sampled(c.history, func(s solver.Sample) float64 { return float64(s.Low) })
	current.High = sampled(c.history, func(s solver.Sample) float64 { return float64(s.High) })
	p := c.panel(bestCost)
	if p.Y.Log = c.fallsFar(); c.logY != nil {
		p.Y.Log = *c.logY
	}
	p.Series[0].Dashed = true // so that the current cost shows where the two are equal
	p.Series, p.Tall = slices.Insert(p.Series, 0, current), true
	return p
}

// workShare is the share of all work so far that went to one kind of function.
func workShare(s solver.Sample, kind int) float64 {
	var total int64
	for _, work := range s.WorkByKind {
		total += work
	}
	return float64(s.WorkByKind[kind]) / float64(max(total, 1))
}

// workedKinds lists the kinds of function that the run has used.
func (c runChart) workedKinds() (kinds []int) {
	if len(c.history) == 0 {
		return nil
	}
	for kind, work := range c.history[len(c.history)-1].WorkByKind {
		if work > 0 {
			kinds = append(kinds, kind)
		}
	}
	return kinds
}

func (c runChart) sharePanel() plot.Panel {
	p := plot.Panel{Y: plot.Axis{Label: "Share of work so far", Kind: plot.Share}}
	x, below := sampled(c.history, c.axis().value), make([]float64, len(c.history))
	for _, kind := range c.workedKinds() {
		share := sampled(c.history, func(s solver.Sample) float64 { return workShare(s, kind) })
		above := slices.Clone(below)
		for i := range above {
			above[i] += share[i]
		}
		p.Series = append(p.Series, plot.Series{
			Name: solver.Kind(kind).String(), X: x, Y: share, Low: below, High: above, Shape: plot.Area, Colour: kind,
		})
		below = above
	}
	return p
}

func (c runChart) restarts() plot.Marks {
	marks, axis := plot.Marks{Name: "restart"}, c.axis()
	for i := 1; i < len(c.history); i++ {
		if c.history[i].Restarts > c.history[i-1].Restarts {
			marks.At = append(marks.At, axis.value(c.history[i]))
		}
	}
	return marks
}
