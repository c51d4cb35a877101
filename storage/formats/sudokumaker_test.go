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

const makerBoxes = `{"type":0},{"type":1,"regions":[0,0,1,1,0,0,1,1,2,2,3,3,2,2,3,3]}`

// made returns the JSON of a SudokuMaker puzzle, with its first cells filled.
func made(members string, count int, constraints string, cells ...string) string {
	for len(cells) < count {
		cells = append(cells, "{}")
	}
	return fmt.Sprintf(`{"formatVersion":"1.5.0","puzzle":{%s"cells":[%s],"constraints":[%s]}}`, members, strings.Join(cells, ","), constraints)
}

func madeWith(constraints string) string { return made("", 16, makerBoxes+","+constraints) }

func makerLink(json string) string {
	return "https://sudokumaker.app/?puzzle=" + strings.NewReplacer("/", "-", "=", "").Replace(lzstring.Pack(json))
}

func switches(kinds ...rule.Kind) (rules []rule.Rule) {
	for _, kind := range kinds {
		rules = append(rules, rule.Rule{Kind: kind})
	}
	return rules
}

var makerRules = map[string][]rule.Rule{
	`{"type":10},{"type":11},{"type":12},{"type":13},{"type":14},{"type":15}`: switches(
		rule.FallingDiagonal, rule.RisingDiagonal, rule.AntiKing, rule.AntiKnight, rule.DisjointGroups, rule.NonConsecutive),
	`{"type":13,"disabled":true},{"type":2003}`:                        nil,
	`{"type":100,"cells":[1]},{"type":101,"cells":[2]}`:                {clue(rule.Even, 0, 1), clue(rule.Odd, 0, 2)},
	`{"type":102,"cells":[1]},{"type":103,"cells":[2]}`:                {clue(rule.Maximum, 0, 1), clue(rule.Minimum, 0, 2)},
	`{"type":600,"cells":[1]},{"type":601,"cells":[2]}`:                {clue(rule.RowIndexer, 0, 1), clue(rule.ColumnIndexer, 0, 2)},
	`{"type":200,"clues":[{"edge":9,"value":2},{"edge":13}]}`:          {clue(rule.Difference, 2, 4, 5), clue(rule.Difference, 1, 5, 9)},
	`{"type":200,"negative":[1]},{"type":201,"negative":[2]}`:          switches(rule.NonConsecutive, rule.NegativeRatio),
	`{"type":201,"negative":[3],"clues":[{"edge":1,"value":3}]}`:       {clue(rule.Ratio, 3, 0, 1), {Kind: rule.NegativeRatio}},
	`{"type":202,"negative":[10,5],"clues":[{"edge":1,"value":5}]}`:    {clue(rule.XV, 5, 0, 1), {Kind: rule.NegativeXV}},
	`{"type":202,"clues":[{"edge":1,"value":7}]}`:                      {clue(rule.Cage, 7, 0, 1)},
	`{"type":300,"thermometers":[[2,1],[3]]}`:                          {clue(rule.Thermometer, 0, 2, 1)},
	`{"type":300,"slow":true,"thermometers":[[2,5]]}`:                  {clue(rule.SlowThermometer, 0, 2, 5)},
	`{"type":301,"cages":[{"cells":[0,1],"value":3},{"cells":[2,6]}]}`: {clue(rule.Cage, 3, 0, 1), clue(rule.Cage, 0, 2, 6)},
	`{"type":302,"groups":[[0,6,9],[1,7]]}`:                            {clue(rule.Clone, 0, 0, 1, 6, 7), clue(rule.Clone, 0, 0, 9)},
	`{"type":303,"clues":[{"corner":7,"digits":[1,1]}]}`:               {{Kind: rule.Quadruple, Cells: []int{1, 2, 5, 6}, Values: []int{1, 1}}},
	`{"type":305,"cells":[0,6,9]}`:                                     {clue(rule.ExtraRegion, 0, 0, 6, 9)},
	`{"type":400,"lines":[[0,1]]},{"type":402,"lines":[[1,6]]}`:        {clue(rule.Renban, 0, 0, 1), clue(rule.Palindrome, 0, 1, 6)},
	`{"type":401,"minDifference":3,"lines":[[0,1]]}`:                   {clue(rule.Whispers, 3, 0, 1)},
	`{"type":403,"lines":[[0,1,2]]},{"type":407,"lines":[[4,5,6]]}`:    {clue(rule.Between, 0, 0, 1, 2), clue(rule.Lockout, 2, 4, 5, 6)},
	`{"type":404,"lines":[[1,2,6,5,1]]}`:                               {clue(rule.RegionSum, 0, 2, 6, 5, 1)},
	`{"type":404,"singleRegionTotals":true,"lines":[[0,1,2]]}`:         {clue(rule.RegionSum, 0, 0, 1, 2)},
	`{"type":406,"groups":[2,12,16],"lines":[[0,1,2]]}`:                {clue(rule.Entropic, 0, 0, 1, 2)},
	`{"type":406,"groups":[8,18,4],"lines":[[0,1,2]]}`:                 {clue(rule.Modular, 0, 0, 1, 2)},
	`{"type":409,"lines":[[0,1,2]]}`:                                   {clue(rule.DoubleArrow, 0, 0, 1, 2)},
	`{"type":408,"bulbsWithArrows":[{"bulbCells":[1,0],"arrows":[[1,2,3],[0,4]]}]}`: {
		clue(rule.Arrow, 2, 0, 1, 2, 3), clue(rule.Arrow, 2, 0, 1, 4),
	},
	`{"type":500,"clues":[{"outerCell":2,"diagonal":-1,"value":5},{"outerCell":18,"diagonal":1,"value":4},{"outerCell":3,"diagonal":1}]}`: {
		clue(rule.LittleKiller, 5, 2, 7), clue(rule.LittleKiller, 4, 4, 1),
	},
	`{"type":501,"clues":[{"outerCell":1,"value":0}]}`:  {clue(rule.Sandwich, 0, 0, 4, 8, 12)},
	`{"type":502,"clues":[{"outerCell":11,"value":5}]}`: {clue(rule.XSum, 5, 3, 2, 1, 0)},
	`{"type":503,"clues":[{"outerCell":32,"value":2}]}`: {clue(rule.Skyscraper, 2, 13, 9, 5, 1)},
	// A black dot that does not override the white dots' list cannot hold 1 and 2.
	`{"type":200,"negative":[1]},{"type":201,"overrideNegativeDifferences":false,"clues":[{"edge":1,"value":2}]}`: {
		clue(rule.Ratio, 2, 0, 1), {Kind: rule.NonConsecutive}, clue(rule.Whispers, 2, 0, 1),
	},
}

