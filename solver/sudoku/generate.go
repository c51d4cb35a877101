package sudoku

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"

	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/sudoku/internal/dig"
	"fixpoint/solver/sudoku/internal/layout"
	"fixpoint/solver/sudoku/internal/oracle"
	"fixpoint/solver/technique"
)

// An easy or medium puzzle that is also minimal soon turns up on a small grid,
// and never on a large one.
const minimalAttempts, smallSide = 40, 9

// searchWork is the work after which no further attempt begins. A small grid
// has few puzzles to choose from, and gets less. Like all the generator's
// budgets it counts work, some 50 million a second, so that a seed repeats.
func searchWork(side int) int64 {
	cube := int64(side * side * side)
	return min(2000*cube*cube, 500_000_000)
}

// Generate makes a puzzle with exactly one solution. It draws any regions,
// fills the grid at random, draws any cages and clues over the values, and takes
// givens and then clues away for as long as the solution stays unique. For
// Ratings or a Technique, it then moves the givens by local search.
//
// If the recipe cannot be met, or was not met within a fixed amount of work,
// the error is an *UnmetError. If ctx is cancelled, it is ctx's error.
func Generate(ctx context.Context, r Recipe) (Creation, error) {
	g, err := newGenerator(ctx, r)
	if err != nil {
		return Creation{}, err
	}
	if err := r.checkGivens(g.rules); err != nil {
		return Creation{}, err
	}
	if g.leavesNoChoice() {
		return g.finish(Creation{}, unmet("the grid's own rules have one solution already, so no puzzle on them needs a variant"))
	}
	if r.rated() {
		return g.finish(g.searchRated())
	}
	return g.finish(g.search())
}

// Instance makes a benchmark instance: a random full grid of which a share,
// from 0 to 1, is kept. It has a solution, and often many. The recipe's
// Symmetry, Givens, Difficulty, Ratings and Technique play no part, and its Variants
// may not be needed.
func Instance(ctx context.Context, r Recipe, share float64) (Creation, error) {
	if !(share >= 0 && share <= 1) {
		return Creation{}, fmt.Errorf("the share of cells to keep is %g%%, and must be from 0%% to 100%%", 100*share)
	}
	g, err := newGenerator(ctx, r)
	if err != nil {
		return Creation{}, err
	}
	p, grid, err := g.instance()
	if err != nil {
		return g.finish(Creation{}, err)
	}
	if !p.Solves(grid) {
		return g.finish(Creation{}, unmet("the new clues change what the grid's own rules mean"))
	}
	kept := g.random.Perm(len(grid))[:int(math.Round(share*float64(len(grid))))]
	return g.finish(Creation{Puzzle: p.with(grid, kept...), Solution: grid}, nil)
}

// instance fills a grid, and draws all the recipe's cages and clues over it.
func (g *generator) instance() (Puzzle, []int, error) {
	p, grid, err := g.fill()
	if err != nil {
		return p, nil, err
	}
	if g.Killer {
		p.Cages = cagesOf(layout.NewCaging(p.Side, grid, g.random))
	}
	return p.Adding(g.drawClues(p, grid, Recipe{Variants: g.Variants}.variants())...), grid, nil
}

type generator struct {
	Recipe
	ctx      context.Context
	budget   *oracle.Budget
	compiler Compiler
	rules    Puzzle
	random   *rand.Rand
	// searchWork is the work after which no further attempt begins.
	searchWork int64
	// digGivens and digMethod are what an attempt digs for. They are the recipe's,
	// unless its puzzle is only the start of a search for a rating.
	digGivens int
	digMethod oracle.Method
	// usualRating is that of the recipe's technique.
	usualRating technique.Rating
	// done is the progress last reported.
	done float64
	// surpluses counts the attempts that could do without one of the variants.
	surpluses int
}

func newGenerator(ctx context.Context, r Recipe) (*generator, error) {
	rules, err := r.rules()
	return &generator{
		Recipe: r, ctx: ctx, budget: oracle.NewBudget(ctx, solver.Config{}), rules: rules,
		random:     rand.New(rand.NewPCG(r.Seed, 0)),
		searchWork: searchWork(rules.Side), digGivens: r.Givens, digMethod: reasoning[r.Difficulty],
	}, err
}

func (g *generator) oracle(p Puzzle) *oracle.Oracle { return g.compiler.oracle(p, g.budget) }

