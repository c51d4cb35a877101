package formats_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
	"golang.org/x/text/width"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats"
)

func encoded(e encoding.Encoding, s string) string {
	out, _ := e.NewEncoder().String(s)
	return out
}

// barred draws the nine rows with a bar between boxes and a rule between bands.
func barred(blank, space, bar, rule string) []string {
	lines := each(nineRows(blank, space), func(_ int, line string) string {
		third := 3 + 2*len(space)
		return line[:third] + bar + line[third+len(space):2*third+len(space)] + bar + line[2*third+2*len(space):]
	})
	return slices.Insert(slices.Insert(lines, 6, rule), 3, rule)
}

// waysToSave holds the same puzzle as many people and programs would write it.
func waysToSave() map[string]string {
	csv, dots := nineRows("", ","), nineRows(".", "")
	boxed := text(barred(".", " ", " | ", "------+-------+------")...)
	return map[string]string{
		"bare rows":             text(dots...),
		"no last line end":      strings.Join(dots, "\n"),
		"CR":                    strings.Join(csv, "\r"),
		"CRLF":                  strings.Join(csv, "\r\n"),
		"doubled CR":            strings.Join(csv, "\r\r\n"),
		"Unicode line ends":     strings.Join(dots, "\u2028"),
		"byte order mark":       "\uFEFF" + text(csv...),
		"UTF-16":                encoded(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), text(nineRows("", "\t")...)),
		"UTF-16 without a mark": encoded(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), text(dots...)),
		"UTF-32":                encoded(utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), text(dots...)),
		"Latin-1 title":         "Tr\xe8s difficile\n" + text(dots...),
		"end-of-file mark":      text(dots...) + "\x1a",
		"full width":            width.Widen.String(text(nineRows("0", ",")...)),
		"Arabic digits":         strings.NewReplacer("1", "١", "2", "٢", "9", "٩").Replace(text(dots...)),
		"autocorrected dots":    strings.ReplaceAll(text(dots...), "...", "…"),
		"no-break spaces":       text(nineRows(".", "\u00a0")...),
		"boxed":                 boxed,
		"box drawing":           strings.NewReplacer("|", "│", "-", "─", "+", "┼").Replace(boxed),
		"dashes and dash rules": text(barred("-", "", "|", "-----------")...),
		"dashes and crossings":  text(barred("-", " ", " | ", "- - - + - - - + - - -")...),
		"dots and bar rules":    text(barred(".", "", "|", "---|---|---")...),
		"exclamation marks":     text(barred(".", "", "!", "---!---!---")...),
		"underscores":           text(nineRows("_", " ")...),
		"stars":                 text(nineRows("*", "")...),
		"x":                     text(nineRows("x", "")...),
		"question marks":        text(nineRows("?", "")...),
		"middle dots":           text(nineRows("·", " ")...),
		"minus one":             "3\n1\n" + text(wrap("", nineRows("-1", "\t"), "\t")...),
		"side line":             "9\n" + text(nineRows("0", " ")...),
		"rows and columns":      "9 9\n" + text(nineRows("0", " ")...),
		"spaces in a frame":     text(wrap("| ", barred(" ", " ", " | ", "------+-------+------"), " |")...),
		"spaces between bars":   text(barred(" ", "", "|", "---+---+---")...),
		"spaces alone":          text(nineRows(" ", "")...),
		"bar in every cell":     text(wrap("| ", nineRows(" ", " | "), " |")...),
		"tight bars":            text(wrap("|", nineRows(" ", "|"), "|")...),
		"Markdown":              "|" + strings.Repeat(" |", 9) + "\n|" + strings.Repeat(":-:|", 9) + "\n" + text(wrap("| ", nineRows(".", " | "), " |")...),
		"semicolons":            text(nineRows("", ";")...),
		"decimal commas":        strings.NewReplacer(";", ",0;", "\n", ",0\n").Replace(text(nineRows("0", ";")...)),
		"decimal points":        strings.NewReplacer(" ", ".0 ", "\n", ".0\n").Replace(text(nineRows("0", " ")...)),
		"quoted":                text(wrap(`"`, nineRows("", `","`), `"`)...),
		"comma and space":       text(nineRows("0", ", ")...),
		"trailing comma":        text(wrap("", csv, ",")...),
		"trailing commas":       text(wrap("", nineRows("0", ","), ",,,")...),
		"margin":                text(wrap(",,", nineRows("0", ","), "")...),
		"separator hint":        "sep=;\n" + text(nineRows("", ";")...),
		"padded title":          "Weekend puzzle,,,,,,,,\n,,,,,,,,\n" + text(csv...) + ",,,,,,,,\n,,,,,,,,\n",
		"a sheet of padding":    strings.Repeat(strings.Repeat(",", 25)+"\n", 40) + text(wrap("", csv, strings.Repeat(",", 17))...) + strings.Repeat(strings.Repeat(",", 25)+"\n", 60),
		"padding between rows":  text(wrap("", nineRows("0", ","), "\n,,,,,,,,")...),
		"empty line inside":     text(slices.Insert(slices.Clone(csv), 2, "")...),
		"double spaced":         strings.Join(dots, "\n\n"),
		"column letters":        "A,B,C,D,E,F,G,H,I\n" + text(csv...),
		"column numbers":        "0,1,2,3,4,5,6,7,8\n" + text(nineRows("0", ",")...),
		"column names":          "c1,c2,c3,c4,c5,c6,c7,c8,c9\n" + text(csv...),
		"both labels":           ",1,2,3,4,5,6,7,8,9\n" + text(numbered(csv, 1, ",")...),
		"labels from zero":      ",0,1,2,3,4,5,6,7,8\n" + text(numbered(nineRows("0", ","), 0, ",")...),
		"title over labels":     "Weekend puzzle,,,,,,,,,\n,,,,,,,,,\n,1,2,3,4,5,6,7,8,9\n" + text(numbered(csv, 1, ",")...),
		"exponents":             strings.NewReplacer(",", ".00E+00,").Replace(text(nineRows("0", ",")...)),
		"colour codes":          strings.ReplaceAll(text(dots...), "4", "\x1b[1;31m4\x1b[0m"),
		"named rows":            text(wrap("row ", numbered(csv, 1, ","), "")...),
		"spaced labels":         "  1 2 3 4 5 6 7 8 9\n" + text(numbered(nineRows(".", " "), 1, " | ")...),
		"title as wide":         "Sudoku 123\n" + text(dots...) + "Very hard!\n",
		"date above":            "2024-03-15\n" + text(dots...),
		"remarks":               "% from the paper\n" + text(wrap("", dots, " // checked")...) + "rating 3.4\n",
		"Python lists":          "board = [\n" + text(wrap("    [", nineRows("0", ", "), "],")...) + "]\n",
		"Python strings":        "board = [" + text(wrap(`["`, nineRows(".", `","`), `"],`)...) + "]\n",
		"NumPy":                 "[" + strings.Join(wrap("[", nineRows("0", " "), "]"), "\n ") + "]\n",
		"JSON lists":            "[" + strings.Join(wrap("[", nineRows("0", ","), "]"), ",") + "]",
		"JSON board":            `{"board": [` + strings.Join(wrap("[", nineRows("null", ","), "]"), ",") + "]}",
		"JSON string":           `{"puzzle": "` + nineLine + `"}`,
		"C array":               "int grid[9][9] = {\n" + text(wrap("  {", nineRows("0", ","), "},")...) + "};\n",
		"MiniZinc":              "n = 9; % side\nx = array2d(1..n, 1..n, [\n% 1,2,3\n" + text(wrap("", nineRows("_", ", "), ",")...) + "]);\n",
		"MiniZinc rows":         "S=3;\nstart=[|" + strings.Join(nineRows("0", ","), "|\n") + "|];\n",
		"sections":              "#A someone\n[Puzzle]\n" + text(dots...) + "[State]\n" + text(rows(nineSolution, "", "", "")...),
		"moves":                 text(barred(".", "", "|", "-----------")...) + "\nI011\nI022\nI033\nI044\nE450023\n",
		"candidates after":      text(dots...) + "\n" + strings.Repeat("| 123 45 6 | 78 9 1289 | 34 567 89 |\n", 9),
		"one line":              nineLine,
		"line in groups":        strings.Join(dots, " "),
		"line with slashes":     strings.Join(dots, "/"),
		"line of numbers":       strings.Join(nineRows("0", " "), " "),
		"line of fields":        strings.Join(csv, ","),
		"line after a hash":     "0123456789abcdef0123456789abcdef0123456789abcdef0123456789abcdef " + nineLine + " 7.2",
		"line after its size":   "9x9:" + strings.Join(nineRows("0", ""), ""),
		"line in a link":        "https://example.org/solve?bd=" + nineLine,
		"line in a table":       "id;puzzle;solution\n17;\"" + nineLine + "\";\"" + solutionLine + "\"\n",
		"solution column first": "solution,puzzle\n" + solutionLine + "," + nineLine + "\n",
		"HoDoKu":                ":0100:1:+" + solutionLine[:1] + nineLine[1:] + "::112:",
		"OpenSudoku":            `<?xml version="1.0"?><opensudoku><folder><game data='` + strings.Join(nineRows("0", ""), "") + `'/></folder></opensudoku>`,
	}
}

