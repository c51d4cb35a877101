package sudoku_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/ruletest"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

func sixBySix() sudoku.Puzzle { return sudoku.New(sudoku.Box{Rows: 2, Columns: 3}) }

func verdictOf(t *testing.T, p sudoku.Puzzle) solver.Verdict {
	t.Helper()
	j, err := solver.Check(t.Context(), p, solver.Config{})
	require.NoError(t, err)
	return j.Verdict
}

func lacking(p sudoku.Puzzle, gone func(rule.Rule) bool) sudoku.Puzzle {
	return p.WithRules(slices.DeleteFunc(p.AllRules(), gone))
}

// generateVariant makes a puzzle, and holds it to all that a Creation promises.
func generateVariant(t *testing.T, r sudoku.Recipe) sudoku.Creation {
	t.Helper()
	c, err := sudoku.Generate(t.Context(), r)
	require.NoError(t, err, "%+v", r)
	p := c.Puzzle
	require.True(t, p.Solves(c.Solution))
	require.Equal(t, solver.Unique, verdictOf(t, p), "%+v", r)
	for _, clue := range p.Rules {
		rest := lacking(p, func(other rule.Rule) bool { return other.Kind == clue.Kind })
		if r.Difficulty == sudoku.AnyDifficulty || r.Difficulty == sudoku.Hard {
			rest = lacking(p, clue.Equal)
		}
		if !slices.ContainsFunc(r.Grid.Rules, clue.Equal) {
			require.Equal(t, solver.Several, verdictOf(t, rest), "%s of %+v", clue.Name(p.Side), r)
		}
	}
	for _, given := range givensOf(p) {
		orbit := r.Symmetry.Orbit(p.Side, given)
		require.Subset(t, givensOf(p), orbit)
		if c.Minimal {
			require.Equal(t, solver.Several, verdictOf(t, keeping(p, func(cell int) bool { return !slices.Contains(orbit, cell) })))
		}
	}
	return c
}

func TestEveryVariantGivesAMinimalPuzzleThatNeedsIt(t *testing.T) {
	for _, v := range sudoku.Variants() {
		for seed := range uint64(2) {
			r := sudoku.Recipe{Grid: sixBySix(), Variants: []sudoku.Variant{v}, Seed: seed}
			c := generateVariant(t, r)
			assert.True(t, c.Minimal, v)
			assert.Len(t, enumerate(c.Puzzle.WithRules(nil), 2), 2, v)
			assert.Equal(t, c, generateVariant(t, r), v)
		}
	}
}

func TestMixNeedsEachOfItsParts(t *testing.T) {
	r := sudoku.Recipe{Grid: crossed(square(3)), Killer: true, Variants: []sudoku.Variant{sudoku.Thermometer, sudoku.Whispers}, Seed: 1}
	c := generateVariant(t, r)
	for _, kinds := range [][]rule.Kind{{rule.Cage}, {rule.Thermometer}, {rule.Whispers}, {rule.FallingDiagonal, rule.RisingDiagonal}} {
		rest := lacking(c.Puzzle, func(r rule.Rule) bool { return slices.Contains(kinds, r.Kind) })
		assert.Equal(t, solver.Several, verdictOf(t, rest), kinds)
	}
	r.Variants = []sudoku.Variant{sudoku.Whispers, sudoku.Thermometer, sudoku.Whispers}
	again, err := sudoku.Generate(t.Context(), r)
	require.NoError(t, err)
	assert.Equal(t, c, again, "the order of the variants plays no part")
}

func TestVariantKeepsGivensDifficultyAndSymmetry(t *testing.T) {
	for _, v := range []sudoku.Variant{sudoku.AntiKing, sudoku.Thermometer, sudoku.Sandwich} {
		for _, r := range []sudoku.Recipe{
			{Givens: 20}, {Givens: 10, Symmetry: sudoku.HalfTurn}, {Symmetry: sudoku.Mirror}, {Givens: 12, Difficulty: sudoku.Easy},
			{Difficulty: sudoku.Easy}, {Difficulty: sudoku.Medium}, {Difficulty: sudoku.Hard},
		} {
			r.Grid, r.Variants = sixBySix(), []sudoku.Variant{v}
			c := generateVariant(t, r)
			assert.Contains(t, []int{0, len(givensOf(c.Puzzle))}, r.Givens)
			assert.Contains(t, []sudoku.Difficulty{sudoku.AnyDifficulty, c.Difficulty}, r.Difficulty)
		}
	}
}

