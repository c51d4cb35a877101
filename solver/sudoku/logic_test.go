package sudoku_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/logictest"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
)

func generated(t *testing.T, r sudoku.Recipe) sudoku.Puzzle {
	t.Helper()
	made, err := sudoku.Generate(t.Context(), r)
	require.NoError(t, err)
	return made.Puzzle
}

func TestSinglesFillAnEasyPuzzleOneCellAtATime(t *testing.T) {
	p := generated(t, sudoku.Recipe{Grid: sudoku.New(sudoku.Box{Rows: 3, Columns: 3}), Difficulty: sudoku.Easy, Seed: 1})
	f := logictest.Judge(t, p)
	path := logictest.Path(t, f)
	require.True(t, path.Solved)
	assert.False(t, path.Stuck)
	assert.LessOrEqual(t, path.Rating(), technique.Rating(2.3))

	after := logictest.After(p, path.Steps)
	for cell, given := range p.Givens {
		assert.Equal(t, f.Solutions[0][cell], given+after.Entries[cell])
	}
	hint, err := f.Hint(t.Context(), sudoku.Attempt{}, sudoku.HintOptions{}, solver.Config{})
	require.NoError(t, err)
	assert.Equal(t, path.Steps[:1], hint.Steps)
	assert.NotEmpty(t, logictest.Steps(t, f, sudoku.Attempt{}, technique.HiddenSingle))
}

// assorted returns small puzzles of several shapes and rules, by seed.
func assorted(t *testing.T, seed uint64) sudoku.Puzzle {
	t.Helper()
	nine, six := logictest.Classic(""), sudoku.New(sudoku.Box{Rows: 2, Columns: 3})
	x := nine.Clone()
	x.Diagonals = sudoku.BothDiagonals
	recipes := []sudoku.Recipe{
		{Grid: nine, Difficulty: sudoku.Hard}, {Grid: x}, {Grid: sudoku.NewLatin(7), Jigsaw: true}, {Grid: sudoku.NewLatin(6)},
		{Grid: six, Killer: true}, {Grid: sudoku.New(sudoku.Box{Rows: 4, Columns: 2})},
		{Grid: nine, Variants: []sudoku.Variant{sudoku.AntiKnight}}, {Grid: six, Variants: []sudoku.Variant{sudoku.Thermometer}},
	}
	r := recipes[seed%uint64(len(recipes))]
	r.Seed = seed
	return generated(t, r)
}

func TestEveryTechniqueIsSoundAlongAnyPath(t *testing.T) {
	for seed := range uint64(16) {
		p := assorted(t, seed)
		f := logictest.Judge(t, p)
		path := logictest.Path(t, f)
		require.True(t, path.Solved, "seed %d", seed)
		hardest := slices.IndexFunc(path.Steps, func(s technique.Step) bool { return s.Rating == path.Rating() })
		for _, name := range technique.Names() {
			if name != technique.NestedForcingChain { // to list all of those takes long
				logictest.Steps(t, f, logictest.After(p, path.Steps[:hardest]), name)
			}
		}
	}
}

func TestAHintIsTheEasiestOfAllSteps(t *testing.T) {
	for seed := range uint64(8) {
		p := assorted(t, seed)
		f := logictest.Judge(t, p)
		path := logictest.Path(t, f)
		for i, step := range path.Steps {
			if step.Rating < 2.6 {
				continue
			}
			a := logictest.After(p, path.Steps[:i])
			one, err := f.Hint(t.Context(), a, sudoku.HintOptions{}, solver.Config{})
			require.NoError(t, err)
			all, err := f.Hint(t.Context(), a, sudoku.HintOptions{All: true}, solver.Config{})
			require.NoError(t, err)
			require.Equal(t, all.Steps[0].Rating, one.Steps[0].Rating, "seed %d: %s", seed, all.Steps[0].Text)
			break
		}
	}
}

func TestAPathThatIsCutShortIsTheStartOfTheWhole(t *testing.T) {
	f := logictest.Judge(t, assorted(t, 0))
	whole := logictest.Path(t, f)
	part, err := f.Rate(t.Context(), solver.Config{MaxWork: whole.Work / 2})
	require.NoError(t, err)
	assert.False(t, part.Solved || part.Stuck)
	assert.Equal(t, whole.Steps[:len(part.Steps)], part.Steps)
}

func TestStepsWriteValuesInThePuzzlesSymbols(t *testing.T) {
	value := regexp.MustCompile(`(is|be|of|for|only|not|or|=|≠) [1-9]([ ,.:;]|$)`)
	for seed := uint64(0); seed < 40; seed += 8 {
		path, err := logictest.Judge(t, assorted(t, seed)).Rate(t.Context(), solver.Config{ValueName: sudoku.Letters.Format})
		require.NoError(t, err)
		for _, step := range path.Steps {
			assert.NotRegexp(t, value, strings.Join(append(step.Proof, step.Where, step.Text), " "))
		}
	}
}

func TestTheStrategyLogicTakesAPersonsStepsAndNeverSplits(t *testing.T) {
	logic, err := solver.Preset("logic")
	require.NoError(t, err)
	for seed := range uint64(8) {
		p, functions := assorted(t, seed), map[string]bool{}
		result, err := solver.Trace(t.Context(), p, solver.Config{Strategy: logic}, func(step solver.Step) error {
			functions[step.Function] = true
			assert.NotEmpty(t, step.Text)
			return nil
		})
		require.NoError(t, err)
		assert.Equal(t, solver.Solved, result.Status, "seed %d", seed)
		assert.Zero(t, result.Nodes)
		assert.Contains(t, functions, "hidden single")

		unwatched, err := solver.Solve(t.Context(), p, solver.Config{Strategy: logic})
		require.NoError(t, err)
		assert.Equal(t, result.Work, unwatched.Work, "seed %d", seed)
	}
}

// A rectangle of 1 and 2 is all that is left open, and the solver cannot know
// whether that was meant.
func TestTheStrategyLogicRestsWhereThereAreSeveralSolutions(t *testing.T) {
	logic, err := solver.Preset("logic")
	require.NoError(t, err)
	p := sudoku.New(sudoku.Box{Rows: 2, Columns: 2})
	copy(p.Givens, []int{0, 0, 3, 4, 3, 4, 1, 2, 0, 0, 4, 3, 4, 3, 2, 1})
	result, err := solver.Solve(t.Context(), p, solver.Config{Strategy: logic})
	require.NoError(t, err)
	assert.Equal(t, solver.Unknown, result.Status)
	assert.Equal(t, solver.AtRest, result.Ending)
}

func TestTooManyFunctionsBesideTheTechniquesAreRefused(t *testing.T) {
	s, err := solver.Preset("hybrid")
	require.NoError(t, err)
	s, err = s.With("reduce", "techniques")
	require.NoError(t, err)
	p := assorted(t, 4)
	require.NoError(t, s.AppliesTo(p))
	for option, value := range map[string]string{
		"reduce": "techniques,singles,node,arc,bound,propagators,all-different", "neighbourhoods": "descent,tabu,move-tabu,full,conflict",
	} {
		s, err = s.With(option, value)
		require.NoError(t, err)
	}
	assert.ErrorContains(t, s.AppliesTo(p), "where the limit is 64")
}
