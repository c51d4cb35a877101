package batch

import (
	"context"
	"errors"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
)

// among generates one of so many puzzles for each range, told apart by their givens.
func among(puzzles uint64) func(context.Context, sudoku.Recipe) (sudoku.Creation, error) {
	return func(_ context.Context, r sudoku.Recipe) (sudoku.Creation, error) {
		n := int(r.Seed % puzzles)
		return sudoku.Creation{Puzzle: sudoku.Puzzle{Givens: []int{int(r.Ratings.Least), n}}, Rating: r.Ratings.Least.Plus(n)}, nil
	}
}

func collect(ctx context.Context, b Batch) (made []sudoku.Creation, err error) {
	err = b.Run(ctx, func(c sudoku.Creation) error {
		made = append(made, c)
		return nil
	})
	return made, err
}

func TestThreadsChangeNothing(t *testing.T) {
	spread := []technique.Range{{Least: 1, Most: 2}, {Least: 3, Most: 4}, {Least: 5, Most: 6}}
	for _, b := range []Batch{
		{Recipe: sudoku.Recipe{Grid: sudoku.New(sudoku.Box{Rows: 2, Columns: 3}), Seed: 1}, Count: 20},
		{Generate: among(50), Count: 45},
		{Generate: among(6), Count: 14, Spread: spread},
	} {
		b.Threads = 1
		want, err := collect(t.Context(), b)
		require.NoError(t, err)
		require.Len(t, want, b.Count)
		for _, b.Threads = range []int{2, 7} {
			got, err := collect(t.Context(), b)
			require.NoError(t, err)
			assert.Equal(t, want, got)
		}
	}
}

func TestASpreadIsSharedEvenlyAndRises(t *testing.T) {
	var last Progress
	made, err := collect(t.Context(), Batch{
		Generate: among(9), Count: 7, Spread: []technique.Range{{Least: 1, Most: 2}, {Least: 3, Most: 4}, {Least: 5, Most: 6}},
		OnProgress: func(p Progress) { last = p },
	})
	require.NoError(t, err)
	var ratings []technique.Rating
	var groups []int
	for _, c := range made {
		ratings, groups = append(ratings, c.Rating), append(groups, c.Puzzle.Givens[0])
	}
	assert.Equal(t, []int{1, 1, 1, 3, 3, 5, 5}, groups)
	assert.True(t, slices.IsSorted(ratings), ratings)
	assert.Equal(t, Progress{7, 1}, last)
}

func TestAStopKeepsWhatWasFinishedOutOfTurn(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	made, err := collect(ctx, Batch{
		Recipe: sudoku.Recipe{Seed: 5}, Count: 4, Threads: 2,
		Generate: func(ctx context.Context, r sudoku.Recipe) (sudoku.Creation, error) {
			if r.Seed == 5 {
				<-ctx.Done()
				return sudoku.Creation{}, ctx.Err()
			}
			return among(1000)(ctx, r)
		},
		OnProgress: func(p Progress) {
			if p.Made == 3 {
				stop()
			}
		},
	})
	require.ErrorIs(t, err, context.Canceled)
	assert.Len(t, made, 3)
}

func TestAFailureEndsTheBatchInItsTurn(t *testing.T) {
	made, err := collect(t.Context(), Batch{
		Count: 6, Threads: 6, Spread: []technique.Range{{Least: 1, Most: 2}, {Least: 3, Most: 4}, {Least: 5, Most: 6}},
		Generate: func(ctx context.Context, r sudoku.Recipe) (sudoku.Creation, error) {
			if r.Ratings.Least == 3 {
				panic("a fault")
			}
			return among(1000)(ctx, r)
		},
	})
	require.ErrorContains(t, err, "a fault")
	assert.Len(t, made, 2)

	made, err = collect(t.Context(), Batch{Generate: among(3), Count: 4})
	_, unmet := errors.AsType[*sudoku.UnmetError](err)
	assert.True(t, unmet)
	assert.Len(t, made, 3)
}

func TestRangesAreReadAsPeopleWriteThem(t *testing.T) {
	for text, want := range map[string]string{
		"2.6-3.4": "2.6–3.4", "3 – 4": "3.0–4.0", "3 to 4": "3.0–4.0", "4.2": "4.2", "7.6+": "7.6 or more", "7.6-": "7.6 or more", "-2.5": "1.0–2.5",
	} {
		r, err := ParseRange(text)
		require.NoError(t, err, text)
		assert.Equal(t, want, r.String())
	}
	for _, text := range []string{"", "-", "hard", "4-3", "0.5-2", "2.65", "NaN", "1-2-3", "21", "Inf"} {
		_, err := ParseRange(text)
		assert.Error(t, err, text)
	}
}
