package sudoku

import (
	"sync/atomic"

	"fixpoint/solver"
	"fixpoint/solver/csp"
)

// A Compiler spares a collection the cost of compiling the same rules for each
// puzzle. Its zero value is ready for use, by any number of goroutines.
type Compiler struct{ latest atomic.Pointer[compiledRules] }

type compiledRules struct {
	*solver.Compiled
	puzzle Puzzle
}

// Problem returns a problem that is solved just as p would be.
func (c *Compiler) Problem(p Puzzle) (solver.Problem, error) { return c.excluding(p) }

// excluding returns p with some values banned from some cells.
func (c *Compiler) excluding(p Puzzle, banned ...csp.Assignment) (solver.Problem, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	rules := c.latest.Load()
	if rules == nil || !rules.puzzle.sameRules(p) {
		compiled, err := solver.Compile(p.rules())
		if err != nil {
			return nil, err
		}
		rules = &compiledRules{compiled, p.Clone()}
		c.latest.Store(rules)
	}
	return rules.Problem(p.assignments(), banned, func(grid []int) bool {
		for _, ban := range banned {
			if grid[ban.Var] == ban.Value {
				return false
			}
		}
		return p.Solves(grid)
	}), nil
}
