package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"iter"
	"os"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats"
)

// readPuzzle returns the first puzzle of a file.
func readPuzzle(path string) (sudoku.Puzzle, error) {
	file, err := os.Open(path)
	if err != nil {
		return sudoku.Puzzle{}, err
	}
	defer file.Close()
	next, stop := iter.Pull2(formats.Read(file, formats.Options{}))
	defer stop()
	entry, err, _ := next()
	if err != nil {
		return sudoku.Puzzle{}, fmt.Errorf("%s: %w", path, err)
	}
	return entry.Puzzle, nil
}

// writeFormula states an instance for a SAT solver, in a temporary file.
func writeFormula(instance string) (path string, err error) {
	p, err := readPuzzle(instance)
	if err != nil {
		return "", err
	}
	if len(p.Cages) > 0 {
		return "", fmt.Errorf("%s has cages, which {cnf} cannot state", instance)
	}
	if len(p.Rules) > 0 {
		return "", fmt.Errorf("%s has %s, which {cnf} cannot state", instance, p.Rules[0].Name(p.Side))
	}
	file, err := os.CreateTemp("", "bench-*.cnf")
	if err != nil {
		return "", err
	}
	if err := errors.Join(writeDIMACS(file, p), file.Close()); err != nil {
		return "", errors.Join(err, os.Remove(file.Name()))
	}
	return file.Name(), nil
}

// writeDIMACS uses the pairwise encoding: one clause for at least one of each
// choice, and one for each pair. Variable side×cell+value is that value there.
func writeDIMACS(out io.Writer, p sudoku.Puzzle) error {
	choices, clauses := choicesOf(p), 0
	for _, choice := range choices {
		clauses += 1 + len(choice)*(len(choice)-1)/2
	}
	w := bufio.NewWriter(out)
	fmt.Fprintf(w, "p cnf %d %d\n", p.Side*len(p.Givens), clauses)
	for _, choice := range choices {
		for _, variable := range choice {
			fmt.Fprintf(w, "%d ", variable)
		}
		fmt.Fprintln(w, 0)
		for i, a := range choice {
			for _, b := range choice[:i] {
				fmt.Fprintf(w, "-%d -%d 0\n", a, b)
			}
		}
	}
	return w.Flush()
}

// choicesOf lists the sets of variables of which exactly one is true: for each
// cell, and for each value in each unit. What a given rules out is left out.
func choicesOf(p sudoku.Puzzle) [][]int {
	units, banned := p.Units(), make([]bool, p.Side*len(p.Givens)+1)
	for _, unit := range units {
		for _, given := range unit.Cells {
			for _, cell := range unit.Cells {
				if value := p.Givens[given]; value != 0 {
					banned[p.Side*cell+value] = true
				}
			}
		}
	}
	choices := make([][]int, len(p.Givens)+p.Side*len(units))
	for cell, given := range p.Givens {
		for value := 1; value <= p.Side; value++ {
			if variable := p.Side*cell + value; value == given || given == 0 && !banned[variable] {
				choices[cell] = append(choices[cell], variable)
			}
		}
	}
	for u, unit := range units {
		byValue := choices[len(p.Givens)+p.Side*u:]
		for _, cell := range unit.Cells {
			for _, variable := range choices[cell] {
				byValue[(variable-1)%p.Side] = append(byValue[(variable-1)%p.Side], variable)
			}
		}
	}
	return choices
}
