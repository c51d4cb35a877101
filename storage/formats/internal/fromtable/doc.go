// Package fromtable finds the puzzles in rows, whether they are lines of text or
// a container's fields. One file may mix grids, one-line puzzles, records, lists
// of cages and the literals of a program, among titles and comments.
//
// It makes one pass, in three steps:
//
//  1. At each row it tries the readers in turn (reader.go). The first that
//     knows the row takes it, with those that belong to it.
//  2. A row that none takes joins the heading (heading.go), which gives the
//     next puzzle its title, size and notes. If it seems that the row was meant
//     to be a puzzle, it is reported instead (fault.go, collection.go).
//  3. The assembler holds each puzzle back until the next, in case its solution,
//     regions or cages follow (assembler.go).
//
// Package grid finds the square in a block of rows. A record (record.go) and a
// statement (code.go) are trees, and go to package fromtree.
package fromtable
