package generate

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fixpoint/app/internal/ui/form"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
)

// A variantsForm asks for any number of variants. It has a choice for each, and
// a spare one for the next, so that a classic puzzle costs the dialog one row.
type variantsForm struct {
	box     *fyne.Container
	choices []*form.Choice[sudoku.Variant]
	// resized, unless nil, hears that the number of choices may have changed.
	resized func()
}

func newVariantsForm() *variantsForm {
	f := &variantsForm{box: container.NewGridWithColumns(2)}
	f.add()
	return f
}

func (f *variantsForm) add() {
	none := "None"
	if len(f.choices) > 0 {
		none = "No other"
	}
	name := func(v sudoku.Variant) string {
		if v == "" {
			return none
		}
		return v.Title()
	}
	c := form.NewChoice(append([]sudoku.Variant{""}, sudoku.Variants()...), name, func(sudoku.Variant) { f.arrange() })
	f.choices = append(f.choices, c)
	f.box.Add(c.Select)
}

// arrange leaves one spare choice at the end.
func (f *variantsForm) arrange() {
	if f.choices[len(f.choices)-1].Value() != "" {
		f.add()
	}
	for last := len(f.choices) - 1; last > 0 && f.choices[last-1].Value() == ""; last-- {
		f.box.Remove(f.choices[last].Select)
		f.choices = f.choices[:last]
	}
	if f.resized != nil {
		f.resized()
	}
}

// display fills a new form.
func (f *variantsForm) display(variants []sudoku.Variant) {
	for i, v := range variants {
		f.choices[i].Display(v)
		f.arrange()
	}
}

func (f *variantsForm) value() (variants []sudoku.Variant) {
	for _, c := range f.choices {
		if v := c.Value(); v != "" && !slices.Contains(variants, v) {
			variants = append(variants, v)
		}
	}
	return variants
}

// variantsOf lists the variants whose rules a puzzle has.
func variantsOf(p sudoku.Puzzle) []sudoku.Variant {
	// Every other variant has one kind of rule, and takes its title.
	mixed := map[rule.Kind]sudoku.Variant{rule.Difference: sudoku.Kropki, rule.Ratio: sudoku.Kropki, rule.Odd: sudoku.OddEven, rule.Even: sudoku.OddEven}
	return slices.DeleteFunc(sudoku.Variants(), func(v sudoku.Variant) bool {
		return !slices.ContainsFunc(p.Rules, func(r rule.Rule) bool { return mixed[r.Kind] == v || r.Kind.Title() == v.Title() })
	})
}
