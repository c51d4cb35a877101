package tune

import (
	"math"

	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/sudoku/internal/oracle"
	"fixpoint/solver/technique"
)

// A trial is some givens with one solution, and what came of rating them.
type trial struct {
	givens []int
	count  int
	// open lists the cells that the techniques leave blank, if the puzzle is too hard.
	open []int
	// lacks is what the steps so far lack, and distance how far they are from that.
	lacks, distance int
	// guided says that the distance is that from a Hall set.
	guided bool
	// remedies are cells that would bring the Hall set nearer if they were given.
	remedies []int
}

func (t trial) solved() bool { return len(t.open) == 0 }

// met reports whether the trial meets the goal.
func (t trial) met() bool { return t.solved() && t.lacks == 0 }

// try rates some givens, unless it has done so: a search often comes back.
func (s *search) try(givens []int) trial {
	key := make([]byte, (len(givens)+7)/8)
	for cell, value := range givens {
		key[cell/8] |= byte(min(value, 1)) << (cell % 8)
	}
	t, known := s.tried[string(key)]
	if !known {
		t = s.tryAfresh(givens)
		s.tried[string(key)] = t
	}
	return t
}

// tryAfresh rates some givens, with no step above the goal's ratings.
func (s *search) tryAfresh(givens []int) trial {
	if s.estimates {
		if t, lacking := s.estimate(givens); lacking {
			return t
		}
	}
	// Propagation is ten times as fast as a rating.
	if s.weaker != oracle.Auto && s.Oracle.Fills(givens, s.weaker) {
		return s.unrated(givens)
	}
	limit := s.Goal.Ratings.Most
	if s.probe < limit {
		if t := s.tryUpTo(givens, s.probe); t.solved() || t.lacks&lacksTechnique != 0 {
			return t
		}
	}
	return s.tryUpTo(givens, limit)
}

func (s *search) tryUpTo(givens []int, limit technique.Rating) trial {
	path, position := s.rate(givens, limit)
	t := trial{givens: givens, count: len(oracle.Cells(givens)), open: blanks(position), lacks: s.Goal.lacks(path)}
	if sets := s.Goal.guides(t.lacks, s.Board); len(sets) > 0 {
		candidates := make([]bitset.Set, len(givens))
		for cell := range candidates {
			candidates[cell] = position.Candidates(cell)
		}
		found := s.nearest(sets, candidates)
		t.guided, t.distance, t.remedies = true, found.nearest, found.remedies()
	} else if t.lacks != 0 && t.solved() {
		t.distance = max(0, int(math.Ceil(float64(max(s.Goal.Ratings.Least, s.easiest)-path.Rating())/2)))
	}
	return t
}

// nearest returns the search that came nearest to one of some Hall sets.
func (s *search) nearest(sets []hallSet, candidates []bitset.Set) hallSearch {
	best := hallSearch{nearest: 2 * farthest}
	for _, set := range sets {
		found := set.search(s.Board, candidates, s.Solution)
		if s.Oracle.Budget.Spend(found.work); found.nearest < best.nearest {
			best = found
		}
	}
	return best
}

// estimate measures some givens at the point where singles, pointing and claiming are
// stuck, and reports whether they lack the Hall set there. Only those that have it
// are worth a rating, which takes ten times as long.
func (s *search) estimate(givens []int) (t trial, lacking bool) {
	t, candidates := s.unrated(givens), s.Oracle.NineCandidates(givens)
	for cell, values := range candidates {
		if values.Single() {
			candidates[cell] = bitset.Set{}
		} else {
			t.open = append(t.open, cell)
		}
	}
	found := s.nearest(s.Goal.guides(t.lacks, s.Board), candidates)
	t.distance, t.remedies = found.nearest, found.remedies()
	return t, t.distance > 0
}

// unrated returns a trial that has nothing of the goal, and is as far from it as any.
func (s *search) unrated(givens []int) trial {
	return trial{givens: givens, count: len(oracle.Cells(givens)), lacks: s.Goal.lacks(technique.Path{}), distance: 2 * farthest, guided: true}
}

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

// unique reports whether a brief search proves that some givens have one solution.
// If it finds another, it lists the cells in which that differs.
func (s *search) unique(givens []int) (ok bool, differing []int) {
	j := s.Oracle.Judge(givens, oracle.BriefWork*int64(s.Oracle.Side()))
	for _, other := range j.Solutions {
		if len(differing) > 0 {
			break
		}
		for cell, value := range other {
			if value != s.Solution[cell] {
				differing = append(differing, cell)
			}
		}
	}
	return j.Verdict == solver.Unique, differing
}
