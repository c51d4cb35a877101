package generate

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/headless/batch"
	"fixpoint/app/internal/ui/form"
	"fixpoint/internal/control"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
)

// A levelOption is one choice of how hard a puzzle is to be. At most one field is set.
type levelOption struct {
	grade      technique.Grade
	difficulty sudoku.Difficulty
	// detail is what the choice asks for next, in a row of its own.
	detail levelDetail
}

type levelDetail int

const (
	noDetail levelDetail = iota
	byGrades
	byRatings
	byTechnique
)

func levels() []levelOption {
	all := []levelOption{{}}
	for _, grade := range technique.Grades() {
		all = append(all, levelOption{grade: grade})
	}
	all = append(all, levelOption{detail: byGrades}, levelOption{detail: byRatings}, levelOption{detail: byTechnique})
	for _, difficulty := range sudoku.Difficulties() {
		all = append(all, levelOption{difficulty: difficulty})
	}
	return all
}

func (l levelOption) String() string {
	switch {
	case l.grade != "":
		return fmt.Sprintf("%s: rated %s", gradeName(l.grade), l.grade.Ratings())
	case l.difficulty == sudoku.Easy:
		return "Easy: singles are enough"
	case l.difficulty == sudoku.Medium:
		return "Medium: needs all-different"
	case l.difficulty == sudoku.Hard:
		return "Hard: needs splitting"
	}
	return [...]string{noDetail: "Any", byGrades: "Rising through several grades", byRatings: "A range of ratings", byTechnique: "Needs a technique"}[l.detail]
}

func gradeName(g technique.Grade) string { return strings.ToUpper(string(g[:1])) + string(g[1:]) }

// A levelForm asks how hard the puzzles are to be. It takes one row, and a second
// only for a choice that needs one.
type levelForm struct {
	choice    *form.Choice[levelOption]
	from, to  *form.Choice[technique.Grade]
	ratings   *control.Entry
	technique *form.Choice[technique.Name]
	// details has the row of each detail, from byGrades.
	details []form.Field
}

func newLevelForm() *levelForm {
	f := &levelForm{
		choice: form.NewChoice(levels(), levelOption.String, nil), ratings: form.NewEntry("", "Such as 2.6-3.4, 4.2 or 7.6+"),
		from: form.NewChoice(technique.Grades(), gradeName, nil), to: form.NewChoice(technique.Grades(), gradeName, nil),
		technique: form.NewChoice(technique.Names(), technique.Name.Title, nil),
	}
	f.to.Display(technique.Tough)
	f.technique.Display(technique.XWing)
	f.details = []form.Field{
		form.NewField("From", container.NewGridWithColumns(2, f.from.Select, form.Beside(widget.NewLabel("to"), f.to.Select))),
		form.NewField("Ratings", f.ratings), form.NewField("Technique", f.technique.Select),
	}
	return f
}

func (f *levelForm) fields() []form.Field {
	return append([]form.Field{form.NewField("Difficulty", f.choice.Select)}, f.details...)
}

func (f *levelForm) hideIdle() {
	for i, row := range f.details {
		if byGrades+levelDetail(i) != f.choice.Value().detail {
			form.Show(false, row)
		}
	}
}

func (f *levelForm) repeat(last *levelForm) {
	f.choice.Display(last.choice.Value())
	f.from.Display(last.from.Value())
	f.to.Display(last.to.Value())
	f.technique.Display(last.technique.Value())
	f.ratings.Text = last.ratings.Text
}

// addTo asks for the level in a batch.
func (f *levelForm) addTo(b *batch.Batch) (err error) {
	l := f.choice.Value()
	b.Recipe.Difficulty, b.Recipe.Ratings = l.difficulty, l.grade.Ratings()
	switch l.detail {
	case byGrades:
		from, to := f.from.SelectedIndex(), f.to.SelectedIndex()
		for _, grade := range technique.Grades()[min(from, to) : max(from, to)+1] {
			b.Spread = append(b.Spread, grade.Ratings())
		}
	case byRatings:
		b.Recipe.Ratings, err = batch.ParseRange(f.ratings.Text)
	case byTechnique:
		b.Recipe.Technique = f.technique.Value()
	case noDetail:
	}
	return err
}
