package formats_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats"
)

func repeated(count int, separator string, item func(i int) string) string {
	return strings.Join(each(make([]string, count), func(i int, _ string) string { return item(i) }), separator)
}

// A record is no grid, though it has as many fields as its words have letters.
func TestShortFieldsBesideAPuzzleAreNoRows(t *testing.T) {
	for letters := 4; letters <= 12; letters++ {
		word := strings.Repeat("w", letters)
		members := repeated(letters-1, ",", func(i int) string { return fmt.Sprintf(`"note%d": %q`, i, word) })
		for _, input := range []string{
			nineLine + strings.Repeat(","+word, letters-1),
			`{"puzzle": "` + nineLine + `", ` + members + "}",
			`{"puzzle": [` + strings.Join(nineRows("0", ","), ",") + "], " + members + "}",
		} {
			assert.Equal(t, nine, readOne(t, input).Puzzle, input)
		}
	}
}

// Records are no cells, though each has a number or a value.
func TestNumberedPuzzlesAreACollection(t *testing.T) {
	for _, form := range []struct{ start, item, separator, end string }{
		{"[", `{"number": %d, "puzzle": "` + nineLine + `"}`, ",", "]"},
		{"[", `{"value": %d, "grid": ` + nested(nine.Givens, "0") + "}", ",", "]"},
		{"[", `{"num": %d, "rows": ["` + strings.Join(nineRows(".", ""), `","`) + `"]}`, ",", "]"},
		{"<all>", `<puzzle number="%d">` + nineLine + "</puzzle>", "", "</all>"},
	} {
		for _, count := range []int{12, 16, 81} {
			input := form.start + repeated(count, form.separator, func(i int) string { return fmt.Sprintf(form.item, i%9+1) }) + form.end
			entries, errs := readAll(input, formats.Options{})
			require.Empty(t, errs, form.item)
			require.Len(t, entries, count, form.item)
			assert.Equal(t, nine, entries[count-1].Puzzle)
		}
	}
}

func TestNumbersBesideAPuzzleAreNeitherGridsNorSizes(t *testing.T) {
	for _, input := range []string{
		"0.00100302000400501," + nineLine,
		"1700000000500060\t" + nineLine,
		text("n,puzzle", "6,"+nineLine),
		`{"n": 6, "puzzle": "` + nineLine + `"}`,
	} {
		assert.Equal(t, nine, readOne(t, input).Puzzle, input)
	}
}

func TestBadCagesDoNotTakeTheKillerBeforeThemAlong(t *testing.T) {
	whole := text("3 0 0 0 1", "7 0 2 0 3", "7 1 0 1 1", "3 1 2 1 3", "3 2 0 2 1", "7 2 2 2 3", "7 3 0 3 1", "3 3 2 3 3")
	entries, errs := readAll(whole+text("", "Second", "3 1 1 1 2", "7 1 3 1 4", "7 2 1 2 2", "3 2 3 2 4"), formats.Options{})
	assert.Len(t, errs, 1)
	require.Len(t, entries, 1)
	assert.Len(t, entries[0].Puzzle.Cages, 8)
}

// streamed is more grids than are held at once.
const streamed = 1500

func listOf(count int, values []int) string {
	grid := nested(values, "0")
	return "[" + repeated(count, ",", func(int) string { return grid }) + "]"
}

func TestALongListOfSolutionsHoldsNoPuzzles(t *testing.T) {
	input := `{"puzzles": ` + listOf(streamed, nine.Givens) + `, "solutions": ` + listOf(streamed, nineSolution) + "}"
	entries, errs := readAll(input, formats.Options{})
	require.Empty(t, errs)
	require.Len(t, entries, streamed)
	omitted := ""
	for _, e := range entries {
		omitted += e.Omitted
	}
	assert.Contains(t, omitted, "solutions")
}

func TestALongListIsReadWholeUnderAnyKey(t *testing.T) {
	for _, key := range []string{"puzzles", "results", "history", "x"} {
		entries, errs := readAll(`{"`+key+`": `+listOf(streamed, nine.Givens)+"}", formats.Options{})
		require.Empty(t, errs, key)
		assert.Equal(t, streamed, len(entries), key) //nolint:testifylint // Len would print them all
	}
}

func TestRulesBesideALongListAreNeverDroppedInSilence(t *testing.T) {
	long, short := listOf(streamed, nine.Givens), listOf(streamed/2, nine.Givens)
	for _, input := range []string{`{"diagonal": true, "puzzles": ` + long + "}", `{"puzzles": ` + long + `, "variant": "diagonal"}`} {
		_, errs := readAll(input, formats.Options{})
		require.Len(t, errs, 1)
		require.ErrorContains(t, errs[0], "without the rules beside it")
	}
	entries, errs := readAll(`{"diagonal": true, "a": `+short+`, "b": `+short+`, "c": `+short+"}", formats.Options{})
	require.Empty(t, errs)
	for _, e := range entries {
		require.Equal(t, sudoku.BothDiagonals, e.Puzzle.Diagonals)
	}
}

func TestHolesCountAsValues(t *testing.T) {
	assert.ErrorContains(t, refusal(t, `{"a": [`+strings.Repeat(",", 600_000)+"]}"), "500000 values")
}
