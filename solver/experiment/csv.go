package experiment

import (
	"bytes"
	"cmp"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"
	"time"

	"fixpoint/internal/csvtext"
	"fixpoint/solver"
)

const noLimit = "none"

// A column is one field of a row, written and read.
type column struct {
	name  string
	write func(*Row) string
	read  func(*Row, string) error
}

// A file must have so many of the columns, which are those of release 1.0.
const requiredColumns = 11

var columns = []column{
	textColumn("instance", func(r *Row) *string { return &r.Instance }),
	textColumn("strategy", func(r *Row) *string { return &r.Strategy }),
	{"seed", func(r *Row) string { return strconv.FormatUint(r.Seed, 10) }, readSeed},
	{"status", func(r *Row) string { return string(r.Status) }, readStatus},
	countColumn("moves", func(r *Row) *int64 { return &r.Moves }),
	countColumn("nodes", func(r *Row) *int64 { return &r.Nodes }),
	countColumn("restarts", func(r *Row) *int64 { return &r.Restarts }),
	{"seconds", func(r *Row) string { return strconv.FormatFloat(r.Seconds, 'f', -1, 64) }, readSeconds},
	textColumn("options", func(r *Row) *string { return &r.Options }),
	{"timeout", func(r *Row) string { return r.Limit() }, readTimeout},
	textColumn("version", func(r *Row) *string { return &r.Version }),
	measureColumn(Evaluations, func(r *Row) *int64 { return &r.Evaluations }),
	measureColumn(Work, func(r *Row) *int64 { return &r.Work }),
	measureColumn(BestCost, func(r *Row) *int64 { return &r.BestCost }),
	budgetColumn("max_moves", func(r *Row) *int64 { return &r.MaxMoves }),
	budgetColumn("max_work", func(r *Row) *int64 { return &r.MaxWork }),
	// The last cell is a word, so that a line cut short in it can be told from a whole one.
	{"ending", func(r *Row) string { return string(r.Ending) }, readEnding},
}

func measureColumn(m Measure, field func(*Row) *int64) column {
	return blankIf(countColumn(string(m), field), func(r *Row) bool { return math.IsNaN(m.Of(*r)) })
}

func budgetColumn(name string, field func(*Row) *int64) column {
	return blankIf(countColumn(name, field), func(r *Row) bool { return *field(r) == 0 })
}

// blankIf lets a column's cells be empty.
func blankIf(c column, blank func(*Row) bool) column {
	return column{c.name, func(r *Row) string {
		if blank(r) {
			return ""
		}
		return c.write(r)
	}, func(r *Row, cell string) error { return c.read(r, cmp.Or(cell, "0")) }}
}

func readEnding(r *Row, cell string) error {
	r.Ending = solver.Ending(cell)
	return demand(cell == "" || r.Ending.String() != cell, "an ending such as found or time-limit")
}

func textColumn(name string, field func(*Row) *string) column {
	return column{name, func(r *Row) string { return csvtext.Guard(*field(r)) }, func(r *Row, cell string) error {
		*field(r) = csvtext.Unguard(cell)
		return nil
	}}
}

func countColumn(name string, field func(*Row) *int64) column {
	return column{name, func(r *Row) string { return strconv.FormatInt(*field(r), 10) }, func(r *Row, cell string) (err error) {
		*field(r), err = strconv.ParseInt(cell, 10, 64)
		return demand(err == nil && *field(r) >= 0, "a count")
	}}
}

func readSeed(r *Row, cell string) (err error) {
	r.Seed, err = strconv.ParseUint(cell, 10, 64)
	return demand(err == nil, "a whole number")
}

func readStatus(r *Row, cell string) error {
	r.Status = solver.Status(cell)
	known := r.Status == solver.Solved || r.Status == solver.Unsatisfiable || r.Status == solver.Unknown
	return demand(known, "solved, unsatisfiable or unknown")
}

func readSeconds(r *Row, cell string) (err error) {
	r.Seconds, err = strconv.ParseFloat(cell, 64)
	return demand(err == nil && r.Seconds >= 0 && !math.IsInf(r.Seconds, 0), "a time")
}

func readTimeout(r *Row, cell string) (err error) {
	if cell != noLimit && cell != "" {
		r.Timeout, err = time.ParseDuration(cell)
	}
	return demand(err == nil && r.Timeout >= 0, "a limit such as 10s or none")
}

func demand(holds bool, wanted string) error {
	if holds {
		return nil
	}
	return errors.New("not " + wanted)
}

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
	if t.Header[len(t.Header)-1] == "ending" {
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
