package editor

import (
	"fmt"
	"image/color"
	"slices"
	"strconv"

	"fixpoint/app/internal/headless/document"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
	"fixpoint/widgets"
	"fixpoint/widgets/render"
)

// sheetPicture returns a sheet as it looks under a tool, and what is wrong with
// its regions and clues.
func sheetPicture(sheet storage.Sheet, tool widgets.GridTool, monitor *sudoku.Monitor) (render.Grid, []sudoku.Fault) {
	values := sheet.Solution
	if values == nil {
		values = document.Entered(sheet).Givens
	}
	grid := render.NewGrid(sheet.Puzzle, values, sheet.Symbols)
	for cell, marks := range sheet.Marks {
		grid.Cells[cell].Marks = render.ValuesOf(marks...)
	}
	for cell, marks := range sheet.CornerMarks {
		grid.Cells[cell].CornerMarks = render.ValuesOf(marks...)
	}
	flagWhere(grid, sheet.Puzzle.Clashes(values), render.Conflict)
	if tool == widgets.RegionTool {
		grid.Puzzle = document.AsJigsaw(grid.Puzzle)
	}
	noteRegions(grid, tool == widgets.RegionTool)
	broken := markBreaches(&grid, monitor.Breaches(sheet.Puzzle, values))
	return grid, append(sheet.Puzzle.Faults(), broken...)
}

// highlighted returns some drawings, with one of them in the colour of a selection.
func highlighted(drawings []sudoku.Drawing, index int) []sudoku.Drawing {
	const leastThickness = 0.06
	drawings = slices.Clone(drawings)
	d, accent := &drawings[index], color.NRGBA(render.Light().Accent) // drawings are coloured for white paper
	if d.Form == sudoku.ShadeForm {
		d.Form = sudoku.OutlineForm
	}
	d.Stroke, d.Ink, d.Thickness, d.Over = accent, accent, max(d.Thickness, leastThickness), true
	return drawings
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

// markBreaches marks the broken rules, and returns the cells that break them, with
// the reasons.
func markBreaches(grid *render.Grid, breaches []sudoku.Breach) (faults []sudoku.Fault) {
	var broken []int
	all, symbols := grid.Puzzle.AllRules(), grid.Alphabet()
	for _, b := range breaches {
		fault := sudoku.Fault{Cells: b.Cells, Reason: b.Explain(symbols)}
		if flag(*grid, b.Cells, render.Conflict); len(b.Cells) == 0 {
			fault.Cells = all[b.Rule].Cells
		}
		broken, faults = append(broken, b.Rule), append(faults, fault)
	}
	grid.FlagRules(render.RuleBroken, broken...)
	return faults
}
