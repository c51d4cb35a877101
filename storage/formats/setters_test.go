package formats_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestEveryReaderNoticesARuleThatOnlyTheTextStates(t *testing.T) {
	// Each puzzle has one killer cage.
	inputs := func(rules string) map[string]string {
		return map[string]string{
			"f-puzzles": withMembers(fmt.Sprintf(`"ruleset":%q,"killercage":[{"cells":["R1C1","R1C2"]}]`, rules)),
			"SudokuPad": padLink(scl(fmt.Sprintf("rules:%q", rules), `ca:[{ce:[[0,0],[0,1]],unique:t}]`)),
			"SudokuMaker": fmt.Sprintf(`{"formatVersion":"1","puzzle":{"comment":%q,"cells":[{}%s],"constraints":[{"type":301,"cages":[{"cells":[0,1]}]}]}}`,
				rules, strings.Repeat(",{}", 15)),
		}
	}
	for rules, noticed := range map[string]bool{
		"Normal sudoku rules apply.":                                      false,
		"Put each digit once in every row, column and box. Have fun!":     false,
		"Cages show their totals. For example, 3 is made of one and two.": false,
		"Cages show their totals. Not all cages are given.":               false,
		"Cages show their totals. All possible cages are given.":          true,
		"Cages show their totals.\nCells a knight's move apart differ.":   true,
		"Normal sudoku rules apply. The corners hold primes.":             true,
	} {
		for name, input := range inputs(rules) {
			var want []string
			if noticed {
				want = []string{"not enforced: any rule that only its text states"}
			}
			assert.Equal(t, want, readOne(t, input).Warnings, "%s: %s", name, rules)
		}
	}
}

func TestLongListsOfRulesAreReadWhole(t *testing.T) {
	const side = 40
	repeated := func(item string, count int) string { return "[" + item + strings.Repeat(","+item, count-1) + "]" }
	grid, line := repeated(repeated("{}", side), side), `{"lines":[["R1C1","R1C2"]]}`
	for name, c := range map[string]struct {
		input string
		rules int
	}{
		"one list": {fmt.Sprintf(`{"side":%d,"givens":%s,"rules":%s}`, side, repeated("0", side*side), repeated(`{"kind":"renban","cells":[0,1]}`, 25_000)), 25_000},
		"several":  {fmt.Sprintf(`{"size":%d,"grid":%s,"renban":%s,"nabner":%[3]s,"antiking":true}`, side, grid, repeated(line, 12_000)), 24_001},
	} {
		assert.Len(t, readOne(t, c.input).Puzzle.Rules, c.rules, name)
		assert.Len(t, readOne(t, "puzzle = "+strings.ReplaceAll(c.input, "},", "},\n")).Puzzle.Rules, c.rules, "%s, in code", name)
	}
}

func TestDrawingsThatWouldTakeLongToPaintAreRefused(t *testing.T) {
	for _, members := range []string{
		`"line":[{"lines":[["R1C1"` + strings.Repeat(`,"R4C4","R1C1"`, 100) + `]],"width":8}]`,
		`"text":[{"cells":["R1C1"],"size":6,"value":"` + strings.Repeat("W", 400) + `"}]`,
	} {
		require.ErrorContains(t, refusal(t, withMembers(members)), "25 times over, which is the limit")
	}
}
