package cli

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/minizinc"
	"fixpoint/solver"
	"fixpoint/solver/flatzinc"
	"fixpoint/storage"
)

var modelFiles = map[string]string{
	"pack.mzn": `array[int] of int: weight; array[int] of int: worth; int: room;
		array[index_set(weight)] of var bool: take;
		var int: total = sum(i in index_set(weight))(worth[i] * take[i]);
		constraint sum(i in index_set(weight))(weight[i] * take[i]) <= room;
		solve :: bool_search(take, input_order, indomain_min) maximize total;
		output ["take {" ++ join(",", [show(i) | i in index_set(weight) where fix(take[i])]) ++ "} for \(total)\n"];`,
	"pack.dzn": "weight = [5, 3, 4]; worth = [8, 5, 6]; room = 7;",
	"queens.mzn": `include "all_different.mzn"; int: n; array[1..n] of var 1..n: q;
		constraint all_different(q) /\ all_different(i in 1..n)(q[i] + i) /\ all_different(i in 1..n)(q[i] - i);`,
	"matrix.fzn": `var 1..2: a; var bool: b :: output_var; array [1..4] of var int: m :: output_array([0..1, 1..2]) = [a, 5, -6, a];
		constraint int_eq_reif(a, 2, b); constraint bool_eq(b, true); solve satisfy;`,
	"pair.fzn":     ascendingPair + fromTheBottom,
	"ruler.fzn":    ruler(1000, "minimize length"),
	"pentagon.col": "p edge 5 5\ne 1 2\ne 2 3\ne 3 4\ne 4 5\ne 5 1\n",
	"sudoku.mzn":   "array[1..4, 1..4] of int: puzzle = [|1,0,0,4|0,0,0,0|0,0,0,0|0,3,2,0|]; solve satisfy;",
	"latin.mzn": `include "all_different.mzn";
		array[1..4, 1..4] of int: start = [|1,0,0,4|0,0,0,0|0,0,0,0|0,3,2,0|];
		array[1..4, 1..4] of var 1..4: x;
		constraint forall(i, j in 1..4 where start[i, j] > 0)(x[i, j] = start[i, j]);
		constraint forall(i in 1..4)(all_different(row(x, i)) /\ all_different(col(x, i)));`,
	"sudoku.dzn": "puzzle = [|1,0,0,4|0,0,0,0|0,0,0,0|0,3,2,0|];",
}

// writeFiles makes a folder of them, and goes into it.
func writeFiles(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	t.Setenv("FIXPOINT_HOME", t.TempDir())
	for name, text := range files {
		require.NoError(t, os.WriteFile(name, []byte(text), 0o644))
	}
}

func installedMiniZinc(t *testing.T) minizinc.Tool {
	t.Helper()
	tool, err := minizinc.Find("")
	if err != nil {
		t.Skip(err)
	}
	return tool
}

func runLine(line string) (status int, stdout, stderr string) {
	var out, complaints bytes.Buffer
	status = Main(strings.Fields(line), Streams{strings.NewReader(""), &out, &complaints}, nil)
	return status, out.String(), complaints.String()
}

func solvedBy(t *testing.T, line string) string {
	t.Helper()
	status, stdout, stderr := runLine(line)
	require.Equal(t, exitOK, status, stderr)
	assert.Empty(t, stderr)
	return stdout
}

func TestSolvePrintsEachImprovementInTheModelsOwnWords(t *testing.T) {
	installedMiniZinc(t)
	writeFiles(t, modelFiles)
	assert.Regexp(t, `^Objective 0, after .*\ntake {} for 0\n\nObjective 6, after .*\ntake \{3} for 6\n\nObjective 11, after .*\ntake \{2,3} for 11\n\nOptimal: the objective is 11,`,
		solvedBy(t, "solve pack.dzn pack.mzn --strategy propagate-split"))
	assert.Contains(t, solvedBy(t, "solve queens.mzn -D n=6 --solutions all"), "4 solutions, and there are no others.")

	a := answersIn(t, solvedBy(t, "solve pack.mzn pack.dzn --json"))[0]
	assert.JSONEq(t, `{"take": [false, true, true], "total": 11}`, string(a.Variables))
	assert.Equal(t, []int{0, 1, 1, 11}, a.Solutions[len(a.Solutions)-1])
	assert.Equal(t, []any{11, true, 11}, []any{*a.Objective, *a.Optimal, *a.Bound})
}

