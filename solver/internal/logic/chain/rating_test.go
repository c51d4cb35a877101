package chain

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

func TestChainsAreRatedAsSudokuExplainerDoes(t *testing.T) {
	const rows, columns, boxes = 1 << board.Row, 1 << board.Column, 1 << board.Box
	for _, c := range []struct {
		kind  kind
		shape shape
		want  technique.Rating
	}{
		{xChain, shape{strong: 3, units: rows}, 5.4},
		{xChain, shape{strong: 3, units: rows | boxes}, 5.5},
		{xChain, shape{strong: 4, units: rows | columns | boxes}, 6.0},
		{groupedXChain, shape{strong: 3}, 5.7},
		{xChain, shape{strong: 5, closed: true}, 6.7},
		{xChain, shape{strong: 5, closed: true, places: true}, 6.8},
		{xChain, shape{strong: 5}, 6.9},
		{xyChain, shape{strong: 4, closed: true}, 6.6},
		{xyChain, shape{strong: 4}, 7.2},
		{mixedChain, shape{strong: 3, closed: true}, 7.0},
		{mixedChain, shape{strong: 3}, 7.1},
		{mixedChain, shape{strong: 8}, 7.4},
		{mixedChain, shape{strong: 9}, 7.5},
		{mixedChain, shape{strong: 13}, 7.6},
	} {
		assert.Equal(t, c.want, c.kind.rate(c.shape), "%s %+v", c.kind.technique, c.shape)
		// The search stops at a length whose least rating is not wanted.
		for strong := minStrong; strong <= c.shape.strong; strong++ {
			assert.LessOrEqual(t, c.kind.least(strong), c.want)
		}
	}
}
