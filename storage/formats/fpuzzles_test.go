package formats_test

import (
	"bytes"
	"encoding/json"
	"image/color"
	"io"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage/formats"
	"fixpoint/storage/formats/internal/lzstring"
)

// withMembers returns a 4×4 of f-puzzles that has some more members.
func withMembers(members string) string { return fpuzzle("{}", members+",") }

func clue(kind rule.Kind, number int, cells ...int) rule.Rule {
	return rule.Rule{Kind: kind, Cells: cells, Number: number}
}

var fpuzzlesClues = map[string]struct {
	members string
	want    []rule.Rule
}{
	"switches": {
		`"antiknight":true,"antiking":false,"disjointgroups":true,"nonconsecutive":true,"negative":["xv","ratio"]`,
		[]rule.Rule{{Kind: rule.AntiKnight}, {Kind: rule.DisjointGroups}, {Kind: rule.NonConsecutive}, {Kind: rule.NegativeRatio}, {Kind: rule.NegativeXV}},
	},
	"default numbers": {
		`"difference":[{"cells":["R1C1","R1C2"]},{"cells":["R1C1","R2C1"],"value":"2"}],"ratio":[{"cells":["R1C1","R1C2"],"value":""}],` +
			`"whispers":[{"lines":[["R1C1","R1C2"]]},{"lines":[["R1C1","R1C2"]],"value":"1"}],"lockout":[{"lines":[["R1C1","R1C2","R1C3"]]}]`,
		[]rule.Rule{
			clue(rule.Difference, 1, 0, 1), clue(rule.Difference, 2, 0, 4), clue(rule.Ratio, 2, 0, 1),
			clue(rule.Whispers, 2, 0, 1), clue(rule.Whispers, 1, 0, 1), clue(rule.Lockout, 2, 0, 1, 2),
		},
	},
	"blank clues": {
		`"xv":[{"cells":["R1C1","R1C2"]}],"quadruple":[{"cells":["R1C1","R1C2","R2C1","R2C2"],"values":[]}],"sandwichsum":[{"cell":"R0C1"}],` +
			`"littlekillersum":[{"cell":"R0C1","direction":"DR","value":"0"}],"arrow":[{"cells":["R1C1"],"lines":[["R1C1"]]}],"renban":[{"lines":[[]]}]`,
		nil,
	},
	"letters": {`"xv":[{"cells":["R1C1","R1C2"],"value":"v"},{"cells":["R1C1","R2C1"],"value":"X"}]`, []rule.Rule{clue(rule.XV, 5, 0, 1), clue(rule.XV, 10, 0, 4)}},
	"branches": {
		`"thermometer":[{"lines":[["R1C1","R1C2","R1C3"],["R1C1","R1C2","R2C2"]]}]`,
		[]rule.Rule{clue(rule.Thermometer, 0, 0, 1, 2), clue(rule.Thermometer, 0, 0, 1, 5)},
	},
	"a pill with two shafts": {
		`"arrow":[{"cells":["R1C2","R1C1"],"lines":[["R1C1","R2C1","R3C1"],["R1C2","R1C3"]]}]`,
		[]rule.Rule{clue(rule.Arrow, 2, 1, 0, 4, 8), clue(rule.Arrow, 2, 1, 0, 2)},
	},
	"groups": {
		`"clone":[{"cells":["R1C1","R1C2"],"cloneCells":["R3C3","R3C4"]}],"rowindexer":[{"cells":["R1C1","R4C4"]}],` +
			`"quadruple":[{"cells":["R1C2","R1C3","R2C2","R2C3"],"values":[1,1]}]`,
		[]rule.Rule{
			clue(rule.RowIndexer, 0, 0), clue(rule.RowIndexer, 0, 15),
			{Kind: rule.Quadruple, Cells: []int{1, 2, 5, 6}, Values: []int{1, 1}}, clue(rule.Clone, 0, 0, 1, 10, 11),
		},
	},
	"margins": {
		`"sandwichsum":[{"cell":"R2C0","value":"0"}],"xsum":[{"cell":"R5C1","value":"6"}],"skyscraper":[{"cell":"R1C5","value":2}],` +
			`"littlekillersum":[{"cell":"R5C2","direction":"UR","value":"5","cells":["R1C1"]}]`,
		[]rule.Rule{clue(rule.Sandwich, 0, 4, 5, 6, 7), clue(rule.XSum, 6, 12, 8, 4, 0), clue(rule.Skyscraper, 2, 3, 2, 1, 0), clue(rule.LittleKiller, 5, 14, 11)},
	},
	"copies": {
		`"renban":[{"lines":[["R1C1","R1C2"]]}],"line":[{"lines":[["R1C1","R1C2"]],"fromConstraint":"Renban"},{"lines":[["R1C1","R1C2"]],"isNewConstraint":true}]`,
		[]rule.Rule{clue(rule.Renban, 0, 0, 1)},
	},
	"unmarked copies": {
		`"lockout":[{"lines":[["R1C1","R1C2","R1C3"]]}],"line":[{"lines":[["R1C3","R1C2","R1C1"]],"outlineC":"#aabeef"}],` +
			`"rectangle":[{"cells":["R1C1"],"outlineC":"#0000FF","angle":45},{"cells":["R1C3"],"outlineC":"#0000FF","angle":45}]`,
		[]rule.Rule{clue(rule.Lockout, 2, 0, 1, 2)},
	},
	"switches for SudokuPad": {
		`"cage":[{"value":"antiking: true"}],"metadata":{"antiknight":true,"nonconsecutive":false}`, switches(rule.AntiKing, rule.AntiKnight),
	},
}

