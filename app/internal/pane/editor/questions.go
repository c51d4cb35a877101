package editor

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"fixpoint/app/internal/ui/job"
	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

// count counts the solutions, up to a limit. It starts from the verdict, so that
// the two agree, and waits for one if there is none yet.
func (j *judge) count(limit int) {
	j.question.Drop()
	j.answer, j.redundant, j.countLimit = "Counting the solutions…", sudoku.Redundancy{}, limit
	if f := j.current(); f != nil && f.Verdict != solver.Inconclusive {
		j.startCount()
	} else if !j.check.Busy() || !j.unbounded {
		j.keepLooking()
	}
	j.changed()
}

// startCount starts the count that is waiting for the verdict.
func (j *judge) startCount() {
	f, limit := *j.finding, j.countLimit
	j.countLimit = 0
	job.Start(&j.question, func(ctx context.Context) (sudoku.Tally, error) {
		return f.Count(ctx, limit, onAllCores())
	}, func(tally sudoku.Tally, err error) {
		if !tally.Exact && j.solved() {
			tally.Count = max(tally.Count, 1)
		}
		// The commands print a tally too, and leave its digits whole for scripts.
		j.report("Counted: "+strings.Replace(tally.String(), strconv.Itoa(tally.Count), words.Grouped(tally.Count), 1), err)
	})
}

// findRedundant finds the givens and rules that the puzzle can spare.
func (j *judge) findRedundant() {
	p := j.puzzle
	j.answer, j.redundant, j.countLimit = "Trying the puzzle without each clue…", sudoku.Redundancy{}, 0
	job.Start(&j.question, func(ctx context.Context) (sudoku.Redundancy, error) {
		return sudoku.Redundant(ctx, p, onAllCores())
	}, func(r sudoku.Redundancy, err error) {
		j.redundant = r
		j.report(redundancyWords(p, r), err)
	})
	j.changed()
}

// askRedundant leaves Play, which would not show the answer's outlines.
func (e *Editor) askRedundant() {
	if e.view == Play {
		e.ShowView(Set)
	}
	e.judge.findRedundant()
}

// mayHaveRedundant is false without a solution too, as every clue but those at
// fault would then be redundant.
func (j *judge) mayHaveRedundant() bool { return j.err == nil && !isEmpty(j.puzzle) && !j.unsolvable() }

// forgetAnswer drops the last question, answered or not.
func (j *judge) forgetAnswer() {
	j.question.Drop()
	j.answer, j.redundant, j.countLimit = "", sudoku.Redundancy{}, 0
}

func (j *judge) report(answer string, err error) {
	if j.answer = answer; err != nil {
		j.answer = err.Error()
	}
	j.changed()
}

func redundancyWords(p sudoku.Puzzle, r sudoku.Redundancy) string {
	const mostNamed = 3
	var spare []string
	if len(r.Cells) > 0 {
		spare = append(spare, words.Count(len(r.Cells), "outlined given"))
	}
	all, names, outlined := p.AllRules(), p.RuleNames(), 0
	for _, i := range r.Rules {
		if len(r.Rules) <= mostNamed || all[i].Kind.Shape() == rule.Switch {
			spare = append(spare, names[i])
		} else {
			outlined++
		}
	}
	if outlined > 0 {
		spare = append(spare, words.Count(outlined, "outlined clue"))
	}
	var answer string
	undecided := len(r.Undecided) + len(r.UndecidedRules)
	switch count := len(r.Cells) + len(r.Rules); {
	case count == 0 && undecided == 0:
		return "No clue is redundant"
	case count == 0:
		answer = "None was found to be redundant"
	case count == 1:
		answer = spare[0] + " is redundant"
	default:
		answer = words.List(spare) + " are redundant: any one can go, but not always two"
	}
	if undecided > 0 {
		answer += fmt.Sprintf(". Stopped with %d undecided", undecided)
	}
	return answer
}
