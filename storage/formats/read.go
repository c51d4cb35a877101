package formats

import (
	"bufio"
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"iter"

	"fixpoint/storage/formats/internal/charset"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/fromtable"
	"fixpoint/storage/formats/internal/fromtree"
	"fixpoint/storage/formats/internal/limit"
	"fixpoint/storage/formats/internal/programs"
	"fixpoint/storage/formats/internal/sheet"
	"fixpoint/storage/formats/internal/table"
	"fixpoint/storage/formats/internal/tree"
)

// containers lists the files that are known by how they start. Any other is read
// as lines of text.
var containers = []struct {
	recognise func(head []byte) bool
	read      func(io.Reader, entry.Options, entry.Yield)
}{
	{sheet.IsWorkbook, rowsOf(sheet.Workbook)},
	{sheet.IsFlatODS, rowsOf(sheet.FlatODS)},
	{tree.IsJSON, fromtree.JSON},
	{sheet.IsHTML, rowsOf(sheet.HTML)},
	{tree.IsXML, fromtree.XML},
	{sheet.IsLaTeX, rowsOf(sheet.LaTeX)},
	{programs.IsSoloSave, readSoloSave},
}

// maxFalseStarts is how many bad puzzles a file may start with before it is
// taken for something else altogether.
const maxFalseStarts = 100

// Read yields the puzzles of a file in order, reading no further ahead than it
// must. After a [*LineError] it goes on with the next puzzle, and any other
// error is the last thing that it yields. It always yields something: a file
// without puzzles gives an error. Every puzzle passes Validate.
func Read(r io.Reader, o Options) iter.Seq2[Entry, error] {
	return func(yield func(Entry, error) bool) {
		puzzles, faults := 0, 0
		readAny(bufio.NewReaderSize(r, charset.HeadSize), entry.Options(o), func(e entry.Entry, err error) bool {
			if err == nil {
				err = finish(&e, entry.Options(o))
			}
			if err == nil {
				puzzles++
				return yield(exportEntry(e), nil)
			}
			err = exportError(err)
			if faults++; puzzles == 0 && faults > maxFalseStarts {
				err = fmt.Errorf("gave up after %d bad puzzles and no good one", maxFalseStarts)
			}
			_, goesOn := err.(*LineError) //nolint:errorlint // a wrapped one ends the file
			return yield(Entry{}, err) && goesOn
		})
		if puzzles+faults == 0 {
			yield(Entry{}, errors.New("no puzzle was found: expected a square grid of cells, or a whole puzzle on each line"))
		}
	}
}

func readAny(r *bufio.Reader, o entry.Options, yield entry.Yield) {
	head, err := r.Peek(charset.HeadSize)
	if err != nil && !errors.Is(err, io.EOF) {
		yield(entry.Entry{}, err)
		return
	}
	if !sheet.IsWorkbook(head) {
		if r, err = charset.AsUTF8(r); err != nil {
			yield(entry.Entry{}, err)
			return
		}
		head, _ = r.Peek(charset.HeadSize)
	}
	if head = bytes.TrimSpace(head); len(head) == 0 && r.Buffered() < charset.HeadSize {
		yield(entry.Entry{}, errors.New("there is nothing in it"))
		return
	}
	for _, container := range containers {
		if container.recognise(head) {
			container.read(r, o, yield)
			return
		}
	}
	fromtable.Read(table.Text(r), o, yield)
}

// rowsOf makes a reader of a container that gives rows.
func rowsOf(open func(io.Reader) (table.Source, error)) func(io.Reader, entry.Options, entry.Yield) {
	return func(r io.Reader, o entry.Options, yield entry.Yield) {
		if rows, err := open(r); err != nil {
			yield(entry.Entry{}, err)
		} else {
			fromtable.Read(rows, o, yield)
		}
	}
}

func readSoloSave(r io.Reader, o entry.Options, yield entry.Yield) {
	if data, err := limit.ReadAll(r); err != nil {
		yield(entry.Entry{}, err)
	} else {
		yield(programs.ReadSoloSave(string(data), o))
	}
}

// finish holds an entry of any format to the same standard.
func finish(e *entry.Entry, o entry.Options) error {
	if err := cmp.Or(e.Puzzle.Validate(), entry.CheckDrawnArea(e.Puzzle)); err != nil {
		return entry.At(e.Line, e.Place, err)
	}
	if o.SettlesBox() && o.Box != e.Puzzle.Box {
		e.Warn("the file states its own boxes or regions, so the shape asked for is ignored")
	}
	if !e.Symbols.Fits(e.Puzzle.Side) {
		e.Symbols = ""
	}
	return nil
}