func TestAModelsOwnOutputCanBeWritten(t *testing.T) {
	installedMiniZinc(t)
	writeFiles(t, modelFiles)
	const best = "take {2,3} for 11\n"
	solvedBy(t, "solve pack.mzn pack.dzn -o best.out")
	assert.Equal(t, best, contentOf(t, "best.out"))

	solvedBy(t, "solve pack.mzn pack.dzn -o pack.fixpoint")
	t.Setenv(minizinc.PathVariable, "nowhere")
	for line, cause := range map[string]string{
		"convert pack.fixpoint -o best.out":                    "choose the solution as the content",
		"convert pack.fixpoint -o best.out --content solution": "needs MiniZinc",
		"solve pentagon.col -o best.out":                       "cannot hold a graph",
	} {
		status, _, stderr := runLine(line)
		assert.Equal(t, exitBadInput, status, line)
		assert.Contains(t, stderr, cause, line)
		assert.Equal(t, best, contentOf(t, "best.out"), line)
	}
}

func TestASavedModelIsSolvedWithoutItsFilesOrMiniZinc(t *testing.T) {
	installedMiniZinc(t)
	writeFiles(t, modelFiles)
	solvedBy(t, "solve pack.mzn pack.dzn -o pack.fixpoint")
	require.NoError(t, os.Remove("pack.mzn"))
	assert.Contains(t, solvedBy(t, "solve pack.fixpoint"), "take {2,3} for 11\n")
	assert.Equal(t, modelFiles["pack.mzn"], solvedBy(t, "convert pack.fixpoint"))

	t.Setenv(minizinc.PathVariable, "nowhere")
	status, stdout, stderr := runLine("solve pack.fixpoint")
	assert.Equal(t, exitOK, status)
	assert.Contains(t, stdout, "total = 11;\n")
	assert.Contains(t, stderr, "it needs MiniZinc")
}

func TestStoppingEndsAnOutputItemThatWouldTakeHours(t *testing.T) {
	installedMiniZinc(t)
	writeFiles(t, map[string]string{"slow.mzn": `var 1..2: x; constraint x > 1 \/ x * x > 1;
		function int: slow(int: n) = if n < 2 then n else slow(n - 1) + slow(n - 2) endif;
		output [show(slow(50 + fix(x)))];`})
	sheet, err := minizinc.Open(t.Context(), "", "slow.mzn")
	require.NoError(t, err)
	problem, err := sheet.Solvable()
	require.NoError(t, err)
	result, err := solver.Solve(t.Context(), problem, solver.Config{})
	require.NoError(t, err)

	var stderr bytes.Buffer
	ctx, stop := context.WithCancel(t.Context())
	printer := newModelPrinter(ctx, sheet.Model.Source, problem.(*flatzinc.Model), &stderr)
	defer printer.close()
	stop()
	assert.Equal(t, "x = 2;\n", printer.text(result.Solutions[0]))
	assert.Contains(t, stderr.String(), "it was stopped")
}

func TestASessionsModelIsCompiledIfItNeverWas(t *testing.T) {
	installedMiniZinc(t)
	writeFiles(t, nil)
	sheet := storage.NewModelSheet(storage.Source{Language: storage.MiniZinc, Text: "var 1..9: x; constraint x * x = 49;"})
	session := storage.Session{Name: "draft"}.WithItems([]*storage.Item{storage.NewItem(storage.Work{History: []storage.Sheet{sheet}})}, 0)
	require.NoError(t, storage.WriteFile("draft.fixpoint", session.Write))
	solvedBy(t, "solve draft.fixpoint -o draft.fixpoint")
	t.Setenv(minizinc.PathVariable, "nowhere")
	assert.Contains(t, solvedBy(t, "solve draft.fixpoint --json"), `"variables":{"x":7}`)
}

