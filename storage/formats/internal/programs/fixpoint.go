package programs

import (
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/tree"
)

// remarkKeys are no rules. The generator writes some of them.
var remarkKeys = []string{"seed", "difficulty", "rating", "grade", "minimal", "name", "id"}

// isFixpoint recognises Fixpoint's own object, in which every list of cells is
// flat. Other programs use the same words for lists of rows and of pairs.
func isFixpoint(n *tree.Node) bool {
	isFlat := func(list *tree.Node) bool {
		return list != nil && list.Kind == tree.List && !slices.ContainsFunc(list.Items, func(item *tree.Node) bool {
			_, isNumber := item.Int()
			return !isNumber && (item.Kind != tree.Word || list.Key == "givens" || !item.IsEmpty())
		})
	}
	isForeign := func(cage *tree.Node) bool {
		return !isFlat(cage.Get("cells")) || len(cage.Items) > 1 && cage.Get("sum") == nil
	}
	regions, cages, box := n.Get("regions"), n.Get("cages"), n.Get("box")
	if givens := n.Get("givens"); givens == nil || givens.Key != "givens" || !isFlat(givens) {
		return false
	}
	return (regions == nil || regions.IsEmpty() || isFlat(regions)) && (box == nil || box.IsEmpty() || isFlat(box)) &&
		(cages == nil || cages.IsEmpty() || !slices.ContainsFunc(cages.All(), isForeign))
}

func readFixpoint(n *tree.Node, o entry.Options) (e entry.Entry, err error) {
	if n.Get("side") == nil {
		if _, err := cell.NewSquare(make([]cell.Token, len(n.Get("givens").Items))); err != nil {
			return e, err
		}
	}
	rest := *n
	rest.Items = slices.DeleteFunc(slices.Clone(n.Items), func(item *tree.Node) bool { return item.Key == "solution" })
	if err := decode(&rest, e.UnmarshalJSON); err != nil {
		return e, err
	}
	if box := n.Get("box"); (box == nil || !box.IsGroup()) && e.Puzzle.Regions == nil {
		err = cell.ChooseBox(&e, sudoku.Box{}, o)
	}
	readOtherKeys(&e, n)
	offerSolution(&e, n.Get("solution"))
	e.WarnOfDrawings()
	if remark := n.Get(remarkKeys...); remark != nil {
		e.Omit(remark.Key)
	}
	return e, err
}

// readOtherKeys heeds a switch such as "antiknight". It warns of any other member
// that says something, since it may be a rule.
func readOtherKeys(e *entry.Entry, n *tree.Node) {
	added := map[string]bool{}
	for _, item := range n.Items {
		switch {
		case item.IsEmpty(), slices.Contains(entry.ObjectKeys, item.Key), slices.Contains(remarkKeys, item.Key):
		case item.IsTrue() && (added[item.Name()] || e.AddVariant(item.Name())):
			added[item.Name()] = true
		default:
			e.WarnOfKey(item.Key)
		}
	}
}
