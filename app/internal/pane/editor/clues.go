package editor

import (
	"fmt"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/document"
	"fixpoint/internal/control"
	"fixpoint/internal/words"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/widgets"
)

// A clueList lists the puzzle's AllRules, and then its Drawings. Its selection
// follows the grid's, and the other way round.
type clueList struct {
	widget.List
	editor   *Editor
	puzzle   sudoku.Puzzle
	rules    []rule.Rule
	selected int
	// following says that the selection is being set to match the grid's.
	following bool
	remove    *control.Button
}

func newClueList(e *Editor) *clueList {
	l := &clueList{editor: e, selected: -1}
	l.HideSeparators = true
	l.Length = func() int { return len(l.rules) + len(l.puzzle.Drawings) }
	l.CreateItem = func() fyne.CanvasObject { return control.Line("") }
	l.UpdateItem = func(i int, row fyne.CanvasObject) { control.SetText(row.(*widget.Label), l.label(i)) }
	l.OnSelected = l.chosen
	l.remove = control.NewButton("Remove", nil, e.thenFocus(l.removeSelected))
	l.ExtendBaseWidget(l)
	return l
}

func (l *clueList) label(i int) string {
	switch {
	case i < len(l.rules):
		return clueLabel(l.rules[i], l.editor.doc.Sheet().Symbols, l.puzzle)
	case i < l.Length():
		d := l.puzzle.Drawings[i-len(l.rules)]
		what := string(d.Form)
		if d.Text != "" {
			what += " “" + excerpt(d.Text) + "”"
		}
		return fmt.Sprintf("Drawn %s, %s", what, l.puzzle.CellName(drawingCell(d, l.puzzle.Side)))
	}
	return ""
}

// excerpt returns the start of a text, on one line.
func excerpt(text string) string {
	const longest = 12
	runes := []rune(words.OnOneLine(text))
	if len(runes) > longest {
		return string(runes[:longest-1]) + "…"
	}
	return string(runes)
}

// clueLabel names a clue in a few words, as in "Killer cage 12, r1c1".
func clueLabel(r rule.Rule, symbols sudoku.Symbols, p sudoku.Puzzle) string {
	words := []string{r.Kind.Title()}
	shape := r.Kind.Shape()
	if shape == rule.Switch {
		return words[0]
	}
	switch usual := rule.New(r.Kind, p.Side).Number; {
	case r.Kind == rule.XV:
		words[0] = map[int]string{5: "V", 10: "X"}[r.Number]
	case r.Kind != rule.Arrow && r.Number != usual, r.Kind.Shape().InMargin():
		words = append(words, strconv.Itoa(r.Number))
	}
	for _, value := range r.Values {
		words = append(words, symbols.Format(value))
	}
	where := p.CellName(r.Cells[0])
	switch shape {
	case rule.Line, rule.Pair, rule.OutsideDiagonal:
		where += "–" + p.CellName(r.Cells[len(r.Cells)-1])
	case rule.Outside:
		ray := r.Ray(p.Side)
		where = marginName(ray.Row, ray.Column, p.Side)
	}
	return strings.Join(words, " ") + ", " + where
}

// marginName names a square of the margin, as in "left of r5".
func marginName(row, column, side int) string {
	beside, over := column < 0 || column == side, row < 0 || row == side
	switch {
	case beside && over:
		return "a corner"
	case column < 0:
		return fmt.Sprintf("left of r%d", row+1)
	case beside:
		return fmt.Sprintf("right of r%d", row+1)
	case row < 0:
		return fmt.Sprintf("above c%d", column+1)
	}
	return fmt.Sprintf("below c%d", column+1)
}

// drawingCell returns the cell nearest to where a drawing starts.
func drawingCell(d sudoku.Drawing, side int) int {
	if len(d.Cells) > 0 {
		return d.Cells[0]
	}
	index := func(at float64) int { return min(max(int(at), 0), side-1) }
	return index(d.Points[0].Y)*side + index(d.Points[0].X)
}

func (l *clueList) show(p sudoku.Puzzle) {
	if !p.Equal(l.puzzle) {
		l.puzzle, l.rules = p, p.AllRules()
		l.follow(-1)
		l.Refresh()
	}
	l.followGrid()
}

// followGrid selects the grid's clue. A switch or a drawing is selected only here.
func (l *clueList) followGrid() {
	onGrid := l.selected >= 0 && l.selected < len(l.rules) && len(l.rules[l.selected].Cells) > 0
	if index, ok := l.editor.grid.SelectedRule(); !l.following && index < len(l.rules) && (ok || onGrid) {
		l.follow(index)
	}
	control.Enable(l.selected >= 0, l.remove)
}

func (l *clueList) follow(index int) {
	if index == l.selected {
		return
	}
	l.following = true
	if l.selected = index; index < 0 {
		l.UnselectAll()
	} else {
		l.Select(index)
	}
	l.following = false
}

// chosen selects a row's clue on the grid, with the tool that can reshape it.
func (l *clueList) chosen(index int) {
	if l.following {
		return
	}
	e := l.editor
	l.selected, l.following = index, true
	switch {
	case index >= len(l.rules):
		e.grid.MoveTo(drawingCell(l.puzzle.Drawings[index-len(l.rules)], l.puzzle.Side))
	case len(l.rules[index].Cells) == 0:
		e.grid.SelectRule(-1)
	default:
		e.useRule(l.rules[index].Kind)
		e.grid.SelectRule(index)
	}
	l.following = false
	e.refresh()
}

// selectedDrawing returns the index in Drawings of the selected row.
func (l *clueList) selectedDrawing() (index int, ok bool) {
	return l.selected - len(l.rules), l.selected >= len(l.rules)
}

func (l *clueList) removeSelected() {
	switch index := l.selected; {
	case index >= len(l.rules):
		l.editor.doc.Apply(document.RemoveDrawing(index - len(l.rules)))
	case index >= 0:
		l.editor.doc.Apply(document.ChangeRule(l.rules[index]))
	}
}

func (l *clueList) moveTo(index int) {
	if l.Length() > 0 {
		l.Select(min(max(index, 0), l.Length()-1))
	}
}

// FocusGained implements fyne.Focusable. The selected row is the only cursor.
func (l *clueList) FocusGained() {}

// TypedKey implements fyne.Focusable.
func (l *clueList) TypedKey(key *fyne.KeyEvent) {
	switch at := l.selected; key.Name {
	case fyne.KeyUp:
		l.moveTo(at - 1)
	case fyne.KeyDown:
		l.moveTo(at + 1)
	case fyne.KeyHome:
		l.moveTo(0)
	case fyne.KeyEnd:
		l.moveTo(l.Length())
	case fyne.KeyDelete, fyne.KeyBackspace:
		l.removeSelected()
		l.moveTo(at)
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeyEscape:
		l.editor.Focus()
	default:
		control.Forward(l, key)
	}
}

// TypedRune gives the selected clue another number, or other values.
func (l *clueList) TypedRune(r rune) {
	if _, ok := l.editor.grid.SelectedRule(); ok {
		l.editor.grid.TypedRune(r)
	}
}

// focusClues gives the list of clues the keyboard.
func (e *Editor) focusClues() {
	e.use(widgets.RuleTool)
	e.window.Canvas().Focus(e.about.clues)
	e.about.clues.moveTo(e.about.clues.selected)
}