func TestFPuzzlesClues(t *testing.T) {
	for name, c := range fpuzzlesClues {
		e := readOne(t, withMembers(c.members))
		assert.Equal(t, c.want, e.Puzzle.Rules, name)
		assert.Empty(t, e.Puzzle.Drawings, name)
		assert.Empty(t, e.Warnings, name)
	}
	marked := readOne(t, fpuzzle(`{"givenPencilMarks":[4,1],"centerPencilMarks":[1]}`, ""))
	assert.Equal(t, []rule.Rule{{Kind: rule.PencilMarks, Cells: []int{0}, Values: []int{1, 4}}}, marked.Puzzle.Rules)
}

func TestIndentedJSONAmongOtherTextKeepsItsRules(t *testing.T) {
	for _, object := range []string{withMembers(`"odd":[{"cell":"R1C1"}]`), smallObject + `"rules":[{"kind":"odd","cells":[0]}]}`} {
		var indented bytes.Buffer
		require.NoError(t, json.Indent(&indented, []byte(object), "", " "))
		for _, input := range []string{text("```json", indented.String(), "```"), text("// Monday", indented.String())} {
			assert.Equal(t, readOne(t, object).Puzzle, readOne(t, input).Puzzle)
		}
	}
}

var malformedClues = map[string]string{
	`"thermometer":[{"lines":[["R1C1","R1C2"]]},{"lines":[["R1C1","R1C5"]]}]`: `"thermometer", clue 2 lists "R1C5"`,
	`"thermometer":[{"cells":["R1C1","R1C2"]}]`:                               `"thermometer", clue 1 has no "lines"`,
	`"thermometer":[{"lines":["R1C1","R1C2"]}]`:                               "not lists of cells",
	`"thermometer":true`: `"thermometer", clue 1 has no`,
	`"antiking":[1]`:     `"antiking" is [1]`,
	`"difference":[{"cells":["R1C1","R1C2"],"value":"a"}]`:              `"difference", clue 1 has the value "a"`,
	`"ratio":[{"cells":["R1C1"]}]`:                                      "the black dot at r1c1 needs 2 cells",
	`"xv":[{"cells":["R1C1","R1C2"],"value":"XV"}]`:                     "neither X nor V",
	`"clone":[{"cells":["R1C1"],"cloneCells":[]}]`:                      "its copy has 0",
	`"quadruple":[{"cells":["R1C1","R1C2"],"values":[5]}]`:              "the quadruple at r1c1 lists 5",
	`"arrow":[{"cells":[],"lines":[["R1C1","R1C2"]]}]`:                  "its bulb",
	`"doublearrow":[{"lines":[["R1C1","R1C2"]]}]`:                       "no cell between its circles",
	`"renban":[{"lines":[["R1C1","R1C2","R1C3","R1C4","R2C4"]]}]`:       "only 4 values",
	`"sandwichsum":[{"cell":"R1C1","value":"2"}]`:                       "not in the margin",
	`"xsum":[{"cell":"R0C0","value":"2"}]`:                              "a whole row or column",
	`"littlekillersum":[{"cell":"R0C1","value":"2"}]`:                   "must be UL, UR, DL or DR",
	`"littlekillersum":[{"cell":"R0C1","direction":"UR","value":"2"}]`:  "meets no cell",
	`"littlekillersum":[{"cell":"R0C1","direction":"DR","value":"-2"}]`: "has -2 for its sum",
}

