package fromtable

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"fixpoint/internal/csvtext"
	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/fromtree"
	"fixpoint/storage/formats/internal/grid"
	"fixpoint/storage/formats/internal/table"
	"fixpoint/storage/formats/internal/tree"
)

// readRecord reads a row in which a field holds a whole grid. With the names of
// its columns for keys, such a row is an object like any other.
func (t *reader) readRecord(r *table.Row) int {
	if r.Kind != table.Content && r.Kind != table.Comment || len(r.Raw) < 16 || strings.HasPrefix(strings.TrimLeft(r.Raw, `"`), TitlePrefix) {
		return 0
	}
	for _, separator := range []byte(table.Separators) {
		fields := r.Split(separator)
		o := t.settings()
		for _, field := range fields {
			if isNotes(field) {
				o = o.Or(parseNotes(field))
			}
		}
		at, cells := gridField(fields, o.Symbols)
		if at < 0 || isCode(r.Text, fields[:at]) || !t.isRecord(r, cells, o) {
			continue
		}
		t.findHeader(r, separator, len(fields))
		t.takeRecord(r, fields, at, o)
		return 1
	}
	return 0
}

// gridField finds the first field that holds a grid. It never passes over a
// damaged puzzle to reach the solution after it.
func gridField(fields []string, symbols sudoku.Symbols) (at int, cells []cell.Token) {
	longest := 0
	for _, field := range fields {
		longest = max(longest, len(field))
	}
	for i, field := range fields {
		cells := cell.Split(strings.TrimSpace(field), symbols)
		switch {
		case 2*len(field) <= longest && len(cells) < 9*9 && (cell.Count(cells, cell.Token.IsBlank) <= len(cells)/3 || isNumeral(field)):
			// a date, a serial number or a measurement
		case cell.SideOf(len(cells)) != 0, len(cells) > 0 && strings.Contains(field, "\n"):
			return i, cells
		case cells != nil, len(field) > 16 && slices.ContainsFunc(cell.Words(field), func(word string) bool {
			return len(word) >= 16 && cell.IsRun(word, symbols)
		}):
			return -1, nil
		}
	}
	return -1, nil
}

// isNumeral recognises a number as a program prints one: a fraction, or a whole
// number of up to 64 bits that is not a 4x4 grid.
func isNumeral(field string) bool {
	whole, fraction, isFraction := strings.Cut(strings.TrimSpace(field), ".")
	if isFraction {
		return cell.IsDigits(whole) && cell.IsDigits(fraction)
	}
	return cell.IsDigits(whole) && whole[0] != '0' && len(whole) <= 20 && strings.ContainsAny(whole, "56789")
}

func isNotes(field string) bool {
	return strings.HasPrefix(field, "box=") || strings.HasPrefix(field, "symbols=")
}

// isCode reports whether the fields before a grid leave a bracket open.
func isCode(text string, fields []string) bool {
	before := strings.Join(fields, ",")
	return strings.ContainsAny(text[max(len(text)-1, 0):], ")]},;") &&
		strings.Count(before, "(")+strings.Count(before, "[")+strings.Count(before, "{") > strings.Count(before, ")")+strings.Count(before, "]")+strings.Count(before, "}")
}

// isRecord rules out the quoted row of a larger grid.
func (t *reader) isRecord(r *table.Row, cells []cell.Token, o entry.Options) bool {
	l := oneLine{cells: cells, listed: true}
	return t.collection.goesOn(r, l) || len(cells) > grid.MaxSymbols(o) && cell.Repeats(cells) || !isRowOfLargerGrid(t.rows, l, o)
}

func (t *reader) takeRecord(r *table.Row, fields []string, at int, o entry.Options) {
	record := &tree.Node{Kind: tree.Object, Line: int32(r.Line)}
	title := titleField(fields, t.collection.header, o.Symbols)
	for i, field := range fields {
		item := &tree.Node{Kind: tree.String, Line: record.Line, Key: "column " + strconv.Itoa(i+1), Text: strings.TrimSpace(field)}
		switch {
		case isNotes(field) && i != title:
			continue
		case i == title:
			item.Key, item.Text = "title", titleOf(item.Text, r.Origin == nil)
		case i < len(t.collection.header) && strings.TrimSpace(t.collection.header[i]) != "" && (i != at || fromtree.NamesOtherGrid(t.collection.header[i])):
			item.Key = strings.TrimSpace(t.collection.header[i])
		case i == at:
			item.Key = "puzzle"
		}
		record.Items = append(record.Items, item)
	}
	finds := fromtree.Data(record, o).Best()
	for _, f := range finds {
		c := &t.collection
		if f.Err != nil {
			c.last = r.Index
			t.fail(r.Err(at, errors.Unwrap(f.Err)))
			continue
		}
		displaced := c.solved && at > 0 && strings.TrimSpace(fields[at-1]) == "" || at > 0 && at < len(c.header) && fromtree.NamesOtherGrid(c.header[at])
		t.takeLine(r, f.Entry, c.admit(r, f.Entry, displaced))
	}
}

// titleField returns the column that is headed as a title, or else the first
// field that is text. It returns -1 if there is none.
func titleField(fields, header []string, symbols sudoku.Symbols) int {
	for _, name := range []string{"title", "name"} {
		if i := slices.IndexFunc(header, func(own string) bool { return strings.EqualFold(strings.TrimSpace(own), name) }); i >= 0 && i < len(fields) {
			return i
		}
	}
	if marked := slices.IndexFunc(fields, func(field string) bool { return strings.HasPrefix(field, "# ") }); marked >= 0 {
		return marked
	}
	return slices.IndexFunc(fields, func(field string) bool {
		return len(field) <= maxTitle && !cell.IsDigitsAndDots(field) &&
			strings.ContainsFunc(field, func(r rune) bool { return unicode.IsLetter(r) || r == '#' || r == '%' }) &&
			!isNotes(field) && cell.Split(field, symbols) == nil && strings.IndexAny(field, "[{") != 0
	})
}

// titleOf undoes what Fixpoint does to keep a title from being a formula.
func titleOf(field string, fromCSV bool) string {
	title, ours := strings.CutPrefix(field, "# ")
	if ours && fromCSV {
		return strings.TrimPrefix(csvtext.Unguard(field), "# ")
	}
	return title
}
