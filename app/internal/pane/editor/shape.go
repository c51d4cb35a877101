package editor

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/internal/control"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/storage"
	"fixpoint/widgets"
)

// A tiling is what divides a grid besides rows and columns: boxes, jigsaw
// regions, or nothing.
type tiling struct {
	box    sudoku.Box
	jigsaw bool
}

func tilingOf(p sudoku.Puzzle) tiling { return tiling{p.Box, p.Regions != nil} }

func tilings(side int) []tiling {
	var all []tiling
	for _, box := range sudoku.Boxes(side) {
		all = append(all, tiling{box: box})
	}
	return append(all, tiling{jigsaw: true}, tiling{})
}

func (t tiling) String() string {
	switch {
	case t.jigsaw:
		return "Jigsaw regions"
	case t.box == sudoku.Box{}:
		return "None (Latin square)"
	}
	return fmt.Sprintf("Boxes of %d rows by %d columns", t.box.Rows, t.box.Columns)
}

// grid returns an empty grid. A jigsaw starts from boxes, where there can be any.
func (t tiling) grid(side int) sudoku.Puzzle {
	p := sudoku.NewLatin(side)
	if p.Box = t.box; !t.jigsaw {
		return p
	}
	p.Box = tilings(side)[0].box
	return document.AsJigsaw(p)
}

func diagonalsName(e sudoku.Diagonals) string {
	return [...]string{"None", "From the top left", "From the bottom left", "Both (X Sudoku)"}[e]
}

// alphabets lists those that can write a grid's values, and look different.
func alphabets(side int) []sudoku.Symbols {
	return slices.DeleteFunc(
		[]sudoku.Symbols{sudoku.Numbers, sudoku.DigitsThenLetters, sudoku.FromZero, sudoku.Letters},
		func(s sudoku.Symbols) bool { return !s.Fits(side) || s == sudoku.DigitsThenLetters && side <= 9 })
}

// alphabetName lists an alphabet's runs, as in "1–9, A–G".
func alphabetName(s sudoku.Symbols, side int) string {
	if s == sudoku.Numbers {
		return fmt.Sprintf("Numbers, 1–%d", side)
	}
	symbols := []rune(s)[:side]
	var runs []string
	for first, i := 0, 0; i < side; i++ {
		if i+1 < side && symbols[i+1] == symbols[i]+1 {
			continue
		}
		run := string(symbols[first])
		if i > first {
			run += "–" + string(symbols[i])
		}
		runs, first = append(runs, run), i+1
	}
	return strings.Join(runs, ", ")
}

// A shapeForm asks for a grid's size, rules and symbols.
type shapeForm struct {
	size      *control.Entry
	tiling    *choice[tiling]
	diagonals *choice[sudoku.Diagonals]
	killer    *control.Check
	symbols   *choice[sudoku.Symbols]
	// side is the last good size, which the choices are for.
	side int
}

// newShapeForm returns a form that starts from a sheet, or else from a 9×9.
func newShapeForm(sheet storage.Sheet) *shapeForm {
	p := sheet.Puzzle
	if sheet.Problem != "" {
		p = classicGrid()
	}
	f := &shapeForm{side: p.Side, size: newEntry(strconv.Itoa(p.Side), "4 to 100"), killer: control.NewCheck("Killer", nil)}
	f.tiling = newChoice(including(tilings(p.Side), tilingOf(p)), tiling.String, nil)
	f.diagonals = newChoice([]sudoku.Diagonals{0, sudoku.BothDiagonals, sudoku.Falling, sudoku.Rising}, diagonalsName, nil)
	f.symbols = newChoice(alphabets(p.Side), func(s sudoku.Symbols) string { return alphabetName(s, f.side) }, nil)
	if sheet.Symbols.Fits(p.Side) {
		f.symbols.offer(including(alphabets(p.Side), sheet.Symbols))
	}
	f.tiling.display(tilingOf(p))
	f.diagonals.display(p.Diagonals)
	f.symbols.display(sheet.Symbols)
	f.killer.Checked = len(p.Cages) > 0
	f.size.OnChanged = f.resize
	return f
}

// including adds what an opened file has to the usual values.
func including[T comparable](usual []T, value T) []T {
	if slices.Contains(usual, value) {
		return usual
	}
	return append(usual, value)
}

func (f *shapeForm) readSide() (int, error) {
	return wholeNumber(f.size, "the size", sudoku.MinSide, sudoku.MaxSide)
}

// resize offers the boxes and alphabets that suit a new size.
func (f *shapeForm) resize(string) {
	side, err := f.readSide()
	if err != nil {
		return
	}
	symbols, forced := f.symbols.value(), len(sudoku.Boxes(f.side)) == 0
	f.side = side
	f.tiling.offer(tilings(side))
	if forced { // on the way to 56, a 5 must not leave the grid a jigsaw
		f.tiling.display(tilings(side)[0])
	}
	f.symbols.offer(alphabets(side))
	f.symbols.display(symbols)
}

func (f *shapeForm) fields() []field {
	return []field{
		newField("Size", f.size), newField("Regions", f.tiling.Select), newField("Diagonals", f.diagonals.Select),
		newField("Cages", f.killer), newField("Symbols", f.symbols.Select),
	}
}

// sheet returns the empty grid that the form describes.
func (f *shapeForm) sheet() (storage.Sheet, error) {
	side, err := f.readSide()
	if err != nil {
		return storage.Sheet{}, err
	}
	p := f.tiling.value().grid(side)
	p.Diagonals = f.diagonals.value()
	return storage.Sheet{Puzzle: p, Symbols: f.symbols.value()}, nil
}

// AskNewGrid asks for a shape and a variant, and hands over the empty grid. It
// then picks the tool that such a grid needs first.
func (e *Editor) AskNewGrid(accept func(storage.Sheet)) {
	form := newShapeForm(storage.Sheet{Puzzle: classicGrid()})
	modal.Show(e.window, modal.Spec{
		Title: "New grid", Confirm: "Create", Content: newForm(form.fields()...), Focus: form.size,
		OnConfirm: func() error {
			sheet, err := form.sheet()
			if err != nil {
				return err
			}
			accept(sheet)
			e.ShowView(Set)
			switch {
			case form.tiling.value().jigsaw:
				e.use(widgets.RegionTool)
			case form.killer.Checked:
				e.useRule(rule.Cage)
			default:
				e.use(widgets.GivenTool)
			}
			e.Focus()
			return nil
		},
	})
	form.size.SelectAll()
}
