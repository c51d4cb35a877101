package editor

import (
	"context"
	"time"

	"fixpoint/app/internal/ui/job"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/widgets/render"
)

// candidateBudget is the time that true candidates get unasked.
const candidateBudget = 5 * time.Second

// A candidateSearch finds the true candidates behind a verdict of several solutions.
type candidateSearch struct {
	job.Task
	// budget bounds it, unless it was asked for.
	budget time.Duration
	asked  bool
	// begun says that it has been started on the present puzzle, and fresh that
	// found is of that puzzle. The last one's stay up till then, rather than blink.
	begun, fresh bool
	found        *candidateTable
}

// A candidateTable is made ready to show off the UI goroutine, as a large grid has
// a million candidates.
type candidateTable struct {
	cells    []cellCandidates
	summary  string
	complete bool
	// suggestion makes the puzzle unique, with this solution, unless that is nil.
	suggestion sudoku.Given
	solution   []int
}

type cellCandidates struct {
	values, deciding render.Values
	// open says that there are several values, and undecided that there may be more.
	open, undecided bool
}

func newCandidateTable(c sudoku.Candidates, cells int) *candidateTable {
	t := &candidateTable{cells: make([]cellCandidates, cells), summary: c.String(), complete: c.Complete()}
	t.suggestion, t.solution = c.Suggestion()
	for cell := range t.cells {
		values := c.Values(cell)
		t.cells[cell] = cellCandidates{render.ValuesOf(values...), render.ValuesOf(c.Deciding(cell)...), len(values) > 1, len(c.Undecided(cell)) > 0}
	}
	return t
}

// restart gives up the work on a puzzle that has changed.
func (c *candidateSearch) restart() {
	c.Drop()
	c.begun, c.fresh, c.asked = false, false, false
}

// followTrueCandidates starts the search once there is a verdict for it, and clears it
// where it has nothing to tell. A unique puzzle's would give the solution away.
func (j *judge) followTrueCandidates(wanted bool) {
	switch f := j.finding; {
	case !wanted || f == nil || f.Verdict != solver.Several || isEmpty(j.puzzle):
		j.candidates.restart()
		j.candidates.found = nil
	case !j.candidates.begun && j.current() != nil:
		j.startTrueCandidates(solver.Config{Timeout: j.candidates.budget})
	}
}

// finishTrueCandidates searches again with no limit, until it is stopped.
func (j *judge) finishTrueCandidates() {
	j.candidates.asked = true
	j.startTrueCandidates(onAllCores())
	j.changed()
}

func (j *judge) startTrueCandidates(config solver.Config) {
	f, cells := *j.finding, len(j.puzzle.Givens)
	show := func(found *candidateTable) {
		j.candidates.found, j.candidates.fresh = found, true
		j.changed()
	}
	j.candidates.begun = true
	job.StartWithUpdates(&j.candidates.Task, func(ctx context.Context, update func(*candidateTable)) (*candidateTable, error) {
		var last time.Time
		found, err := f.Candidates(ctx, config, func(c sudoku.Candidates) {
			if time.Since(last) > job.UpdateInterval/2 { // most would never be shown
				update(newCandidateTable(c, cells))
				last = time.Now()
			}
		})
		if err != nil {
			return nil, err
		}
		return newCandidateTable(found, cells), nil
	}, show, func(found *candidateTable, err error) {
		if show(found); err != nil {
			j.report("", err)
		}
	})
}

// undecidedNote is on a cell that may have more candidates than it shows.
const undecidedNote = "?"

// mark writes the candidates in a grid. Once few cells are left open, it also
// tints them, which shows even where the cells are too small to read.
func (t *candidateTable) mark(grid render.Grid, tint bool) {
	var open []int
	for cell, found := range t.cells {
		c := &grid.Cells[cell]
		if c.Value == 0 {
			c.Candidates, c.Deciding = found.values, found.deciding
		}
		if c.Value == 0 && found.undecided {
			c.Note, tint = undecidedNote, false
		}
		if found.open {
			open = append(open, cell)
		}
	}
	if tint && len(open) <= len(t.cells)/4 {
		flag(grid, open, render.Differs)
	}
}
