package model

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/ui/look"
	"fixpoint/internal/control"
)

// At every key Fyne's entry decodes its whole text once for each line, and it draws
// each line as one texture. These bound what it is given.
const (
	mostBytes   = 24_000
	mostLines   = 500
	longestLine = 1000
)

var monospace = fyne.TextStyle{Monospace: true}

func editable(text string) bool {
	if len(text) > mostBytes || strings.Count(text, "\n") > mostLines {
		return false
	}
	for line := range strings.Lines(text) {
		if len(line) > longestLine {
			return false
		}
	}
	return true
}

// A codeView is an entry with line numbers, and a mark on each faulty line.
type codeView struct {
	*container.Scroll
	entry   *codeEntry
	numbers *widget.Label
	margin  *fyne.Container
	marks   *fyne.Container
	lines   int
	faulty  []int
}

func newCodeView(window fyne.Window) *codeView {
	v := &codeView{entry: newCodeEntry(window)}
	v.numbers = &widget.Label{TextStyle: monospace, Alignment: fyne.TextAlignTrailing, Importance: widget.LowImportance}
	v.marks = container.New(markLayout{v})
	v.entry.OnCursorChanged = v.revealCursor
	v.margin = container.NewStack(look.OnColour(theme.ColorNameBackground, container.NewStack()), v.numbers)
	v.Scroll = container.NewScroll(container.NewStack(container.New(marginLayout{v}, v.entry, v.margin), v.marks))
	v.OnScrolled = func(fyne.Position) { v.pinMargin() }
	return v
}

// show puts a text in the entry. If it follows from the last by an undo, the
// cursor goes to where they differ.
func (v *codeView) show(text string, undone bool) {
	text = strings.ReplaceAll(text, "\r\n", "\n")
	if old := v.entry.Text; text != old {
		v.entry.quietly(func() { v.entry.SetText(text) })
		line, column := 1, 1
		if undone {
			line, column = endOfDifference(old, text)
		}
		v.fit()
		v.goTo(line, column)
	}
	v.fit()
}

// endOfDifference returns the place in b from which on it ends as a does.
func endOfDifference(a, b string) (line, column int) {
	head, tail := 0, 0
	for head < min(len(a), len(b)) && a[head] == b[head] {
		head++
	}
	for head+tail < min(len(a), len(b)) && a[len(a)-1-tail] == b[len(b)-1-tail] {
		tail++
	}
	before := b[:len(b)-tail]
	return 1 + strings.Count(before, "\n"), 1 + utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:])
}

// fit numbers the lines, and lets the page grow with them.
func (v *codeView) fit() {
	lines := 1 + strings.Count(v.entry.Text, "\n")
	if lines == v.lines {
		return
	}
	v.lines = lines
	numbers := make([]string, lines)
	for i := range numbers {
		numbers[i] = strconv.Itoa(i + 1)
	}
	numbers[0] = "  1" // so that the margin keeps its width
	v.numbers.SetText(strings.Join(numbers, "\n"))
	v.Refresh()
}

// goTo counts from 1, as a compiler does.
func (v *codeView) goTo(line, column int) {
	v.entry.moveTo(line-1, column-1)
	v.revealCursor()
}

func character() fyne.Size { return fyne.MeasureText("M", theme.TextSize(), monospace) }

func (v *codeView) revealCursor() {
	at := v.entry.CursorPosition().Add(v.entry.Position())
	if at == v.entry.revealed || v.Size().IsZero() { // the entry reports at every refresh
		return
	}
	v.entry.revealed = at
	c := character()
	v.Content.Resize(v.Content.MinSize().Max(v.Size()))
	v.ScrollToOffset(fyne.NewPos(
		max(0, min(max(v.Offset.X, at.X+4*c.Width-v.Size().Width), at.X-v.entry.Position().X-4*c.Width)),
		max(0, min(max(v.Offset.Y, at.Y+2*c.Height-v.Size().Height), at.Y-c.Height))))
	v.pinMargin()
}

// keepCursor brings the cursor back if the view has just shrunk from under it.
func (v *codeView) keepCursor(formerHeight float32) {
	y := v.entry.CursorPosition().Y - v.Offset.Y
	if v.Size().Height < formerHeight && y >= 0 && y < formerHeight {
		v.entry.revealed = fyne.Position{}
		v.revealCursor()
	}
}

// pinMargin keeps the numbers in sight while the text scrolls sideways under them.
func (v *codeView) pinMargin() { v.margin.Move(fyne.NewPos(v.Offset.X, 0)) }

type marginLayout struct{ view *codeView }

func (l marginLayout) MinSize([]fyne.CanvasObject) fyne.Size {
	return l.view.entry.MinSize().AddWidthHeight(l.view.margin.MinSize().Width, 0)
}

func (l marginLayout) Layout(_ []fyne.CanvasObject, size fyne.Size) {
	v, width := l.view, l.view.margin.MinSize().Width
	v.margin.Resize(fyne.NewSize(width, size.Height))
	v.entry.Move(fyne.NewPos(width, 0))
	v.entry.Resize(size.SubtractWidthHeight(width, 0))
}

func (v *codeView) mark(lines []int) {
	if len(lines)+len(v.faulty) == 0 {
		return
	}
	v.faulty, v.marks.Objects = lines, nil
	for range lines {
		v.marks.Objects = append(v.marks.Objects, look.OnColour(look.Fault, canvas.NewRectangle(nil)))
	}
	control.Relayout(v.marks)
}

type markLayout struct{ view *codeView }

func (markLayout) MinSize([]fyne.CanvasObject) fyne.Size { return fyne.Size{} }

func (l markLayout) Layout(marks []fyne.CanvasObject, size fyne.Size) {
	height := character().Height
	for i, mark := range marks {
		mark.Move(fyne.NewPos(0, theme.InnerPadding()+height*float32(l.view.faulty[i]-1)))
		mark.Resize(fyne.NewSize(size.Width, height))
	}
}
