package fromtree

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cage"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/tree"
)

func cages(n *tree.Node, list cage.List, fault error) rule {
	return rule{cagesRule, n, func(side int, o entry.Options) (entry.Entry, error) {
		list.Side = side
		e, err := list.Read(o)
		return e, cmp.Or(fault, err)
	}}
}

var sumKeys = []string{"sum", "total", "targetsum", "cagesum", "target", "result", "value", "clue"}

// cageList reads a list of cages, each an object, a tuple or a line of text. It
// has no items if n is no such list. A fault is a cage that is not a sum.
func cageList(n *tree.Node) (list cage.List, fault error) {
	items := n.Items
	if n.Kind == tree.Object && n.Get(sumKeys...) != nil {
		items = []*tree.Node{n}
	}
	list = cage.List{Forms: cage.Paired, Certain: true}
	for _, item := range items {
		sum, cells := sumAndCells(item)
		numbers, paired := cellNumbers(cells)
		if len(numbers) == 0 {
			return cage.List{}, nil
		}
		switch total, isNumber := sum.Int(); {
		case cells == item: // numbers alone
			list.Forms = cage.Forms
		case !isNumber && sum != nil && !sum.IsEmpty():
			fault = fmt.Errorf("a cage has %.20q where its sum should be", sum.Value())
			fallthrough
		default:
			if numbers = append([]int{total}, numbers...); !paired && len(list.Forms) < len(cage.Flat) {
				list.Forms = cage.Flat
			}
		}
		if operator := item.Get("operator", "operation", "op").Value(); !slices.Contains([]string{"", "+", "=", "add", "sum", "plus"}, strings.ToLower(operator)) {
			fault = fmt.Errorf("a cage has the operator %.10q, and Fixpoint knows only sums", operator)
		}
		list.Items, list.Certain = append(list.Items, numbers), list.Certain && item.Get("sum", "total") != nil && item.Get("cells") != nil
	}
	return list, fault
}

// sumAndCells tells the two apart. If it cannot, the cells are the whole cage.
func sumAndCells(n *tree.Node) (sum, cells *tree.Node) {
	if n.Kind == tree.Object {
		cells = n.Get("cells", "cell", "indices", "indexes", "coords", "coordinates", "positions", "squares")
		if group := slices.IndexFunc(n.Items, (*tree.Node).IsGroup); cells == nil && group >= 0 {
			cells = n.Items[group]
		}
		return n.Get(sumKeys...), cells
	}
	last := len(n.Items) - 1
	isCell := func(item *tree.Node) bool { _, isNumber := item.Int(); return !isNumber || item.Kind == tree.String }
	switch {
	case last < 1 || isCell(n.Items[0]) == isCell(n.Items[last]):
		return nil, n
	case isCell(n.Items[0]):
		sum, cells = n.Items[last], &tree.Node{Kind: tree.List, Items: n.Items[:last]}
	default:
		sum, cells = n.Items[0], &tree.Node{Kind: tree.List, Items: n.Items[1:]}
	}
	if only := cells.Items[0]; last == 1 && only.IsGroup() {
		cells = only
	}
	return sum, cells
}

// cellNumbers returns the numbers that name some cells, and whether each cell
// is plainly a row and a column.
func cellNumbers(n *tree.Node) (numbers []int, paired bool) {
	if n == nil {
		return nil, false
	}
	if row, column, ok := position(n); ok {
		return []int{row, column}, true
	}
	if number, ok := n.Int(); ok {
		return []int{number}, false
	}
	if !n.IsGroup() {
		return cage.Numbers(n.Value()), false
	}
	paired = true
	for _, item := range n.Items {
		own, inPairs := cellNumbers(item)
		if len(own) == 0 || len(numbers) > 4*sudoku.MaxSide {
			return nil, false
		}
		numbers, paired = append(numbers, own...), paired && (len(own) == 2 || inPairs)
	}
	return numbers, paired
}

// cageSums returns the member that holds the sums of a map of cages, if any.
func cageSums(n *tree.Node) *tree.Node {
	if n.Kind != tree.Object || len(n.Items) < 2 || !slices.ContainsFunc(n.Items, isCageMap) {
		return nil
	}
	if sums := n.Get("sums", "cagesums", "totals", "cagetotals", "cagevalues", "targets"); sums.IsGroup() {
		return sums
	}
	return nil
}

func isCageMap(n *tree.Node) bool {
	if !is(n.Key, cageKeys) && !is(n.Key, groupKeys) || is(n.Key, []string{"sum", "total", "value"}) {
		return false
	}
	_, err := shapeOf(n, "").square()
	return err == nil
}

// cageMap reads a grid of labels. Its sums are a list in the order of the
// labels, an object with the labels for keys, or another grid.
func cageMap(n, sums *tree.Node) (rule, bool) {
	if sums == nil || !isCageMap(n) {
		return rule{}, false
	}
	square, _ := shapeOf(n, "").square()
	var list []int
	byLabel := map[cell.Token]int{}
	for _, item := range sums.Items {
		if sum, ok := item.Int(); ok && sums.Kind == tree.Object {
			byLabel[cell.Parse(item.Key)] = sum
		} else if ok {
			list = append(list, sum)
		}
	}
	if grid := shapeOf(sums, "").tokens(); len(grid) == len(square.Cells) && sums.Kind == tree.List {
		list = make([]int, len(grid))
		for i, t := range grid {
			if sum, ok := t.Number(); ok {
				list[i] = sum
			}
		}
	}
	return rule{cagesRule, n, func(side int, _ entry.Options) (entry.Entry, error) {
		e, ok := cage.Map{Labels: square, ByLabel: byLabel, Sums: list}.Read()
		if !ok || side != 0 && side != square.Side {
			return e, errUnreadable
		}
		return e, nil
	}}, true
}