func TestAFileReadsTheSameHoweverItWasSaved(t *testing.T) {
	for name, input := range waysToSave() {
		t.Run(name, func(t *testing.T) {
			e := readOne(t, input)
			assert.Equal(t, nine, e.Puzzle)
			assert.Empty(t, e.Warnings)
			assert.Empty(t, e.Assumptions)
		})
	}
}

func TestPastedGridsLoadAlikeAndAShortOneIsRefused(t *testing.T) {
	boxed := "+-----+-----+\r\n| 1 . | . 4 |\r\n| . . | . . |\r\n+-----+-----+\r\n| . . | . . |\r\n| . 3 | 2 . |\r\n+-----+-----+\r\n"
	want := []int{1, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3, 2, 0}
	assert.Equal(t, want, readOne(t, "1004000000000320").Puzzle.Givens)
	assert.Equal(t, want, readOne(t, boxed).Puzzle.Givens)
	require.ErrorContains(t, refusal(t, strings.Replace(boxed, ". 3", "3", 1)), "line 6: this row has 3 cells")
	require.ErrorContains(t, refusal(t, "100400000000032"), "15 cells")
	require.ErrorContains(t, refusal(t, "\x89PNG\r\n\x1a\n\x00\x00"), "PNG picture")
}

func TestAFaultyGridIsRefusedWithItsCause(t *testing.T) {
	dots, zeros := nineRows(".", ""), nineRows("0", ",")
	with := func(lines []string, i int, line string) string {
		return text(slices.Replace(slices.Clone(lines), i, i+1, line)...)
	}
	for name, c := range map[string]struct{ input, cause string }{
		"nothing":           {" \n", "nothing in it"},
		"prose":             {"not a puzzle", "no puzzle was found"},
		"too few rows":      {text(dots[:8]...), "line 1: the grid has 8 rows of 9 cells"},
		"too many rows":     {text(dots...) + dots[1], "10 rows of 9 cells"},
		"short first row":   {with(dots, 0, dots[0][1:]), "line 1: this row has 8 cells"},
		"short row":         {with(dots, 5, dots[5][1:]), "line 6: this row has 8 cells"},
		"very short row":    {with(dots, 5, dots[5][6:]), "line"},
		"short last row":    {with(zeros, 8, zeros[8][2:]), "line 9: this row has 8 cells"},
		"long row":          {with(zeros, 2, zeros[2]+",0"), "line 3: this row has 10 cells"},
		"extra empty field": {with(zeros, 2, ","+zeros[2]), "line 3: this row has 10 cells"},
		"value too large":   {"1,2,3,4\n3,4,1,2\n2,1,4,3\n4,3,2,7\n", "line 4: r4c4 holds 7, and values run from 1 to 4"},
		"negative value":    {with(zeros, 1, "-5"+zeros[1][1:]), "line 2: r2c1 holds text"},
		"fraction":          {with(zeros, 1, "2.5"+zeros[1][1:]), "line 2: r2c1 holds text"},
		"letter":            {with(dots, 2, "a"+dots[2][1:]), `line 3: r3c1 holds "a"`},
		"letter at the top": {with(dots, 0, "a"+dots[0][1:]), `line 1: r1c1 holds "a"`},
		"wrong size line":   {"5\n1\n" + text(nineRows("-1", "\t")...), `line 1: the size given as "5 1"`},
		"short HoDoKu line": {":0000:x:1..4.........32.:::", "the HoDoKu line has 16 cells, where a 9×9 grid has 81"},
		"short line":        {nineLine[:80], "line 1: there are 80 cells, where a 9×9 grid has 81"},
		"short in a table":  {nineLine[1:] + "," + solutionLine, "80 cells"},
		"stump in a table":  {nineLine[:30] + "," + solutionLine, "30 cells"},
		"only a solution":   {"quizzes,solutions\n#N/A," + solutionLine, "line 2: there is a solution, but its puzzle is missing"},
		"rounded":           {"quizzes\n4.30021E+78\n", "line 2: a spreadsheet has rounded"},
		"candidates":        {strings.Repeat("| 123 45 6 | 78 9 1289 | 34 567 89 |\n", 9), "grid of candidates"},
		"inequalities":      {"1 < . . .\n. . > . .\n. . . < .\n. > . . .\n", "line"},
		"past the limit":    {strings.Repeat(strings.Repeat("0 ", 121)+"\n", 121), "from 4 to 100"},
		"ragged array":      {"x = [| 1,2,3,4 | 3,4,1 | 2,1,4,3,2 | 4,3,2,1 |];", "row 2 of the array has 3 cells"},
		"array size":        {"n = 9; x = [1,2,3,4, 3,4,1,2, 2,1,4,3, 4,3,2,1];", "size given as 9"},
	} {
		t.Run(name, func(t *testing.T) { require.ErrorContains(t, refusal(t, c.input), c.cause) })
	}
}

