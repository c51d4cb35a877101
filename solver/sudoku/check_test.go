package sudoku_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
)

// moment is work enough for a few milliseconds, to show that a verdict is
// prompt without timing it.
var moment = solver.Config{MaxWork: 2_000_000}

func judge(t *testing.T, p sudoku.Puzzle, c solver.Config) sudoku.Finding {
	t.Helper()
	before := p.Clone()
	f, err := sudoku.Check(t.Context(), p, c)
	require.NoError(t, err)
	require.True(t, before.Equal(p), "Check changed its puzzle")
	return f
}

func tally(t *testing.T, p sudoku.Puzzle, limit int) sudoku.Tally {
	t.Helper()
	count, err := sudoku.Count(t.Context(), p, limit, solver.Config{})
	require.NoError(t, err)
	return count
}

func TestPuzzleWithNoSolutionIsRefutedPromptly(t *testing.T) {
	sparse := square(3)
	for cell, value := range map[int]int{6: 1, 34: 1, 54: 1, 66: 1, 80: 2} {
		sparse.Givens[cell] = value
	}
	for _, c := range []struct {
		puzzle   sudoku.Puzzle
		culprits []int
		reason   string
	}{
		{four("11../..../..../...."), []int{0, 1}, "r1c1 and r1c2 both hold 1, and no value may repeat in row 1."},
		{four("12../..3./..../...."), []int{0, 1, 6}, "Because of the 1 at r1c1, the 2 at r1c2 and the 3 at r2c3, box 1 has no place left for 3."},
		{sparse, []int{6, 34, 54, 66, 80}, "Because of the 1 at r1c7, the 1 at r4c8, the 1 at r7c1, the 1 at r8c4 and the 2 at r9c9, box 9 has no place left for 1."},
	} {
		f := judge(t, c.puzzle, moment)
		assert.Equal(t, solver.None, f.Verdict)
		assert.Equal(t, c.culprits, f.Culprits)
		assert.True(t, f.Minimal)
		assert.Equal(t, c.reason, f.Reason)
	}
}

func TestReasonCanBeWrittenInTheGridsAlphabet(t *testing.T) {
	f := judge(t, four("22../..../..../...."), moment)
	assert.Equal(t, "r1c1 and r1c2 both hold B, and no value may repeat in row 1.", f.Explain(sudoku.Letters))
}

func TestUniquenessCheckStopsAtTheSecondSolution(t *testing.T) {
	lone := square(3)
	lone.Givens[40] = 7
	for _, p := range []sudoku.Puzzle{square(3), lone} {
		f := judge(t, p, moment)
		assert.Equal(t, solver.Several, f.Verdict)
		assert.Len(t, f.Solutions, 2)
	}
}

func TestSpentBudgetOrStopIsUndecided(t *testing.T) {
	assert.Equal(t, solver.Inconclusive, judge(t, square(3), solver.Config{MaxWork: 1}).Verdict)

	stopped, stop := context.WithCancel(t.Context())
	stop()
	f, err := sudoku.Check(stopped, square(6), solver.Config{})
	require.NoError(t, err)
	assert.Equal(t, solver.Inconclusive, f.Verdict)
	assert.NotEmpty(t, f.Reason)
}

func TestSeveralSolutionsAreNotPassedOffAsOne(t *testing.T) {
	two := four("..34/3412/..43/4321")
	f := judge(t, two, moment)
	assert.Equal(t, solver.Several, f.Verdict)
	assert.Equal(t, []int{0, 1, 8, 9}, f.Differing)
	assert.Contains(t, f.Reason, "would make the puzzle unique")
	assert.Equal(t, sudoku.Tally{Count: 2, Exact: true}, tally(t, two, 10))

	one := four("1..4/..../..../.32.")
	assert.Equal(t, solver.Unique, judge(t, one, moment).Verdict)
	one.Diagonals = sudoku.BothDiagonals
	assert.Equal(t, solver.None, judge(t, one, moment).Verdict)
	assert.Equal(t, solver.None, judge(t, four("1..4/2.../..../.32."), moment).Verdict)

	x := square(2)
	x.Diagonals = sudoku.BothDiagonals
	assert.Equal(t, "exactly 288 solutions", tally(t, square(2), 1000).String())
	assert.Equal(t, "exactly 48 solutions", tally(t, x, 1000).String())
	assert.Equal(t, "exactly 576 solutions", tally(t, sudoku.NewLatin(4), 1000).String())
}

