package tune

import (
	"math"
	"slices"

	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/logic"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/sudoku/internal/oracle"
	"fixpoint/solver/technique"
)

// chainRating is where the techniques get dearer than a search for a second solution.
const chainRating technique.Rating = 6.5

// A trial is some givens, and what came of rating them.
type trial struct {
	givens []int
	// open lists the cells that the techniques leave blank. With none, the puzzle
	// has one solution and is not too hard.
	open []int
	// lacks is what the steps so far lack, and distance how far they are from that.
	lacks, distance int
	// guided says that the distance is that from a Hall set.
	guided bool
}

func (t trial) solved() bool { return len(t.open) == 0 }

// met reports whether the trial meets the goal.
func (t trial) met() bool { return t.solved() && t.lacks == 0 }

// try rates some givens, with no step above the goal's ratings.
func (s *search) try(givens []int) trial {
	limit := s.Goal.Ratings.Most
	if s.probe < limit {
		if t := s.tryUpTo(givens, s.probe); t.solved() || t.lacks&lacksTechnique != 0 {
			return t
		}
	}
	return s.tryUpTo(givens, limit)
}

func (s *search) tryUpTo(givens []int, limit technique.Rating) trial {
	t := trial{givens: givens}
	dear := limit >= chainRating
	if dear {
		if t.open = s.doubtful(givens); !t.solved() {
			t.lacks, t.distance = s.Goal.lacks(technique.Path{}), ambiguous
			return t
		}
	}
	path, position := s.rate(givens, limit)
	t.lacks = s.Goal.lacks(path)
	switch {
	case !path.Solved:
		if t.open = blanks(position); t.solved() { // a contradiction, from assuming one solution
			t.open = s.doubtful(givens)
		}
	case !dear && slices.ContainsFunc(path.Steps, func(step technique.Step) bool { return step.Technique.NeedsUniqueness() }):
		t.open = s.doubtful(givens)
	}
	if sets := s.Goal.guides(t.lacks, s.Board); len(sets) > 0 {
		t.guided, t.distance = true, math.MaxInt
		for _, set := range sets {
			distance, work := set.distance(position, s.Solution)
			t.distance = min(t.distance, distance)
			s.Oracle.Budget.Spend(work)
		}
	} else if dear && t.lacks != 0 && t.solved() {
		t.distance = max(0, int(math.Round(float64(max(s.Goal.Ratings.Least, s.easiest)-path.Rating())*10))+9) / 10
	}
	return t
}

// ambiguous is the distance of givens that were not rated, for having several solutions.
const ambiguous = -1

// rate returns the path through some givens, and the position at its end.
func (s *search) rate(givens []int, limit technique.Rating) (technique.Path, *board.Position) {
	model := &csp.Model{Rules: s.Board.Net.Rules, Givens: oracle.Assignments(givens)}
	person := logic.NewSolver(s.Board, model, logic.Options{Unique: true, Limit: limit})
	position := person.Start()
	path := person.Path(s.ctx, math.MaxInt, min(s.Oracle.Budget.Left(), s.PathWork))
	s.Oracle.Budget.Spend(path.Work + setUpWork*int64(len(givens)))
	return path, position
}

// setUpWork is what it costs to start a rating, for each cell.
const setUpWork = 50

func blanks(p *board.Position) (cells []int) {
	for cell := range p.Cells {
		if _, placed := p.Placed(cell); !placed {
			cells = append(cells, cell)
		}
	}
	return cells
}

// doubtful lists cells in which a second solution differs. If a brief search does
// not tell whether there is one, it lists every blank.
func (s *search) doubtful(givens []int) (cells []int) {
	j := s.Oracle.Judge(givens, oracle.BriefWork*int64(s.Oracle.Side()))
	for cell, given := range givens {
		if j.Verdict == solver.Several && j.Solutions[0][cell] != j.Solutions[1][cell] ||
			j.Verdict != solver.Several && j.Verdict != solver.Unique && given == 0 {
			cells = append(cells, cell)
		}
	}
	return cells
}
