package fromtree

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cage"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/charset"
	"fixpoint/storage/formats/internal/limit"
	"fixpoint/storage/formats/internal/tree"
)

// fewestCells is as short as a list can be and still look like a damaged grid.
const fewestCells = 12

// A shape is the cells of a value that is laid out like a grid.
type shape struct {
	cells []spot
	// flat says that only the number of cells gives the side.
	flat bool
	err  error
}

// A spot is one cell. An object may say more of it than its value.
type spot struct {
	cell.Token
	object *tree.Node
}

// shapeOf returns the shape of a string, a flat list, a list of rows, or cells
// that name their places. It has no cells if n is nothing like a grid.
func shapeOf(n *tree.Node, symbols sudoku.Symbols) shape {
	switch {
	case n.Kind == tree.String:
		return shape{cells: spots(cell.Split(n.Value(), symbols)), flat: true}
	case len(n.Items) < sudoku.MinSide:
		return shape{}
	}
	if placed, ok := placedCells(n); ok {
		return placed
	}
	if cells := cellsOf(n); len(cells) >= fewestCells && n.Kind == tree.List {
		return shape{cells: cells, flat: true}
	}
	return rowsOf(n)
}

func spots(tokens []cell.Token) []spot {
	cells := make([]spot, len(tokens))
	for i, t := range tokens {
		cells[i].Token = t
	}
	return cells
}

var valueKeys = []string{"value", "val", "digit", "number", "num", "v", "cell", tree.TextKey}

// cellsOf returns the items of a list as cells, or nil if they are not.
func cellsOf(n *tree.Node) []spot {
	var cells []spot
	junk, valued := 0, false
	for _, item := range n.Items {
		var s spot
		if item.Kind == tree.Object {
			if holdsGrid(item) {
				return nil // a numbered puzzle
			}
			s.object, item = item, item.Get(valueKeys...)
		}
		if item.IsGroup() || len(item.Value()) >= sudoku.MinSide && item.Kind == tree.String && !item.IsEmpty() {
			return nil
		}
		if s.Token = cell.Parse(charset.Fold(item.Value())); s.Token == cell.Junk {
			junk++
		}
		cells, valued = append(cells, s), valued || item != nil
	}
	if 3*junk > len(cells) || !valued && slices.ContainsFunc(n.Items, func(item *tree.Node) bool { return len(item.Items) > 0 && item.Get(givenKeys...) == nil }) {
		return nil
	}
	return cells
}

func rowsOf(n *tree.Node) shape {
	var s shape
	rows := make([][]spot, len(n.Items))
	for i, item := range n.Items {
		// A far longer row is a puzzle among the short words of a record.
		if rows[i] = rowOf(item, len(rows)); len(rows[i]) < sudoku.MinSide-1 || len(rows[i]) > 2*len(rows) {
			return shape{}
		}
	}
	height, width := len(rows), len(rows[len(rows)/2])
	if isCollection(rows) || width < sudoku.MinSide || width > height+2 || height > width+2 || n.Kind == tree.Object && height != width ||
		2*cell.Count(rows, func(row []spot) bool { return len(row) == width }) < height && !slices.ContainsFunc(rows, func(row []spot) bool { return len(row) == height }) {
		return shape{}
	}
	if odd := slices.IndexFunc(rows, func(row []spot) bool { return len(row) != height }); odd >= 0 {
		s.err = fmt.Errorf("row %d of the array has %d cells, and there are %d rows", odd+1, len(rows[odd]), height)
	}
	s.cells = slices.Concat(rows...)
	return s
}

// isCollection tells sixteen flat 4x4 grids, say, from the rows of a 16x16.
func isCollection(rows [][]spot) bool {
	return 2*cell.Count(rows, func(row []spot) bool { return isWholeGrid(shape{cells: row}.tokens()) }) > len(rows)
}

// isWholeGrid tells a grid from a row, or a list of candidates, that is as long.
func isWholeGrid(cells []cell.Token) bool {
	side := cell.SideOf(len(cells))
	if side == 0 {
		return false
	}
	census := cell.TakeCensus(cells)
	top := max(census.TopNumber, census.TopLetter)
	return top > 1 && top <= side && cell.Repeats(cells)
}

func holdsGrid(object *tree.Node) bool {
	return slices.ContainsFunc(object.Items, func(member *tree.Node) bool { return isWholeGrid(member.Cells()) })
}

