package fromtree

import (
	"errors"
	"slices"

	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/tree"
)

// A grid is a value that is laid out like one, and what came of reading it.
type grid struct {
	key   string
	line  int
	role  role
	entry entry.Entry
	err   error
	// cells is how many it has, and flat says that only that gives its side.
	cells int
	flat  bool
	// sure says that it is a puzzle, if perhaps a damaged one.
	sure bool
	// walled says that its cells name their regions.
	walled bool
	// described says that the members beside it have been heeded.
	described bool
	// solution is checked last, once all the rules are known.
	solution []int
}

func (f finder) readGrid(n *tree.Node, key string) *grid {
	s := shapeOf(n, f.options.Symbols)
	if len(s.cells) == 0 {
		return nil
	}
	g := &grid{key: key, line: int(n.Line), role: roleOf(key), cells: len(s.cells), flat: s.flat}
	square, err := s.square()
	if g.err = err; err == nil {
		g.entry, g.err = square.Read(f.options)
	}
	if slices.ContainsFunc(s.objects, func(object *tree.Node) bool { return object != nil }) {
		g.entry.Omit("what the cells say besides their givens")
	}
	if regions := s.regions(); g.err == nil && regions != nil {
		cell.SetRegions(&g.entry, regions)
		g.walled = true
	}
	_, asks := errors.AsType[*entry.AmbiguityError](g.err)
	g.sure = asks && g.role == puzzle || g.err == nil && g.looksLikePuzzle()
	return g
}

// looksLikePuzzle sets aside the other matrices that programs have.
func (g *grid) looksLikePuzzle() bool {
	p := g.entry.Puzzle
	named := g.role == puzzle || stem(g.key) == ""
	if g.role == solution || g.role == state || cell.IsEmpty(p) || !named && (p.Side < 6 || cell.IsFull(p) || 2*slices.Max(p.Givens) < p.Side) {
		return false
	}
	givens, clashes := 0, 0
	inRow, inColumn := make([]bool, len(p.Givens)), make([]bool, len(p.Givens))
	for i, value := range p.Givens {
		if value == 0 {
			continue
		}
		row, column := &inRow[i-i%p.Side+value-1], &inColumn[i%p.Side*p.Side+value-1]
		if givens++; *row || *column {
			clashes++
		}
		*row, *column = true, true
	}
	return 3*clashes <= givens
}

func (g *grid) isPuzzle() bool { return g.sure }

// isSound reports whether g is a puzzle that was read.
func (g *grid) isSound() bool { return g.sure && g.err == nil }

func (g *grid) find() Find {
	if g.err != nil {
		return Find{Err: entry.At(g.line, "", g.err)}
	}
	if g.solution != nil && !g.entry.OfferSolution(g.solution) {
		g.entry.Omit("a solution that is wrong")
	}
	g.entry.Line = g.line
	return Find{Entry: g.entry}
}

// name returns the key if it tells the grid from others, as "hard" does.
func (g *grid) name() string {
	if g.role != unnamed || len(stem(g.key)) < 3 || is(g.key, []string{"row", "column", "cell", "item", tree.TextKey}) {
		return ""
	}
	return g.key
}
