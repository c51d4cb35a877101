package formats_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats"
)

var (
	jigsaw = sudoku.Puzzle{Side: 4, Givens: smallGivens, Regions: lRegions}
	killer = sudoku.Puzzle{Side: 4, Box: smallBox, Givens: make([]int, 16), Cages: []sudoku.Cage{
		{Sum: 6, Cells: []int{0, 1, 2}}, {Sum: 5, Cells: []int{3, 7}}, {Sum: 9, Cells: []int{4, 5, 8}},
		{Sum: 8, Cells: []int{6, 9, 10}}, {Sum: 9, Cells: []int{11, 14, 15}}, {Sum: 3, Cells: []int{12, 13}},
	}}
)

const (
	smallRows  = "0 2 0 0\n0 0 0 0\n3 0 0 0\n0 0 0 0\n"
	smallLists = "[[0,2,0,0],[0,0,0,0],[3,0,0,0],[0,0,0,0]]"
	drawnWalls = `+---+---+---+---+
|     2     |   |
+   +---+---+   +
|   |           |
+---+---+---+---+
| 3         |   |
+   +---+---+   +
|   |           |
+---+---+---+---+
`
)

func jigsaws() map[string]string {
	return map[string]string{
		"map after":   "4\n" + smallRows + "\n1 1 1 2\n1 2 2 2\n3 3 3 4\n3 4 4 4\n",
		"map before":  "0001\n0111\n2223\n2333\n.2..\n....\n3...\n....\n",
		"letters":     smallRows + "Regions:\naaab\nabbb\ncccd\ncddd\n",
		"one line":    ".2......3....... 1112122233343444\n",
		"two lines":   ".2......3.......\n1112122233343444\n",
		"columns":     "regions,puzzle\n1112122233343444,.2......3.......\n",
		"walls":       drawnWalls,
		"bare walls":  strings.ReplaceAll(drawnWalls, "+", " "),
		"heavy walls": strings.NewReplacer("|     2     |", "#   | 2 |   #", "|           |", "#   |   |   #", "| 3         |", "# 3 |   |   #", "|", "#", "---", "===", "+   ", "+---").Replace(drawnWalls),
		"JSON map":    `{"grid":` + smallLists + `,"regions":["aaab","abbb","cccd","cddd"]}`,
		"JSON lists":  `{"grid":` + smallLists + `,"regions":[[0,1,2,4],[3,5,6,7],[8,9,10,12],[11,13,14,15]]}`,
		"JSON pairs":  `{"grid":` + smallLists + `,"shapes":[[[1,1],[1,2],[1,3],[2,1]],[[1,4],[2,2],[2,3],[2,4]],[[3,1],[3,2],[3,3],[4,1]],[[3,4],[4,2],[4,3],[4,4]]]}`,
		"code":        "layout = [[1,1,1,2],[1,2,2,2],[3,3,3,4],[3,4,4,4]]\nboard = " + smallLists,
	}
}

func TestRegionsJoinTheirGrid(t *testing.T) {
	for name, input := range jigsaws() {
		t.Run(name, func(t *testing.T) {
			e := readOne(t, input)
			assert.Equal(t, jigsaw, e.Puzzle)
			assert.Empty(t, e.Assumptions)
			assert.Empty(t, e.Warnings)

			if !strings.Contains(input, "[") && name != "columns" {
				entries, errs := readAll(input+"\n"+input, formats.Options{})
				require.Empty(t, errs)
				require.Len(t, entries, 2)
				assert.Equal(t, jigsaw, entries[1].Puzzle)
			}
		})
	}
}

// listed writes each cage with a format for its sum, size and cells, and one
// for a cell's row and column, from 0 and from 1, and its index.
func listed(cages []sudoku.Cage, cageFormat, cellFormat, between string) (all string) {
	for _, c := range cages {
		var cells []string
		for _, i := range c.Cells {
			cells = append(cells, fmt.Sprintf(cellFormat, i/4, i%4, i/4+1, i%4+1, i))
		}
		all += fmt.Sprintf(cageFormat, c.Sum, len(cells), strings.Join(cells, between))
	}
	return all
}

