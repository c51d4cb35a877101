package report

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fixpoint/solver/experiment"
	"fixpoint/storage"
)

// A journal appends rows to a folder's files. Each row is written out at once,
// so a process that is killed loses no more than the line that it was writing.
type journal struct {
	table        experiment.Table
	runs, curves *os.File
}

// readRuns reads a folder's runs, which may not have been begun.
func readRuns(path string) (table experiment.Table, begun bool, err error) {
	data, err := readIfPresent(path)
	if err != nil {
		return table, false, err
	}
	table = experiment.NewTable()
	if bytes.HasPrefix([]byte(strings.Join(table.Header, ",")), data) {
		return table, false, nil
	}
	if table, err = experiment.ReadTable(data); err != nil {
		return table, false, fmt.Errorf("%s: %w", path, err)
	}
	return table, true, nil
}

// openJournal readies the files, of which runs was read as table.
func openJournal(folder string, table experiment.Table, begun bool) (*journal, error) {
	path := filepath.Join(folder, RunsFile)
	if !begun {
		if err := os.WriteFile(path, []byte(strings.Join(table.Header, ",")+"\n"), 0o666); err != nil {
			return nil, err
		}
	}
	runs, err := openAtNewLine(path, table.Torn)
	if err != nil {
		return nil, err
	}
	curves, err := openAtNewLine(filepath.Join(folder, curvesFile), 0)
	if err != nil {
		return nil, errors.Join(err, runs.Close())
	}
	return &journal{table, runs, curves}, nil
}

// openAtNewLine opens a file to add lines, less so many bytes at its end.
func openAtNewLine(path string, torn int) (*os.File, error) {
	if info, err := os.Stat(path); err == nil && torn > 0 {
		if err := os.Truncate(path, info.Size()-int64(torn)); err != nil {
			return nil, err
		}
	}
	file, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE|os.O_APPEND, 0o666)
	if err != nil {
		return nil, err
	}
	if err := endLine(file); err != nil {
		return nil, errors.Join(err, file.Close())
	}
	return file, nil
}

func endLine(file *os.File) error {
	info, err := file.Stat()
	if err != nil || info.Size() == 0 {
		return err
	}
	var last [1]byte
	if _, err = file.ReadAt(last[:], info.Size()-1); err == nil && last[0] != '\n' {
		_, err = file.WriteString("\n")
	}
	return err
}

// add writes the curve first: a curve without its row does no harm.
func (j *journal) add(row experiment.Row) error {
	if added := missingColumns(j.table); len(added) > 0 {
		if err := j.widen(added); err != nil {
			return err
		}
	}
	if row.Curve != nil {
		if err := json.NewEncoder(j.curves).Encode(newCurveLine(row)); err != nil {
			return err
		}
	}
	return csv.NewWriter(j.runs).WriteAll([][]string{j.table.Record(row)})
}

func missingColumns(table experiment.Table) []string {
	return slices.DeleteFunc(experiment.NewTable().Header, func(name string) bool { return slices.Contains(table.Header, name) })
}

// widen gives a file of release 1.0 the columns that it lacks, and keeps every cell that it has.
func (j *journal) widen(added []string) error {
	path := j.runs.Name()
	data, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	reader := csv.NewReader(bytes.NewReader(bytes.TrimPrefix(data, []byte("\ufeff"))))
	reader.FieldsPerRecord = -1
	records, err := reader.ReadAll()
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	for i, record := range records {
		if records[i] = slices.Concat(record, make([]string, len(added))); slices.Equal(record, j.table.Header) {
			copy(records[i][len(record):], added)
		}
	}
	if err := j.runs.Close(); err != nil { // some systems replace no file that is open
		return err
	}
	if err := storage.WriteFile(path, func(w io.Writer) error { return csv.NewWriter(w).WriteAll(records) }); err != nil {
		return err
	}
	runs, err := openAtNewLine(path, 0)
	if err == nil {
		j.runs, j.table.Header = runs, records[0]
	}
	return err
}

func (j *journal) close() error {
	return errors.Join(j.curves.Close(), j.runs.Sync(), j.runs.Close())
}
