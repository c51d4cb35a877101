package hinting

import (
	"fmt"
	"slices"
	"strings"

	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
	"fixpoint/storage"
)

// review puts the outcome of a check in words.
func review(s storage.Sheet, verdict solver.Verdict, mistakes []int, checked bool) Advice {
	left := blanks(s)
	a := Advice{Kind: AllRight, Title: "All correct so far", Text: words.Count(left, "cell") + " left to fill."}
	switch {
	case verdict == solver.None:
		a = Advice{Title: "No solution", Text: "The puzzle itself has no solution, whatever you enter. The Set view shows what is at fault."}
	case len(mistakes) > 0:
		return mistaken(s, mistakes, verdict == solver.Unique)
	case !checked:
		a = Advice{Title: "Not checked", Text: "The search reached its limit of work before it could tell whether a solution agrees with the grid."}
	case left == 0:
		a.Title, a.Text = "All correct", "The grid is full, and keeps every rule."
	case !written(s):
		a.Title, a.Text = "Nothing to check yet", "There are no entries or centre marks."
	case verdict == solver.Several:
		a.Text = "The puzzle has several solutions, and at least one agrees with your work. " + a.Text
	case verdict == solver.Inconclusive:
		a.Text = "A solution agrees with your work, but it is not proved to be the only one. " + a.Text
	}
	if len(s.Puzzle.Drawings) > 0 {
		a.Text += " " + sudoku.DrawingsIgnored
	}
	return a
}

// mistaken names no value, so that it gives nothing away.
func mistaken(s storage.Sheet, cells []int, unique bool) Advice {
	a := Advice{Kind: HasErrors, Title: words.Count(len(cells), "mistake"), Mistakes: cells, Separate: unique}
	if !unique {
		a.Title, a.Text = "A dead end", fmt.Sprintf("No solution agrees with what you have in %s.", cellNames(s.Puzzle, cells))
		return a
	}
	entries, marks := byLayer(s, cells)
	var sentences []string
	if len(entries) == 1 {
		sentences = append(sentences, fmt.Sprintf("The entry in %s is wrong.", cellNames(s.Puzzle, entries)))
	} else if len(entries) > 1 {
		sentences = append(sentences, fmt.Sprintf("The entries in %s are wrong.", cellNames(s.Puzzle, entries)))
	}
	if len(marks) > 0 {
		sentences = append(sentences, fmt.Sprintf("The centre marks in %s leave out the right value.", cellNames(s.Puzzle, marks)))
	}
	a.Text = strings.Join(sentences, " ")
	return a
}

// noStep says why a grid with blanks and no known mistake has no hint.
func noStep(s storage.Sheet, verdict solver.Verdict, h sudoku.Hint) Advice {
	a := Advice{Title: "No hint"}
	switch {
	case !h.Complete:
		a.Text = "The search for a step reached its limit of work."
	case verdict == solver.Several:
		a.Text = "The puzzle has several solutions, and no technique has a step from here."
	case verdict == solver.Unique:
		a.Text = "The puzzle has one solution, but no technique has a step from here."
	default:
		a.Text = "No technique has a step from here, and the puzzle is not proved to have just one solution."
	}
	if len(s.Puzzle.Drawings) > 0 {
		a.Text += " Hints do not know any rule that the drawings stand for."
	}
	if h.Checked && written(s) {
		a.Text += " Your work so far has no mistake."
	}
	return a
}

// Key says what the arrows in a step's picture mean, if it has any.
func Key(step technique.Step) string {
	var sentences []string
	if slices.ContainsFunc(step.Links, func(l technique.Link) bool { return l.Strong }) {
		sentences = append(sentences, "Solid arrow: if its tail is false, its head is true.")
	}
	if slices.ContainsFunc(step.Links, func(l technique.Link) bool { return !l.Strong }) {
		sentences = append(sentences, "Dashed arrow: if its tail is true, its head is false.")
	}
	if slices.Contains([]technique.Name{technique.XChain, technique.XYChain, technique.Chain}, step.Technique) {
		sentences = append(sentences, "If the chain’s start is false, so are the squares, and the rings are true.")
	}
	return strings.Join(sentences, " ")
}

// Proof numbers the lines of a step's proof.
func Proof(step technique.Step) []string {
	lines := make([]string, len(step.Proof))
	for i, line := range step.Proof {
		lines[i] = fmt.Sprintf("%d. %s", i+1, line)
	}
	return lines
}

// cellNames lists a few cells, and counts the rest.
func cellNames(p sudoku.Puzzle, cells []int) string {
	const most = 6
	var names []string
	for i, cell := range cells {
		if i == most-1 && len(cells) > most {
			names = append(names, fmt.Sprintf("%d more", len(cells)-i))
			break
		}
		names = append(names, p.CellName(cell))
	}
	return words.List(names)
}
