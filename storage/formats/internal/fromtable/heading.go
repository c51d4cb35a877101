package fromtable

import (
	"cmp"
	"strings"
	"unicode"

	"fixpoint/internal/csvtext"
	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/grid"
	"fixpoint/storage/formats/internal/table"
)

// TitlePrefix starts the comment that gives a title.
const TitlePrefix = "# title: "

// maxTitle is the longest prose that is taken for a title without being called one.
const maxTitle = 100

// A heading is what the rows before a puzzle say about it.
type heading struct {
	grid.Hints
	// sizeRow is where the sizes start.
	sizeRow *table.Row
	title   string
	// titled says that a comment gave the title, so that prose cannot replace it.
	titled bool
	// notes come from words such as "box=3x2" in a comment.
	notes entry.Options
	// solution says that the next grid is the solution of the one before, and
	// sectioned that a section of the file is named so.
	solution, sectioned bool
	// dropped is the first text that says none of this.
	dropped string
}

func (h *heading) drop(text string) { h.dropped = cmp.Or(h.dropped, text) }

func (h *heading) readComment(r *table.Row) {
	raw := unquoted(r.Raw)
	for _, prefix := range []string{TitlePrefix, "#D "} {
		if title, ok := strings.CutPrefix(raw+" ", prefix); ok {
			h.drop(h.title)
			h.title, h.titled = strings.TrimSpace(title), true
			return
		}
	}
	notes := parseNotes(raw)
	if h.notes = notes.Or(h.notes); announcesSolution(raw) {
		h.solution = true
	} else if notes == (entry.Options{}) {
		h.drop(raw)
	}
}

func (h *heading) readProse(r *table.Row) {
	if sizes := grid.ParseSizes(r.Text); sizes != nil {
		if h.Sizes == nil {
			h.sizeRow = r
		}
		if h.Sizes = append(h.Sizes, sizes...); len(h.Sizes) > 3 {
			h.drop(r.Raw)
		}
		return
	}
	h.Sizes, h.solution, h.Labels = nil, announcesSolution(r.Text), grid.IsLabels(r.Text)
	if order, ok := strings.CutPrefix(strings.ToLower(strings.TrimSpace(r.Text)), "order "); ok && len(grid.ParseSizes(order)) == 1 {
		h.Order = grid.ParseSizes(order)[0]
		return
	}
	switch text := unquoted(r.Raw); {
	case h.Labels, h.solution, strings.HasPrefix(text, "sep="):
	case !h.titled && isTitle(text):
		h.drop(h.title)
		h.title = text
	default:
		h.drop(text)
	}
}

// isTitle passes over long prose, and the lines of programs, of LaTeX and of tables.
func isTitle(text string) bool {
	return len(text) <= maxTitle && strings.ContainsFunc(text, unicode.IsLetter) && !strings.ContainsAny(text[:1], `\<|`) &&
		!strings.ContainsAny(text[len(text)-1:], "{[(=") && !strings.HasSuffix(text, `"""`)
}

// unquoted undoes what saving a line as a CSV field does to it.
func unquoted(raw string) string {
	text := strings.TrimSpace(raw)
	if trimmed := strings.TrimRight(text, ",;"); len(text)-len(trimmed) > 1 {
		text = trimmed
	}
	if len(text) > 1 && text[0] == '"' && text[len(text)-1] == '"' {
		if fields := table.Split(text, ','); len(fields) == 1 {
			return csvtext.Unguard(fields[0])
		}
	}
	return text
}

func announcesSolution(text string) bool {
	word := strings.TrimFunc(text, func(r rune) bool { return !unicode.IsLetter(r) })
	return strings.EqualFold(word, "solution") || strings.EqualFold(word, "answer")
}

// parseNotes reads the words "box=3x2", "box=none" and "symbols=0123".
func parseNotes(text string) (notes entry.Options) {
	if !strings.Contains(text, "=") {
		return notes
	}
	for word := range strings.FieldsSeq(text) {
		if shape, ok := strings.CutPrefix(word, "box="); ok {
			box, _ := entry.ParseBox(shape)
			notes = box.Or(notes)
		} else if symbols, ok := strings.CutPrefix(word, "symbols="); ok {
			notes.Symbols = sudoku.Symbols(symbols)
		}
	}
	return notes
}
