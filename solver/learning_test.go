package solver_test

import (
	"regexp"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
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
}

func TestLearningForgetsClausesButNoSolution(t *testing.T) {
	forgetting, rounds := regexp.MustCompile(`(\d+) go, and (\d+) stay`), 0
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
