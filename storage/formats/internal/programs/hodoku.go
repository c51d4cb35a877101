package programs

import (
	"fmt"
	"strings"

	"fixpoint/internal/words"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
)

// isHoDoKu recognises a library line, ":technique:digits:grid:...".
func isHoDoKu(text string) bool {
	return len(text) > 8 && text[0] == ':' && cell.IsDigits(text[1:5]) && strings.Count(text, ":") >= 3
}

// readHoDoKu leaves out the digits after a plus sign, which are moves.
func readHoDoKu(text string, o entry.Options) (entry.Entry, error) {
	grid := strings.SplitN(text, ":", 5)[3]
	if n := len(grid) - strings.Count(grid, "+"); n != 9*9 {
		return entry.Entry{}, fmt.Errorf("the HoDoKu line has %s, where a 9×9 grid has 81", words.Count(n, "cell"))
	}
	var cells []cell.Token
	for i, r := range []byte(grid) {
		switch {
		case r == '+':
		case r == '0', i > 0 && grid[i-1] == '+':
			cells = append(cells, '.')
		default:
			cells = append(cells, cell.Token(r))
		}
	}
	return cell.Square{Cells: cells, Side: 9}.Read(o)
}
