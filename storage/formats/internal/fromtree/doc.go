// Package fromtree finds the puzzles in a tree of values. Grids are known by
// their shape, under any key. Keys help to tell a puzzle from its solution, and
// the cages, regions and settings beside a grid are its rules.
//
// It works from the leaves up (walk.go):
//
//  1. A node is one program's own object, a rule (rules.go), a grid (shape.go,
//     grid.go), or else a holder of other nodes.
//  2. A holder puts together what its items gave (assemble.go): solutions and
//     rules go to their puzzles. What finds no puzzle goes on to the node above.
//  3. The members that are left describe the puzzles (describe.go): a title,
//     boxes, diagonals, or something to warn of.
//
// A grid is sure if it looks like a puzzle, and doubtful if it may be any other
// matrix. All the words that keys are matched against are in keys.go, or beside
// their one use. A list too long to hold comes in pieces (stream.go).
package fromtree
