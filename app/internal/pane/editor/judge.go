package editor

import (
	"context"
	"runtime"
	"time"

	"fixpoint/app/internal/ui/job"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/widgets/render"
)

const (
	// checkBudget bounds the check that follows each edit.
	checkBudget = 3 * time.Second
	// A check is seldom slower than patience, so the last verdict stays up for
	// that long, rather than blink at every key.
	patience = 150 * time.Millisecond
	// Grids over quickSide are checked only once the typing has paused.
	quickSide, typingPause = 16, 300 * time.Millisecond
)

// A judge keeps the verdict on a puzzle up to date in the background, and
// answers the further questions that take longer.
type judge struct {
	puzzle  sudoku.Puzzle
	budget  time.Duration
	changed func()
	// solved reports whether the sheet holds a solution.
	solved func() bool

	check job.Task
	// finding is nil until there is one, and err says why there can be none.
	finding *sudoku.Finding
	err     error
	// unbounded says that the user asked for the check to go on.
	unbounded bool
	// suspended says that a search is on show, and has the processor.
	suspended bool
	slow      *time.Timer

	narrowing  narrowing
	candidates candidateSearch
	rating     ratingSearch

	question job.Task
	// countLimit is that of a count that is waiting for the verdict, or 0.
	countLimit int
	// answer is what the last question found, in words.
	answer    string
	redundant sudoku.Redundancy
}

// examine starts on a new puzzle. A zero puzzle ends all work.
func (j *judge) examine(p sudoku.Puzzle) {
	j.check.Drop()
	j.narrowing.reset()
	j.candidates.restart()
	j.rating.restart()
	j.forgetAnswer()
	if p.Side != j.puzzle.Side || p.Side > quickSide || j.suspended {
		j.finding = nil
	}
	j.puzzle, j.err = p, nil
	defer j.followRating()
	if p.Side == 0 {
		return
	}
	if j.err = p.Validate(); j.err != nil {
		j.finding = nil
	} else if !j.suspended {
		j.startCheck(j.budget)
	}
}

// suspend leaves the processor to a search, or takes up the check again.
func (j *judge) suspend(suspended bool) {
	j.suspended = suspended
	switch {
	case suspended && j.check.Busy() && !j.unbounded:
		j.check.Drop()
		j.finding = nil
	case suspended && j.narrowing.Busy() && !j.narrowing.asked:
		j.narrowing.Drop()
		j.narrowing.deferred = true
	case !suspended && j.narrowing.deferred:
		j.narrowInBackground()
	case !suspended && j.finding == nil && j.err == nil && !j.check.Busy() && j.puzzle.Side > 0:
		j.startCheck(j.budget)
	}
	j.followRating()
}

// keepLooking checks again with no limit, until it is stopped.
func (j *judge) keepLooking() {
	j.finding = nil
	j.startCheck(0)
	j.changed()
}

// onAllCores is the configuration of work that the user asked for.
func onAllCores() solver.Config { return solver.Config{Threads: runtime.NumCPU()} }

// checkConfig turns a budget, or 0 for none, into the limits of a check. A small
// grid's is counted in work, so that a busy machine gives the same verdict. On a
// large grid a unit of work can take several times as long as it should.
func checkConfig(side int, budget time.Duration) solver.Config {
	const unitOfWork = 10 * time.Nanosecond
	switch {
	case budget == 0:
		return onAllCores()
	case side <= quickSide:
		return solver.Config{MaxWork: max(int64(budget/unitOfWork), 1)}
	}
	return solver.Config{Timeout: budget}
}

func (j *judge) startCheck(budget time.Duration) {
	p, config := j.puzzle, checkConfig(j.puzzle.Side, budget)
	j.unbounded = budget == 0
	job.Start(&j.check, func(ctx context.Context) (sudoku.Finding, error) {
		return firstFinding(ctx, p, config)
	}, func(finding sudoku.Finding, err error) {
		j.slow.Stop()
		j.finding, j.err = &finding, err
		j.narrowInBackground()
		j.followRating()
		if j.countLimit > 0 {
			j.startCount()
		}
		j.changed()
	})
	j.stopTimer()
	post := j.check.Poster()
	j.slow = time.AfterFunc(patience, func() {
		post(func() {
			j.finding = nil
			j.followRating()
			j.changed()
		})
	})
}

