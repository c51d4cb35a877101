package sheet

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"io"
	"slices"
	"strconv"
	"strings"

	"fixpoint/storage/formats/internal/limit"
	"fixpoint/storage/formats/internal/table"
	"fixpoint/storage/formats/internal/xmlscan"
)

// IsFlatODS recognises an OpenDocument file that is saved as plain XML.
func IsFlatODS(head []byte) bool {
	return bytes.HasPrefix(head, []byte("<")) && bytes.Contains(head, []byte("<office:document "))
}

// FlatODS returns the rows of such a file.
func FlatODS(r io.Reader) (table.Source, error) {
	data, err := limit.ReadAll(r)
	if err != nil {
		return nil, err
	}
	var d document
	return d.source(), walk(bytes.NewReader(data), newODS(&d).visitor())
}

func readODS(a archive, d *document) error {
	o := newODS(d)
	if a.has("styles.xml") {
		if err := a.walk("styles.xml", o.visitor()); err != nil {
			return err
		}
	}
	return a.walk("content.xml", o.visitor())
}

// An ods is the state of reading a workbook of LibreOffice. Equal neighbours
// are stored once there, with a count.
type ods struct {
	into   *document
	styles map[string]odsStyle
	// style is the one being defined.
	style string

	sheet *sheet
	// columns holds the style of each column's cells, unless they name their own.
	columns []string
	hidden  bool

	row, cell      xml.StartElement
	number, column int
	text           strings.Builder
	// paragraphs counts those that are open, and comments those of the cell.
	paragraphs, comments int
}

type odsStyle struct {
	borders borders
	hidden  bool
}

func newODS(d *document) *ods {
	return &ods{into: d, styles: map[string]odsStyle{}, sheet: worksheet("")}
}

func (o *ods) visitor() visitor { return visitor{o.start, o.write, o.end} }

func (o *ods) start(e xml.StartElement) error {
	switch e.Name.Local {
	case "style":
		o.style = xmlscan.Attribute(e, "name")
		o.styles[o.style] = o.styles[xmlscan.Attribute(e, "parent-style-name")]
	case "table-properties":
		o.styles[o.style] = odsStyle{hidden: xmlscan.Attribute(e, "display") == "false"}
	case "table-cell-properties":
		o.styles[o.style] = odsStyle{borders: odsBorders(e, o.styles[o.style].borders)}
	case "table":
		o.sheet, o.columns, o.number = worksheet(xmlscan.Attribute(e, "name")), nil, 0
		o.hidden = o.styles[xmlscan.Attribute(e, "style-name")].hidden
	case "table-column":
		count := min(repeats(e, "number-columns-repeated"), maxColumns-len(o.columns))
		o.columns = append(o.columns, slices.Repeat([]string{xmlscan.Attribute(e, "default-cell-style-name")}, count)...)
	case "table-row":
		o.row, o.column, o.number = e, 0, o.number+1
		o.sheet.startRow(o.number)
	case "table-cell", "covered-table-cell":
		o.cell = e
		o.text.Reset()
	case "annotation":
		o.comments++
	case "p", "line-break":
		o.paragraphs++
		o.write([]byte("\n"))
	case "s", "tab":
		o.write([]byte(" "))
	}
	return o.sheet.check()
}

func (o *ods) write(text []byte) {
	if o.paragraphs > 0 && o.comments == 0 {
		o.text.Write(text)
	}
}

func (o *ods) end(name string) error {
	switch name {
	case "annotation":
		o.comments--
	case "p", "line-break":
		o.paragraphs--
	case "table-cell", "covered-table-cell":
		return o.endCell()
	case "table-row":
		return o.endRow()
	case "table":
		if o.sheet.trim(); !o.hidden {
			return o.into.add(o.sheet, o.sheet.frames())
		}
	}
	return nil
}

func (o *ods) endCell() error {
	text := o.text.String()
	if stored := xmlscan.Attribute(o.cell, "value"); xmlscan.Attribute(o.cell, "value-type") == "float" && len(text) < 30 {
		text = cmp.Or(stored, text) // not as its format shows it
	}
	count := repeats(o.cell, "number-columns-repeated")
	for column := o.column; column < o.column+min(count, maxColumns); column++ {
		style := xmlscan.Attribute(o.cell, "style-name")
		if style == "" && column < len(o.columns) {
			style = o.columns[column]
		}
		if f := (field{text, o.styles[style].borders}); f != (field{}) {
			if err := o.sheet.put(column, f); err != nil {
				return err
			}
		}
	}
	o.column += count
	return nil
}

func (o *ods) endRow() error {
	s, more := o.sheet, repeats(o.row, "number-rows-repeated")-1
	if len(s.rows) == 0 {
		return nil
	}
	fields := s.rows[len(s.rows)-1].fields
	copies := more
	if !slices.ContainsFunc(fields, func(f field) bool { return f.text != "" }) {
		copies = min(more, maxGap) // it may go on to the end of the sheet
	}
	for i := 1; i <= copies && fields != nil && s.check() == nil; i++ {
		s.rows, s.size = append(s.rows, row{o.number + i, fields}), s.size+32+24*len(fields)
	}
	o.number += more
	return s.check()
}

// trim drops the empty rows at the end.
func (s *sheet) trim() {
	for len(s.rows) > 0 && s.rows[len(s.rows)-1].fields == nil {
		s.rows = s.rows[:len(s.rows)-1]
	}
}

func repeats(e xml.StartElement, attribute string) int {
	count, _ := strconv.Atoi(xmlscan.Attribute(e, attribute))
	return min(max(count, 1), 1<<20)
}

// odsBorders reads lines such as "0.74pt solid #000000".
func odsBorders(e xml.StartElement, inherited borders) borders {
	const thickPoints = 1.2
	for edge, name := range edgeNames {
		line := cmp.Or(xmlscan.Attribute(e, "border-"+name), xmlscan.Attribute(e, "border"))
		if line == "" {
			continue
		}
		width, _, _ := strings.Cut(line, " ")
		number := strings.TrimRight(width, "ptcmin")
		size, _ := strconv.ParseFloat(number, 64) // "none" has no width
		switch points := size * map[string]float64{"pt": 1, "in": 72, "cm": 28.3, "mm": 2.83}[width[len(number):]]; {
		case points >= thickPoints:
			inherited[edge] = thick
		case points > 0:
			inherited[edge] = thin
		default:
			inherited[edge] = 0
		}
	}
	return inherited
}
