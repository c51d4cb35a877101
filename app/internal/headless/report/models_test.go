package report

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/minizinc"
	"fixpoint/solver"
	"fixpoint/solver/experiment"
	"fixpoint/storage"
)

func TestEachDataFileMakesAnInstanceWithItsModel(t *testing.T) {
	for given, want := range map[string][][]string{
		"grid.dzn":                      {{"grid.dzn"}},
		"p.json a.mzn 1.json b.mzn":     {{"p.json"}, {"a.mzn", "1.json"}, {"b.mzn"}},
		"a.mzn":                         {{"a.mzn"}},
		"1.dzn a.mzn 2.DZN g.col":       {{"a.mzn", "1.dzn"}, {"a.mzn", "2.DZN"}, {"g.col"}},
		"a.mzn b.mzn 1.dzn c.mzn 1.dzn": {{"a.mzn"}, {"b.mzn", "1.dzn"}, {"c.mzn", "1.dzn"}},
	} {
		sets, err := PairData(strings.Fields(given))
		require.NoError(t, err)
		assert.Equal(t, want, sets)
	}
	_, err := PairData([]string{"1.dzn", "a.mzn", "b.mzn"})
	assert.ErrorContains(t, err, "1.dzn is data")
}

func TestAModelResumesFromItsFolderAsItWasFirstCompiled(t *testing.T) {
	const text = "% caf\xe9, in Latin-1\nvar 1..9: x; solve maximize x;\n"
	compiled := func(most string) []experiment.Instance {
		flat := "var 1.." + most + ": x :: output_var;\nsolve maximize x;\n"
		problem, err := ProblemOf(storage.NewModelSheet(storage.Source{Language: storage.MiniZinc, Text: text, Flat: flat}))
		require.NoError(t, err)
		return []experiment.Instance{{Name: "m.mzn", Problem: problem}}
	}
	path := t.TempDir()
	run := func(seed uint64, instances []experiment.Instance) {
		folder, err := Open(path)
		require.NoError(t, err)
		plan := experiment.Plan{Instances: instances, Strategies: []solver.Strategy{{}}, Seeds: []uint64{seed}}
		require.NoError(t, folder.Run(t.Context(), Study{Plan: plan}, 1, nil))
		_, err = folder.Close()
		require.NoError(t, err)
	}
	run(1, compiled("9"))
	run(2, compiled("5"))

	kept, err := ReadInstances(t.Context(), path)
	require.NoError(t, err)
	run(3, kept)

	moved := filepath.Join(t.TempDir(), "moved.mzn")
	require.NoError(t, os.WriteFile(moved, []byte(text), 0o600))
	manifest, err := ReadManifest(path)
	require.NoError(t, err)
	instance, err := manifest.OpenModel(t.Context(), minizinc.Options{Setting: filepath.Join(path, "missing")}, moved)
	require.NoError(t, err)
	run(4, []experiment.Instance{instance})

	results, err := Read(path)
	require.NoError(t, err)
	require.Len(t, results.Rows, 4)
	for _, row := range results.Rows {
		assert.Equal(t, "m.mzn", row.Instance)
		assert.Equal(t, new(9), row.Objective)
		assert.EqualValues(t, 9, row.Improvements[len(row.Improvements)-1].Cost)
	}
}
