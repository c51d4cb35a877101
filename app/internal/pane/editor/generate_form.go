package editor

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"fixpoint/internal/control"
	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

// mostOrdered is the most puzzles that the dialog takes.
const mostOrdered = 100_000

// An orderForm asks what to generate.
type orderForm struct {
	shape    *shapeForm
	variants *variantsForm
	instance *choice[bool]
	own      *control.Check
	symmetry *choice[sudoku.Symmetry]
	level    *levelForm
	to       *choice[Destination]

	givens, percent, seed, count *control.Entry
	// drawn is the open puzzle, whose regions and clues can be kept.
	drawn storage.Sheet
	// made is the puzzle that came of the form, once one has.
	made sudoku.Puzzle
}

func newOrderForm(sheet storage.Sheet) *orderForm {
	kind := func(instance bool) string {
		if instance {
			return "A benchmark instance"
		}
		return "A puzzle with one solution"
	}
	destinations := []Destination{NewSession, InPlace, Collection}
	if sheet.Problem != "" {
		destinations = destinations[:2] // a collection holds Sudokus
	}
	f := &orderForm{
		shape: newShapeForm(sheet), drawn: sheet, variants: newVariantsForm(),
		instance: newChoice([]bool{false, true}, kind, nil),
		own:      control.NewCheck("Keep my regions and rules", nil),
		symmetry: newChoice(sudoku.Symmetries(), symmetryName, nil),
		level:    newLevelForm(), count: newEntry("1", ""),
		givens: newEntry("", "As few as it needs"), percent: newEntry("40", ""), seed: newEntry("", "A new one each time"),
	}
	f.to = newChoice(destinations, f.destinationName, nil)
	f.count.OnChanged = func(string) { // the names follow the count
		to := f.to.value()
		f.to.offer(destinations)
		f.to.display(to)
	}
	return f
}

func (f *orderForm) several() bool {
	count, _ := f.readCount()
	return count > 1
}

func (f *orderForm) readCount() (int, error) {
	return wholeNumber(f.count, "the number of puzzles", 1, mostOrdered)
}

func (f *orderForm) destinationName(to Destination) string {
	if to == NewSession && f.several() {
		return "In a new collection"
	}
	return to.String()
}

// fields returns the form's rows, and a function that hides the idle ones.
func (f *orderForm) fields() (all []field, arrange func()) {
	own, shape := newField("Grid", f.own), f.shape.fields()
	puzzle := slices.Concat([]field{newField("Symmetry", f.symmetry.Select)}, f.level.fields(), []field{newField("Givens", f.givens)})
	count := newField("How many", beside(control.Sized(5, 0, f.count), f.to.Select))
	percent := newField("Percent kept", f.percent)
	all = append([]field{newField("Make", f.instance.Select), own}, shape...)
	all = append(all, newField("Variants", f.variants.box))
	all = append(append(all, puzzle...), percent, newField("Seed", f.seed), count)
	return all, func() {
		showFields(f.drawn.Puzzle.Regions != nil || len(f.drawn.Puzzle.Cages)+len(f.drawn.Puzzle.Rules) > 0, own)
		showFields(!f.own.Checked, shape...)
		showFields(!f.instance.value(), puzzle...)
		showFields(f.instance.value(), percent)
		f.level.hideIdle()
	}
}

func (f *orderForm) order() (order, error) {
	o := order{percent: -1, to: f.to.value()}
	o.Recipe.Symmetry = f.symmetry.value()
	var err error
	sheet := f.drawn
	if !f.own.Checked {
		if sheet, err = f.shape.sheet(); err != nil {
			return o, err
		}
		o.Recipe.Jigsaw, o.Recipe.Killer = f.shape.tiling.value().jigsaw, f.shape.killer.Checked
	}
	o.Recipe.Grid, o.symbols = sheet.Puzzle, sheet.Symbols
	if o.Recipe.Variants, o.author = f.variants.value(), sheet.Author; len(o.Recipe.Variants) == 0 {
		o.text = sheet.Text // it would say nothing of a new variant
	}
	if o.Recipe.Seed, err = readSeed(f.seed); err != nil {
		return o, err
	}
	if o.Count, err = f.readCount(); err != nil {
		return o, err
	}
	if cells := len(sheet.Puzzle.Givens); o.Count > storage.MaxCollectionCells/cells {
		return o, fmt.Errorf("a collection holds at most %s of this size", words.GroupedCount(storage.MaxCollectionCells/cells, "puzzle"))
	}
	if f.instance.value() {
		o.percent, err = wholeNumber(f.percent, "the percentage", 0, 100)
		return o, err
	}
	if !isBlank(f.givens) {
		if o.Recipe.Givens, err = wholeNumber(f.givens, "the number of givens", 1, len(sheet.Puzzle.Givens)); err != nil {
			return o, err
		}
	}
	if err := f.level.addTo(&o.Batch); err != nil {
		return o, err
	}
	return o, o.Validate()
}

// repeat fills a new form with what the last one had, apart from the grid and the seed.
func (f *orderForm) repeat(last *orderForm) {
	f.symmetry.display(last.symmetry.value())
	f.level.repeat(last.level)
	f.variants.display(last.variants.value())
	f.instance.display(last.instance.value())
	f.givens.Text, f.percent.Text = last.givens.Text, last.percent.Text
}

// beside gives the second of two controls the rest of a row. Tab reaches them in order.
func beside(first, second fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewBorderLayout(nil, nil, first, nil), first, second)
}

func readSeed(entry *control.Entry) (uint64, error) {
	if isBlank(entry) {
		return solver.NewSeed(), nil
	}
	seed, err := strconv.ParseUint(strings.TrimSpace(entry.Text), 10, 64)
	if err != nil {
		return 0, fmt.Errorf("the seed must be a whole number from 0, not %q", entry.Text)
	}
	return seed, nil
}
