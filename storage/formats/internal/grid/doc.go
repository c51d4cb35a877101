// Package grid finds the square of cells that starts at a row, among labels,
// margins, rules and padding, or says what is wrong with it.
//
// Where borders or drawn walls outline the square, there is nothing to look for
// (walled.go). Otherwise [Read] tries each way to cut a line into cells:
//
//  1. A run is the next rows, all cut in one way (row.go, spaced.go).
//  2. A frame is the columns of a run that may hold the grid (frame.go).
//  3. A placing is a frame with its rows. The best that reads wins (placing.go).
//  4. What was decided becomes an assumption. If no placing reads, the run that
//     was most like a grid gives the error (explain.go).
package grid
