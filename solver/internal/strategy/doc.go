// Package strategy says what a search is made of: the table of options, the
// presets, which compositions are valid, and the plan that turns one into lanes
// of functions for a model.
//
// Read options.go and presets.go first, then plan.go. A Strategy is checked by
// itself in validate.go, and against a model in applies.go and memory.go. Under
// choose=turns, auto.go picks the lanes, and turns.go and shares.go divide the
// work among them.
package strategy
