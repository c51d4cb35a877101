package pattern_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
)

var uniqueness = []technique.Name{technique.UniqueRectangle, technique.UniqueLoop, technique.BUG}

// Each of these puzzles needs its rule to be unique, so it has patterns that would be
// deadly without the rule, and are the solution.
func TestUniquenessHeedsTheRulesThatForbidASwap(t *testing.T) {
	for name, recipe := range map[string]sudoku.Recipe{
		"X":           {Grid: withDiagonals(boxes(2, 3))},
		"jigsaw":      {Grid: boxes(2, 3), Jigsaw: true},
		"killer":      {Grid: boxes(2, 3), Killer: true},
		"anti-knight": {Grid: boxes(2, 3), Variants: []sudoku.Variant{sudoku.AntiKnight}},
		"thermometer": {Grid: boxes(2, 3), Variants: []sudoku.Variant{sudoku.Thermometer}},
	} {
		t.Run(name, func(t *testing.T) {
			steps := 0
			for seed := range uint64(12) {
				start := generate(t, recipe, seed)
				for _, p := range append(start.thinned(t, 8), start.nearlySolved()...) {
					for _, name := range uniqueness {
						steps += len(p.steps(t, name))
					}
				}
			}
			// A killer's sums read every cell. The others leave some swaps open.
			assert.Equal(t, recipe.Killer, steps == 0, "%d steps", steps)
		})
	}
}

// nearlySolved returns the positions in which all but three of the values are entered.
func (p position) nearlySolved() (positions []position) {
	for least := 1; least+2 <= p.puzzle.Side; least++ {
		p.attempt = sudoku.Attempt{Entries: make([]int, len(p.puzzle.Givens))}
		for cell, value := range p.finding.Solutions[0] {
			if value < least || value > least+2 {
				p.attempt.Entries[cell] = value
			}
		}
		positions = append(positions, p)
	}
	return positions
}

func TestAPuzzleWithSeveralSolutionsHasNoStepThatRestsOnUniqueness(t *testing.T) {
	tried := 0
	for _, p := range generate(t, sudoku.Recipe{Grid: boxes(3, 3)}, 1).thinned(t, 10) {
		if len(p.steps(t, technique.UniqueRectangle)) == 0 {
			continue
		}
		// The same position, as an attempt at an empty grid.
		p.attempt.Entries = p.puzzle.Givens
		f, err := sudoku.Check(t.Context(), boxes(3, 3), solver.Config{})
		require.NoError(t, err)
		hint, err := f.Hint(t.Context(), p.attempt, sudoku.HintOptions{All: true, Technique: technique.UniqueRectangle}, solver.Config{})
		require.NoError(t, err)
		assert.Empty(t, hint.Mistakes)
		assert.Empty(t, hint.Steps)
		tried++
	}
	assert.Positive(t, tried)
}

// Without its rule, a variant puzzle has a second solution, and the two make a grave.
// With the rule it is none, whatever further candidate a cell has.
func TestTwoSolutionsAreNoGraveIfARuleTellsThemApart(t *testing.T) {
	for name, recipe := range map[string]sudoku.Recipe{
		"X":           {Grid: withDiagonals(boxes(2, 3))},
		"anti-king":   {Grid: boxes(2, 3), Variants: []sudoku.Variant{sudoku.AntiKing}},
		"thermometer": {Grid: boxes(2, 3), Variants: []sudoku.Variant{sudoku.Thermometer}},
	} {
		t.Run(name, func(t *testing.T) {
			for seed := range uint64(6) {
				p, plain := generate(t, recipe, seed), boxes(2, 3)
				plain.Givens = p.puzzle.Givens
				f, err := sudoku.Check(t.Context(), plain, solver.Config{})
				require.NoError(t, err)
				right := p.finding.Solutions[0]
				other := f.Solutions[slices.IndexFunc(f.Solutions, func(s []int) bool { return !slices.Equal(s, right) })]
				for cell, values := range p.candidates(t) {
					for _, guardian := range values {
						if other[cell] != right[cell] && guardian != other[cell] && guardian != right[cell] {
							p.attempt = between(right, other)
							p.attempt.Marks[cell] = append(p.attempt.Marks[cell], guardian)
							assert.Empty(t, p.steps(t, technique.BUG))
						}
					}
				}
			}
		})
	}
}

// between returns the attempt that leaves open just where two grids differ.
func between(a, b []int) sudoku.Attempt {
	attempt := sudoku.Attempt{Entries: make([]int, len(a)), Marks: make([][]int, len(a))}
	for cell := range a {
		if a[cell] == b[cell] {
			attempt.Entries[cell] = a[cell]
		} else {
			attempt.Marks[cell] = []int{a[cell], b[cell]}
		}
	}
	return attempt
}
