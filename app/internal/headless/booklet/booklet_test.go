package booklet

import (
	"bytes"
	"context"
	"fmt"
	"image/color"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/grading"
	"fixpoint/app/internal/headless/paged"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage"
	"fixpoint/widgets/render"
)

// A page is a Surface that keeps only its texts.
type page struct {
	texts []string
	boxes []render.Rect
}

func (*page) FillRect(render.Rect, color.RGBA)               {}
func (*page) FillCircle(render.Point, float64, color.RGBA)   {}
func (*page) FillPolygon([]render.Point, color.RGBA)         {}
func (*page) Line(render.Point, render.Point, render.Stroke) {}

func (p *page) Text(text string, at render.Point, s render.TextStyle) {
	box := render.Rect{X: s.Align.Start(at.X, s.Width(text)), Y: at.Y - 0.35*s.Size, W: s.Width(text), H: 0.7 * s.Size}
	p.texts, p.boxes = append(p.texts, text), append(p.boxes, box)
}

func (p *page) String() string { return strings.Join(p.texts, " ") }

// read draws every page, and holds its texts to being inside the margins and apart.
func read(t *testing.T, d *paged.Document) (pages []*page) {
	t.Helper()
	width, height := d.Paper.Size()
	for i := range d.Pages() {
		p := new(page)
		d.Draw(p, i)
		for j, a := range p.boxes {
			if a.X < 35 || a.Y < 35 || a.X+a.W > width-35 || a.Y+a.H > height-30 {
				t.Fatalf("%q is outside the margins of page %d", p.texts[j], i+1)
			}
			for k, b := range p.boxes[:j] {
				if a.X < b.X+b.W && b.X < a.X+a.W && a.Y < b.Y+b.H && b.Y < a.Y+a.H {
					t.Fatalf("%q lies on %q on page %d", p.texts[j], p.texts[k], i+1)
				}
			}
		}
		pages = append(pages, p)
	}
	return pages
}

func generated(t *testing.T, box int, difficulty sudoku.Difficulty, seed uint64) storage.Sheet {
	t.Helper()
	made, err := sudoku.Generate(t.Context(), sudoku.Recipe{Grid: sudoku.New(sudoku.Box{Rows: box, Columns: box}), Difficulty: difficulty, Seed: seed})
	require.NoError(t, err)
	return storage.Sheet{Puzzle: made.Puzzle, Solution: made.Solution}
}

func made(t *testing.T, o Options, sheets ...storage.Sheet) *paged.Document {
	t.Helper()
	c := NewCollection(sheets, nil)
	require.NoError(t, c.Rate(t.Context(), o.Puzzles, func(Progress) {}))
	d, err := c.Booklet(o)
	require.NoError(t, err)
	return d
}

// digits writes values as a page reads them.
func digits(values []int) string {
	return strings.Trim(fmt.Sprint(slices.DeleteFunc(slices.Clone(values), func(v int) bool { return v == 0 })), "[]")
}

var usual = Options{Layout: render.Layout{PerPage: 4}, Solutions: true}

func TestEachPuzzleIsWhereTheContentsSayWithItsGradeAndSolution(t *testing.T) {
	var sheets []storage.Sheet
	for i := range 7 {
		sheet := generated(t, 3, sudoku.Easy, uint64(i))
		sheet.Title, sheet.Author = "Title "+string(rune('A'+i)), "A setter"
		sheets = append(sheets, sheet)
	}
	for _, paper := range []render.Paper{render.A4, render.Letter} {
		for _, perPage := range []int{1, 2, 4, 6} {
			d := made(t, Options{Title: "Week", Author: "The club", Layout: render.Layout{Paper: paper, PerPage: perPage}, Solutions: true}, sheets...)
			pages := read(t, d)
			require.Len(t, pages, 2+(len(sheets)+perPage-1)/perPage)
			assert.Empty(t, d.Warnings)
			assert.Subset(t, pages[0].texts, []string{"Week", "by The club", "7 puzzles, with solutions at the back", "Classic 9×9"})
			assert.Contains(t, pages[0].String(), fmt.Sprint("Solutions ", len(pages)))
			for i, sheet := range sheets {
				grade, number := grading.Rate(t.Context(), sheet.Puzzle, "").Label(), 2+i/perPage
				assert.Contains(t, pages[0].String(), fmt.Sprintf("%d %s %s %d", i+1, sheet.Title, grade, number))
				assert.Contains(t, pages[number-1].String(),
					fmt.Sprintf("%d %s %s by A setter %s %s", i+1, sheet.Title, grade, digits(sheet.Puzzle.Givens), sheet.Puzzle.RulesText()))
				assert.Contains(t, pages[len(pages)-1].String(), fmt.Sprintf("%d %s %s", i+1, sheet.Title, digits(sheet.Solution)))
			}
			for i, p := range pages[1:] {
				assert.Equal(t, []string{strconv.Itoa(i + 2), "Week"}, p.texts[len(p.texts)-2:])
			}
		}
	}
}

