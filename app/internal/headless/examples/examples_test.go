package examples

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
)

func TestEveryTechniqueHasATrueExample(t *testing.T) {
	for _, name := range technique.Names() {
		t.Run(string(name), func(t *testing.T) {
			example, err := Find(t.Context(), name)
			require.NoError(t, err, "`go test -run Choose -choose 3000` finds a position for it")
			finding, err := sudoku.Check(t.Context(), example.Grid.Puzzle, solver.Config{})
			require.NoError(t, err)
			require.Equal(t, solver.Unique, finding.Verdict)
			step, solution := example.Step, finding.Solutions[0]
			assert.Equal(t, name, step.Technique)
			position, err := positionOf(name)
			require.NoError(t, err)
			easiest, err := finding.Hint(t.Context(), position.Attempt, sudoku.HintOptions{}, solver.Config{})
			require.NoError(t, err)
			assert.True(t, step.Rating == easiest.Steps[0].Rating || slices.Contains(inVariants, name), "a classic has no easier step")
			assert.True(t, name != technique.NestedForcingChain || isNested(step))
			assert.NotEmpty(t, slices.Concat(step.Placements, step.Eliminations))
			for _, c := range step.Placements {
				assert.Equal(t, solution[c.Cell], c.Value)
			}
			for _, c := range step.Eliminations {
				assert.NotEqual(t, solution[c.Cell], c.Value)
				assert.True(t, example.Grid.Cells[c.Cell].Candidates.Has(c.Value), "the picture has what is struck")
			}
		})
	}
}

func TestAnUnknownTechniqueHasNoExample(t *testing.T) {
	_, err := Find(t.Context(), "guessing")
	assert.EqualError(t, err, "there is no example of guessing")
}

// isNested reports whether a step has an inner argument. Asked for alone, the
// technique also finds chains that need none.
func isNested(step technique.Step) bool {
	return slices.ContainsFunc(step.Proof, func(line string) bool { return strings.HasPrefix(line, " ") })
}
