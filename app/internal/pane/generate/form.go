package generate

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fixpoint/app/internal/pane/gridform"
	"fixpoint/app/internal/ui/form"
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
	shape    *gridform.Form
	variants *variantsForm
	instance *form.Choice[bool]
	own      *control.Check
	symmetry *form.Choice[sudoku.Symmetry]
	level    *levelForm
	to       *form.Choice[Destination]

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
		shape: gridform.New(sheet), drawn: sheet, variants: newVariantsForm(),
		instance: form.NewChoice([]bool{false, true}, kind, nil),
		own:      control.NewCheck("Keep my regions and rules", nil),
		symmetry: form.NewChoice(sudoku.Symmetries(), gridform.SymmetryName, nil),
		level:    newLevelForm(), count: form.NewEntry("1", ""),
		givens: form.NewEntry("", "As few as it needs"), percent: form.NewEntry("40", ""), seed: form.NewEntry("", "A new one each time"),
	}
	f.to = form.NewChoice(destinations, f.destinationName, nil)
	f.count.OnChanged = func(string) { // the names follow the count
		to := f.to.Value()
		f.to.Offer(destinations)
		f.to.Display(to)
	}
	return f
}

func (f *orderForm) several() bool {
	count, _ := f.readCount()
	return count > 1
}

func (f *orderForm) readCount() (int, error) {
	return form.WholeNumber(f.count, "the number of puzzles", 1, mostOrdered)
}

func (f *orderForm) destinationName(to Destination) string {
	if to == NewSession && f.several() {
		return "In a new collection"
	}
	return to.String()
}

// fields returns the form's rows, and a function that hides the idle ones.
func (f *orderForm) fields() (all []form.Field, arrange func()) {
	own, shape := form.NewField("Grid", f.own), f.shape.Fields()
	puzzle := slices.Concat([]form.Field{form.NewField("Symmetry", f.symmetry.Select)}, f.level.fields(), []form.Field{form.NewField("Givens", f.givens)})
	count := form.NewField("How many", form.Beside(control.Sized(5, 0, f.count), f.to.Select))
	percent := form.NewField("Percent kept", f.percent)
	all = append([]form.Field{form.NewField("Make", f.instance.Select), own}, shape...)
	all = append(all, form.NewField("Variants", f.variants.box))
	all = append(append(all, puzzle...), percent, form.NewField("Seed", f.seed), count)
	return all, func() {
		form.Show(f.drawn.Puzzle.Regions != nil || len(f.drawn.Puzzle.Cages)+len(f.drawn.Puzzle.Rules) > 0, own)
		form.Show(!f.own.Checked, shape...)
		form.Show(!f.instance.Value(), puzzle...)
		form.Show(f.instance.Value(), percent)
		f.level.hideIdle()
	}
}

func (f *orderForm) order() (order, error) {
	o := order{percent: -1, to: f.to.Value()}
	o.Recipe.Symmetry = f.symmetry.Value()
	var err error
	sheet := f.drawn
	if !f.own.Checked {
		if sheet, err = f.shape.Sheet(); err != nil {
			return o, err
		}
		o.Recipe.Jigsaw, o.Recipe.Killer = f.shape.Jigsaw(), f.shape.Killer()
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
	if f.instance.Value() {
		o.percent, err = form.WholeNumber(f.percent, "the percentage", 0, 100)
		return o, err
	}
	if !form.IsBlank(f.givens) {
		if o.Recipe.Givens, err = form.WholeNumber(f.givens, "the number of givens", 1, len(sheet.Puzzle.Givens)); err != nil {
			return o, err
		}
	}
	if err := f.level.addTo(&o.Batch); err != nil {
		return o, err
	}
	return o, o.Validate()
}

// repeat fills a new form with what the last one had, apart from the grid, its
// variants and the seed.
func (f *orderForm) repeat(last *orderForm) {
	f.symmetry.Display(last.symmetry.Value())
	f.level.repeat(last.level)
	f.instance.Display(last.instance.Value())
	f.givens.Text, f.percent.Text = last.givens.Text, last.percent.Text
}

func readSeed(entry *control.Entry) (uint64, error) {
	if form.IsBlank(entry) {
		return solver.NewSeed(), nil
	}
	seed, err := strconv.ParseUint(strings.TrimSpace(entry.Text), 10, 64)
	if err != nil {
		return 0, fmt.Errorf("the seed must be a whole number from 0, not %q", entry.Text)
	}
	return seed, nil
}
