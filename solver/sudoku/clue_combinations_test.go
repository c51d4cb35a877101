package sudoku_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/ruletest"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

// combinationIn returns the sorted values with which a grid meets a clue.
func combinationIn(grid []int, r rule.Rule) (values []int) {
	for i, cell := range r.Cells {
		if !slices.Contains(r.Cells[:i], cell) {
			values = append(values, grid[cell])
		}
	}
	switch r.Kind {
	case rule.XSum:
		values = values[:values[0]]
	case rule.Sandwich:
		a, b := slices.Index(values, 1), slices.Index(values, len(values))
		values = values[min(a, b) : max(a, b)+1]
	}
	return slices.Sorted(slices.Values(values))
}

// fillings lists the sorted values of each way to meet a clue, by trying them all.
func fillings(p sudoku.Puzzle, r rule.Rule, candidates func(cell int) []int) map[string]bool {
	regions, grid := make([]int, len(p.Givens)), make([]int, len(p.Givens))
	for cell := range regions {
		regions[cell] = p.Region(cell)
	}
	found, context := map[string]bool{}, rule.NewContext(p.Side, regions, nil)
	var fill func(cells []int)
	fill = func(cells []int) {
		if len(cells) > 0 {
			for _, grid[cells[0]] = range candidates(cells[0]) {
				fill(cells[1:])
			}
		} else if !slices.Contains(p.Clashes(grid), true) && context.Holds(r, grid) {
			found[fmt.Sprint(combinationIn(grid, r))] = true
		}
	}
	fill(slices.Compact(slices.Sorted(slices.Values(r.Cells))))
	return found
}

func TestCombinationsAreThoseOfTryingEveryValue(t *testing.T) {
	p := sudoku.New(sudoku.Box{Rows: 2, Columns: 3})
	for _, kind := range rule.Kinds() {
		for seed := uint64(0); seed < 12 && sudoku.HasCombinations(kind); seed++ {
			r := rand.New(rand.NewPCG(seed, 7))
			drawn, allowed := ruletest.Random(r, kind, 6), make([][]int, 36)
			for cell := range allowed {
				allowed[cell] = r.Perm(7)[:2+r.IntN(4)]
				allowed[cell] = slices.DeleteFunc(allowed[cell], func(v int) bool { return v == 0 })
			}
			candidates := func(cell int) []int { return allowed[cell] }
			combinations, complete := p.Combinations(drawn, candidates, 1000)
			require.True(t, complete)
			got := map[string]bool{}
			for _, values := range combinations {
				byCell := map[int]int{}
				for i, value := range values {
					byCell[drawn.Cells[i]] = value
				}
				got[fmt.Sprint(slices.Sorted(maps.Values(byCell)))] = true
			}
			require.Equal(t, fillings(p, drawn, candidates), got, "%v", drawn)
			require.Len(t, combinations, len(got))
		}
	}
}

func anyValueUpTo(side int) func(int) []int {
	values := make([]int, side)
	for i := range values {
		values[i] = i + 1
	}
	return func(int) []int { return values }
}

func TestEveryCageOfANineByNineHasAllItsCombinationsListed(t *testing.T) {
	total := 0
	for size := 1; size <= 9; size++ {
		for sum := 1; sum <= 45; sum++ {
			cage := rule.Rule{Kind: rule.Cage, Cells: []int{0, 1, 2, 3, 12, 13, 14, 15, 24}[:size], Number: sum}
			combinations, complete := square(3).Combinations(cage, anyValueUpTo(9), 100)
			require.True(t, complete, "%d in %d cells", sum, size)
			total += len(combinations)
		}
	}
	assert.Equal(t, 1<<9-1, total)
}

func TestEverySandwichAndXSumOfANineByNineHasAllItsCombinationsListed(t *testing.T) {
	row := rule.Ray{Row: 0, Column: -1, Right: 1}.Cells(9)
	list := func(kind rule.Kind, sum int) [][]int {
		combinations, complete := square(3).Combinations(rule.Rule{Kind: kind, Cells: row, Number: sum}, anyValueUpTo(9), 100)
		require.True(t, complete, "%s %d", kind, sum)
		return combinations
	}
	var sandwiches, xSums int
	for sum := range 45 {
		sandwiches, xSums = sandwiches+len(list(rule.Sandwich, sum)), xSums+len(list(rule.XSum, sum+1))
	}
	assert.Equal(t, 1<<7, sandwiches, "any of 2 to 8 can be the filling")
	assert.Equal(t, 1<<8, xSums, "X goes with any X-1 of the other eight")
	assert.Equal(t, [][]int{{1, 7, 9}, {1, 2, 5, 9}, {1, 3, 4, 9}}, list(rule.Sandwich, 7))
	assert.Equal(t, [][]int{{2, 6}, {1, 3, 4}}, list(rule.XSum, 8))
}

func TestALongListOfCombinationsIsCutShort(t *testing.T) {
	combinations, complete := square(10).Combinations(rule.New(rule.Arrow, 100, 70, 71, 72), anyValueUpTo(100), 2)
	assert.Equal(t, [][]int{{3, 1, 2}, {4, 1, 3}}, combinations)
	assert.False(t, complete)
	combinations, complete = square(10).Combinations(rule.Rule{Kind: rule.Cage, Cells: []int{0, 1}, Number: 196}, anyValueUpTo(100), 2)
	assert.Equal(t, [][]int{{96, 100}, {97, 99}}, combinations)
	assert.True(t, complete)
}
