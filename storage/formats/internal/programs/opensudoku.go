package programs

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/tree"
)

func gameData(n *tree.Node) string { return n.Get("cellsdata", "data").Value() }

// isOpenSudoku recognises a game in progress. A game that has not been started
// is 81 digits, and needs no reader of its own.
func isOpenSudoku(n *tree.Node) bool {
	data := gameData(n)
	return strings.HasPrefix(data, "version:") || strings.Count(data, "|") == 3*9*9
}

// readOpenSudoku reads cells of three to five fields, as the version has it. The
// first is the value, and the last is 1 if the player may change it.
func readOpenSudoku(n *tree.Node, o entry.Options) (entry.Entry, error) {
	const cells = 9 * 9
	data := gameData(n)
	if rest, ok := strings.CutPrefix(data, "version:"); ok {
		data = strings.TrimLeft(strings.TrimSpace(rest), "0123456789")
	}
	fields := strings.FieldsFunc(data, func(r rune) bool { return r == '|' || unicode.IsSpace(r) })
	each := len(fields) / cells
	if len(fields)%cells != 0 || each < 3 {
		return entry.Entry{}, fmt.Errorf("the game has %d fields, which 81 cells cannot share", len(fields))
	}
	square := cell.Square{Side: 9}
	for own := range slices.Chunk(fields, each) {
		if own[each-1] != "0" {
			own[0] = "0"
		}
		square.Cells = append(square.Cells, cell.Parse(own[0]))
	}
	e, err := square.Read(o)
	e.Omit("a game in progress")
	return e, err
}
