package editor

import (
	"fmt"
	"slices"
	"strconv"
	"sync"

	"fixpoint/app/internal/headless/document"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
	"fixpoint/widgets"
	"fixpoint/widgets/render"
)

// sheetPicture returns a sheet as it looks under a tool, and what is wrong with
// its regions and cages.
func sheetPicture(sheet storage.Sheet, tool widgets.GridTool) (render.Grid, []sudoku.Fault) {
	values := sheet.Solution
	if values == nil {
		values = played(sheet).Givens
	}
	grid := render.NewGrid(sheet.Puzzle, values, sheet.Symbols)
	for cell, marks := range sheet.Marks {
		grid.Cells[cell].Marks = render.ValuesOf(marks...)
	}
	flagWhere(grid, sheet.Puzzle.Clashes(values), render.Conflict)
	if tool == widgets.RegionTool {
		grid.Puzzle = document.AsJigsaw(grid.Puzzle)
	}
	noteRegions(grid, tool == widgets.RegionTool)
	return grid, append(sheet.Puzzle.Faults(), missedSums(sheet.Puzzle, values)...)
}

// played returns a sheet's puzzle with the player's entries as further givens.
func played(sheet storage.Sheet) sudoku.Puzzle {
	p := sheet.Puzzle
	if len(sheet.Entries) > 0 {
		p.Givens = slices.Clone(p.Givens)
		for cell, value := range sheet.Entries {
			if p.Givens[cell] == 0 {
				p.Givens[cell] = value
			}
		}
	}
	return p
}

func flag(grid render.Grid, cells []int, flags render.Flags) {
	for _, cell := range cells {
		grid.Cells[cell].Flags |= flags
	}
}

func flagWhere(grid render.Grid, marked []bool, flags render.Flags) {
	for cell, is := range marked {
		if is {
			grid.Cells[cell].Flags |= flags
		}
	}
}

// noteRegions writes its size on each region that has the wrong one. For
// painting, it also gives each cell its region's number and colour.
func noteRegions(grid render.Grid, painting bool) {
	p := grid.Puzzle
	sizes := make([]int, p.Side)
	for cell, region := range p.Regions {
		if region == sudoku.NoRegion {
			continue
		}
		sizes[region]++
		if painting {
			grid.Cells[cell].Flags |= render.Tinted
			grid.Cells[cell].Note = strconv.Itoa(region + 1)
		}
	}
	mayBeShort := slices.Contains(p.Regions, sudoku.NoRegion) && !painting
	for region, size := range sizes {
		if size > p.Side || size != 0 && size < p.Side && !mayBeShort {
			grid.Cells[slices.Index(p.Regions, region)].Note = fmt.Sprintf("%d/%d", size, p.Side)
		}
	}
}

// missedSums lists the cages whose values already rule out their sum.
func missedSums(p sudoku.Puzzle, values []int) []sudoku.Fault {
	var faults []sudoku.Fault
	names := sync.OnceValue(p.CageNames)
	for i, cage := range p.Cages {
		sum, blanks := 0, 0
		for _, cell := range cage.Cells {
			if sum += values[cell]; values[cell] == 0 {
				blanks++
			}
		}
		if cage.Sum != 0 && sum != 0 && (blanks == 0 && sum != cage.Sum || blanks > 0 && sum >= cage.Sum) {
			reason := fmt.Sprintf("%s must add up to %d, and its values make %d", names()[i], cage.Sum, sum)
			if blanks > 0 {
				reason += " already"
			}
			faults = append(faults, sudoku.Fault{Cells: cage.Cells, Reason: reason})
		}
	}
	return faults
}
