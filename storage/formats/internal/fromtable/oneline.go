package fromtable

import (
	"errors"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/grid"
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

// readCandidateRows reads nine places for each cell of a 9x9 grid, spread over
// rows that would otherwise pass for puzzles.
func (t *reader) readCandidateRows(first *table.Row) int {
	if first.Kind != table.Content || t.collection.reaches(first) {
		return 0
	}
	var places []cell.Token
	taken := 0
	for ; len(places) < cell.CandidatePlaces && t.rows.Peek(taken) != nil && taken < 100; taken++ {
		r := t.rows.Peek(taken)
		if r.Kind != table.Content && taken > 0 {
			continue
		}
		start := strings.TrimLeft(r.Text, " |")
		if len(start) < 9 || len(r.Text) > limit.RowBytes || !cell.AreCandidates(cell.Symbols(start[:9])) {
			return 0
		}
		places = append(places, cell.Symbols(strings.Join(cell.Words(r.Text), ""))...)
	}
	if taken < 2 || len(places) != cell.CandidatePlaces || !cell.AreCandidates(places) {
		return 0
	}
	e, err := cell.Square{Cells: places, Side: cell.SideOf(len(places))}.Read(t.settings())
	t.takeLine(first, e, err)
	return taken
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
