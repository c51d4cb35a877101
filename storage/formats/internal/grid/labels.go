package grid

import (
	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/limit"
)

// isLabels reports whether cells count up from 0, 1 or A.
func isLabels(cells []cell.Token) bool { return missingLabels(cells) == 0 }

// missingLabels counts the blanks among labels. If the others are no
// labels, it counts all.
func missingLabels(cells []cell.Token) int {
	missing := cell.Count(cells, cell.Token.IsBlankMark)
	for _, label := range []func(t cell.Token, i int) bool{
		func(t cell.Token, i int) bool { n, ok := t.Number(); return ok && n == i },
		func(t cell.Token, i int) bool { n, ok := t.Number(); return ok && n == i+1 },
		func(t cell.Token, i int) bool { return t.Letter() == i+1 },
	} {
		i := 0
		for i < len(cells) && (label(cells[i], i) || cells[i].IsBlankMark()) {
			i++
		}
		if i == len(cells) && i >= sudoku.MinSide {
			return missing
		}
	}
	return max(len(cells), sudoku.MinSide)
}

// areMostlyLabels allows for a label that has been deleted, or two among many.
func areMostlyLabels(cells []cell.Token) bool { return missingLabels(cells) <= min(len(cells)/4, 2) }

// IsLabels reports whether a line holds the labels of columns.
func IsLabels(text string) bool {
	return len(text) < limit.RowBytes && isLabels(cutWords(text, entry.Options{}).cells)
}
