package sudoku

import (
	"fmt"
	"slices"

	"fixpoint/internal/words"
	"fixpoint/solver/sudoku/internal/dig"
	"fixpoint/solver/sudoku/internal/layout"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/solver/technique"
)

// A Recipe asks the generator for a puzzle.
type Recipe struct {
	// Grid gives the side and the rules: boxes or none, diagonals, and any
	// regions or clues of the setter's own, which all stay. Its givens are ignored.
	Grid Puzzle
	// Jigsaw draws new regions in place of Grid's boxes or regions, and Killer
	// covers the grid with new cages.
	Jigsaw, Killer bool
	// Variants are further rules, in any order. The puzzle needs each: it has
	// several solutions without it. So it does without the diagonals, the new
	// regions or the new cages, which then cover only a part of the grid.
	Variants []Variant
	Symmetry Symmetry
	// Givens is how many the puzzle has, or 0 for as few as it can do with.
	Givens     int
	Difficulty Difficulty
	// Ratings, unless zero, has the puzzle's rating. A Grade gives such a range.
	Ratings technique.Range
	// Technique, unless empty, takes a step on the path that rates the puzzle.
	Technique technique.Name
	// Seed decides everything: the same recipe always gives the same puzzle.
	Seed uint64
	// Progress, unless nil, hears how much of the work is done, from 0 to 1. It
	// is called on the generator's goroutine.
	Progress func(done float64)
}

// A Creation is a puzzle that the generator made.
type Creation struct {
	Puzzle     Puzzle
	Solution   []int
	Difficulty Difficulty
	// Minimal says that it is proved that no given can go, with its images
	// under the symmetry, without letting a second solution in.
	Minimal bool
	// Rating is what Finding.Rate gives, if the recipe has Ratings or a Technique.
	Rating technique.Rating
}

// rules returns the empty grid that the generator starts from.
func (r Recipe) rules() (Puzzle, error) {
	p := r.Grid.Clone()
	if p.Side >= MinSide && p.Side <= MaxSide {
		p = p.blank()
		if r.Jigsaw {
			p.Box, p.Regions = Box{}, layout.Bands(p.Side)
		}
	}
	if r.Killer {
		p.Cages = nil
	}
	for _, v := range r.Variants {
		if !slices.Contains(Variants(), v) {
			return p, fmt.Errorf("the variant is %q, and must be one of %v", v, Variants())
		}
	}
	for _, v := range r.variants() {
		if v.kind().NeedsRegions() && !p.hasBoxesOrRegions() {
			return p, fmt.Errorf("the variant %s needs boxes or regions, and a Latin square has none", v.variant)
		}
		if v.isSwitch() {
			p = p.Adding(rule.Rule{Kind: v.kind()})
		}
	}
	switch {
	case r.Symmetry != "" && !slices.Contains(Symmetries(), r.Symmetry):
		return p, fmt.Errorf("the symmetry is %q, and must be one of %v", r.Symmetry, Symmetries())
	case r.Difficulty != AnyDifficulty && !slices.Contains(Difficulties(), r.Difficulty):
		return p, fmt.Errorf("the difficulty is %q, and must be one of %v", r.Difficulty, Difficulties())
	case r.Ratings != technique.Range{} && !(r.Ratings.Least <= r.Ratings.Most && r.Ratings.Most >= 1):
		return p, fmt.Errorf("the ratings are from %s to %s, and must rise to 1.0 or more", r.Ratings.Least, r.Ratings.Most)
	case r.Technique != "" && r.Technique.Validate() != nil:
		return p, r.Technique.Validate()
	}
	return p, p.Validate()
}

// variants returns the rows of the Variants, and with them that of any new cages.
func (r Recipe) variants() []variantRow {
	rows := slices.DeleteFunc(slices.Clone(variantTable), func(v variantRow) bool { return !slices.Contains(r.Variants, v.variant) })
	if r.Killer && len(rows) > 0 {
		rows = append(rows, killerRow)
	}
	return rows
}

// fewestKnown holds the least number of givens that a classic grid can have,
// where exhaustive searches have settled it.
var fewestKnown = map[int]int{4: 4, 6: 8, 8: 14, 9: 17}

// fewestDiffering is the least number of cells in which two Latin squares differ.
const fewestDiffering = 4

// checkGivens refuses a number of givens that no puzzle with these rules has.
func (r Recipe) checkGivens(rules Puzzle) error {
	n := rules.Side
	classic := !r.Killer && len(r.Variants) == 0 && rules.plain() && rules.Box != Box{}
	symmetric := !r.Killer && rules.symmetric() && !slices.ContainsFunc(r.variants(), func(v variantRow) bool {
		return !rule.Rule{Kind: v.kind()}.Symmetric()
	})
	switch {
	case r.Givens < 0 || r.Givens > n*n:
		return fmt.Errorf("a %d×%d grid cannot have %d givens: it has %d cells", n, n, r.Givens, n*n)
	case r.Givens == 0:
	case len(r.Variants) > 0 && r.Givens > n*n-fewestDiffering:
		return unmet("no %d×%d puzzle with %s needs a variant: its rows and columns leave one solution",
			n, n, words.Count(r.Givens, "given"))
	case classic && r.Givens < fewestKnown[n]:
		return unmet("no %d×%d puzzle with %s has one solution: the fewest possible is %d",
			n, n, words.Count(r.Givens, "given"), fewestKnown[n])
	case symmetric && r.Givens < n-1:
		return unmet("no %d×%d puzzle with %s has one solution: two values that are never given could trade places",
			n, n, words.Count(r.Givens, "given"))
	case !dig.CanTotal(r.Symmetry.orbits(n), r.Givens):
		return unmet("%s cannot be laid out on a %d×%d grid with %s symmetry", words.Count(r.Givens, "given"), n, n, r.Symmetry)
	}
	return nil
}

// An UnmetError says that a recipe makes sense, but gave no puzzle.
type UnmetError struct{ Reason string }

func (e *UnmetError) Error() string { return e.Reason }

func unmet(format string, args ...any) error { return &UnmetError{fmt.Sprintf(format, args...)} }