func TestAMalformedClueIsNamed(t *testing.T) {
	for members, cause := range malformedClues {
		require.ErrorContains(t, refusal(t, withMembers(members)), cause)
	}
}

const fpuzzlesDrawings = `"line":[{"lines":[["R1C1","R2C2"]],"outlineC":"#F00","width":0.5,"fromConstraint":"Ten Line"}],` +
	`"cage":[{"cells":["R1C1"],"value":"DR5","outlineC":"#000000","fontC":"#000000"},{"value":"author: Ada"}],` +
	`"circle":[{"cells":["R1C1","R1C2"],"baseC":"#FF000080","outlineC":"#FFFFFF00","width":0.4,"height":0.3}],` +
	`"text":[{"cells":["R0C1.5"],"value":"<a>","fontC":"red","size":0.5}]`

func TestFPuzzlesDrawingsAreKeptWithOneNotice(t *testing.T) {
	red, black := color.NRGBA{R: 255, A: 255}, color.NRGBA{A: 255}
	e := readOne(t, fpuzzle(`{"c":"#FF0000"}`, fpuzzlesDrawings+","))
	assert.Equal(t, []sudoku.Drawing{
		{Form: sudoku.ShadeForm, Cells: []int{0}, Fill: red},
		{Form: sudoku.LineForm, Points: []sudoku.Point{{X: 0.5, Y: 0.5}, {X: 1.5, Y: 1.5}}, Stroke: red, Thickness: 0.25},
		{Form: sudoku.OutlineForm, Cells: []int{0}, Stroke: black, Ink: black, Text: "DR5", Over: true},
		{Form: sudoku.EllipseForm, Points: []sudoku.Point{{X: 1, Y: 0.5}}, Width: 0.4, Height: 0.3, Thickness: 0.02, Fill: color.NRGBA{R: 255, A: 128}, Over: true},
		{Form: sudoku.TextForm, Points: []sudoku.Point{{X: 1, Y: -0.5}}, Height: 0.25, Ink: red, Text: "<a>", Over: true},
	}, e.Puzzle.Drawings)
	assert.Equal(t, "Ada", e.Author)
	require.Len(t, e.Warnings, 1)
	assert.Contains(t, e.Warnings[0], "not enforced")

	e.Puzzle.Drawings = slices.Insert(e.Puzzle.Drawings, 1,
		sudoku.Drawing{Form: sudoku.ArrowForm, Points: []sudoku.Point{{X: 0.25, Y: 1}, {X: 3, Y: 4.5}}, Stroke: red, Thickness: 0.1})
	for _, name := range []string{"json", "link"} {
		again := readOne(t, written(t, name, e))
		assert.Equal(t, e.Puzzle, again.Puzzle, name)
		assert.Equal(t, e.Warnings, again.Warnings, name)
	}
}

func TestALineOfAnotherColourOnARuleIsNoCopy(t *testing.T) {
	e := readOne(t, withMembers(`"renban":[{"lines":[["R1C1","R1C2"]]}],"line":[{"lines":[["R1C1","R1C2"]],"outlineC":"rgb(0, 255, 0)"}]`))
	require.Len(t, e.Puzzle.Drawings, 1)
	assert.Equal(t, color.NRGBA{G: 255, A: 255}, e.Puzzle.Drawings[0].Stroke)
}

