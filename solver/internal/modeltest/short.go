package modeltest

import "testing"

// The flag -short is for the race detector, under which a search is some ten times
// slower. More cases of the same kind would show it nothing new.

// Scaled returns a number of seeds, a size, or how many cases of a kind to expect:
// under -short, a tenth of it.
func Scaled(all int) int {
	if testing.Short() {
		return (all + 9) / 10
	}
	return all
}

// Few returns a test's cases, or under -short the first.
func Few[T any](cases []T) []T {
	if testing.Short() {
		return cases[:1]
	}
	return cases
}

// SkipIfShort is for a test on one goroutine that proves nothing at a smaller size.
func SkipIfShort(t *testing.T) {
	t.Helper()
	if testing.Short() {
		t.Skip("it is long, and starts no goroutine")
	}
}
