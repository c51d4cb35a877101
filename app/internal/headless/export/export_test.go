package export

import (
	"bytes"
	"encoding/xml"
	"errors"
	"image"
	"image/png"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
	"fixpoint/storage"
	"fixpoint/storage/formats"
	"fixpoint/widgets/render"
)

var (
	classic = storage.Sheet{
		Puzzle:   sudoku.Puzzle{Side: 4, Box: sudoku.Box{Rows: 2, Columns: 2}, Givens: []int{1, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3, 2, 0}},
		Solution: []int{1, 2, 3, 4, 3, 4, 1, 2, 2, 1, 4, 3, 4, 3, 2, 1},
	}
	killer = func() storage.Sheet {
		s := classic
		s.Puzzle.Cages = []sudoku.Cage{{Sum: 10, Cells: []int{4, 5, 8, 9}}}
		s.Title, s.Marks = `<b>&" =1+1`, map[int][]int{6: {1, 3}}
		return s
	}()
	queens = storage.Sheet{Problem: "queens:4", Solution: []int{2, 4, 1, 3}}
)

func exported(t *testing.T, o Options, sheets ...storage.Sheet) (file string, warnings []string) {
	t.Helper()
	var out bytes.Buffer
	warnings, err := Write(&out, Sheets(sheets...), o)
	require.NoError(t, err)
	return out.String(), warnings
}

func readBack(t *testing.T, file string) (entries []formats.Entry) {
	t.Helper()
	for e, err := range formats.Read(strings.NewReader(file), formats.Options{}) {
		require.NoError(t, err)
		entries = append(entries, e)
	}
	return entries
}

func TestPuzzleSolutionOrBothInEveryPuzzleFormat(t *testing.T) {
	for _, f := range formats.Writable() {
		for content, want := range map[Content][2][]int{
			Puzzle: {classic.Puzzle.Givens, nil}, Solution: {classic.Solution, nil}, Both: {classic.Puzzle.Givens, classic.Solution},
		} {
			file, warnings := exported(t, Options{Format: f.Name, Content: content}, classic)
			entries := readBack(t, file)
			require.Len(t, entries, 1, f.Name)
			assert.Equal(t, want, [2][]int{entries[0].Puzzle.Givens, entries[0].Solution}, f.Name)
			assert.Empty(t, warnings)
		}
	}
}

func TestRulesAreNeverDroppedInSilence(t *testing.T) {
	_, err := Write(io.Discard, Sheets(killer), Options{Format: "csv"})
	require.ErrorContains(t, err, "cannot hold this puzzle's cages")

	file, warnings := exported(t, Options{Format: "csv", Content: Solution}, killer)
	assert.Equal(t, killer.Solution, readBack(t, file)[0].Puzzle.Givens)
	assert.Contains(t, warnings[0], "cages")

	drawn := storage.Sheet{Puzzle: sudoku.NewLatin(4), Text: "Shaded cells are odd."}
	drawn.Puzzle.Drawings = []sudoku.Drawing{{Form: sudoku.ShadeForm, Cells: []int{0}}}
	_, warnings = exported(t, Options{Format: "csv"}, drawn)
	assert.Equal(t, []string{"the csv format leaves out the puzzle's drawings and rules text"}, warnings)
}

func TestAPlainFormatSaysThatItDropsTheAuthor(t *testing.T) {
	_, warnings := exported(t, Options{Format: "sdk"}, variantSheet())
	assert.Equal(t, []string{"the sdk format leaves out the puzzle's author"}, warnings)
	_, warnings = exported(t, Options{Format: "link"}, variantSheet())
	assert.Empty(t, warnings)
}

func TestAnUnsolvedPuzzleKeepsItsPlaceAmongSolutions(t *testing.T) {
	unsolved := storage.Sheet{Puzzle: classic.Puzzle}
	file, warnings := exported(t, Options{Format: "line", Content: Solution}, unsolved, classic)
	assert.Equal(t, "1..4.........32.\n1234341221434321\n", file)
	assert.Contains(t, warnings[0], "1 of 2")
}

