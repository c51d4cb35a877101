package sudoku

import (
	"context"
	"sync/atomic"

	"fixpoint/solver"
	"fixpoint/solver/internal/search"
	"fixpoint/solver/sudoku/internal/nine"
	"fixpoint/solver/sudoku/internal/oracle"
)

// A Compiler spares a collection the cost of compiling the same rules for each
// puzzle. Its zero value is ready for use, by any number of goroutines.
type Compiler struct{ latest atomic.Pointer[compiledRules] }

type compiledRules struct {
	*solver.Compiled
	puzzle Puzzle
}

// Problem returns a problem that is solved just as p would be.
func (c *Compiler) Problem(p Puzzle) (solver.Problem, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	rules, err := c.compile(p)
	if err != nil {
		return nil, err
	}
	return rules.Problem(oracle.Assignments(p.Givens), nil, p.Solves), nil
}

// Solve is solver.Solve for each puzzle of a collection. A classic 9×9 goes to a far
// quicker search of its own, unless config chooses a strategy, limits work, nodes or
// moves, or sets Record or OnBest. That search finds other solutions first, and counts
// its own work and nodes.
func (c *Compiler) Solve(ctx context.Context, p Puzzle, config solver.Config) (_ solver.Result, err error) {
	defer search.Catch(&err)
	if err := p.Validate(); err != nil {
		return solver.Result{}, err
	}
	if p.classicNine() && onlyWantsAnswers(&config) {
		result, err := nine.Solve(ctx, nine.Problem{Givens: p.Givens, Solves: p.Solves}, &config)
		if result.Status != solver.Unknown || err != nil {
			return result, err
		}
	}
	problem, err := c.Problem(p)
	if err != nil {
		return solver.Result{}, err
	}
	return solver.Solve(ctx, problem, config)
}

func onlyWantsAnswers(c *solver.Config) bool {
	return c.Strategy.IsDefault() && c.MaxWork == 0 && c.MaxNodes == 0 && c.MaxMoves == 0 && !c.Record && c.OnBest == nil &&
		c.Solutions >= solver.All && c.Threads >= 0 && c.Timeout >= 0 && c.MaxRemembered >= 0 // solver.Solve refuses the rest
}

// classicNine reports whether p is a 9×9 with square boxes and no other rule.
func (p Puzzle) classicNine() bool { return p.Box == Box{3, 3} && p.plain() }

// compile returns the rules of a valid puzzle.
func (c *Compiler) compile(p Puzzle) (*solver.Compiled, error) {
	rules := c.latest.Load()
	if rules == nil || !rules.puzzle.sameRules(p) {
		compiled, err := solver.Compile(p.constraints())
		if err != nil {
			return nil, err
		}
		rules = &compiledRules{compiled, p.Clone()}
		c.latest.Store(rules)
	}
	return rules.Compiled, nil
}

// oracle answers questions about the rules of a valid puzzle.
func (c *Compiler) oracle(p Puzzle, budget *oracle.Budget) *oracle.Oracle {
	return oracle.New(budget, oracle.Rules{
		Side:    p.Side,
		Nine:    p.classicNine(),
		Compile: func() (*solver.Compiled, error) { return c.compile(p) },
		Solves:  func(givens, grid []int) bool { return p.withGivens(givens).Solves(grid) },
	})
}

// compileWork is about what it costs to compile a killer's rules.
func compileWork(side int) int64 { return int64(100 * side * side * side) }

// workAtSide scales what is enough for a 9×9: a proof on a larger grid takes longer
// to set up, however plain it is.
func workAtSide(work int64, side int) int64 { return work * max(1, compileWork(side)/compileWork(9)) }
