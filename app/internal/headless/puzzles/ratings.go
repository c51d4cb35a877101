package puzzles

import (
	"math"
	"slices"

	"fixpoint/app/internal/headless/grading"
	"fixpoint/solver/technique"
)

// Ratings are not saved: they follow from the puzzles, and a later release may know
// more techniques.

// Rating returns what is known of a puzzle's rating as it now stands. That is the
// zero Summary until RecordRatings has had it, and again after an edit.
func (l *List) Rating(i int) grading.Summary {
	if s := l.slots[i]; s.rated {
		return s.rating
	}
	return grading.Summary{}
}

// RatingTask returns the task of rating a puzzle, unless that is done or it is no Sudoku.
func (l *List) RatingTask(i int) (task Task, wanted bool) {
	if l.slots[i].rated {
		return Task{}, false
	}
	task = Task{l.Sheet(i), l.slots[i]}
	return task, task.Sheet.Problem == ""
}

// RatingTasks returns all that RatingTask has.
func (l *List) RatingTasks() (tasks []Task) {
	for i := range l.slots {
		if task, wanted := l.RatingTask(i); wanted {
			tasks = append(tasks, task)
		}
	}
	return tasks
}

// Same reports whether two tasks are about one puzzle in one state.
func (t Task) Same(u Task) bool { return t.slot == u.slot && t.Sheet.SameProblem(u.Sheet) }

// A Rated is what rating made of a task.
type Rated struct {
	Task
	grading.Summary
}

// RecordRatings keeps ratings, but for those of puzzles that have changed since.
// There is nothing to save, so it calls no listener.
func (l *List) RecordRatings(ratings ...Rated) {
	for _, r := range ratings {
		if l.sheetOf(r.slot).SameProblem(r.Sheet) {
			r.slot.rating, r.slot.rated = r.Summary, true
		}
	}
}

// An Order is one in which the puzzles can be listed. Only KeepOrder moves them.
type Order int

// The orders. Both sorts put puzzles with no rating last, and leave equals as they are.
const (
	AsArranged Order = iota
	EasiestFirst
	HardestFirst
)

// Order returns the order of Listing.
func (l *List) Order() Order { return l.order }

// SetOrder chooses the order of Listing, until another session is loaded.
func (l *List) SetOrder(o Order) { l.order = o }

// Listing returns the indexes of the puzzles in the chosen order. An edited puzzle
// keeps its place until it is rated again. It is asked for after every edit, so it
// sorts by counting.
func (l *List) Listing() []int {
	ranks, starts := make([]uint8, len(l.slots)), [lastRank + 2]int{}
	for i, s := range l.slots {
		ranks[i] = l.order.rank(s.rating)
		starts[ranks[i]+1]++
	}
	for rank := range lastRank {
		starts[rank+1] += starts[rank]
	}
	listing := make([]int, len(ranks))
	for i, rank := range ranks {
		listing[starts[rank]] = i
		starts[rank]++
	}
	return listing
}

// A rank is a rating in tenths. A puzzle that is beyond the techniques is the hardest.
const (
	hardestRank = int(10 * technique.MaxRating)
	lastRank    = hardestRank + 1
)

func (o Order) rank(s grading.Summary) uint8 {
	rank := int(math.Round(10 * float64(s.Rating)))
	switch {
	case o == AsArranged, !s.Rated() && s.Ending != grading.Stuck:
		return uint8(lastRank)
	case s.Ending == grading.Stuck:
		rank = hardestRank
	}
	if o == HardestFirst {
		rank = hardestRank - rank
	}
	return uint8(rank)
}

// KeepOrder arranges the puzzles as they are listed, in a step that can be undone.
func (l *List) KeepOrder() {
	listing := l.Listing()
	slots := make([]*slot, len(listing))
	for row, i := range listing {
		slots[row] = l.slots[i]
	}
	if l.order = AsArranged; !slices.IsSorted(listing) {
		l.rearrange(arrangement{slots, slices.Index(listing, l.open), l.removed})
	}
}
