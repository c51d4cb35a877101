package report

import (
	"cmp"
	_ "embed" // for the template
	"encoding/base64"
	"fmt"
	"html/template"
	"io"
	"slices"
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
	Version, Key string
	Sections     []section
	Omitted      int
	Conditions   []condition
}

type section struct {
	Name  string
	Open  bool
	Parts []part
}

// A part is what a section says of one measure.
type part struct {
	Name     string
	Table    Table
	Verdicts []experiment.Verdict
	Figures  []pageFigure
}

type pageFigure struct {
	SVG  template.HTML
	Link template.URL
	File string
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
	p := page{Report: r, Version: resources.Version, Key: Key, Omitted: max(len(r.Groups)-groupsWithTables, 0)}
	for i, g := range r.Groups[:len(r.Groups)-p.Omitted] {
		s, err := newSection(g, i < groupsWithFigures)
		if err != nil {
			return err
		}
		s.Open = i == 0
		p.Sections = append(p.Sections, s)
	}
	for _, c := range r.Contenders {
		own := slices.DeleteFunc(slices.Clone(r.Rows), func(row experiment.Row) bool { return row.Variant != c.Variant })
		p.Conditions = append(p.Conditions, condition{c, Seeds(own), settings(c.Variant)})
	}
	return layout.Execute(w, p)
}

// settings lists every option in force, if this version can vouch for the defaults.
func settings(v experiment.Variant) string {
	strategy, err := v.Rebuild()
	if err != nil || v.Version != resources.Version {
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

func newSection(g experiment.Group, withFigures bool) (section, error) {
	s := section{Name: g.Name}
	for _, m := range Measures(g) {
		p := part{Name: MeasureName(m), Table: SummaryTable(g, m), Verdicts: g.Verdicts(m)}
		for _, chart := range Charts() {
			if !withFigures {
				break
			}
			figure := chart.Draw(g, m, true)
			if figure.X.Label != p.Name {
				continue // it fell back on another measure, and is shown there
			}
			drawn, err := newPageFigure(figure, fileName(chart, m))
			if err != nil {
				return section{}, err
			}
			p.Figures = append(p.Figures, drawn)
		}
		s.Parts = append(s.Parts, p)
	}
	return s, nil
}

// fileName suggests a name for a chart's file, without an extension.
func fileName(chart Chart, m experiment.Measure) string {
	return strings.ToLower(strings.ReplaceAll(chart.Name, " ", "-")) + "-" + string(m)
}

func newPageFigure(figure plot.Figure, name string) (pageFigure, error) {
	var svg strings.Builder
	if err := figure.Export(&svg, ".svg"); err != nil {
		return pageFigure{}, fmt.Errorf("%s: %w", figure.Title, err)
	}
	link := "data:image/svg+xml;base64," + base64.StdEncoding.EncodeToString([]byte(svg.String()))
	return pageFigure{template.HTML(svg.String()), template.URL(link), name + ".svg"}, nil // plot has escaped the text
}
