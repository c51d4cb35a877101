package chain_test

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"fixpoint/internal/logictest"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
)

// A search that splits meets positions with no solution.
func TestStepsOfContradictoryPositionsNameOnlyCandidates(t *testing.T) {
	steps := 0
	for seed := range uint64(15) {
		random, puzzle := rand.New(rand.NewPCG(seed, 0)), sudoku.New(sudoku.Box{Rows: 2, Columns: 3})
		var struck technique.Step
		for cell := range puzzle.Givens {
			for _, value := range random.Perm(6)[1+random.IntN(3):] {
				struck.Eliminations = append(struck.Eliminations, candidate{Cell: cell, Value: value + 1})
			}
		}
		p, found := newPosition(t, puzzle, []technique.Step{struck}), board.Collector{All: true, Limit: technique.MaxRating}
		for _, name := range techniques {
			p.search(name, &found)
		}
		all := p.all()
		for _, step := range found.Steps {
			require.True(t, subset(step.Eliminations, all) && subset(step.Placements, all), "seed %d: %s", seed, step.Text)
		}
		steps += len(found.Steps)
	}
	require.Positive(t, steps)
}

func TestPartsAreBriefOnLargeGrids(t *testing.T) {
	const tenMilliseconds = 1_000_000
	for _, box := range []int{5, 10} {
		for _, share := range []float64{0, 0.55, 0.7} {
			p := newPosition(t, partlyFilled(box, share), nil)
			for _, name := range techniques {
				found := board.Collector{Limit: technique.MaxRating}
				require.Less(t, p.search(name, &found), tenMilliseconds, "%s, side %d, %v filled", name, p.side, share)
				logictest.RequireSound(t, partlyFilled(box, 1).Givens, found.Steps)
			}
		}
	}
}

// partlyFilled gives a share of the cells of one full grid.
func partlyFilled(box int, share float64) sudoku.Puzzle {
	p, random := sudoku.New(sudoku.Box{Rows: box, Columns: box}), rand.New(rand.NewPCG(1, 0))
	for cell := range p.Givens {
		if row, column := cell/p.Side, cell%p.Side; random.Float64() < share {
			p.Givens[cell] = (row*box+row/box+column)%p.Side + 1
		}
	}
	return p
}

func BenchmarkEasiestStep(b *testing.B) {
	for grid, puzzle := range map[string]sudoku.Puzzle{
		"9×9": logictest.Classic(hardPuzzles[5]), "25×25": partlyFilled(5, 0.5), "100×100": partlyFilled(10, 0.7),
	} {
		p := newPosition(b, puzzle, nil)
		for _, name := range techniques {
			b.Run(grid+"/"+string(name), func(b *testing.B) {
				var found board.Collector
				for b.Loop() {
					found = board.Collector{Limit: technique.MaxRating}
					p.search(name, &found)
				}
				b.ReportMetric(float64(found.Work), "work/op")
			})
		}
	}
}
