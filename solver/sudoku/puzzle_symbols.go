package sudoku

import (
	"strconv"
	"strings"
)

// Symbols is an alphabet for values: its first character stands for 1. The
// empty alphabet writes values as decimal numbers.
type Symbols string

// The alphabets in common use. A grid takes as many symbols as its side.
const (
	Numbers           Symbols = ""
	DigitsThenLetters Symbols = "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"
	FromZero          Symbols = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"
	Letters           Symbols = "ABCDEFGHIJKLMNOPQRSTUVWXYZ"
)

// Fits reports whether there is a symbol for every value of a grid.
func (s Symbols) Fits(side int) bool { return s == Numbers || len([]rune(s)) >= side }

// Format writes a value. One that the alphabet lacks is written as a number.
func (s Symbols) Format(value int) string {
	if symbols := []rune(s); value >= 1 && value <= len(symbols) {
		return string(symbols[value-1])
	}
	return strconv.Itoa(value)
}

// Value returns the value that a symbol stands for, in either case, or 0.
func (s Symbols) Value(symbol rune) int {
	folded := 0
	for i, r := range []rune(s) {
		if r == symbol {
			return i + 1
		}
		if folded == 0 && strings.EqualFold(string(r), string(symbol)) {
			folded = i + 1
		}
	}
	return folded
}