func TestSolveGivesFlatZincByName(t *testing.T) {
	writeFiles(t, modelFiles)
	assert.Contains(t, solvedBy(t, "solve matrix.fzn --trace steps.jsonl"), "b = true;\nm = array2d(")
	assert.FileExists(t, "steps.jsonl")
	stdout := solvedBy(t, "solve matrix.fzn --json")
	assert.Contains(t, stdout, `"solutions":[[1,2,5,-6,2]]`)
	assert.Contains(t, stdout, `"variables":{"b":true,"m":[[2,5],[-6,2]]}`)
	assert.NotContains(t, stdout, "objective")
	assert.Contains(t, solvedBy(t, "check matrix.fzn"), "unique")
}

func TestOnlyTheBestSolutionIsWritten(t *testing.T) {
	writeFiles(t, modelFiles)
	assert.Equal(t, 2, strings.Count(solvedBy(t, "solve pair.fzn --strategy propagate-split -o best.json"), "Objective"))
	text, err := os.ReadFile("best.json")
	require.NoError(t, err)
	assert.Equal(t, 1, bytes.Count(text, []byte("\n")))
	assert.Contains(t, string(text), `"y":3`)

	solvedBy(t, "solve pair.fzn --strategy propagate-split -o best.fixpoint")
	assert.Contains(t, solvedBy(t, "convert best.fixpoint -o - --format json --content solution"), `"y":3`)
}

func TestSolutionsThatTheOutputRefusesAreNotDenied(t *testing.T) {
	writeFiles(t, map[string]string{"three.fzn": "var 1..3: x :: output_var; solve satisfy;"})
	status, stdout, stderr := runLine("solve three.fzn --solutions all --threads 1 -o all.dzn")
	assert.Equal(t, exitBadInput, status)
	assert.Contains(t, stdout, "There may be others.")
	assert.Contains(t, stderr, "one solution")
}

func TestAStoppedOptimisationClaimsOnlyItsBound(t *testing.T) {
	writeFiles(t, modelFiles)
	const line = "solve ruler.fzn --strategy propagate-split --max-nodes 50 --threads 1"
	assert.Regexp(t, `Not proved optimal: the node limit was reached. The best objective found is \d+, and no solution is better than \d+\.`, solvedBy(t, line))
	a := answersIn(t, solvedBy(t, line+" --json"))[0]
	assert.Equal(t, solver.Solved, a.Status)
	assert.False(t, *a.Optimal)
	assert.Less(t, *a.Bound, *a.Objective)
}

func TestSolveColoursAGraph(t *testing.T) {
	writeFiles(t, modelFiles)
	a := answersIn(t, solvedBy(t, "solve pentagon.col --json"))[0]
	assert.Equal(t, []any{3, true}, []any{*a.Objective, *a.Optimal})
	colours := a.Solutions[len(a.Solutions)-1]
	require.Len(t, colours, 5)
	for v, colour := range colours {
		assert.NotEqual(t, colour, colours[(v+1)%5])
	}
	status, stdout, _ := runLine("solve pentagon.col --colours 2")
	assert.Equal(t, exitNotSolved, status)
	assert.Contains(t, stdout, "No solution.")
}

func TestTheShortestScheduleIsProved(t *testing.T) {
	assert.Regexp(t, `(?s)^Objective \d+, after .*Optimal: the objective is \d+`, solvedBy(t, "solve --problem schedule:shortest"))
}

func TestConvertWritesAGraphWithoutSolvingIt(t *testing.T) {
	writeFiles(t, modelFiles)
	solvedBy(t, "convert pentagon.col --colours 4 -o pentagon.fixpoint")
	assert.JSONEq(t, fmt.Sprintf(`{"problem": "graph", "language": "graph", "text": %q, "colours": 4}`, modelFiles["pentagon.col"]),
		solvedBy(t, "convert pentagon.fixpoint --json"))
	assert.Contains(t, solvedBy(t, "convert pentagon.col -o - --format svg"), "<svg")
}

func TestAGridWithoutAModelIsASudokuToEveryCommand(t *testing.T) {
	writeFiles(t, modelFiles)
	assert.Contains(t, solvedBy(t, "convert sudoku.mzn --json"), `"side":4`)
	assert.Contains(t, solvedBy(t, "solve sudoku.dzn"), "1 2 | 3 4")
	assert.Contains(t, solvedBy(t, "solve sudoku.mzn"), "1 2 | 3 4")
	assert.Contains(t, solvedBy(t, "check sudoku.mzn --json --count 9"), `"verdict":"unique"`)
	assert.Contains(t, solvedBy(t, "compare sudoku.mzn sudoku.dzn --seeds 1 --json -o out"), `"instance":"sudoku.mzn"`)
}

