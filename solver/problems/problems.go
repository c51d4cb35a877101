// Package problems holds the classic constraint problems beside Sudoku, and
// reads the short specs that name them, such as "queens:24".
package problems

import (
	"fmt"
	"strconv"
	"strings"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
)

// A Kind is a family of problems.
type Kind struct {
	// Name is the part of a spec before the colon.
	Name string
	// Example is a whole spec.
	Example string
	Title   string
	// Help says what the problem is, and what follows the colon.
	Help string

	parse func(detail string) (solver.Problem, error)
}

// Kinds lists the families that Parse knows.
func Kinds() []Kind {
	return []Kind{
		{"sudoku", "sudoku:36", "Empty Sudoku", "Fill an empty grid. Give its side, or its box as rows x columns.", parseSudoku},
		{"queens", "queens:24", "Queens", "Place N queens on an N×N board so that none attacks another.", parseQueens},
		{"magic", "magic:4", "Magic square", "Arrange 1 to N² so that all rows, columns and both diagonals have the same sum.", parseMagic},
		{"langford", "langford:2x4", "Langford sequence", "Line up copies of 1 to N, with k numbers between one k and the next. Give copies x N.", parseLangford},
		{"sum", "sum:SEND+MORE=MONEY", "Word sum", "Give each letter its own digit so that the sum is right. No word starts with 0.", parseSum},
		{"marathon", "marathon", "Marathon", "Rank six runners from clues about their finish.", fixed(Marathon{})},
		{"schedule", "schedule", "Schedule", "Time the fifteen tasks of staging a play, with shared crews and a deadline. With “shortest”, end as soon as can be.", parseSchedule},
	}
}

// Parse reads a spec. It returns a sudoku.Puzzle, or one of this package's types.
func Parse(spec string) (solver.Problem, error) {
	name, detail, _ := strings.Cut(spec, ":")
	var examples []string
	for _, kind := range Kinds() {
		if !strings.EqualFold(strings.TrimSpace(name), kind.Name) {
			examples = append(examples, kind.Example)
			continue
		}
		p, err := kind.parse(strings.TrimSpace(detail))
		if err != nil {
			return nil, fmt.Errorf("problem %.60q: %w (for example, %s)", spec, err, kind.Example)
		}
		return p, nil
	}
	return nil, fmt.Errorf("there is no problem %.60q; try %s", name, strings.Join(examples, ", "))
}

// Listing returns a solution as the commands print it: the sequence for a
// Langford problem, the colours for a Graph, and the variables' values for any other.
func Listing(p solver.Problem, values []int) []int {
	switch p := p.(type) {
	case Langford:
		return p.Sequence(values)
	case Graph:
		return values[:min(len(values), p.Vertices)]
	}
	return values
}

func fixed(p solver.Problem) func(string) (solver.Problem, error) {
	return func(detail string) (solver.Problem, error) {
		if detail != "" {
			return nil, fmt.Errorf("it takes no size, but has %.20q", detail)
		}
		return p, nil
	}
}

func parseSudoku(detail string) (solver.Problem, error) {
	if strings.ContainsAny(detail, "xX×") {
		rows, columns, err := parsePair(detail, "the rows of a box", "its columns")
		if err != nil {
			return nil, err
		}
		if rows < 2 || columns < 2 || max(rows, columns) > sudoku.MaxSide || rows*columns > sudoku.MaxSide {
			return nil, fmt.Errorf("a box must be at least 2x2, and have at most %d cells", sudoku.MaxSide)
		}
		return sudoku.New(sudoku.Box{Rows: rows, Columns: columns}), nil
	}
	side, err := parseCount(detail, "the side")
	if err == nil {
		err = within("the side", side, sudoku.MinSide, sudoku.MaxSide)
	}
	if err != nil {
		return nil, err
	}
	boxes := sudoku.Boxes(side)
	if len(boxes) == 0 {
		return nil, fmt.Errorf("%d is prime, so no boxes tile such a grid", side)
	}
	return sudoku.New(boxes[0]), nil
}

// parseCount lets a number that overflows pass as the largest, for the range
// check to refuse by name.
func parseCount(text, what string) (int, error) {
	if text == "" {
		return 0, fmt.Errorf("%s is missing", what)
	}
	count, err := strconv.Atoi(text)
	if err != nil && count == 0 {
		return 0, fmt.Errorf("%s must be a whole number, not %.20q", what, text)
	}
	return count, nil
}

func parsePair(text, first, second string) (a, b int, err error) {
	left, right, _ := strings.Cut(strings.NewReplacer("X", "x", "×", "x", " ", "").Replace(text), "x")
	if a, err = parseCount(left, first); err != nil {
		return 0, 0, err
	}
	b, err = parseCount(right, second)
	return a, b, err
}

func within(what string, count, least, most int) error {
	if count < least || count > most {
		return fmt.Errorf("%s must be from %d to %d", what, least, most)
	}
	return nil
}

// sequence returns count numbers, from first in equal steps.
func sequence(first, step, count int) []int {
	numbers := make([]int, count)
	for i := range numbers {
		numbers[i] = first + i*step
	}
	return numbers
}

// isPermutation reports whether values holds each of 1 to n once.
func isPermutation(values []int, n int) bool {
	seen := make([]bool, n+1)
	for _, value := range values {
		if value < 1 || value > n || seen[value] {
			return false
		}
		seen[value] = true
	}
	return len(values) == n
}
