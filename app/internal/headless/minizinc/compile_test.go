package minizinc

import (
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/flatzinc"
	"fixpoint/storage"
)

// installed returns the real MiniZinc, and holds the test to leaving no temporary file.
func installed(t *testing.T) Tool {
	t.Helper()
	tool, err := Find("")
	if err != nil {
		t.Skip(err)
	}
	keepsTemporaryFolderClean(t)
	return tool
}

func keepsTemporaryFolderClean(t *testing.T) {
	t.Helper()
	folder := filepath.Join(t.TempDir(), "temporary files")
	require.NoError(t, os.Mkdir(folder, 0o755))
	t.Setenv("TMPDIR", folder)
	t.Cleanup(func() {
		left, err := os.ReadDir(folder)
		require.NoError(t, err)
		assert.Empty(t, left)
	})
}

func solveFlat(t *testing.T, flat string) (*flatzinc.Model, [][]int) {
	t.Helper()
	model, err := flatzinc.Read(t.Context(), strings.NewReader(flat))
	require.NoError(t, err)
	result, err := solver.Solve(t.Context(), model, solver.Config{Solutions: solver.All})
	require.NoError(t, err)
	require.NotEmpty(t, result.Solutions)
	return model, result.Solutions
}

func sample(t *testing.T, name string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join("testdata", name))
	require.NoError(t, err)
	return string(text)
}

func model(text string) storage.Source { return storage.Source{Language: storage.MiniZinc, Text: text} }

// kindsVariables is the solution of testdata/kinds.mzn.
const kindsVariables = `grid = array2d(0..1,3..4,[1,2,3,4]);
used = array1d(1..2,[true,false]);
colour = 2;
total = 10;
hidden = 3;
fixed = 2;
chosen = array1d(2..4,[true,false,true]);
maybe = 0;
occurs(maybe) = false;
odd name = 2;
`

func assertSameButForSpaces(t *testing.T, want string, got []byte) {
	t.Helper()
	assert.Equal(t, strings.ReplaceAll(want, " ", ""), strings.ReplaceAll(string(got), " ", ""))
}

func TestEveryVariableKeepsItsNameBesideTheModelsOwnOutput(t *testing.T) {
	tool := installed(t)
	tool.Warn = func(m Message) { t.Error("a warning:", m) }
	source, err := tool.Compile(t.Context(), model(sample(t, "kinds.mzn")))
	require.NoError(t, err)
	assert.NotContains(t, source.Flat+source.Output, os.TempDir())
	flat, solutions := solveFlat(t, source.Flat)
	require.Len(t, solutions, 1)
	assertSameButForSpaces(t, kindsVariables, flat.AppendSolution(nil, solutions[0]))
	text, err := tool.Output(t.Context(), source, flat, solutions[0])
	require.NoError(t, err)
	assert.Equal(t, "green 3 20 {2,4}\n", text)
}

func TestWhatMiniZinc210WritesIsUnderstood(t *testing.T) {
	flat, solutions := solveFlat(t, sample(t, "kinds-2.10.fzn"))
	require.Len(t, solutions, 1)
	assertSameButForSpaces(t, kindsVariables, flat.AppendSolution(nil, solutions[0]))
	assert.Regexp(t, `X_INTRODUCED_\d+_ = array1d\(1..4, ?\[1, ?2, ?3, ?4\]\);`, string(flat.AppendAnnotated(nil, solutions[0])))

	declared := declarations([]byte(sample(t, "kinds-2.10.json")))
	require.Len(t, declared, 13)
	assert.Equal(t, declaration{name: "grid", Type: "int", Dim: 2}, declared[2])
	assert.Equal(t, declaration{name: "maybe", Type: "int", Optional: true}, declared[10])

	folder := workFolder{path: "unused", names: map[string]string{modelFile: ""}}
	faults, ok := errors.AsType[*CompileError](Tool{}.report(&folder, events([]byte(sample(t, "fault-2.10.json")))))
	require.True(t, ok)
	assert.EqualError(t, faults, "model:2:19: assertion failed: too few")
}

func TestAPrinterServesManySolutionsEvenIfTheyLookAlike(t *testing.T) {
	tool := installed(t)
	for output, want := range map[string][]string{
		``:                                 {"x = 1;\n", "x = 2;\n", "x = 3;\n"},
		`output ["----------\n\(x > 1)"];`: {"----------\nfalse", "----------\ntrue", "----------\ntrue"},
	} {
		source, err := tool.Compile(t.Context(), model("var 1..3: x;"+output))
		require.NoError(t, err)
		flat, solutions := solveFlat(t, source.Flat)
		printer, err := tool.StartPrinter(t.Context(), source, flat)
		require.NoError(t, err)
		var texts []string
		for _, solution := range solutions {
			text, err := printer.Output(solution)
			require.NoError(t, err)
			texts = append(texts, text)
		}
		printer.Close()
		assert.ElementsMatch(t, want, texts)
	}
}

