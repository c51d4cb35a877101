// Package sudokumaker reads the JSON of sudokumaker.app. Its constraints are
// typed, so each becomes the rules that mean exactly the same, or else a drawing.
package sudokumaker

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage/formats/internal/board"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/tree"
)

// Is recognises a saved puzzle, with or without the version around it.
func Is(n *tree.Node) bool {
	p := puzzleOf(n)
	constraints := board.Items(p.Get("constraints"))
	if !p.Get("cells").IsGroup() || !p.Get("constraints").IsGroup() {
		return false
	}
	return n.Get("formatversion") != nil || len(constraints) > 0 && constraints[0].Get("type").Value() == "0"
}

func puzzleOf(n *tree.Node) *tree.Node { return cmp.Or(n.Get("puzzle", "sudoku"), n) }

// A reader gathers the entry of one puzzle.
type reader struct {
	*board.Board
	width, height int
	// shift is added to a digit to make it a value, as when digits start at 0.
	// Renumbered says that this has changed the number or the kind of a clue.
	shift      int
	renumbered bool
	rules      []rule.Rule
	negatives  negatives
	// current is the constraint being read, and name what its type is called.
	current *tree.Node
	name    string
	// err is the first malformed clue.
	err error
}

// Read reads a puzzle that Is recognises.
func Read(n *tree.Node, _ entry.Options) (entry.Entry, error) {
	p := puzzleOf(n)
	constraints := slices.DeleteFunc(slices.Clone(board.Items(p.Get("constraints"))), func(c *tree.Node) bool { return c.Get("disabled").IsTrue() })
	r, err := newReader(p, constraints)
	if err != nil {
		return entry.Entry{}, err
	}
	// Other constraints depend on the regions.
	slices.SortStableFunc(constraints, func(a, b *tree.Node) int { return min(typeOf(a), regionsType+1) - min(typeOf(b), regionsType+1) })
	for _, c := range constraints {
		if r.readConstraint(c); r.err != nil {
			return entry.Entry{}, r.err
		}
	}
	r.addNegatives()
	r.Puzzle = r.Puzzle.WithRules(r.rules)
	entries, err := r.readCells(p)
	if err != nil {
		return entry.Entry{}, err
	}
	if p.Get("type").Value() == "custom" && !slices.ContainsFunc(constraints, hasType(rowsAndColumnsType)) {
		if !slices.Contains(entries, 0) && !sudoku.NewLatin(r.Side).Solves(entries) {
			return entry.Entry{}, errors.New("this puzzle lets digits repeat in a row or column, so it is not a Sudoku")
		}
		r.Assume("the puzzle does not ban repeats in rows and columns, but was read as if it did")
	}
	r.nameDigits()
	r.Title, r.Author = board.Text(p.Get("name")), board.Text(p.Get("author"))
	r.SetText(board.Text(p.Get("comment")))
	if !r.OfferSolution(entries) && !slices.Equal(entries, r.Puzzle.Givens) {
		r.Omit("the setter's entries")
	}
	if r.Notice() == "" && r.TextStatesMore() {
		r.Ignore(entry.RulesOfTheText)
	}
	if notice := r.Notice(); notice != "" {
		r.Warn("%s", notice)
	}
	return r.Entry, nil
}

