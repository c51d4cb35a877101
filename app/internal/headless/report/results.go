// Package report keeps an experiment in a folder, and presents it as tables,
// figures and a web page. The compare command and the Compare window share it.
package report

import (
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"fixpoint/solver/experiment"
)

// The files of an experiment's folder.
const (
	RunsFile     = "runs.csv"
	SummaryFile  = "summary.csv"
	PageFile     = "report.html"
	curvesFile   = "curves.jsonl"
	ManifestFile = "experiment.json"
	lockFile     = ".lock"
)

// Results are the runs of an experiment, with what is known about them.
type Results struct {
	Rows     []experiment.Row
	Manifest Manifest
	// Warnings tell of what was amiss in the files.
	Warnings []string
}

// Read reads a file of runs, or the one in a folder, with the files that accompany it.
func Read(path string) (Results, error) {
	if info, err := os.Stat(path); err == nil && info.IsDir() {
		path = filepath.Join(path, RunsFile)
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return Results{}, err
	}
	table, err := experiment.ReadTable(data)
	if err != nil {
		return Results{}, fmt.Errorf("%s: %w", path, err)
	}
	return accompany(table, path)
}

// accompany adds to the table that was read from path what lies beside it.
func accompany(table experiment.Table, path string) (r Results, err error) {
	if r.Rows, err = experiment.Merge(table.Rows); err != nil {
		return Results{}, fmt.Errorf("%s: %w", path, err)
	}
	if table.Torn > 0 {
		r.Warnings = append(r.Warnings, path+": the last line was cut short, so that run is left out.")
	}
	folder := filepath.Dir(path)
	if r.Manifest, err = ReadManifest(folder); err != nil {
		return Results{}, err
	}
	return r, attachCurves(r.Rows, filepath.Join(folder, curvesFile))
}

// Join merges the parts of an experiment, counting a repeated run once.
func Join(parts ...Results) (joined Results, err error) {
	rows := make([][]experiment.Row, len(parts))
	for i, part := range parts {
		if joined.Manifest, err = joined.Manifest.join(part.Manifest); err != nil {
			return Results{}, err
		}
		rows[i] = part.Rows
		joined.Warnings = append(joined.Warnings, part.Warnings...)
	}
	joined.Rows, err = experiment.Merge(rows...)
	return joined, err
}

// readIfPresent returns nothing for a file that does not exist.
func readIfPresent(path string) ([]byte, error) {
	data, err := os.ReadFile(path)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	return data, err
}

// WriteRuns writes the rows as a file of runs.
func (r Results) WriteRuns(w io.Writer) error {
	table := experiment.NewTable()
	records := [][]string{table.Header}
	for _, row := range r.Rows {
		records = append(records, table.Record(row))
	}
	return csv.NewWriter(w).WriteAll(records)
}
