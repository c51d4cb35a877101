package fromtable

import (
	"cmp"
	"errors"
	"strings"

	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/fromtree"
	"fixpoint/storage/formats/internal/programs"
	"fixpoint/storage/formats/internal/table"
	"fixpoint/storage/formats/internal/tree"
)

// A reader is the state of one pass over the rows.
type reader struct {
	rows    *table.Queue
	options entry.Options
	out     assembler

	heading    heading
	sections   sections
	collection collection
	// scope gathers a program's variables, until something else is found.
	scope *tree.Node
	// skipped is the last row that was no part of a puzzle.
	skipped *table.Row
	// afterGrid is the index of the row that follows the last grid.
	afterGrid int
	// padded says that a hollow row has been skipped since the last grid.
	padded bool
	// afterLink says that the last thing found was a program's line.
	afterLink bool
	// doubt is worth reporting only if nothing else is.
	doubt []fromtree.Find
}

// Read yields the puzzles of a container, reading no further ahead than it must.
func Read(source table.Source, o entry.Options, yield entry.Yield) {
	t := reader{rows: table.NewQueue(source), options: o, out: assembler{options: o, yield: yield}}
	for !t.out.stopped && t.rows.Peek(0) != nil {
		t.rows.Drop(t.step(t.rows.Peek(0)))
	}
	t.closeScope()
	t.out.omit(cmp.Or(t.heading.dropped, t.heading.title))
	if t.out.release(); t.rows.Err() != nil {
		t.fail(t.rows.Err())
	} else if !t.out.reported {
		t.emit(t.doubt)
	}
}

// step reads whatever starts at a row, and returns how many rows it took.
func (t *reader) step(r *table.Row) int {
	if t.sections.skips(r, &t.heading) || r.Kind == table.Empty {
		return 1
	}
	for _, read := range readers {
		if taken := read(t, r); taken != 0 {
			return max(taken, 0)
		}
	}
	t.skip(r)
	return 1
}

// rearranged is returned by a reader that has taken no row, and changed the next.
const rearranged = -1

// readers are tried in turn. Each returns how many rows it took, or 0.
var readers = []func(*reader, *table.Row) int{
	(*reader).readDrawing,       // +---+---+ with walls between the rows
	(*reader).readRecord,        // 17,1..4.........32.,Times #1
	(*reader).readDecoration,    // a comment, a ruled line or padding
	(*reader).readStatement,     // board = [[1, 0, 0, 4], ...
	(*reader).readProgramLine,   // a link, or a line of HoDoKu or Solo
	(*reader).readCandidateRows, // 729 places for candidates
	(*reader).readOneLine,       // 1..4.........32. Easy
	(*reader).readBlock,         // the rows of a grid, or of a list of cages
}

// settings returns the options that hold at the next row.
func (t *reader) settings() entry.Options {
	if held := t.out.held; t.heading.solution && held != nil {
		return t.options.Or(held.notes).Or(entry.Options{Symbols: held.Symbols})
	}
	return t.options.Or(t.heading.notes)
}

func (t *reader) readDecoration(r *table.Row) int {
	switch {
	case r.Kind == table.Comment:
		t.heading.readComment(r)
	case r.Kind == table.Hollow && r.Frame == nil && t.isPadding(r):
		t.padded = true
	case t.opensObject(r): // whose members, if read one by one, would not be known for a program's
		return cmp.Or(t.readStatement(r), 1)
	case r.Kind == table.Content && r.Frame == nil && strings.Trim(r.Text, " \t{}();") == "": // the end of a block of code
	case r.Kind != table.Ruled:
		return 0
	}
	return 1
}

func (t *reader) readProgramLine(r *table.Row) int {
	text := strings.TrimSpace(r.Text)
	read := programs.ForLine(text)
	if read == nil {
		return 0
	}
	e, err := read(text, t.settings())
	if errors.Is(err, programs.ErrOnServer) && !t.isAmongLinks(r) {
		// It may only say where the grid beside it comes from.
		t.suspect(fromtree.Find{Err: r.Err(-1, err)})
		return 0
	}
	t.takeLine(r, e, err)
	t.afterLink = true
	return 1
}

// isAmongLinks reports whether a row is an address alone, in a list of them.
func (t *reader) isAmongLinks(r *table.Row) bool {
	isAddress := func(r *table.Row) bool {
		if r == nil {
			return false
		}
		text := strings.TrimSpace(r.Text)
		return !strings.ContainsAny(text, " \t,;") && programs.ForLine(text) != nil
	}
	next := t.rows.Peek(1)
	if next != nil && next.Kind == table.Empty {
		next = t.rows.Peek(2)
	}
	return isAddress(r) && (t.afterLink || isAddress(next))
}

func (t *reader) skip(r *table.Row) {
	t.heading.readProse(r)
	t.skipped = r
}

// found is called for every puzzle and fault, before it goes out.
func (t *reader) found() heading {
	t.closeScope()
	t.rows.Restart()
	h := t.heading
	t.heading, t.padded, t.afterLink = heading{}, false, false
	return h
}

func (t *reader) fail(err error) {
	t.found()
	t.out.fail(err)
}

func (t *reader) emit(finds []fromtree.Find) {
	for _, f := range finds {
		if f.Err != nil {
			t.out.fail(f.Err)
		} else {
			t.out.hold(&piece{Entry: f.Entry})
		}
	}
}

// suspect keeps the first thing that may be a puzzle, or a fault in one.
func (t *reader) suspect(finds ...fromtree.Find) {
	if t.doubt == nil {
		t.doubt = finds
	}
}

// suspectRather also takes the place of a suspected fault.
func (t *reader) suspectRather(finds ...fromtree.Find) {
	if t.doubt == nil || t.doubt[0].Err != nil {
		t.doubt = finds
	}
}

// takeLine takes a puzzle that is all on one row.
func (t *reader) takeLine(r *table.Row, e entry.Entry, err error) {
	t.collection.last = r.Index
	if err != nil {
		t.fail(r.Err(-1, err))
		return
	}
	h := t.found()
	if e.Line, e.Place = r.Line, r.Place(-1); e.Title == "" && h.titled {
		e.Title = h.title
	} else {
		e.Omit(h.title)
	}
	t.collection.side = e.Puzzle.Side
	t.out.add(e, h, false)
}