func pdfOf(t *testing.T, d *paged.Document) []byte {
	t.Helper()
	var file bytes.Buffer
	require.NoError(t, d.WritePDF(t.Context(), &file))
	return file.Bytes()
}

func TestNeitherAClaimedSolutionNorAGameChangesAByte(t *testing.T) {
	sheet := generated(t, 3, sudoku.Easy, 1)
	played, blank := sheet, slices.Index(sheet.Puzzle.Givens, 0)
	played.Solution, played.Entries, played.Marks = slices.Repeat([]int{1}, 81), map[int]int{blank: 5}, map[int][]int{blank: {1, 2}}
	sheet.Solution = nil
	assert.True(t, bytes.Equal(pdfOf(t, made(t, usual, sheet)), pdfOf(t, made(t, usual, played))))
}

func TestWhatIsNotProvedIsNotPrinted(t *testing.T) {
	sound := generated(t, 2, sudoku.Easy, 1)
	open := storage.Sheet{Puzzle: sudoku.New(sudoku.Box{Rows: 2, Columns: 2}), Solution: sound.Solution}
	worded, clashing := open, open
	worded.Text = "A rule that only these words state."
	clashing.Puzzle.Givens = append([]int{1, 1}, make([]int, 14)...)
	d := made(t, usual, open, worded, clashing, storage.Sheet{Problem: "queens:8"})
	pages := read(t, d)
	assert.Contains(t, pages[0].texts, "3 puzzles")
	assert.Regexp(t, "^1 .* Several solutions .* 2 .* Not rated .* 3 .* No solution ", pages[1].String())
	assert.Equal(t, "Solutions 1 Several solutions 2 No solution is proved 3 No solution 3 Sudoku", pages[2].String())
	assert.Equal(t, []string{
		"the collection's puzzle 4: left out, as a booklet holds only Sudokus",
		"puzzles 1 and 2: no grade or solution, as the rules that Fixpoint enforces leave several solutions",
		"puzzle 3: no grade, as there is no solution",
	}, d.Warnings)

	pages = read(t, made(t, Options{Layout: usual.Layout}, sound))
	require.Len(t, pages, 2)
	assert.NotContains(t, strings.ToLower(pages[0].String()), "solution")
}

func TestNoWordOfATitleOrOfTheRulesIsLost(t *testing.T) {
	numbered := func(prefix string, count int) (words []string) {
		for i := range count {
			words = append(words, fmt.Sprint(prefix, i, "(\\)"))
		}
		return words
	}
	plain := generated(t, 2, sudoku.Easy, 1)
	for _, perPage := range []int{1, 2, 4, 6} {
		for _, count := range []int{4, 30, 150, 900} {
			wordy, titled, o := plain, plain, Options{Layout: render.Layout{Paper: render.Letter, PerPage: perPage}, Solutions: true}
			o.Title, wordy.Text = strings.Join(numbered("book", count/4), " "), strings.Join(numbered("rule", 2*count), " ")
			titled.Title, titled.Author = strings.Join(numbered("title", count), " "), strings.Join(numbered("author", count/4), " ")
			printed := map[string]bool{}
			for _, p := range read(t, made(t, o, plain, wordy, titled, plain)) {
				for word := range strings.FieldsSeq(p.String()) {
					printed[word] = true
				}
			}
			for word := range strings.FieldsSeq(strings.Join([]string{o.Title, wordy.Text, titled.Title, titled.Author}, " ")) {
				require.True(t, printed[word], "%s of %d at %d a page", word, count, perPage)
			}
		}
	}
}

