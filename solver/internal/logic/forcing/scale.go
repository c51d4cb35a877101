package forcing

import (
	"cmp"

	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// A scale rates a chain by its nodes.
type scale struct {
	least technique.Rating
	// tenths are added for each class of length.
	tenths int
	// longest, unless 0, is the most nodes that a chain may have.
	longest   int
	needsClue bool
}

var (
	// To try a value against a clue or two is the daily work of a variant's solver.
	// So the shortest is rated as a wing, and the longest nearly as a dynamic chain.
	whatIf = scale{least: 4.4, tenths: 6, longest: 34, needsClue: true}

	nishio       = scale{least: 7.5, tenths: 1}
	dynamic      = scale{least: 8.5, tenths: 1}
	withPatterns = scale{least: 9.0, tenths: 1}
	nested       = scale{least: 9.5, tenths: 1}
)

// longestChain bounds the nodes of a chain on any scale.
const longestChain = 50_000

func (s scale) rate(nodes int) technique.Rating {
	return s.least.Plus(s.tenths * board.LengthClass(nodes))
}

// mostNodes returns the length of the longest chain that a collector wants, or 0.
func (s scale) mostNodes(found *board.Collector) (most int) {
	for class := 0; ; class++ {
		nodes := board.MostNodes(class)
		if nodes > cmp.Or(s.longest, longestChain) || !found.Wants(s.rate(nodes)) {
			return most
		}
		most = nodes
	}
}
