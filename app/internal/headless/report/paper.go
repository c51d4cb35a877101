package report

import (
	"golang.org/x/text/number"

	"fixpoint/app/internal/headless/published"
	"fixpoint/solver/experiment"
)

// PaperTable sets each published figure beside ours. It is empty without a paper.
func (r Report) PaperTable() Table {
	t := Table{Names: 3, Header: []string{"Instance", "Strategy", "Figure", "Published", "Ours", "Runs"}}
	if r.Manifest.Paper == nil {
		return t
	}
	groups := map[string]experiment.Group{}
	for _, g := range r.Groups {
		groups[g.Name] = g
	}
	for _, f := range r.Manifest.Paper.Figures {
		for _, s := range groups[f.Instance].Summaries {
			if s.Strategy == f.Strategy {
				theirs, ours := beside(f, s)
				t.Rows = append(t.Rows, []string{f.Instance, s.Label, string(f.Quantity), theirs, ours, Number(float64(len(s.Rows)))})
			}
		}
	}
	return t
}

func beside(f published.Figure, s experiment.Summary) (theirs, ours string) {
	switch f.Quantity {
	case published.Success:
		return percent(f.Value), percent(s.Success().Value)
	case published.MovesWhenSolved:
		ours = Number(s.Effort(experiment.Moves).MeanAnswered)
	case published.Seconds:
		ours = bounded(Number(s.Effort(experiment.Seconds).Mean.Value), s)
	case published.SecondsDeviation:
		ours = Number(s.Effort(experiment.Seconds).Deviation)
	case published.Moves:
		ours = bounded(Number(s.Effort(experiment.Moves).Mean.Value), s)
	default:
		ours = bounded(Number(s.Effort(experiment.Nodes).Mean.Value), s)
	}
	return english.Sprint(number.Decimal(f.Value)), ours
}
