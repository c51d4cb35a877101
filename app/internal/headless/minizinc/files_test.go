package minizinc

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/problems"
	"fixpoint/storage"
)

// writeTree makes a folder of files, and goes into it.
func writeTree(t *testing.T, files map[string]string) string {
	t.Helper()
	root := t.TempDir()
	for name, text := range files {
		path := filepath.Join(root, name)
		require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o755))
		require.NoError(t, os.WriteFile(path, []byte(text), 0o644))
	}
	t.Chdir(root)
	return root
}

// spread is a model whose files lie in several folders. Its solution is x = 7.
var spread = map[string]string{
	"course/week/m.mzn":       `include "globals.mzn"; include "parts/a.mzn"; include "../common.mzn"; constraint x = a + b + c + d;`,
	"course/week/parts/a.mzn": `include "b.mzn"; include "../../week/m.mzn"; int: a = 1;`,
	"course/week/parts/b.mzn": `include "../../common.mzn"; int: b = 2;`,
	"course/common.mzn":       "var 0..9: x; int: c; int: d;",
	"course/week/unused.mzn":  "int: e;",
	"course/week/c.dzn":       "c = 3;",
	"course/data/d.json":      `{"d": 1}`,
}

var spreadPaths = []string{"course/week/c.dzn", "course/week/m.mzn", "course/data/d.json"}

func TestReadFilesGathersAModelFromItsFolders(t *testing.T) {
	writeTree(t, spread)
	source, err := ReadFiles(spreadPaths...)
	require.NoError(t, err)
	assert.Equal(t, storage.Source{
		Language: storage.MiniZinc, Text: spread["course/week/m.mzn"],
		Data: []storage.File{{Name: "c.dzn", Text: "c = 3;"}, {Name: "../data/d.json", Text: `{"d": 1}`}},
		Includes: []storage.File{
			{Name: "parts/a.mzn", Text: spread["course/week/parts/a.mzn"]},
			{Name: "../common.mzn", Text: spread["course/common.mzn"]},
			{Name: "parts/b.mzn", Text: spread["course/week/parts/b.mzn"]},
			{Name: "../week/m.mzn"}, // the model again, which adds nothing
		},
	}, source)
}

func TestReadFilesTakesWhatWindowsWrites(t *testing.T) {
	for _, text := range []string{"\ufeff%é", "\xff\xfe%\x00\xe9\x00", "\xfe\xff\x00%\x00\xe9"} {
		writeTree(t, map[string]string{"m.mzn": text})
		source, err := ReadFiles("m.mzn")
		require.NoError(t, err)
		assert.Equal(t, "%é", source.Text)
	}
}

func TestReadFilesNamesWhatIsWrong(t *testing.T) {
	writeTree(t, map[string]string{"m.mzn": "", "d.dzn": "", "f.fzn": "", "p.txt": "", "folder.mzn/x": ""})
	for want, paths := range map[string][]string{
		"d.dzn is not a model":       {"d.dzn"},
		"d.dzn cannot go with f.fzn": {"d.dzn", "f.fzn"},
		"p.txt cannot go with m.mzn": {"m.mzn", "p.txt"},
		"cannot read gone.dzn":       {"m.mzn", "gone.dzn"},
		"cannot read folder.mzn":     {"folder.mzn"},
		"there is no model":          nil,
	} {
		_, err := ReadFiles(paths...)
		assert.ErrorContains(t, err, want)
	}
}

func TestIncludesAreFoundOnlyOutsideCommentsAndStrings(t *testing.T) {
	for text, want := range map[string][]string{
		`include "a.mzn";include"b c.mzn";`:                     {"a.mzn", "b c.mzn"},
		"include % why\n /* not \"x\" */ \"a.mzn\";":            {"a.mzn"},
		"% include \"a.mzn\";\n/* include \"b.mzn\"; */":        nil,
		`s = "include \"a.mzn\""; 'include' "b"; reinclude "c"`: nil,
		`s = "\(f("%", ")")) /*"; include "a.mzn";`:             {"a.mzn"},
		`int: 'a"b'; include "d\\e.mzn";`:                       {`d\e.mzn`},
		`s = "\("open`:                                          nil,
	} {
		var files []string
		for _, item := range includes(text) {
			files = append(files, item.file)
		}
		assert.Equal(t, want, files, text)
	}
}

func TestCodeLeavesOutCommentsAndWhatStringsHold(t *testing.T) {
	assert.Equal(t, `s = ""; var 1..2: '50%'; `, Code(`s = "\(f("%;"))";/* " */var 1..2: '50%';% "`))
}

func TestInterpolationIsSpeltOutWhereAnExpressionMayStand(t *testing.T) {
	for code, want := range map[string]string{
		`"a\(x)b\(f(y, ")"))"`:     `("a"++show(x)++"b"++show(f(y, ")"))++"")`,
		`[1: "\("\(x)")\n"]`:       `[1: (""++show((""++show(x)++""))++"\n")]`,
		`"\\(x)" % "\(x)"`:         `"\\(x)" % "\(x)"`,
		`constraint :: "row \(i)"`: `constraint :: "row \(i)"`,
	} {
		assert.Equal(t, want, explicitShow(code, 0))
	}
}

func FuzzAnyTextCanBeScanned(f *testing.F) {
	f.Add(`include "a"; s = "\(/* " */ 'b')"; % include "c"`)
	f.Fuzz(func(t *testing.T, text string) {
		require.GreaterOrEqual(t, len(explicitShow(text, 0)), len(text))
		done := 0
		for _, item := range includes(text) {
			require.True(t, done <= item.start && item.start < item.end && item.end <= len(text))
			require.Equal(t, byte('"'), text[item.start])
			done = item.end
		}
	})
}

func TestWithoutMiniZincOnlyAModelIsRefused(t *testing.T) {
	writeTree(t, map[string]string{"m.mzn": "var 1..2: x;", "f.fzn": "var 1..2: x; solve satisfy;", "G.COL": "p edge 2 1\ne 1 2\n"})
	sheet, err := Open(t.Context(), "nowhere", "m.mzn")
	require.ErrorIs(t, err, ErrMissing)
	require.ErrorContains(t, err, "apt install minizinc")
	assert.Equal(t, "var 1..2: x;", sheet.Model.Text)

	_, err = Open(t.Context(), "nowhere", "f.fzn")
	require.NoError(t, err)

	sheet, err = Options{Setting: "nowhere", Colours: 3}.Open(t.Context(), "G.COL")
	require.NoError(t, err)
	graph, err := sheet.Solvable()
	require.NoError(t, err)
	assert.Equal(t, problems.Graph{Vertices: 2, Edges: [][2]int{{0, 1}}, Colours: 3}, graph)
	assert.Equal(t, "G", sheet.Title)
}
