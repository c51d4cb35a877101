package cli

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"fixpoint/app/internal/headless/report"
	"fixpoint/solver/experiment"
	"fixpoint/storage"
	"fixpoint/widgets/render/plot"
)

// showFlags say how to show an experiment, and change none of its runs.
type showFlags struct {
	by, chart, figure, table string
	series                   []string
}

func (f *showFlags) register(cmd *cobra.Command) {
	flags := cmd.Flags()
	flags.StringVar(&f.by, "by", "", "rank by a `MEASURE`: seconds, evaluations, moves, nodes, work, best_cost or objective (default the fairest)")
	flags.StringArrayVar(&f.series, "series", nil, "show only the strategies whose labels have these `WORDS`; may be repeated")
	flags.StringVar(&f.figure, "figure", "", "also write the chart to a `FILE`: "+strings.Join(plot.Extensions(), ", "))
	flags.StringVar(&f.chart, "chart", "", "the figure's `KIND`: distribution, convergence, box-plot or response-to-OPTION")
	flags.StringVar(&f.table, "latex", "", "also write the ranked table to a `FILE`, as LaTeX")
}

// view checks what can be checked before there are runs.
func (f *showFlags) view() (view report.View, err error) {
	switch {
	case f.chart != "" && f.figure == "":
		return view, errors.New("--chart chooses the chart of a --figure FILE, and there is none")
	case f.figure != "" && !slices.Contains(plot.Extensions(), strings.ToLower(filepath.Ext(f.figure))):
		return view, fmt.Errorf("--figure %s: the name must end in one of %s", f.figure, strings.Join(plot.Extensions(), ", "))
	case f.by != "":
		view.By, err = report.ParseMeasure(f.by)
	}
	return view, err
}

// rankFirst ranks the first group of a report that has one.
func rankFirst(r report.Report) (report.Ranking, error) {
	g := r.View.Shown(r.Groups[0])
	m := r.View.Measures(g)[0]
	if by := r.View.MeasureFor(g); by != "" && by != m {
		if !slices.ContainsFunc(g.Summaries, func(s experiment.Summary) bool { return s.Spends(by) }) {
			return report.Ranking{}, fmt.Errorf("--by %s: none of these runs has any", r.View.By)
		}
		m = by
	}
	return report.Rank(g, m), nil
}

// export writes the figure and the table that were asked for.
func (f *showFlags) export(r report.Ranking) error {
	if f.table != "" {
		if err := storage.WriteFile(f.table, r.WriteLaTeX); err != nil {
			return err
		}
	}
	if f.figure == "" {
		return nil
	}
	var kinds []string
	for _, chart := range report.Charts(r.Group, r.Measure) {
		if kinds = append(kinds, chart.Slug()); strings.HasPrefix(chart.Slug(), f.chart) {
			figure := chart.Draw(r.Group, r.Measure, true)
			return storage.WriteFile(f.figure, func(w io.Writer) error { return figure.Export(w, filepath.Ext(f.figure)) })
		}
	}
	return fmt.Errorf("these runs have no chart %q: choose from %s", f.chart, strings.Join(kinds, ", "))
}
