package solver

import "fixpoint/solver/internal/kernel"

// convert maps a slice between an internal type and its public form. Nil stays nil.
func convert[From, To any](items []From, each func(From) To) []To {
	if items == nil {
		return nil
	}
	converted := make([]To, len(items))
	for i, item := range items {
		converted[i] = each(item)
	}
	return converted
}

// withOpen copies a lane's values, with Open where a variable has none.
func withOpen(values []int) []int {
	return convert(values, func(value int) int {
		if value == kernel.Unset {
			return Open
		}
		return value
	})
}

// openVars lists the variables that have no value among a lane's.
func openVars(values []int) []int {
	vars := []int{}
	for v, value := range values {
		if value == kernel.Unset {
			vars = append(vars, v)
		}
	}
	return vars
}
