package widgets

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"fixpoint/internal/control"
)

// GridZoomStep is the factor of one step of zooming in.
const GridZoomStep = 1.5

// gridKeyboard makes all digit keys alike. Fyne names a digit key by its place,
// on the keypad too, whatever the layout and Num Lock say, and then reports the
// character that it typed, if any. So a digit is taken from the key, and its
// character only tells whether Shift meant a mark or, as on AZERTY, the digit.
type gridKeyboard struct {
	shift bool
	// shiftEnded is when Shift was released. Windows feigns that just before a
	// keypad digit that is typed with Shift held.
	shiftEnded time.Time
	// shifted is a digit key, pressed with Shift, that awaits its character.
	shifted fyne.KeyName
	// spent says that the next character belongs to a key already dealt with.
	spent bool
}

const feignedRelease = 15 * time.Millisecond

func gridDigit(key fyne.KeyName) (digit int, ok bool) {
	if len(key) != 1 || key < fyne.Key0 || key > fyne.Key9 {
		return 0, false
	}
	return int(key[0] - '0'), true
}

// modifiers returns the keys that are held. Only a real window knows them all.
func (e *GridEditor) modifiers() fyne.KeyModifier {
	if driver, ok := fyne.CurrentApp().Driver().(desktop.Driver); ok {
		return driver.CurrentKeyModifiers()
	}
	if e.keyboard.shift {
		return fyne.KeyModifierShift
	}
	return 0
}

func (e *GridEditor) shiftHeld() bool { return e.modifiers()&fyne.KeyModifierShift != 0 }

// KeyDown implements desktop.Keyable.
func (e *GridEditor) KeyDown(key *fyne.KeyEvent) {
	if key.Name == desktop.KeyShiftLeft || key.Name == desktop.KeyShiftRight {
		e.keyboard.shift = true
	}
}

// KeyUp implements desktop.Keyable.
func (e *GridEditor) KeyUp(key *fyne.KeyEvent) {
	e.settleShifted()
	switch key.Name {
	case desktop.KeyShiftLeft, desktop.KeyShiftRight:
		e.keyboard.shift, e.keyboard.shiftEnded = false, e.now()
		e.endHeldMark()
	case desktop.KeyControlLeft, desktop.KeyControlRight, desktop.KeySuperLeft, desktop.KeySuperRight:
		e.endHeldMark()
	}
}

// settleShifted makes a mark of a digit key that was pressed with Shift.
func (e *GridEditor) settleShifted() {
	if digit, ok := gridDigit(e.keyboard.shifted); ok {
		e.keyboard.shifted = ""
		e.typeDigit(digit, fyne.KeyModifierShift)
	}
}

// TypedRune implements fyne.Focusable.
func (e *GridEditor) TypedRune(r rune) {
	isDigit := r >= '0' && r <= '9'
	spent := e.keyboard.spent
	e.keyboard.spent = false
	switch {
	case e.keyboard.shifted != "" && !isDigit:
		e.settleShifted()
	case e.keyboard.shifted != "" || !spent && isDigit:
		e.keyboard.shifted = ""
		e.typeDigit(int(r-'0'), 0)
	case !spent:
		e.typeCharacter(r)
	}
}

// TypedKey implements fyne.Focusable.
func (e *GridEditor) TypedKey(key *fyne.KeyEvent) {
	e.settleShifted()
	digit, isDigit := gridDigit(key.Name)
	e.keyboard.spent = isDigit || key.Name == fyne.KeySpace
	if e.notice != "" {
		e.Say("")
	}
	if e.rules != nil && e.ruleKey(key.Name) {
		return
	}
	if cell, ok := e.destination(key.Name, 1, 1); ok {
		e.walk(cell, e.shiftHeld())
		return
	}
	switch {
	case isDigit && (e.shiftHeld() || e.now().Sub(e.keyboard.shiftEnded) < feignedRelease):
		e.keyboard.shifted = key.Name
	case isDigit:
		e.typeDigit(digit, 0)
	default:
		e.typeCommand(key)
	}
}

func (e *GridEditor) typeCommand(key *fyne.KeyEvent) {
	switch key.Name {
	case fyne.KeyDelete:
		e.erase()
	case fyne.KeyBackspace:
		e.backspace()
	case fyne.KeySpace:
		e.space()
	case fyne.KeyReturn, fyne.KeyEnter:
		e.enter()
	case desktop.KeyMenu:
		e.openPicker(e.markTool())
	case fyne.KeyEscape:
		e.abandon()
		e.moved()
		control.Forward(e, key)
	default:
		control.Forward(e, key)
	}
}

