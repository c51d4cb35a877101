package document

import (
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage"
)

// Resize moves a puzzle onto an empty grid of another side, from the top left
// corner. The givens, rules and drawings that do not fit there are left behind,
// and so is a player's work.
func Resize(grid sudoku.Puzzle) Edit {
	return func(s storage.Sheet) storage.Sheet {
		from, to := s.Puzzle.Side, grid.Side
		p := grid.Clone()
		for cell, value := range s.Puzzle.Givens {
			if moved, fits := moveCells([]int{cell}, from, to); fits && value <= to {
				p.Givens[moved[0]] = value
			}
		}
		var rules []rule.Rule
		for _, r := range s.Puzzle.AllRules() {
			if moved, fits := moveRule(r, from, to); fits {
				rules = append(rules, moved)
			}
		}
		for _, d := range s.Puzzle.Drawings {
			var fits bool
			if d.Cells, fits = moveCells(d.Cells, from, to); fits && d.Validate(to) == nil && !slices.ContainsFunc(d.Points, beyond(to, from)) {
				p.Drawings = append(p.Drawings, d)
			}
		}
		// A smaller grid has a lower limit on its rules.
		for p = p.WithRules(rules); len(rules) > 0 && p.ValidateShape() != nil; p = p.WithRules(rules) {
			rules = rules[:len(rules)*9/10]
		}
		s.Puzzle = p
		return StartOver(s)
	}
}

// beyond reports whether a point is in the part of a grid that shrinking cuts off.
func beyond(to, from int) func(sudoku.Point) bool {
	return func(p sudoku.Point) bool { return to < from && max(p.X, p.Y) > float64(to) }
}

func moveCells(cells []int, from, to int) (moved []int, fits bool) {
	for _, cell := range cells {
		row, column := cell/from, cell%from
		if max(row, column) >= to {
			return nil, false
		}
		moved = append(moved, row*to+column)
	}
	return moved, true
}

func moveRule(r rule.Rule, from, to int) (moved rule.Rule, fits bool) {
	if r.Number == rule.New(r.Kind, from).Number { // a whispers line's depends on the side
		r.Number = rule.New(r.Kind, to).Number
	}
	if r.Kind.Shape().InMargin() {
		// A clue below or right of the grid moves with that edge.
		ray := r.Ray(from)
		for _, at := range []*int{&ray.Row, &ray.Column} {
			if *at == from {
				*at = to
			}
		}
		r.Cells, fits = ray.Cells(to), true
	} else {
		r.Cells, fits = moveCells(r.Cells, from, to)
	}
	return r, fits && r.Validate(to) == nil
}
