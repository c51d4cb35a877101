package editor

import (
	"context"
	"fmt"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/ui/job"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
	"fixpoint/widgets"
)

// A Destination is where a generated puzzle goes.
type Destination int

// The destinations.
const (
	NewSession Destination = iota
	InPlace
	Collection
)

func (d Destination) String() string {
	return [...]string{NewSession: "In a new session", InPlace: "In place of this puzzle", Collection: "After this puzzle, as a collection"}[d]
}

// An order is what the generator is asked for.
type order struct {
	recipe  sudoku.Recipe
	symbols sudoku.Symbols
	// author and text are those of the setter's own rules, if they are kept.
	author, text string
	// percent is the share of cells that a benchmark instance keeps, or -1.
	percent int
	to      Destination
}

// fill makes the sheet that is ordered. Its title says how to make it again.
func (o order) fill(ctx context.Context) (storage.Sheet, error) {
	var made sudoku.Creation
	var err error
	var kind string
	if o.percent >= 0 {
		made, err = sudoku.Instance(ctx, o.recipe, float64(o.percent)/100)
		kind = fmt.Sprintf("instance, %d%% kept", o.percent)
	} else {
		made, err = sudoku.Generate(ctx, o.recipe)
		kind = string(made.Difficulty) + " puzzle"
	}
	if variants := o.recipe.Variants; len(variants) > 0 {
		names := make([]string, len(variants))
		for i, v := range variants {
			names[i] = string(v)
		}
		kind += " (" + strings.Join(names, ", ") + ")"
	}
	title := fmt.Sprintf("%d×%[1]d %s, seed %d", made.Puzzle.Side, kind, o.recipe.Seed)
	return storage.Sheet{Puzzle: made.Puzzle, Symbols: o.symbols, Title: title, Author: o.author, Text: o.text}, err
}

// An orderForm asks what to generate.
type orderForm struct {
	shape      *shapeForm
	variants   *variantsForm
	instance   *choice[bool]
	own        *control.Check
	symmetry   *choice[sudoku.Symmetry]
	difficulty *choice[sudoku.Difficulty]
	to         *choice[Destination]

	givens, percent, seed *control.Entry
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
	return &orderForm{
		to:    newChoice(destinations, Destination.String, nil),
		shape: newShapeForm(sheet), drawn: sheet, variants: newVariantsForm(),
		instance:   newChoice([]bool{false, true}, kind, nil),
		own:        control.NewCheck("Keep my regions and rules", nil),
		symmetry:   newChoice(sudoku.Symmetries(), symmetryName, nil),
		difficulty: newChoice(append([]sudoku.Difficulty{sudoku.AnyDifficulty}, sudoku.Difficulties()...), difficultyName, nil),
		givens:     newEntry("", "As few as it needs"), percent: newEntry("40", ""), seed: newEntry("", "A new one each time"),
	}
}

func difficultyName(d sudoku.Difficulty) string {
	switch d {
	case sudoku.Easy:
		return "Easy: singles are enough"
	case sudoku.Medium:
		return "Medium: needs all-different"
	case sudoku.Hard:
		return "Hard: needs splitting"
	default:
		return "Any"
	}
}

// fields returns the form's rows, and a function that hides the idle ones.
func (f *orderForm) fields() (all []field, arrange func()) {
	own, shape := newField("Grid", f.own), f.shape.fields()
	puzzle := []field{newField("Symmetry", f.symmetry.Select), newField("Difficulty", f.difficulty.Select), newField("Givens", f.givens)}
	percent := newField("Percent kept", f.percent)
	all = append([]field{newField("Make", f.instance.Select), own}, shape...)
	all = append(all, newField("Variants", f.variants.box))
	all = append(append(all, puzzle...), percent, newField("Seed", f.seed), newField("Put it", f.to.Select))
	return all, func() {
		showFields(f.drawn.Puzzle.Regions != nil || len(f.drawn.Puzzle.Cages)+len(f.drawn.Puzzle.Rules) > 0, own)
		showFields(!f.own.Checked, shape...)
		showFields(!f.instance.value(), puzzle...)
		showFields(f.instance.value(), percent)
	}
}

