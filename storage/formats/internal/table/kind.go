package table

import (
	"slices"
	"strings"

	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/charset"
)

// A Kind is what a row is at first sight.
type Kind int

// The kinds of row.
const (
	Content Kind = iota
	Empty
	// A Comment may yet be a table's row whose first field starts with # or %.
	Comment
	// Ruled is a line that is drawn, or the fence around code in Markdown.
	Ruled
	// Hollow is a line such as "---------" or ",,,,,,,,". It is a row without
	// givens in some grids, and a rule or padding in others.
	Hollow
)

func classify(text, raw string) Kind {
	start := strings.TrimLeft(text, " \t\"")
	switch {
	case strings.Trim(text, " ") == "":
		return Empty
	case strings.HasPrefix(start, "```"), strings.HasPrefix(start, "~~~"):
		return Ruled
	case strings.HasPrefix(start, "#") && !isSpreadsheetError(start) && !hasHashBlanks(start) && !numbersPuzzle(start),
		strings.HasPrefix(start, "%"), strings.HasPrefix(start, "//"), isMove(start):
		return Comment
	case strings.ContainsFunc(text, charset.IsAlphanumeric):
		return Content
	}
	var mark rune
	for _, r := range text {
		if strings.ContainsRune(" \t,;|!\"[]", r) {
			continue
		}
		if mark != 0 && mark != r || strings.ContainsRune("=~`", r) || r == '+' && !strings.Contains(raw, "+") {
			return Ruled
		}
		mark = r
	}
	if mark == 0 || strings.ContainsRune("-_*+", mark) {
		return Hollow
	}
	return Content
}

// isSpreadsheetError recognises a first cell such as #N/A, which is no comment.
func isSpreadsheetError(text string) bool {
	return slices.ContainsFunc([]string{"#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!"}, func(name string) bool {
		return strings.HasPrefix(text, name)
	})
}

// hasHashBlanks recognises a row of digits in which # is the blank.
func hasHashBlanks(text string) bool {
	if strings.Count(text, "#") < 2 || strings.Trim(text, "#123456789 \t,;|") != "" || strings.Trim(text, "# \t,;|") == "" {
		return false
	}
	return !strings.Contains(text, "##") || !strings.Contains(strings.TrimSpace(text), " ") // not "## 12 ##"
}

// numbersPuzzle recognises the "#12" of a one-line puzzle's name, at the start of
// text, by the long word after it.
func numbersPuzzle(text string) bool {
	rest := strings.TrimLeft(text[1:], "0123456789")
	return len(rest) < len(text)-1 && len(rest) > len(text)-8 && slices.ContainsFunc(strings.Fields(rest), func(word string) bool {
		return len(word) >= 9*9 && cell.SideOf(len(word)) != 0 && cell.IsRun(word, "")
	})
}

// isMove recognises what Simple Sudoku saves after the grid: I171 enters a
// value, and E450023 removes a candidate.
func isMove(text string) bool {
	return len(text) >= 4 && len(text) <= 8 && (text[0] == 'I' || text[0] == 'E') && cell.IsDigits(text[1:])
}
