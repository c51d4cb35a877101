package cell

import (
	"fmt"
	"slices"
	"unicode"
	"unicode/utf8"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/charset"
	"fixpoint/storage/formats/internal/entry"
)

// An Error is a cell that the grid's alphabet cannot read.
type Error struct {
	Cell, Side int
	Token      Token
}

func (e Error) Error() string {
	name := sudoku.Puzzle{Side: e.Side}.CellName(e.Cell)
	if _, ok := e.Token.Number(); ok {
		return fmt.Sprintf("%s holds %s, and values run from 1 to %d", name, e.Token, e.Side)
	}
	return fmt.Sprintf("%s holds %s, which is neither a blank nor one of the %d values", name, e.Token, e.Side)
}

// A Census sums up the tokens of a grid, to choose its alphabet.
type Census struct {
	// TopNumber and TopLetter are the highest that occur, x aside.
	TopNumber, TopLetter int
	Zeros                int
	xs, marks            int
	// Unusual is a token that may be a blank, and is not a usual one.
	Unusual Token
}

// TakeCensus counts the tokens of a grid.
func TakeCensus(cells []Token) Census {
	var c Census
	for _, t := range cells {
		n, isNumber := t.Number()
		switch {
		case t == '0':
			c.Zeros++
		case isNumber:
			c.TopNumber = max(c.TopNumber, n)
		case t.IsBlankMark():
			c.marks++
		case t.IsX():
			c.xs++
		case t.Letter() > 0:
			c.TopLetter = max(c.TopLetter, t.Letter())
		case t != Junk:
			c.Unusual = t
		}
	}
	return c
}

// An alphabet turns tokens into values.
type alphabet struct {
	side    int
	symbols sudoku.Symbols
	// zero is the value of the digit 0, and a the value of the letter A, or 0
	// if letters are not values.
	zero, a int
	// blank is a mark that stands for a blank in this grid alone.
	blank Token
}

// value returns 0 for a blank, and -1 for a token that it cannot read.
func (a alphabet) value(t Token) int {
	value := -1
	if n, ok := t.Number(); ok {
		value = n + a.zero
	} else if t.Letter() > 0 && a.a > 0 {
		value = t.Letter() - 1 + a.a
	}
	switch {
	case value >= 0 && value <= a.side:
		return value
	case t.IsBlankMark(), t.IsX(), t == a.blank && t != 0:
		return 0
	}
	return -1
}

// readGivens fills in the givens and the symbols of an entry that has its side.
func readGivens(e *entry.Entry, cells []Token, symbols sudoku.Symbols) error {
	side := e.Puzzle.Side
	c := TakeCensus(cells)
	if symbols != "" && c.TopNumber <= 9 {
		return readSymbols(e, cells, symbols)
	}
	a, err := chooseAlphabet(e, cells, c)
	if err != nil {
		return err
	}
	e.Symbols = a.symbols
	if e.Puzzle.Givens, err = valuesOf(cells, side, a.value); err != nil {
		return unknownAlphabet(cells, side, err)
	}
	return nil
}

func valuesOf(cells []Token, side int, value func(Token) int) ([]int, error) {
	values := make([]int, len(cells))
	var known [utf8.RuneSelf]int8 // one more than the value of each character met
	for cell, t := range cells {
		if t < utf8.RuneSelf && known[t] > 0 {
			values[cell] = int(known[t]) - 1
		} else if values[cell] = value(t); values[cell] < 0 {
			return nil, Error{cell, side, t}
		} else if t < utf8.RuneSelf {
			known[t] = int8(values[cell] + 1)
		}
	}
	return values, nil
}

// readSymbols reads cells in an alphabet that was given.
func readSymbols(e *entry.Entry, cells []Token, symbols sudoku.Symbols) (err error) {
	side := e.Puzzle.Side
	if !symbols.Fits(side) {
		return fmt.Errorf("there are %d symbols, and a grid of side %d needs %d", len([]rune(symbols)), side, side)
	}
	e.Symbols = symbols
	used := sudoku.Symbols(charset.Fold(string([]rune(symbols)[:side])))
	e.Puzzle.Givens, err = valuesOf(cells, side, func(t Token) int {
		if value := used.Value(rune(t)); value > 0 || t.IsBlankMark() || t.IsX() || t == '0' {
			return value
		}
		return -1
	})
	return err
}