// newReader finds the grid: the whole board, or the square that its regions fill.
func newReader(p *tree.Node, constraints []*tree.Node) (*reader, error) {
	count := len(board.Items(p.Get("cells")))
	r := &reader{width: whole(p.Get("width", "size"), 0), height: whole(p.Get("height", "size"), 0), name: "regions"}
	if r.width == 0 && r.height == 0 {
		r.width = int(math.Sqrt(float64(count)))
	}
	r.width = cmp.Or(r.width, count/max(r.height, 1))
	r.height = cmp.Or(r.height, count/max(r.width, 1))
	if r.width < 1 || r.width > count || r.height > count || r.width*r.height != count {
		return nil, fmt.Errorf(`"cells" lists %d, which do not fill a grid of %d by %d`, count, r.height, r.width)
	}
	grid, err := board.Whole(r.height, r.width)
	if i := slices.IndexFunc(constraints, hasType(regionsType)); i >= 0 {
		if tiled, ok := board.Tiled(r.regions(constraints[i])); ok {
			grid, err = tiled, nil
		}
	}
	if err != nil {
		return nil, err
	}
	low, high := whole(p.Get("mindigit"), 1), grid.Side
	if p.Get("type").Value() == "custom" {
		high = 9
	}
	if high = whole(p.Get("maxdigit"), high); high-low+1 != grid.Side || low < 0 || low > sudoku.MaxSide {
		return nil, fmt.Errorf("the digits run from %d to %d on a grid of side %d, and a Sudoku has as many digits as rows", low, high, grid.Side)
	}
	r.shift = 1 - low
	r.Board, err = board.New(grid)
	return r, cmp.Or(r.err, err)
}

func whole(n *tree.Node, otherwise int) int {
	if value, ok := n.Int(); ok {
		return value
	}
	return otherwise
}

// regions lists the cells of each region that a constraint numbers.
func (r *reader) regions(c *tree.Node) (groups [][]board.Place) {
	numbers := board.Items(c.Get("regions"))
	if len(numbers) != r.width*r.height {
		r.fail("cover %d cells, and the grid has %d", len(numbers), r.width*r.height)
		return nil
	}
	members := map[int][]board.Place{}
	for id, n := range numbers {
		if region := whole(n, -1); region >= 0 {
			members[region] = append(members[region], r.placeOf(id))
		}
	}
	for _, region := range slices.Sorted(maps.Keys(members)) {
		groups = append(groups, members[region])
	}
	return groups
}

func (r *reader) placeOf(id int) board.Place {
	return board.Place{Row: id / r.width, Column: id % r.width}
}

func (r *reader) padded() bool { return r.Side != r.width || r.Side != r.height }

// readCells sets the givens, and returns them together with the setter's entries.
func (r *reader) readCells(p *tree.Node) ([]int, error) {
	switchedOff := slices.ContainsFunc(board.Items(p.Get("constraints")), func(c *tree.Node) bool {
		return typeOf(c) == givensType && c.Get("disabled").IsTrue()
	})
	entries := make([]int, r.Side*r.Side)
	for id, c := range board.Items(p.Get("cells")) {
		text, given := board.Text(c.Get("value")), c.Get("given").IsTrue() && !switchedOff
		digit, isNumber := c.Get("value").Int()
		value := digit + r.shift
		switch cell, inside := r.Cell(r.placeOf(id)); {
		case text == "":
		case !inside && given:
			r.Write(text, r.placeOf(id).Centre(), clueSize, board.Black)
			r.Ignore("digits outside the grid")
		case !inside:
		case isNumber && value >= 1 && value <= r.Side:
			if entries[cell] = value; given {
				r.Puzzle.Givens[cell] = value
			}
		case given:
			return nil, fmt.Errorf("%s holds %.20s, and digits run from %d to %d", r.Puzzle.CellName(cell), text, 1-r.shift, r.Side-r.shift)
		}
	}
	return entries, nil
}

// nameDigits shows the setter's own digits, unless they would belie a clue.
func (r *reader) nameDigits() {
	low, high := 1-r.shift, r.Side-r.shift
	switch {
	case r.shift == 0:
	case high <= 9 && !r.renumbered:
		r.Symbols = sudoku.FromZero[low : high+1]
	default:
		r.Assume(fmt.Sprintf("the digits %d to %d were read as 1 to %d, and the enforced clues were renumbered to match", low, high, r.Side))
	}
}

// fail records a fault of the current constraint. It reads on from a plural.
func (r *reader) fail(format string, args ...any) {
	if r.err == nil {
		r.err = fmt.Errorf("the %s %s", r.name, fmt.Sprintf(format, args...))
	}
}
