package solver_test

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/internal/modeltest"
	"fixpoint/solver/problems"
	"fixpoint/solver/sudoku"
)

func allSolutions(t *testing.T, p solver.Problem, strategy string) [][]int {
	t.Helper()
	result := solve(t, p, solver.Config{Strategy: composed(t, strategy), Solutions: solver.All, Threads: 1})
	require.True(t, result.Exhausted)
	slices.SortFunc(result.Solutions, slices.Compare)
	return result.Solutions
}

// Under learning, cages bring clauses about their sets and their crossings.
func TestLearningListsTheSolutionsOfKillers(t *testing.T) {
	total := 0
	for seed := range uint64(30) {
		r := boxed(2, 3)
		r.Seed, r.Killer = seed, true
		p := instance(t, r, 0)
		p.Cages = p.Cages[seed%4:]
		p.Cages[0].Sum += int(seed % 3 / 2)
		want := allSolutions(t, p, "propagate-split")
		require.Equal(t, want, allSolutions(t, p, "learning"), "seed %d", seed)
		total += len(want)
	}
	assert.Greater(t, total, 100)
}

func TestAutoRefutesAnEmptyJigsawOnceForAllOrdersOfTheValues(t *testing.T) {
	p := sudoku.NewLatin(9)
	for _, region := range "000111122" + "000111122" + "000122225" + "333444525" + "333445555" + "333444485" + "667777885" + "677667888" + "666677888" {
		p.Regions = append(p.Regions, int(region-'0'))
	}
	for seed := range uint64(3) {
		assert.Equal(t, solver.Unsatisfiable, solve(t, p, solver.Config{Seed: seed, Threads: 1, MaxWork: 20_000_000}).Status)
	}
	text := told(t, p, solver.Config{})
	assert.Contains(t, text, "Learned, with the interchangeable values in order: ")
	assert.NotContains(t, text, "Learned: ", "such a lesson may be false of a renamed grid")
}

func TestLearningForgetsClausesButNoSolution(t *testing.T) {
	modeltest.SkipIfShort(t)
	forgetting, rounds := regexp.MustCompile(`forget (\d+) of the least useful clauses, and keep (\d+)`), 0
	config := solver.Config{Strategy: composed(t, "learning"), Solutions: solver.All}
	result, err := solver.Trace(t.Context(), problems.Queens{N: 10}, config, func(step solver.Step) error {
		if match := forgetting.FindStringSubmatch(step.Text); match != nil {
			rounds++
			kept, err := strconv.Atoi(match[2])
			assert.Less(t, kept, 2500)
			return err
		}
		return nil
	})
	require.NoError(t, err)
	assert.Positive(t, rounds)
	assert.Len(t, result.Solutions, 724)
}

func TestALessonIsToldInWordsAndIsTrue(t *testing.T) {
	lesson := regexp.MustCompile(`^Learned: (.*) cannot (?:both |all )?hold; jump back \d+ levels?, where now`)
	fact := regexp.MustCompile(`r(\d)c(\d) ([=≠]) (\d)`)
	p := grid(3, "8..........36......7..9.2...5...7.......457.....1...3...1....68..85...1..9....4..")
	solution, lessons := solve(t, p, solver.Config{}).Solutions[0], 0
	_, err := solver.Trace(t.Context(), p, solver.Config{Strategy: composed(t, "learning")}, func(step solver.Step) error {
		match := lesson.FindStringSubmatch(step.Text)
		if match == nil || regexp.MustCompile(`\d more`).MatchString(match[1]) {
			return nil
		}
		lessons++
		assert.True(t, slices.ContainsFunc(fact.FindAllStringSubmatch(match[1], -1), func(f []string) bool {
			value := solution[int(f[1][0]-'1')*9+int(f[2][0]-'1')]
			return (value == int(f[4][0]-'0')) != (f[3] == "=")
		}), "all hold in the solution: %s", step.Text)
		return nil
	})
	require.NoError(t, err)
	assert.Positive(t, lessons)
}

// told returns the sentences of a run.
func told(t *testing.T, p solver.Problem, c solver.Config) string {
	t.Helper()
	var text strings.Builder
	_, err := solver.Trace(t.Context(), p, c, func(step solver.Step) error {
		text.WriteString(step.Text + "\n")
		return nil
	})
	require.NoError(t, err)
	return text.String()
}

// "The total of box 5 is 2+6+7" would be false of a sum over the cells that poke out.
func TestFactsAboutCagesNameTheirCells(t *testing.T) {
	modeltest.SkipIfShort(t)
	var text string
	for seed := range uint64(6) {
		r := boxed(3, 3)
		r.Seed, r.Killer = seed, true
		p := instance(t, r, 0)
		p.Cages = p.Cages[4:]
		text += told(t, p, solver.Config{Strategy: composed(t, "learning"), Solutions: 20, MaxWork: 500_000})
	}
	sets := regexp.MustCompile(`([rc\d/]+) [=≠] \{([\d,]+)\}`).FindAllStringSubmatch(text, -1)
	require.NotEmpty(t, sets)
	for _, set := range sets {
		require.Equal(t, strings.Count(set[1], "/"), strings.Count(set[2], ","), set[0])
	}
	for _, want := range []string{
		`Since r\dc\d = \d, it follows that \d is in [rc\d/]+, by definition\.`,
		`it follows that [rc\d/]+ ≠ \{[\d,]+\}, by the sum \d+ of the cage`,
		`“\d is (not )?in [rc\d/]+” cannot (both|all) hold`,
		`Split: try “`,
	} {
		assert.True(t, regexp.MustCompile(want).MatchString(text), want)
	}
}

func TestALessonSaysWhenItRulesOutKnownSolutions(t *testing.T) {
	queens, err := problems.Parse("queens:7")
	require.NoError(t, err)
	text := told(t, queens, solver.Config{Strategy: composed(t, "learning"), Solutions: solver.All})
	_, later, _ := strings.Cut(text, "To find a new solution")
	assert.Contains(t, later, "Learned, of the solutions still to find: ")
	assert.NotContains(t, later, "Learned: ")
	assert.NotContains(t, text, "diagonals leaves")
}

func TestLearningBesideNeedsTurns(t *testing.T) {
	idle, err := composed(t, "propagate-split").With("learn", "beside")
	require.NoError(t, err)
	require.ErrorContains(t, idle.Validate(), "use choose=turns")
	assert.NoError(t, composed(t, "auto moves=none choose=order").Validate(), "the user did not ask for it")
}
