package widgets

import (
	"iter"

	"fixpoint/internal/presetnames"

	"fixpoint/solver"
)

// PresetFamilies yields the name of each family of presets, with its members' short names.
func PresetFamilies() iter.Seq2[string, []string] {
	return func(yield func(string, []string) bool) {
		for _, family := range presetnames.Families(solver.Presets()) {
			var names []string
			for _, member := range family.Members {
				names = append(names, member.Name)
			}
			if !yield(family.Name, names) {
				return
			}
		}
	}
}
