package formats_test

import (
	"fmt"
	"image/color"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage/formats/internal/lzstring"
)

const (
	padCells = `ce:[[,{v:2},,],[,,,],[,,,],[,,,{v:'1'}]]`
	padBoxes = `re:[[[0,0],[0,1],[1,0],[1,1]],[[0,2],[0,3],[1,2],[1,3]],[[2,0],[2,1],[3,0],[3,1]],[[2,2],[2,3],[3,2],[3,3]]]`
	// padSolution is fourSolution.
	padSolution = `solution:'1234341221434321'`
)

// scl returns the abbreviation of a 4×4 with boxes and two givens.
func scl(metadata, members string) string {
	return strings.TrimSuffix(fmt.Sprintf(`{id:'x',metadata:{%s},%s,%s,%s`, metadata, padCells, padBoxes, members), ",") + "}"
}

func padLink(text string) string { return "https://sudokupad.app/scl" + lzstring.Pack(text) }

func padPuzzle() sudoku.Puzzle {
	p := sudoku.New(sudoku.Box{Rows: 2, Columns: 2})
	p.Givens[1], p.Givens[15] = 2, 1
	return p
}

func TestSCLInFullAndAbbreviated(t *testing.T) {
	full := `{"cellSize":50,"metadata":{"title":"Ada's","author":"t","rules":["Normal sudoku","rules apply."],"solution":"1234341221434321"},` +
		`"cells":[[{},{"value":2},{},{}],[{},{},{},{}],[{},{},{},{}],[{},{},{},{"value":"1"}]],"regions"` + padBoxes[len("re"):] + "}"
	for _, input := range []string{
		full, padLink(full),
		padLink(scl(`t:'Ada\'s',author:'t',rules:'Normal sudoku\nrules apply.',`+padSolution, "")),
		padLink(scl("", `ca:[{v:'title: Ada\'s'},{v:'author: t'},{v:'rules: Normal sudoku\\nrules apply.'},{v:'solution: 1234341221434321'},{v:0}]`)),
	} {
		e := readOne(t, input)
		assert.Equal(t, padPuzzle(), e.Puzzle)
		assert.Equal(t, [3]string{"Ada's", "t", "Normal sudoku\nrules apply."}, [3]string{e.Title, e.Author, e.Text})
		assert.Equal(t, fourSolution, e.Solution)
		assert.Empty(t, e.Warnings)
	}
}

const (
	padThermometer = `l:[{wp:[[0.5,2.5],[0.5,0.5]],c:CFCFCF,th:12}],u:[{ct:[0.5,0.5],w:0.8,h:0.8,r:t,c2:CFCFCF}]`
	padLine        = `{wp:[[1.5,0.5],[1.5,1.5]],c:F067F0,th:9}`
	padRenban      = `l:[` + padLine + `]`
)

