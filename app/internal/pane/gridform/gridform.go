// Package gridform is the part of a dialog that asks for a grid's size, regions and
// symbols. New grid, Properties and Generate share it.
package gridform

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/ui/form"
	"fixpoint/internal/control"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

// Classic returns the empty 9×9.
func Classic() sudoku.Puzzle { return sudoku.New(sudoku.Box{Rows: 3, Columns: 3}) }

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

func diagonalsName(d sudoku.Diagonals) string {
	return [...]string{"None", "From the top left", "From the bottom left", "Both (X Sudoku)"}[d]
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

// A Form asks for a grid's size, rules and symbols.
type Form struct {
	Size      *control.Entry
	tiling    *form.Choice[tiling]
	diagonals *form.Choice[sudoku.Diagonals]
	killer    *control.Check
	symbols   *form.Choice[sudoku.Symbols]
	// side is the last good size, which the choices are for.
	side int
}

// New returns a form that starts from a sheet, or else from a 9×9.
func New(sheet storage.Sheet) *Form {
	p := sheet.Puzzle
	if sheet.Problem != "" {
		p = Classic()
	}
	f := &Form{side: p.Side, Size: form.NewEntry(strconv.Itoa(p.Side), "4 to 100"), killer: control.NewCheck("Killer", nil)}
	f.tiling = form.NewChoice(including(tilings(p.Side), tilingOf(p)), tiling.String, nil)
	f.diagonals = form.NewChoice([]sudoku.Diagonals{0, sudoku.BothDiagonals, sudoku.Falling, sudoku.Rising}, diagonalsName, nil)
	f.symbols = form.NewChoice(alphabets(p.Side), func(s sudoku.Symbols) string { return alphabetName(s, f.side) }, nil)
	if sheet.Symbols.Fits(p.Side) {
		f.symbols.Offer(including(alphabets(p.Side), sheet.Symbols))
	}
	f.tiling.Display(tilingOf(p))
	f.diagonals.Display(p.Diagonals)
	f.symbols.Display(sheet.Symbols)
	f.killer.Checked = len(p.Cages) > 0
	f.Size.OnChanged = f.resize
	return f
}

// including adds what an opened file has to the usual values.
func including[T comparable](usual []T, value T) []T {
	if slices.Contains(usual, value) {
		return usual
	}
	return append(usual, value)
}

func (f *Form) readSide() (int, error) {
	return form.WholeNumber(f.Size, "the size", sudoku.MinSide, sudoku.MaxSide)
}

// resize offers the boxes and alphabets that suit a new size.
func (f *Form) resize(string) {
	side, err := f.readSide()
	if err != nil {
		return
	}
	symbols, forced := f.symbols.Value(), len(sudoku.Boxes(f.side)) == 0
	f.side = side
	f.tiling.Offer(tilings(side))
	if forced { // on the way to 56, a 5 must not leave the grid a jigsaw
		f.tiling.Display(tilings(side)[0])
	}
	f.symbols.Offer(alphabets(side))
	f.symbols.Display(symbols)
}

// Fields returns every row.
func (f *Form) Fields() []form.Field {
	return []form.Field{
		form.NewField("Size", f.Size), form.NewField("Regions", f.tiling.Select), form.NewField("Diagonals", f.diagonals.Select),
		form.NewField("Cages", f.killer), form.NewField("Symbols", f.symbols.Select),
	}
}

// ReshapeFields returns the rows that Reshape and Symbols go by.
func (f *Form) ReshapeFields() []form.Field {
	return []form.Field{form.NewField("Size", f.Size), form.NewField("Regions", f.tiling.Select), form.NewField("Symbols", f.symbols.Select)}
}

// Jigsaw reports whether irregular regions are asked for.
func (f *Form) Jigsaw() bool { return f.tiling.Value().jigsaw }

// Killer reports whether cages are asked for.
func (f *Form) Killer() bool { return f.killer.Checked }

// Symbols returns the chosen alphabet.
func (f *Form) Symbols() sudoku.Symbols { return f.symbols.Value() }

// Sheet returns the empty grid that the form describes.
func (f *Form) Sheet() (storage.Sheet, error) {
	side, err := f.readSide()
	if err != nil {
		return storage.Sheet{}, err
	}
	p := f.tiling.Value().grid(side)
	p.Diagonals = f.diagonals.Value()
	return storage.Sheet{Puzzle: p, Symbols: f.symbols.Value()}, nil
}

// Reshape returns the edit that gives a sheet the form's size and regions.
func (f *Form) Reshape(sheet storage.Sheet) (document.Edit, error) {
	side, err := f.readSide()
	if err != nil {
		return nil, err
	}
	chosen := f.tiling.Value()
	edit := document.SetTiling(chosen.box, nil)
	switch {
	case side != sheet.Puzzle.Side:
		edit = document.Resize(chosen.grid(side))
	case chosen.jigsaw:
		edit = document.SetTiling(chosen.box, document.AsJigsaw(sheet.Puzzle).Regions)
	}
	p := edit(sheet).Puzzle
	for _, r := range p.Rules {
		if err := document.CheckKind(r.Kind, p); err != nil {
			return nil, err
		}
	}
	return edit, nil
}

// SymmetryName words a symmetry for a list.
func SymmetryName(s sudoku.Symmetry) string {
	switch s {
	case sudoku.NoSymmetry:
		return "No symmetry"
	case sudoku.HalfTurn:
		return "Half-turn symmetry"
	case sudoku.QuarterTurn:
		return "Quarter-turn symmetry"
	case sudoku.Mirror:
		return "Mirror symmetry"
	case sudoku.DiagonalMirror:
		return "Diagonal symmetry"
	default:
		return "Full symmetry"
	}
}