// firstFinding returns the verdict, and does not hold it back for long to narrow
// the givens at fault.
func firstFinding(ctx context.Context, p sudoku.Puzzle, config solver.Config) (sudoku.Finding, error) {
	if p.Side > quickSide {
		select {
		case <-ctx.Done():
		case <-time.After(typingPause):
		}
	}
	f, err := new(sudoku.Compiler).Judge(ctx, p, config)
	if err != nil || p.Side > quickSide {
		return f, err
	}
	return f.Narrow(ctx, solver.Config{MaxWork: promptNarrowing}, nil)
}

func (j *judge) stopTimer() {
	if j.slow != nil {
		j.slow.Stop()
	}
}

// current returns the finding, unless it is about an earlier puzzle.
func (j *judge) current() *sudoku.Finding {
	if j.check.Busy() || j.err != nil {
		return nil
	}
	return j.finding
}

// UniqueSolution returns the puzzle's solution if the verdict has proved that there
// is no other, and otherwise nil.
func (e *Editor) UniqueSolution() []int {
	if f := e.judge.current(); f != nil && f.Verdict == solver.Unique {
		return f.Solutions[0]
	}
	return nil
}

// unsolvable reports whether the puzzle is known to have no solution.
func (j *judge) unsolvable() bool { return j.current() != nil && j.finding.Verdict == solver.None }

// stop ends the work that the user asked for. What it has found is shown.
func (j *judge) stop() {
	j.question.Stop()
	if j.unbounded {
		j.check.Stop()
	}
	if j.narrowing.asked {
		j.narrowing.Stop()
	}
	if j.candidates.asked {
		j.candidates.Stop()
	}
	if j.rating.asked {
		j.rating.Stop()
	}
}

// stoppable reports whether work that has no limit is going on.
func (j *judge) stoppable() bool {
	return j.question.Busy() || j.check.Busy() && j.unbounded || j.narrowing.Busy() && j.narrowing.asked ||
		j.candidates.Busy() && j.candidates.asked || j.rating.Busy() && j.rating.asked
}

func (j *judge) close() {
	j.stopTimer()
	j.check.Close()
	j.narrowing.Close()
	j.candidates.Close()
	j.rating.restart()
	j.rating.Close()
	j.question.Close()
}

// mark shows the evidence for the verdict on a picture of the puzzle.
func (j *judge) mark(grid *render.Grid) {
	flag(*grid, j.redundant.Cells, render.Redundant)
	grid.FlagRules(render.RuleRedundant, j.redundant.Rules...)
	f := j.finding
	if f == nil {
		return
	}
	flag(*grid, f.Culprits, render.Culprit)
	if j.current() != nil { // an edit may have renumbered the rules
		grid.FlagRules(render.RuleCulprit, f.RulesAtFault()...)
	}
	if f.Verdict == solver.Several && !isEmpty(j.puzzle) {
		given, _ := j.suggestion()
		grid.Cells[given.Cell].Flags |= render.Suggested
	}
}

// suggestion returns a given to add to a puzzle with several solutions, and one of
// those that have it. If the true candidates have one that leaves no other, it is that.
func (j *judge) suggestion() (sudoku.Given, []int) {
	if found := j.candidates.found; j.candidates.fresh && found != nil && found.solution != nil {
		return found.suggestion, found.solution
	}
	return j.finding.Suggestion, j.finding.Solutions[0]
}

// isEmpty reports whether a puzzle has not been begun, so that advice on it
// would be noise.
func isEmpty(p sudoku.Puzzle) bool {
	return len(p.AllRules()) == 0 && len(p.Drawings) == 0 && countGivens(p) == 0
}

func countGivens(p sudoku.Puzzle) (count int) {
	for _, given := range p.Givens {
		if given != 0 {
			count++
		}
	}
	return count
}
