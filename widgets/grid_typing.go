package widgets

import (
	"fmt"
	"slices"
	"strings"
	"time"
	"unicode"

	"fyne.io/fyne/v2"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
)

// A gridNumber is the value last typed, which a further digit may extend. It
// is entered at once and revised after, so nothing is ever left waiting.
type gridNumber struct {
	value int
	tool  GridTool
	at    time.Time
}

// digitPatience is how long a number waits for its next digit. When typing
// straight through, it waits for good.
const digitPatience = 2 * time.Second

// through reports whether a tool moves the cursor on after each value.
func (e *GridEditor) through(tool GridTool) bool {
	return e.options.TypeThrough && !tool.toggles() && len(e.selection.chosen) <= 1
}

// extendable reports whether the last number has room for another digit.
func (e *GridEditor) extendable() bool {
	return e.number.value != 0 && e.number.value*10 <= e.highest(e.number.tool)
}

// typing reports whether the last number is recent, and for this tool.
func (e *GridEditor) typing(tool GridTool) bool {
	return e.number.value != 0 && e.number.tool == tool && (e.through(tool) || e.now().Sub(e.number.at) < digitPatience)
}

func (e *GridEditor) typeDigit(digit int, held fyne.KeyModifier) {
	tool := e.toolFor(held)
	switch symbols := e.symbolsFor(tool); {
	case e.rules != nil:
		e.ruleCharacter(rune('0' + digit))
	case symbols == sudoku.Numbers:
		e.typeNumber(digit, tool)
	case digit == 0 && symbols.Value('0') == 0:
		e.blank(tool)
	default:
		e.typeSymbol(rune('0'+digit), tool)
	}
}

func (e *GridEditor) typeNumber(digit int, tool GridTool) {
	if longer := e.number.value*10 + digit; e.typing(tool) && e.highest(tool) > 9 {
		if longer <= e.side() {
			e.writeNumber(longer, tool, true)
			return
		}
		// Rather than let the second digit wipe out the first, refuse it.
		if !e.through(tool) && (digit == 0 || e.extendable() && !tool.toggles()) {
			e.refuse(fmt.Sprint(longer), tool)
			return
		}
		e.endNumber()
	}
	switch {
	case digit == 0:
		e.blank(tool)
	case digit > e.highest(tool):
		e.refuse(fmt.Sprint(digit), tool)
	default:
		e.writeNumber(digit, tool, false)
	}
}

func (e *GridEditor) writeNumber(value int, tool GridTool, revises bool) {
	e.OnIntent(GridIntent{Tool: tool, Cells: e.Selection(), Value: value, Revises: revises})
	e.number = gridNumber{value, tool, e.now()}
	if !e.extendable() {
		e.finishValue(tool)
	}
	e.moved()
}

// endNumber ends a number that could have had another digit, and reports
// whether there was one.
func (e *GridEditor) endNumber() bool {
	tool := e.number.tool
	open := e.extendable() && e.typing(tool)
	e.number = gridNumber{}
	if open {
		e.finishValue(tool)
	}
	return open
}

// endHeldMark ends a mark when its modifier is let go, so that 1 and then 2
// need not be 12.
func (e *GridEditor) endHeldMark() {
	if e.number.tool.toggles() && e.options.Tool != e.number.tool {
		e.endNumber()
	}
}

func (e *GridEditor) typeCharacter(r rune) {
	tool := e.toolFor(0)
	// Someone copying capitals from paper holds Shift for the letter, not for a mark.
	if unicode.IsLetter(r) && e.shiftHeld() && !e.through(e.options.Tool) {
		tool = e.toolFor(fyne.KeyModifierShift)
	}
	switch {
	case e.rules != nil && !strings.ContainsRune("+=-", r):
		e.ruleCharacter(r)
	case e.symbolsFor(tool).Value(r) != 0 || unicode.IsLetter(r):
		e.typeSymbol(r, tool)
	case r == '.' || r == '_':
		e.endNumber()
		e.blank(tool)
	case r == ',' || r == ';':
		e.endNumber()
	case r == '+' || r == '=':
		e.Zoom(GridZoomStep)
	case r == '-':
		e.Zoom(1 / GridZoomStep)
	}
}

func (e *GridEditor) typeSymbol(symbol rune, tool GridTool) {
	if value := e.symbolsFor(tool).Value(symbol); value >= 1 && value <= e.highest(tool) {
		e.write(value, tool)
	} else {
		e.refuse(string(unicode.ToUpper(symbol)), tool)
	}
}

func (e *GridEditor) refuse(typed string, tool GridTool) {
	what, symbols := "values", e.symbolsFor(tool)
	switch tool {
	case RegionTool:
		what = "regions"
	case ColourTool:
		what = "colours"
	}
	e.number = gridNumber{}
	e.Say(fmt.Sprintf("There is no %s here: %s run from %s to %s.", typed, what, symbols.Format(1), symbols.Format(e.highest(tool))))
}

// write enters a whole value in the selected cells.
func (e *GridEditor) write(value int, tool GridTool) {
	e.number = gridNumber{}
	e.OnIntent(GridIntent{Tool: tool, Cells: e.Selection(), Value: value})
	e.finishValue(tool)
	e.moved()
}

// finishValue moves on to wherever the next value is likely to go.
func (e *GridEditor) finishValue(tool GridTool) {
	e.resting = false
	e.picker.Hide()
	if e.through(tool) {
		e.advance(1)
		return
	}
	if tool != GivenTool || len(e.selection.chosen) > 1 {
		return
	}
	orbit := e.options.Symmetry.Orbit(e.side(), e.selection.cursor)
	if i := slices.IndexFunc(orbit, func(cell int) bool { return e.grid.Cells[cell].Role != solver.Given }); i >= 0 {
		e.MoveTo(orbit[i])
	}
}

// advance moves the cursor in reading order, as far as the grid's ends.
func (e *GridEditor) advance(cells int) {
	e.MoveTo(min(max(e.selection.cursor+cells, 0), len(e.grid.Cells)-1))
}

// blank empties the selected cells, and when typing straight through moves on.
func (e *GridEditor) blank(tool GridTool) {
	e.eraseFor(tool)
	if e.through(tool) {
		e.advance(1)
	}
}

func (e *GridEditor) erase() { e.eraseFor(e.toolFor(0)) }

func (e *GridEditor) eraseFor(tool GridTool) {
	e.number, e.resting = gridNumber{}, false
	e.picker.Hide()
	e.OnIntent(GridIntent{Tool: tool, Cells: e.Selection(), Erase: true})
	e.moved()
}

func (e *GridEditor) backspace() {
	tool := e.toolFor(0)
	// As in a line of text, the value just typed is behind the cursor.
	if e.through(tool) && e.grid.Cells[e.selection.cursor].Value == 0 {
		e.advance(-1)
	}
	e.erase()
}

func (e *GridEditor) space() {
	if tool := e.toolFor(0); !e.endNumber() && !e.through(tool) {
		e.erase()
	}
}

func (e *GridEditor) enter() {
	tool := e.toolFor(0)
	ended := e.endNumber()
	switch column := e.selection.cursor % e.side(); {
	case e.through(tool):
		e.advance((e.side() - column) % e.side())
	case e.picker.Visible():
		e.picker.Hide()
	case !ended:
		e.openPicker(tool)
	}
}