func chooseAlphabet(e *entry.Entry, cells []Token, c Census) (alphabet, error) {
	a := alphabet{side: e.Puzzle.Side}
	xIsValue := c.TopLetter > 0 && a.side >= Token('x').Letter() && c.xs <= a.side
	if c.marks == 0 && (c.xs == 0 || xIsValue) && c.Unusual != 0 && !unicode.IsLetter(rune(c.Unusual)) {
		a.blank = c.Unusual
	}
	marked := c.marks > 0 || c.xs > 0 && (!xIsValue || c.TopNumber > 0) || a.blank != 0
	switch {
	case c.TopLetter == 0:
		return chooseNumbers(e, a, cells, c, marked)
	case c.TopNumber > 9, c.TopNumber > 0 && a.side <= 9:
		if o := slices.IndexFunc(cells, Token.IsWriting); !marked && c.Zeros == 0 && cells[o]|0x20 == 'o' {
			a.blank = cells[o]
			e.Assume("the letter " + a.blank.String() + " was read as a blank")
		}
		return a, nil
	case c.TopNumber == 0 && (c.Zeros == 0 || !marked):
		a.symbols, a.a = sudoku.Letters, 1
	default:
		a = chooseDigitsAndLetters(e, a, cells, c, marked)
	}
	if !a.symbols.Fits(a.side) || a.value('x') > 0 && c.xs > a.side && c.marks == 0 {
		return a, askSymbols(cells, a.side)
	}
	return a, nil
}

// chooseNumbers decides whether 0 is a blank or the first value.
func chooseNumbers(e *entry.Entry, a alphabet, cells []Token, c Census, marked bool) (alphabet, error) {
	if !marked || c.Zeros == 0 || c.TopNumber >= a.side || ZeroRepeats(cells, a.side) {
		return a, nil
	}
	if a.side <= 9 {
		return a, &entry.AmbiguityError{
			Text:    "0 stands beside another blank mark, so it may be a blank or the first value",
			Choices: []entry.Options{{Symbols: sudoku.DigitsThenLetters[:a.side]}, {Symbols: sudoku.FromZero[:a.side]}},
		}
	}
	a.zero = 1
	e.Assume(fmt.Sprintf("the numbers 0 to %d were read as the values 1 to %d", a.side-1, a.side))
	return a, nil
}

// chooseDigitsAndLetters decides between 1-9A-G and 0-F, at any side.
func chooseDigitsAndLetters(e *entry.Entry, a alphabet, cells []Token, c Census, marked bool) alphabet {
	a.symbols, a.a = sudoku.DigitsThenLetters, 10
	if c.TopLetter+9 >= a.side || a.side > len(sudoku.FromZero) {
		return a
	}
	fromZero := entry.Options{Symbols: sudoku.FromZero[:a.side]}
	full := c.Zeros == a.side && !ZeroRepeats(cells, a.side)
	switch {
	case c.Zeros > 0 && (marked || full):
		a.symbols, a.zero, a.a = sudoku.FromZero, 1, 11
		e.Assume("the values were read as " + fromZero.String())
	case c.Zeros == 0 && a.symbols.Fits(a.side):
		fromOne := entry.Options{Symbols: a.symbols[:a.side]}
		e.Assume("the values were read as "+fromOne.String(), fromOne, fromZero)
	}
	return a
}

// ZeroRepeats reports whether 0 is twice in a row or column, and so no value.
func ZeroRepeats(cells []Token, side int) bool {
	rows, columns := make([]bool, side), make([]bool, side)
	for cell, t := range cells {
		if t != '0' {
			continue
		}
		if rows[cell/side] || columns[cell%side] {
			return true
		}
		rows[cell/side], columns[cell%side] = true, true
	}
	return false
}

// unknownAlphabet tells a grid with its own symbols, such as a word puzzle,
// from one with a mistake: the first has no more symbols than values, and the
// one that could not be read is used more than once.
func unknownAlphabet(cells []Token, side int, err error) error {
	bad, _ := err.(Error) //nolint:errorlint // straight from valuesOf
	_, isNumber := bad.Token.Number()
	if isNumber || bad.Token == Junk || len(symbolsIn(cells)) > side ||
		Count(cells, func(t Token) bool { return t == bad.Token }) < 2 {
		return err
	}
	return askSymbols(cells, side)
}

func askSymbols(cells []Token, side int) error {
	question := &entry.AmbiguityError{Text: fmt.Sprintf("the grid's %d symbols are not a usual alphabet, so their order is unknown", side)}
	if used := symbolsIn(cells); len(used) == side {
		question.Choices = []entry.Options{{Symbols: sudoku.Symbols(used)}}
	}
	return question
}

func symbolsIn(cells []Token) []rune {
	var used []rune
	for _, t := range cells {
		if !t.IsBlankMark() && t != '0' {
			used = append(used, rune(t))
		}
	}
	slices.Sort(used)
	return slices.Compact(used)
}
