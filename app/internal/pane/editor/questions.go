package editor

import (
	"context"
	"fmt"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
)

// count counts the solutions, up to a limit. It starts from the verdict, so that
// the two agree, and waits for one if there is none yet.
func (j *judge) count(limit int) {
	j.question.drop()
	j.answer, j.redundant, j.countLimit = "Counting the solutions…", nil, limit
	if f := j.current(); f != nil && f.Verdict != solver.Inconclusive {
		j.startCount()
	} else if !j.check.busy() || !j.unbounded {
		j.keepLooking()
	}
	j.changed()
}

// startCount starts the count that is waiting for the verdict.
func (j *judge) startCount() {
	f, limit := *j.finding, j.countLimit
	j.countLimit = 0
	start(&j.question, func(ctx context.Context) (sudoku.Tally, error) {
		return f.Count(ctx, limit, onAllCores())
	}, func(tally sudoku.Tally, err error) {
		if !tally.Exact && j.solved() {
			tally.Count = max(tally.Count, 1)
		}
		j.report("Counted: "+tally.String(), err)
	})
}

// findRedundant finds the givens that the others imply.
func (j *judge) findRedundant() {
	p := j.puzzle
	j.answer, j.redundant, j.countLimit = "Trying the puzzle without each given…", nil, 0
	start(&j.question, func(ctx context.Context) (sudoku.Redundancy, error) {
		return sudoku.Redundant(ctx, p, onAllCores())
	}, func(r sudoku.Redundancy, err error) {
		j.redundant = r.Cells
		j.report(redundancyWords(r), err)
	})
	j.changed()
}

func (j *judge) report(answer string, err error) {
	if j.answer = answer; err != nil {
		j.answer = err.Error()
	}
	j.changed()
}

func redundancyWords(r sudoku.Redundancy) string {
	var words string
	switch len(r.Cells) {
	case 0:
		if len(r.Undecided) == 0 {
			return "No given is redundant"
		}
		words = "None was found to be redundant"
	case 1:
		words = "The outlined given is redundant"
	default:
		words = fmt.Sprintf("%d outlined givens are redundant: any one can go, but not always two", len(r.Cells))
	}
	if len(r.Undecided) > 0 {
		words += fmt.Sprintf(". Stopped with %d undecided", len(r.Undecided))
	}
	return words
}