func TestAlphabets(t *testing.T) {
	for name, c := range map[string]struct {
		side           int
		symbols        sudoku.Symbols
		blank, between string
	}{
		"1-G with dots":     {4, sudoku.DigitsThenLetters, ".", ""},
		"1-G with zeros":    {4, sudoku.DigitsThenLetters, "0", ""},
		"1-P with x":        {5, sudoku.DigitsThenLetters, "x", " "},
		"0-F with dashes":   {4, sudoku.FromZero, "-", ""},
		"0-Z":               {6, sudoku.FromZero, ".", ""},
		"A-I":               {3, sudoku.Letters, ".", ""},
		"A-P with zeros":    {4, sudoku.Letters, "0", ","},
		"A-Y, which has X":  {5, sudoku.Letters, "_", " "},
		"A-Y with zeros":    {5, sudoku.Letters, "0", " "},
		"numbers with dots": {6, sudoku.Numbers, "..", " "},
	} {
		t.Run(name, func(t *testing.T) {
			p, _ := patterned(sudoku.Box{Rows: c.side, Columns: c.side}, 0.5, 1)
			lines := rows(p.Givens, c.symbols, c.blank, c.between)
			for _, input := range []string{text(lines...), strings.ToLower(text(lines...)), strings.Join(lines, c.between)} {
				e := readOne(t, input)
				assert.Equal(t, p, e.Puzzle)
				assert.Equal(t, c.symbols, e.Symbols)
				assert.Equal(t, c.symbols == sudoku.FromZero, e.Assumptions != nil)
			}
		})
	}
}

