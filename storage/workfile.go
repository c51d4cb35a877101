package storage

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"time"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
)

// The newest runs of a puzzle are saved, up to so many and so large.
const (
	maxRuns     = 100
	maxRunBytes = 64 << 20
)

// A workFile is the stored form of Work. The open puzzle's keys stand at the top
// of a session file, and each other puzzle is an object of the same keys.
type workFile struct {
	shortSheet
	// Sheet is a change from the shortSheet, or from nothing if there is none.
	Sheet         json.RawMessage   `json:"sheet,omitempty"`
	Undo          []json.RawMessage `json:"undo,omitempty"`
	Redo          []json.RawMessage `json:"redo,omitempty"`
	Runs          []json.RawMessage `json:"runs,omitempty"`
	Tool          string            `json:"tool,omitempty"`
	ElapsedMs     int64             `json:"elapsedMs,omitempty"`
	SolutionShown bool              `json:"solutionShown,omitempty"`
	Status        solver.Status     `json:"status,omitempty"`
	Answer        line              `json:"answer,omitempty"`
	Warnings      []string          `json:"warnings,omitempty"`
	Assumptions   []string          `json:"assumptions,omitempty"`
}

// A shortSheet holds a classic grid in half the bytes of a change, and is read
// several times as fast. Large collections consist of such grids.
type shortSheet struct {
	Box      [2]int `json:"box,omitzero"`
	Givens   line   `json:"line,omitempty"`
	Solution line   `json:"solved,omitempty"`
}

// shorten returns what a shortSheet can hold of a sheet, which may be nothing.
func shorten(s Sheet) shortSheet {
	p := s.Puzzle
	short := shortSheet{[2]int{p.Box.Rows, p.Box.Columns}, p.Givens, s.Solution}
	if s.Problem != "" || p.Box == (sudoku.Box{}) || !short.sheet().Puzzle.Equal(p) {
		return shortSheet{}
	}
	return short
}

func (s shortSheet) sheet() Sheet {
	box := sudoku.Box{Rows: s.Box[0], Columns: s.Box[1]}
	return Sheet{Puzzle: sudoku.Puzzle{Side: box.Rows * box.Columns, Box: box, Givens: s.Givens}, Solution: s.Solution}
}

// A line is a list of values. It is written as text, with a digit for each, if
// there are digits enough.
type line []int

const lineDigits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ"

func (l line) MarshalJSON() ([]byte, error) {
	text := append(make([]byte, 0, len(l)+2), '"')
	for _, value := range l {
		if value < 0 || value >= len(lineDigits) {
			return json.Marshal([]int(l))
		}
		text = append(text, lineDigits[value])
	}
	return append(text, '"'), nil
}

func (l *line) UnmarshalJSON(data []byte) error {
	if data[0] != '"' {
		return json.Unmarshal(data, (*[]int)(l))
	}
	*l = make(line, len(data)-2)
	for i, digit := range data[1 : len(data)-1] {
		if (*l)[i] = strings.IndexByte(lineDigits, digit); (*l)[i] < 0 {
			return fmt.Errorf("%q is no digit of a grid", digit)
		}
	}
	return nil
}

// newWorkFile encodes work, with its current sheet as a change from a start.
func newWorkFile(w Work, start shortSheet) (workFile, error) {
	f := workFile{
		shortSheet: start, ElapsedMs: max(w.Elapsed.Milliseconds(), 0), SolutionShown: w.SolutionShown,
		Tool: w.Tool, Status: w.Status, Answer: w.Answer, Warnings: w.Warnings, Assumptions: w.Assumptions,
	}
	if slices.ContainsFunc(w.History, func(s Sheet) bool { return s.Model != nil }) {
		w = w.withOneFlat(maxFlatBytes)
	}
	var errs [4]error
	if f.Sheet, errs[0] = encodeChange(start.sheet(), w.Sheet()); string(f.Sheet) == "{}" {
		f.Sheet = nil
	}
	f.Undo, errs[1] = encodeSteps(w.Sheet(), reversed(w.History[:w.Position]))
	f.Redo, errs[2] = encodeSteps(w.Sheet(), w.History[w.Position+1:])
	f.Runs, errs[3] = encodeRuns(w.Runs, w.Sheet().Model)
	return f, cmp.Or(errs[:]...)
}

