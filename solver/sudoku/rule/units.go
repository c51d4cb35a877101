package rule

func ownCells(_ *Context, r Rule) []Unit { return []Unit{{r.Kind.row().noun, distinct(r.Cells)}} }

func fallingDiagonal(c *Context, _ Rule) []Unit {
	return []Unit{{"diagonal", Ray{-1, -1, 1, 1}.Cells(c.side)}}
}

func risingDiagonal(c *Context, _ Rule) []Unit {
	return []Unit{{"diagonal", Ray{-1, c.side, 1, -1}.Cells(c.side)}}
}

func knightMoves(c *Context, _ Rule) []Unit {
	return c.moves("knight's move", step{1, -2}, step{1, 2}, step{2, -1}, step{2, 1})
}

func kingMoves(c *Context, _ Rule) []Unit { return c.moves("king's move", step{1, -1}, step{1, 1}) }

// moves returns a unit for each pair of cells a step apart, unless they differ anyway.
func (c *Context) moves(noun string, steps ...step) []Unit {
	var units []Unit
	for a, b := range c.pairs(steps...) {
		if !c.sees(a, b) {
			units = append(units, Unit{noun, []int{a, b}})
		}
	}
	return units
}

func disjointGroups(c *Context, _ Rule) []Unit {
	var units []Unit
	for _, region := range c.members {
		for position, cell := range region {
			if position == len(units) {
				units = append(units, Unit{Noun: "disjoint group"})
			}
			units[position].Cells = append(units[position].Cells, cell)
		}
	}
	return units
}
