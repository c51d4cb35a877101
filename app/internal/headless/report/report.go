package report

import (
	"math"
	"slices"

	"fixpoint/resources"
	"fixpoint/solver/experiment"
)

// A Report is results with their analysis.
type Report struct {
	Results
	experiment.Analysis
	// View is how the page shows them.
	View View
}

// New analyses results.
func New(results Results) Report {
	return Report{Results: results, Analysis: experiment.Analyse(results.Rows)}
}

// Optimises reports whether an instance has an objective.
func (r Report) Optimises() bool { return slices.ContainsFunc(r.Groups, experiment.Group.Optimises) }

// Remarks lists what a reader must know before trusting the numbers.
func (r Report) Remarks() []string {
	remarks := slices.Concat(r.Warnings, r.Notes)
	if slices.ContainsFunc(r.Rows, lacksWork) {
		remarks = append(remarks, "Runs from release 1.0 have no evaluations, work or best cost, and their curves miss early improvements.")
	}
	return remarks
}

// lacksWork is true of just the rows of release 1.0, whatever version they name.
func lacksWork(row experiment.Row) bool { return math.IsNaN(experiment.Work.Of(row)) }

// Repeatable reports whether this build of the program would make a run in the same way.
func Repeatable(row experiment.Row) bool {
	return row.Version == resources.Release() && !lacksWork(row)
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