// TypedShortcut implements fyne.Shortcutable.
func (e *GridEditor) TypedShortcut(shortcut fyne.Shortcut) {
	switch s := shortcut.(type) {
	case *fyne.ShortcutSelectAll:
		e.SelectAll()
	case *fyne.ShortcutCut:
		if e.shiftHeld() && e.options.AllNotation { // as Fyne reports Shift+Delete
			e.eraseFor(e.toolFor(fyne.KeyModifierShift))
		}
	case *desktop.CustomShortcut:
		e.typeChord(s.KeyName, s.Modifier)
	}
}

// SelectAll selects every cell.
func (e *GridEditor) SelectAll() {
	if e.rules != nil {
		return
	}
	e.selection.collapse()
	for cell := range e.grid.Cells {
		e.selection.add(cell)
	}
	e.moveCursor(e.selection.cursor)
}

func (e *GridEditor) typeChord(key fyne.KeyName, held fyne.KeyModifier) {
	e.notice = ""
	rows, columns := 1, 1
	if held&fyne.KeyModifierAlt != 0 {
		rows, columns = e.leap()
	}
	if e.rules != nil && e.moveRuleCursor(key, rows, columns) {
		return
	}
	if held&fyne.KeyModifierAlt != 0 {
		if cell, ok := e.destination(key, rows, columns); ok {
			e.walk(cell, false)
		}
		return
	}
	if cell, ok := e.destination(key, 1, 1); ok {
		// The cursor leaves the selection behind, to add a cell elsewhere.
		e.selection.add(e.selection.cells()...)
		e.moveCursor(cell)
		return
	}
	switch digit, isDigit := gridDigit(key); {
	case isDigit:
		e.typeDigit(digit, held)
	case (key == fyne.KeyDelete || key == fyne.KeyBackspace) && e.options.AllNotation:
		e.eraseFor(e.toolFor(held))
	case key == fyne.KeySpace && e.rules != nil:
		e.rules.Mark(true)
		e.followRules()
	case key == fyne.KeySpace:
		e.toggleCell(e.selection.cursor)
	case key == fyne.KeyPlus || key == fyne.KeyEqual:
		e.Zoom(GridZoomStep)
	case key == fyne.KeyMinus:
		e.Zoom(1 / GridZoomStep)
	}
}

// leap is how far Alt and an arrow move: a box, or what would be one.
func (e *GridEditor) leap() (rows, columns int) {
	if box := e.grid.Puzzle.Box; box.Rows > 0 {
		return box.Rows, box.Columns
	}
	side := ceilSqrt(e.side())
	return side, side
}

// gridStep returns the row and column that a key leads to. An arrow moves by rows
// or columns, perhaps off the grid, and the other keys go to the first or last.
func gridStep(key fyne.KeyName, row, column, rows, columns, first, last int) (toRow, toColumn int, ok bool) {
	switch key {
	case fyne.KeyUp:
		row -= rows
	case fyne.KeyDown:
		row += rows
	case fyne.KeyLeft:
		column -= columns
	case fyne.KeyRight:
		column += columns
	case fyne.KeyHome:
		column = first
	case fyne.KeyEnd:
		column = last
	case fyne.KeyPageUp:
		row = first
	case fyne.KeyPageDown:
		row = last
	default:
		return 0, 0, false
	}
	return row, column, true
}

// destination returns the cell that a key leads to. Arrows wrap around the
// grid, unless they are selecting.
func (e *GridEditor) destination(key fyne.KeyName, rows, columns int) (cell int, ok bool) {
	n := e.side()
	row, column, ok := gridStep(key, e.selection.cursor/n, e.selection.cursor%n, rows, columns, 0, n-1)
	if !ok {
		return 0, false
	}
	if e.shiftHeld() {
		return min(max(row, 0), n-1)*n + min(max(column, 0), n-1), true
	}
	return (row+n)%n*n + (column+n)%n, true
}

// walk moves the cursor along its row or column. Trailing, it selects the cells
// on its way or, with the region tool, paints them like the one it leaves.
func (e *GridEditor) walk(to int, trailing bool) {
	e.picker.Hide()
	from := e.selection.cursor
	stride := e.side()
	if from/stride == to/stride {
		stride = 1
	}
	var trail []int
	for cell := min(from, to); trailing && cell <= max(from, to); cell += stride {
		trail = append(trail, cell)
	}
	switch {
	case trailing && e.options.Tool == RegionTool:
		e.OnIntent(GridIntent{Tool: RegionTool, Cells: trail, Value: e.grid.Puzzle.Region(from) + 1})
	case trailing:
		e.selection.add(trail...)
	default:
		e.selection.collapse()
	}
	e.moveCursor(to)
}
