package formats_test

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats"
)

func htmlTable(rows []string) string {
	return "<table>\n" + text(wrap("<tr><td>", rows, "</td></tr>")...) + "</table>\n"
}

func tablesAndDocuments() map[string]string {
	cells, dots := nineRows("", "</td><td>"), nineRows(".", "")
	inputs := wrap(`<input value="`, nineRows("", `"></td><td><input value="`), `">`)
	boxes := ""
	for box := range 9 {
		var inner []string
		for _, row := range nineRows(" ", "")[box/3*3:][:3] {
			inner = append(inner, strings.Join(strings.Split(row[box%3*3:][:3], ""), "<td>"))
		}
		boxes += []string{"<tr>", "", ""}[box%3] + "<td>" + htmlTable(inner)
	}
	return map[string]string{
		"HTML table":        "<!DOCTYPE html><html><body><p>Fill it in &amp; send it.</p>" + htmlTable(cells),
		"HTML spaces":       htmlTable(nineRows("&nbsp;", "<td>")),
		"HTML inputs":       htmlTable(inputs),
		"HTML labels":       htmlTable(append([]string{"<th>A<th>B<th>C<th>D<th>E<th>F<th>G<th>H<th>I"}, numbered(cells, 1, "<td>")...)),
		"HTML boxes":        "<table>" + boxes + "</table>",
		"HTML layout":       "<table><tr><td>Menu<td>" + htmlTable(cells) + "</table>",
		"HTML elements":     `<div id="board">` + text(wrap("<div>", nineRows("", "</div><div>"), "</div>")...) + "</div>",
		"HTML script":       "<html><script>\nconst board = [\n" + text(wrap("[", nineRows("0", ","), "],")...) + "];\n</script>" + htmlTable(slices.Repeat([]string{strings.Repeat("<td>", 8)}, 9)),
		"HTML empty first":  "<html>" + htmlTable(slices.Repeat([]string{strings.Repeat("<td>", 8)}, 9)) + "<script>\nload('" + nineLine + "');\n</script>",
		"HTML preformatted": "<html><pre>\n" + text(dots...) + "</pre>",
		"LaTeX sudoku":      "\\begin{sudoku-block}\n" + text(wrap("|", nineRows(" ", "|"), "|.")...) + "\\end{sudoku-block}\n",
		"LaTeX tabular":     "% from 2024\n\\begin{tabular}{|*{9}{c|}}\\hline\n" + text(wrap(`\textbf{`, nineRows("~", `} & \textbf{`), `} \\ \hline % row`)...) + "\\end{tabular}",
		"LaTeX matrix":      `$\begin{bmatrix}` + strings.Join(nineRows(`\cdot`, "&"), `\\`) + `\end{bmatrix}$`,
		"LaTeX rows":        "\\begin{tikzpicture}\n" + text(wrap(`\setrow {`, nineRows(" ", "}{"), "}")...) + "\\end{tikzpicture}",
		"Markdown bold":     "| " + strings.Join(slices.Insert(wrap("**", nineRows("0", "** | **"), "** |"), 1, strings.Repeat("--- |", 9)), "\n| "),
		"Markdown fence":    "```text\n" + text(dots...) + "```\n",
		"Markdown record":   "| level | puzzle |\n|---|---|\n| 3 | `" + nineLine + "` |\n",
		"grid in a field":   "id,puzzle\n1,\"" + strings.Join(dots, "\r\n") + "\"\n",
		"quoted all round":  "\"" + strings.Join(dots, "\n") + "\",\"two\nlines\"\n",
		"drawn in a field":  "1;\"" + text(barred(".", " ", " | ", "------+-------+------")...) + "\"\n",
		"lists in a field":  `7,"[[` + strings.Join(nineRows("0", ", "), "], [") + `]]"`,
		"fields in a field": `7,"` + strings.Join(nineRows("", ","), ",") + `"`,
		"plus blanks":       text(nineRows("+", ",")...),
		"hash blanks":       strings.Replace(text(nineRows("#", "")...), "#########", "000000000", 1),
		"notes beside":      text(each(nineRows("0", ","), func(i int, row string) string { return row + []string{",,", ",,from the paper"}[i%2] })...),
		"a row label lost":  ",1,2,3,4,5,6,7,8,9\n" + strings.Replace(text(numbered(nineRows("", ","), 1, ",")...), "\n3,", "\n,", 1),
		"a top label lost":  ",1,2,3,,5,6,7,8,9\n" + text(numbered(nineRows("", ","), 1, ",")...),
		"the last one lost": ",1,2,3,4,5,6,7,8,\n" + text(numbered(nineRows("", ","), 1, ",")...),
		"a letter lost":     ",A,B,C,D,E,F,G,H,\n" + text(numbered(nineRows("0", ","), 1, ",")...),
	}
}

