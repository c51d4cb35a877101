package widgets

import (
	"strings"

	"fyne.io/fyne/v2"

	"fixpoint/solver/sudoku"
)

// A GridTool says what typing and clicking in a GridEditor are for.
type GridTool uint8

// The tools.
const (
	GivenTool  GridTool = iota // set the puzzle's givens
	MarkTool                   // toggle pencil marks, in the centre of a cell
	PlayTool                   // try values, with the givens locked
	RegionTool                 // paint jigsaw regions
	CageTool                   // draw killer cages: RuleTool for that one kind
	RuleTool                   // draw and change the rules of GridOptions.Kind
	CornerTool                 // toggle corner marks
	ColourTool                 // colour cells
)

// gridColours is the number of colours that ColourTool has, on a grid of any side.
const gridColours = 9

// EntersValues reports whether the tool puts values, pencil marks or colours in cells.
func (t GridTool) EntersValues() bool { return t == GivenTool || t == PlayTool || t.toggles() }

// toggles reports whether a symbol that is entered twice comes off again.
func (t GridTool) toggles() bool { return t == MarkTool || t == CornerTool || t == ColourTool }

func (t GridTool) drawsRules() bool { return t == CageTool || t == RuleTool }

// toolFor returns the tool that a symbol is for. A modifier, or a picker that
// was opened for marks, makes it a mark or a colour.
func (e *GridEditor) toolFor(held fyne.KeyModifier) GridTool {
	tool := e.options.Tool
	if e.picker.Visible() {
		tool = e.picker.tool
	}
	switch {
	case held == 0 || !tool.EntersValues():
		return tool
	case !e.options.AllNotation || held&fyne.KeyModifierShift == 0:
		return MarkTool
	case held != fyne.KeyModifierShift:
		return ColourTool
	case e.Lettered() && tool != CornerTool: // Ctrl and a letter is a command, so centre marks need Shift
		return MarkTool
	}
	return CornerTool
}

// Lettered reports whether some value is not written in digits. Shift then makes
// centre marks, whatever AllNotation says.
func (e *GridEditor) Lettered() bool {
	symbols := e.grid.Alphabet()
	for value := 1; value <= e.side(); value++ {
		if strings.Trim(symbols.Format(value), "0123456789") != "" {
			return true
		}
	}
	return false
}

// markTool returns the tool of the picker that a right click opens.
func (e *GridEditor) markTool() GridTool {
	if e.options.Tool.toggles() {
		return e.options.Tool
	}
	return MarkTool
}

// highest returns the last value, region or colour that a tool can enter.
func (e *GridEditor) highest(tool GridTool) int {
	if tool == ColourTool {
		return gridColours
	}
	return e.side()
}

// symbolsFor returns the alphabet that a tool types in.
func (e *GridEditor) symbolsFor(tool GridTool) sudoku.Symbols {
	if !tool.EntersValues() || tool == ColourTool {
		return sudoku.Numbers
	}
	return e.grid.Alphabet()
}