func TestSudokuMakerConstraintsBecomeRules(t *testing.T) {
	for constraints, want := range makerRules {
		for _, input := range []string{madeWith(constraints), makerLink(madeWith(constraints))} {
			e := readOne(t, input)
			assert.Equal(t, want, e.Puzzle.AllRules(), constraints)
			assert.Equal(t, sudoku.New(sudoku.Box{Rows: 2, Columns: 2}), e.Puzzle.WithRules(nil), constraints)
			assert.Empty(t, e.Warnings, constraints)
		}
	}
}

var makerNotices = map[string]struct {
	name     string
	drawings int
}{
	`{"type":16,"groups":[2,12,16]}`:               {"global entropy", 0},
	`{"type":4000,"lightCells":[0]},{"type":4001}`: {"fog", 0},
	`{"type":77}`: {`constraints of type "77"`, 0},
	`{"type":1000,"definition":{"name":"Odd sums","backend":{}}}`:                                          {`the custom constraint "Odd sums"`, 0},
	`{"type":200,"negative":[2]}`:                                                                          {"negative differences", 0},
	`{"type":201,"negative":[3]}`:                                                                          {"negative ratios", 0},
	`{"type":202,"negative":[5]}`:                                                                          {"negative sums", 0},
	`{"type":304,"cages":[{"cells":[0,1],"value":"12"}]}`:                                                  {"look-and-say cages", 1},
	`{"type":405,"lines":[[0,1,2]]}`:                                                                       {"sequence lines", 1},
	`{"type":406,"groups":[10,20],"lines":[[0,1,2]]}`:                                                      {"lines of digit groups", 1},
	`{"type":404,"singleRegionTotals":true,"lines":[[1,2,5]]}`:                                             {"region sum lines", 1},
	`{"type":504,"clues":[{"outerCell":1,"value":2}]}`:                                                     {"numbered rooms", 1},
	`{"type":300,"solverIgnored":true,"thermometers":[[0,1]]}`:                                             {"thermometers", 2},
	`{"type":2000,"lines":[[{"x":0,"y":1},{"x":2.5,"y":1}]]}`:                                              {"cosmetic lines", 1},
	`{"type":2001,"cages":[{"cells":[0],"value":"A"}]}`:                                                    {"cosmetic cages", 1},
	`{"type":200,"negative":[1]},{"type":201,"solverIgnored":true,"clues":[{"edge":1}]}`:                   {"black dots and negative differences", 1},
	`{"type":2002,"params":[{"type":"text","text":"A","size":1,"fill":"#f00"}],"symbols":[[1,1],[2,2,0]]}`: {"cosmetic symbols", 2},
}

