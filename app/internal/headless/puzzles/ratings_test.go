package puzzles_test

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/headless/grading"
	"fixpoint/app/internal/headless/puzzles"
	"fixpoint/solver/technique"
	"fixpoint/storage"
)

func rated(r technique.Rating) grading.Summary {
	return grading.Summary{Ending: grading.Rated, Rating: r}
}

func record(l *puzzles.List, ratings ...grading.Summary) {
	for i, task := range l.RatingTasks() {
		l.RecordRatings(puzzles.Rated{Task: task, Summary: ratings[i]})
	}
}

func TestARatingFollowsItsPuzzleAndNeverOutlivesAnEdit(t *testing.T) {
	l, doc := listOf("a", "b")
	tasks := l.RatingTasks()
	doc.Apply(document.Give([]int{0}, 1))
	l.MoveTo(1)
	l.RecordRatings(puzzles.Rated{Task: tasks[0], Summary: rated(1.2)}, puzzles.Rated{Task: tasks[1], Summary: rated(4.2)})
	assert.Equal(t, rated(4.2), l.Rating(0))
	assert.Zero(t, l.Rating(1), "it was edited while it was being rated")

	record(l, rated(2.3))
	doc.SetSolution(full)
	assert.Equal(t, rated(2.3), l.Rating(1), "a solution changes no rating")
	assert.Empty(t, l.RatingTasks())

	l.SetOrder(puzzles.EasiestFirst)
	doc.Apply(document.Give([]int{1}, 2))
	assert.Zero(t, l.Rating(1))
	assert.Equal(t, []int{1, 0}, l.Listing(), "it keeps its place meanwhile")
}

func TestOnlySudokusAreRated(t *testing.T) {
	l, doc := listOf("a", "b")
	doc.Replace(storage.Sheet{Problem: "queens:8"})
	require.Len(t, l.RatingTasks(), 1)
	assert.Equal(t, "b", l.RatingTasks()[0].Sheet.Title)
}

func TestTheListingIsAStableSort(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	ratings := make([]grading.Summary, 500)
	for i := range ratings {
		ratings[i] = rated(technique.Rating(1).Plus(random.IntN(110)))
		if random.IntN(5) == 0 {
			ratings[i] = grading.Summary{Ending: []grading.Ending{grading.Stuck, grading.Several, grading.Unfinished}[random.IntN(3)]}
		}
	}
	l, _ := listOf(make([]string, len(ratings))...)
	record(l, ratings...)
	require.True(t, slices.IsSorted(l.Listing()))

	for order, sign := range map[puzzles.Order]technique.Rating{puzzles.EasiestFirst: 1, puzzles.HardestFirst: -1} {
		key := func(i int) technique.Rating {
			switch ratings[i].Ending {
			case grading.Rated:
				return sign * ratings[i].Rating
			case grading.Stuck:
				return sign * 50
			}
			return 100
		}
		l.SetOrder(puzzles.AsArranged)
		want := slices.SortedStableFunc(slices.Values(l.Listing()), func(a, b int) int { return cmp.Compare(key(a), key(b)) })
		l.SetOrder(order)
		assert.Equal(t, want, l.Listing())
	}
}

func TestASortMovesNothingUntilItIsKept(t *testing.T) {
	l, _ := listOf("a", "b", "c")
	record(l, rated(7), rated(1.2), rated(3))
	l.SetOrder(puzzles.EasiestFirst)
	assert.Equal(t, []string{"a", "b", "c"}, titles(l))

	l.KeepOrder()
	assert.Equal(t, puzzles.AsArranged, l.Order())
	assert.Equal(t, 2, l.Index(), "the same puzzle is open")
	saved, _ := reopened(t, l)
	assert.Equal(t, []string{"b", "c", "a"}, titles(saved))
	l.Undo()
	assert.Equal(t, []string{"a", "b", "c"}, titles(l))

	l.SetOrder(puzzles.HardestFirst)
	l.Load(saved.Into(storage.Session{}))
	assert.Equal(t, puzzles.AsArranged, l.Order())
}

func BenchmarkListing(b *testing.B) {
	names, ratings := make([]string, 100_000), make([]grading.Summary, 100_000)
	for i := range names {
		names[i], ratings[i] = strconv.Itoa(i), rated(technique.Rating(1).Plus(i%80))
	}
	l, _ := listOf(names...)
	record(l, ratings...)
	l.SetOrder(puzzles.EasiestFirst)
	for b.Loop() {
		l.Listing()
	}
}
