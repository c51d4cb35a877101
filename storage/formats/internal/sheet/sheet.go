// Package sheet opens the containers that tell fields apart themselves: .xlsx
// and .ods workbooks, HTML and LaTeX. Each gives the rows of package table.
//
// Workbooks are read here and not with a spreadsheet library, because only
// values and borders are needed, and such a library adds milliseconds to the
// start of every command.
package sheet

import (
	"io"
	"slices"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/limit"
	"fixpoint/storage/formats/internal/table"
)

const (
	// maxColumns leaves room for the largest grid, with its solution beside it.
	maxColumns = 3 * sudoku.MaxSide
	// maxGap is as many empty rows as can be part of a grid.
	maxGap = sudoku.MaxSide + 1
)

// A sheet is a worksheet, or a table in a document.
type sheet struct {
	origin table.Origin
	rows   []row
	width  int
	// size is roughly the bytes that the rows have taken.
	size int
}

type row struct {
	number int
	fields []field
}

type field struct {
	text    string
	borders borders
}

// borders holds the weight of the line along each edge of a field.
type borders [4]uint8

const (
	left = iota
	right
	top
	bottom
)

var edgeNames = []string{left: "left", right: "right", top: "top", bottom: "bottom"}

// The weights of lines.
const (
	thin = 1 + iota
	thick
)

// startRow adds the row with that number, after any empty ones before it.
func (s *sheet) startRow(number int) {
	last := 0
	if len(s.rows) > 0 {
		last = s.rows[len(s.rows)-1].number
	}
	number = max(number, last+1)
	for n := max(last+1, number-maxGap); n <= number; n++ {
		s.rows, s.size = append(s.rows, row{number: n}), s.size+32
	}
}

// put sets a field of the last row.
func (s *sheet) put(column int, f field) error {
	if len(s.rows) == 0 || column < 0 || column >= maxColumns && f.text == "" {
		return nil
	}
	fields := &s.rows[len(s.rows)-1].fields
	if missing := column + 1 - len(*fields); missing > 0 {
		if s.size += 24 * missing; s.size > limit.Bytes {
			return limit.ErrTooLarge
		}
		*fields = append(*fields, make([]field, missing)...)
	}
	f.text = strings.TrimSpace(f.text)
	(*fields)[column], s.width = f, max(s.width, column+1)
	s.size += len(f.text)
	return s.check()
}

func (s *sheet) check() error {
	if s.size > limit.Bytes {
		return limit.ErrTooLarge
	}
	return nil
}

// at returns a field, which is empty outside the sheet.
func (s *sheet) at(row, column int) field {
	if row < 0 || row >= len(s.rows) || column < 0 || column >= len(s.rows[row].fields) {
		return field{}
	}
	return s.rows[row].fields[column]
}

// tableRows yields the rows. Each frame is lifted out and comes whole, so that
// grids side by side, and notes beside them, follow each other.
func (s *sheet) tableRows(frames []frame, yield func(*table.Row) bool) bool {
	gap := func(number int) bool { return yield(table.Fields(&s.origin, number, nil)) }
	var open []frame
	framed := len(frames) > 0
	for i, r := range s.rows {
		open = slices.DeleteFunc(open, func(f frame) bool { return i >= f.top+f.side })
		for ; len(frames) > 0 && frames[0].top == i; frames = frames[1:] {
			if open = append(open, frames[0]); !s.frameRows(frames[0], yield) || !gap(r.number) {
				return false
			}
		}
		texts := s.texts(i, 0, max(len(r.fields), min(s.width, maxColumns)))
		for _, f := range open {
			clear(texts[min(f.left, len(texts)):min(f.left+f.side, len(texts))])
		}
		if framed && !slices.ContainsFunc(texts, func(text string) bool { return text != "" }) {
			texts = nil // so that it cannot pass for a row of blanks
		}
		if !yield(table.Fields(&s.origin, r.number, texts)) {
			return false
		}
	}
	return gap(len(s.rows) + 1)
}

func (s *sheet) frameRows(f frame, yield func(*table.Row) bool) bool {
	origin := s.origin
	origin.Left = f.left
	for i := range f.side {
		r := table.Fields(&origin, s.rows[f.top].number+i, s.texts(f.top+i, f.left, f.side))
		if i == 0 {
			r.Frame = &table.Frame{Walls: s.walls(f), Guess: f.guess}
		}
		if !yield(r) {
			return false
		}
	}
	return true
}

func (s *sheet) texts(row, from, count int) []string {
	texts := make([]string, count)
	for i := range texts {
		texts[i] = s.at(row, from+i).text
	}
	return texts
}

// A document is a container's rows, in order.
type document struct {
	rows []*table.Row
	size int
}

func (d *document) add(s *sheet, frames []frame) error {
	if !s.tableRows(frames, func(r *table.Row) bool {
		d.rows, d.size = append(d.rows, r), d.size+4*len(r.Raw)+100
		return d.size < 6*limit.Bytes
	}) {
		return limit.ErrTooLarge
	}
	return nil
}

// addTable adds a table that is outlined by its own edges.
func (d *document) addTable(s *sheet) error {
	whole := frame{side: len(s.rows)}
	if whole.side == s.width && s.holdsGrid(whole) && !slices.ContainsFunc(s.rows, func(r row) bool { return len(r.fields) != s.width }) {
		return d.add(s, []frame{whole})
	}
	s.width = 0 // a short row is a fault here, and is not padded
	return d.add(s, nil)
}

func (d *document) source() table.Source {
	return func() (*table.Row, error) {
		if len(d.rows) == 0 {
			return nil, io.EOF
		}
		r := d.rows[0]
		d.rows = d.rows[1:]
		return r, nil
	}
}
