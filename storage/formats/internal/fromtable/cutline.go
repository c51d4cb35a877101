package fromtable

import (
	"slices"
	"strings"
	"unicode/utf8"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/limit"
	"fixpoint/storage/formats/internal/table"
)

// A oneLine is a puzzle among the words of a line, which has no fields to go by.
type oneLine struct {
	cells, solution []cell.Token
	// field is the place of the puzzle among the line's fields.
	field int
	// word is that field.
	word string
	// listed says that the cells have separators between them.
	listed bool
	// rest holds the fields after the puzzle and its solution.
	rest []string
}

// cutLine finds the likeliest cells on a line. There may be any number.
func cutLine(text string, o entry.Options) oneLine {
	if len(text) > limit.LineBytes {
		return oneLine{}
	}
	text = table.WithoutRemark(text)
	fields := cell.Words(text)
	r := cutCompact(fields, o)
	if cell.SideOf(len(r.cells)) != 0 && (len(fields) < 16 || len(r.cells) > 25) {
		return r
	}
	if grouped := cutGrouped(fields); grouped.cells != nil {
		return grouped
	}
	if listed := cutListed(text, fields); len(listed.cells) > len(r.cells) {
		return listed
	}
	return r
}

// cutCompact takes the first long field of symbols. It never passes over a
// damaged puzzle to reach the solution after it.
func cutCompact(fields []string, o entry.Options) oneLine {
	longest := 0
	for i, field := range fields {
		if _, value, ok := strings.Cut(field, "="); ok && parseNotes(field) == (entry.Options{}) {
			fields[i] = value
		}
		if len(fields[i]) > longest && cell.IsRun(fields[i], o.Symbols) {
			longest = len(fields[i])
		}
	}
	for i, field := range fields {
		damaged := len(field) > 12 && strings.Count(field, ".") > 2
		if 2*len(field) <= longest && !damaged || !cell.IsRun(field, o.Symbols) {
			continue
		}
		r := oneLine{cells: cell.Symbols(field), field: i, word: field, rest: fields[i+1:]}
		if len(r.rest) > 0 && utf8.RuneCountInString(r.rest[0]) == len(r.cells) {
			r.solution, r.rest = cell.Symbols(r.rest[0]), r.rest[1:]
		}
		return r
	}
	return oneLine{}
}

// cutGrouped joins equal groups of symbols, such as rows ended by slashes.
func cutGrouped(fields []string) oneLine {
	groups := 0
	for groups < len(fields) && len(fields[groups]) == len(fields[0]) && parseNotes(fields[groups]) == (entry.Options{}) {
		groups++
	}
	if groups < sudoku.MinSide || len(fields[0]) < 3 {
		return oneLine{}
	}
	cells := cell.Symbols(strings.Join(fields[:groups], ""))
	side := cell.SideOf(len(cells))
	decimals := !slices.ContainsFunc(fields[:groups], func(field string) bool { return !strings.Contains(field, ".0") || cell.Parse(field) == cell.Junk })
	if side == 0 || side%len(fields[0]) != 0 || decimals || cell.TakeCensus(cells).TopLetter > side {
		return oneLine{}
	}
	return oneLine{cells: cells, rest: fields[groups:]}
}

// cutListed reads cells that have a separator between every two.
func cutListed(text string, fields []string) oneLine {
	if separator := strings.IndexAny(text, ",;\t"); separator >= 0 {
		split := strings.Split(strings.Trim(text, " []"), text[separator:separator+1])
		if cell.SideOf(len(split)-1) != 0 && split[len(split)-1] == "" {
			split = split[:len(split)-1]
		}
		if r := leadingCells(split); cell.SideOf(len(r.cells)) != 0 || slices.Contains(r.cells, cell.Vacant) && len(split) >= len(fields) {
			return r
		}
	}
	return leadingCells(fields)
}

func leadingCells(fields []string) oneLine {
	r := oneLine{listed: true}
	for _, field := range fields {
		t := cell.Parse(field)
		if n, _ := t.Number(); t == cell.Junk || n > 999 {
			break
		}
		r.cells = append(r.cells, t)
	}
	r.rest = fields[len(r.cells):]
	if half := len(r.cells) / 2; len(r.cells)%2 == 0 && cell.SideOf(half) != 0 && len(r.cells) > 72 && !slices.ContainsFunc(r.cells[half:], cell.Token.IsBlank) {
		r.cells, r.solution = r.cells[:half], r.cells[half:]
	}
	return r
}