func (f workFile) work() (Work, error) {
	current, err := f.current()
	if err != nil {
		return Work{}, err
	}
	if f.ElapsedMs < 0 || f.ElapsedMs > math.MaxInt64/int64(time.Millisecond) {
		return Work{}, fmt.Errorf("a puzzle cannot have been played for %d ms", f.ElapsedMs)
	}
	earlier, undoErr := decodeSteps(current, f.Undo)
	later, redoErr := decodeSteps(current, f.Redo)
	runs, runsErr := decodeRuns(f.Runs, current.Model)
	return Work{
		History: slices.Concat(reversed(earlier), []Sheet{current}, later), Position: len(earlier), Runs: runs,
		Details: Details{
			Tool: f.Tool, Elapsed: time.Duration(f.ElapsedMs) * time.Millisecond, SolutionShown: f.SolutionShown,
			Status: f.Status, Answer: f.Answer, Warnings: f.Warnings, Assumptions: f.Assumptions,
		},
	}, cmp.Or(undoErr, redoErr, runsErr)
}

func (f workFile) current() (Sheet, error) {
	var c change
	if f.Sheet != nil {
		if err := json.Unmarshal(f.Sheet, &c); err != nil {
			return Sheet{}, err
		}
	} else if f.Givens == nil {
		return Sheet{}, errors.New("it has no puzzle")
	}
	return c.apply(f.sheet())
}

func (it *Item) encode() ([]byte, error) {
	it.once.Do(func() {
		if it.encoded != nil {
			return
		}
		var f workFile
		if f, it.err = newWorkFile(*it.work, shorten(it.sheet)); it.err == nil {
			it.encoded, it.err = json.Marshal(f)
		}
	})
	return it.encoded, it.err
}

func decodeItem(data []byte) (*Item, error) {
	w, err := decodeWork(data)
	if err != nil {
		return nil, err
	}
	item := &Item{sheet: w.Sheet(), details: w.Details, encoded: data}
	if item.sheet.Model != nil {
		item.work = &w
	}
	return item, nil
}

func decodeWork(data []byte) (Work, error) {
	var f workFile
	if err := json.Unmarshal(data, &f); err != nil {
		return Work{}, err
	}
	return f.work()
}

func reversed[T any](items []T) []T {
	items = slices.Clone(items)
	slices.Reverse(items)
	return items
}

// A runFile is the stored form of a Run.
type runFile struct {
	Run
	// Declared takes the place of the result's solutions, as in a change.
	Declared [][]int `json:"declared,omitempty"`
}

func encodeRuns(runs []Run, model *Model) ([]json.RawMessage, error) {
	var encoded []json.RawMessage
	size := 0
	for _, run := range reversed(runs[max(len(runs)-maxRuns, 0):]) {
		f := runFile{run, model.toDeclared(run.Result.Solutions...)}
		if f.Declared != nil {
			f.Result.Solutions = nil
		}
		data, err := json.Marshal(f)
		if err = cmp.Or(err, checkStrategy(run.Strategy)); err != nil {
			return nil, err
		}
		if size += len(data); size > maxRunBytes && encoded != nil {
			break
		}
		encoded = append(encoded, data)
	}
	return reversed(encoded), nil
}

func decodeRuns(encoded []json.RawMessage, model *Model) (runs []Run, err error) {
	for _, data := range encoded[max(len(encoded)-maxRuns, 0):] {
		var f runFile
		if err = json.Unmarshal(data, &f); err == nil && f.Declared != nil {
			f.Result.Solutions, err = model.fromDeclared(f.Declared...)
		}
		if err != nil {
			return nil, err
		}
		runs = append(runs, f.Run)
	}
	return runs, nil
}
