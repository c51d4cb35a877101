package board

import (
	"slices"

	"fixpoint/solver/technique"
)

// A Finder looks for the steps of a technique. Its search is cut into parts, such
// as one for each unit, and can pause between any two. So each must be brief.
//
// Lanes are cloned, so a finder's state must be plain data, without maps; see gi.Function.
type Finder interface {
	// Begin starts the search of a position, and returns the number of parts.
	Begin(p *Position, found *Collector) (parts int)
	// Find searches one part. The parts come in order, and may end early.
	Find(p *Position, part int, found *Collector)
}

// A Form is one form of a technique, and one function of the loop.
type Form struct {
	// Name is that of the function, as in "direct pointing".
	Name      string
	Technique technique.Name
	// Least is the rating of its easiest steps, and gives its place in the order.
	Least technique.Rating
	// LastResort leaves it out of a list of all steps, unless nothing before it has any.
	LastResort bool
	// Applies, unless nil, says whether the form can have any step on a board.
	Applies func(*Board) bool
	New     func() Finder
}

// A Collector takes what finders find: the easiest step, or all of them.
type Collector struct {
	// All keeps every step whose effect is new.
	All bool
	// Limit is the rating of the hardest step that is of any use.
	Limit technique.Rating
	// Enough is a rating at which a step will do, although an easier may exist.
	Enough technique.Rating
	Steps  []technique.Step
	// Work is what the search has cost, in units of about ten nanoseconds.
	Work int
}

// Spend counts work.
func (c *Collector) Spend(work int) { c.Work += work }

// Wants reports whether a step of some rating would be kept. Ask before putting
// one into words, or to cut a search short.
func (c *Collector) Wants(rating technique.Rating) bool {
	if c.All || len(c.Steps) == 0 {
		return rating <= c.Limit
	}
	return rating < c.Steps[0].Rating && c.Steps[0].Rating > c.Enough
}

// Add offers a step, which must place or eliminate some candidate.
func (c *Collector) Add(step technique.Step) {
	if !c.Wants(step.Rating) {
		return
	}
	c.Spend(wordingWork)
	if !c.All {
		c.Steps = append(c.Steps[:0], step)
		return
	}
	c.Spend(len(c.Steps))
	i := slices.IndexFunc(c.Steps, func(s technique.Step) bool { return sameEffect(s, step) })
	if i < 0 {
		c.Steps = append(c.Steps, step)
	} else if step.Rating < c.Steps[i].Rating {
		c.Steps[i] = step
	}
}

// wordingWork is about what it costs to make a step and its sentences.
const wordingWork = 150

func sameEffect(a, b technique.Step) bool {
	return a.Technique == b.Technique && sameCandidates(a.Placements, b.Placements) && sameCandidates(a.Eliminations, b.Eliminations)
}

func sameCandidates(a, b []technique.Candidate) bool {
	return len(a) == len(b) && !slices.ContainsFunc(a, func(c technique.Candidate) bool { return !slices.Contains(b, c) })
}
