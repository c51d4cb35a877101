package export

import (
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/minizinc"
	"fixpoint/solver"
	"fixpoint/storage"
)

const flat = `var -3..-1: a :: output_var;
var bool: b :: output_var;
var -9..9: c;
array [1..4] of var int: m :: output_array([0..1, 5..6]) = [a, 7, 8, c];
constraint int_lin_eq([1, 1], [a, c], 2);
constraint int_le_reif(a, 0, b);
solve minimize c;
`

func solvedSheet(t *testing.T, sheet storage.Sheet) storage.Sheet {
	t.Helper()
	p, err := sheet.Solvable()
	require.NoError(t, err)
	result, err := solver.Solve(t.Context(), p, solver.Config{Threads: 1, Seed: 1})
	require.NoError(t, err)
	sheet.Solution = result.Solutions[len(result.Solutions)-1]
	return sheet
}

func modelSheet(t *testing.T) storage.Sheet {
	t.Helper()
	sheet := storage.NewModelSheet(storage.Source{
		Language: storage.MiniZinc, Text: "% the model\n", Flat: flat,
		Data: []storage.File{{Name: "a.dzn", Text: `s = "%;" % last;`}, {Name: "b.json", Text: "{}"}, {Name: "c.dzn", Text: "n = 2; /* x */"}},
	})
	sheet.Title = "<b>&\n=1+1"
	return solvedSheet(t, sheet)
}

func TestAModelsSolutionGoesByItsNames(t *testing.T) {
	const data = "% <b>& =1+1\n% objective: 3\na = -1;\nb = true;\nm = array2d(0..1, 5..6, [-1, 7, 8, 3]);\n"
	for format, want := range map[string]string{
		"text": data, "dzn": data,
		"csv":  "variable,value\na,-1\nb,true\n\"m[0,5]\",-1\n\"m[0,6]\",7\n\"m[1,5]\",8\n\"m[1,6]\",3\n_objective,3\n",
		"json": `{"language":"minizinc","title":"\u003cb\u003e\u0026\n=1+1","variables":{"a":-1,"b":true,"m":[[-1,7],[8,3]]},"objective":3}` + "\n",
	} {
		file, warnings := exported(t, Options{Format: format, Content: Solution}, modelSheet(t))
		assert.Equal(t, want, file, format)
		assert.Empty(t, warnings)
	}
	file, _ := exported(t, Options{Format: "svg", Content: Solution}, modelSheet(t))
	assert.Subset(t, svgTexts(t, file), []string{"<b>& =1+1", "a", "-1", "true", "m", "Minimising m[1,6]: 3 here."})
}

func TestASourceIsWrittenAsItCameAndSaysWhatItLacks(t *testing.T) {
	for format, want := range map[string][]string{
		"mzn": {"% the model\n", "the model's data is left out: write it as dzn, or write a session"},
		"dzn": {"s = \"%;\" % last;\n;\nn = 2; /* x */", "b.json is left out, as it is JSON"},
		"fzn": {flat},
	} {
		file, warnings := exported(t, Options{Format: format}, modelSheet(t))
		assert.Equal(t, want, append([]string{file}, warnings...))
	}
	file, _ := exported(t, Options{Format: "dzn", Content: Both}, modelSheet(t))
	assert.Contains(t, file, "n = 2; /* x */\n% <b>")
	_, warnings := exported(t, Options{Format: "fzn", Content: Solution}, modelSheet(t))
	assert.Equal(t, []string{"the fzn format leaves out the solution"}, warnings)
}

func TestAModelWithFaultsCanStillBeSaved(t *testing.T) {
	sheet := storage.NewModelSheet(storage.Source{Language: storage.MiniZinc, Text: "var var"})
	for _, format := range []string{"mzn", "text", "json"} {
		file, _ := exported(t, Options{Format: format}, sheet)
		assert.Contains(t, file, "var var", format)
	}
	for _, format := range []string{"fzn", "png"} {
		_, err := Write(io.Discard, Sheets(sheet), Options{Format: format})
		assert.ErrorIs(t, err, storage.ErrNotCompiled, format)
	}
}

func TestAGraphIsWrittenInEveryFormatThatTakesItAndRefusedByName(t *testing.T) {
	graph := storage.NewModelSheet(storage.Source{Language: storage.Graph, Text: "p edge 3 2\ne 1 2\ne 2 3\n"})
	graph.Solution = []int{1, 2, 1, 2}
	want := map[string]string{
		"text": "colour = [1, 2, 1];", "dzn": "% objective: 2", "csv": "colour[2],2", "json": `"variables":{"colour":[1,2,1]},"objective":2`,
		"col": graph.Model.Text, "png": "PNG", "svg": ">v3<", "pdf": "%PDF",
	}
	for _, f := range Formats() {
		var file strings.Builder
		_, err := Write(&file, Sheets(graph), Options{Format: f.Name, Content: Both})
		if require.Equal(t, want[f.Name] != "", f.Takes(graph), f.Name); f.Takes(graph) {
			require.NoError(t, err, f.Name)
			assert.Contains(t, file.String(), want[f.Name], f.Name)
		} else {
			assert.ErrorContains(t, err, "a graph", f.Name)
		}
	}
	_, err := Write(io.Discard, Sheets(graph, graph), Options{Format: "col"})
	require.ErrorContains(t, err, "only one problem")
	graph.Solution = []int{1, 1, 2, 2}
	_, err = Write(io.Discard, Sheets(graph), Options{Format: "csv", Content: Solution})
	assert.ErrorContains(t, err, "not a solution")
}

func TestTheShortestScheduleEndsWithItsMakespan(t *testing.T) {
	file, _ := exported(t, Options{Format: "csv", Content: Solution}, solvedSheet(t, storage.Sheet{Problem: "schedule:shortest"}))
	assert.True(t, strings.HasSuffix(file, "\nopening,21\nmakespan,22\n"), file)
}

func TestMiniZincTakesASolutionAsData(t *testing.T) {
	tool, err := minizinc.Find("")
	if err != nil {
		t.Skip(err)
	}
	source, err := tool.Compile(t.Context(), storage.Source{Language: storage.MiniZinc, Data: []storage.File{{Name: "d.dzn", Text: "Place = {north, south}"}}, Text: `
		enum Colour = {red, green}; enum Place; enum Other = anon_enum(2);
		array[Place, 0..1] of var Colour: paint; var Other: other;
		var 1..2: 'odd name' :: add_to_output; var 1..9: free; var 1..9: late; % var 1..9: free = 1;
		var int: total = let { var int: free = 2; } in free + late;
		var set of 1..2: chosen; var opt 1..2: maybe;
		late = free + 1;
		constraint forall(p in Place)(paint[p, 0] > paint[p, 1]) /\ other = max(Other) /\ 'odd name' = 2;
		solve maximize total;`})
	require.NoError(t, err)
	sheet := solvedSheet(t, storage.NewModelSheet(source))
	data, _ := exported(t, Options{Format: "dzn", Content: Both}, sheet)
	assert.Subset(t, strings.Split(data, "\n"), []string{
		"paint = array2d(Place, 0..1, [green, red, green, red]);", "other = to_enum(Other, 2);", "'odd name' = 2;", "free = 8;", "% late = 9;", "% total = 11;",
	})
	source.Data = []storage.File{{Name: "solution.dzn", Text: data}}
	source, err = tool.Compile(t.Context(), source)
	require.NoError(t, err, data)
	again, _ := exported(t, Options{Format: "text", Content: Solution}, solvedSheet(t, storage.NewModelSheet(source)))
	assert.Contains(t, again, "% objective: 11\n")
}
