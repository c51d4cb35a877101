package formats

import (
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/programs"
)

// A Format is a way to write puzzles.
type Format struct {
	// Name is a short word for the command line, and Title a few for a menu.
	Name, Title string
	// Extensions select the format, the usual one first. They start with a dot.
	Extensions []string

	holdsVariants bool
	write         func(io.Writer, iter.Seq[Entry]) error
}

// writers lists the formats that can be written.
var writers = []Format{
	{"text", "Text", []string{".txt"}, false, writeText},
	{"grid", "Text grid", []string{".grid"}, false, writeBoxed},
	{"line", "One line a puzzle", []string{".sdm", ".line"}, false, writeLines},
	{"csv", "CSV", []string{".csv"}, false, writeCSV},
	{"json", "JSON", []string{".json", ".jsonl"}, true, writeObjects},
	{"sdk", "SadMan .sdk", []string{".sdk"}, false, writeSDK},
	{"ss", "Simple Sudoku .ss", []string{".ss"}, false, writeSS},
	{"benchmark", "Benchmark layout", []string{".dat"}, false, writeBenchmark},
	{"link", "f-puzzles link", []string{".link"}, true, writeLinks},
	{"xlsx", "Excel workbook", []string{".xlsx"}, false, writeWorkbook},
}

// Writable lists the formats that can be written.
func Writable() []Format { return slices.Clone(writers) }

// Lacks names the rules of p that the format cannot hold.
func (f Format) Lacks(p sudoku.Puzzle) []string {
	if f.holdsVariants {
		return nil
	}
	return variantRules(p)
}

func variantRules(p sudoku.Puzzle) []string {
	var rules []string
	if p.Diagonals != 0 {
		rules = append(rules, "diagonals")
	}
	if p.Regions != nil {
		rules = append(rules, "jigsaw regions")
	}
	if len(p.Cages) > 0 {
		rules = append(rules, "cages")
	}
	return rules
}

// Write writes each entry's puzzle, and its solution if it has one, so that
// [Read] gives them back. It refuses a puzzle with a rule that the format lacks.
func (f Format) Write(w io.Writer, entries iter.Seq[Entry]) error {
	var refusal error
	err := f.write(w, func(yield func(Entry) bool) {
		for e := range entries {
			if refusal = f.refusal(e); refusal != nil || !yield(e) {
				return
			}
		}
	})
	if refusal != nil {
		return refusal
	}
	return err
}

func (f Format) refusal(e Entry) error {
	if lacks := f.Lacks(e.Puzzle); lacks != nil {
		return fmt.Errorf("the %s format cannot hold this puzzle's %s: JSON, an f-puzzles link and a session can",
			f.Name, strings.Join(lacks, " and "))
	}
	if e.Solution != nil && len(e.Solution) != len(e.Puzzle.Givens) {
		return fmt.Errorf("the solution has %d cells, and the puzzle %d", len(e.Solution), len(e.Puzzle.Givens))
	}
	return e.Puzzle.Validate()
}

func writeEach(w io.Writer, entries iter.Seq[Entry], text func(Entry) (string, error)) error {
	for e := range entries {
		s, err := text(e)
		if err == nil {
			_, err = io.WriteString(w, s)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// Text returns the whole puzzle for the clipboard: as a drawn grid, or as a
// JSON object if it has rules that a grid cannot hold.
func Text(e Entry) string {
	if variantRules(e.Puzzle) == nil {
		return boxed.text(e, true)
	}
	data, _ := e.MarshalJSON() // numbers and strings always marshal
	return string(data) + "\n"
}

func writeObjects(w io.Writer, entries iter.Seq[Entry]) error {
	return writeEach(w, entries, func(e Entry) (string, error) {
		data, err := e.MarshalJSON()
		return string(data) + "\n", err
	})
}

func writeLinks(w io.Writer, entries iter.Seq[Entry]) error {
	return writeEach(w, entries, func(e Entry) (string, error) {
		link, err := programs.Link(e.internal())
		return link + "\n", err
	})
}
