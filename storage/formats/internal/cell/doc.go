// Package cell turns what is written in a square of cells into a puzzle.
//
// [Parse] and [Split] make a [Token] of each cell. [Square.Read] then tells a
// puzzle from a region map and from a grid of candidates, and chooses the alphabet
// (alphabet.go) and the boxes (box.go). [Join] adds the regions or cages that a
// file holds beside the grid.
package cell
