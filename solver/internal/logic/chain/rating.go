package chain

// The ratings are those of Sudoku Explainer, which has a base for each kind of chain
// and adds to it for length.

import (
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// A shape is what the rating of an alternating chain depends on.
type shape struct {
	// strong counts its strong links, and units has a bit for the Kind of each
	// unit that holds one.
	strong int
	units  uint8
	// closed says that it is a loop, or ends where it began. Any other is measured
	// from the candidate that it eliminates and back, and so is two nodes longer.
	closed bool
	// places says that it ends where it began.
	places bool
}

// A scale rates a chain. None of some length is easier than a loop with no units.
type scale func(shape) technique.Rating

// unrated is above the limit of any search.
const unrated = technique.MaxRating + 1

// maxShort is the most strong links of a chain on one value that counts as a pattern.
const maxShort = 4

func (s shape) nodes() int {
	if s.closed {
		return 2 * s.strong
	}
	return 2*s.strong + 2
}

func (s shape) isLoop() bool { return s.closed && !s.places }

func (s shape) has(kind board.Kind) bool { return s.units&(1<<kind) != 0 }

func xScale(s shape) technique.Rating {
	switch {
	case s.strong > maxShort && s.isLoop():
		return byLength(6.5, s.nodes())
	case s.strong > maxShort:
		return byLength(6.6, s.nodes())
	case s.has(board.Other):
		return groupedScale(s)
	}
	// Links in parallel lines are the easiest to see.
	tenths := 0
	if s.has(board.Box) {
		tenths++
	}
	if s.has(board.Row) && s.has(board.Column) {
		tenths++
	}
	return shortBase(s).Plus(tenths)
}

// groupedScale leaves longer chains to Nishio.
func groupedScale(s shape) technique.Rating {
	if s.strong > maxShort {
		return unrated
	}
	return shortBase(s).Plus(3)
}

func shortBase(s shape) technique.Rating {
	if s.strong < maxShort {
		return 5.4
	}
	return 5.8
}

func xyScale(s shape) technique.Rating {
	if s.isLoop() {
		return byLength(6.5, s.nodes())
	}
	return mixedScale(s)
}

func mixedScale(s shape) technique.Rating { return byLength(7.0, s.nodes()) }

// byLength adds a tenth for each class of length.
func byLength(base technique.Rating, nodes int) technique.Rating {
	return base.Plus(board.LengthClass(nodes))
}