// finish lets a cancellation or a fault of the solver's override an outcome,
// since the answers that it rests on were then cut short.
func (g *generator) finish(c Creation, err error) (Creation, error) {
	if err := cmp.Or(g.ctx.Err(), g.budget.Err(), err); err != nil {
		return Creation{}, err
	}
	g.report(1)
	return c, nil
}

func (g *generator) report(done float64) {
	if done = min(done, 1); g.Progress != nil && (done > g.done+0.005 || done == 1 && g.done < 1) {
		g.done = done
		g.Progress(done)
	}
}

// search makes puzzles until one fits the recipe.
func (g *generator) search() (Creation, error) {
	var fallback *Creation
	fewest, attempts := len(g.rules.Givens), 0
	for ; g.mayRetry(); attempts++ {
		c, ok, err := g.attempt()
		if err != nil {
			return Creation{}, err
		}
		if !ok {
			g.surpluses++
			continue
		}
		givens := len(c.Puzzle.givenCells())
		fewest = min(fewest, givens)
		if g.Givens != 0 && givens != g.Givens || g.Difficulty != AnyDifficulty && c.Difficulty != g.Difficulty {
			continue
		}
		if fallback = &c; g.Givens != 0 || c.Minimal || !g.seeksMinimal(attempts) {
			break
		}
	}
	if fallback != nil {
		return *fallback, nil
	}
	return Creation{}, g.shortfall(attempts, fewest)
}

// seeksMinimal reports whether a puzzle that is not minimal is worth another attempt.
func (g *generator) seeksMinimal(attempts int) bool {
	return g.rules.Side <= smallSide && attempts <= minimalAttempts && (len(g.Variants) == 0 || g.budget.Spent() < variantStageWork/2)
}

// mayRetry reports whether there is work left for another try. Tries after the
// first make up the second half of the progress.
func (g *generator) mayRetry() bool {
	used := float64(g.budget.Spent()) / float64(g.searchWork)
	if used > 0 && used < 1 {
		g.report(0.5 + used/2)
	}
	return used < 1 && !g.budget.Over()
}

// shortfall says which part of the recipe was not met.
func (g *generator) shortfall(attempts, fewest int) error {
	wanted := fmt.Sprintf("%s %d×%[2]d puzzle", g.Difficulty, g.rules.Side)
	if g.Givens != 0 {
		wanted += " with " + words.Count(g.Givens, "given")
	}
	if g.Ratings != (technique.Range{}) {
		wanted += " rated " + g.Ratings.String()
	}
	var names []string
	for _, v := range g.variants() {
		names = append(names, string(v.variant))
	}
	if g.Technique != "" {
		names = append(names, string(g.Technique))
	}
	if len(names) > 0 {
		wanted += " that needs " + words.List(names)
	}
	advice := "another seed may do better"
	if g.rules.Side < smallSide {
		advice = "there may be none"
	}
	if g.Givens != 0 && fewest > g.Givens && fewest < len(g.rules.Givens) {
		advice = fmt.Sprintf("the fewest reached was %d", fewest)
	}
	return unmet("found no %s in %s: %s", strings.TrimSpace(wanted), words.Count(attempts, "attempt"), advice)
}

// attempt makes one puzzle, as near to the recipe as its grid allows. It is not
// ok if it can do without one of the variants.
func (g *generator) attempt() (c Creation, ok bool, err error) {
	p, grid, err := g.fill()
	if err != nil {
		return Creation{}, false, err
	}
	if len(g.Variants) > 0 {
		c, ok = g.attemptVariant(p, grid)
		return c, ok, nil
	}
	if g.Killer {
		p.Cages = g.cage(p, grid)
	}
	dug := g.job(p, grid).Run()
	return Creation{Puzzle: p.withGivens(dug.Givens), Solution: grid, Difficulty: difficultyOf(dug.Reasoning), Minimal: dug.Minimal}, true, nil
}

// job asks for the givens of some rules.
func (g *generator) job(p Puzzle, grid []int) dig.Job {
	job := dig.Job{
		Oracle: g.oracle(p), Units: p.unitCells(), Solution: grid, Orbits: g.Symmetry.orbits(p.Side),
		Givens: g.digGivens, Reasoning: g.digMethod, Random: g.random, MayRetry: g.mayRetry,
	}
	if g.done == 0 {
		share := 0.99
		if g.Givens != 0 || g.Difficulty != AnyDifficulty || len(g.Variants) > 0 || g.rated() {
			share /= 2 // further tries may follow
		}
		job.Progress = func(done float64) { g.report(share * done) }
	}
	return job
}
