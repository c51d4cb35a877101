package widgets

import (
	"fyne.io/fyne/v2"

	"fixpoint/internal/control"
	"fixpoint/internal/gesture"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/widgets/render"
)

// newRuleTool returns the tool that the options ask for, or nil if they are not
// for rules.
func (e *GridEditor) newRuleTool() *gesture.Tool {
	kind := e.options.Kind
	switch e.options.Tool {
	case RuleTool:
	case CageTool:
		kind = rule.Cage
	default:
		return nil
	}
	tool := gesture.New(kind, e.grid.Puzzle, e.changeRules, func(reason string) { e.notice = control.Sentence(reason) })
	cursor := e.square(e.selection.cursor)
	if tool.UsesMargin() {
		cursor.Row = -1
	}
	tool.MoveTo(cursor)
	return tool
}

func (e *GridEditor) changeRules(change gesture.Change) {
	intent := GridIntent{Tool: e.options.Tool, Old: change.Old, New: change.New, Revises: change.Revises}
	if intent.Tool == CageTool {
		intent.Cage, intent.Cells, intent.Erase = change.Old.Cells, change.Old.Cells, len(change.New) == 0
		for _, cage := range change.New {
			intent.Cells, intent.Value = cage.Cells, cage.Number
		}
	}
	e.OnIntent(intent)
}

// SelectedRule returns the index in Puzzle.AllRules of the rule that edits apply to.
func (e *GridEditor) SelectedRule() (index int, ok bool) {
	if e.rules == nil {
		return -1, false
	}
	return e.rules.Selected()
}

// SelectRule selects one of Puzzle.AllRules, or with -1 none. The tool must be
// RuleTool, for that rule's kind or for none.
func (e *GridEditor) SelectRule(index int) {
	if e.rules == nil {
		return
	}
	if e.rules.Drop(); index >= 0 {
		e.rules.Select(index)
	}
	e.followRules()
}

// RuleHint says how a tool for rules is used with the mouse, and with the keys.
func (e *GridEditor) RuleHint() (mouse, keys string) {
	if e.rules == nil {
		return "", ""
	}
	return e.rules.Hint()
}

// followRules brings the cursor to where the rule tool has it.
func (e *GridEditor) followRules() {
	at, last := e.rules.Cursor(), e.side()-1
	e.selection.cursor, e.resting = min(max(at.Row, 0), last)*e.side()+min(max(at.Column, 0), last), false
	if !e.rules.Dragging() {
		e.view.RevealSquare(at.Row, at.Column)
	}
	e.moved()
}

func (e *GridEditor) square(cell int) gesture.Square {
	return gesture.Square{Row: cell / e.side(), Column: cell % e.side()}
}

// inMargin reports whether the cursor has left the grid, to reach an outside clue.
func (e *GridEditor) inMargin() bool {
	return e.rules != nil && e.rules.Cursor() != e.square(e.selection.cursor)
}

// CursorSquare returns the cursor's row and column, which in the margin may be -1
// or the grid's side.
func (e *GridEditor) CursorSquare() (row, column int) {
	at := e.square(e.selection.cursor)
	if e.rules != nil {
		at = e.rules.Cursor()
	}
	return at.Row, at.Column
}

// withRuleTool adds to a picture what the rule tool holds.
func (e *GridEditor) withRuleTool(grid render.Grid) render.Grid {
	if e.rules == nil {
		return grid
	}
	if index, ok := e.rules.Selected(); ok {
		grid.FlagRules(render.RuleSelected, index)
	}
	// An outside clue that looks straight in has nothing to show but its number.
	if draft, ok := e.rules.Draft(); ok && draft.Kind.Shape() != rule.Outside {
		grid.Draft = draft
	}
	if grid.OpenMargin = e.rules.UsesMargin(); e.inMargin() {
		centre := e.rules.Cursor().Centre()
		grid.MarginCursor = &centre
	}
	return grid
}

// ruleKey gives a key to the rule tool, and reports whether it is one of its own.
func (e *GridEditor) ruleKey(key fyne.KeyName) bool {
	switch key {
	case fyne.KeyDelete:
		e.rules.Remove()
	case fyne.KeyBackspace:
		e.rules.Backspace()
	case fyne.KeySpace:
		if !e.rules.EndValue() {
			e.rules.Mark(false)
		}
	case fyne.KeyReturn, fyne.KeyEnter:
		e.rules.Enter()
	default:
		return e.moveRuleCursor(key, 1, 1)
	}
	e.followRules()
	return true
}

func (e *GridEditor) moveRuleCursor(key fyne.KeyName, rows, columns int) bool {
	at := e.rules.Cursor()
	reach := 0
	if e.rules.UsesMargin() {
		reach = 1
	}
	row, column, ok := gridStep(key, at.Row, at.Column, rows, columns, -reach, e.side()-1+reach)
	if !ok {
		return false
	}
	if to := (gesture.Square{Row: row, Column: column}); e.shiftHeld() {
		e.rules.Stretch(to)
	} else {
		e.rules.MoveTo(to)
	}
	e.followRules()
	return true
}

// ruleSymbols returns the alphabet that the rule tool types in. A sum is always
// a number.
func (e *GridEditor) ruleSymbols() sudoku.Symbols {
	if e.rules.Typing().HasValues() {
		return e.grid.Alphabet()
	}
	return sudoku.Numbers
}

// ruleCharacters lists those that the rule tool has a use for.
func (e *GridEditor) ruleCharacters() (characters string) {
	switch {
	case e.rules != nil && e.rules.Typing() == rule.XV:
		return "XV"
	case e.rules == nil || e.ruleSymbols() == sudoku.Numbers:
		return "1234567890"
	}
	for value := 1; value <= e.side(); value++ {
		characters += e.ruleSymbols().Format(value)
	}
	return characters
}

func (e *GridEditor) ruleCharacter(r rune) {
	switch symbols := e.ruleSymbols(); {
	case symbols != sudoku.Numbers && symbols.Value(r) != 0:
		e.rules.Value(symbols.Value(r))
	case symbols == sudoku.Numbers && r >= '0' && r <= '9':
		e.rules.Digit(int(r - '0'))
	case r == ',' || r == ';':
		e.rules.EndValue()
	default:
		e.rules.Letter(r)
	}
	e.followRules()
}