func TestAModelIsReadForItsGridOnlyWithAWarning(t *testing.T) {
	writeFiles(t, modelFiles)
	warns := func(line string) {
		status, _, stderr := runLine(line)
		assert.Equal(t, exitOK, status, line)
		assert.Contains(t, stderr, minizinc.ModelIgnored, line)
	}
	for _, line := range []string{
		"solve latin.mzn --box 2x2", "solve latin.mzn -o - --format link", "check latin.mzn --count 5",
		"convert latin.mzn --json", "compare latin.mzn --box 2x2 --seeds 1 -o out", "compare latin.mzn --seeds 1-2 -o out",
	} {
		warns(line)
	}
	_, _, stderr := runLine("convert latin.mzn -o latin.mzn --format text")
	assert.Contains(t, stderr, "the model would be lost")

	t.Setenv(minizinc.PathVariable, "nowhere")
	for _, line := range []string{"solve latin.mzn", "check latin.mzn", "compare latin.mzn --seeds 1 -o other"} {
		warns(line)
	}
}

func TestAModelThatHoldsAGridIsOtherwiseAModel(t *testing.T) {
	installedMiniZinc(t)
	writeFiles(t, modelFiles)
	require.NoError(t, os.WriteFile("outer.mzn", []byte(`include "queens.mzn"; n = 4; array[1..4, 1..4] of int: `+modelFiles["sudoku.dzn"]), 0o644))
	assert.Contains(t, solvedBy(t, "solve outer.mzn"), "q = [")
	assert.Contains(t, solvedBy(t, "solve latin.mzn --json"), `"variables":{"x":`)
	assert.Contains(t, solvedBy(t, "convert latin.mzn -o - --format fzn"), "satisfy")

	solvedBy(t, "compare latin.mzn --seeds 1 -o out")
	t.Setenv(minizinc.PathVariable, "nowhere")
	_, _, stderr := runLine("compare latin.mzn --seeds 1-2 -o out")
	assert.Equal(t, "fixpoint: 1 of the 2 runs had been made already\n", stderr)
}

func TestCompareTakesDataAsSolveDoes(t *testing.T) {
	installedMiniZinc(t)
	writeFiles(t, map[string]string{"m.mzn": "int: a; int: b; var 0..a + b: x; solve maximize x;", "a.json": `{"a": 2}`})
	solvedBy(t, "compare m.mzn a.json -D b=5 --seeds 1 -o out")
	solvedBy(t, "compare m.mzn a.json -D b=7 --seeds 1 -o out")
	runs, err := os.ReadFile("out/runs.csv")
	require.NoError(t, err)
	assert.Regexp(t, `\nm.mzn \+ a.json \+ b=5,.*,7,7,true\nm.mzn \+ a.json \+ b=7,.*,9,9,true\n`, string(runs))
}

func TestWhatDoesNotSuitAModelIsRefusedByName(t *testing.T) {
	writeFiles(t, modelFiles)
	t.Setenv(minizinc.PathVariable, "nowhere")
	for line, want := range map[string]string{
		"solve pack.mzn pack.dzn":              "apt install minizinc",
		"solve pack.dzn":                       "a model and its data go to",
		"solve pack.dzn sudoku.dzn":            "give one FILE",
		"solve pair.fzn pack.dzn":              "cannot go with",
		"solve pair.fzn -D n=1":                "only a .mzn model takes data",
		"solve pair.fzn --colours 3":           "only a .col graph",
		"solve pair.fzn --box 2x2":             "are for puzzles",
		"solve pair.fzn -o pair.fzn":           "would overwrite",
		"solve pentagon.col --colours 0":       "at least 1",
		"solve --problem marathon -D n=1":      "-D is for a .mzn",
		"check pentagon.col":                   "with --colours",
		"check pentagon.col --count 5":         "for a graph, try",
		"convert pentagon.col -o pentagon.col": "would overwrite",
	} {
		status, _, stderr := runLine(line)
		assert.Equal(t, exitBadInput, status, line)
		assert.Contains(t, stderr, want, line)
	}
}
