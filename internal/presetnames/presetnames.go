// Package presetnames gives the presets their full names, and groups them for lists.
package presetnames

import (
	"slices"

	"fixpoint/solver"
)

// A Family is a group in the list of strategies.
type Family struct {
	Name    string
	Members []Entry
}

// An Entry has the short name that commands take, and a strategy's full one.
type Entry struct{ Name, Title string }

var presetFamilies = []Family{
	{"Hybrids", []Entry{
		{"auto", "Automatic"},
		{"hybrid", "Propagation with tabu search"},
		{"hybrid-2004", "The hybrid of 2004"},
		{"lns", "Large neighbourhood search"},
		{"guided-walk", "Guided walk"},
	}},
	{"Propagation and splitting", []Entry{
		{"propagate-split", "Propagate and split"},
		{"propagate-split-2004", "Propagate and split, 2004"},
		{"learning", "Clause learning"},
		{"logic", "A person's techniques"},
	}},
	{"Backtracking", []Entry{
		{"bt", "Chronological backtracking"},
		{"bj", "Backjumping"},
		{"cbj", "Conflict-directed backjumping"},
		{"ac3-bt", "AC-3, then backtracking"},
		{"ac3-bj", "AC-3, then backjumping"},
		{"ac3-cbj", "AC-3, then conflict-directed jumps"},
	}},
	{"Local search", []Entry{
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

// Families groups strategies. Any that is no preset is the user's own.
func Families(strategies []solver.Strategy) []Family {
	var left []string
	for _, s := range strategies {
		left = append(left, s.Name())
	}
	var families []Family
	for _, family := range presetFamilies {
		present := Family{Name: family.Name}
		for _, entry := range family.Members {
			if i := slices.Index(left, entry.Name); i >= 0 {
				present.Members, left = append(present.Members, entry), slices.Delete(left, i, i+1)
			}
		}
		families = append(families, present)
	}
	own := Family{Name: "Saved by you"}
	for _, name := range left {
		own.Members = append(own.Members, Entry{name, name})
	}
	return slices.DeleteFunc(append(families, own), func(f Family) bool { return len(f.Members) == 0 })
}