func TestAnOutputThatFailsSaysWhy(t *testing.T) {
	tool := installed(t)
	source, err := tool.Compile(t.Context(), model(`var 1..2: x; output [assert(fix(x) > 2, "too small", "")];`))
	require.NoError(t, err)
	flat, solutions := solveFlat(t, source.Flat)
	_, err = tool.Output(t.Context(), source, flat, solutions[0])
	assert.ErrorContains(t, err, "too small")
}

func TestASourceCompilesOnceItsFilesAreGone(t *testing.T) {
	tool := installed(t)
	root := writeTree(t, spread)
	source, err := ReadFiles(spreadPaths...)
	require.NoError(t, err)
	require.NoError(t, os.RemoveAll(filepath.Join(root, "course")))
	source, err = tool.Compile(t.Context(), source)
	require.NoError(t, err)
	flat, solutions := solveFlat(t, source.Flat)
	assert.Equal(t, "x = 7;\n", string(flat.AppendSolution(nil, solutions[0])))
}

func TestTheLibraryComesBeforeAFileOfTheSameName(t *testing.T) {
	installed(t)
	writeTree(t, map[string]string{
		"circuit.mzn": `include "circuit.mzn"; include "table.mzn"; array[1..3] of var 1..3: x; constraint circuit(x);`,
		"table.mzn":   "another model altogether",
	})
	sheet, err := Open(t.Context(), "", "circuit.mzn")
	require.NoError(t, err)
	_, solutions := solveFlat(t, sheet.Model.Flat)
	assert.Len(t, solutions, 2)
}

func TestNamesInASourceAreNeitherPathsNorFlags(t *testing.T) {
	tool := installed(t)
	root := writeTree(t, map[string]string{"outside.mzn": "int: a = 1;"})
	outside := filepath.ToSlash(filepath.Join(root, "outside.mzn"))
	source := model(`include "` + outside + `"; var 0..9: x; int: b; int: c; constraint x = a + b + c;`)
	source.Data = []storage.File{{Name: "--version", Text: "b = 2;"}, {Name: "../beside.dzn", Text: "c = 3;"}}

	_, err := tool.Compile(t.Context(), source)
	require.ErrorContains(t, err, "model:1:9: include error")

	source.Includes = []storage.File{{Name: outside, Text: "int: a = 4;"}}
	source, err = tool.Compile(t.Context(), source)
	require.NoError(t, err)
	flat, solutions := solveFlat(t, source.Flat)
	assert.Equal(t, "x = 9;\n", string(flat.AppendSolution(nil, solutions[0])))
	kept, err := os.ReadFile(outside)
	require.NoError(t, err)
	assert.Equal(t, "int: a = 1;", string(kept))
}

func TestFaultsAreAtTheirPlaceInTheUsersFiles(t *testing.T) {
	tool := installed(t)
	part := []storage.File{{Name: "parts/a.mzn", Text: "\n\nconstraint y;"}}
	for _, c := range []struct {
		source storage.Source
		want   Message
	}{
		{model("var 1..3: x;\nvar 1..3 y;"), Message{"", 2, 10, "syntax error"}},
		{model(`include "gone.mzn";`), Message{"", 1, 1, "Cannot open file 'gone.mzn'"}},
		{storage.Source{Text: `include "parts/a.mzn";`, Includes: part}, Message{"parts/a.mzn", 3, 12, "undefined identifier `y'"}},
		{storage.Source{Text: `include "parts/a.mzn"; var 1..3 z;`, Includes: part}, Message{"", 1, 33, "syntax error"}},
		{storage.Source{Text: "int: n;", Data: []storage.File{{Name: "n.dzn", Text: "\nn = ;"}}}, Message{"n.dzn", 2, 5, "syntax error"}},
		{model(`enum E = {a}; output ["\(a)", y];`), Message{"", 1, 31, "undefined identifier `y'"}},
		// This one is raised inside the library.
		{model("include \"table.mzn\"; array[1..2] of var 1..2: x;\nconstraint table(x, [|1|]);"), Message{"", 2, 12, "assertion failed"}},
	} {
		c.source.Flat = "stale"
		source, err := tool.Compile(t.Context(), c.source)
		faults, ok := errors.AsType[*CompileError](err)
		require.True(t, ok, "%v from %s", err, c.source.Text)
		got := faults.Messages[0]
		assert.Contains(t, got.Text, c.want.Text)
		got.Text = c.want.Text
		assert.Equal(t, c.want, got)
		assert.Empty(t, source.Flat)
	}
}

func TestOpenGivesPathsInErrorsAndWarnings(t *testing.T) {
	installed(t)
	writeTree(t, map[string]string{"a/m.mzn": "int: n; var 1..3: x;\nconstraint x = 1 \\/ x > [1][n];", "b/bad.dzn": "n = ;"})
	_, err := Open(t.Context(), "", "a/m.mzn", "b/bad.dzn")
	require.ErrorContains(t, err, filepath.FromSlash("b/bad.dzn")+":1:5: syntax error")

	var warnings []string
	_, err = Options{Assignments: []string{"n=2"}, Warn: func(text string) { warnings = append(warnings, text) }}.Open(t.Context(), "a/m.mzn")
	require.NoError(t, err)
	require.Len(t, warnings, 1)
	assert.Regexp(t, `^a/m.mzn:2:\d+: warning: undefined result`, warnings[0])
}
