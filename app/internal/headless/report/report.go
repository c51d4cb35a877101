package report

import (
	"slices"

	"fixpoint/solver/experiment"
)

// A Report is results with their analysis.
type Report struct {
	Results
	experiment.Analysis
}

// New analyses results.
func New(results Results) Report { return Report{results, experiment.Analyse(results.Rows)} }

// Remarks lists what a reader must know before trusting the numbers.
func (r Report) Remarks() []string { return slices.Concat(r.Warnings, r.Notes) }

// Measures lists those that some run of a group spends, the fairest first.
// That is time, unless every strategy spends one count and no other.
func Measures(g experiment.Group) []experiment.Measure {
	counts := slices.DeleteFunc([]experiment.Measure{experiment.Moves, experiment.Nodes}, func(m experiment.Measure) bool {
		return len(spenders(g, m)) == 0
	})
	if len(counts) == 1 && len(spenders(g, counts[0])) == len(g.Summaries) {
		return append(counts, experiment.Seconds)
	}
	return slices.Insert(counts, 0, experiment.Seconds)
}

// spenders leaves out the strategies that a measure does not apply to, whose
// zeros would look like a triumph.
func spenders(g experiment.Group, m experiment.Measure) []experiment.Summary {
	return slices.DeleteFunc(slices.Clone(g.Summaries), func(s experiment.Summary) bool { return !s.Spends(m) })
}

// Seeds returns the seeds of some rows, as ranges.
func Seeds(rows []experiment.Row) string {
	seeds := make([]uint64, len(rows))
	for i, row := range rows {
		seeds[i] = row.Seed
	}
	return experiment.FormatSeeds(seeds)
}
