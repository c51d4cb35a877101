package solver_test

import (
	"context"
	"fmt"

	"fixpoint/solver"
	"fixpoint/solver/problems"
	"fixpoint/solver/sudoku"
)

func ExampleSolve() {
	puzzle := sudoku.New(sudoku.Box{Rows: 2, Columns: 2})
	copy(puzzle.Givens, []int{1, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3, 2, 0})
	result, err := solver.Solve(context.Background(), puzzle, solver.Config{})
	fmt.Println(result.Status, result.Solutions[0], err)
	// Output: solved [1 2 3 4 3 4 1 2 2 1 4 3 4 3 2 1] <nil>
}

// A preset is only a composition, so any part of it can be changed. Here the
// loop draws its next function by shares instead of by order.
func ExampleStrategy_With() {
	strategy, _ := solver.Preset("hybrid")
	strategy, _ = strategy.With("choose", "shares")
	config := solver.Config{Strategy: strategy, Solutions: solver.All}
	result, _ := solver.Solve(context.Background(), problems.Queens{N: 6}, config)
	fmt.Println(strategy.About(), "finds", len(result.Solutions))
	// Output: hybrid with choose=shares finds 4
}

// lastFirst splits the last open variable, and tries its greatest value first.
type lastFirst struct{}

func (lastFirst) Name() string      { return "last first" }
func (lastFirst) Kind() solver.Kind { return solver.Split }

func (lastFirst) Apply(lane *solver.Lane) {
	for v := lane.Variables() - 1; v >= 0; v-- {
		if values := lane.Domain(v); len(values) > 1 {
			lane.Split(v, values[len(values)-1])
			return
		}
	}
}

// A function of your own runs in the same loop as the built-in ones, which
// also does its backtracking.
func ExampleFunction() {
	strategy, _ := solver.Preset("propagate-split")
	config := solver.Config{Strategy: strategy.Adding(lastFirst{})}
	result, _ := solver.Solve(context.Background(), problems.Queens{N: 8}, config)
	fmt.Println(result.Solutions[0])
	// Output: [5 7 2 6 3 1 4 8]
}

// nearSwaps swaps a variable that is in conflict with each of the few on either
// side of it.
type nearSwaps struct{}

func (nearSwaps) Name() string      { return "near swaps" }
func (nearSwaps) Kind() solver.Kind { return solver.Neighbourhood }

func (nearSwaps) Apply(lane *solver.Lane) {
	n := lane.Variables()
	v := lane.IntN(n)
	for !lane.Conflicted(v) { // a sample that is no solution has one
		v = lane.IntN(n)
	}
	for w := max(v-5, 0); w <= min(v+5, n-1); w++ {
		lane.ProposeSwap(v, w)
	}
}

// A neighbourhood of your own only proposes. The solver prices each neighbour,
// and the strategy's move takes one.
func ExampleFunction_neighbourhood() {
	strategy, _ := solver.Preset("min-conflicts")
	strategy, _ = strategy.With("neighbourhoods", "none")
	config := solver.Config{Strategy: strategy.Adding(nearSwaps{})}
	result, _ := solver.Solve(context.Background(), problems.Queens{N: 20}, config)
	fmt.Println(result.Status)
	// Output: solved
}

// perturb goes on from the sample at which a path ended, with two random swaps.
type perturb struct{}

func (perturb) Name() string      { return "perturb" }
func (perturb) Kind() solver.Kind { return solver.Restart }

func (perturb) Apply(lane *solver.Lane) {
	sample := make([]int, lane.Variables())
	for v := range sample {
		sample[v] = lane.Value(v)
	}
	for range 2 {
		a, b := lane.IntN(len(sample)), lane.IntN(len(sample))
		sample[a], sample[b] = sample[b], sample[a]
	}
	lane.Restart(sample)
}

// A descent stops at a local minimum. With a restart that stays near it, it
// becomes iterated local search.
func ExampleFunction_restart() {
	descent, _ := solver.Preset("descent")
	for _, strategy := range []solver.Strategy{descent, descent.Adding(perturb{})} {
		result, _ := solver.Solve(context.Background(), problems.Magic{N: 4}, solver.Config{Strategy: strategy})
		fmt.Println(result.Status)
	}
	// Output:
	// unknown
	// solved
}

func ExampleTrace() {
	strategy, _ := solver.Preset("bj")
	_, _ = solver.Trace(context.Background(), problems.Queens{N: 2}, solver.Config{Strategy: strategy}, func(step solver.Step) error {
		if step.Number <= 5 {
			fmt.Println(step.Text)
		}
		return nil
	})
	// Output:
	// queen 1 takes 1: it clashes with nothing before it.
	// queen 2 cannot be 1: that clashes with queen 1.
	// queen 2 cannot be 2: that clashes with queen 1.
	// Dead end: queen 2 has no value left. The latest variable to blame is queen 1.
	// No value is left: step back from queen 2 to queen 1.
}

func ExampleStart() {
	run, _ := solver.Start(problems.Queens{N: 8}, solver.Config{}, solver.Pace{Paused: true})
	defer run.Close()
	fmt.Println((<-run.Snapshots()).Candidates, "candidates")
	run.Resume()
	fmt.Println((<-run.Done()).Result.Status)
	// Output:
	// 64 candidates
	// solved
}