func TestAGridReadsTheSameInEveryContainer(t *testing.T) {
	for name, input := range tablesAndDocuments() {
		t.Run(name, func(t *testing.T) {
			e := readOne(t, input)
			assert.Equal(t, nine, e.Puzzle)
			assert.Empty(t, e.Warnings)
			assert.NotContains(t, e.Title, "`")
		})
	}
}

func TestTitlesKeepTheirPunctuation(t *testing.T) {
	titles := []string{"Times #1", "#2", "50 % done", "% left", `The "big" one, part 2`, "Smith; 1,5 stars (hard)", "a // b", "1 (of 3"}
	for name, row := range map[string]string{"first": `"%s",` + nineLine, "last": nineLine + `,"%s"`, "semicolons": `"%s";` + nineLine} {
		var lines []string
		for _, title := range titles {
			lines = append(lines, fmt.Sprintf(row, strings.ReplaceAll(title, `"`, `""`)))
		}
		entries, errs := readAll(text(lines...), formats.Options{})
		require.Empty(t, errs, name)
		require.Len(t, entries, len(titles), name)
		for i, e := range entries {
			assert.Equal(t, formats.Entry{Puzzle: nine, Title: titles[i], Line: i + 1}, e, name)
		}
	}
	assert.Equal(t, "Smith, John: no. 3 (hard)", readOne(t, nineLine+"  Smith, John: no. 3 (hard)").Title)
	for _, title := range []string{"Times #1", "#12", "Puzzle 3"} {
		assert.Equal(t, title, readOne(t, title+": "+nineLine).Title)
	}
	assert.Equal(t, "12", readOne(t, "level,puzzle,name\nhard,"+nineLine+",12").Title)
	assert.Equal(t, "Monday", readOne(t, "Monday\n```text\n"+text(nineRows(".", "")...)+"```").Title)
}

func TestWhatIsPassedOverIsNamed(t *testing.T) {
	grid := text(nineRows(".", "")...)
	for input, want := range map[string]string{
		"# from the paper\n" + grid:                       "# from the paper",
		grid + "Solved in 5 minutes\n":                    "Solved in 5 minutes",
		nineLine + " 7.2\n":                               "7.2",
		"puzzle,rating\n" + nineLine + ",7.2\n":           "rating",
		`{"board":"` + nineLine + `","source":"A."}`:      "source",
		"Monday\n" + grid:                                 "",
		"name,puzzle\nTimes #1," + nineLine + "\n":        "",
		"# title: A\n# box=3x3\n" + grid + "# solution\n": "",
	} {
		assert.Equal(t, want, readOne(t, input).Omitted, input)
	}
}

func TestAQuasigroupHasNoBoxesAndCountsFromZero(t *testing.T) {
	e := readOne(t, "order 4\n0 1 -1 -1\n1 -1 -1 0\n-1 -1 -1 -1\n3 -1 -1 2\n")
	assert.Equal(t, sudoku.Puzzle{Side: 4, Givens: []int{1, 2, 0, 0, 2, 0, 0, 1, 0, 0, 0, 0, 4, 0, 0, 3}}, e.Puzzle)

	slip := readOne(t, "12..\n2...\n....\n....\n")
	assert.Equal(t, smallBox, slip.Puzzle.Box)
	assert.Equal(t, []formats.Options{{Box: smallBox}, {Latin: true}}, slip.Assumptions[0].Choices)
}

