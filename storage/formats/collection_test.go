package formats_test

import (
	"errors"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats"
)

func TestABadLineCostsOnlyItself(t *testing.T) {
	for _, bad := range []string{
		nineLine[:79], nineLine + "1", nineLine[:64], nineLine[:20], nineLine[:5], "q" + nineLine[1:], "not a puzzle",
		"," + solutionLine[:70], `{"side": 9, "givens": [1, 2`, "3x3:a1b",
	} {
		entries, errs := readAll(text(nineLine, nineLine, bad, nineLine), formats.Options{})
		assert.Len(t, entries, 3, bad)
		require.Len(t, errs, 1, bad)
		var at *formats.LineError
		require.ErrorAs(t, errs[0], &at)
		assert.Equal(t, 3, at.Line)
	}
}

func TestAMissingPuzzleIsNotReplacedByItsSolution(t *testing.T) {
	record := nineLine + "," + solutionLine
	entries, errs := readAll(text("quizzes,solutions", record, ","+solutionLine, record), formats.Options{})
	assert.Len(t, entries, 2)
	require.Len(t, errs, 1)
	require.ErrorContains(t, errs[0], "line 3")
}

func TestTitlesAmongLinesAreNotErrors(t *testing.T) {
	for _, lines := range [][]string{
		{"First", nineLine, "Second", nineLine, "Third", nineLine},
		{nineLine, "first", nineLine, "second", nineLine, "third"},
		{"Easy:", nineLine, nineLine, "Hard:", nineLine},
		{"Made 2024-03-15_12.30", nineLine, nineLine, "", "Harder ones", nineLine, "The end"},
		{strings.Repeat("-", 81), nineLine, strings.Repeat("=", 36), nineLine, strings.Repeat(".", 40), nineLine},
	} {
		entries, errs := readAll(text(lines...), formats.Options{})
		assert.Empty(t, errs, lines)
		assert.Len(t, entries, 3, lines)
	}
}

func TestGridsFollowEachOther(t *testing.T) {
	for _, grid := range []string{text(nineRows("0", "")...), text(nineRows("", ",")...), text(wrap("", nineRows("0", ","), ",")...), waysToSave()["both labels"]} {
		for _, between := range []string{"", "\n", "Grid 02\n", "========\n", "2\n", "# next\n"} {
			entries, errs := readAll(strings.Join([]string{grid, grid, grid}, between), formats.Options{})
			require.Empty(t, errs, between+grid)
			require.Len(t, entries, 3, between+grid)
			for _, e := range entries {
				assert.Equal(t, nine, e.Puzzle)
			}
		}
	}
}

func TestAShortGridDoesNotBorrowRowsFromTheNext(t *testing.T) {
	dots := nineRows(".", "")
	for _, between := range []string{"\n", "Grid 02\n"} {
		for height := 1; height < 9; height++ {
			entries, errs := readAll(text(dots...)+between+text(dots[:height]...)+between+text(dots...), formats.Options{})
			require.Len(t, errs, 1, height)
			require.ErrorContains(t, errs[0], "line 11")
			require.Len(t, entries, 2, height)
			assert.Equal(t, nine, entries[1].Puzzle)
		}
	}
}

func TestASolutionAfterAGridIsNotAnotherPuzzle(t *testing.T) {
	e := readOne(t, "Monday\n"+text(nineRows(".", " ")...)+"\n"+text(rows(nineSolution, "", "", " ")...))
	assert.Equal(t, formats.Entry{Puzzle: nine, Solution: nineSolution, Title: "Monday", Line: 2}, e)
	assert.Nil(t, readOne(t, nineLine+","+strings.Repeat("1", 81)).Solution, "a wrong one is dropped")
}

func TestSixteenLinesOfSixteen(t *testing.T) {
	small, _ := patterned(sudoku.Box{Rows: 2, Columns: 2}, 0.5, 1)
	line := strings.Join(rows(small.Givens, "", ".", ""), "")
	entries, errs := readAll(text(slices.Repeat([]string{line}, 16)...), formats.Options{})
	assert.Empty(t, errs)
	assert.Len(t, entries, 16)

	sparse := sudoku.New(sudoku.Box{Rows: 4, Columns: 4})
	sparse.Givens[1], sparse.Givens[200] = 3, 16
	lines := rows(sparse.Givens, sudoku.DigitsThenLetters, ".", "")
	assert.Equal(t, sparse, readOne(t, text(lines...)).Puzzle)
	require.ErrorContains(t, refusal(t, text(lines[:15]...)), "15 rows of 16")
}

func TestLongTextAfterAGridIsSkipped(t *testing.T) {
	for _, line := range []string{",,,,,,,,\n", "Step 12: r4c7 loses 5, depth 3.\n", "17 234\n"} {
		assert.Equal(t, nine, readOne(t, text(nineRows("0", ",")...)+"\n"+strings.Repeat(line, 2000)).Puzzle)
	}
}

// endless repeats a text for ever, and counts what has been read.
type endless struct {
	text string
	read int
}

func (e *endless) Read(p []byte) (int, error) {
	n := copy(p, e.text[e.read%len(e.text):])
	e.read += n
	return n, nil
}

func TestACollectionIsStreamed(t *testing.T) {
	for _, line := range []string{nineLine + "\n", nineLine + "," + solutionLine + "\r\n", written(t, "json", formats.Entry{Puzzle: nine})} {
		source, seen := &endless{text: line}, 0
		for _, err := range formats.Read(source, formats.Options{}) {
			require.NoError(t, err)
			if seen++; seen == 3000 {
				break
			}
		}
		assert.Less(t, source.read, seen*len(line)+200<<10)
	}
}

func TestAFailedReadIsReported(t *testing.T) {
	failure := errors.New("the disk is gone")
	for _, lines := range []int{1, 2000} {
		var last error
		for _, last = range formats.Read(io.MultiReader(strings.NewReader(strings.Repeat(nineLine+"\n", lines)), iotest.ErrReader(failure)), formats.Options{}) {
			continue
		}
		require.ErrorIs(t, last, failure)
	}
}

func BenchmarkRead(b *testing.B) {
	large, _ := patterned(sudoku.Box{Rows: 9, Columns: 9}, 0.4, 1)
	for name, input := range map[string]string{
		"1000 lines":          strings.Repeat(nineLine+"\n", 1000),
		"1000 table rows":     "quizzes,solutions\n" + strings.Repeat(nineLine+","+solutionLine+"\n", 1000),
		"1000 objects":        strings.Repeat(written(b, "json", formats.Entry{Puzzle: nine}), 1000),
		"1000 solved objects": strings.Repeat(written(b, "json", formats.Entry{Puzzle: nine, Solution: nineSolution}), 1000),
		"81x81":               written(b, "benchmark", formats.Entry{Puzzle: large}),
	} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				for _, err := range formats.Read(strings.NewReader(input), formats.Options{}) {
					if err != nil {
						b.Fatal(err)
					}
				}
			}
		})
	}
}