var padReadings = []struct {
	name, metadata, members string
	rules                   []rule.Rule
	drawings                int
}{
	{"a sum that holds", padSolution, `ca:[{ce:[[0,0],[0,1]],v:3,unique:t}]`, []rule.Rule{clue(rule.Cage, 3, 0, 1)}, 0},
	{"a sum without a solution", `rules:'Killer.'`, `ca:[{ce:[[0,0],[0,1]],v:'3'}]`, []rule.Rule{clue(rule.Cage, 3, 0, 1)}, 0},
	{"a number that the text does not call a sum", `rules:'Products.'`, `ca:[{ce:[[0,0],[0,1]],v:2}]`, nil, 1},
	{
		"one number that is no sum", padSolution, `ca:[{ce:[[0,0],[0,1]],v:3,unique:t},{ce:[[0,2],[0,3]],v:12,unique:t}]`,
		[]rule.Rule{clue(rule.Cage, 0, 0, 1), clue(rule.Cage, 0, 2, 3)}, 2,
	},
	{"repeats in a cage", padSolution, `ca:[{ce:[[0,2],[1,0]],v:6,unique:t}]`, nil, 1},
	{"a mere outline", padSolution, `ca:[{ce:[[0,0],[0,1]]}]`, nil, 1},
	{"a hidden row", "", `ca:[{ce:[[0,0],[0,1],[0,2],[0,3]],unique:t,hidden:t}]`, nil, 0},
	{"a hidden unit", "", `ca:[{ce:[[0,0],[1,2]],unique:t,hidden:t}]`, []rule.Rule{clue(rule.ExtraRegion, 0, 0, 6)}, 0},
	{
		"a hidden diagonal and its line", "", `ca:[{ce:[[0,0],[1,1],[2,2],[3,3]],unique:t,hidden:t}],l:[{wp:[[0,0],[4,4]],c:34BBE6,th:2}]`,
		switches(rule.FallingDiagonal), 0,
	},
	{
		"hidden disjoint groups", "", `ca:[{ce:[[0,0],[0,2],[2,0],[2,2]],unique:t,hidden:t},{ce:[[0,1],[0,3],[2,1],[2,3]],unique:t,hidden:t},` +
			`{ce:[[1,0],[1,2],[3,0],[3,2]],unique:t,hidden:t},{ce:[[1,1],[1,3],[3,1],[3,3]],unique:t,hidden:t}]`, switches(rule.DisjointGroups), 0,
	},
	{"switches", `antiknight:t,antiking:f`, "", switches(rule.AntiKnight), 0},
	{"a switch that the solution breaks", `antiking:t,` + padSolution, "", nil, 0},
	{"a thermometer", `rules:'Thermos.',` + padSolution, padThermometer, []rule.Rule{clue(rule.Thermometer, 0, 0, 1, 2)}, 0},
	{"a thermometer that is not named", `rules:'Lollipops.',` + padSolution, padThermometer, nil, 2},
	{"a thermometer without a solution", `rules:'Thermos.'`, padThermometer, nil, 2},
	{"a thermometer that falls", `rules:'Thermos.',` + padSolution, strings.Replace(padThermometer, "ct:[0.5,0.5]", "ct:[0.5,2.5]", 1), nil, 2},
	{"a renban", `rules:'Renban.',` + padSolution, padRenban, []rule.Rule{clue(rule.Renban, 0, 4, 5)}, 0},
	{"a line that two rules fit", `rules:'Renban or modular.',` + padSolution, padRenban, nil, 1},
	{"a thermometer beside a line of no known rule", `rules:'Thermos.',` + padSolution, strings.Replace(padThermometer, "l:[", "l:["+padLine+",", 1), nil, 3},
	{"a thermometer beside a path that is left out", `rules:'Thermos.',` + padSolution, strings.Replace(padThermometer, "l:[", "l:[{d2:'M0 0L9 9',c:#0},", 1), nil, 2},
	{
		"a thermometer beside a renban", `rules:'Thermos. Renban.',` + padSolution, strings.Replace(padThermometer, "l:[", "l:["+padLine+",", 1),
		[]rule.Rule{clue(rule.Thermometer, 0, 0, 1, 2), clue(rule.Renban, 0, 4, 5)}, 0,
	},
	{
		"an arrow", `rules:'Arrows sum to their circles.',` + padSolution,
		`a:[{wp:[[0.5,2.1],[0.5,0.6]],c:#0,th:2}],o:[{ct:[0.5,2.5],w:0.8,h:0.8,r:t,c1:#0,c2:#F}]`, []rule.Rule{clue(rule.Arrow, 1, 2, 1, 0)}, 0,
	},
	{
		"dots and a V", `rules:'White is consecutive. Black is double. V is 5.',` + padSolution,
		`o:[{ct:[0.5,3],w:0.3,h:0.3,r:t,c1:#0,c2:#F},{ct:[1,1.5],w:0.3,h:0.3,r:t,c1:#0,c2:#0},{ct:[0.5,2],w:0.3,h:0.3,c2:#F,te:'V'}]`,
		[]rule.Rule{clue(rule.Difference, 1, 2, 3), clue(rule.Ratio, 2, 1, 5), clue(rule.XV, 5, 1, 2)}, 0,
	},
}

