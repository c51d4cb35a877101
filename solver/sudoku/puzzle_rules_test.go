package sudoku_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/ruletest"
	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

func solveWith(t *testing.T, p sudoku.Puzzle, preset string, c solver.Config) [][]int {
	t.Helper()
	var err error
	c.Strategy, err = solver.Preset(preset)
	require.NoError(t, err)
	result, err := solver.Solve(t.Context(), p, c)
	require.NoError(t, err, "%s on %v", preset, p.AllRules())
	return result.Solutions
}

// someGrids returns a puzzle without rules, and its few hundred solutions.
func someGrids(t *testing.T, r *rand.Rand, box sudoku.Box, givens int) (sudoku.Puzzle, [][]int) {
	t.Helper()
	p := sudoku.New(box)
	for cell, value := range r.Perm(p.Side) {
		p.Givens[cell] = value + 1
	}
	grid := solveWith(t, p, "auto", solver.Config{Seed: r.Uint64()})[0]
	clear(p.Givens)
	for _, cell := range r.Perm(len(grid))[:givens] {
		p.Givens[cell] = grid[cell]
	}
	return p, solveWith(t, p, "auto", solver.Config{Solutions: solver.All})
}

// telling adds a rule of some kind that keeps a few of the grids, if it soon finds one.
func telling(r *rand.Rand, p sudoku.Puzzle, kind rule.Kind, grids [][]int) (ruled sudoku.Puzzle, kept [][]int) {
	for tries := 0; tries < 5 && len(kept) == 0; tries++ {
		ruled = p.Adding(ruletest.Random(r, kind, p.Side))
		kept = slices.DeleteFunc(slices.Clone(grids), func(grid []int) bool { return !ruled.Solves(grid) })
	}
	return ruled, kept
}

func TestEveryKindHasJustTheSolutionsOfItsPlainChecker(t *testing.T) {
	for _, kind := range rule.Kinds() {
		t.Run(string(kind), func(t *testing.T) {
			for seed := range uint64(4) {
				r := rand.New(rand.NewPCG(seed, 0))
				p, grids := someGrids(t, r, sudoku.Box{Rows: 2, Columns: 2 + int(seed%2)}, 1+7*int(seed%2))
				if seed > 1 { // other clues may exempt cells from the rule
					for _, other := range []rule.Kind{rule.Ratio, rule.XV, rule.Maximum} {
						p, _ = telling(r, p, other, grids)
					}
				}
				p, want := telling(r, p, kind, grids)
				model, err := p.Model()
				require.NoError(t, err)
				for _, grid := range grids {
					broken := slices.ContainsFunc(model.Constraints, func(c csp.Constraint) bool { return c.Cost(grid) > 0 })
					require.Equal(t, p.Solves(grid), !broken, "the costs of %v on %v", p.AllRules(), grid)
				}
				for _, preset := range []string{"auto", "learning", "propagate-split"} {
					require.ElementsMatch(t, want, solveWith(t, p, preset, solver.Config{Solutions: solver.All}), "%s on %v", preset, p.AllRules())
				}
			}
		})
	}
}

func TestRulesHoldOnTheLargestGrids(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 0))
	p := sudoku.New(sudoku.Box{Rows: 7, Columns: 10})
	grid := solveWith(t, p, "auto", solver.Config{})[0]
	copy(p.Givens, grid)
	for _, kind := range rule.Kinds() {
		for tries := 0; tries < 300 && kind.Shape() != rule.Switch; tries++ {
			drawn := ruletest.Random(r, kind, p.Side)
			if rule.NewContext(p.Side, nil, nil).Holds(drawn, grid) && !kind.NeedsRegions() {
				p = p.Adding(drawn)
				p.Givens[drawn.Cells[0]] = 0
				break
			}
		}
	}
	require.Greater(t, len(p.Rules), 20)
	assert.Equal(t, [][]int{grid}, solveWith(t, p, "learning", solver.Config{}))
}

func TestWithRulesPutsEachInItsField(t *testing.T) {
	thermometer := rule.New(rule.Thermometer, 4, 0, 1)
	p := sudoku.NewLatin(4).Adding(thermometer, rule.New(rule.AntiKing, 4), rule.Rule{Kind: rule.Cage, Cells: []int{2, 3}, Number: 5},
		rule.New(rule.RisingDiagonal, 4), rule.New(rule.AntiKing, 4))
	assert.Equal(t, sudoku.Rising, p.Diagonals)
	assert.Equal(t, []sudoku.Cage{{Sum: 5, Cells: []int{2, 3}}}, p.Cages)
	assert.Equal(t, []rule.Rule{thermometer, {Kind: rule.AntiKing}}, p.Rules)
	assert.Equal(t, []string{"the diagonal from the bottom left", "the cage at r1c3", "the thermometer from r1c1 to r1c2", "the anti-king rule"}, p.RuleNames())
	assert.Equal(t, "Put the digits 1 to 4 once in every row and column.\nDigits on a thermometer increase from its bulb.",
		p.WithRules([]rule.Rule{thermometer, thermometer}).RulesText())
	require.EqualError(t, p.Adding(rule.New(rule.DisjointGroups, 4)).Validate(), "the disjoint groups rule needs boxes or regions, and the grid has none")

	clone := p.Clone()
	require.True(t, clone.Equal(p))
	clone.Rules[0].Cells[1] = 4
	assert.False(t, clone.Equal(p))
}

func TestEveryStrategyRunsOnEveryKind(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 0))
	blank, grids := someGrids(t, r, sudoku.Box{Rows: 2, Columns: 2}, 0)
	for _, kind := range rule.Kinds() {
		p, want := telling(r, blank, kind, grids)
		for _, strategy := range solver.Presets() {
			found := solveWith(t, p, strategy.Name(), solver.Config{MaxWork: 30_000})
			require.Subset(t, want, found, "%s on %v", strategy.Name(), p.AllRules())
		}
	}
}

func TestAClueWithTooManyCellsIsRefutedWithoutASearch(t *testing.T) {
	var stairs []int
	for i := range 26 {
		stairs = append(stairs, i/2*25+(i+1)/2)
	}
	for _, r := range []rule.Rule{
		rule.New(rule.ExtraRegion, 25, stairs...), rule.New(rule.Cage, 25, stairs...), rule.New(rule.Nabner, 25, stairs[:14]...),
	} {
		f := judge(t, square(5).Adding(r), solver.Config{MaxWork: 1_000_000})
		assert.Equal(t, solver.None, f.Verdict, r.Kind)
		assert.Equal(t, []int{0}, f.RulesAtFault(), r.Kind)
	}
}

func TestANabnerCountsItsPairsTowardsTheLimit(t *testing.T) {
	line := rule.Ray{Row: 0, Column: -1, Right: 1}.Cells(100)[:50]
	many := func(kind rule.Kind) sudoku.Puzzle {
		return square(10).Adding(slices.Repeat([]rule.Rule{rule.New(kind, 100, line...)}, 600)...)
	}
	require.NoError(t, many(rule.Thermometer).Validate())
	assert.ErrorContains(t, many(rule.Nabner).Validate(), "the limit for this grid")
}
