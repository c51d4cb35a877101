package sudoku

import (
	"sync/atomic"

	"fixpoint/solver"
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
		Compile: func() (*solver.Compiled, error) { return c.compile(p) },
		Solves:  func(givens, grid []int) bool { return p.withGivens(givens).Solves(grid) },
	})
}

// compileWork is about what it costs to compile a killer's rules.
func compileWork(side int) int64 { return int64(100 * side * side * side) }

// workAtSide scales what is enough for a 9×9: a proof on a larger grid takes longer
// to set up, however plain it is.
func workAtSide(work int64, side int) int64 { return work * max(1, compileWork(side)/compileWork(9)) }