func TestALargeGridGetsRoomAndRulesInItsOwnSymbols(t *testing.T) {
	small, large := generated(t, 2, sudoku.Easy, 1), storage.Sheet{Puzzle: sudoku.New(sudoku.Box{Rows: 4, Columns: 4}), Symbols: "0123456789ABCDEF"}
	d := made(t, Options{Layout: render.Layout{PerPage: 6}}, small, large, small)
	assert.Contains(t, d.Warnings, "puzzle 2: given more room, as the grid or the words are too much for 6 a page")
	assert.Contains(t, read(t, d)[1].String(), "Here 1 to 16 are written 0 1 2 3 4 5 6 7 8 9 A B C D E F.")
}

func TestAnUntitledPuzzleIsNamedByItsKind(t *testing.T) {
	thermometer, whispers := rule.New(rule.Thermometer, 4, 0, 1), rule.New(rule.Whispers, 4, 2, 3)
	plain := sudoku.New(sudoku.Box{Rows: 2, Columns: 2})
	drawn := plain
	drawn.Drawings = []sudoku.Drawing{{Form: sudoku.ShadeForm, Cells: []int{0}}}
	for _, c := range []struct {
		want string
		sudoku.Puzzle
	}{
		{"Classic", plain}, {"Variant", drawn}, {"Thermometer", plain.Adding(thermometer)}, {"Whispers", plain.Adding(whispers)},
		{"Variant", plain.Adding(thermometer).Adding(whispers)},
	} {
		assert.Equal(t, c.want+" 4×4", puzzle{Puzzle: c.Puzzle}.name())
	}
}

func TestAWarningNamesThePuzzleThatTheFontCannotShow(t *testing.T) {
	plain := generated(t, 2, sudoku.Easy, 1)
	titled := plain
	titled.Title = "数独"
	assert.Equal(t, []string{"puzzles 2 and 3: the font lacks some characters of the title, which are shown as ?"}, made(t, usual, plain, titled, titled).Warnings)
}

func TestALongCollectionIsSummedUpByGrade(t *testing.T) {
	sheet := generated(t, 2, sudoku.Easy, 1)
	pages := read(t, made(t, usual, slices.Repeat([]storage.Sheet{sheet}, 60)...))
	assert.Len(t, pages, 1+15+5)
	assert.Contains(t, pages[0].String(), grading.Title(grading.Rate(t.Context(), sheet.Puzzle, "").Rating.Grade())+" 60 puzzles")

	_, err := NewCollection(slices.Repeat([]storage.Sheet{sheet}, 70_000), nil).Booklet(usual)
	require.ErrorContains(t, err, "the first 62,500 of these puzzles")
}

func TestAStoppedRatingKeepsWhatItHasAndSaysWhatItLacks(t *testing.T) {
	sheets := []storage.Sheet{generated(t, 2, sudoku.Easy, 1), generated(t, 2, sudoku.Easy, 2)}
	c := NewCollection(sheets, nil)
	require.NoError(t, c.Rate(t.Context(), "1", func(Progress) {}))
	stopped, stop := context.WithCancel(t.Context())
	stop()
	require.ErrorIs(t, c.Rate(stopped, "", func(Progress) {}), context.Canceled)
	warnings := func(c *Collection) []string {
		d, err := c.Booklet(usual)
		require.NoError(t, err)
		return d.Warnings
	}
	assert.Equal(t, []string{"puzzle 2: no grade or solution, as the rating was not finished"}, warnings(NewCollection(sheets, c)))
	assert.Contains(t, warnings(NewCollection([]storage.Sheet{sheets[1], sheets[0]}, c))[0], "puzzles 1 and 2")
}

func TestASelectionNamesPuzzlesByNumber(t *testing.T) {
	for s, want := range map[Selection][]int{"": {0, 1, 2, 3}, " , ": {0, 1, 2, 3}, "2": {1}, "3-": {2, 3}, "4, 1 – 2,2,": {3, 0, 1}} {
		got, err := s.indexes(4)
		require.NoError(t, err)
		assert.Equal(t, want, got, s)
	}
	for _, s := range []Selection{"0", "-2", "3-2", "1-0", "x", "1-2-3", "1 2", "5", "2-5", "5-"} {
		_, err := s.indexes(4)
		assert.Error(t, err, s)
	}
}
