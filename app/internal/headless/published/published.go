// Package published holds the tables of the papers that Fixpoint's methods come
// from, each with the experiment that remakes it.
package published

import (
	"fmt"
	"slices"
	"strings"
	"time"

	"fixpoint/solver"
	"fixpoint/solver/experiment"
)

// A Table is a published table.
type Table struct {
	Title   string   `json:"title"`
	Source  string   `json:"source"`
	Note    string   `json:"note"` // how our experiment differs from the paper's
	Figures []Figure `json:"figures"`
}

// A Figure is one published number.
type Figure struct {
	Instance string   `json:"instance"`
	Strategy string   `json:"strategy"`
	Quantity Quantity `json:"quantity"`
	Value    float64  `json:"value"`
}

// A Quantity is what a figure measures.
type Quantity string

// The quantities.
const (
	Moves            Quantity = "mean moves"
	MovesWhenSolved  Quantity = "mean moves when solved"
	Nodes            Quantity = "mean nodes"
	Seconds          Quantity = "mean seconds"
	SecondsDeviation Quantity = "deviation of seconds"
	Success          Quantity = "success"
)

// An Experiment remakes a table.
type Experiment struct {
	Name string
	Table
	Seeds   string
	Timeout time.Duration
	// NeedsFile says that the puzzles and the figures come from a file.
	NeedsFile bool
	// once picks the runs that are made with the first seed only, as those that
	// draw no random numbers are. Nil picks none.
	once func(experiment.Key) bool
}

// All lists the experiments.
func All() []Experiment { return []Experiment{localSearch(), hybridization(), backjumping()} }

// Names lists the experiments' names.
func Names() (names []string) {
	for _, e := range All() {
		names = append(names, e.Name)
	}
	return names
}

// Find returns the experiment with a name.
func Find(name string) (Experiment, error) {
	if i := slices.Index(Names(), name); i >= 0 {
		return All()[i], nil
	}
	return Experiment{}, fmt.Errorf("there is no paper %q: choose from %s", name, strings.Join(Names(), ", "))
}

// Plan returns the table, and a plan of the runs that it has figures for. An
// experiment that needs a file reads it from path.
func (e Experiment) Plan(path string, seeds []uint64) (*Table, experiment.Plan, error) {
	table, plan := e.Table, experiment.Plan{Seeds: seeds, Timeout: e.Timeout}
	var err error
	if e.NeedsFile {
		plan.Instances, table.Figures, err = readNodeCounts(path)
	} else {
		plan.Instances, err = specs(table.Figures)
	}
	if err != nil {
		return nil, plan, err
	}
	wanted := map[[2]string]bool{}
	for _, f := range table.Figures {
		wanted[[2]string{f.Instance, f.Strategy}] = true
		if !slices.ContainsFunc(plan.Strategies, func(s solver.Strategy) bool { return s.Name() == f.Strategy }) {
			strategy, err := strategyNamed(f.Strategy)
			if err != nil {
				return nil, plan, err
			}
			plan.Strategies = append(plan.Strategies, strategy)
		}
	}
	plan.Skip = func(k experiment.Key) bool {
		return !wanted[[2]string{k.Instance, k.Strategy}] || k.Seed != seeds[0] && e.once != nil && e.once(k)
	}
	return &table, plan, nil
}

// violated follows a preset's name, for that preset under cost=violated.
const violated = "-violated"

func strategyNamed(name string) (solver.Strategy, error) {
	preset, counts := strings.CutSuffix(name, violated)
	s, err := solver.Preset(preset)
	if err == nil && counts {
		s, err = s.With("cost", "violated")
	}
	return s.Named(name), err
}