func rowOf(n *tree.Node, side int) []spot {
	if n.Kind == tree.Object { // an element with attributes, or a wrapper
		if list := slices.IndexFunc(n.Items, (*tree.Node).IsGroup); list >= 0 {
			n = n.Items[list]
		} else if text := n.Get(tree.TextKey); text != nil {
			n = text
		}
	}
	if n.Kind == tree.List && len(n.Items) == 1 {
		n = n.Items[0]
	}
	if n.IsGroup() {
		return cellsOf(n)
	}
	if n.Kind != tree.String || len(n.Text) > limit.RowBytes {
		return nil
	}
	text := charset.Fold(n.Text)
	words := strings.FieldsFunc(text, cell.IsSeparator)
	switch {
	case strings.Count(text, ",") >= sudoku.MinSide-1:
		words = strings.Split(text, ",")
	case len(text) == side && strings.Trim(text, " 123456789") == "":
		return spots(cell.Symbols(text)) // spaces are its blanks
	case len(words) < sudoku.MinSide || slices.ContainsFunc(words, func(word string) bool { return len(word) > 2 }):
		return spots(cell.Symbols(strings.Join(words, "")))
	}
	cells := make([]spot, len(words))
	for i, word := range words {
		cells[i].Token = cell.Parse(word)
	}
	return cells
}

// position returns the row and the column that an object names.
func position(n *tree.Node) (row, column int, ok bool) {
	row, hasRow := n.Get("row", "r", "rowindex", "y").Int()
	column, hasColumn := n.Get("col", "column", "c", "colindex", "columnindex", "x").Int()
	return row, column, hasRow && hasColumn
}

// placedCells reads cells that name their places, as {"row": 0, "col": 2,
// "value": 7}, [0, 2, 7] and "r1c3": 7 do. They may come in any order, or be left out.
func placedCells(n *tree.Node) (s shape, ok bool) {
	type placed struct {
		row, column int
		spot
	}
	var list []placed
	least, most, top := math.MaxInt, 0, 0
	for _, item := range n.Items {
		p, value := placed{}, item
		if p.row, p.column, ok = position(item); ok {
			p.object, value = item, item.Get(valueKeys...)
		} else if numbers := triple(item); numbers != nil && roleOf(n.Key) == puzzle {
			p.row, p.column, value = numbers[0], numbers[1], item.Items[2]
		} else if numbers := cage.Numbers(item.Key); len(numbers) == 2 && !item.IsGroup() {
			p.row, p.column = numbers[0], numbers[1]
		} else {
			return s, false
		}
		p.Token = cell.Parse(value.Value())
		number, _ := p.Number()
		list, least, most, top = append(list, p), min(least, p.row, p.column), max(most, p.row, p.column), max(top, number)
	}
	origin := min(least, 1)
	side := max(most+1-origin, top)
	if top == 0 || least < 0 || cell.CheckSide(side) != nil {
		return s, false
	}
	s.cells = slices.Repeat([]spot{{Token: cell.Vacant}}, side*side)
	if origin == 1 && most < side || len(list) < side*side && len(sudoku.Boxes(side)) == 0 {
		s.err = errors.New("the cells name their rows and columns, but too few of them to tell where the grid starts and ends")
	}
	for _, p := range list {
		at := &s.cells[(p.row-origin)*side+p.column-origin]
		if at.IsWritten() {
			return shape{}, false
		}
		*at = p.spot
	}
	return s, true
}

func triple(n *tree.Node) []int {
	if n.Kind != tree.List || len(n.Items) != 3 {
		return nil
	}
	if numbers, _ := cellNumbers(n); len(numbers) == 3 {
		return numbers
	}
	return nil
}

var givenKeys = []string{"given", "isgiven", "fixed", "isfixed", "locked", "islocked", "readonly", "isreadonly", "initial", "isinitial",
	"original", "isoriginal", "prefilled", "isprefilled", "preset", "clue", "isclue", "editable", "iseditable", "origin"}

// isGiven reports whether a cell is flagged as a given.
func (s spot) isGiven() bool {
	flag := s.object.Get(givenKeys...)
	switch {
	case flag == nil:
		return false
	case flag.Name() == "origin":
		return is(flag.Value(), []string{"user", "given", "initial"})
	}
	return (flag.IsTrue() || flag.Value() == "1") != strings.HasSuffix(flag.Name(), "editable")
}

// tokens returns the givens. Where some cells are flagged, the rest are moves.
func (s shape) tokens() []cell.Token {
	flags := slices.ContainsFunc(s.cells, func(c spot) bool { return c.object != nil && c.object.Get(givenKeys...) != nil })
	tokens := make([]cell.Token, len(s.cells))
	for i, c := range s.cells {
		tokens[i] = c.Token
		if flags && !c.isGiven() || c.object != nil && c.Token == '0' {
			tokens[i] = cell.Vacant
		}
	}
	return tokens
}

// regions returns the region that each cell names, if all do.
func (s shape) regions() []int {
	var regions []int
	for _, c := range s.cells {
		region, ok := c.object.Get("region", "regionid", "area", "zone").Int()
		if !ok {
			return nil
		}
		regions = append(regions, region)
	}
	return regions
}

func (s shape) square() (cell.Square, error) {
	square, err := cell.NewSquare(s.tokens())
	return square, cmp.Or(s.err, err)
}
