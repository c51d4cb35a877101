package programs

import (
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/tree"
)

// remarkKeys are no rules. The generator writes some of them.
var remarkKeys = []string{"seed", "difficulty", "minimal", "name", "id"}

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
	offerSolution(&e, n.Get("solution"))
	warnOfKeys(&e, n, slices.Concat(entry.ObjectKeys, remarkKeys))
	if remark := n.Get(remarkKeys...); remark != nil {
		e.Omit(remark.Key)
	}
	return e, err
}
