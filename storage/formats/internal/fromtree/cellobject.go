package fromtree

import (
	"errors"
	"math"
	"slices"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cage"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/tree"
)

// A cell may be an object, with a value, a place, a region and a flag for givens.

var valueKeys = []string{"value", "val", "digit", "number", "num", "v", "cell", tree.TextKey}

var givenKeys = []string{"given", "isgiven", "fixed", "isfixed", "locked", "islocked", "readonly", "isreadonly", "initial", "isinitial",
	"original", "isoriginal", "prefilled", "isprefilled", "preset", "clue", "isclue", "editable", "iseditable", "origin"}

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
		token       cell.Token
		object      *tree.Node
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
		p.token = cell.Parse(value.Value())
		number, _ := p.token.Number()
		list, least, most, top = append(list, p), min(least, p.row, p.column), max(most, p.row, p.column), max(top, number)
	}
	origin := min(least, 1)
	side := max(most+1-origin, top)
	if top == 0 || least < 0 || cell.CheckSide(side) != nil {
		return s, false
	}
	s.cells = slices.Repeat([]cell.Token{cell.Vacant}, side*side)
	s.objects = make([]*tree.Node, side*side)
	if origin == 1 && most < side || len(list) < side*side && len(sudoku.Boxes(side)) == 0 {
		s.err = errors.New("the cells name their rows and columns, but too few of them to tell where the grid starts and ends")
	}
	for _, p := range list {
		at := (p.row-origin)*side + p.column - origin
		if s.cells[at].IsWritten() {
			return shape{}, false
		}
		s.cells[at], s.objects[at] = p.token, p.object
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

// isGiven reports whether a cell is flagged as a given.
func isGiven(object *tree.Node) bool {
	flag := object.Get(givenKeys...)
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
	if s.objects == nil {
		return s.cells
	}
	flags := slices.ContainsFunc(s.objects, func(object *tree.Node) bool { return object.Get(givenKeys...) != nil })
	tokens := slices.Clone(s.cells)
	for i, t := range tokens {
		if object := s.object(i); flags && !isGiven(object) || object != nil && t == '0' {
			tokens[i] = cell.Vacant
		}
	}
	return tokens
}

// object returns the object that a cell is, or nil.
func (s shape) object(i int) *tree.Node {
	if i < len(s.objects) {
		return s.objects[i]
	}
	return nil
}

// regions returns the region that each cell names, if all do.
func (s shape) regions() []int {
	var regions []int
	for i := range s.cells {
		region, ok := s.object(i).Get("region", "regionid", "area", "zone").Int()
		if !ok {
			return nil
		}
		regions = append(regions, region)
	}
	return regions
}