func TestCandidatesAreReadByTheirSingles(t *testing.T) {
	var places []string
	for _, given := range nine.Givens {
		if own := "123456789"; given == 0 {
			places = append(places, own)
		} else {
			places = append(places, strings.Repeat(".", given-1)+own[given-1:given]+strings.Repeat(".", 9-given))
		}
	}
	var lines []string
	for row := range slices.Chunk(places, 9) {
		lines = append(lines, strings.Join(row, ""))
	}
	for _, input := range []string{strings.Join(places, ""), strings.Join(places, " "), text(lines...)} {
		e := readOne(t, input)
		assert.Equal(t, nine, e.Puzzle)
		assert.Empty(t, e.Warnings)
	}
	assert.Contains(t, readOne(t, "12345.789"+strings.Join(places[1:], "")+"\n").Assumptions[0].Text, "candidates")
	assert.Contains(t, readOne(t, "..3.56789"+strings.Join(places[1:], "")[:720]).Warnings[0], "removes candidates")
}

func TestAGridPastTheLimitIsOneFault(t *testing.T) {
	for _, side := range []int{101, 400, 1000} {
		_, errs := readAll(strings.Repeat(strings.Repeat("0 ", side-1)+strconv.Itoa(side)+"\n", side), formats.Options{})
		require.Len(t, errs, 1, side)
		require.ErrorContains(t, errs[0], fmt.Sprintf("the side is %d", side))
	}
}

func TestProseAndCodeAroundAGridAreNoFaults(t *testing.T) {
	around := "这是一道普通的数独题目其中的0表示还没有填写的格子\n" + strings.Repeat("\t\t\t}\n", 4) + "\t\t\tlist.push(item);\n"
	assert.Equal(t, nine, readOne(t, around+"\n"+text(nineRows(".", "")...)+"\n"+around).Puzzle)
}

func TestAStrayBracketCostsNothing(t *testing.T) {
	entries, errs := readAll("Hard [see below\n"+strings.Repeat(nineLine+"\n", 1000), formats.Options{})
	assert.Empty(t, errs)
	assert.Len(t, entries, 1000)
}

func TestGridsSideBySideFollowEachOther(t *testing.T) {
	solved := rows(nineSolution, "", "", ",")
	both := each(nineRows("", ","), func(i int, row string) string { return row + ",," + solved[i] })
	for _, input := range []string{text(both...), "Puzzle,,,,,,,,,,Solution,,,,,,,,\n" + text(both...), text(wrap(",", both, "")...)} {
		e := readOne(t, input)
		assert.Equal(t, nine, e.Puzzle, input)
		assert.Equal(t, nineSolution, e.Solution, input)
	}
}

func TestARowOfATableWithoutItsPuzzleIsReported(t *testing.T) {
	for _, bad := range []string{"Times #2,", "Times,n/a"} {
		entries, errs := readAll(text("name,puzzle", bad, "a,"+nineLine, bad), formats.Options{})
		assert.Len(t, entries, 1)
		require.Len(t, errs, 2)
		require.ErrorContains(t, errs[0], `line 2: the column "puzzle" holds`)
	}
}

func TestAMarginIsNotTakenForAnEmptyEdge(t *testing.T) {
	p, _ := patterned(sudoku.Box{Rows: 3, Columns: 3}, 0.6, 2)
	for row := range 9 {
		slices.Reverse(p.Givens[9*row:][:3]) // or the pattern would fit either way
		p.Givens[9*row+8] = 0
	}
	saved := each(rows(p.Givens, "", "", ","), func(_ int, row string) string { return "," + strings.TrimSuffix(row, ",") })
	e := readOne(t, ",,,,,,,,\n"+text(saved...))
	assert.Equal(t, p, e.Puzzle)
	assert.NotEmpty(t, e.Assumptions)
}

func TestAnEmptyRowPartsTwoGridsEvenIfTheSecondEndsOnOne(t *testing.T) {
	second := nine.Clone()
	clear(second.Givens[72:])
	lines := slices.Concat(nineRows("", ","), []string{",,,,,,,,"}, rows(second.Givens, "", "", ","))
	entries, errs := readAll(text(lines...), formats.Options{})
	require.Empty(t, errs)
	require.Len(t, entries, 2)
	assert.Equal(t, second.Givens, entries[1].Puzzle.Givens)
}
