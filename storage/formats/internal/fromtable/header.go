package fromtable

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"fixpoint/storage/formats/internal/table"
)

// findHeader takes the row before the first record for the names of its fields.
func (t *reader) findHeader(r *table.Row, separator byte, fields int) {
	c := &t.collection
	if t.skipped != nil && t.skipped.Index > c.last && t.skipped.Index >= r.Index-3 {
		if names := t.skipped.Split(separator); len(names) == fields {
			c.header, c.separator, t.heading.title = names, separator, ""
		}
	}
}

// readHeader reads a row of names, one of which is that of a column of puzzles.
func (t *reader) readHeader(r *table.Row) bool {
	for _, separator := range []byte(table.Separators) {
		names := r.Split(separator)
		if puzzleColumn(names) >= 0 && len(names) > 1 && !slices.ContainsFunc(names[1:], func(name string) bool { return !strings.ContainsFunc(name, unicode.IsLetter) }) {
			t.collection = collection{last: r.Index, header: names, separator: separator}
			return true
		}
	}
	return false
}

func puzzleColumn(names []string) int {
	return slices.IndexFunc(names, func(name string) bool {
		return slices.Contains([]string{"puzzle", "puzzles", "quiz", "quizzes", "question", "sudoku", "grid", "board"}, strings.ToLower(strings.TrimSpace(name)))
	})
}

// errNoGrid refuses a row of a table that has something else where its puzzle
// should be.
func (c collection) errNoGrid(r *table.Row) error {
	column := puzzleColumn(c.header)
	if column < 0 || !c.reaches(r) {
		return nil
	}
	fields := r.Split(c.separator)
	if len(fields) != len(c.header) {
		return nil
	}
	return r.Err(column, fmt.Errorf("the column %q holds %.20q, which is not a puzzle", strings.TrimSpace(c.header[column]), fields[column]))
}
