package sudoku_test

import (
	"context"
	"fmt"
	"slices"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
)

func verdictOnly(t *testing.T, p sudoku.Puzzle, c solver.Config) sudoku.Finding {
	t.Helper()
	f, err := new(sudoku.Compiler).Judge(t.Context(), p, c)
	require.NoError(t, err)
	return f
}

// requireTrue holds all that a finding of None says to plain backtracking.
func requireTrue(t *testing.T, p sudoku.Puzzle, f sudoku.Finding, seed uint64) {
	t.Helper()
	require.Equal(t, solver.None, f.Verdict, "seed %d", seed)
	core := keeping(p, func(cell int) bool { return slices.Contains(f.Culprits, cell) })
	if f.Minimal {
		require.NotRegexp(t, "not proved.* given", f.Reason, "seed %d", seed)
		for _, culprit := range f.Culprits {
			require.NotEmpty(t, enumerate(keeping(core, func(cell int) bool { return cell != culprit }), 1), "seed %d", seed)
		}
	} else {
		require.Contains(t, f.Reason, "not proved", "seed %d", seed)
		require.NotContains(t, f.Reason, "at fault", "seed %d", seed)
		require.True(t, f.Narrowable(), "seed %d", seed)
	}
	core.Cages = slices.DeleteFunc(core.Cages, func(c sudoku.Cage) bool { return !slices.Contains(f.Cage, c.Cells[0]) })
	require.Empty(t, enumerate(core, 1), "seed %d: %s", seed, f.Reason)
}

func TestEveryStageOfNarrowingIsTrue(t *testing.T) {
	stages := 0
	for seed := range uint64(250) {
		p := scribbled(t, seed)
		if p.Side > 5 {
			continue // plain backtracking is slow to refute a few givens there
		}
		f := verdictOnly(t, p, solver.Config{})
		if f.Verdict != solver.None {
			require.False(t, f.Narrowable())
			continue
		}
		requireTrue(t, p, f, seed)
		size := len(f.Culprits)
		shrunk := func(smaller sudoku.Finding) {
			requireTrue(t, p, smaller, seed)
			require.LessOrEqual(t, len(smaller.Culprits), size, "seed %d", seed)
			size = len(smaller.Culprits)
			stages++
		}
		for work := int64(1000); f.Narrowable(); work *= 2 {
			var err error
			f, err = f.Narrow(t.Context(), solver.Config{MaxWork: work}, shrunk)
			require.NoError(t, err)
			requireTrue(t, p, f, seed)
			require.Len(t, f.Culprits, size)
		}
		require.True(t, f.Minimal, "seed %d", seed)
	}
	assert.Greater(t, stages, 20)
}

func TestCulpritsAreNotCalledMinimalWhenTheBudgetRunsOut(t *testing.T) {
	p := four("12../..3./..../...4")
	f := judge(t, p, solver.Config{MaxWork: judge(t, p, moment).Work + 100})
	require.Equal(t, solver.None, f.Verdict)
	assert.False(t, f.Minimal)
	assert.Empty(t, enumerate(keeping(p, func(cell int) bool { return slices.Contains(f.Culprits, cell) }), 1))
}

// mistyped returns a well filled grid with one more given, which leaves it no
// solution for a reason that cannot be seen at a glance.
func mistyped(t *testing.T, box int, share float64) sudoku.Puzzle {
	t.Helper()
	c, err := sudoku.Instance(t.Context(), sudoku.Recipe{Grid: square(box), Seed: 1}, share)
	require.NoError(t, err)
	for cell, given := range c.Puzzle.Givens {
		for value := 1; given == 0 && value <= c.Puzzle.Side; value++ {
			p := c.Puzzle.Clone()
			if p.Givens[cell] = value; slices.Contains(p.Clashes(p.Givens), true) {
				continue
			}
			if f := verdictOnly(t, p, moment); f.Verdict == solver.None && len(f.Culprits) > 2*p.Side {
				return p
			}
		}
	}
	require.FailNow(t, "every mistake is obvious")
	return sudoku.Puzzle{}
}