func TestAnUnknownAlphabetIsAskedFor(t *testing.T) {
	for _, symbols := range []sudoku.Symbols{"WORKPLACE", "一二三四五六七八九", "012345678"} {
		input := text(rows(nine.Givens, symbols, ".", "")...)
		var ambiguity *formats.AmbiguityError
		require.ErrorAs(t, refusal(t, input), &ambiguity, symbols)
		assert.NotEmpty(t, ambiguity.Choices)

		entries, errs := readAll(input, formats.Options{Symbols: symbols})
		require.Empty(t, errs)
		assert.Equal(t, nine, entries[0].Puzzle)
	}
}

func TestBoxShapes(t *testing.T) {
	wide, tall, flat := sudoku.Box{Rows: 2, Columns: 3}, sudoku.Box{Rows: 3, Columns: 2}, sudoku.Box{Rows: 2, Columns: 6}
	for _, box := range []sudoku.Box{wide, tall, flat} {
		p, _ := patterned(box, 0.9, 3)
		assert.Equal(t, box, readOne(t, text(rows(p.Givens, "", "0", " ")...)).Puzzle.Box, "the only shape without clashes")
	}
	open := strings.Repeat("......\n", 6)
	tie := readOne(t, open)
	assert.Equal(t, wide, tie.Puzzle.Box)
	require.Len(t, tie.Assumptions, 1)
	assert.Equal(t, []formats.Options{{Box: wide}, {Box: tall}}, tie.Assumptions[0].Choices)

	for _, stated := range []string{"3 2\n" + open, "3x2\n" + open, "# box=3x2\n" + open, strings.Repeat("..|..|..\n", 6), strings.Repeat(".. .. ..\n", 6)} {
		e := readOne(t, stated)
		assert.Equal(t, tall, e.Puzzle.Box, stated)
		assert.Empty(t, e.Assumptions)
	}
	_, errs := readAll(open, formats.Options{Box: flat})
	require.ErrorContains(t, errs[0], "2x6 boxes do not tile")

	latin := readOne(t, strings.Repeat("0 0 0 0 0 0 0\n", 7))
	assert.Equal(t, sudoku.NewLatin(7), latin.Puzzle)
	assert.Contains(t, latin.Assumptions[0].Text, "Latin square")
}