func TestDotsBesideANegativeRuleKeepThePromises(t *testing.T) {
	for seed := range uint64(3) {
		generateVariant(t, sudoku.Recipe{Grid: sixBySix(), Variants: []sudoku.Variant{sudoku.NonConsecutive, sudoku.Kropki}, Seed: seed})
	}
}

func TestLinesNeitherMeetNorCross(t *testing.T) {
	own := square(3).Adding(rule.New(rule.Thermometer, 9, 30, 40, 50))
	for seed := range uint64(5) {
		r := sudoku.Recipe{Grid: own, Variants: []sudoku.Variant{sudoku.Arrow, sudoku.Whispers, sudoku.Thermometer}, Seed: seed}
		c, err := sudoku.Instance(t.Context(), r, 0)
		require.NoError(t, err)
		require.True(t, c.Puzzle.Solves(c.Solution))
		require.Greater(t, len(c.Puzzle.Rules), 6)
		drawn := map[[2]int]bool{}
		draw := func(a, b int) {
			middle := [2]int{a/9 + b/9, a%9 + b%9}
			require.False(t, drawn[middle], "seed %d", seed)
			drawn[middle] = true
		}
		for _, line := range c.Puzzle.Rules {
			assert.GreaterOrEqual(t, len(line.Cells), 3)
			for i, cell := range line.Cells {
				if draw(cell, cell); i > 0 {
					draw(cell, line.Cells[i-1])
				}
			}
		}
	}
}

func TestOwnRuleOfEveryKindGetsGivens(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, kind := range rule.Kinds() {
		grid := sixBySix().Adding(ruletest.Random(random, kind, 6))
		if verdictOf(t, grid) == solver.None {
			_, err := sudoku.Generate(t.Context(), sudoku.Recipe{Grid: grid})
			require.ErrorContains(t, err, "no grid obeys", kind)
			continue
		}
		c := generateVariant(t, sudoku.Recipe{Grid: grid})
		assert.True(t, c.Minimal, kind)
		assert.Equal(t, grid.AllRules(), c.Puzzle.AllRules())
	}
}

func TestRulesThatTellValuesApartAllowFewerGivens(t *testing.T) {
	own := square(2).Adding(rule.New(rule.Thermometer, 4, 0, 1, 2, 3), rule.New(rule.Thermometer, 4, 15, 14, 13, 12))
	for _, r := range []sudoku.Recipe{{Grid: own}, {Grid: square(2), Variants: []sudoku.Variant{sudoku.Kropki}}} {
		r.Givens = 2
		assert.Len(t, givensOf(generateVariant(t, r).Puzzle), 2)
	}
}

func TestImpossibleVariantSaysWhy(t *testing.T) {
	settled := square(2)
	for cell, value := range four("1234/3412/2143/4321").Givens {
		settled = settled.Adding(rule.Rule{Kind: rule.PencilMarks, Cells: []int{cell}, Values: []int{value}})
	}
	for reason, r := range map[string]sudoku.Recipe{
		"no grid obeys the anti-king rule at 4×4 with 2x2 boxes": {Grid: square(2), Variants: []sudoku.Variant{sudoku.AntiKing}},
		"no grid obeys the anti-king rule at 4×4, ":              {Grid: square(2), Jigsaw: true, Variants: []sudoku.Variant{sudoku.AntiKing}},
		"could trade places":       {Grid: square(3), Givens: 7, Variants: []sudoku.Variant{sudoku.AntiKnight}},
		"with 78 givens needs":     {Grid: square(3), Givens: 78, Variants: []sudoku.Variant{sudoku.Arrow}},
		"one solution already":     {Grid: settled, Variants: []sudoku.Variant{sudoku.Kropki}},
		"needs boxes or regions":   {Grid: sudoku.NewLatin(5), Variants: []sudoku.Variant{sudoku.DisjointGroups}},
		`the variant is "samurai"`: {Grid: square(2), Variants: []sudoku.Variant{"samurai"}},
	} {
		_, err := sudoku.Generate(t.Context(), r)
		assert.ErrorContains(t, err, reason)
	}
}

func ExampleGenerate_variants() {
	made, _ := sudoku.Generate(context.Background(), sudoku.Recipe{
		Grid: sudoku.New(sudoku.Box{Rows: 3, Columns: 3}), Variants: []sudoku.Variant{sudoku.Thermometer}, Seed: 1,
	})
	with, _ := sudoku.Check(context.Background(), made.Puzzle, solver.Config{})
	without, _ := sudoku.Check(context.Background(), made.Puzzle.WithRules(nil), solver.Config{})
	fmt.Println(with.Verdict, without.Verdict)
	// Output: unique several
}
