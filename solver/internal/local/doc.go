// Package local is local search over complete assignments: a path of samples,
// the neighbourhoods that offer its next sample, the moves that take one, and
// the restarts that open a new path.
//
// Where the model lists a permutation, a sample keeps it true and a neighbour
// swaps two of its variables. Any other variable changes on its own. A variable
// that a constraint defines never moves, but is derived from the others.
//
// Start with path.go, which holds what a lane's functions share. The rest is in
// four layers:
//
//   - The model, read once: structure.go, with its nodes, definitions and groups.
//   - A sample and its cost: sample.go, update.go, and broken.go for what it breaks.
//   - Its neighbours: layout.go numbers them, table.go prices them all, and
//     tour.go, sequence.go and wide.go add those of special kinds of variable.
//   - The functions: sampler.go, neighbourhood.go and drawn.go, move.go,
//     weights.go, restart.go, and for memetic search population.go and crossover.go.
package local
