package experiment

import (
	"cmp"
	"fmt"
	"iter"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// An Analysis sorts rows by instance and variant.
type Analysis struct {
	Contenders []Contender
	// Groups has a group for each instance. When there are several, one for all
	// the instances that every contender ran comes first.
	Groups []Group
	// Notes tells of rows that were kept apart.
	Notes []string
}

// A Contender is a variant with a label that tells it from the others.
type Contender struct {
	Variant
	Label string
	Index int // its place in Analysis.Contenders
}

// A Group holds the runs on one instance, or on several taken together.
type Group struct {
	Name      string
	Pooled    bool
	Summaries []Summary
}

// Analyse sorts rows into groups. The order of the rows makes no difference.
func Analyse(rows []Row) Analysis {
	cells := map[string]map[Variant][]Row{}
	variants := map[Variant]bool{}
	for row := range withRelease1Apart(rows) {
		if cells[row.Instance] == nil {
			cells[row.Instance] = map[Variant][]Row{}
		}
		cells[row.Instance][row.Variant] = append(cells[row.Instance][row.Variant], row)
		variants[row.Variant] = true
	}
	a := Analysis{Contenders: contenders(slices.Collect(maps.Keys(variants)))}
	for _, instance := range slices.SortedFunc(maps.Keys(cells), compareNames) {
		g := Group{Name: instance}
		for _, c := range a.Contenders {
			if rows := cells[instance][c.Variant]; len(rows) > 0 {
				slices.SortFunc(rows, func(x, y Row) int { return cmp.Compare(x.Seed, y.Seed) })
				g.Summaries = append(g.Summaries, Summary{c, rows})
			}
		}
		a.Groups = append(a.Groups, g)
	}
	if slices.ContainsFunc(a.Groups, Group.Optimises) {
		for _, g := range a.Groups {
			g.rankOutcomes()
		}
	}
	a.pool()
	a.noteDifferences()
	return a
}

// withRelease1Apart gives the rows of release 1.0 a version of their own where
// later rows claim theirs, so that the two are not pooled. See [Row.runByRelease1].
func withRelease1Apart(rows []Row) iter.Seq[Row] {
	claimed := map[string]bool{}
	for _, row := range rows {
		claimed[row.Version] = claimed[row.Version] || !row.runByRelease1()
	}
	return func(yield func(Row) bool) {
		for _, row := range rows {
			if row.runByRelease1() && claimed[row.Version] {
				row.Version = strings.TrimSpace(row.Version + " run by release 1.0")
			}
			if !yield(row) {
				return
			}
		}
	}
}

func contenders(variants []Variant) []Contender {
	slices.SortFunc(variants, func(v, w Variant) int {
		return cmp.Or(compareNames(v.Strategy, w.Strategy), compareNames(v.Options, w.Options),
			cmp.Compare(v.Timeout, w.Timeout), cmp.Compare(v.MaxMoves, w.MaxMoves), cmp.Compare(v.MaxWork, w.MaxWork),
			compareNames(v.Version, w.Version))
	})
	all := make([]Contender, len(variants))
	for i, v := range variants {
		all[i] = Contender{v, v.label(variants), i}
	}
	return all
}

// pool leaves out an instance that some contender lacks, which would favour or burden the rest.
func (a *Analysis) pool() {
	pooled, count := Group{Pooled: true}, 0
	for _, c := range a.Contenders {
		pooled.Summaries = append(pooled.Summaries, Summary{Contender: c})
	}
	for _, g := range a.Groups {
		if len(g.Summaries) < len(a.Contenders) {
			continue
		}
		count++
		for i, s := range g.Summaries {
			pooled.Summaries[i].Rows = append(pooled.Summaries[i].Rows, s.Rows...)
		}
	}
	if count < 2 {
		return
	}
	pooled.Name = fmt.Sprintf("%d instances together", count)
	if count < len(a.Groups) {
		pooled.Name = fmt.Sprintf("The %d instances that every strategy ran", count)
	}
	a.Groups = slices.Insert(a.Groups, 0, pooled)
}

func (a *Analysis) noteDifferences() {
	var limits, budgets, versions []string
	for i, c := range a.Contenders {
		limits, versions = append(limits, c.Limit()), append(versions, c.Version)
		budgets = append(budgets, Variant{MaxMoves: c.MaxMoves, MaxWork: c.MaxWork}.Limits())
		if before := a.Contenders[max(i-1, 0)]; before.Strategy == c.Strategy && !before.sweptWith(c.Variant) {
			a.Notes = append(a.Notes, fmt.Sprintf("The runs of %s with different options are kept apart.", c.Strategy))
		}
	}
	a.Notes = slices.Compact(a.Notes)
	note := func(what string, values []string) {
		if values = slices.Compact(slices.SortedFunc(slices.Values(values), compareNames)); len(values) > 1 {
			separator := ", "
			if slices.ContainsFunc(values, func(value string) bool { return strings.Contains(value, ",") }) {
				separator = "; " // a budget may be of both moves and work
			}
			a.Notes = append(a.Notes, fmt.Sprintf("Runs with different %s (%s) are kept apart.", what, strings.Join(values, separator)))
		}
	}
	note("time limits", limits)
	note("budgets", budgets)
	note("versions of the program", versions)
}

var number = regexp.MustCompile(`^\d+(\.\d+)?`)

// compareNames takes the numbers in names by value: "#2" comes before "#10".
func compareNames(a, b string) int {
	for x, y := a, b; x != "" && y != ""; {
		m, n := leadingNumber(x), leadingNumber(y)
		order := cmp.Compare(x[0], y[0])
		if m != "" && n != "" {
			u, _ := strconv.ParseFloat(m, 64)
			v, _ := strconv.ParseFloat(n, 64)
			order = cmp.Compare(u, v)
		}
		if order != 0 {
			return order
		}
		x, y = x[max(len(m), 1):], y[max(len(n), 1):]
	}
	return cmp.Or(cmp.Compare(len(a), len(b)), cmp.Compare(a, b))
}

func leadingNumber(text string) string {
	if text[0] < '0' || text[0] > '9' {
		return ""
	}
	return number.FindString(text)
}