func killers() map[string]string {
	const from0, from1, index = "%[1]d,%[2]d", "%[3]d,%[4]d", "%[5]d"
	list := func(cageFormat, cellFormat, between string) string {
		return listed(killer.Cages, cageFormat, cellFormat, between)
	}
	return map[string]string{
		"sum first":     "4 6\n" + list("%[1]d;%[3]s\n", from0, ";"),
		"sum last":      list("%[3]s,%[1]d\n", from1, ","),
		"indexes":       list("%[3]s:%[1]d\n", index, ","),
		"counted":       list("%[2]d %[1]d %[3]s\n\n", from1, " "),
		"named cells":   list("%[1]d = %[3]s\n", "r%[3]dc%[4]d", " + "),
		"two digits":    list("%[1]d %[3]s\n", "%[3]d%[4]d", " "),
		"other words":   list("Summe %[1]d <- Zellen %[3]s\n", "%[3]d/%[4]d", " "),
		"numbered":      text(numbered(strings.Split(strings.TrimSpace(list("%[1]d: %[3]s\n", from1, " ")), "\n"), 1, ". ")...),
		"two rows each": list("%[1]d\n%[3]s\n", from1, " "),
		"brackets":      list("%[1]d: [%[3]s]\n", "("+from0+")", ", "),
		"after a grid":  strings.Repeat("....\n", 4) + list("%[1]d %[3]s\n", from1, " "),
		"before a grid": list("%[1]d %[3]s\n", from1, " ") + "\n" + strings.Repeat("0 0 0 0\n", 4),
		"objects":       "[" + list(`{"sum":%[1]d,"cells":[%[3]s]},`, "["+from0+"]", ",") + "]",
		"other keys":    "[" + list(`{"id":1,"result":%[1]d,"at":[%[3]s]},`, `{"row":%[3]d,"col":%[4]d}`, ",") + "]",
		"tuples":        "cages = [\n" + list("(%[1]d, [%[3]s]),\n", "("+from0+")", ", ") + "]",
		"calls":         "var all = listOf(" + list("Cage(listOf(%[3]s), %[1]d),", index, ",") + ")",
		"beside a grid": `{"board":"................","rules":{"cages":[` + list(`{"total":%[1]d,"cells":[%[3]s]},`, `"R%[3]dC%[4]d"`, ",") + "]}}",
		"XML":           "<killer>" + list(`<cage sum="%[1]d">%[3]s</cage>`, `<cell row="%[1]d" col="%[2]d"/>`, "") + "</killer>",
		"map and sums":  `{"cages":["aaab","ccdb","cdde","ffee"],"sums":{"a":6,"b":5,"c":9,"d":8,"e":9,"f":3}}`,
		"map in code":   "cage_ids = [[1,1,1,2],[3,3,4,2],[3,4,4,5],[6,6,5,5]]\ncage_sums = [6,5,9,8,9,3]\n",
		"map as text":   "aaab\nccdb\ncdde\nffee\n\na=6\nb=5\nc=9\nd=8\ne=9\nf=3\n",
		"ipuz":          `{"kind":["http://ipuz.org/sudoku#1"],"puzzle":` + nested(killer.Givens, "0") + `,"cages":[` + list(`{"value":%[1]d,"operator":"+","cells":[%[3]s]},`, "[%[4]d,%[3]d]", ",") + "]}",
	}
}

func TestCagesReadTheSameInEveryForm(t *testing.T) {
	for name, input := range killers() {
		t.Run(name, func(t *testing.T) {
			e := readOne(t, input)
			assert.Equal(t, killer, e.Puzzle)
			assert.Empty(t, e.Assumptions)
			assert.Empty(t, e.Warnings)
		})
	}
}

func TestCagesThatCouldLieInTwoPlacesAreAskedAbout(t *testing.T) {
	for _, input := range []string{smallRows + "\n5 1,1 1,2\n7 2,2 3,2\n", "5 1,1 1,2\n7 2,2 3,2\n\n" + smallRows, `{"grid":` + smallLists + `,"cages":[[5,[[1,1],[1,2]]],[7,[[2,2],[3,2]]]]}`} {
		var question *formats.AmbiguityError
		require.ErrorAs(t, refusal(t, input), &question)
		require.Equal(t, []formats.Options{{Cages: "sum:0,0"}, {Cages: "sum:1,1"}}, question.Choices)
		for i, first := range []int{5, 0} {
			entries, errs := readAll(input, question.Choices[i])
			require.Empty(t, errs)
			assert.Equal(t, sudoku.Cage{Sum: 5, Cells: []int{first, first + 1}}, entries[0].Puzzle.Cages[0])
		}
	}
}

