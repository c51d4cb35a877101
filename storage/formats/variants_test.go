package formats_test

import (
	"net/url"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage/formats"
)

// The 4x4 of these tests has 2 in r1c2 and 3 in r3c1, so that reading it down
// the columns would show. Its regions are four L shapes.
var (
	smallGivens = []int{0, 2, 0, 0, 0, 0, 0, 0, 3, 0, 0, 0, 0, 0, 0, 0}
	smallBox    = sudoku.Box{Rows: 2, Columns: 2}
	lRegions    = []int{0, 0, 0, 1, 0, 1, 1, 1, 2, 2, 2, 3, 2, 3, 3, 3}
)

const (
	soloJigsaw = "4j:a2f3g,b_d_ca_____aa"
	soloKiller = "2x2xk:a2f3g,b_d_ca_____aa,10b10d10b10d"
)

func TestSolo(t *testing.T) {
	assert.Equal(t, sudoku.Puzzle{Side: 4, Box: smallBox, Givens: smallGivens}, readOne(t, "2x2:a2f3g  # easy").Puzzle)
	assert.Equal(t, sudoku.Puzzle{Side: 4, Givens: smallGivens, Regions: lRegions}, readOne(t, soloJigsaw).Puzzle)
	assert.Equal(t, sudoku.Box{Rows: 3, Columns: 2}, readOne(t, "3x2dx:z6_1h").Puzzle.Box)
	assert.Zero(t, readOne(t, "3x2dx:z6_1h").Puzzle.Diagonals, "dx is a difficulty")

	killer := readOne(t, soloKiller).Puzzle
	assert.Equal(t, sudoku.BothDiagonals, killer.Diagonals)
	require.Len(t, killer.Cages, 4)
	assert.Equal(t, sudoku.Cage{Sum: 10, Cells: []int{3, 5, 6, 7}}, killer.Cages[1])

	saved := "SAVEFILE:41:Simon Tatham's Portable Puzzle Collection\nGAME    :4:Solo\nCPARAMS :3:2x2\nDESC    :5:a2f3g\nMOVE    :6:R0,0,1\n"
	assert.Equal(t, smallGivens, readOne(t, saved).Puzzle.Givens)

	require.ErrorContains(t, refusal(t, "3x3#123456"), "holds no puzzle")
	require.ErrorContains(t, refusal(t, "2x2:a2f3f"), "16 cells")
	require.ErrorContains(t, refusal(t, soloJigsaw+"a"), "walls")
	require.ErrorContains(t, refusal(t, "2x2k:a2f3g"), "needs 3")
}

func ksudoku(kind, graph string) string {
	return `<!DOCTYPE ksudoku><ksudoku><game><puzzle><graph order="4" type="custom" specific-type="` + kind + `">` + graph +
		`</graph><values>__d_c___________</values></puzzle></game></ksudoku>`
}

func cliques(lists ...string) string {
	return "<clique>" + strings.Join(lists, "</clique><clique>") + "</clique>"
}

func TestAKSudokuWithAnEmptyListOfGroupsIsRefused(t *testing.T) {
	_, errs := readAll(`{"ksudoku": {"game": 1, "sudokugroups": []}}`, formats.Options{})
	require.Len(t, errs, 1)
	assert.ErrorContains(t, errs[0], "it is not a saved game")
}

func TestKSudoku(t *testing.T) {
	const blocks, noBlocks = `<sudokugroups at="0" withblocks="1"/>`, `<sudokugroups at="0" withblocks="0"/>`
	for graph, want := range map[string]sudoku.Puzzle{
		"": {Box: smallBox},
		blocks + cliques("0 5 10 15", "3 6 9 12"):                            {Box: smallBox, Diagonals: sudoku.BothDiagonals},
		blocks + `<cage value="5" operator="4"> 8 4 </cage>`:                 {Box: smallBox, Cages: []sudoku.Cage{{Sum: 5, Cells: []int{1, 2}}}},
		noBlocks + cliques("0 4 8 1", "12 5 9 13", "2 6 10 3", "14 7 11 15"): {Regions: lRegions},
	} {
		want.Side, want.Givens = 4, smallGivens
		assert.Equal(t, formats.Entry{Puzzle: want, Line: 1}, readOne(t, ksudoku("Plain", graph)))
	}
	assert.Equal(t, []rule.Rule{rule.New(rule.ExtraRegion, 4, 4, 5, 8, 9)}, readOne(t, ksudoku("Windmill", blocks+cliques("1 2 5 6"))).Puzzle.Rules)
	require.ErrorContains(t, refusal(t, ksudoku("Mathdoku", noBlocks)), "Mathdoku")
	require.ErrorContains(t, refusal(t, ksudoku("Jigsaw", noBlocks+cliques("0 4 8 1"))), "do not cover")
}

