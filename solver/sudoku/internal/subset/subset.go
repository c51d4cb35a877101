// Package subset takes items out of a set for as long as a test allows. Minimal
// puzzles and minimal sets of givens at fault are both found this way.
package subset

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
