package report

import (
	"cmp"
	_ "embed" // for the template
	"encoding/base64"
	"errors"
	"fmt"
	"html/template"
	"io"
	"strings"

	"fixpoint/resources"
	"fixpoint/solver"
	"fixpoint/solver/experiment"
	"fixpoint/widgets/render/plot"
)

// A page with more groups than these would be too large to open.
const (
	groupsWithFigures = 9
	groupsWithTables  = 101
)

//go:embed page.html
var pageSource string

type page struct {
	Report
	Version, Key, MatrixKey string
	Sections                []section
	Omitted                 int
	Conditions              []condition
}

type section struct {
	Name  string
	Open  bool
	Parts []part
}

// A part is what a section says of one measure.
type part struct {
	Ranking
	Name       string
	Statistics Table
	LaTeX      download
	Figures    []pageFigure
}

type pageFigure struct {
	SVG       template.HTML
	Downloads []download
}

// A download is a file that the page holds in a link.
type download struct {
	Format, File string
	Link         template.URL
}

func newDownload(format, file, mediaType, content string) download {
	return download{format, file, template.URL("data:" + mediaType + ";base64," + base64.StdEncoding.EncodeToString([]byte(content)))}
}

// A condition is a contender with all that is needed to repeat its runs.
type condition struct {
	experiment.Contender
	Seeds, Settings string
}

// WritePage writes the report as one HTML file that needs no other.
func (r Report) WritePage(w io.Writer) error {
	layout, err := template.New(PageFile).Parse(pageSource)
	if err != nil {
		return err
	}
	p := page{Report: r, Version: resources.Release(), Key: Key, MatrixKey: MatrixKey, Omitted: max(len(r.Groups)-groupsWithTables, 0)}
	for i, g := range r.Groups[:len(r.Groups)-p.Omitted] {
		withFigures := 0
		if i == 0 {
			withFigures = len(allMeasures)
		} else if i < groupsWithFigures {
			withFigures = 1
		}
		s, err := newSection(r.View.Shown(g), r.View, withFigures)
		if err != nil {
			return err
		}
		s.Open = i == 0
		p.Sections = append(p.Sections, s)
	}
	own := make([][]experiment.Row, len(r.Contenders))
	for _, s := range r.eachSummary {
		own[s.Index] = append(own[s.Index], s.Rows...)
	}
	for i, c := range r.Contenders {
		p.Conditions = append(p.Conditions, condition{c, Seeds(own[i]), settings(own[i][0])})
	}
	return layout.Execute(w, p)
}

// settings lists every option in force, if this build can vouch for a run's defaults.
func settings(row experiment.Row) string {
	strategy, err := row.Rebuild()
	if err != nil || !Repeatable(row) {
		return ""
	}
	var used []string
	for _, option := range solver.Options() {
		if strategy.Uses(option.Name) {
			used = append(used, option.Name+"="+cmp.Or(strategy.Get(option.Name), "none"))
		}
	}
	return strings.Join(used, "; ")
}

// newSection has a part for each measure, of which so many get figures.
func newSection(g experiment.Group, view View, withFigures int) (section, error) {
	s := section{Name: g.Name}
	for i, m := range view.Measures(g) {
		p := part{Ranking: Rank(g, m), Name: m.Noun(), Statistics: SummaryTable(g, m)}
		var latex strings.Builder
		if err := p.WriteLaTeX(&latex); err != nil {
			return section{}, err
		}
		p.LaTeX = newDownload("LaTeX", "ranking-"+string(m)+".tex", "application/x-tex", latex.String())
		var charts []Chart
		if i < withFigures {
			charts = Charts(g, m)
		}
		for _, chart := range charts {
			drawn, err := newPageFigure(chart.Draw(g, m, true), chart.Slug()+"-"+string(m))
			if err != nil {
				return section{}, err
			}
			p.Figures = append(p.Figures, drawn)
		}
		s.Parts = append(s.Parts, p)
	}
	return s, nil
}

func newPageFigure(figure plot.Figure, name string) (pageFigure, error) {
	var svg, pdf strings.Builder
	if err := errors.Join(figure.Export(&svg, ".svg"), figure.Export(&pdf, ".pdf")); err != nil {
		return pageFigure{}, fmt.Errorf("%s: %w", figure.Title, err)
	}
	return pageFigure{template.HTML(svg.String()), []download{ // plot has escaped the text
		newDownload("SVG", name+".svg", "image/svg+xml", svg.String()), newDownload("PDF", name+".pdf", "application/pdf", pdf.String()),
	}}, nil
}