func TestDamagedCagesAreNeverSilent(t *testing.T) {
	for name, input := range killers() {
		lines := strings.SplitAfter(input, "\n")
		for i := range lines {
			entries, errs := readAll(strings.Join(lines[:i], "")+strings.Join(lines[i+1:], ""), formats.Options{})
			for _, e := range entries {
				assert.True(t, e.Puzzle.Equal(killer) || errs != nil || e.Assumptions != nil || e.Warnings != nil, "%s, line %d", name, i+1)
			}
		}
	}
}

func TestAFewCagesJoinTheGridOnEitherSide(t *testing.T) {
	const one, two = "3 = r4c1 + r4c2\n", "3 = r4c1 + r4c2\n5 = r4c2 + r4c3\n"
	for _, cages := range []string{one, two} {
		for _, input := range []string{smallRows + cages, cages + smallRows, cages + "\nGivens\n" + smallRows, cages + ".2......3......."} {
			e := readOne(t, input)
			assert.Equal(t, smallGivens, e.Puzzle.Givens, input)
			assert.Len(t, e.Puzzle.Cages, strings.Count(cages, "\n"), input)
		}
	}
}

func TestCagesMayLieOverThoseThatCoverTheGrid(t *testing.T) {
	list := killers()["named cells"]
	e := readOne(t, list+"7 = r1c3 + r1c4\n")
	assert.Equal(t, append(slices.Clone(killer.Cages), sudoku.Cage{Sum: 7, Cells: []int{2, 3}}), e.Puzzle.Cages)

	entries, errs := readAll(list+list, formats.Options{})
	require.Empty(t, errs)
	assert.Len(t, entries, 2, "a whole list is the next puzzle")
}

func TestASlipInACageIsNamedOnce(t *testing.T) {
	lines := strings.SplitAfter(strings.TrimSpace(killers()["named cells"]), "\n")
	for i, line := range lines {
		for _, slip := range []string{strings.Replace(line, "r", "r9?", 1), strings.Replace(line, "r", "r4", 1)} {
			input := smallRows + strings.Join(lines[:i], "") + slip + strings.Join(lines[i+1:], "")
			entries, errs := readAll(input, formats.Options{})
			assert.Empty(t, entries, input)
			require.Len(t, errs, 1, input)
			assert.ErrorContains(t, errs[0], fmt.Sprintf("line %d: this row is laid out like the cages", 5+i), input)
		}
	}
}

func TestCagesMayNameRowsByLetters(t *testing.T) {
	e := readOne(t, "6: A1 A2 A3\n5: A4 B4\n9: B1 B2 C1\n8: B3 C2 C3\n9: C4 D3 D4\n3: D1 D2\n")
	assert.Equal(t, killer, e.Puzzle)
	assert.Contains(t, e.Assumptions[0].Text, "the letter was read as the row")
}

func TestAMarkdownHeaderIsNoTitle(t *testing.T) {
	assert.Empty(t, readOne(t, "| c1 | c2 | c3 | c4 |\n|--|--|--|--|\n"+text(wrap("| ", rows(smallGivens, "", ".", " | "), " |")...)).Title)
}

func TestADateBesideAGridIsNoCage(t *testing.T) {
	for _, input := range []string{"10-11-12 13:14\n" + smallRows, smallRows + "\n6-11-12 13:14\n"} {
		assert.Empty(t, readOne(t, input).Puzzle.Cages)
	}
}

func TestCagesInAnUnknownFormAreNamedInAWarning(t *testing.T) {
	e := readOne(t, smallRows+listed(killer.Cages[:4], "Summe %[1]d: %[3]s\n", "%[3]d,%[4]d", " "))
	assert.Contains(t, strings.Join(e.Warnings, ""), "line 5")
	e = readOne(t, `{"grid":`+smallLists+`,"cages":[{"sum":3,"cells":["top left","next"]}]}`)
	assert.Contains(t, strings.Join(e.Warnings, ""), "no form that Fixpoint reads")
}
