package cage

import (
	"slices"
	"strconv"
	"strings"
	"unicode"

	"fixpoint/solver/sudoku"
)

// A Form is one way to write a cage as numbers.
type Form struct {
	order    order
	notation notation
	// origin is the number of the first row, column or cell.
	origin int
}

// An order says where the sum stands, and the count of cells if there is one.
type order string

const (
	sumFirst  order = "sum:*"
	sumLast   order = "*:sum"
	sumCount  order = "sum:count:*"
	countSum  order = "count:sum:*"
	countHead order = "count:*:sum"
)

// A notation is a way to name a cell.
type notation int

const (
	pair   notation = iota // 4,7: the row and the column
	index                  // 33: counted row by row
	digits                 // 47: the row and the column, run together
)

// Forms lists them all, the commonest first.
var Forms = forms([]order{sumFirst, sumLast, sumCount, countSum, countHead}, pair, index, digits)

// For a file that tells the sum from the cells, Paired lists the forms with a
// sum and then pairs, and Flat those with a sum and then any numbers.
var (
	Paired = forms([]order{sumFirst}, pair)
	Flat   = forms([]order{sumFirst}, index, digits, pair)
)

func forms(orders []order, notations ...notation) []Form {
	var list []Form
	for _, o := range orders {
		for _, n := range notations {
			list = append(list, Form{o, n, 0}, Form{o, n, 1})
		}
	}
	return list
}

// String writes a cage that holds just the top left cell.
func (f Form) String() string {
	first := strconv.Itoa(f.origin)
	return strings.Replace(string(f.order), "*", [...]string{pair: first + "," + first, index: first, digits: first + first}[f.notation], 1)
}

// A position is a row and a column from 0. An index is a column of row 0.
type position struct{ row, column int }

// A written cage has not yet been placed on a grid.
type written struct {
	sum   int
	cells []position
}

func (f Form) parse(numbers []int) (w written, ok bool) {
	before, after, _ := strings.Cut(string(f.order), "*")
	head, tail := strings.Count(before, ":"), strings.Count(after, ":")
	if len(numbers) <= head+tail {
		return w, false
	}
	var count int
	switch last := numbers[len(numbers)-1]; f.order {
	case sumFirst:
		w.sum = numbers[0]
	case sumLast:
		w.sum = last
	case sumCount:
		w.sum, count = numbers[0], numbers[1]
	case countSum:
		count, w.sum = numbers[0], numbers[1]
	case countHead:
		count, w.sum = numbers[0], last
	}
	w.cells = f.positions(numbers[head : len(numbers)-tail])
	return w, w.cells != nil && w.sum >= 0 && (head+tail == 1 || count == len(w.cells))
}

func (f Form) positions(numbers []int) []position {
	var cells []position
	for i := 0; i < len(numbers); i++ {
		at := position{0, numbers[i] - f.origin}
		switch {
		case f.notation == digits:
			at = position{numbers[i]/10 - f.origin, numbers[i]%10 - f.origin}
		case f.notation == pair && i+1 == len(numbers):
			return nil
		case f.notation == pair:
			at = position{numbers[i] - f.origin, numbers[i+1] - f.origin}
			i++
		}
		if at.row < 0 || at.column < 0 {
			return nil
		}
		cells = append(cells, at)
	}
	return cells
}

func (f Form) index(at position, side int) (int, bool) {
	if f.notation == index {
		return at.column, at.column < side*side
	}
	return at.row*side + at.column, at.row < side && at.column < side
}

// MaxText is the length of the longest text that may be a cage.
const MaxText = 12 * sudoku.MaxSide

// labelWords may stand among the numbers of a cage.
var labelWords = []string{"r", "c", "row", "col", "cage", "cell", "cells", "sum", "total"}

// Numbers returns the numbers in a text such as "12 = r1c1 + r1c2". It returns
// nil if there is anything else but punctuation.
func Numbers(text string) []int {
	if len(text) > MaxText || strings.ContainsAny(text, "*/<×÷") {
		return nil
	}
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return !unicode.IsLetter(r) }) {
		if !slices.Contains(labelWords, strings.ToLower(word)) {
			return nil
		}
	}
	if label, rest, ok := strings.Cut(text, ":"); ok && strings.HasPrefix(strings.ToLower(strings.TrimSpace(label)), "cage") && len(Numbers(rest)) > 2 {
		text = rest // "Cage 3: ..."
	}
	return AllNumbers(text)
}

// AllNumbers is [Numbers] whatever stands between them.
func AllNumbers(text string) []int {
	var numbers []int
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return r < '0' || r > '9' }) {
		if len(word) > 4 || len(text) > MaxText {
			return nil
		}
		n, _ := strconv.Atoi(word) // it is a few digits
		numbers = append(numbers, n)
	}
	return numbers
}
