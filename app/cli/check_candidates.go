package cli

import (
	"fmt"
	"slices"
	"strings"
	"text/tabwriter"

	"fixpoint/solver"
)

// candidatesObject is what --candidates adds to a verdictObject.
type candidatesObject struct {
	Candidates          [][]int       `json:"candidates,omitempty"`
	UndecidedCandidates [][]int       `json:"undecided_candidates,omitempty"`
	Deciding            []givenObject `json:"deciding,omitzero"`
	Complete            *bool         `json:"candidates_complete,omitempty"`
}

func (e examination) candidatesObject() candidatesObject {
	o := candidatesObject{Deciding: []givenObject{}, Complete: new(e.candidates.Complete())}
	for cell := range e.Puzzle.Givens {
		o.Candidates = append(o.Candidates, e.candidates.Values(cell))
		if !*o.Complete {
			o.UndecidedCandidates = append(o.UndecidedCandidates, e.candidates.Undecided(cell))
		}
		for _, value := range e.candidates.Deciding(cell) {
			o.Deciding = append(o.Deciding, givenObject{cell, value})
		}
	}
	return o
}

// mostListedSide is the largest grid whose candidates fit in lines of text.
const mostListedSide = 25

// candidateLines sums up the candidates, and lays them out as the grid.
func (e examination) candidateLines() []string {
	if e.Verdict == solver.None {
		return []string{"candidates: none"}
	}
	lines := []string{"candidates: " + e.candidates.String()}
	if e.Puzzle.Side > mostListedSide {
		return append(lines, "to list them for a grid of this size, add --json")
	}
	var text strings.Builder
	table := tabwriter.NewWriter(&text, 0, 0, 2, ' ', 0)
	for cell := range e.Puzzle.Givens {
		if fmt.Fprint(table, e.candidateList(cell)); (cell+1)%e.Puzzle.Side == 0 {
			fmt.Fprintln(table)
		} else {
			fmt.Fprint(table, "\t")
		}
	}
	_ = table.Flush() // a Builder cannot fail
	lines = append(lines, strings.Split(strings.TrimSuffix(text.String(), "\n"), "\n")...)
	if strings.Contains(text.String(), "*") {
		lines = append(lines, "* follows a value that would make the puzzle unique")
	}
	if strings.Contains(text.String(), "?") {
		lines = append(lines, "? stands for further values that were not decided in time")
	}
	return lines
}

func (e examination) candidateList(cell int) string {
	var items []string
	deciding := e.candidates.Deciding(cell)
	for _, value := range e.candidates.Values(cell) {
		if items = append(items, e.Symbols.Format(value)); slices.Contains(deciding, value) {
			items[len(items)-1] += "*"
		}
	}
	if len(e.candidates.Undecided(cell)) > 0 {
		items = append(items, "?")
	}
	if len([]rune(e.Symbols.Format(e.Puzzle.Side))) > 1 {
		return strings.Join(items, ",")
	}
	return strings.Join(items, "")
}
