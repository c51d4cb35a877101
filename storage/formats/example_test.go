package formats_test

import (
	"fmt"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats"
)

func ExampleRead() {
	file := "1..4.........32. # first\n1..4.........32\n2x2:a2f3g\n"
	for e, err := range formats.Read(strings.NewReader(file), formats.Options{}) {
		if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Printf("line %d: %s boxes, first row %v\n", e.Line, e.Puzzle.Box, e.Puzzle.Givens[:4])
	}
	// Output:
	// line 1: 2x2 boxes, first row [1 0 0 4]
	// line 2: there are 15 cells, where a 4×4 grid has 16
	// line 3: 2x2 boxes, first row [0 2 0 0]
}

func ExampleText() {
	p := sudoku.New(sudoku.Box{Rows: 2, Columns: 2})
	p.Givens[0], p.Givens[14] = 1, 2
	fmt.Print(formats.Text(formats.Entry{Puzzle: p, Title: "Tiny"}))
	// Output:
	// # title: Tiny
	// 1 . | . .
	// . . | . .
	// ----+----
	// . . | . .
	// . . | 2 .
}
