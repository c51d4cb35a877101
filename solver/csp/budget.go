package csp

// A budgetedBuilder limits and shares memory over all the constraints of a model.
type budgetedBuilder interface {
	// Afford reports whether there is room left for an encoding of so many
	// literals, and if so takes it.
	Afford(literals int) bool
	// Shared holds what constraints have built for one another, by keys of their own types.
	Shared() map[any]any
}

// orderLiterals is about as much room as a Boolean for the order of two tasks takes.
const orderLiterals = 16

// encodes reports whether a constraint is to be stated by helper Booleans and
// clauses, which would take about so many literals.
func encodes(b Builder, literals int) bool {
	e, budgeted := b.(budgetedBuilder)
	return b.Strength() == LearningStrength && (!budgeted || e.Afford(literals))
}

// shared builds a value, unless a constraint has done so for the same key.
func shared[K comparable, V any](b Builder, key K, build func() V) V {
	e, budgeted := b.(budgetedBuilder)
	if !budgeted {
		return build()
	}
	value, known := e.Shared()[key].(V)
	if !known {
		value = build()
		e.Shared()[key] = value
	}
	return value
}
