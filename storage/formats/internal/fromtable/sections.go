package fromtable

import (
	"slices"
	"strings"
	"unicode"

	"fixpoint/storage/formats/internal/table"
)

// sections follows the headings of a SadMan .sdk file, such as [State]. Only
// [Puzzle] holds givens.
type sections struct {
	// seen says that the file has a [Puzzle] section.
	seen     bool
	skipping bool
	// framed says that the file has the starred frame of Simple Sudoku.
	framed bool
}

// skips reports whether a row is a heading or lies in a section of no use.
func (s *sections) skips(r *table.Row, h *heading) bool {
	text := strings.TrimSpace(r.Text)
	s.framed = s.framed || r.Kind == table.Ruled && strings.HasPrefix(text, "*-")
	if !strings.HasPrefix(text, "[") || !strings.HasSuffix(text, "]") {
		return s.skipping && r.Kind != table.Comment
	}
	name := strings.ToLower(text[1 : len(text)-1])
	if strings.ContainsFunc(name, func(r rune) bool { return r != ' ' && !unicode.IsLetter(r) }) {
		return s.skipping
	}
	s.seen = s.seen || name == "puzzle"
	h.solution, h.sectioned = name == "solution", s.seen
	s.skipping = name != "puzzle" && !h.solution && (s.seen || slices.Contains([]string{"state", "pencilmarks", "colours"}, name))
	if s.skipping {
		h.drop(text)
	}
	return s.seen || s.skipping
}