func TestSCLEnforcesOnlyWhatIsStatedOrBorneOut(t *testing.T) {
	for _, c := range padReadings {
		e := readOne(t, padLink(scl(c.metadata, c.members)))
		assert.Equal(t, c.rules, e.Puzzle.AllRules(), c.name)
		assert.Len(t, e.Puzzle.Drawings, c.drawings, c.name)
		assert.Equal(t, strings.Contains(c.metadata, padSolution), e.Solution != nil, c.name)
		if c.drawings > 0 {
			require.Len(t, e.Warnings, 1, c.name)
			assert.Contains(t, e.Warnings[0], "its drawings", c.name)
		}
	}
}

const padDrawings = `u:[{ct:[0.5,1.5],w:1,h:1,c2:FF0000},{ct:[1,1],w:9,h:9,c2:'#FFFFFF00'}],l:[{wp:[[0,1],[2,3]],c:'rgba(0, 0, 255, 0.2)',th:16,target:'overlay'}],` +
	`a:[{wp:[[0,1],[-1,1]],c:123456,th:4}],o:[{ct:[-0.5,0.5],w:0.5,h:0.5,r:t,c1:#0,th:4,te:12,fs:28}]`

func TestSCLDrawings(t *testing.T) {
	black, margin := color.NRGBA{A: 255}, []sudoku.Point{{X: 0.5, Y: -0.5}}
	assert.Equal(t, []sudoku.Drawing{
		{Form: sudoku.RectangleForm, Points: []sudoku.Point{{X: 1.5, Y: 0.5}}, Width: 1, Height: 1, Fill: color.NRGBA{R: 255, A: 128}},
		{Form: sudoku.LineForm, Points: []sudoku.Point{{X: 1}, {X: 3, Y: 2}}, Thickness: 0.25, Stroke: color.NRGBA{B: 255, A: 51}, Over: true},
		{Form: sudoku.ArrowForm, Points: []sudoku.Point{{X: 1}, {X: 1, Y: -1}}, Thickness: 0.0625, Stroke: color.NRGBA{0x12, 0x34, 0x56, 255}},
		{Form: sudoku.EllipseForm, Points: margin, Width: 0.4375, Height: 0.4375, Thickness: 0.0625, Stroke: black, Over: true},
		{Form: sudoku.TextForm, Points: margin, Height: 0.5, Ink: black, Text: "12", Over: true},
	}, readOne(t, padLink(scl("", padDrawings))).Puzzle.Drawings)
}

// paddedCells has a row above the grid, with a clue, and a column to its left.
const paddedCells = `ce:[[,{v:7},,,],[,,{v:2},,],[,,,,],[,,,,],[,,,,{v:1}]]`

var paddedSCL = `{` + paddedCells + `,` + strings.NewReplacer("0", "1", "1", "2", "2", "3", "3", "4").Replace(padBoxes) + `}`

func TestSCLGridOnALargerBoard(t *testing.T) {
	e := readOne(t, padLink(paddedSCL))
	require.Len(t, e.Puzzle.Drawings, 1)
	assert.Equal(t, []sudoku.Point{{X: 0.5, Y: -0.5}}, e.Puzzle.Drawings[0].Points)
	e.Puzzle.Drawings = nil
	assert.Equal(t, padPuzzle(), e.Puzzle)

	e = readOne(t, padLink(`{metadata:{solution:'.7....1234.3412.2143.4321'},`+strings.Replace(paddedCells, "{v:7}", "", 1)+`}`))
	assert.Equal(t, 5, e.Puzzle.Side, "nothing shows a smaller square")
	e = readOne(t, padLink(`{metadata:{solution:'......1234.3412.2143.4321'},`+paddedCells+`}`))
	assert.Equal(t, fourSolution, e.Solution)
	require.Len(t, e.Assumptions, 1)
}

