package formats_test

import (
	"fmt"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats"
)

func nested(values []int, blank string) string {
	return "[[" + strings.Join(rows(values, "", blank, ", "), "],\n [") + "]]"
}

// eachCell writes every cell of the nine puzzle.
func eachCell(write func(row, column, given, solved int) string) (all string) {
	for i, given := range nine.Givens {
		all += write(i/9, i%9, given, nineSolution[i])
	}
	return all
}

func trees() map[string]string {
	lists, dots := nested(nine.Givens, "0"), nineRows(".", "")
	game := func(notes string) string {
		return eachCell(func(_, _, given, solved int) string {
			return fmt.Sprintf("%d|%s%d|", solved, notes, 1-min(given, 1))
		})
	}
	return map[string]string{
		"any key":           `{"a": {"b": [{"layout": "rows", "c": ` + nested(nine.Givens, "null") + `}]}}`,
		"flat":              `{"data": [` + strings.Join(nineRows("0", ","), ",") + `]}`,
		"row strings":       `{"clues": ["` + strings.Join(dots, `","`) + `"]}`,
		"spaces in strings": `{"clues": ["` + strings.Join(nineRows(" ", ""), `","`) + `"]}`,
		"escaped lines":     `{"text": "` + strings.Join(dots, `\n`) + `"}`,
		"JSON in a string":  `{"body": "{\"grid\": \"` + nineLine + `\"}"}`,
		"rows by name":      `{"grid": {` + strings.Join(each(nineRows("0", ","), func(i int, row string) string { return fmt.Sprintf(`"row%d": [%s]`, i, row) }), ",") + "}}",
		"game in progress":  `{"board": ` + strings.Replace(lists, "0", fmt.Sprint(nineSolution[0]), 1) + `, "initial": ` + lists + "}",
		"flagged cells": `{"cells": [` + eachCell(func(_, _, given, solved int) string {
			return fmt.Sprintf(`{"value": %d, "isFixed": %t},`, solved, given > 0)
		}) + "]}",
		"placed cells": `{"clues": {` + eachCell(func(row, column, given, _ int) string {
			return strings.Repeat(fmt.Sprintf(`"r%dc%d": %d,`, row+1, column+1, given), min(given, 1))
		}) + "}}",
		"triples": `{"clues": [` + eachCell(func(row, column, given, _ int) string {
			return strings.Repeat(fmt.Sprintf("[%d,%d,%d],", row, column, given), min(given, 1))
		}) + "]}",
		"mask":       `{"grid": ` + nested(nineSolution, "") + `, "fixed": [` + eachCell(func(_, _, given, _ int) string { return fmt.Sprint(given > 0, ",") }) + "]}",
		"ipuz":       `{"kind": ["http://ipuz.org/sudoku#1"], "boxes": true, "showoperators": true, "puzzle": ` + lists + "}",
		"JavaScript": "'use strict';\nconst keys = [1, 2, 3];\nexport default {\n  // it's the first\n  start: " + nested(nine.Givens, "undefined") + ",\n};\n",
		"TypeScript": "export const board: number[][] = " + lists + ";\nlet work: number[][] = " + nested(make([]int, 81), "0") + ";",
		"holes":      "var a = [" + strings.Join(wrap("[", nineRows("", ","), ",]"), ",") + "]",
		"Python":     "import numpy as np\n\ndef main():\n    \"\"\"It's a solver.\"\"\"\n    g = np.array(" + lists + ", dtype=int)\n    print(g[0][1])\n",
		"tuples":     "PUZZLE = " + strings.NewReplacer("[", "(", "]", ")").Replace(nested(nine.Givens, "None")),
		"joined":     "String s = \"" + strings.Join(dots, "\" +\n  \"") + "\";",
		"long quote": "puzzle = \"\"\"" + text(dots...) + "\"\"\"\n",
		"template":   "const p = `\n" + text(barred(".", " ", " | ", "------+-------+------")...) + "`;",
		"Java":       "class A {\n  int[][] grid = new int[][] " + strings.NewReplacer("[", "{", "]", "}").Replace(lists) + ";\n}\n",
		"Go":         "\tboard := [9][9]int" + strings.NewReplacer("[", "{", "]", "}").Replace(lists),
		"Rust":       "let raw = " + strings.ReplaceAll(lists, "[", "vec![") + ";",
		"Kotlin":     "val board = " + strings.NewReplacer("[", "arrayOf(", "]", ")").Replace(lists),
		"MATLAB":     "A = [" + strings.Join(nineRows("0", " "), ";\n") + "];",
		"Prolog":     "problem(1, " + nested(nine.Givens, "_") + ").",
		"YAML":       "name: one\ngrid:\n" + text(wrap("  - [", nineRows("0", ", "), "]")...),
		"MiniZinc indexes": "/* 1 2 3 4\n*/\nstart = [| 1: 2: 3: 4: 5: 6: 7: 8: 9:\n" +
			text(each(nineRows("<>", ", "), func(i int, row string) string { return fmt.Sprintf("| %d: %s", i+1, row) })...) + "|];",
		"XML rows":    "<sudoku><by>me</by>" + text(wrap(`<row n="1">`, nineRows("0", " "), "</row>")...) + "</sudoku>",
		"XML cells":   "<sudoku>" + text(wrap("<row><c>", nineRows("", "</c><c>"), "</c></row>")...) + "</sudoku>",
		"XML text":    "<puzzles><puzzle level='1'>\n" + text(dots...) + "</puzzle></puzzles>",
		"OpenSudoku4": `<opensudoku><game cells_data="version: 4&#10;` + game("0|0|") + `"/></opensudoku>`,
		"OpenSudoku5": `<opensudoku><game data="version: 5&#10;` + game("0|0|0|") + `"/></opensudoku>`,
		"OpenSudoku2": `<opensudoku><game data="version: 2&#10;` + game("6||") + `"/></opensudoku>`,
		"XML origins": "<Sudoku>" + eachCell(func(row, column, given, solved int) string {
			return fmt.Sprintf("<Cell><x>%d</x><y>%d</y><value>%d</value><origin>%s</origin></Cell>", column, row, solved, []string{"Calculated", "User"}[min(given, 1)])
		}) + "</Sudoku>",
	}
}

