package logictest

import (
	"math/rand/v2"
	"slices"
	"testing"

	"fixpoint/internal/ruletest"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/solver/technique"
)

// Loose returns a small puzzle with some givens and up to three rules of a
// kind, and all its solutions, of which there is at least one. They come from plain
// enumeration. It returns none if the grids that it drew all broke the rules.
func Loose(r *rand.Rand, kind rule.Kind, box sudoku.Box, givens int) (p sudoku.Puzzle, solutions [][]int) {
	const tries = 20
	for range tries {
		p = sudoku.New(box)
		grid := completions(r, p, 1)[0]
		for _, cell := range r.Perm(len(grid))[:givens] {
			p.Givens[cell] = grid[cell]
		}
		solutions = completions(r, p, -1)
		for i := 0; i < tries && len(p.AllRules()) < 3; i++ {
			ruled := p.Adding(ruletest.Random(r, kind, p.Side))
			if ruled.Validate() != nil {
				continue
			}
			if kept := slices.DeleteFunc(slices.Clone(solutions), func(s []int) bool { return !ruled.Solves(s) }); len(kept) > 0 {
				p, solutions = ruled, kept
			}
			if kind.Shape() == rule.Switch {
				break
			}
		}
		if len(p.AllRules()) > 0 {
			return p, solutions
		}
	}
	return p, nil
}

// RequireSoundOfAll is RequireSound for each of some solutions.
func RequireSoundOfAll(t *testing.T, solutions [][]int, steps []technique.Step) {
	t.Helper()
	for i, solution := range solutions {
		agrees := func(c technique.Candidate) bool { return solution[c.Cell] == c.Value }
		differs := func(c technique.Candidate) bool { return !agrees(c) }
		// Most solutions are spared the slow assertions.
		if i == 0 || slices.ContainsFunc(steps, func(s technique.Step) bool {
			return slices.ContainsFunc(s.Eliminations, agrees) || slices.ContainsFunc(s.Placements, differs)
		}) {
			RequireSound(t, solution, steps)
		}
	}
}

// completions lists, in a random order, the ways to fill a grid's units: all of
// them if most is negative.
func completions(r *rand.Rand, p sudoku.Puzzle, most int) (all [][]int) {
	grid, peers := slices.Clone(p.Givens), make([][]int, len(p.Givens))
	for _, unit := range p.Units() {
		for _, cell := range unit.Cells {
			peers[cell] = append(peers[cell], unit.Cells...)
		}
	}
	var fill func()
	fill = func() {
		cell := slices.Index(grid, 0)
		if cell < 0 {
			all = append(all, slices.Clone(grid))
			return
		}
		for _, i := range r.Perm(p.Side) {
			if len(all) != most && !slices.ContainsFunc(peers[cell], func(peer int) bool { return grid[peer] == i+1 }) {
				grid[cell] = i + 1
				fill()
				grid[cell] = 0
			}
		}
	}
	fill()
	return all
}