func fpuzzle(firstCell, rules string) string {
	return `{"size":4,"title":"Ours",` + rules + `"grid":[[` + firstCell + `,{"value":2,"given":true},{"value":4},{}],[{},{},{},{}],` +
		`[{"value":"3","given":true},{},{},{}],[{},{},{},{}]]}`
}

func TestFPuzzles(t *testing.T) {
	e := readOne(t, `{"data":`+fpuzzle("{}", `"diagonal+":true,"thermometer":[{"lines":[["R1C1","R1C2"]]}],"arrow":[],"antiking":false,`+
		`"ruleset":"Knights differ.","killercage":[{"cells":["R1C2","R2C2"],"value":"5"},{"cells":["R4C4"]}],`)+"}")
	assert.Equal(t, sudoku.Puzzle{
		Side: 4, Box: smallBox, Givens: smallGivens, Diagonals: sudoku.Rising,
		Cages: []sudoku.Cage{{Sum: 5, Cells: []int{1, 5}}, {Cells: []int{15}}},
		Rules: []rule.Rule{{Kind: rule.Thermometer, Cells: []int{0, 1}}},
	}, e.Puzzle)
	assert.Equal(t, "Ours", e.Title)
	assert.Equal(t, "Knights differ.", e.Text)
	assert.Equal(t, []string{"not enforced: any rule that only its text states"}, e.Warnings)

	partial := readOne(t, fpuzzle(`{"region":null}`, ""))
	assert.Equal(t, []int{sudoku.NoRegion, 0, 1, 1}, partial.Puzzle.Regions[:4])
	for _, name := range []string{"json", "link"} {
		assert.Equal(t, partial.Puzzle, readOne(t, written(t, name, partial)).Puzzle, name)
	}
	require.ErrorContains(t, refusal(t, fpuzzle(`{"region":1}`, "")), "needs 4 cells")
	require.ErrorContains(t, refusal(t, fpuzzle("{}", `"killercage":[{"cells":["R5C1"]}],`)), "R5C1")
}

func TestLinks(t *testing.T) {
	link := strings.TrimSpace(written(t, "link", formats.Entry{Puzzle: nine, Title: "é日😀"}))
	address, packed, _ := strings.Cut(link, "=")
	assert.True(t, strings.HasPrefix(packed, "N4Ig"), "as every link to f-puzzles does")
	for _, input := range []string{link, address + "=" + url.QueryEscape(packed), strings.ReplaceAll(link, "+", " "), "Try " + link + "&x=1", packed} {
		e := readOne(t, input)
		assert.Equal(t, nine, e.Puzzle)
		assert.Equal(t, "é日😀", e.Title)
	}
	require.ErrorContains(t, refusal(t, link[:len(link)-30]), "cut short")
	require.ErrorContains(t, refusal(t, "https://f-puzzles.com/?id=abcdef"), "holds no puzzle")
}

func TestOurJSON(t *testing.T) {
	const object = `{"side":4,"box":[2,2],"givens":[0,2,0,0,0,0,0,0,3,0,0,0,0,0,0,0]`
	e := readOne(t, object+`,"diagonals":"falling","cages":[{"cells":[0,1]}],"antiqueen":true}`)
	assert.Equal(t, sudoku.Falling, e.Puzzle.Diagonals)
	assert.Contains(t, e.Warnings[0], "antiqueen")

	assert.Equal(t, smallGivens, readOne(t, "```json\n"+strings.NewReplacer("4", "4.0", "3", `"3"`).Replace(object)+"}\n```").Puzzle.Givens)

	entries, errs := readAll("[\n"+object+"},\n"+object+"}\n]", formats.Options{})
	assert.Empty(t, errs)
	assert.Len(t, entries, 2)

	entries, errs = readAll(text(object+"}", object[:30], object+"}", object[:31], object+"}"), formats.Options{})
	assert.Len(t, entries, 3)
	require.Len(t, errs, 2)
	require.ErrorContains(t, errs[0], "line 2")

	for ending, cause := range map[string]string{
		`,"diagonals":"both"}`:                          `"diagonals"`,
		`,"cages":[{"sum":"ten","cells":[0]}]}`:         `"ten" stands where a whole number should`,
		`,"cages":[{"cells":[0,1]},{"cells":[2,2]}]}`:   "twice",
		`,"regions":[0,0,0,1,0,1,1,1,2,2,2,3,2,3,3,3]}`: "not both",
		",\n\n]": "line 3",
	} {
		require.ErrorContains(t, refusal(t, object+ending), cause)
	}
}
