package render

import (
	"image"
	"iter"
	"maps"
	"math/bits"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

// A Grid is a picture of a puzzle: its rules, and what each cell shows.
type Grid struct {
	// Puzzle gives the rules, and need only pass ValidateShape.
	Puzzle  sudoku.Puzzle
	Symbols sudoku.Symbols
	Cells   []Cell
	// Searching marks a moment of a search. A Screen then shows small cells as an
	// overview of where its conflicts are.
	Searching bool
	// RuleFlags highlights rules, by their index in Puzzle.AllRules.
	RuleFlags map[int]RuleFlags
	// Draft, unless its Kind is empty, is a rule that is being drawn. Its cells
	// must be on the grid, but may be too few for its kind.
	Draft rule.Rule
	// OpenMargin leaves room for outside clues all round, although there may be none.
	OpenMargin bool
	// MarginCursor, unless nil, frames the square of the margin that holds this point.
	MarginCursor *sudoku.Point
	// Hint, unless nil, is a step to draw.
	Hint *Hint
}

// RuleFlags are the highlights on a rule.
type RuleFlags uint8

// The highlights.
const (
	RuleSelected  RuleFlags = 1 << iota // edits apply to it
	RuleBroken                          // the values in its cells break it
	RuleCulprit                         // one of the clues that leave no solution
	RuleRedundant                       // the other clues imply it
)

// FlagRules adds highlights to some rules, given as indexes into Puzzle.AllRules.
func (g *Grid) FlagRules(flags RuleFlags, rules ...int) {
	// Copies of a Grid share the map, so it is never changed in place.
	flagged := make(map[int]RuleFlags, len(g.RuleFlags)+len(rules))
	maps.Copy(flagged, g.RuleFlags)
	for _, i := range rules {
		flagged[i] |= flags
	}
	g.RuleFlags = flagged
}

// A Cell is everything that one cell shows.
type Cell struct {
	// Value is 0 in a blank cell.
	Value int
	// Role gives the value its look: a given is bold, a deduction plain, the
	// choice of a split is ringed, and a walk's value is in italics.
	Role  solver.Role
	Flags Flags
	// Mistake crosses out a wrong entry, or marks that lack the right value. Revealed
	// sets apart a value that comes from the solution, and not from the player.
	Mistake, Revealed bool
	// Heat and Doubt shade the cell, warm and cool, from 0 to 255.
	Heat, Doubt uint8
	// Colour is a person's shading of the cell: 0 for none, or from 1 to 9.
	Colour uint8
	// Marks are a person's centre marks, CornerMarks their notes, and Candidates
	// the program's. They show only in a blank cell.
	Marks, CornerMarks, Candidates Values
	// Deciding picks out the candidates that would make the puzzle unique.
	Deciding Values
	// Unlisted counts the candidates, where they are not listed.
	Unlisted uint8
	// Note is a few characters for the cell's bottom corner.
	Note string
}

// Flags are the highlights on a cell.
type Flags uint16

// The highlights.
const (
	Cursor    Flags = 1 << iota // typing goes here
	Selected                    // one of the selected cells
	Peer                        // shares a unit with the cursor
	Same                        // has the value that the cursor has
	Conflict                    // its value breaks a rule
	Faulty                      // part of a region or cage that is wrong
	Culprit                     // one of the givens that leave no solution
	Differs                     // solutions differ here
	Suggested                   // a good place for a given
	Partner                     // symmetry asks for a given here
	Redundant                   // a given that the others imply
	Changed                     // the last step changed it
	Cause                       // the reason for the last step
	Tinted                      // shows its region's colour, which would otherwise hide the highlights
	Unfilled                    // a walk has left it empty
)

// Values is a set of values from 1 to sudoku.MaxSide.
type Values [2]uint64

// ValuesOf returns the set of the given values. It leaves out any that no grid has.
func ValuesOf(values ...int) (set Values) {
	for _, v := range values {
		if v >= 1 && v <= sudoku.MaxSide {
			set[v/64] |= 1 << (v % 64)
		}
	}
	return set
}

// Has reports whether a value, from 1 to sudoku.MaxSide, is in the set.
func (s Values) Has(v int) bool { return s[v/64]>>(v%64)&1 != 0 }

func (s Values) count() int { return bits.OnesCount64(s[0]) + bits.OnesCount64(s[1]) }

func (s Values) union(t Values) Values { return Values{s[0] | t[0], s[1] | t[1]} }

// all lists the values in order.
func (s Values) all() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(64*i + bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}

// NewGrid returns the picture of a puzzle's givens. A solution, unless nil,
// fills the blanks.
func NewGrid(p sudoku.Puzzle, solution []int, symbols sudoku.Symbols) Grid {
	cells := make([]Cell, len(p.Givens))
	for i, given := range p.Givens {
		if given > 0 {
			cells[i] = Cell{Value: given, Role: solver.Given}
		} else if i < len(solution) && solution[i] > 0 {
			cells[i] = Cell{Value: solution[i], Role: solver.Deduced}
		}
	}
	return Grid{Puzzle: p, Symbols: symbols, Cells: cells}
}

// Alphabet returns the symbols that the grid is written in: its own, or numbers
// if those are too few or the font lacks them.
func (g Grid) Alphabet() sudoku.Symbols {
	if !g.Symbols.Fits(g.Puzzle.Side) || !Regular.Has(string(g.Symbols)) {
		return sudoku.Numbers
	}
	return g.Symbols
}

// Draw draws the grid, with its border and margins, as large as it fits in the
// middle of an area.
func (g Grid) Draw(s Surface, area Rect, theme Theme) {
	g.painter(s, area, theme).paint(g.Cells, image.Rect(0, 0, g.Puzzle.Side, g.Puzzle.Side))
}

func (g Grid) painter(s Surface, area Rect, theme Theme) *painter {
	whole := g.Margins().around(g.Puzzle.Side)
	inside := area.Inset(borderWidth(min(area.W/whole.W, area.H/whole.H)))
	size := min(inside.W/whole.W, inside.H/whole.H)
	origin := Point{area.Centre().X - size*whole.Centre().X, area.Centre().Y - size*whole.Centre().Y}
	return &painter{surface: s, plan: newPlan(g, theme), origin: origin, size: size, border: borderWidth(size)}
}
