package technique

import (
	"cmp"
	"slices"
)

// A Path is a way through a puzzle, on which no step was taken while a technique
// that comes before it had one.
type Path struct {
	Steps []Step
	// Solved says that the steps fill the grid. If not, Stuck says that no
	// technique found a further step; otherwise a limit ended the path. Each bounds
	// its own search, so on a large grid it may miss one.
	Solved, Stuck bool
	// Work is what it cost to find, in the solver's units.
	Work int64
}

// Rating returns that of the hardest step. It rates the puzzle only if the path
// is Solved.
func (p Path) Rating() (hardest Rating) {
	for _, step := range p.Steps {
		hardest = max(hardest, step.Rating)
	}
	return hardest
}

// A Use counts the steps of one technique on a path.
type Use struct {
	Technique Name `json:"technique"`
	Steps     int  `json:"steps"`
	// Rating is that of the hardest of them.
	Rating Rating `json:"rating"`
}

// Uses lists the techniques that the path needs, the hardest first.
func (p Path) Uses() []Use {
	var uses []Use
	for _, step := range p.Steps {
		i := slices.IndexFunc(uses, func(u Use) bool { return u.Technique == step.Technique })
		if i < 0 {
			i, uses = len(uses), append(uses, Use{Technique: step.Technique})
		}
		uses[i].Steps++
		uses[i].Rating = max(uses[i].Rating, step.Rating)
	}
	slices.SortStableFunc(uses, func(a, b Use) int { return cmp.Compare(b.Rating, a.Rating) })
	return uses
}
