package tune

import (
	"slices"

	"fixpoint/solver/internal/logic"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// A Goal is what a puzzle's path is to be like.
type Goal struct {
	Ratings technique.Range
	// Technique, unless empty, is to take a step.
	Technique technique.Name
}

// MetBy reports whether a path fills the grid as the goal asks.
func (g Goal) MetBy(path technique.Path) bool {
	return path.Solved && g.lacks(path) == 0 && path.Rating() <= g.Ratings.Most
}

// What a path can lack. The technique weighs more, as it is the harder to find.
const (
	lacksRating = 1 << iota
	lacksTechnique
)

func (g Goal) lacks(path technique.Path) (lacks int) {
	if g.Technique != "" && !slices.ContainsFunc(path.Steps, func(s technique.Step) bool { return s.Technique == g.Technique }) {
		lacks |= lacksTechnique
	}
	if path.Rating() < g.Ratings.Least {
		lacks |= lacksRating
	}
	return lacks
}

// Ratings returns the rating of a technique's easiest steps on a board, and that
// of its usual ones: a hidden pair is 2.0 if it gives a single at once, and else 3.4.
// It is not ok if the technique has no step there.
func Ratings(name technique.Name, b *board.Board) (easiest, usual technique.Rating, ok bool) {
	const mostAboveEasiest = 15
	for _, form := range logic.Forms {
		if form.Technique != name || form.Applies != nil && !form.Applies(b) {
			continue
		}
		if !ok {
			easiest, ok = form.Least, true
		}
		if form.Least <= easiest.Plus(mostAboveEasiest) {
			usual = form.Least
		}
	}
	return easiest, usual, ok
}

// Occurs reports whether a step may have one of some ratings. Below the turbot
// fish, each form but the hidden single has just one. Above, the gaps are not known.
func Occurs(ratings technique.Range) bool {
	const variesFrom, highest = 4.0, 13.0
	return ratings.Most >= variesFrom && ratings.Least < highest || ratings.Has(1.2) || ratings.Has(1.5) ||
		slices.ContainsFunc(logic.Forms, func(form board.Form) bool { return ratings.Has(form.Least) })
}

// guides returns the Hall sets that would give a path what it lacks, if nothing
// more common would.
func (g Goal) guides(lacks int, b *board.Board) (sets []hallSet) {
	if lacks&lacksTechnique != 0 {
		if set, ok := hallSets[g.Technique]; ok {
			sets = append(sets, set)
		}
		return sets
	}
	for _, form := range logic.Forms {
		if lacks == 0 || !g.Ratings.Has(form.Least) || form.Applies != nil && !form.Applies(b) {
			continue
		}
		set, ok := hallSets[form.Technique]
		if !ok {
			return nil
		}
		sets = append(sets, set)
	}
	return sets
}
