package experiment

import (
	"bytes"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
)

// A Table is the content of a CSV file of runs.
type Table struct {
	Header []string
	Rows   []Row
	// Torn is the length in bytes of a last line that its writer did not finish.
	Torn int
}

// NewTable returns a table with no rows.
func NewTable() Table {
	var t Table
	for _, c := range columns {
		t.Header = append(t.Header, c.name)
	}
	return t
}

// Record returns a row's cells in the order of the table's header.
func (t Table) Record(row Row) []string {
	record := make([]string, len(t.Header))
	for _, c := range columns {
		if i := slices.Index(t.Header, c.name); i >= 0 {
			record[i] = c.write(&row)
		}
	}
	return record
}

// ReadTable reads a file of runs. Its columns may come in any order, with
// others among them. Any fault but a torn last line is an error that gives the line.
func ReadTable(data []byte) (Table, error) {
	data = bytes.TrimPrefix(data, []byte("\ufeff"))
	reader := csv.NewReader(bytes.NewReader(data))
	reader.FieldsPerRecord = -1
	t, err := readHeader(reader)
	if err != nil {
		return Table{}, err
	}
	unfinished := int64(bytes.LastIndexByte(data, '\n') + 1) // where a line without an end would start
	for {
		row, err := t.readRow(reader)
		if errors.Is(err, io.EOF) {
			return t, nil
		}
		unended := reader.InputOffset() > unfinished && startLine(reader, err) > bytes.Count(data, []byte("\n"))
		if torn := unended && (err != nil || t.cutShort(row)); torn {
			t.Torn = len(data) - int(unfinished)
			return t, nil
		}
		if err != nil {
			return Table{}, err
		}
		t.Rows = append(t.Rows, row)
	}
}

// startLine returns the line on which the record just read begins.
func startLine(reader *csv.Reader, err error) int {
	if syntax, ok := errors.AsType[*csv.ParseError](err); ok {
		return syntax.StartLine
	}
	line, _ := reader.FieldPos(0)
	return line
}

// cutShort reports whether a row that parses may still lack the end of its last cell.
func (t Table) cutShort(row Row) bool {
	switch t.Header[len(t.Header)-1] {
	case "optimal":
		return false
	case "ending":
		return row.Ending == "" && row.Work > 0
	}
	if len(t.Rows) == 0 {
		return strings.Count(row.Version, ".") < 2 || strings.HasSuffix(row.Version, ".")
	}
	before := t.Rows[len(t.Rows)-1].Version
	return row.Version != before && strings.HasPrefix(before, row.Version)
}

func readHeader(reader *csv.Reader) (Table, error) {
	header, err := reader.Read()
	if errors.Is(err, io.EOF) {
		return Table{}, errors.New("the file is empty")
	}
	if err != nil {
		return Table{}, fmt.Errorf("not a table of runs: %w", err)
	}
	var missing []string
	for _, c := range columns[:requiredColumns] {
		if !slices.Contains(header, c.name) {
			missing = append(missing, c.name)
		}
	}
	if len(missing) > 0 {
		return Table{}, fmt.Errorf("line 1: not a table of runs: it has no column for %s", strings.Join(missing, ", "))
	}
	return Table{Header: header}, nil
}

func (t Table) readRow(reader *csv.Reader) (Row, error) {
	record, err := reader.Read()
	// Spreadsheets leave rows of commas, and joining files repeats the header.
	for err == nil && (strings.TrimSpace(strings.Join(record, "")) == "" || slices.Equal(record, t.Header)) {
		record, err = reader.Read()
	}
	if err != nil {
		return Row{}, err
	}
	line := startLine(reader, nil)
	if len(record) != len(t.Header) {
		return Row{}, fmt.Errorf("line %d: %d cells under %d columns", line, len(record), len(t.Header))
	}
	var row Row
	for _, c := range columns {
		cell := ""
		if i := slices.Index(t.Header, c.name); i >= 0 {
			cell = record[i]
		}
		if err := c.read(&row, cell); err != nil {
			return Row{}, fmt.Errorf("line %d: %s is %.40q, %w", line, c.name, cell, err)
		}
	}
	if row.Instance == "" || row.Strategy == "" {
		return Row{}, fmt.Errorf("line %d: the instance or the strategy has no name", line)
	}
	return row, nil
}
