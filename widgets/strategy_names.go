package widgets

import (
	"iter"
	"slices"

	"fixpoint/solver"
)

// A strategyFamily is a group in the list of strategies.
type strategyFamily struct {
	name    string
	members []strategyEntry
}

// A strategyEntry has a strategy's full name, and the short one that commands take.
type strategyEntry struct{ name, title string }

var presetFamilies = []strategyFamily{
	{"Hybrids", []strategyEntry{
		{"auto", "Automatic"},
		{"hybrid", "Propagation with tabu search"},
		{"hybrid-2004", "The hybrid of 2004"},
		{"lns", "Large neighbourhood search"},
		{"guided-walk", "Guided walk"},
	}},
	{"Propagation and splitting", []strategyEntry{
		{"propagate-split", "Propagate and split"},
		{"propagate-split-2004", "Propagate and split, 2004"},
		{"learning", "Clause learning"},
		{"logic", "A person's techniques"},
	}},
	{"Backtracking", []strategyEntry{
		{"bt", "Chronological backtracking"},
		{"bj", "Backjumping"},
		{"cbj", "Conflict-directed backjumping"},
		{"ac3-bt", "AC-3, then backtracking"},
		{"ac3-bj", "AC-3, then backjumping"},
		{"ac3-cbj", "AC-3, then conflict-directed jumps"},
	}},
	{"Local search", []strategyEntry{
		{"descent", "Descent"},
		{"strict-descent", "Steepest descent"},
		{"tabu", "Tabu search on samples"},
		{"move-tabu", "Tabu search on moves"},
		{"descent-tabu", "Descent, then tabu search"},
		{"random-walk", "Random walk"},
		{"descent-random-walk", "Descent, then random walk"},
		{"min-conflicts", "Min-conflicts"},
		{"annealing", "Simulated annealing"},
		{"memetic", "Memetic algorithm"},
	}},
}

// familiesOf groups strategies. Any that is no preset is the user's own.
func familiesOf(strategies []solver.Strategy) []strategyFamily {
	var left []string
	for _, s := range strategies {
		left = append(left, s.Name())
	}
	var families []strategyFamily
	for _, family := range presetFamilies {
		present := strategyFamily{name: family.name}
		for _, entry := range family.members {
			if i := slices.Index(left, entry.name); i >= 0 {
				present.members, left = append(present.members, entry), slices.Delete(left, i, i+1)
			}
		}
		families = append(families, present)
	}
	own := strategyFamily{name: "Saved by you"}
	for _, name := range left {
		own.members = append(own.members, strategyEntry{name, name})
	}
	return slices.DeleteFunc(append(families, own), func(f strategyFamily) bool { return len(f.members) == 0 })
}

// PresetFamilies yields the name of each family of presets, with its members' short names.
func PresetFamilies() iter.Seq2[string, []string] {
	return func(yield func(string, []string) bool) {
		for _, family := range familiesOf(solver.Presets()) {
			var names []string
			for _, member := range family.members {
				names = append(names, member.name)
			}
			if !yield(family.name, names) {
				return
			}
		}
	}
}