func TestSCLRegionsAndDigitsOfOtherSorts(t *testing.T) {
	hidden := `ca:[{ce:[[0,0],[0,1],[0,2],[1,0]],unique:t,hidden:t},{ce:[[0,3],[1,1],[1,2],[1,3]],unique:t,hidden:t},` +
		`{ce:[[2,0],[2,1],[3,0],[3,1]],unique:t,hidden:t},{ce:[[2,2],[2,3],[3,2],[3,3]],unique:t,hidden:t}]`
	e := readOne(t, padLink(`{`+padCells+`,`+hidden+`}`))
	assert.Equal(t, []int{0, 0, 0, 1, 0, 1, 1, 1, 2, 2, 3, 3, 2, 2, 3, 3}, e.Puzzle.Regions)
	assert.Empty(t, e.Puzzle.Rules)

	e = readOne(t, padLink(scl(`solution:'1234214334124321'`, "")))
	assert.Zero(t, e.Puzzle.Box, "the solution has repeats in them")
	assert.Contains(t, e.Warnings[0], "the regions")

	e = readOne(t, padLink(`{metadata:{solution:'0123230110323210'},ce:[[{v:0},,,],[,,,],[,,,],[,,,]],`+padBoxes+`,ca:[{ce:[[0,0],[0,1]],v:3,unique:t}]}`))
	assert.Equal(t, sudoku.Symbols("0123"), e.Symbols)
	assert.Equal(t, fourSolution, e.Solution)
	assert.Equal(t, []rule.Rule{clue(rule.Cage, 0, 0, 1)}, e.Puzzle.AllRules(), "3 is the sum of the values, but not of the digits")
}

func TestSCLFaultsAreNamed(t *testing.T) {
	for text, cause := range map[string]string{
		scl("", `ca:[{ce:[[0,'x']]}]`):       `cage 1 lists [0,"x"]`,
		scl("", `l:[{wp:[[0,0],[1]]}]`):      "line 1 has the point [1]",
		scl("", `o:[{te:'A'}]`):              "overlay 1 has no centre",
		`{` + padCells + `,re:[[0,1]]}`:      "region 1 lists 0",
		`{ce:[[,,,,],[,,,,],[,,,,],[,,,,]]}`: "4 rows and 5 columns",
		`{cellSize:50,ce:[]}`:                "no rows",
		`{` + padCells + `,o:[{te:'A}]}`:     "damaged",
	} {
		require.ErrorContains(t, refusal(t, padLink(text)), cause)
	}
}

// Two givens and 79 blanks: 1 and five blanks, 2 and two, and then twelve times six.
var scfGivens = "pM" + strings.Repeat("o", 12)

func TestSCF(t *testing.T) {
	want := sudoku.New(sudoku.Box{Rows: 3, Columns: 3})
	want.Givens[0], want.Givens[6] = 1, 2
	assert.Equal(t, want, readOne(t, "https://sudokupad.app/scf"+scfGivens).Puzzle)

	e := readOne(t, "https://sudokupad.app/scf"+scfGivens+"*xwtA%20**%3F*aAda?setting=1")
	assert.Equal(t, [2]string{"A *?", "Ada"}, [2]string{e.Title, e.Author})
	assert.Equal(t, sudoku.BothDiagonals, e.Puzzle.Diagonals)
	require.Len(t, e.Puzzle.Rules, 4)
	assert.Equal(t, clue(rule.ExtraRegion, 0, 50, 51, 52, 59, 60, 61, 68, 69, 70), e.Puzzle.Rules[3])
	require.ErrorContains(t, refusal(t, "https://sudokupad.app/scf12345678912345678"), "cut short")
}

func FuzzSCL(f *testing.F) {
	for _, c := range padReadings {
		f.Add(scl(c.metadata, c.members))
	}
	f.Add(scl("", padDrawings))
	f.Add(paddedSCL)
	f.Fuzz(func(t *testing.T, text string) { holdsUp(t, padLink(text)) })
}
