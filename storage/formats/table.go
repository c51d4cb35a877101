package formats

import (
	"io"

	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/fromtree"
	"fixpoint/storage/formats/internal/programs"
	"fixpoint/storage/formats/internal/sheet"
	"fixpoint/storage/formats/internal/tree"
)

// containers lists the files that are known by how they start. Any other is read
// as lines of text.
var containers = []struct {
	recognise func(head []byte) bool
	read      func(io.Reader, entry.Options, entry.Yield)
}{
	{sheet.IsWorkbook, rowsOf(sheet.Workbook)},
	{sheet.IsFlatODS, rowsOf(sheet.FlatODS)},
	{tree.IsJSON, fromtree.JSON},
	{sheet.IsHTML, rowsOf(sheet.HTML)},
	{tree.IsXML, fromtree.XML},
	{sheet.IsLaTeX, rowsOf(sheet.LaTeX)},
	{programs.IsSoloSave, readSoloSave},
}

// writers lists the formats that can be written.
var writers = []Format{
	{"text", "Text", []string{".txt"}, false, writeText},
	{"grid", "Text grid", []string{".grid"}, false, writeBoxed},
	{"line", "One line a puzzle", []string{".sdm", ".line"}, false, writeLines},
	{"csv", "CSV", []string{".csv"}, false, writeCSV},
	{"json", "JSON", []string{".json", ".jsonl"}, true, writeObjects},
	{"sdk", "SadMan .sdk", []string{".sdk"}, false, writeSDK},
	{"ss", "Simple Sudoku .ss", []string{".ss"}, false, writeSS},
	{"benchmark", "Benchmark layout", []string{".dat"}, false, writeBenchmark},
	{"link", "f-puzzles link", []string{".link"}, true, writeLinks},
	{"xlsx", "Excel workbook", []string{".xlsx"}, false, writeWorkbook},
}
