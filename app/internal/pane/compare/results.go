package compare

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/report"
	"fixpoint/app/internal/ui/job"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/app/internal/ui/picker"
	"fixpoint/internal/control"
	"fixpoint/solver/experiment"
)

// mostGroups is as many as a list can offer. The summary file has them all.
const mostGroups = 200

// The pages of the results.
const (
	rankingPage    = "Ranking"
	statisticsPage = "Statistics"
	chartPage      = "Large chart"
	runsPage       = "Runs"
	publishedPage  = "Published figures"
)

// results is the right side of the window: one page of a report at a time, for
// one group and one measure.
type results struct {
	content fyne.CanvasObject
	window  fyne.Window
	jobs    *job.Runner
	replay  func(Replay)
	report  report.Report
	view    report.View
	ranked  report.Ranking // what is on show

	// kept says where the experiment is.
	kept   string
	memory picker.Memory

	page, group, measure *control.Select
	open, export         *control.Button
	remarks, where       *widget.Label
	area                 *fyne.Container

	ranking    *rankingPane
	statistics *statisticsPane
	chart      *chartPane
	runs       *runsPane
	published  *textGrid
}

func newResults(window fyne.Window, memory picker.Memory, replay func(Replay)) *results {
	r := &results{
		window: window, jobs: job.NewRunner(window), memory: memory, replay: replay,
		remarks: control.Paragraph(""), where: control.Line(""), area: container.NewStack(),
		ranking: newRankingPane(), statistics: newStatisticsPane(), published: newTextGrid(),
	}
	r.runs, r.chart = newRunsPane(r.watch), newChartPane(r.askSeries)
	redraw := func(string) { r.redraw() }
	r.page, r.group = control.NewSelect(nil, redraw), control.NewSelect(nil, redraw)
	r.measure = control.NewSelect(nil, func(name string) {
		r.view.By, _ = report.ParseMeasure(strings.TrimPrefix(name, "By ")) // it is one of those offered
		r.redraw()
	})
	r.page.PlaceHolder, r.group.PlaceHolder, r.measure.PlaceHolder = publishedPage, "Instance", "By objective rank"
	r.open = control.NewButton("Open…", theme.FolderOpenIcon(), r.askOpen)
	r.export = control.NewButton("Export…", theme.DocumentSaveIcon(), r.askExport)
	r.remarks.Importance = widget.WarningImportance
	r.remarks.Hide()
	r.where.Importance, r.where.SizeName = widget.LowImportance, theme.SizeNameCaptionText
	bar := control.Border(nil, nil, r.page, container.NewHBox(r.measure, r.open, r.export), r.group)
	r.content = control.Border(container.NewVBox(bar, r.remarks), r.where, nil, nil, r.area)
	r.show(report.Report{})
	return r
}

// begin clears the last experiment for one that is kept in a folder.
func (r *results) begin(folder string) {
	r.runs.forget()
	r.group.Selected, r.chart.picked, r.view = "", "", report.View{}
	r.kept = "Kept in " + folder
	r.where.SetText(r.kept)
	r.show(report.Report{})
}

func (r *results) show(fresh report.Report) {
	hadPaper, wasPooled := r.report.Manifest.Paper != nil, len(r.report.Groups) > 0 && r.report.Groups[0].Pooled
	r.report = fresh
	pages := []string{rankingPage, chartPage, statisticsPage, runsPage}
	if fresh.Manifest.Paper != nil {
		pages = append(pages, publishedPage)
		if !hadPaper {
			r.page.Selected = publishedPage
		}
	}
	var groups []string
	for _, g := range fresh.Groups[:min(len(fresh.Groups), mostGroups)] {
		groups = append(groups, g.Name)
		if g.Pooled && !wasPooled {
			r.group.Selected = g.Name
		}
	}
	offer(r.page, pages)
	offer(r.group, groups)
	control.Enable(len(groups) > 0, r.page, r.group, r.measure, r.export)
	r.redraw()
	if remarks := strings.Join(fresh.Remarks(), " "); remarks != r.remarks.Text {
		r.remarks.SetText(remarks)
		control.SetVisible(r.remarks, remarks != "")
		r.content.Refresh() // to make room
	}
}

