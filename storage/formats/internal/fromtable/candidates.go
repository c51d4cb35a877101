package fromtable

import (
	"strings"

	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/limit"
	"fixpoint/storage/formats/internal/table"
)

// readCandidateRows reads nine places for each cell of a 9x9 grid, spread over
// rows that would otherwise pass for puzzles.
func (t *reader) readCandidateRows(first *table.Row) int {
	if first.Kind != table.Content || t.collection.reaches(first) {
		return 0
	}
	var places []cell.Token
	taken := 0
	for ; len(places) < cell.CandidatePlaces && t.rows.Peek(taken) != nil && taken < 100; taken++ {
		r := t.rows.Peek(taken)
		if r.Kind != table.Content && taken > 0 {
			continue
		}
		start := strings.TrimLeft(r.Text, " |")
		if len(start) < 9 || len(r.Text) > limit.RowBytes || !cell.AreCandidates(cell.Symbols(start[:9])) {
			return 0
		}
		places = append(places, cell.Symbols(strings.Join(cell.Words(r.Text), ""))...)
	}
	if taken < 2 || len(places) != cell.CandidatePlaces || !cell.AreCandidates(places) {
		return 0
	}
	e, err := cell.Square{Cells: places, Side: cell.SideOf(len(places))}.Read(t.settings())
	t.takeLine(first, e, err)
	return taken
}