func TestSudokuMakerNamesWhatItDoesNotEnforce(t *testing.T) {
	for constraints, want := range makerNotices {
		e := readOne(t, madeWith(constraints))
		assert.Empty(t, e.Puzzle.AllRules(), constraints)
		assert.Len(t, e.Puzzle.Drawings, want.drawings, constraints)
		assert.Equal(t, []string{"not enforced: " + want.name}, e.Warnings)
	}
	e := readOne(t, madeWith(`{"type":2002,"symbols":[{"position":{"x":1,"y":0.5},"layer":"foreground","params":{"type":"ellipse","rx":0.25,"ry":0.5,"fill":"#f00"}}]}`))
	assert.Equal(t, []sudoku.Drawing{{
		Form: sudoku.EllipseForm, Points: []sudoku.Point{{X: 1, Y: 0.5}}, Width: 0.5, Height: 1, Fill: color.NRGBA{R: 255, A: 255}, Over: true,
	}}, e.Puzzle.Drawings)
}

var fourSolution = []int{1, 2, 3, 4, 3, 4, 1, 2, 2, 1, 4, 3, 4, 3, 2, 1}

func TestSudokuMakerEntriesAreTheSolutionIfTheySolve(t *testing.T) {
	var cells []string
	for i, value := range fourSolution {
		cells = append(cells, fmt.Sprintf(`{"value":%d,"given":%t}`, value, i == 1))
	}
	e := readOne(t, makerLink(made(`"name":"É","author":"Ada","comment":"Hi.",`, 16, makerBoxes, cells...)))
	assert.Equal(t, [3]string{"É", "Ada", "Hi."}, [3]string{e.Title, e.Author, e.Text})
	assert.Equal(t, append([]int{0, 2}, make([]int, 14)...), e.Puzzle.Givens)
	assert.Equal(t, fourSolution, e.Solution)
	assert.Nil(t, readOne(t, made("", 16, makerBoxes+`,{"type":100,"cells":[0]}`, cells...)).Solution)
	assert.Equal(t, sudoku.NewLatin(4), readOne(t, made("", 16, `{"type":0,"disabled":true}`, cells...)).Puzzle)
}

