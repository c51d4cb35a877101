// Package table is what every container of rows gives: plain and delimited
// text here, and workbooks, HTML and LaTeX in package sheet.
package table

import (
	"encoding/csv"
	"fmt"
	"slices"
	"strings"

	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/charset"
	"fixpoint/storage/formats/internal/entry"
)

// A Row is a line of text, or a row of fields.
type Row struct {
	// Index counts the rows of a file, and Line is the number that its owner sees.
	Index, Line int
	Kind        Kind
	// Raw is the row as written, and Text is the same folded to ASCII. Where a
	// container has told the fields apart, they have tabs between them.
	Raw, Text string
	// Origin is nil for a line of text.
	Origin *Origin
	// Frame is set on the first row of a square that the container outlines.
	Frame *Frame

	fields []string
}

// An Origin is the sheet or table that rows come from.
type Origin struct {
	// Name is as in `sheet "Monday"`.
	Name string
	// Lettered says that cells have names such as B2, and Left is then the
	// column of the first field, from 0.
	Lettered bool
	Left     int
}

// A Frame is a square of fields, with the lines that are drawn in it.
type Frame struct {
	Walls cell.Walls
	// Guess says why the frame may be misplaced. It is empty if it is drawn.
	Guess string
}

// Line returns a row of text.
func Line(number int, raw string) *Row {
	text := charset.Fold(raw)
	return &Row{Line: number, Kind: classify(text, raw), Raw: raw, Text: text}
}

// Fields returns a row of fields.
func Fields(origin *Origin, number int, fields []string) *Row {
	flat := make([]string, len(fields))
	for i, field := range fields {
		flat[i] = charset.OnOneLine(field)
	}
	r := Line(number, strings.Join(flat, "\t"))
	r.Origin, r.fields = origin, fields
	return r
}

// Separators lists what may stand between the fields of a line, the least
// likely to be anything else first. Bars are Markdown's.
const Separators = "\t;,|"

// Split returns the fields of the row if it has that separator, and else nil.
// Fields that a container has told apart are separated by tabs.
func (r *Row) Split(separator byte) []string {
	if r.fields != nil && separator == '\t' {
		return r.fields
	}
	if separator == '|' {
		return splitBars(r.Raw)
	}
	return Split(r.Raw, separator)
}

// Split cuts text as CSV does. It returns nil unless the text has the
// separator, or is one quoted field.
func Split(text string, separator byte) []string {
	if !strings.Contains(text, `"`) {
		if strings.IndexByte(text, separator) < 0 {
			return nil
		}
		return strings.Split(text, string(separator))
	}
	reader := csv.NewReader(strings.NewReader(text))
	reader.Comma, reader.LazyQuotes, reader.TrimLeadingSpace = rune(separator), true, separator != '\t'
	fields, _ := reader.Read() // with lazy quotes, only an empty text fails
	if len(fields) == 1 && strings.Count(text, `"`) != 2+2*strings.Count(fields[0], `"`) {
		return nil
	}
	return fields
}

func splitBars(text string) []string {
	if !strings.Contains(text, "|") {
		return nil
	}
	text = strings.TrimSuffix(strings.TrimPrefix(strings.TrimSpace(text), "|"), "|")
	fields := strings.Split(strings.ReplaceAll(text, `\|`, "\x00"), "|")
	for i, field := range fields {
		fields[i] = strings.ReplaceAll(field, "\x00", "|")
	}
	return fields
}

// Place names a field, from 0, or with -1 the whole row. It is empty for a line
// of text, which its number names.
func (r *Row) Place(field int) string {
	switch {
	case r.Origin == nil:
		return ""
	case field < 0 || !r.Origin.Lettered:
		return fmt.Sprintf("%s, row %d", r.Origin.Name, r.Line)
	}
	var letters []byte
	for column := r.Origin.Left + field + 1; column > 0; column = (column - 1) / 26 {
		letters = slices.Insert(letters, 0, byte('A'+(column-1)%26))
	}
	return fmt.Sprintf("%s, cell %s%d", r.Origin.Name, letters, r.Line)
}

// String names the row in a sentence.
func (r *Row) String() string {
	if r.Origin == nil {
		return fmt.Sprintf("line %d", r.Line)
	}
	return fmt.Sprintf("row %d", r.Line)
}

// Err places an error at a field, or with -1 at the whole row.
func (r *Row) Err(field int, err error) error { return entry.At(r.Line, r.Place(field), err) }

// WithoutRemark cuts a comment from the end of a line.
func WithoutRemark(text string) string {
	// Three searches for a byte are far quicker than one ContainsAny.
	if !strings.Contains(text, "#") && !strings.Contains(text, "/") && !strings.Contains(text, "%") || hasHashBlanks(text) {
		return text
	}
	for _, opener := range []string{" #", "\t#", ",#", `,"#`, " //", "\t//", " %"} {
		if before, _, found := strings.Cut(text, opener); found && (opener != " #" || len(before) > 60 || !numbersPuzzle(text[len(before)+1:])) {
			text = before
		}
	}
	return text
}

// Remark returns the comment at the end of a line.
func Remark(text string) string { return text[len(WithoutRemark(text)):] }
