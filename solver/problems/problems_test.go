package problems

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
)

func solve(t *testing.T, spec, preset string, c solver.Config) solver.Result {
	t.Helper()
	p, err := Parse(spec)
	require.NoError(t, err)
	c.Strategy, err = solver.Preset(preset)
	require.NoError(t, err)
	result, err := solver.Solve(t.Context(), p, c)
	require.NoError(t, err)
	return result
}

func TestKnownCounts(t *testing.T) {
	long := strings.Repeat("AB", 10)
	for spec, count := range map[string]int{
		"queens:1": 1, "queens:3": 0, "queens:8": 92, "magic:1": 1, "magic:2": 0, "magic:3": 8,
		"langford:2x4": 2, "langford:2x5": 0, "langford:2x7": 52, "sudoku:4": 288, "marathon": 1,
		"sum:SEND+MORE=MONEY": 1, "sum:TWO+TWO=FOUR": 7, "sum:A+A=B": 4, "sum:A+A=A": 0,
		"sum:" + long + "=" + long: 81,
	} {
		for _, preset := range []string{"auto", "propagate-split", "hybrid", "hybrid-2004"} {
			result := solve(t, spec, preset, solver.Config{Solutions: solver.All})
			assert.Len(t, result.Solutions, count, "%s under %s", spec, preset)
			assert.True(t, result.Exhausted, "%s under %s", spec, preset)
		}
	}
}

func TestTheHybridAlwaysSucceeds(t *testing.T) {
	for _, spec := range []string{"sum:SEND+MORE=MONEY", "marathon", "schedule", "magic:4", "langford:2x4", "queens:24"} {
		for seed := range uint64(5) {
			assert.Equal(t, solver.Solved, solve(t, spec, "hybrid-2004", solver.Config{Seed: seed}).Status, spec)
		}
	}
}

func TestQueensTooManyToPropagate(t *testing.T) {
	for _, preset := range []string{"min-conflicts", "auto"} {
		assert.Equal(t, solver.Solved, solve(t, "queens:70000", preset, solver.Config{}).Status)
	}
}

// A solution and its near misses are where a model and its checker could differ.
func TestCheckersAgreeWithModels(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for _, spec := range []string{"queens:6", "magic:3", "langford:3x9", "sum:TWO+TWO=FOUR", "marathon", "schedule", "schedule:shortest", "sum:" + strings.Repeat("A", 20) + "+B=" + strings.Repeat("A", 19) + "C"} {
		p, err := Parse(spec)
		require.NoError(t, err)
		model, err := p.Model()
		require.NoError(t, err)
		solution := solve(t, spec, "auto", solver.Config{}).Solutions[0]
		for range 500 {
			values := append([]int{}, solution...)
			a, b := r.IntN(len(values)), r.IntN(len(values))
			if values[a], values[b] = values[b], values[a]; r.IntN(2) == 0 {
				values[a] += r.IntN(3) - 1
			}
			holds := true
			for v, value := range values {
				holds = holds && model.Variables[v].Min <= value && value <= model.Variables[v].Max
			}
			for _, c := range model.Constraints {
				holds = holds && c.Cost(values) == 0
			}
			require.Equal(t, holds, p.Solves(values), "%s: %v", spec, values)
		}
	}
}

func TestSpecsAreReadLeniently(t *testing.T) {
	for spec, want := range map[string]solver.Problem{
		" Queens : 8":       Queens{8},
		"langford:2 × 4":    Langford{2, 4},
		"sum:два + два=три": Sum{[]string{"ДВА", "ДВА"}, "ТРИ"},
		"sudoku:12":         sudoku.New(sudoku.Box{Rows: 3, Columns: 4}),
		"sudoku:6x2":        sudoku.New(sudoku.Box{Rows: 6, Columns: 2}),
	} {
		got, err := Parse(spec)
		require.NoError(t, err)
		assert.Equal(t, want, got)
	}
	for _, kind := range Kinds()[1:] {
		p, err := Parse(kind.Example)
		require.NoError(t, err)
		assert.Equal(t, kind.Example, p.(interface{ Spec() string }).Spec())
	}
}

func TestBadSpecsNameTheCause(t *testing.T) {
	for spec, want := range map[string]string{
		"nope:4": "there is no problem", "queens:0": "from 1 to 2000000", "queens:99999999999999999999": "from 1 to 2000000",
		"queens:many": "whole number", "magic:": "side is missing", "langford:2": "largest number is missing",
		"langford:0x4": "copies", "sum:A+B": "equals sign", "sum:A++B=C": "length of each word", "sum:A+1=B": "letters alone",
		"sum:ABCDEF+GHIJ=K": "11 different letters", "sudoku:1000": "from 4 to 100", "sudoku:7": "prime",
		"sudoku:4294967296x4294967296": "at most 100", "marathon:7": "takes no size",
	} {
		_, err := Parse(spec)
		assert.ErrorContains(t, err, want, spec)
	}
}
