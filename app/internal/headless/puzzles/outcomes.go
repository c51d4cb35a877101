package puzzles

import (
	"slices"

	"fixpoint/solver"
	"fixpoint/storage"
)

// An Outcome is what has become of a puzzle.
type Outcome int

// The outcomes.
const (
	Untried Outcome = iota
	Solved
	NoSolution
	// Unsolved says that a bulk solve ended with neither a solution nor a proof.
	Unsolved
	// Failed says that a bulk solve could not take the puzzle.
	Failed
)

func (o Outcome) String() string {
	return [...]string{Solved: "solved", NoSolution: "no solution", Unsolved: "unsolved", Failed: "failed"}[o]
}

// Outcome returns what has become of a puzzle, and with Failed the reason.
func (l *List) Outcome(i int) (Outcome, error) {
	switch status := l.Details(i).Status; {
	case l.Sheet(i).Solution != nil:
		return Solved, nil
	case status == solver.Unsatisfiable:
		return NoSolution, nil
	case l.slots[i].err != nil:
		return Failed, l.slots[i].err
	case status == solver.Unknown:
		return Unsolved, nil
	}
	return Untried, nil
}

// A Task is a puzzle to be solved on another goroutine. It finds its way back
// wherever the puzzle has moved meanwhile.
type Task struct {
	Sheet storage.Sheet
	slot  *slot
}

// An Answer is what a search made of a task.
type Answer struct {
	Task
	Status   solver.Status
	Solution []int
	Err      error
}

// Tasks returns the puzzles that have neither a solution nor a proof of none.
func (l *List) Tasks() []Task {
	var tasks []Task
	for i, s := range l.slots {
		if outcome, _ := l.Outcome(i); outcome != Solved && outcome != NoSolution {
			tasks = append(tasks, Task{l.Sheet(i), s})
		}
	}
	return tasks
}

// Record keeps answers, but for those to puzzles that have changed since.
func (l *List) Record(answers []Answer) {
	for _, a := range answers {
		now := l.sheetOf(a.slot)
		if now.Solution != nil || !now.SameProblem(a.Sheet) {
			continue
		}
		if a.slot.err = a.Err; a.Err == nil {
			l.settle(a.slot, a.Status, a.Solution)
		}
	}
	if len(answers) > 0 {
		l.changed()
	}
}

// ClearOutcomes takes every solution off show, as a step in each puzzle's
// history, and forgets the other outcomes.
func (l *List) ClearOutcomes() {
	for i, s := range l.slots {
		if outcome, _ := l.Outcome(i); outcome != Untried {
			s.err = nil
			l.settle(s, "", nil)
		}
	}
	l.changed()
}

func (l *List) settle(s *slot, status solver.Status, solution []int) {
	if status == solver.Solved {
		status = "" // Solved would vouch for the last of its runs, and this search is not among them
	}
	if s == l.slots[l.open] {
		l.details.Status = status
		l.doc.SetSolution(solution)
		return
	}
	w := s.item.Work().WithSolution(solution)
	w.Status = status
	s.item = storage.NewItem(w)
}

// Sheets returns every puzzle for export. One with no solution on show has the
// solution that came with it, if that is still right.
func (l *List) Sheets() []storage.Sheet {
	sheets := make([]storage.Sheet, len(l.slots))
	for i := range sheets {
		sheets[i] = l.Sheet(i).WithAnswer(l.Details(i).Answer)
	}
	return sheets
}

// Settled returns what still holds of the last run's result, or the zero Result. Runs
// outlive edits and the status does not, so a proof holds only if the two agree.
func (l *List) Settled() solver.Result {
	if len(l.runs) == 0 {
		return solver.Result{}
	}
	last := l.runs[len(l.runs)-1].Result
	switch {
	case last.Status == solver.Unknown:
	case last.Status == l.details.Status:
		return last
	case last.Objective == nil && allSolve(last.Solutions, l.doc.Sheet()):
		last.Exhausted, last.Ending = false, solver.Found
		return last
	}
	return solver.Result{}
}

// allSolve reports whether a sheet's solution is one of some that all solve its
// problem. A model's are not checked, as that can take seconds.
func allSolve(solutions [][]int, sheet storage.Sheet) bool {
	if sheet.Model != nil || !slices.ContainsFunc(solutions, func(s []int) bool { return slices.Equal(s, sheet.Solution) }) {
		return false
	}
	problem, err := sheet.Solvable()
	return err == nil && !slices.ContainsFunc(solutions, func(s []int) bool { return !problem.Solves(s) })
}
