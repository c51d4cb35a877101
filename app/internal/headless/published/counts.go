package published

import (
	"encoding/csv"
	"errors"
	"fmt"
	"os"
	"strconv"
	"strings"

	"fixpoint/solver/experiment"
	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats"
)

// readNodeCounts reads a tab-separated table. The first column holds puzzles,
// each on one line, and the others a strategy's nodes, or "-" for no figure.
func readNodeCounts(path string) (instances []experiment.Instance, figures []Figure, err error) {
	if path == "" {
		return nil, nil, errors.New("this experiment needs the file of its puzzles and node counts")
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, nil, err
	}
	defer file.Close()
	reader := csv.NewReader(file)
	reader.Comma = '\t'
	records, err := reader.ReadAll()
	if err != nil {
		return nil, nil, fmt.Errorf("%s: %w", path, err)
	}
	if len(records) < 2 || len(records[0]) < 2 {
		return nil, nil, fmt.Errorf("%s: want a heading, then a puzzle and its node counts on each line, with tabs between", path)
	}
	for i, record := range records[1:] {
		name := fmt.Sprintf("puzzle %d", i+1)
		puzzle, counts, err := readCountRow(name, records[0], record)
		if err != nil {
			return nil, nil, fmt.Errorf("%s: line %d: %w", path, i+2, err)
		}
		instances, figures = append(instances, experiment.Instance{Name: name, Problem: puzzle}), append(figures, counts...)
	}
	return instances, figures, nil
}

func readCountRow(name string, header, record []string) (puzzle sudoku.Puzzle, figures []Figure, err error) {
	for entry, err := range formats.Read(strings.NewReader(record[0]), formats.Options{}) {
		if bad, ok := errors.AsType[*formats.LineError](err); ok {
			err = bad.Err
		}
		if err != nil {
			return puzzle, nil, err
		}
		puzzle = entry.Puzzle
	}
	for i := 1; i < len(record); i++ {
		if record[i] == "-" || record[i] == "" {
			continue
		}
		nodes, err := strconv.ParseUint(record[i], 10, 63)
		if err != nil {
			return puzzle, nil, fmt.Errorf("%q under %s is not a count", record[i], header[i])
		}
		figures = append(figures, Figure{name, header[i], Nodes, float64(nodes)})
	}
	return puzzle, figures, nil
}
