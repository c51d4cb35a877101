package grid

import (
	"slices"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/charset"
	"fixpoint/storage/formats/internal/limit"
	"fixpoint/storage/formats/internal/table"
)

// gatherSpaced cuts a grid whose blanks are spaces. Only position tells its
// cells apart, so it is cut as a whole: every band between two bars is shared
// out equally, and the symbols of each column must line up.
func gatherSpaced(q *table.Queue) []row {
	run, bands := spacedLines(q)
	side := len(run)
	if side < sudoku.MinSide || side%len(bands[0]) != 0 {
		return nil
	}
	width, perBand := 0, side/len(bands[0])
	for _, row := range bands {
		for _, band := range row {
			width = max(width, len(band))
		}
	}
	if unframed := len(bands[0]) == 1; width < perBand || unframed && width != side && width != 2*side-1 && width != 2*side {
		return nil
	}
	ends, blanks := make([]int, side), 0
	for i := range run {
		for b, band := range bands[i] {
			cells := cutBand(band, width, ends[b*perBand:(b+1)*perBand])
			if cells == nil {
				return nil
			}
			run[i].cells = append(run[i].cells, cells...)
			run[i].bars = append(run[i].bars, b*perBand)
		}
		blanks += side - cell.Count(run[i].cells, cell.Token.IsWritten)
	}
	if blanks < side || len(bands[0]) == 1 && 4*blanks < side*side || cell.ZeroRepeats(frame{side: side}.square(run), side) {
		return nil // a grid with a few cells missing, or with zeros for blanks
	}
	return run
}

// spacedLines returns the next lines that have their bars in the same places
// and no blank marks, and the bands of each.
func spacedLines(q *table.Queue) (run []row, bands [][]string) {
	var bars []int
	gap, widest := false, 9
	for i := 0; i < 4*sudoku.MaxSide && len(run) <= min(widest, sudoku.MaxSide) && q.Peek(i) != nil; i++ {
		l := q.Peek(i)
		q.Spend(l)
		if l.Kind == table.Ruled || l.Kind == table.Hollow && strings.Trim(l.Text, " |") != "" {
			gap = true
			continue
		}
		spacesOnly := l.Kind == table.Empty && len(l.Text) >= sudoku.MinSide
		if len(l.Text) > limit.RowBytes || l.Kind == table.Comment || l.Kind == table.Empty && !spacesOnly ||
			!charset.IsPlain(l.Text) || strings.ContainsAny(l.Text, "._*-,;\t") || len(run) == 0 && isProse(cell.Symbols(l.Text)) {
			break
		}
		if len(run) == 0 {
			bars = barsIn(l.Text)
		} else if !slices.Equal(bars, barsIn(l.Text)) {
			break
		}
		run = append(run, row{Row: &table.Row{Line: l.Line, Origin: l.Origin}, offset: i, afterGap: gap})
		widest = max(widest, len(l.Text))
		bands, gap = append(bands, strings.Split(l.Text, "|")), false
	}
	return run, withoutMargins(bands)
}

func barsIn(text string) []int {
	var bars []int
	for i := range len(text) {
		if text[i] == '|' {
			bars = append(bars, i)
		}
	}
	return bars
}

// withoutMargins drops what lies outside a frame.
func withoutMargins(bands [][]string) [][]string {
	framed := !slices.ContainsFunc(bands, func(row []string) bool {
		return len(row) < 3 || strings.TrimSpace(row[0]+row[len(row)-1]) != ""
	})
	for i, row := range bands {
		if framed {
			bands[i] = row[1 : len(row)-1]
		}
	}
	return bands
}

// cutBand cuts a band into len(ends) cells. It notes in ends where the symbols
// of each column stop, and returns nil if one stops elsewhere.
func cutBand(band string, width int, ends []int) []cell.Token {
	cells := slices.Repeat([]cell.Token{cell.Vacant}, len(ends))
	for start := 0; start < len(band); start++ {
		if band[start] == ' ' {
			continue
		}
		end := start + 1
		for width > len(ends) && end < len(band) && band[end] != ' ' {
			end++
		}
		column := (start + end) * len(ends) / (2 * width)
		if width == 2*len(ends) {
			column = (end - 1) / 2
		}
		if cells[column].IsWritten() || ends[column] != 0 && ends[column] != end {
			return nil
		}
		cells[column], ends[column], start = cell.Parse(band[start:end]), end, end-1
	}
	return cells
}
