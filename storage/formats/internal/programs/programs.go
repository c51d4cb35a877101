// Package programs reads the formats that belong to one program and announce
// themselves, so that there is nothing to infer.
package programs

import (
	"encoding/json"
	"errors"
	"fmt"

	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/fpuzzles"
	"fixpoint/storage/formats/internal/sudokumaker"
	"fixpoint/storage/formats/internal/sudokupad"
	"fixpoint/storage/formats/internal/tree"
)

// A Reader reads one puzzle from a line or from a value.
type Reader[T string | *tree.Node] func(T, entry.Options) (entry.Entry, error)

type format[T string | *tree.Node] struct {
	recognise func(T) bool
	read      Reader[T]
}

var (
	lines = []format[string]{
		{isHoDoKu, readHoDoKu},
		{isLink, readLink},
		{isSolo, readSolo},
	}
	objects = []format[*tree.Node]{
		{isFixpoint, readFixpoint},
		{fpuzzles.Is, readFPuzzles},
		{sudokumaker.Is, sudokumaker.Read},
		{sudokupad.Is, sudokupad.Read},
		{isOpenSudoku, readOpenSudoku},
		{isKSudoku, readKSudoku},
	}
)

// ForLine returns the reader of a line of text, or nil.
func ForLine(text string) Reader[string] { return find(lines, text) }

// ForObject returns the reader of an object or an element, or nil.
func ForObject(n *tree.Node) Reader[*tree.Node] { return find(objects, n) }

func find[T string | *tree.Node](formats []format[T], source T) Reader[T] {
	for _, f := range formats {
		if f.recognise(source) {
			return f.read
		}
	}
	return nil
}

// decode words a value of the wrong type for someone who does not know Go.
func decode(n *tree.Node, unmarshal func([]byte) error) error {
	err := unmarshal(n.JSON())
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return fmt.Errorf("%q holds a JSON %s where it should not", wrong.Field, wrong.Value)
	}
	return err
}

// offerSolution takes a list of numbers or of strings, or one string.
func offerSolution(e *entry.Entry, n *tree.Node) {
	if e.Solution = nil; n == nil || n.IsEmpty() {
		return
	}
	var values []int
	if cells := n.Cells(); len(cells) == len(e.Puzzle.Givens) {
		values, _, _ = cell.Square{Cells: cells, Side: e.Puzzle.Side}.Values("")
	}
	if !e.OfferSolution(values) {
		e.Omit("a solution that is wrong")
	}
}
