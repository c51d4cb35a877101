// Package clue draws clues of any kind over a full grid. It proposes cells by a
// kind's Shape, and keeps those on which the plain checker holds, so it knows
// the meaning of no rule.
package clue

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"

	"fixpoint/solver/sudoku/rule"
)

// A Style says how setters draw one kind of clue.
type Style struct {
	Kind rule.Kind
	// Cover is how many cells the clues list in all, for each cell of the grid.
	Cover float64
	// Shortest and Longest bound the cells of a line, group or diagonal.
	Shortest, Longest int
	// Hereditary says that a path which breaks the rule cannot be extended to
	// one that obeys it.
	Hereditary bool
	// Measured says that the number is read off the grid, not the kind's usual one.
	Measured bool
	// Undirected says that an outside clue reads the same from both ends, and
	// so stands only above or to the left.
	Undirected bool
}

// A Grid is a full one, to draw on.
type Grid struct {
	Side    int
	Values  []int
	Context *rule.Context
	// Drawn holds the rules that are there already. New clues keep clear of them.
	Drawn []rule.Rule
}

// Draw returns clues that the grid obeys, none of which overlaps or crosses
// another. The styles take turns, so that they share the room. It stops short
// if ctx is cancelled.
func Draw(ctx context.Context, grid Grid, styles []Style, random *rand.Rand) []rule.Rule {
	d := newDrawing(ctx, grid, random)
	var supplies []*supply
	for _, style := range styles {
		supplies = append(supplies, &supply{Style: style, wanted: int(style.Cover * float64(len(grid.Values)))})
	}
	for len(supplies) > 0 {
		supplies = slices.DeleteFunc(supplies, func(s *supply) bool { return !d.placeOne(s) || s.wanted <= 0 })
	}
	return d.clues
}

type drawing struct {
	Grid
	ctx    context.Context
	random *rand.Rand
	taken  map[point]bool
	clues  []rule.Rule
}

func newDrawing(ctx context.Context, grid Grid, random *rand.Rand) *drawing {
	d := &drawing{Grid: grid, ctx: ctx, random: random, taken: map[point]bool{}}
	for _, r := range grid.Drawn {
		d.take(r)
	}
	return d
}

// A supply holds the clues of one style that are waiting for a place.
type supply struct {
	Style
	waiting []candidate
	// wanted is how many more cells the clues are to list.
	wanted int
}

// A candidate is a true clue. Those of the highest merit are placed first.
type candidate struct {
	rule.Rule
	merit float64
}

// placeOne places the best clue that still has room, and reports whether there was one.
func (d *drawing) placeOne(s *supply) bool {
	for len(s.waiting) > 0 && !d.hasRoom(s.waiting[0].Rule) {
		s.waiting = s.waiting[1:]
	}
	if len(s.waiting) == 0 {
		if s.waiting = d.candidates(s.Style); len(s.waiting) == 0 {
			return false
		}
	}
	placed := s.waiting[0].Rule
	d.take(placed)
	d.clues, s.wanted = append(d.clues, placed), s.wanted-len(placed.Cells)
	return true
}

// candidates lists true clues for the room that is left, the best first.
func (d *drawing) candidates(s Style) []candidate {
	var found []candidate
	if shape := s.Kind.Shape(); shape == rule.Line || shape == rule.Group {
		found = d.paths(s)
	} else {
		for _, cells := range sites(s, d.Side) {
			if r, ok := d.read(s, cells); ok {
				found = append(found, candidate{Rule: r})
			}
		}
	}
	found = slices.DeleteFunc(found, func(c candidate) bool { return !d.hasRoom(c.Rule) })
	shuffle(d.random, found)
	slices.SortStableFunc(found, func(a, b candidate) int { return cmp.Compare(b.merit, a.merit) })
	return found
}

// read returns the clue that is true of some cells, if there is one.
func (d *drawing) read(s Style, cells []int) (rule.Rule, bool) {
	r := rule.New(s.Kind, d.Side, cells...)
	if s.Kind.HasValues() {
		for _, cell := range cells {
			r.Values = append(r.Values, d.Values[cell])
		}
		slices.Sort(r.Values)
	}
	least := r.Number
	if s.Measured { // downwards, as a cage's 0 stands for no sum
		least, r.Number = 0, len(cells)*d.Side
	}
	for ; r.Number >= least && d.ctx.Err() == nil; r.Number-- {
		if d.Context.Holds(r, d.Values) {
			return r, r.Validate(d.Side) == nil
		}
	}
	return r, false
}

func shuffle[T any](random *rand.Rand, items []T) {
	random.Shuffle(len(items), func(i, j int) { items[i], items[j] = items[j], items[i] })
}