func TestAFailedExportLeavesTheFileAsItWas(t *testing.T) {
	failure := errors.New("the source failed")
	failing := func(yield func(storage.Sheet, error) bool) {
		_ = yield(classic, nil) && yield(storage.Sheet{}, failure)
	}
	for _, f := range slices.DeleteFunc(Formats(), func(f Format) bool { return !f.Takes(classic) }) {
		path := filepath.Join(t.TempDir(), "kept"+strings.ToUpper(f.Extension))
		require.NoError(t, os.WriteFile(path, []byte("old"), 0o600))
		_, err := File(path, failing, Options{})
		require.ErrorIs(t, err, failure, f.Name)
		_, err = File(path, Sheets(storage.Sheet{Puzzle: classic.Puzzle}), Options{Content: Solution})
		require.ErrorIs(t, err, ErrNoSolution, f.Name)
		kept, err := os.ReadFile(path)
		require.NoError(t, err)
		assert.Equal(t, "old", string(kept))
	}
}

func svgTexts(t *testing.T, file string) []string {
	t.Helper()
	var svg struct {
		Texts []string `xml:"text"`
	}
	require.NoError(t, xml.Unmarshal([]byte(file), &svg))
	return svg.Texts
}

// Two puzzles in turn each come out black on white, with borders and sums, and
// with nothing of the screen's.
func TestPrintIsBlackOnWhiteWithBordersAndSums(t *testing.T) {
	for _, sheet := range []storage.Sheet{killer, classic} {
		file, _ := exported(t, Options{Format: "svg"}, sheet)
		for _, rest := range strings.Split(file, `="#`)[1:] {
			require.Equal(t, strings.Repeat(rest[:2], 3), rest[:6], "only greys")
		}
		want := []string{"1", "4", "3", "2"}
		if sheet.Title != "" {
			want = append(want, sheet.Title, "10")
		}
		assert.ElementsMatch(t, want, svgTexts(t, file), "the title is text, and no mark is printed")

		file, _ = exported(t, Options{Format: "png"}, sheet)
		picture, err := png.Decode(strings.NewReader(file))
		require.NoError(t, err)
		grey, _ := picture.(*image.Gray)
		require.NotNil(t, grey)
		assert.Equal(t, uint8(255), grey.Pix[0])
		middle := grey.Bounds().Dx() / 2
		assert.Zero(t, grey.GrayAt(middle, grey.Bounds().Dy()*2/3).Y, "the border between boxes")
	}
}

func TestSolutionsStartOnAPageOfTheirOwn(t *testing.T) {
	seven := slices.Repeat([]storage.Sheet{killer}, 7)
	for perPage, pages := range map[int]int{1: 14, 2: 8, 4: 4, 6: 4} {
		file, _ := exported(t, Options{Format: "pdf", Content: Both, PerPage: perPage, Paper: render.Letter}, seven...)
		assert.Equal(t, pages, strings.Count(file, "/Type /Page\n"))
		assert.Contains(t, file, "612.00 792.00")
		assert.NotContains(t, file, "/Subtype /Image")
	}
	_, err := Write(io.Discard, Sheets(seven...), Options{Format: "pdf", PerPage: 3})
	require.ErrorContains(t, err, "1, 2, 4 or 6")
	_, err = Write(io.Discard, Sheets(seven...), Options{Format: "png"})
	require.ErrorContains(t, err, "write a PDF")
}

func TestPrintWarnsOfWhatWillNotBeLegible(t *testing.T) {
	large := storage.Sheet{Puzzle: sudoku.New(sudoku.Box{Rows: 6, Columns: 6})}
	_, warnings := exported(t, Options{Format: "pdf"}, large)
	assert.Empty(t, warnings)
	large.Title = "日本語"
	_, warnings = exported(t, Options{Format: "pdf", PerPage: 6}, large)
	require.Len(t, warnings, 2)
	assert.Contains(t, warnings[0], "font")
	assert.Contains(t, warnings[1], "prints small")
}

func TestProblems(t *testing.T) {
	for format, want := range map[string]string{
		"csv":  "column,row\n1,2\n2,4\n3,1\n4,3\n",
		"json": `{"problem":"queens:4","title":"4 queens","solution":[2,4,1,3]}` + "\n",
		"text": "# 4 queens (queens:4)\ncolumn  row\n     1    2\n     2    4\n     3    1\n     4    3\n",
	} {
		file, _ := exported(t, Options{Format: format, Content: Solution}, queens)
		assert.Equal(t, want, file)
	}
	file, _ := exported(t, Options{Format: "svg", Content: Both}, queens)
	assert.Contains(t, svgTexts(t, file), "Solution: 4 queens")

	_, err := Write(io.Discard, Sheets(queens), Options{Format: "sdk"})
	require.ErrorContains(t, err, "holds only Sudokus")
	_, err = Write(io.Discard, Sheets(storage.Sheet{Problem: "marathon", Solution: []int{1}}), Options{Format: "csv", Content: Both})
	require.ErrorContains(t, err, "not a solution")
}
