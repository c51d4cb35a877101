package formats_test

import (
	"archive/zip"
	"bytes"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"github.com/xuri/excelize/v2"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats"
)

// These tests hold our workbooks to a spreadsheet library's.

// workbook has a library write values from a column and row, leaving out blanks.
func workbook(tb testing.TB, values []int, column, row int, texts map[string]string) string {
	tb.Helper()
	book := excelize.NewFile()
	for cell, value := range values {
		if name, _ := excelize.CoordinatesToCellName(column+cell%9, row+cell/9); value > 0 {
			require.NoError(tb, book.SetCellInt("Sheet1", name, int64(value)))
		}
	}
	for name, text := range texts {
		require.NoError(tb, book.SetCellStr("Sheet1", name, text))
	}
	file, err := book.WriteToBuffer()
	require.NoError(tb, err)
	return file.String()
}

func TestWorkbooksOfOthers(t *testing.T) {
	for name, file := range map[string]string{
		"plain":  workbook(t, nine.Givens, 1, 1, nil),
		"offset": workbook(t, nine.Givens, 3, 4, map[string]string{"A1": "Weekend puzzle"}),
		"at B2":  workbook(t, nine.Givens, 2, 2, nil),
		"table":  workbook(t, nil, 1, 1, map[string]string{"A1": "quizzes", "B1": "solutions", "A2": nineLine, "B2": solutionLine}),
	} {
		assert.Equal(t, nine, readOne(t, file).Puzzle, name)
	}
	open := nine.Clone()
	clear(open.Givens[8*9:])
	e := readOne(t, workbook(t, open.Givens, 1, 1, nil))
	assert.Equal(t, open, e.Puzzle)
	assert.Len(t, e.Assumptions, 1, "the last row is not in the file")

	whole := workbook(t, nine.Givens, 1, 1, nil)
	require.ErrorContains(t, refusal(t, whole[:len(whole)/2]), "damaged")
}

func TestOthersReadOurWorkbook(t *testing.T) {
	book, err := excelize.OpenReader(strings.NewReader(written(t, "xlsx", formats.Entry{Puzzle: nine, Solution: nineSolution, Title: `=1+1 <b>&"`})))
	require.NoError(t, err)
	title, err := book.GetCellValue("Puzzle", "A1")
	require.NoError(t, err)
	assert.Equal(t, `# title: =1+1 <b>&"`, title)
	formula, err := book.GetCellFormula("Puzzle", "A1")
	require.NoError(t, err)
	assert.Empty(t, formula)

	solution, err := book.GetRows("Solution")
	require.NoError(t, err)
	require.Len(t, solution, 10)
	assert.Equal(t, solutionLine[72:], strings.Join(solution[9], ""))
}

// bordered has a library write a puzzle at a column and row, with heavy lines
// between its regions.
func bordered(tb testing.TB, book *excelize.File, p sudoku.Puzzle, column, row int) string {
	tb.Helper()
	for i, value := range p.Givens {
		weight := func(inside bool, other int) int {
			if inside && p.Region(other) == p.Region(i) {
				return 1
			}
			return 2
		}
		style, err := book.NewStyle(&excelize.Style{Border: []excelize.Border{
			{Type: "left", Color: "000000", Style: weight(i%p.Side > 0, i-1)}, {Type: "right", Color: "000000", Style: weight(i%p.Side < p.Side-1, i+1)},
			{Type: "top", Color: "000000", Style: weight(i >= p.Side, i-p.Side)}, {Type: "bottom", Color: "000000", Style: weight(i+p.Side < len(p.Givens), i+p.Side)},
		}})
		require.NoError(tb, err)
		name, _ := excelize.CoordinatesToCellName(column+i%p.Side, row+i/p.Side)
		require.NoError(tb, book.SetCellStyle("Sheet1", name, name, style))
		if value > 0 {
			require.NoError(tb, book.SetCellInt("Sheet1", name, int64(value)))
		}
	}
	file, err := book.WriteToBuffer()
	require.NoError(tb, err)
	return file.String()
}

