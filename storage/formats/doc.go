// Package formats reads and writes the files in which people keep puzzles.
//
// [Read] recognises a format by content, never by name. What it cannot be sure
// of, it either states as an [Assumption] or refuses with an [AmbiguityError].
// [Writable] lists the formats that can be written.
//
// # How a file is read
//
// A container knows a syntax and no Sudoku, and gives rows or a tree. An
// interpreter knows no syntax, and finds the puzzles in one of the two. These are
// their packages, under internal:
//
//	file                      container  gives  interpreter
//	text, CSV, Markdown       table      rows   fromtable, with grid
//	.xlsx, .ods, HTML, LaTeX  sheet      rows   fromtable, with grid
//	JSON, XML, code           tree       tree   fromtree
//
// Both interpreters end in package cell, which makes a puzzle of a square of
// symbols. They share cage, for lists of cages, and programs, for the formats
// that announce themselves. Package entry holds what they all take and give.
//
// To learn the code, follow one line of text: read.go picks the container,
// fromtable.Read tries its readers at the row, and cell.Square.Read chooses the
// alphabet and the boxes. Then follow one JSON object from fromtree.Data.
package formats
