package report

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"fixpoint/solver/experiment"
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
	if row.Curve != nil {
		if err := json.NewEncoder(j.curves).Encode(newCurveLine(row)); err != nil {
			return err
		}
	}
	return csv.NewWriter(j.runs).WriteAll([][]string{j.table.Record(row)})
}

func (j *journal) close() error {
	return errors.Join(j.curves.Close(), j.runs.Sync(), j.runs.Close())
}
