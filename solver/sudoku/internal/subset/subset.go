// Package subset takes items out of a set for as long as a test allows. Minimal
// puzzles, and the givens and cages at fault, are all found this way.
package subset

import "iter"

// Thin offers the items to drop, in order, and returns those that it refused.
//
// While drop keeps accepting, it is offered ever longer batches. That saves
// most of the calls and changes nothing, provided that drop accepts a batch
// only when it would accept its items one by one.
func Thin[T any](items []T, drop func(batch []T) bool) (kept []T) {
	for streak := 0; len(items) > 0; {
		size := min(1+streak/3, len(items))
		switch {
		case drop(items[:size]):
			items, streak = items[size:], streak+size
		case size > 1:
			streak /= 4
		default:
			kept, items, streak = append(kept, items[0]), items[1:], 0
		}
	}
	return kept
}

// BatchSizes yields a size of batch for each pass over the items that are left:
// half of them at first, and in the end 1. Work that is cut short has then gone
// into the largest steps.
func BatchSizes(left func() int) iter.Seq[int] {
	return func(yield func(int) bool) {
		for size := left() / 2; size > 1; size = min(size/4, left()/2) {
			if !yield(size) {
				return
			}
		}
		yield(1)
	}
}
