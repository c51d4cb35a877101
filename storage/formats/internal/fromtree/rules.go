package fromtree

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cage"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/tree"
)

// A rule is a list of cages or of regions, which cannot be read until the side
// of its grid is known.
type rule struct {
	kind ruleKind
	node *tree.Node
	// read takes 0 for the side if there is no grid.
	read func(side int, o entry.Options) (entry.Entry, error)
}

type ruleKind string

const (
	cagesRule   ruleKind = "cages"
	regionsRule ruleKind = "regions"
)

// transposed is for ipuz, which names a cell's column before its row.
func (r rule) transposed() rule {
	return rule{r.kind, r.node, func(side int, o entry.Options) (entry.Entry, error) {
		e, err := r.read(side, o.Or(entry.Options{Cages: "sum:1,1"}))
		p, flip := &e.Puzzle, func(i int) int { return i%e.Puzzle.Side*e.Puzzle.Side + i/e.Puzzle.Side }
		for _, c := range p.Cages {
			for i := range c.Cells {
				c.Cells[i] = flip(c.Cells[i])
			}
		}
		regions := slices.Clone(p.Regions)
		for i := range regions {
			regions[i] = p.Regions[flip(i)]
		}
		p.Regions = regions
		return e, err
	}}
}

var errUnreadable = errors.New("it does not fit the grid")

// namedRule reads a value whose key says that it holds cages or regions.
func namedRule(n *tree.Node, key string) (rule, bool) {
	if len(n.Items) == 0 && len(n.Text) < fewestCells {
		return rule{}, false
	}
	if is(key, cageKeys) {
		if list, err := cageList(n); list.Items != nil {
			list.Certain = list.Certain || strings.Contains(strings.ToLower(key), "cage")
			if _, unread := list.Read(entry.Options{}); list.Certain || unread == nil {
				return cages(n, list, err), true
			}
		}
	}
	if !is(key, regionKeys) && !is(key, groupKeys) {
		return rule{}, false
	}
	if regions := regionList(n); regions != nil {
		return regionMap(n, regions), true
	}
	square, err := shapeOf(n, "").square()
	if err != nil || !is(key, regionKeys) || roleOf(key) != unnamed || strings.EqualFold(stem(key), "jigsaw") && !square.IsRegionMap() {
		return rule{}, false
	}
	regions := square.Labels()
	for i, t := range square.Cells {
		if t.IsBlankMark() {
			regions[i] = sudoku.NoRegion
		}
	}
	return regionMap(n, regions), true
}

func regionMap(n *tree.Node, regions []int) rule {
	return rule{regionsRule, n, func(side int, _ entry.Options) (entry.Entry, error) {
		e := entry.Entry{Puzzle: sudoku.NewLatin(cell.SideOf(len(regions)))}
		if e.Puzzle.Regions = regions; side != 0 && side != e.Puzzle.Side {
			return e, errUnreadable
		}
		return e, nil
	}}
}

// regionList reads regions that each list their cells, and cover a grid.
func regionList(n *tree.Node) []int {
	list := cage.List{Forms: cage.Flat, Certain: true}
	for _, item := range n.Items {
		cells, _ := cellNumbers(cmp.Or(item.Get("cells"), item))
		list.Items = append(list.Items, append([]int{0}, cells...))
	}
	if list.Side = len(n.Items); cell.CheckSide(list.Side) != nil {
		return nil
	}
	e, err := list.Read(entry.Options{})
	regions := slices.Repeat([]int{sudoku.NoRegion}, list.Side*list.Side)
	for region, c := range e.Puzzle.Cages {
		for _, index := range c.Cells {
			regions[index] = region
		}
	}
	if err != nil || slices.Contains(regions, sudoku.NoRegion) {
		return nil
	}
	return regions
}

// unnamedRule recognises cages by what they hold, and cages and regions by their
// covering a grid.
func unnamedRule(n *tree.Node) (rule, bool) {
	if len(n.Items) < 2 || n.Kind == tree.Object && !n.Items[0].IsGroup() {
		return rule{}, false
	}
	if side := len(n.Items); len(n.Items[0].Items) == side && n.Items[0].Items[0].IsGroup() {
		if regions := regionList(n); regions != nil && isJigsaw(regions, side) {
			return regionMap(n, regions), true
		}
	}
	list, err := cageList(n)
	if list.Items == nil {
		return rule{}, false
	}
	e, unread := list.Read(entry.Options{})
	return cages(n, list, err), list.Certain || unread == nil && e.Assumptions == nil
}

// isJigsaw sets aside a program's lists of rows, columns and boxes.
func isJigsaw(regions []int, side int) bool {
	e := entry.Entry{Puzzle: sudoku.NewLatin(side)}
	cell.SetRegions(&e, regions)
	return e.Puzzle.Regions != nil && !slices.Equal(regions[:side], regions[len(regions)-side:]) && e.Puzzle.Validate() == nil
}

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
