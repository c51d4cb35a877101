package fromtree

import (
	"cmp"
	"slices"

	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats/internal/cage"
	"fixpoint/storage/formats/internal/cell"
	"fixpoint/storage/formats/internal/entry"
	"fixpoint/storage/formats/internal/tree"
)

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

// isJigsaw sets aside a program's lists of rows, columns and boxes.
func isJigsaw(regions []int, side int) bool {
	e := entry.Entry{Puzzle: sudoku.NewLatin(side)}
	cell.SetRegions(&e, regions)
	return e.Puzzle.Regions != nil && !slices.Equal(regions[:side], regions[len(regions)-side:]) && e.Puzzle.Validate() == nil
}
