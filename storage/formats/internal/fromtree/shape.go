package fromtree

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/charset"
	"fixpoint/storage/formats/internal/limit"
	"fixpoint/storage/formats/internal/tree"
)

// fewestCells is as short as a list can be and still look like a damaged grid.
const fewestCells = 12

// A shape is the cells of a value that is laid out like a grid.
type shape struct {
	cells []cell.Token
	// objects is nil unless some cell is an object, which may say more than its value.
	objects []*tree.Node
	// flat says that only the number of cells gives the side.
	flat bool
	err  error
}

// shapeOf returns the shape of a string, a flat list, a list of rows, or cells
// that name their places. It has no cells if n is nothing like a grid.
func shapeOf(n *tree.Node, symbols sudoku.Symbols) shape {
	switch {
	case n.Kind == tree.String:
		return shape{cells: cell.Split(n.Value(), symbols), flat: true}
	case len(n.Items) < sudoku.MinSide:
		return shape{}
	}
	if placed, ok := placedCells(n); ok {
		return placed
	}
	if list := cellsOf(n); len(list.cells) >= fewestCells && n.Kind == tree.List {
		list.flat = true
		return list
	}
	return rowsOf(n)
}

// cellsOf returns the items of a list as cells, or none if they are not.
func cellsOf(n *tree.Node) (s shape) {
	junk, valued := 0, false
	for i, item := range n.Items {
		if item.Kind == tree.Object {
			if holdsGrid(item) {
				return shape{} // a numbered puzzle
			}
			if s.objects == nil {
				s.objects = make([]*tree.Node, len(n.Items))
			}
			s.objects[i], item = item, item.Get(valueKeys...)
		}
		if item.IsGroup() || len(item.Value()) >= sudoku.MinSide && item.Kind == tree.String && !item.IsEmpty() {
			return shape{}
		}
		t := cell.Parse(charset.Fold(item.Value()))
		if t == cell.Junk {
			junk++
		}
		s.cells, valued = append(s.cells, t), valued || item != nil
	}
	if 3*junk > len(s.cells) || !valued && slices.ContainsFunc(n.Items, func(item *tree.Node) bool { return len(item.Items) > 0 && item.Get(givenKeys...) == nil }) {
		return shape{}
	}
	return s
}

func rowsOf(n *tree.Node) (s shape) {
	height := len(n.Items)
	var rows []shape
	var widths []int
	for _, item := range n.Items {
		row := rowOf(item, height)
		// A far longer row is a puzzle among the short words of a record.
		if len(row.cells) < sudoku.MinSide-1 || len(row.cells) > 2*height {
			return shape{}
		}
		rows, widths = append(rows, row), append(widths, len(row.cells))
	}
	if isCollection(rows) || !isAboutSquare(widths) || n.Kind == tree.Object && widths[height/2] != height {
		return shape{}
	}
	if odd := slices.IndexFunc(widths, func(width int) bool { return width != height }); odd >= 0 {
		s.err = fmt.Errorf("row %d of the array has %d cells, and there are %d rows", odd+1, widths[odd], height)
	}
	for _, row := range rows {
		if row.objects != nil {
			s.objects = append(append(s.objects, make([]*tree.Node, len(s.cells)-len(s.objects))...), row.objects...)
		}
		s.cells = append(s.cells, row.cells...)
	}
	return s
}

// isAboutSquare reports whether rows of these widths are a grid, if a damaged one.
func isAboutSquare(widths []int) bool {
	height, width := len(widths), widths[len(widths)/2]
	regular := 2*cell.Count(widths, func(own int) bool { return own == width }) >= height
	return width >= sudoku.MinSide && width <= height+2 && height <= width+2 && (regular || slices.Contains(widths, height))
}

// isCollection tells sixteen flat 4x4 grids, say, from the rows of a 16x16.
func isCollection(rows []shape) bool {
	return 2*cell.Count(rows, func(row shape) bool { return isWholeGrid(row.tokens()) }) > len(rows)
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

func rowOf(n *tree.Node, side int) shape {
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
		return shape{}
	}
	text := charset.Fold(n.Text)
	words := cell.Words(text)
	switch {
	case strings.Count(text, ",") >= sudoku.MinSide-1:
		words = strings.Split(text, ",")
	case len(text) == side && strings.Trim(text, " 123456789") == "":
		return shape{cells: cell.Symbols(text)} // spaces are its blanks
	case len(words) < sudoku.MinSide || slices.ContainsFunc(words, func(word string) bool { return len(word) > 2 }):
		return shape{cells: cell.Symbols(strings.Join(words, ""))}
	}
	return shape{cells: cell.ParseAll(words)}
}

func (s shape) square() (cell.Square, error) {
	square, err := cell.NewSquare(s.tokens())
	return square, cmp.Or(s.err, err)
}
