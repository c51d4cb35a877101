package table

import (
	"slices"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/limit"
)

// Unfold looks for two blocks of fields that lie side by side in the next rows,
// such as a puzzle and its solution, with an empty column between them. If the
// left one is about square, it puts the right one below it.
func (q *Queue) Unfold() bool {
	for _, separator := range []byte("\t;,") {
		block := q.block(separator)
		if column := emptyColumn(block); column > 0 {
			q.ahead = slices.Concat(q.part(block, 0, column), q.part(block, column+1, len(block[0])), q.ahead[len(block):])
			return true
		}
	}
	return false
}

// block returns the fields of the next rows that have as many as the first, and
// short ones. It leaves out empty rows at the end.
func (q *Queue) block(separator byte) (block [][]string) {
	filled := 0
	for i := 0; i < sudoku.MaxSide+3 && i < filled+3 && q.Peek(i) != nil && len(q.Peek(i).Raw) < limit.RowBytes; i++ {
		fields := q.Peek(i).Split(separator)
		if len(fields) <= 2*sudoku.MinSide || i > 0 && len(fields) != len(block[0]) || i > len(fields) ||
			q.Peek(i).Frame != nil || i > 1 && len(q.Peek(i).Raw) > 6*len(fields) {
			break
		}
		q.Spend(q.Peek(i))
		if block = append(block, fields); q.Peek(i).Kind == Content {
			filled = len(block)
		}
	}
	return block[:filled]
}

func emptyColumn(block [][]string) int {
	height := len(block)
	if height < sudoku.MinSide {
		return 0
	}
	isWritten := func(field string) bool { return strings.TrimSpace(field) != "" }
	// A margin or labels make the left block wider, and a title or labels taller.
	for _, column := range []int{height, height + 1, height + 2, height - 1, height - 2} {
		if column >= sudoku.MinSide && column+sudoku.MinSide < len(block[0]) &&
			!slices.ContainsFunc(block, func(fields []string) bool { return isWritten(fields[column]) }) &&
			2*cell.Count(block, func(fields []string) bool {
				return slices.ContainsFunc(fields[:column], isWritten) && slices.ContainsFunc(fields[column:], isWritten)
			}) > height {
			return column
		}
	}
	return 0
}

// part returns some columns of a block as rows, and an empty row after them.
func (q *Queue) part(block [][]string, from, to int) (rows []*Row) {
	origin := q.ahead[0].Origin
	if origin != nil {
		origin = &Origin{origin.Name, origin.Lettered, origin.Left + from}
	}
	for i, fields := range block {
		r := Fields(origin, q.ahead[i].Line, fields[from:to])
		r.Index, rows = q.ahead[i].Index, append(rows, r)
	}
	return append(rows, Fields(origin, q.ahead[len(block)-1].Line, nil))
}