func TestWhatFPuzzlesSaysAndFixpointIgnoresIsNamed(t *testing.T) {
	for members, warning := range map[string]string{
		`"tenline":[{"lines":[["R1C1","R1C2"]]}]`:                 `"tenline" is ignored`,
		`"negative":["foglight"]`:                                 `"foglight" in "negative"`,
		`"lockout":[{"lines":[["R1C1","R1C2"]],"value":"1"}]`:     `the value "1"`,
		`"circle":[{"cells":["R1C1"],"width":1e9}]`:               "a drawn ellipse is left out",
		`"sandwichsum":[{"cell":"R0C1","value":"?"}]`:             "not enforced",
		`"cage":[{"cells":["R1C1"],"value":"FOW","fontC":"red"}]`: "fog",
	} {
		e := readOne(t, withMembers(members))
		require.Len(t, e.Warnings, 1, members)
		assert.Contains(t, e.Warnings[0], warning)
	}
}

// linkMembers returns the members of the object in a puzzle's link.
func linkMembers(t *testing.T, p sudoku.Puzzle) (members map[string]json.RawMessage) {
	t.Helper()
	_, packed, _ := strings.Cut(strings.TrimSpace(written(t, "link", formats.Entry{Puzzle: p})), "=")
	require.NoError(t, lzstring.Mend(packed, func(text string) error { return json.Unmarshal([]byte(text), &members) }))
	return members
}

func TestALinkHasTheFormsThatFPuzzlesShows(t *testing.T) {
	p := sudoku.New(smallBox).Adding(
		clue(rule.Odd, 0, 0), clue(rule.Difference, 1, 0, 1), clue(rule.Sandwich, 0, 0, 1, 2, 3), clue(rule.LittleKiller, 5, 14, 11),
		clue(rule.Arrow, 2, 0, 1, 2), clue(rule.Arrow, 2, 0, 1, 4), clue(rule.Whispers, 2, 0, 5), clue(rule.RowIndexer, 0, 3), clue(rule.RowIndexer, 0, 7))
	members := linkMembers(t, p)
	for key, want := range map[string]string{
		"odd":             `[{"cell":"R1C1"}]`,
		"difference":      `[{"cells":["R1C1","R1C2"]}]`,
		"sandwichsum":     `[{"cell":"R1C0","value":"0"}]`,
		"littlekillersum": `[{"cell":"R5C2","cells":["R4C3","R3C4"],"direction":"UR","value":"5"}]`,
		"arrow":           `[{"cells":["R1C1","R1C2"],"lines":[["R1C2","R1C3"],["R1C1","R2C1"]]}]`,
		"whispers":        `[{"lines":[["R1C1","R2C2"]],"value":"2"}]`,
		"line":            `[{"lines":[["R1C1","R2C2"]],"outlineC":"#67F067","width":0.1875,"fromConstraint":"German Whispers"}]`,
		"rowindexer":      `[{"cells":["R1C4"]},{"cells":["R2C4"]}]`,
		"cage":            `[{"cells":["R1C4","R2C4"],"outlineC":"#7CC77C","fontC":"#000000","fromConstraint":"Row Indexer"}]`,
	} {
		assert.JSONEq(t, want, string(members[key]), key)
	}
	var ruleset string
	require.NoError(t, json.Unmarshal(members["ruleset"], &ruleset))
	assert.Equal(t, p.RulesText(), ruleset)
}

func TestALinkRefusesWhatFPuzzlesCannotHold(t *testing.T) {
	marks := rule.Rule{Kind: rule.PencilMarks, Cells: []int{0}, Values: []int{1, 2}}
	far := sudoku.New(smallBox)
	far.Drawings = []sudoku.Drawing{{Form: sudoku.TextForm, Points: []sudoku.Point{{X: -2}}, Text: "a"}}
	for cause, p := range map[string]sudoku.Puzzle{
		"lockout line": sudoku.New(smallBox).Adding(clue(rule.Lockout, 1, 0, 1, 2)),
		"pencil marks": sudoku.New(smallBox).Adding(marks, marks),
		"drawing":      far,
	} {
		err := format("link").Write(io.Discard, slices.Values([]formats.Entry{{Puzzle: p}}))
		require.ErrorContains(t, err, cause)
		require.ErrorContains(t, err, ": JSON and a session can")
	}
}
