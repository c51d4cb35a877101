package main

import (
	"fmt"
	"os"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats"
)

// instances returns the puzzles of a class: from the folder that
// FIXPOINT_INSTANCES names, or else generated.
func instances(b *testing.B, box, percent int) []sudoku.Puzzle {
	b.Helper()
	empty := sudoku.New(sudoku.Box{Rows: box, Columns: box})
	if percent == 0 {
		return []sudoku.Puzzle{empty}
	}
	var puzzles []sudoku.Puzzle
	if folder := os.Getenv("FIXPOINT_INSTANCES"); folder != "" {
		classes, err := findClasses(folder, fmt.Sprintf("%d-%d", empty.Side, percent))
		require.NoError(b, err)
		for _, file := range classes[0].files {
			p, err := readPuzzle(file)
			require.NoError(b, err)
			puzzles = append(puzzles, p)
		}
		return puzzles
	}
	for seed := range uint64(5) {
		made, err := sudoku.Instance(b.Context(), sudoku.Recipe{Grid: empty, Seed: seed}, float64(percent)/100)
		require.NoError(b, err)
		puzzles = append(puzzles, made.Puzzle)
	}
	return puzzles
}

func BenchmarkAuto(b *testing.B) {
	for _, c := range []struct{ box, percent int }{{5, 40}, {6, 40}, {7, 40}, {7, 50}, {8, 40}, {9, 40}, {10, 0}} {
		b.Run(fmt.Sprintf("%d-%d", c.box*c.box, c.percent), func(b *testing.B) {
			puzzles := instances(b, c.box, c.percent)
			b.ReportAllocs()
			var work int64
			for run := 0; b.Loop(); run++ {
				result, err := solver.Solve(b.Context(), puzzles[run%len(puzzles)], solver.Config{Seed: uint64(run)})
				require.NoError(b, err)
				require.Equal(b, solver.Solved, result.Status)
				work += result.Work
			}
			b.ReportMetric(float64(work)/float64(b.N), "work/op")
		})
	}
}

// BenchmarkUnique proves each puzzle of the file FIXPOINT_COLLECTION unique. It
// leaves out the reading.
func BenchmarkUnique(b *testing.B) {
	file, err := os.Open(os.Getenv("FIXPOINT_COLLECTION"))
	if err != nil {
		b.Skip("FIXPOINT_COLLECTION must name a file of puzzles:", err)
	}
	defer file.Close()
	var puzzles []sudoku.Puzzle
	for entry, err := range formats.Read(file, formats.Options{}) {
		require.NoError(b, err)
		puzzles = append(puzzles, entry.Puzzle)
	}
	b.ReportAllocs()
	var work int64
	var worst time.Duration
	for run := uint64(1); b.Loop(); run++ {
		for _, p := range puzzles {
			began := time.Now()
			finding, err := sudoku.Check(b.Context(), p, solver.Config{Seed: run})
			require.NoError(b, err)
			require.Equal(b, solver.Unique, finding.Verdict)
			work, worst = work+finding.Work, max(worst, time.Since(began))
		}
	}
	b.ReportMetric(float64(work)/float64(b.N), "work/op")
	b.ReportMetric(worst.Seconds(), "worst-s")
}

// BenchmarkWatching does the same search with and without a watcher, which
// takes 30 snapshots a second.
func BenchmarkWatching(b *testing.B) {
	p, config := instances(b, 9, 60)[0], solver.Config{Seed: 1, MaxWork: 50_000_000}
	b.Run("unwatched", func(b *testing.B) {
		for b.Loop() {
			_, err := solver.Solve(b.Context(), p, config)
			require.NoError(b, err)
		}
	})
	b.Run("watched", func(b *testing.B) {
		for b.Loop() {
			run, err := solver.Start(p, config, solver.Pace{})
			require.NoError(b, err)
			require.NoError(b, watch(run))
		}
	})
}

func watch(run *solver.Run) error {
	defer run.Close()
	frames := time.NewTicker(time.Second / 30)
	defer frames.Stop()
	for {
		select {
		case outcome := <-run.Done():
			return outcome.Err
		case <-frames.C:
			select {
			case <-run.Snapshots():
			default:
			}
		}
	}
}
