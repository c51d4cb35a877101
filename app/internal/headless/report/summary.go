package report

import (
	"encoding/csv"
	"encoding/json"
	"io"
	"math"
	"slices"
	"strconv"

	"fixpoint/internal/csvtext"
	"fixpoint/solver"
	"fixpoint/solver/experiment"
)

// A statistic is a named number of a summary.
type statistic struct {
	name  string
	value float64
}

func estimate(name string, e experiment.Estimate) []statistic {
	return []statistic{{name, e.Value}, {name + "_low", e.Low}, {name + "_high", e.High}}
}

func statistics(s experiment.Summary) []statistic {
	all := []statistic{{"runs", float64(len(s.Rows))}}
	for _, status := range []solver.Status{solver.Solved, solver.Unsatisfiable, solver.Unknown} {
		all = append(all, statistic{string(status), float64(s.Count(status))})
	}
	all = append(all, estimate("success", s.Success())...)
	for _, m := range experiment.Measures() {
		e, name := s.Effort(m), string(m)
		all = append(all, estimate(name+"_median", e.Median)...)
		all = append(all, estimate(name+"_mean", e.Mean)...)
		all = append(all, statistic{name + "_deviation", e.Deviation},
			statistic{name + "_mean_answered", e.MeanAnswered}, statistic{name + "_expected", e.Expected})
	}
	cost := s.Effort(experiment.BestCost)
	all = append(all, estimate("best_cost_median", cost.Median)...)
	all = append(all, estimate("best_cost_mean", cost.Mean)...)
	all = append(all, budget("max_moves", s.MaxMoves), budget("max_work", s.MaxWork))
	return append(all, objectiveStatistics(s)...)
}

// objectiveStatistics are all NaN for an instance without an objective.
func objectiveStatistics(s experiment.Summary) []statistic {
	value := func(name string, v *int) statistic {
		if v == nil {
			return statistic{name, math.NaN()}
		}
		return statistic{name, float64(*v)}
	}
	var optimal *int
	if s.Goal() != "" {
		optimal = new(s.Answers() - s.Count(solver.Unsatisfiable))
	}
	e := s.Effort(experiment.Objective)
	best, bound := s.Best()
	return slices.Concat([]statistic{value("optimal", optimal), value("objective_best", best), value("bound", bound)},
		estimate("objective_median", e.Median), estimate("objective_mean", e.Mean))
}

func budget(name string, limit int64) statistic {
	if limit == 0 {
		return statistic{name, math.NaN()}
	}
	return statistic{name, float64(limit)}
}

var conditionNames = []string{"instance", "strategy", "options", "timeout", "version"}

func conditions(g experiment.Group, s experiment.Summary) []string {
	return []string{g.Name, s.Strategy, s.Options, s.Limit(), s.Version}
}

// eachSummary leaves out the pooled group, which a sum over the rows would count twice.
func (r Report) eachSummary(yield func(experiment.Group, experiment.Summary) bool) {
	for _, g := range r.Groups {
		for _, s := range g.Summaries {
			if !g.Pooled && !yield(g, s) {
				return
			}
		}
	}
}

// WriteSummary writes a CSV row for each strategy on each instance. A cell is
// Inf for a value beyond the runs' limit, and empty where the runs are too few.
func (r Report) WriteSummary(w io.Writer) error {
	header := append([]string{}, conditionNames...)
	for _, s := range statistics(experiment.Summary{Rows: make([]experiment.Row, 1)}) {
		header = append(header, s.name)
	}
	records := [][]string{header}
	for g, s := range r.eachSummary {
		var record []string
		for _, text := range conditions(g, s) {
			record = append(record, csvtext.Guard(text))
		}
		for _, statistic := range statistics(s) {
			record = append(record, statistic.cell())
		}
		records = append(records, record)
	}
	return csv.NewWriter(w).WriteAll(records)
}

func (s statistic) cell() string {
	switch {
	case math.IsNaN(s.value):
		return ""
	case math.IsInf(s.value, 1):
		return "Inf"
	case s.value == math.Trunc(s.value): // with every digit of an objective
		return strconv.FormatFloat(s.value, 'f', 0, 64)
	default:
		return strconv.FormatFloat(s.value, 'g', 12, 64)
	}
}

// WriteJSON writes the rows of the summary as one object a line, with null for
// a value that is not finite.
func (r Report) WriteJSON(w io.Writer) error {
	for g, s := range r.eachSummary {
		object := map[string]json.RawMessage{}
		for i, text := range conditions(g, s) {
			object[conditionNames[i]], _ = json.Marshal(text) // a string always marshals
		}
		for _, statistic := range statistics(s) {
			object[statistic.name], _ = json.Marshal(statistic.value) // nil, which is null, unless finite
		}
		if err := json.NewEncoder(w).Encode(object); err != nil {
			return err
		}
	}
	return nil
}
