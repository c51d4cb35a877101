package nine

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/internal/bitset"
)

func TestCandidatesAreThoseThatPointingLeaves(t *testing.T) {
	// The first box has its second and third rows filled, so its first has 7, 8 and 9.
	givens := make([]int, gridCells)
	copy(givens[side:], []int{1, 2, 3})
	copy(givens[2*side:], []int{4, 5, 6})
	candidates := Candidates(givens)
	require.Len(t, candidates, gridCells)
	assert.Equal(t, bitset.Span(7, 9), candidates[0])
	assert.Equal(t, bitset.Span(1, 6), candidates[side-1])
	assert.Equal(t, bitset.Only(1), candidates[side])
	assert.Equal(t, bitset.Span(1, 9), candidates[gridCells-1])

	givens[0] = 1
	assert.Nil(t, Candidates(givens))
}
