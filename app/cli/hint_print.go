package cli

import (
	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
)

// The outcomes of hint.
const (
	withStep     = "with a step"
	withMistakes = "with mistakes"
	withNoStep   = "with no step"
)

// An advice is a hint, with what it was asked about.
type advice struct {
	sudoku.Hint
	puzzle  sudoku.Puzzle
	attempt sudoku.Attempt
	options sudoku.HintOptions
	verdict solver.Verdict
}

func (a advice) outcome() string {
	switch {
	case len(a.Steps) > 0:
		return withStep
	case len(a.Mistakes) > 0:
		return withMistakes
	}
	return withNoStep
}

// ending names what came of the hint, and says so in a sentence.
func (a advice) ending() (name, reason string) {
	switch {
	case len(a.Steps) > 0 && a.options.All:
		return "step", "Found " + words.GroupedCount(len(a.Steps), "step") + "."
	case len(a.Steps) > 0:
		return "step", a.Steps[0].Where
	case len(a.Mistakes) > 0 && a.verdict == solver.Unique:
		return "mistakes", "What is written in " + words.Count(len(a.Mistakes), "cell") + " disagrees with the solution."
	case len(a.Mistakes) > 0:
		return "mistakes", "No solution agrees with what is written in " + words.Count(len(a.Mistakes), "cell") + "."
	case a.verdict == solver.None:
		return "none", "The puzzle has no solution."
	case a.Checked && a.isFull():
		return "full", "The grid is already full, and correct."
	case !a.Complete:
		return "unfinished", "The search was cut short before it found a step."
	case a.options.Technique.NeedsUniqueness() && a.verdict != solver.Unique:
		return "stuck", a.options.Technique.Title() + " holds only of a puzzle that is proved to have exactly one solution."
	case a.options.Technique != "":
		return "stuck", a.options.Technique.Title() + " has no step here."
	case a.verdict == solver.Several:
		return "several", "The puzzle has more than one solution, and no technique has a step here."
	}
	return "stuck", "No technique that Fixpoint knows has a step here."
}

func (a advice) hasEntry(cell int) bool {
	return len(a.attempt.Entries) > 0 && a.attempt.Entries[cell] != 0
}

func (a advice) isFull() bool {
	for cell, given := range a.puzzle.Givens {
		if given == 0 && !a.hasEntry(cell) {
			return false
		}
	}
	return true
}

type hintObject struct {
	Ending   string           `json:"ending"`
	Reason   string           `json:"reason"`
	Verdict  solver.Verdict   `json:"verdict"`
	Checked  bool             `json:"checked"`
	Complete bool             `json:"complete"`
	Mistakes []int            `json:"mistakes"`
	Steps    []technique.Step `json:"steps"`
}

func (a advice) object() hintObject {
	o := hintObject{Verdict: a.verdict, Checked: a.Checked, Complete: a.Complete, Mistakes: orEmpty(a.Mistakes), Steps: stepObjects(a.Steps)}
	o.Ending, o.Reason = a.ending()
	return o
}

func (a advice) lines() (lines []string) {
	ending, reason := a.ending()
	switch {
	case len(a.Mistakes) > 0:
		return append([]string{"mistakes: " + reason}, a.mistakeLines()...)
	case len(a.Steps) == 0:
		lines = []string{"no step: " + reason}
	case a.options.All:
		lines = append([]string{words.GroupedCount(len(a.Steps), "step") + ", the easiest first"}, numberedStepLines(a.Steps)...)
	default:
		lines = stepLines("", a.Steps[0])
	}
	if !a.Complete {
		lines = append(lines, "to search further, run it again with more time, such as --timeout 10m")
	}
	if ending == "none" || ending == "several" {
		lines = append(lines, seeCheck)
	}
	if a.verdict == solver.Several && ending != "several" {
		lines = append(lines, "note: the puzzle has more than one solution")
	}
	if !a.Checked && a.verdict != solver.None {
		lines = append(lines, "note: the search ended before it found whether a solution agrees with the grid")
	}
	return lines
}

// mistakeLines names the cells, and not their right values.
func (a advice) mistakeLines() (lines []string) {
	var entries, marks []string
	for _, cell := range a.Mistakes {
		if a.hasEntry(cell) {
			entries = append(entries, a.puzzle.CellName(cell))
		} else {
			marks = append(marks, a.puzzle.CellName(cell))
		}
	}
	if entries != nil {
		lines = append(lines, "entries at fault: "+joinNames(entries, " "))
	}
	if marks != nil {
		lines = append(lines, "marks at fault: "+joinNames(marks, " "))
	}
	return lines
}