// turn goes to the next page, or with -1 the one before.
func (r *results) turn(by int) {
	if pages := len(r.page.Options); !r.page.Disabled() {
		r.page.SetSelectedIndex((r.page.SelectedIndex() + by + pages) % pages)
	}
}

// offer changes a list's options, and keeps its choice if it can.
func offer(list *control.Select, options []string) {
	list.Options = options
	if len(options) > 0 && !slices.Contains(options, list.Selected) {
		list.Selected = options[0]
	}
	list.Refresh()
}

func (r *results) redraw() {
	if len(r.report.Groups) == 0 {
		r.measure.Selected = "Measure" // the placeholder only sets the width
		r.measure.Refresh()
		hint := control.Paragraph("Choose instances and strategies, then press Run.\nThe ranking and the charts appear here as the runs finish.")
		hint.Alignment, hint.Importance = fyne.TextAlignCenter, widget.LowImportance
		r.put(nil, container.NewCenter(control.Sized(32, 0, hint)))
		return
	}
	group := r.view.Shown(r.report.Groups[max(r.group.SelectedIndex(), 0)])
	measure := r.chosenMeasure(group)
	control.Enable(r.page.Selected != publishedPage, r.group, r.measure)
	r.ranked = report.Rank(group, measure) // on any page, since the table and the chart can be exported from any
	r.chart.show(group, measure)
	switch r.page.Selected {
	case rankingPage:
		r.ranking.show(r.ranked)
		r.put(r.ranking.content, r.chart.content)
	case statisticsPage:
		r.statistics.show(r.ranked)
		r.put(nil, r.statistics.content)
	case chartPage:
		r.put(nil, r.chart.content)
	case runsPage:
		r.runs.show(group, measure)
		r.put(nil, r.runs.content)
	case publishedPage:
		r.published.showTable(r.report.PaperTable())
		r.put(nil, r.published)
	}
}

// chosenMeasure offers the measures that a group spends.
func (r *results) chosenMeasure(g experiment.Group) experiment.Measure {
	measures := report.Measures(g)
	var names []string
	for _, m := range measures {
		names = append(names, "By "+m.Noun())
	}
	r.measure.Selected = "By " + r.view.MeasureFor(g).Noun()
	offer(r.measure, names)
	return measures[r.measure.SelectedIndex()]
}

// put fills the area with a pane, under another if there is one.
func (r *results) put(top, rest fyne.CanvasObject) {
	r.area.Objects, r.area.Layout = []fyne.CanvasObject{rest}, layout.NewBorderLayout(top, nil, nil, nil)
	if top != nil {
		r.area.Objects = []fyne.CanvasObject{top, rest}
	}
	r.area.Refresh()
}

// watch reads a model off the UI goroutine, since a large one takes seconds.
func (r *results) watch(row experiment.Row) {
	manifest := r.report.Manifest
	if model := manifest.Model(row.Instance); model != nil {
		r.jobs.Run("Reading "+row.Instance, func(ctx context.Context) error {
			_, err := model.Problem(ctx)
			return err
		}, func(error) { r.offerReplay(manifest, row) }) // the model keeps the outcome
		return
	}
	r.offerReplay(manifest, row)
}

func (r *results) offerReplay(manifest report.Manifest, row experiment.Row) {
	problem, err := manifest.Problem(row.Instance)
	replay := Replay{Name: row.Instance, Problem: problem, Model: manifest.Model(row.Instance), Seed: row.Seed, Timeout: row.Timeout, Limit: limitOf(row)}
	if err == nil {
		replay.Strategy, err = row.Rebuild()
	}
	switch {
	case err != nil:
		modal.Error(r.window, "Cannot watch this run", err)
	case !report.Repeatable(row):
		question := fmt.Sprintf("Another build, of version %s, made this run. In this one its seed may take another course.", row.Version)
		modal.Confirm(r.window, "A different version", question, "Watch", func() { r.replay(replay) })
	default:
		r.replay(replay)
	}
}
