package formats

import (
	"fmt"
	"io"
	"iter"
	"slices"
	"strings"

	"fixpoint/internal/words"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/fpuzzles"
	"fixpoint/storage/formats/internal/programs"
)

// A Format is a way to write puzzles.
type Format struct {
	// Name is a short word for the command line, and Title a few for a menu.
	Name, Title string
	// Extensions select the format, the usual one first. They start with a dot.
	Extensions []string

	// lacks is nil for a format that holds only a grid of values and its boxes.
	lacks func(sudoku.Puzzle) []string
	write func(io.Writer, iter.Seq[Entry]) error
}

// writers lists the formats that can be written.
var writers = []Format{
	{"text", "Text", []string{".txt"}, nil, writeText},
	{"grid", "Text grid", []string{".grid"}, nil, writeBoxed},
	{"line", "One line a puzzle", []string{".sdm", ".line"}, nil, writeLines},
	{"csv", "CSV", []string{".csv"}, nil, writeCSV},
	{"json", "JSON", []string{".json", ".jsonl"}, lacksNothing, writeObjects},
	{"sdk", "SadMan .sdk", []string{".sdk"}, nil, writeSDK},
	{"ss", "Simple Sudoku .ss", []string{".ss"}, nil, writeSS},
	{"benchmark", "Benchmark layout", []string{".dat"}, nil, writeBenchmark},
	{"link", "f-puzzles link", []string{".link"}, fpuzzles.Lacks, writeLinks(programs.Link)},
	{"sudokupad", "SudokuPad link", []string{".sudokupad"}, fpuzzles.Lacks, writeLinks(programs.SudokuPadLink)},
	{"xlsx", "Excel workbook", []string{".xlsx"}, nil, writeWorkbook},
}

// Writable lists the formats that can be written.
func Writable() []Format { return slices.Clone(writers) }

// Lacks names the rules of p that the format cannot hold.
func (f Format) Lacks(p sudoku.Puzzle) []string {
	if f.lacks == nil {
		return variantRules(p)
	}
	return f.lacks(p)
}

// Omits names what the format leaves out of an entry that it takes, and that may
// stand for a rule: the drawings, and the setter's text.
func (f Format) Omits(e Entry) (omitted []string) {
	if f.lacks == nil && len(e.Puzzle.Drawings) > 0 {
		omitted = append(omitted, "drawings")
	}
	if f.lacks == nil && e.Text != "" {
		omitted = append(omitted, "rules text")
	}
	return omitted
}

// HoldsAuthor reports whether the format writes an entry's author.
func (f Format) HoldsAuthor() bool { return f.lacks != nil }

func lacksNothing(sudoku.Puzzle) []string { return nil }

// variantRules names each kind of rule that a grid of values cannot show.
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
	var named []rule.Kind
	for _, r := range p.Rules {
		if !slices.Contains(named, r.Kind) {
			named = append(named, r.Kind)
			rules = append(rules, strings.TrimPrefix(rule.Rule{Kind: r.Kind}.Name(p.Side), "the "))
		}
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
		others := "JSON and a session"
		if fpuzzles.Lacks(e.Puzzle) == nil {
			others = "JSON, an f-puzzles link and a session"
		}
		return fmt.Errorf("the %s format cannot hold this puzzle's %s: %s can", f.Name, words.List(lacks), others)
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
// JSON object if it has rules, drawings or a text that a grid cannot hold. It leaves
// out the Attempt.
func Text(e Entry) string {
	if variantRules(e.Puzzle) == nil && (Format{}).Omits(e) == nil {
		return boxed.text(e, true)
	}
	e.Attempt = sudoku.Attempt{}
	data, _ := e.MarshalJSON() // numbers and strings always marshal
	return string(data) + "\n"
}

func writeObjects(w io.Writer, entries iter.Seq[Entry]) error {
	return writeEach(w, entries, func(e Entry) (string, error) {
		data, err := e.MarshalJSON()
		return string(data) + "\n", err
	})
}

func writeLinks(address func(entry.Entry) (string, error)) func(io.Writer, iter.Seq[Entry]) error {
	return func(w io.Writer, entries iter.Seq[Entry]) error {
		return writeEach(w, entries, func(e Entry) (string, error) {
			link, err := address(e.internal())
			return link + "\n", err
		})
	}
}