func TestSudokuMakerDigitsFromZero(t *testing.T) {
	const spec, units = `"type":"custom","width":4,"height":4,"minDigit":0,"maxDigit":3,`, makerBoxes + `,{"type":2003},`
	e := readOne(t, made(spec, 16, units+`{"type":300,"thermometers":[[0,1]]},{"type":201,"clues":[{"edge":2}]}`, `{"value":0,"given":true}`))
	assert.Equal(t, sudoku.Symbols("0123"), e.Symbols)
	assert.Equal(t, 1, e.Puzzle.Givens[0])
	assert.Equal(t, []rule.Rule{clue(rule.Thermometer, 0, 0, 1)}, e.Puzzle.AllRules())
	assert.Equal(t, []string{"not enforced: black dots"}, e.Warnings)

	e = readOne(t, made(spec, 16, units+`{"type":301,"cages":[{"cells":[0,1],"value":1}]},{"type":100,"cells":[0]}`))
	assert.Equal(t, []rule.Rule{clue(rule.Cage, 3, 0, 1), clue(rule.Odd, 0, 0)}, e.Puzzle.AllRules())
	assert.Empty(t, e.Symbols)
	require.Len(t, e.Assumptions, 1)
}

// paddedMaker has a column to the left of its grid.
var paddedMaker = made(`"type":"custom","width":5,"height":4,"maxDigit":4,`, 20,
	`{"type":1,"regions":[-1,0,0,1,1,-1,0,0,1,1,-1,2,2,3,3,-1,2,2,3,3]},{"type":2003},{"type":400,"lines":[[6,7],[0,1]]}`,
	`{"value":3,"given":true}`, `{"value":2,"given":true}`)

func TestSudokuMakerGridOnALargerBoard(t *testing.T) {
	e := readOne(t, paddedMaker)
	assert.Equal(t, sudoku.Box{Rows: 2, Columns: 2}, e.Puzzle.Box)
	assert.Equal(t, 2, e.Puzzle.Givens[0])
	assert.Equal(t, []rule.Rule{clue(rule.Renban, 0, 4, 5)}, e.Puzzle.AllRules())
	require.Len(t, e.Puzzle.Drawings, 2)
	assert.Equal(t, []sudoku.Point{{X: -0.5, Y: 0.5}, {X: 0.5, Y: 0.5}}, e.Puzzle.Drawings[0].Points)
}

func TestSudokuMakerFaultsAreNamed(t *testing.T) {
	for input, cause := range map[string]string{
		madeWith(`{"type":300,"thermometers":[[0,16]]}`):             "the thermometers have cell 16",
		madeWith(`{"type":400,"lines":"abc"}`):                       `the renban lines have "abc" where a list`,
		madeWith(`{"type":400,"lines":[[0,1,2,3,7]]}`):               "the renban from r1c1 to r2c4 has 5 cells",
		madeWith(`{"type":200,"clues":[{"edge":0}]}`):                "the white dots have edge 0",
		madeWith(`{"type":301,"cages":[{"cells":[0],"value":"x"}]}`): `the killer cages have "x"`,
		madeWith(`{"type":303,"clues":[{"corner":6,"digits":[5]}]}`): "the quadruple at r1c1 lists 5",
		madeWith(`{"type":501,"clues":[{"outerCell":7,"value":1}]}`): "the sandwich sums have outer cell 7",
		madeWith(`{"type":2002,"params":[],"symbols":[[1,1]]}`):      "the cosmetic symbols have one with the look 0",
		made("", 16, `{"type":1,"regions":[0]}`):                     "the regions cover 1 cells",
		made("", 16, makerBoxes, `{"value":5,"given":true}`):         "r1c1 holds 5",
		made("", 17, ""):                      `"cells" lists 17`,
		made(`"width":5,"height":4,`, 20, ""): "4 rows and 5 columns",
		made(`"type":"custom","width":4,"height":4,`, 16, makerBoxes): "digits run from 1 to 9 on a grid of side 4",
	} {
		require.ErrorContains(t, refusal(t, makerLink(input)), cause)
	}
}

func FuzzSudokuMaker(f *testing.F) {
	for constraints := range makerRules {
		f.Add(madeWith(constraints))
	}
	for constraints := range makerNotices {
		f.Add(madeWith(constraints))
	}
	f.Add(paddedMaker)
	f.Fuzz(func(t *testing.T, json string) { holdsUp(t, makerLink(json)) })
}
