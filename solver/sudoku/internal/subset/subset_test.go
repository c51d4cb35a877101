package subset

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
)

func TestBatchesShrinkToOne(t *testing.T) {
	for items, want := range map[int][]int{0: {1}, 3: {1}, 4: {2, 1}, 300: {150, 37, 9, 2, 1}} {
		assert.Equal(t, want, slices.Collect(BatchSizes(func() int { return items })))
	}
}

func TestThinKeepsWhatIsRefused(t *testing.T) {
	needed := func(item int) bool { return item%37 == 5 }
	items := make([]int, 100)
	for i := range items {
		items[i] = i
	}
	assert.Equal(t, []int{5, 42, 79}, Thin(items, func(batch []int) bool { return !slices.ContainsFunc(batch, needed) }))
}
