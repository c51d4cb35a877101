package fromtree

import (
	"errors"
	"slices"
	"strings"

	"fixpoint/solver/sudoku"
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