func (f *orderForm) order() (order, error) {
	o := order{percent: -1, to: f.to.value(), recipe: sudoku.Recipe{Symmetry: f.symmetry.value(), Difficulty: f.difficulty.value()}}
	var err error
	sheet := f.drawn
	if !f.own.Checked {
		if sheet, err = f.shape.sheet(); err != nil {
			return o, err
		}
		o.recipe.Jigsaw, o.recipe.Killer = f.shape.tiling.value().jigsaw, f.shape.killer.Checked
	}
	o.recipe.Grid, o.symbols = sheet.Puzzle, sheet.Symbols
	if o.recipe.Variants, o.author = f.variants.value(), sheet.Author; len(o.recipe.Variants) == 0 {
		o.text = sheet.Text // it would say nothing of a new variant
	}
	if o.recipe.Seed, err = readSeed(f.seed); err != nil {
		return o, err
	}
	if f.instance.value() {
		o.percent, err = wholeNumber(f.percent, "the percentage", 0, 100)
	} else if !isBlank(f.givens) {
		o.recipe.Givens, err = wholeNumber(f.givens, "the number of givens", 1, len(sheet.Puzzle.Givens))
	}
	return o, err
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

// AskGenerate asks what to generate. It proposes a new session, unless the grid
// is blank, or is the untouched result of the last order: then as last time.
func (e *Editor) AskGenerate() {
	switch sheet, last := e.doc.Sheet(), e.lastOrder; {
	case document.Blank(sheet):
		e.AskGenerateTo(InPlace)
	case last != nil && last.made.Equal(sheet.Puzzle) && sheet.Problem == "" && len(sheet.Entries)+len(sheet.Marks) == 0:
		e.AskGenerateTo(last.to.value())
	default:
		e.AskGenerateTo(NewSession)
	}
}

// AskGenerateTo asks what to generate, and proposes a destination.
func (e *Editor) AskGenerateTo(to Destination) {
	form := newOrderForm(e.doc.Sheet())
	form.to.display(to)
	form.symmetry.display(e.options.Symmetry)
	if last := e.lastOrder; last != nil { // a setter tries the same order several times
		form.symmetry.display(last.symmetry.value())
		form.difficulty.display(last.difficulty.value())
		form.variants.display(last.variants.value())
		form.instance.display(last.instance.value())
		form.givens.Text, form.percent.Text = last.givens.Text, last.percent.Text
	}
	fields, arrange := form.fields()
	arrange()
	var dialog *modal.Dialog
	dialog = modal.Show(e.window, modal.Spec{
		Title: "Generate", Confirm: "Generate", Content: newForm(fields...), Focus: form.shape.size,
		OnConfirm: func() error {
			o, err := form.order()
			if err == nil {
				e.lastOrder = form
				e.generate(o, dialog)
			}
			return err
		},
	})
	form.shape.size.SelectAll()
	refit := func() {
		arrange()
		dialog.Fit()
	}
	form.instance.OnChanged = func(string) { refit() }
	form.variants.resized = refit
	form.own.OnChanged = func(keep bool) {
		if to == NewSession && document.Unfilled(form.drawn) { // finding givens for one's own rules loses nothing
			if form.to.display(to); keep {
				form.to.display(InPlace)
			}
		}
		refit()
	}
}

// generate shows progress until an order is filled. If it is stopped or cannot
// be met, the dialog that it came from returns.
func (e *Editor) generate(o order, asked *modal.Dialog) {
	bar := widget.NewProgressBar()
	progress := modal.Show(e.window, modal.Spec{
		Title: "Generating…", Dismiss: "Stop", Progress: true, Content: container.NewPadded(bar),
		OnCancel: func() {
			e.generator.Drop()
			asked.Reopen()
		},
	})
	// A report that comes late does no harm: its bar is no longer on show.
	o.recipe.Progress = func(done float64) { fyne.Do(func() { bar.SetValue(done) }) }
	job.Start(&e.generator, o.fill, func(sheet storage.Sheet, err error) {
		progress.Close()
		if err != nil {
			asked.Reopen()
			asked.Complain(err)
			return
		}
		e.lastOrder.made = sheet.Puzzle
		e.host.Generated(sheet, o.to)
		e.judge.report("Generated: "+sheet.Title, nil)
		e.use(widgets.GivenTool)
		e.Focus()
	})
}