func TestCountStopsAtItsLimit(t *testing.T) {
	assert.Equal(t, sudoku.Tally{Count: 288, Exact: true}, tally(t, square(2), 288))
	assert.Equal(t, "at least 287 solutions", tally(t, square(2), 287).String())
	assert.Equal(t, "no solution", tally(t, four("11../..../..../...."), 1).String())
	_, err := sudoku.Count(t.Context(), square(2), 0, solver.Config{})
	assert.ErrorContains(t, err, "at least 1")
}

func TestKillerCageAtFaultIsNamedWithItsRule(t *testing.T) {
	caged := func(rows string, cages ...sudoku.Cage) sudoku.Puzzle {
		p := four(rows)
		p.Cages = cages
		return p
	}
	bend := []int{1, 2, 6}
	assert.Equal(t, sudoku.Tally{Count: 36, Exact: true}, tally(t, caged("", sudoku.Cage{Sum: 6, Cells: bend}), 100))

	innocent := sudoku.Cage{Sum: 5, Cells: []int{14, 15}}
	for reason, p := range map[string]sudoku.Puzzle{
		"The cage at r1c2 cannot add up to 5: with no repeats, its sum is from 6 to 9.": caged("", innocent, sudoku.Cage{Sum: 5, Cells: bend}),
		"r1c2 and r2c3 both hold 1, and no value may repeat in the cage at r1c2.":       caged(".1../..1.", innocent, sudoku.Cage{Cells: bend}),
		"The cage at r1c2 (sum 6) cannot be met with the 4 at r1c2.":                    caged(".4..", sudoku.Cage{Sum: 6, Cells: bend}, innocent),
	} {
		f := judge(t, p, moment)
		assert.Equal(t, reason, f.Reason)
		assert.Equal(t, bend, f.Cage)
	}

	f := judge(t, caged("", sudoku.Cage{Sum: 3, Cells: []int{0, 1}}, innocent, sudoku.Cage{Sum: 4, Cells: []int{2, 3}}), moment)
	assert.Empty(t, f.Culprits)
	assert.Equal(t, []int{0, 1, 2, 3}, f.Cage)
	assert.Contains(t, f.Reason, "the cage at r1c1 (sum 3) and the cage at r1c3 (sum 4)")
}

func TestRegionsWithNoSolutionAreBlamed(t *testing.T) {
	p := sudoku.NewLatin(4)
	p.Regions = []int{0, 0, 0, 1, 0, 1, 1, 1, 2, 2, 3, 3, 2, 2, 3, 3}
	p.Regions[3], p.Regions[4], p.Regions[7] = 1, 1, 0 // r1c4 and r2c4 must now be equal
	p.Givens[15] = 1
	f := judge(t, p, moment)
	assert.Equal(t, "Even with no givens, no grid obeys these rows, columns and regions.", f.Reason)
	assert.Empty(t, f.Culprits)
}

func TestMalformedRulesAreAnError(t *testing.T) {
	p := square(2)
	p.Cages = []sudoku.Cage{{Sum: 3, Cells: []int{1, 1}}}
	_, err := sudoku.Check(t.Context(), p, moment)
	require.ErrorContains(t, err, "lists r1c2 twice")
	_, err = sudoku.Redundant(t.Context(), p, moment)
	require.ErrorContains(t, err, "lists r1c2 twice")
}

