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
	"fixpoint/solver"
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

func TestTheRulesAtFaultHaveNoSolutionAndEachIsNeeded(t *testing.T) {
	blamed := 0
	for seed := range uint64(200) {
		m := newMix(t, seed)
		f := judge(t, m.Puzzle, solver.Config{})
		require.Equal(t, len(m.solutions(m.Puzzle)) == 0, f.Verdict == solver.None, "seed %d", seed)
		if f.Verdict != solver.None {
			continue
		}
		about, rules := fmt.Sprintf("seed %d: %s", seed, f.Reason), f.RulesAtFault()
		core := keeping(m.Puzzle, func(cell int) bool { return slices.Contains(f.Culprits, cell) })
		var alone []rule.Rule
		for _, i := range rules {
			alone = append(alone, m.AllRules()[i])
		}
		require.False(t, obeyed(core, m.grids, core.Givens, rules), about)
		require.Equal(t, solver.None, verdictOnly(t, core.WithRules(alone), solver.Config{}).Verdict, about)
		if blamed += len(rules); m.Side > 4 { // its grids are not all those without a given
			continue
		}
		require.False(t, f.Narrowable(), about)
		for k, r := range alone {
			setsARatio := r.Kind == rule.Ratio && slices.ContainsFunc(alone, rule.New(rule.NegativeRatio, 4).Equal)
			require.True(t, setsARatio || obeyed(core, m.grids, core.Givens, slices.Delete(slices.Clone(rules), k, k+1)), about)
		}
		for _, culprit := range f.Culprits {
			require.NotEmpty(t, m.solutions(keeping(core, func(cell int) bool { return cell != culprit })), about)
		}
	}
	assert.Greater(t, blamed, 50)
}

func TestANegativeRuleIsNotBlamedForCellsThatADotJoins(t *testing.T) {
	p := square(3).Adding(rule.New(rule.NonConsecutive, 9), rule.New(rule.Difference, 9, 0, 1), rule.New(rule.Thermometer, 9, 1, 0))
	p.Givens[0] = 1
	f := judge(t, p, solver.Config{})
	assert.Equal(t, "The thermometer from r1c2 to r1c1 cannot be met with the 1 at r1c1.", f.Reason)
	assert.Equal(t, []int{2}, f.RulesAtFault())
	assert.Empty(t, f.Cage)
}

func TestARedundantRuleCanGoAndLeaveTheSolutionsAsTheyAre(t *testing.T) {
	var spare, exempting int
	for seed := range uint64(100) {
		m := newMix(t, seed)
		solutions := m.solutions(m.Puzzle)
		var want []int
		for i := range m.AllRules() {
			fewer := m.WithRules(slices.Delete(m.AllRules(), i, i+1))
			if slices.EqualFunc(solutions, m.solutions(fewer), slices.Equal) {
				want = append(want, i)
			} else if slices.ContainsFunc(solutions, func(grid []int) bool { return !fewer.Solves(grid) }) {
				exempting++
			}
		}
		r, err := sudoku.Redundant(t.Context(), m.Puzzle, solver.Config{})
		require.NoError(t, err)
		require.Equal(t, want, r.Rules, "seed %d: %v", seed, m.AllRules())
		require.Empty(t, r.UndecidedRules)
		spare += len(want)
	}
	assert.Greater(t, spare, 100)
	assert.Greater(t, exempting, 10)
}

func TestARuleIsProvedRedundantAmongCountlessSolutions(t *testing.T) {
	p := square(3).Adding(rule.New(rule.Thermometer, 9, 0, 10, 20, 30), rule.New(rule.Between, 9, 0, 10, 30),
		rule.New(rule.ExtraRegion, 9, 10, 30), rule.New(rule.Odd, 9, 80))
	r, err := sudoku.Redundant(t.Context(), p, solver.Config{})
	require.NoError(t, err)
	assert.Equal(t, []int{1, 2}, r.Rules)

	r, err = sudoku.Redundant(t.Context(), p, solver.Config{MaxWork: 1})
	require.NoError(t, err)
	assert.Equal(t, []int{0, 1, 2, 3}, r.UndecidedRules)
}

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

// combinationIn returns the sorted values with which a grid meets a clue.
func combinationIn(grid []int, r rule.Rule) (values []int) {
	for i, cell := range r.Cells {
		if !slices.Contains(r.Cells[:i], cell) {
			values = append(values, grid[cell])
		}
	}
	if r.Kind == rule.XSum {
		values = values[:values[0]]
	} else if r.Kind == rule.Sandwich {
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
