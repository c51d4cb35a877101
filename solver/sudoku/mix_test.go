package sudoku_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"fixpoint/internal/ruletest"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

// entangled are the kinds whose clues change what another rule means, and those rules.
var entangled = []rule.Kind{
	rule.NonConsecutive, rule.NegativeRatio, rule.NegativeXV, rule.Difference, rule.Ratio, rule.XV, rule.Minimum, rule.Maximum,
}

// A mix is a puzzle with random rules, and every grid that its first givens allow.
type mix struct {
	sudoku.Puzzle
	grids [][]int
}

// newMix returns a 4×4, or for one seed in four a 6×6. Most of its clues fit one grid.
func newMix(t *testing.T, seed uint64) mix {
	t.Helper()
	r := rand.New(rand.NewPCG(seed, 5))
	m := mix{Puzzle: square(2)}
	if seed%4 == 0 {
		m.Puzzle, _ = someGrids(t, r, sudoku.Box{Rows: 2, Columns: 3}, 12)
	}
	m.grids = enumerate(m.Puzzle, 1_000_000)
	grid := m.grids[r.IntN(len(m.grids))]
	for range r.IntN(4) {
		cell := r.IntN(len(grid))
		m.Givens[cell] = grid[cell]
	}
	for range 1 + r.IntN(7) {
		kinds := [][]rule.Kind{rule.Kinds(), entangled}[seed/4%2]
		kind := kinds[r.IntN(len(kinds))]
		drawn := ruletest.Random(r, kind, m.Side)
		for tries := r.IntN(6) * 20; tries > 0 && !m.WithRules([]rule.Rule{drawn}).Solves(grid); tries-- {
			drawn = ruletest.Random(r, kind, m.Side)
		}
		m.Puzzle = m.Adding(drawn)
	}
	if seed%8 == 5 {
		m.Rules = m.Rules[:1]
		m.addNegativeRule(r, grid)
	}
	return m
}

// addNegativeRule adds one, with nearly all the marks that a grid needs to obey it.
func (m *mix) addNegativeRule(r *rand.Rand, grid []int) {
	i := r.IntN(3)
	m.Puzzle = m.Adding(rule.New(entangled[i], m.Side))
	for a := range grid {
		for _, b := range []int{a + 1, a + m.Side} {
			if b >= len(grid) || b == a+1 && b%m.Side == 0 || r.IntN(30) == 0 {
				continue
			}
			mark := rule.New(entangled[i+3], m.Side, a, b)
			if mark.Kind == rule.XV {
				mark.Number = 5
			}
			if m.WithRules([]rule.Rule{mark}).Solves(grid) {
				m.Puzzle = m.Adding(mark)
			}
		}
	}
}

// solutions lists those of a puzzle that keeps the mix's first givens.
func (m mix) solutions(p sudoku.Puzzle) [][]int {
	return slices.DeleteFunc(slices.Clone(m.grids), func(grid []int) bool { return !p.Solves(grid) })
}

// obeyed reports whether any grid has some givens and obeys some rules, as they
// stand among all the puzzle's.
func obeyed(p sudoku.Puzzle, grids [][]int, givens []int, rules []int) bool {
	regions := make([]int, len(givens))
	for cell := range regions {
		regions[cell] = p.Region(cell)
	}
	all, context, plain := p.AllRules(), rule.NewContext(p.Side, regions, p.Rules), sudoku.New(p.Box)
	plain.Givens = givens
	return slices.ContainsFunc(grids, func(grid []int) bool {
		return plain.Solves(grid) && !slices.ContainsFunc(rules, func(i int) bool { return !context.Holds(all[i], grid) })
	})
}
