// Package batch generates many different puzzles on several threads. The seed
// alone decides which they are and their order, whatever the number of threads.
package batch

import (
	"cmp"
	"context"
	"fmt"
	"math/rand/v2"
	"runtime"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
)

// A Batch asks for some puzzles of one recipe.
type Batch struct {
	// Recipe has the seed of the first puzzle, from which the others are drawn.
	Recipe sudoku.Recipe
	Count  int
	// Spread, unless empty, takes the place of the recipe's Ratings. Its ranges
	// share the count evenly, and the first get what is left over. If there are
	// several, the puzzles of each come from the easiest.
	Spread []technique.Range
	// Generate is sudoku.Generate, unless it is set.
	Generate func(context.Context, sudoku.Recipe) (sudoku.Creation, error)
	// Threads is how many puzzles are made at once, or 0 for one on each core.
	Threads int
	// OnProgress, unless nil, is called on the goroutine of Run.
	OnProgress func(Progress)
}

// Progress says how far a batch has come.
type Progress struct {
	// Made counts the finished puzzles.
	Made int
	// Done is the share of all the work, from 0 to 1. It never falls.
	Done float64
}

// Validate says why the count cannot be shared out.
func (b Batch) Validate() error {
	if b.Count < 1 {
		return fmt.Errorf("a batch has at least 1 puzzle, not %d", b.Count)
	}
	if b.Count < len(b.Spread) {
		return fmt.Errorf("%d grades take at least %[1]d puzzles, not %d", len(b.Spread), b.Count)
	}
	return nil
}

// Run hands the puzzles to deliver in order, on the caller's goroutine. It ends
// at the first that cannot be made, or at an error of deliver's. If ctx is
// cancelled, it delivers every puzzle that is finished, and returns ctx's error.
func (b Batch) Run(ctx context.Context, deliver func(sudoku.Creation) error) error {
	if err := b.Validate(); err != nil {
		return err
	}
	if b.Generate == nil {
		b.Generate = sudoku.Generate
	}
	b.Threads = cmp.Or(b.Threads, runtime.GOMAXPROCS(0))
	return newRun(b, deliver).complete(ctx)
}

// A group is the puzzles of one range of ratings. It has its own stream of seeds,
// so that a repeat in one group changes no other.
type group struct {
	// recipe has the next seed.
	recipe sudoku.Recipe
	seeds  *rand.PCG
	// lacking counts the puzzles that are neither accepted nor in jobs.
	lacking int
	// jobs are in the order of their seeds.
	jobs []*job
	// held are accepted, and wait to be sorted.
	held []sudoku.Creation
}

func (b Batch) groups() []*group {
	spread := b.Spread
	if len(spread) == 0 {
		spread = []technique.Range{b.Recipe.Ratings}
	}
	groups := make([]*group, len(spread))
	for i, ratings := range spread {
		g := &group{recipe: b.Recipe, seeds: rand.NewPCG(b.Recipe.Seed, uint64(1+i)), lacking: b.Count / len(spread)}
		if g.recipe.Ratings = ratings; i < b.Count%len(spread) {
			g.lacking++
		}
		if i > 0 { // or the groups would start from one solution
			g.recipe.Seed = g.seeds.Uint64()
		}
		groups[i] = g
	}
	return groups
}
