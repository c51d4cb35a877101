package sudoku_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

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
