package export

import (
	"image"
	"image/png"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage"
)

func variantSheet(rules ...rule.Rule) storage.Sheet {
	return storage.Sheet{Puzzle: sudoku.New(sudoku.Box{Rows: 2, Columns: 2}).Adding(rules...), Title: "Title", Author: "A setter"}
}

func TestAPictureNamesItsSwitchesAndAPageStatesItsRules(t *testing.T) {
	sheet := variantSheet(rule.New(rule.AntiKing, 4))
	file, _ := exported(t, Options{Format: "svg"}, sheet)
	assert.Equal(t, []string{"Title", "by A setter", "Anti-king"}, svgTexts(t, file))

	file, _ = exported(t, Options{Format: "svg", OnPaper: true}, sheet)
	assert.Subset(t, svgTexts(t, file), strings.Split(sheet.Puzzle.RulesText(), "\n"))

	sheet.Text = "Kings <never> meet."
	file, _ = exported(t, Options{Format: "svg", OnPaper: true}, sheet)
	assert.Equal(t, []string{"Title", "by A setter", "Anti-king", sheet.Text}, svgTexts(t, file))
}

func TestRulesTooLongForTheirPanelGetAPageOrAWarning(t *testing.T) {
	sheet := variantSheet()
	sheet.Text = strings.Repeat("A long rule. ", 400)
	file, warnings := exported(t, Options{Format: "pdf", PerPage: 6}, sheet)
	assert.Contains(t, file, "/Count 2")
	assert.Empty(t, warnings)

	_, warnings = exported(t, Options{Format: "svg", PerPage: 6, OnPaper: true}, sheet)
	assert.Equal(t, []string{"the rules text is cut short: a PDF has room for it all"}, warnings)
}

func TestAPNGHasColourOnlyIfAClueHas(t *testing.T) {
	for kind, grey := range map[rule.Kind]bool{rule.Thermometer: true, rule.Whispers: false} {
		file, _ := exported(t, Options{Format: "png"}, variantSheet(rule.New(kind, 4, 0, 1)))
		picture, err := png.Decode(strings.NewReader(file))
		require.NoError(t, err)
		_, isGrey := picture.(*image.Gray)
		assert.Equal(t, grey, isGrey, kind)
	}
}