func TestAGridReadsTheSameInEveryTree(t *testing.T) {
	for name, input := range trees() {
		t.Run(name, func(t *testing.T) {
			e := readOne(t, input)
			assert.Equal(t, nine, e.Puzzle)
			assert.Empty(t, e.Warnings)
			assert.Empty(t, e.Assumptions)
		})
	}
}

func TestSolutionsFindTheirPuzzles(t *testing.T) {
	other, otherSolution := patterned(sudoku.Box{Rows: 3, Columns: 3}, 0.4, 8)
	a, as, b, bs := nested(nine.Givens, "0"), nested(nineSolution, ""), nested(other.Givens, "0"), nested(otherSolution, "")
	for _, input := range []string{
		`[{"board":` + a + `,"solution":` + as + `},{"solved":` + bs + `,"board":` + b + `}]`,
		`{"quizzes":[` + a + "," + b + `],"solutions":[` + as + "," + bs + "]}",
		"easy = " + a + "\nhard = " + b + "\neasy_solution = " + as + "\nhard_solution = " + bs,
		"levels = [[" + a + "," + as + "], [" + b + "," + bs + "]]",
	} {
		entries, errs := readAll(input, formats.Options{})
		require.Empty(t, errs, input)
		require.Len(t, entries, 2, input)
		assert.Equal(t, [][]int{nineSolution, otherSolution}, [][]int{entries[0].Solution, entries[1].Solution}, input)
	}
	for _, solution := range []string{`"` + solutionLine + `"`, `["` + strings.Join(strings.Split(solutionLine, ""), `","`) + `"]`} {
		grid := eachCell(func(_, column, given, _ int) string {
			return []string{"[", ""}[min(column, 1)] + fmt.Sprintf(`{"value":%d,"given":%t}`, given, given > 0) + []string{",", "],"}[column/8]
		})
		assert.Equal(t, nineSolution, readOne(t, `{"size":9,"grid":[`+grid+`],"solution":`+solution+"}").Solution)
	}
}

func TestADamagedMemberOfACollectionIsReported(t *testing.T) {
	for _, input := range []string{
		`["` + nineLine + "\",\n\"" + nineLine[1:] + "\",\n\"" + nineLine + `"]`,
		`{"0":"` + nineLine + "\",\n\"1\":\"q" + nineLine[1:] + "\",\n\"2\":\"" + nineLine + `"}`,
		`<a><game data="` + nineLine + "\"/>\n<game data=\"" + nineLine[1:] + "\"/>\n<game data=\"" + nineLine + `"/></a>`,
	} {
		entries, errs := readAll(input, formats.Options{})
		assert.Len(t, entries, 2, input)
		require.Len(t, errs, 1, input)
		require.ErrorContains(t, errs[0], "line 2")
	}
}

func TestASolutionDoesNotStandInForADamagedPuzzle(t *testing.T) {
	require.ErrorContains(t, refusal(t, `{"solution":"`+solutionLine+`","puzzle":"`+nineLine[1:]+`"}`), "80 cells")
}

func TestWhatMayBeARuleIsNamed(t *testing.T) {
	grid := `{"grid":` + nested(nine.Givens, "0")
	for rest, want := range map[string]string{
		`"antiqueen":true`:                  "antiqueen",
		`"constraints":{"thermos":[[0,1]]}`: "thermos",
		`"type":"killer"`:                   "killer",
		`"cages":{"a":"b"}`:                 "cages",
		`"regions":[[[1,1],[1,2]],[[5,5]]]`: "regions",
		`"variants":["Thermo","diagonal"]`:  "Thermo",
	} {
		e := readOne(t, grid+","+rest+"}")
		require.NotEmpty(t, e.Warnings, rest)
		assert.Contains(t, e.Warnings[0], want)
	}
	for _, rest := range []string{`"diagonal":true`, `"variant":"Sudoku X"`, `"rules":{"isDiagonal":true}`, `"constraints":["diagonal"]`} {
		e := readOne(t, grid+","+rest+"}")
		assert.Equal(t, sudoku.BothDiagonals, e.Puzzle.Diagonals, rest)
		assert.Empty(t, e.Warnings, rest)
	}
	require.ErrorContains(t, refusal(t, grid+`,"cages":[{"cells":[[0,0],[0,1]],"value":12,"operator":"*"}]}`), "only sums")
	require.ErrorContains(t, refusal(t, grid+`,"kind":["http://ipuz.org/crossword#1"]}`), "not a Sudoku")
}

func TestALongListIsStreamed(t *testing.T) {
	for start, item := range map[string]string{`{"all":[`: `{"p":` + nested(nine.Givens, "0") + "},", "<all>": strings.Repeat("<a/>", 80) + `<game data="` + nineLine + `"/>`} {
		seen := 0
		for _, err := range formats.Read(io.MultiReader(strings.NewReader(start), &endless{text: item}), formats.Options{}) {
			require.NoError(t, err)
			if seen++; seen == 7000 { // past the limit on values
				break
			}
		}
		assert.Equal(t, 7000, seen)
	}
}
