package samples

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/minizinc"
	"fixpoint/solver"
	"fixpoint/solver/flatzinc"
	"fixpoint/storage"
)

var update = flag.Bool("update", false, "store what MiniZinc makes of the models")

func tool(t *testing.T) minizinc.Tool {
	t.Helper()
	found, err := minizinc.Find("")
	require.NoError(t, err)
	return found
}

func solved(t *testing.T, source storage.Source, solutions int) (solver.Problem, solver.Result) {
	t.Helper()
	problem, err := storage.NewModelSheet(source).Solvable()
	require.NoError(t, err)
	result, err := solver.Solve(t.Context(), problem, solver.Config{Seed: 1, Threads: 1, Solutions: solutions})
	require.NoError(t, err)
	return problem, result
}

// Versions of MiniZinc name and order things differently, so the two are compared by
// what they mean: the optimum, or every solution, and what is printed.
func TestStoredFlatZincIsWhatMiniZincMakes(t *testing.T) {
	for i, m := range models {
		t.Run(m.name, func(t *testing.T) {
			stored := Models()[i].Model.Source
			fresh, err := tool(t).Compile(t.Context(), stored)
			require.NoError(t, err)
			if *update {
				require.NoError(t, os.WriteFile(filepath.Join("models", m.name+".fzn"), []byte(fresh.Flat), 0o600))
				require.NoError(t, os.WriteFile(filepath.Join("models", m.name+".ozn"), []byte(fresh.Output), 0o600))
				return
			}
			problem, got := solved(t, stored, solver.All)
			_, want := solved(t, fresh, solver.All)
			require.True(t, got.Exhausted && want.Exhausted)
			if assert.Equal(t, want.Objective, got.Objective); want.Objective == nil {
				assert.Len(t, got.Solutions, len(want.Solutions))
			}

			// As data, the stored solution must solve the model as it is written now.
			flat, best := problem.(*flatzinc.Model), got.Solutions[len(got.Solutions)-1]
			pinned := stored
			pinned.Data = append(pinned.Data, storage.File{Name: "solution.dzn", Text: string(flat.AppendSolution(nil, best))})
			pinned, err = tool(t).Compile(t.Context(), pinned)
			require.NoError(t, err)
			again, confirmed := solved(t, pinned, 1)
			require.Equal(t, solver.Solved, confirmed.Status)
			wantText, err := tool(t).Output(t.Context(), pinned, again.(*flatzinc.Model), confirmed.Solutions[0])
			require.NoError(t, err)
			gotText, err := tool(t).Output(t.Context(), stored, flat, best)
			require.NoError(t, err)
			assert.Equal(t, wantText, gotText)
		})
	}
}

func TestWhatTheCommentsPromise(t *testing.T) {
	sheets := Models()
	three := sheets[0].Model.Source
	three.Text = strings.Replace(three.Text, "colours = 4", "colours = 3", 1)
	three, err := tool(t).Compile(t.Context(), three)
	require.NoError(t, err)
	_, result := solved(t, three, 1)
	assert.Equal(t, solver.Unsatisfiable, result.Status, "three colours are too few for the map")

	_, result = solved(t, sheets[len(models)].Model.Source, 1)
	assert.Equal(t, 4, *result.Objective, "the exams take four mornings")
	assert.True(t, *result.Optimal)
}

func TestANewModelSolves(t *testing.T) {
	source, err := tool(t).Compile(t.Context(), NewModel().Model.Source)
	require.NoError(t, err)
	_, result := solved(t, source, solver.All)
	assert.Len(t, result.Solutions, 2)
}