func TestIrregularBarsAreNotPassedOverInSilence(t *testing.T) {
	e := readOne(t, "1 . .|4\n.|. . .\n. .|. .\n. 3 2|.\n")
	assert.Contains(t, e.Warnings[0], "jigsaw")
}

// A file that has lost or gained a line must not turn into another puzzle
// without a word.
func TestDamageIsNeverSilent(t *testing.T) {
	for name, input := range waysToSave() {
		lines := strings.SplitAfter(input, "\n")
		for i, line := range lines {
			if strings.Trim(line, ",|- \r\n") == "" || strings.HasPrefix(name, "UTF") {
				continue // an empty row more or less is for the reader to judge
			}
			for _, damaged := range [][]string{slices.Delete(slices.Clone(lines), i, i+1), slices.Insert(slices.Clone(lines), i, line)} {
				entries, errs := readAll(strings.Join(damaged, ""), formats.Options{})
				for _, e := range entries {
					assert.True(t, e.Puzzle.Equal(nine) || errs != nil || e.Assumptions != nil, "%s, line %d", name, i+1)
				}
			}
		}
	}
}

func TestPaddingNeverShiftsAGridInSilence(t *testing.T) {
	const padding = ",,,,,,,,\n"
	for seed := range uint64(300) {
		p, _ := patterned(sudoku.Box{Rows: 3, Columns: 3}, 0.4, seed)
		clear(p.Givens[seed%9*9:][:9])
		above, below := int(seed/9%11), int(seed/99*4)
		e := readOne(t, strings.Repeat(padding, above)+text(rows(p.Givens, "", "", ",")...)+strings.Repeat(padding, below))
		require.True(t, e.Puzzle.Equal(p) || e.Assumptions != nil, "seed %d", seed)
	}
}
