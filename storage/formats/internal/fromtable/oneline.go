package fromtable

import (
	"errors"
	"slices"
	"strings"
	"unicode"

	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/grid"
	"fixpoint/storage/formats/internal/limit"
	"fixpoint/storage/formats/internal/table"
)

// readOneLine reads a whole puzzle among the words of a line.
func (t *reader) readOneLine(r *table.Row) int {
	if r.Kind != table.Content || r.Frame != nil {
		return 0
	}
	o := t.settings()
	if text := table.WithoutRemark(r.Text); strings.Contains(text, "=") {
		o = o.Or(parseNotes(strings.Join(cell.Words(text), " ")))
	}
	l := cutLine(r.Text, o)
	side := cell.SideOf(len(l.cells))
	if side == 0 || !t.collection.goesOn(r, l) && isRowOfLargerGrid(t.rows, l, o) {
		return 0
	}
	e, err := l.read(side, o)
	if err != nil && side < 6 && (len(l.rest)+l.field > 0 || l.listed) && !t.collection.reaches(r) {
		return 0 // a date or a number in a title, or a cage
	}
	if err == nil && isRegionMap(e) {
		e.Line = r.Line
		t.collection.last = r.Index
		t.out.addRules(e, t.found())
		return 1
	}
	if err == nil {
		l.name(&e, r)
		err = t.collection.admit(r, e, false)
	}
	t.takeLine(r, e, err)
	return 1
}

// read also reads a second grid, which is the solution or the regions, in either
// order. Anything else there is only a remark.
func (l oneLine) read(side int, o entry.Options) (entry.Entry, error) {
	e, err := cell.Square{Cells: l.cells, Side: side}.Read(o)
	if err != nil || l.solution == nil {
		return e, err
	}
	other, err := cell.Square{Cells: l.solution, Side: side}.Read(o.Or(entry.Options{Symbols: e.Symbols}))
	if err == nil && (isRegionMap(e) || cell.IsFull(e.Puzzle) && !cell.IsFull(other.Puzzle) && !isRegionMap(other)) {
		e, other = other, e
	}
	if err == nil && isRegionMap(other) {
		cell.Join(&e, other)
	} else if err != nil || !e.OfferSolution(other.Puzzle.Givens) {
		e.Omit("a second grid that is no solution")
	}
	return e, nil
}

// name takes for the title the remark after a #, or else the text after the
// puzzle from its first word, or else the words before it.
func (l oneLine) name(e *entry.Entry, r *table.Row) {
	rest := slices.DeleteFunc(l.rest, func(word string) bool { return parseNotes(word) != entry.Options{} })
	first := slices.IndexFunc(rest, func(word string) bool { return strings.ContainsFunc(word, unicode.IsLetter) })
	text := r.Raw
	if before, _, _ := strings.Cut(text, l.word); l.field > 0 && l.word != "" && first < 0 && isName(before) {
		e.Title, l.field = strings.TrimRight(strings.TrimSpace(before), ":"), 0
		e.Omit(table.Remark(text))
	} else if before, remark, ok := strings.Cut(text, "#"); ok && first < 0 {
		if strings.HasSuffix(before, `"`) {
			remark = unquoted(`"` + remark)
		}
		e.Title = strings.TrimSpace(remark)
	} else if first >= 0 {
		if !strings.Contains(text, rest[first]) {
			text = r.Text
		}
		skip := min(len(l.cells), strings.LastIndex(text, rest[first])) // the cells may spell the word too
		start := skip + strings.Index(text[skip:], rest[first])
		if start > 0 && strings.ContainsAny(text[start-1:start], `(["'`) {
			start--
		}
		e.Title, rest = unquoted(text[start:]), rest[:first]
	} else if remark := table.Remark(text); remark != "" {
		e.Omit(remark)
	}
	if len(rest) > 0 {
		e.Omit(rest[0])
	} else if l.field > 0 {
		e.Omit(r.Raw)
	}
}

// isName tells the words before a puzzle from a hash, a link and a command.
func isName(text string) bool {
	return len(text) <= 40 && strings.HasSuffix(text, " ") && !strings.ContainsAny(text, `=/("'`) && strings.ContainsFunc(text, func(r rune) bool {
		return r == '#' || unicode.IsUpper(r) && r > 'F' || r > 'f' && unicode.IsLetter(r)
	})
}

// isRowOfLargerGrid settles whether the next line, of 16 cells say, is a 4x4
// puzzle or a row of a 16x16 one, by looking at the lines like it that follow.
func isRowOfLargerGrid(q *table.Queue, first oneLine, o entry.Options) bool {
	const widestMistake = 400 // a grid past the limit is refused as one
	width, side := len(first.cells), cell.SideOf(len(first.cells))
	if width > widestMistake || !first.listed && width > grid.MaxSymbols(o) {
		return false
	}
	rows, large, repeating := 0, 0, 0
	for i := 0; rows <= width && repeating < 3+large && i < 3*width && q.Peek(i) != nil; i++ {
		if q.Peek(i).Kind != table.Content {
			if rows == width {
				break
			}
			continue
		}
		r := cutLine(q.Peek(i).Text, o)
		if len(r.cells) != width && len(q.Peek(i).Text) < limit.RowBytes {
			r.cells = grid.Symbols(table.WithoutRemark(q.Peek(i).Text), o) // with too many letters for a small grid
		}
		if len(r.cells) > width+1 || len(r.cells) < width-1 {
			break
		}
		if rows++; len(r.cells) != width {
			continue
		}
		if _, _, err := (cell.Square{Cells: r.cells, Side: side}).Values(o.Symbols); errors.As(err, new(cell.Error)) || err != nil && side < 6 {
			large++
		}
		if cell.Repeats(r.cells) {
			repeating++
		}
	}
	return rows > 1 && (2*large > rows || 2*repeating < rows && (large > 0 || rows == width))
}