func TestBordersSayWhereAGridLiesAndWhatItsRegionsAre(t *testing.T) {
	open, tall := nine.Clone(), sudoku.New(sudoku.Box{Rows: 3, Columns: 2})
	for i := range 9 {
		open.Givens[8*9+i], open.Givens[9*i+8] = 0, 0
	}
	tall.Givens[7] = 6
	for _, p := range []sudoku.Puzzle{open, tall, jigsaw} {
		e := readOne(t, bordered(t, excelize.NewFile(), p, 2, 2))
		assert.Equal(t, formats.Entry{Puzzle: p, Line: 2, Place: `sheet "Sheet1", cell B2`}, e)
	}

	book, solved, wrong := excelize.NewFile(), nine.Clone(), nine.Clone()
	solved.Givens, wrong.Givens[10] = nineSolution, 12
	bordered(t, book, nine, 2, 2)
	assert.Equal(t, nineSolution, readOne(t, bordered(t, book, solved, 12, 2)).Solution)
	require.ErrorContains(t, refusal(t, bordered(t, excelize.NewFile(), wrong, 27, 4)), `sheet "Sheet1", cell AB5: r2c2 holds 12`)
}

func TestAGridWithoutBordersIsPlacedByItsBoxes(t *testing.T) {
	for _, empty := range []int{0, 8} {
		p, _ := patterned(sudoku.Box{Rows: 3, Columns: 3}, 0.5, 2)
		clear(p.Givens[9*empty:][:9])
		e := readOne(t, workbook(t, p.Givens, 3, 5, nil))
		assert.Equal(t, p, e.Puzzle)
		assert.Len(t, e.Assumptions, 1)
	}
}

func TestAHashInAWorkbookIsText(t *testing.T) {
	entries, errs := readAll(workbook(t, nil, 1, 1, map[string]string{"A1": "#1", "B1": nineLine, "A2": "Times #2", "B2": nineLine}), formats.Options{})
	require.Empty(t, errs)
	require.Len(t, entries, 2)
	assert.Equal(t, "Times #2", entries[1].Title)
}

// odsContent holds the 4x4 grid at B2, with borders and an empty last row.
const odsContent = `<office:document xmlns:office="o" xmlns:table="t" xmlns:fo="f">
<style:style style:name="b"><style:table-cell-properties fo:border="0.74pt solid #000000"/></style:style>
<table:table table:name="One"><table:table-column/><table:table-column table:number-columns-repeated="1023"/>
<table:table-row><table:table-cell><text:p>Two<text:s/>givens</text:p></table:table-cell></table:table-row>
<table:table-row><table:table-cell/><table:table-cell table:style-name="b"/>
<table:table-cell table:style-name="b" office:value-type="float" office:value="2"><office:annotation><text:p>7</text:p></office:annotation><text:p>2,00</text:p></table:table-cell>
<table:table-cell table:style-name="b" table:number-columns-repeated="2"/></table:table-row>
<table:table-row><table:table-cell/><table:table-cell table:style-name="b" table:number-columns-repeated="4"/></table:table-row>
<table:table-row><table:table-cell/><table:table-cell table:style-name="b"><text:p>3</text:p></table:table-cell><table:table-cell table:style-name="b" table:number-columns-repeated="3"/></table:table-row>
<table:table-row><table:table-cell/><table:table-cell table:style-name="b" table:number-columns-repeated="4"/></table:table-row>
<table:table-row table:number-rows-repeated="1048570"><table:table-cell table:number-columns-repeated="1024"/></table:table-row>
</table:table></office:document>`

func zipped(tb testing.TB, parts map[string]string) string {
	tb.Helper()
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for name, content := range parts {
		part, err := archive.CreateHeader(&zip.FileHeader{Name: name})
		require.NoError(tb, err)
		_, err = io.WriteString(part, content)
		require.NoError(tb, err)
	}
	require.NoError(tb, archive.Close())
	return file.String()
}

func TestOpenDocument(t *testing.T) {
	for _, file := range []string{odsContent, zipped(t, map[string]string{"content.xml": odsContent})} {
		e := readOne(t, file)
		assert.Equal(t, sudoku.Puzzle{Side: 4, Box: smallBox, Givens: smallGivens}, e.Puzzle)
		assert.Equal(t, "Two givens", e.Title)
	}
}
