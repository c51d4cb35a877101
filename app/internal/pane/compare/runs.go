package compare

import (
	"cmp"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/report"
	"fixpoint/internal/control"
	"fixpoint/solver/experiment"
)

// A runsPane lists the runs of a group, of which one can be watched.
type runsPane struct {
	content fyne.CanvasObject
	grid    *textGrid
	longest *control.Check
	watch   *control.Button
	picked  *widget.Label

	group    experiment.Group
	measure  experiment.Measure
	runs     []listedRun
	selected experiment.Row
}

type listedRun struct {
	label string
	*experiment.Row
}

func newRunsPane(watch func(experiment.Row)) *runsPane {
	p := &runsPane{grid: newTextGrid(), picked: control.Line("")}
	p.longest = control.NewCheck("Longest first", func(bool) {
		p.grid.UnselectAll()
		p.show(p.group, p.measure)
	})
	p.watch = control.NewButton("Watch this run", theme.MediaPlayIcon(), func() { watch(p.selected) })
	p.grid.OnSelected = func(id widget.TableCellID) {
		if id.Row >= 0 && id.Row < len(p.runs) {
			run := p.runs[id.Row]
			p.selected = *run.Row
			p.picked.SetText(run.label + " on " + run.Instance + ", seed " + strconv.FormatUint(run.Seed, 10))
			p.watch.Enable()
		}
	}
	p.forget()
	p.content = container.NewBorder(container.NewBorder(nil, nil, p.watch, p.longest, p.picked), nil, nil, nil, p.grid)
	return p
}

// forget drops the selection, which belongs to another experiment.
func (p *runsPane) forget() {
	p.grid.UnselectAll()
	p.watch.Disable()
	p.picked.SetText("Pick a row to repeat its run in the main window.")
}

func (p *runsPane) show(g experiment.Group, m experiment.Measure) {
	before := len(p.runs)
	p.group, p.measure, p.runs = g, m, nil
	for _, s := range g.Summaries {
		for i := range s.Rows {
			p.runs = append(p.runs, listedRun{s.Label, &s.Rows[i]})
		}
	}
	if m.IsEffort() {
		p.longest.SetText("Longest first")
	} else {
		p.longest.SetText("Worst first")
	}
	if m == experiment.Objective {
		m = experiment.ObjectiveRank // which is worse when higher, whatever the goal
	}
	if p.longest.Checked {
		slices.SortStableFunc(p.runs, func(a, b listedRun) int { return cmp.Compare(m.Of(*b.Row), m.Of(*a.Row)) })
	}
	if len(p.runs) != before {
		p.grid.UnselectAll() // the rows have moved
	}
	header := []string{"Instance", "Strategy", "Status", "Seed", "Best cost", "Moves", "Evaluations", "Nodes", "Restarts", "Work", "Seconds"}
	const afterSeed = 4
	optimises := g.Optimises()
	if optimises {
		header = slices.Insert(header, afterSeed, "Objective", "Bound")
	}
	p.grid.show(header, 3, len(p.runs), func(i int) []string {
		run := p.runs[i]
		cells := []string{
			run.Instance, run.label, status(*run.Row), strconv.FormatUint(run.Seed, 10),
			report.Number(experiment.BestCost.Of(*run.Row)), report.Number(float64(run.Moves)), report.Number(experiment.Evaluations.Of(*run.Row)),
			report.Number(float64(run.Nodes)), report.Number(float64(run.Restarts)),
			report.Number(experiment.Work.Of(*run.Row)), report.Number(run.Seconds),
		}
		if optimises {
			cells = slices.Insert(cells, afterSeed, report.Whole(run.Objective), report.Whole(run.Bound))
		}
		return cells
	})
}

func status(row experiment.Row) string {
	switch {
	case row.Optimal:
		return "optimal"
	case row.Objective != nil:
		return "solved, no proof"
	}
	return string(row.Status)
}