// scribbled returns a small puzzle of any variant, with some givens changed at
// random, so that every verdict comes up.
func scribbled(t *testing.T, seed uint64) sudoku.Puzzle {
	t.Helper()
	random := rand.New(rand.NewPCG(seed, 1))
	grids := []sudoku.Puzzle{square(2), sudoku.NewLatin(5), sudoku.New(sudoku.Box{Rows: 2, Columns: 3})}
	r := sudoku.Recipe{Grid: grids[random.IntN(3)], Jigsaw: random.IntN(3) == 0, Killer: random.IntN(3) == 0, Seed: seed}
	r.Grid.Diagonals = sudoku.Diagonals(random.IntN(4))
	c, err := sudoku.Instance(t.Context(), r, 0.15+0.4*random.Float64())
	require.NoError(t, err, "seed %d", seed)
	p := c.Puzzle
	p.Cages = slices.DeleteFunc(p.Cages, func(sudoku.Cage) bool { return random.IntN(2) == 0 })
	for range random.IntN(3) {
		p.Givens[random.IntN(len(p.Givens))] = 1 + random.IntN(p.Side)
	}
	return p
}

func TestVerdictsAgreeWithPlainBacktracking(t *testing.T) {
	seen := map[solver.Verdict]int{}
	for seed := range uint64(250) {
		p := scribbled(t, seed)
		f := judge(t, p, solver.Config{Seed: seed})
		seen[f.Verdict]++
		require.Equal(t, []solver.Verdict{solver.None, solver.Unique, solver.Several}[len(enumerate(p, 2))], f.Verdict, "seed %d", seed)
		if f.Verdict == solver.Several {
			require.Equal(t, f.Suggestion.Value, f.Solutions[0][f.Suggestion.Cell], "seed %d", seed)
			require.NotEqual(t, f.Suggestion.Value, f.Solutions[1][f.Suggestion.Cell], "seed %d", seed)
		}
		if f.Verdict != solver.None {
			continue
		}
		core := keeping(p, func(cell int) bool { return slices.Contains(f.Culprits, cell) })
		require.True(t, f.Minimal, "seed %d", seed)
		require.Empty(t, enumerate(core, 1), "seed %d: the culprits have a solution", seed)
		for _, culprit := range f.Culprits {
			rest := keeping(core, func(cell int) bool { return cell != culprit })
			require.NotEmpty(t, enumerate(rest, 1), "seed %d: cell %d is innocent", seed, culprit)
		}
	}
	for _, verdict := range []solver.Verdict{solver.None, solver.Unique, solver.Several} {
		assert.Greater(t, seen[verdict], 20, verdict)
	}
}

func TestCountAgreesWithTheVerdictUnderAnyBudget(t *testing.T) {
	stopped, stop := context.WithCancel(t.Context())
	stop()
	for seed := range uint64(100) {
		p := scribbled(t, seed)
		for _, work := range []int64{300, 3000, 0} {
			c := solver.Config{Seed: seed, MaxWork: work}
			f := judge(t, p, c)
			want := sudoku.Tally{Count: len(f.Solutions), Exact: f.Verdict == solver.None || f.Verdict == solver.Unique}
			late, err := f.Count(stopped, 5, c)
			require.NoError(t, err)
			require.Equal(t, want, late, "seed %d: with no time left, the count is what the verdict knows", seed)

			alone, err := sudoku.Count(t.Context(), p, 5, c)
			require.NoError(t, err)
			after, err := f.Count(t.Context(), 5, c)
			require.NoError(t, err)
			require.Equal(t, alone, after, "seed %d, work %d", seed, work)
		}
	}
}

func TestRedundantGivensLetNoNewSolutionIn(t *testing.T) {
	const plenty = 100
	for seed := range uint64(100) {
		p := scribbled(t, seed)
		count := len(enumerate(p, plenty))
		if count == plenty {
			continue
		}
		var want []int
		for _, given := range givensOf(p) {
			if len(enumerate(keeping(p, func(cell int) bool { return cell != given }), count+1)) == count {
				want = append(want, given)
			}
		}
		r, err := sudoku.Redundant(t.Context(), p, solver.Config{})
		require.NoError(t, err)
		require.Equal(t, want, r.Cells, "seed %d", seed)
		require.Empty(t, r.Undecided)
	}
}
