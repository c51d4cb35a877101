package forcing

import (
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// A scale rates a chain by its nodes.
type scale struct {
	least technique.Rating
	// tenths are added for each of the lengths that a chain exceeds.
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

// lengths are the numbers of nodes past which Sudoku Explainer rates a chain higher.
var lengths = func() (all []int) {
	for power := 4; power <= 1<<15; power *= 2 {
		all = append(all, power+2, power+power/2+2)
	}
	return all
}()

func (s scale) rate(nodes int) technique.Rating {
	exceeded := 0
	for exceeded < len(lengths) && nodes > lengths[exceeded] {
		exceeded++
	}
	return s.least.Plus(s.tenths * exceeded)
}

// mostNodes returns the length of the longest chain that a collector wants, or 0.
func (s scale) mostNodes(found *board.Collector) (most int) {
	for i, length := range lengths {
		if s.longest > 0 && length > s.longest || !found.Wants(s.least.Plus(s.tenths*i)) {
			break
		}
		most = length
	}
	return most
}