func TestNarrowingHasABudgetOfItsOwn(t *testing.T) {
	p := mistyped(t, 7, 0.66)
	f := judge(t, p, solver.Config{})
	assert.False(t, f.Minimal)
	assert.Less(t, len(f.Culprits), len(givensOf(p)))
	assert.Equal(t, f.Culprits, judge(t, p, solver.Config{Timeout: time.Hour, MaxWork: 1 << 50}).Culprits)
	core := keeping(p, func(cell int) bool { return slices.Contains(f.Culprits, cell) })
	assert.Equal(t, solver.None, verdictOnly(t, core, solver.Config{}).Verdict)
}

func TestAFindingOutlivesEditsToItsPuzzle(t *testing.T) {
	p := four("12../..3./..../...4")
	f := verdictOnly(t, p, moment)
	clear(p.Givens)
	f, err := f.Narrow(t.Context(), solver.Config{}, nil)
	require.NoError(t, err)
	assert.Equal(t, []int{0, 1, 6}, f.Culprits)
	assert.True(t, f.Minimal)
}

func ExampleFinding_Narrow() {
	p := sudoku.New(sudoku.Box{Rows: 2, Columns: 2})
	copy(p.Givens, []int{1, 2, 0, 0, 0, 0, 3, 0})
	finding, _ := new(sudoku.Compiler).Judge(context.Background(), p, solver.Config{})
	fmt.Println(finding.Verdict, finding.Minimal)
	finding, _ = finding.Narrow(context.Background(), solver.Config{Timeout: time.Minute}, nil)
	fmt.Println(finding.Culprits, finding.Minimal)
	// Output:
	// none false
	// [0 1 6] true
}

// dominoes covers a 4×4 with cages of two cells, the first with a sum of one's choice. 3 is right.
func dominoes(first int) sudoku.Puzzle {
	p := four("..../..../..../....")
	for i, sum := range []int{first, 7, 7, 3, 3, 7, 7, 3} {
		p.Cages = append(p.Cages, sudoku.Cage{Sum: sum, Cells: []int{2 * i, 2*i + 1}})
	}
	return p
}

func TestCagesAreNotBlamedBeforeTheyAreNarrowed(t *testing.T) {
	f := verdictOnly(t, dominoes(4), moment)
	assert.Contains(t, f.Reason, "It is not proved that each of these cages is needed.")
	assert.Empty(t, f.RulesAtFault())

	f, err := f.Narrow(t.Context(), solver.Config{}, nil)
	require.NoError(t, err)
	assert.NotContains(t, f.Reason, "not proved")
	assert.Len(t, f.RulesAtFault(), 2)
	assert.Contains(t, f.RulesAtFault(), 0)
}

func TestNarrowingGoesOnFromTheCagesThatAreLeft(t *testing.T) {
	f := verdictOnly(t, dominoes(4), moment)
	for round := 0; f.Narrowable(); round++ {
		require.Less(t, round, 100)
		next, err := f.Narrow(t.Context(), solver.Config{MaxWork: int64(100_000 >> (round % 2 * 10))}, nil)
		require.NoError(t, err)
		require.Subset(t, f.Cage, next.Cage)
		f = next
	}
}

func TestAMissedSumBlamesItsOwnCageAtOnce(t *testing.T) {
	p := dominoes(3)
	p.Givens[0] = 4
	assert.Equal(t, []int{0, 1}, verdictOnly(t, p, moment).Cage)
}

func TestAWrongSumShowsInTheTotalOfTheCages(t *testing.T) {
	p := dominoes(4)
	assert.Contains(t, judge(t, p, moment).Reason, "The sums of all the cages add up to 41, but a full grid adds up to 40.")
	p.Cages = p.Cages[:7]
	assert.NotContains(t, judge(t, p, moment).Reason, "full grid")
}
