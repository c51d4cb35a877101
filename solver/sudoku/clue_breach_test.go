package sudoku_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

func TestABreachHasNoCompletionAndAFullGridHidesNone(t *testing.T) {
	var monitor sudoku.Monitor
	partial := 0
	for seed := range uint64(200) {
		r, m := rand.New(rand.NewPCG(seed, 6)), newMix(t, seed)
		grid := m.grids[r.IntN(len(m.grids))]
		breaches := monitor.Breaches(m.Puzzle, grid)
		for i := range m.AllRules() {
			marked := slices.ContainsFunc(breaches, func(b sudoku.Breach) bool { return b.Rule == i })
			require.Equal(t, !obeyed(m.Puzzle, [][]int{grid}, grid, []int{i}), marked, "seed %d: %v", seed, m.AllRules()[i])
		}
		values := slices.Clone(grid)
		for range len(grid) / 2 {
			values[r.IntN(len(grid))] = 0
		}
		breaches = monitor.Breaches(m.Puzzle, values)
		require.Equal(t, new(sudoku.Monitor).Breaches(m.Puzzle, values), breaches, "seed %d: what it remembers is stale", seed)
		for _, b := range breaches {
			culprits := make([]int, len(grid))
			for _, cell := range b.Cells {
				culprits[cell] = values[cell]
			}
			require.False(t, obeyed(m.Puzzle, m.grids, culprits, []int{b.Rule}), "seed %d: %s", seed, b.Explain(sudoku.Numbers))
			partial++
		}
	}
	assert.Greater(t, partial, 50)
}

func TestABreachSaysWhichRuleIsBrokenAndByWhat(t *testing.T) {
	for want, r := range map[string]rule.Rule{
		"The thermometer from r1c1 to r1c4 cannot be met with the 5 at r1c1 and the 6 at r1c3.": rule.New(rule.Thermometer, 9, 0, 1, 2, 3),
		"r1c3 and r2c5 both hold 6, which breaks the anti-knight rule.":                         rule.New(rule.AntiKnight, 9),
		"The 5 at r1c1 and the 4 at r2c1 break the non-consecutive rule.":                       rule.New(rule.NonConsecutive, 9),
		"The arrow from r2c1 to r3c3 cannot be met by any values.":                              rule.New(rule.Arrow, 9, 9, 10, 11, 19, 20),
		"The V between r1c1 and r1c2 cannot be met with the 5 at r1c1.":                         {Kind: rule.XV, Cells: []int{0, 1}, Number: 5},
		"The arrow from r1c1 to r1c4 cannot be met by any values.":                              {Kind: rule.Arrow, Cells: []int{0, 1, 3}, Number: 2},
		"The cage at r1c1 (sum 10) cannot be met with the 5 at r1c1.":                           {Kind: rule.Cage, Cells: []int{0, 1}, Number: 10},
	} {
		p := square(3).Adding(r)
		p.Givens[0], p.Givens[2], p.Givens[9], p.Givens[13] = 5, 6, 4, 6
		breaches := new(sudoku.Monitor).Breaches(p, p.Givens)
		require.Len(t, breaches, 1, want)
		assert.Equal(t, want, breaches[0].Explain(sudoku.Numbers))
	}
}

// BenchmarkBreaches times a key in a 100×100 that is covered in cages and switches.
func BenchmarkBreaches(b *testing.B) {
	p := square(10).Adding(rule.New(rule.AntiKnight, 100), rule.New(rule.NonConsecutive, 100))
	for cell := 0; cell < len(p.Givens); cell += 4 {
		p.Cages = append(p.Cages, sudoku.Cage{Sum: 100 + cell%200, Cells: []int{cell, cell + 1, cell + 2, cell + 3}})
	}
	var monitor sudoku.Monitor
	for name, edit := range map[string]func(){
		"open":  func() { monitor = sudoku.Monitor{} },
		"value": func() { p.Givens[0] = 1 + p.Givens[0]%100 },
		"sum":   func() { p.Cages[0].Sum = 100 + (p.Cages[0].Sum+1)%100 },
	} {
		b.Run(name, func(b *testing.B) {
			for monitor.Breaches(p, p.Givens); b.Loop(); monitor.Breaches(p, p.Givens) {
				edit()
			}
		})
	}
}
