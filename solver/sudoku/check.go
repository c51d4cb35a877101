package sudoku

import (
	"context"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"fixpoint/solver"
)

// A Given is a value in a cell.
type Given struct{ Cell, Value int }

// A Finding is the verdict on a puzzle, with what a setter needs to act on it.
type Finding struct {
	solver.Judgement
	// Reason is one sentence on the verdict. It writes values as numbers.
	Reason string

	// Differing lists the cells where the two solutions of Several differ.
	Differing []int
	// Suggestion is a given that keeps the first of them and not the second.
	Suggestion Given

	// Culprits lists, for None, givens that have no solution by themselves.
	// There are none when the rules alone have no solution.
	Culprits []int
	// Minimal says that without any one culprit, the rest have a solution. It
	// is false when the budget ran out before that was shown.
	Minimal bool
	// Cage lists the cells of the cages at fault, if there are any.
	Cage []int

	// wording is Reason with its values in braces, as in "{12}".
	wording string
}

var bracedValue = regexp.MustCompile(`\{\d+\}`)

// Explain returns Reason with its values, but not its sums, in an alphabet.
func (f Finding) Explain(symbols Symbols) string {
	return bracedValue.ReplaceAllStringFunc(f.wording, func(braced string) string {
		value, _ := strconv.Atoi(strings.Trim(braced, "{}")) // the pattern matched digits
		return symbols.Format(value)
	})
}

// Check judges a puzzle, within the Timeout and MaxWork of c; it also takes
// Seed, Threads and Progress from c. Cancelled, it returns what it has found.
// With neither limit it goes on to a verdict, but spends only some seconds on
// making the culprits minimal. The error is that of Validate.
func Check(ctx context.Context, p Puzzle, c solver.Config) (Finding, error) {
	return new(Compiler).Check(ctx, p, c)
}

// Check is the function Check, for each puzzle of a collection.
func (compiler *Compiler) Check(ctx context.Context, p Puzzle, c solver.Config) (Finding, error) {
	if err := p.Validate(); err != nil {
		return Finding{}, err
	}
	q, release := compiler.inquire(ctx, c)
	defer release()
	f := Finding{Judgement: q.judge(p, unlimited)}
	switch f.Verdict {
	case solver.Unique:
		f.wording = "There is exactly one solution."
	case solver.Several:
		q.separate(p, &f)
	case solver.None:
		if c.Timeout == 0 && c.MaxWork == 0 {
			q.budget = q.spent + blameWork
		}
		q.blame(p, &f)
	case solver.Inconclusive:
		f.wording = "The search ended before it found a solution or proved that there is none."
		if len(f.Solutions) > 0 {
			f.wording = "There is a solution, but the search ended before it found another or proved that there is none."
		}
	}
	f.Reason = f.Explain(Numbers)
	return f, q.err
}

// A suggestion is worth only a moment. The number of givens tried is this over
// the number of cells: a dozen at 9×9, and none beyond 31×31.
const suggestionCells = 1000

// separate finds where two solutions differ, and suggests a given there: one
// that makes the puzzle unique, if it comes upon one.
func (q *inquiry) separate(p Puzzle, f *Finding) {
	first, second := f.Solutions[0], f.Solutions[1]
	f.Differing = differences(first, second)
	cell, effect := f.Differing[0], "would tell them apart"
	tries := min(len(f.Differing), suggestionCells/len(first))
	for i := range tries {
		tried := f.Differing[i*len(f.Differing)/tries]
		if q.judge(p.with(first, tried), briefWork).Verdict == solver.Unique {
			cell, effect = tried, "would make the puzzle unique"
			break
		}
	}
	f.Suggestion = Given{cell, first[cell]}
	f.wording = fmt.Sprintf("Two solutions differ in %d cells; giving {%d} at %s %s.",
		len(f.Differing), first[cell], p.CellName(cell), effect)
}

func differences(a, b []int) []int {
	var cells []int
	for cell := range a {
		if a[cell] != b[cell] {
			cells = append(cells, cell)
		}
	}
	return cells
}
