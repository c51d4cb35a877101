package widgets

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
	"fixpoint/internal/runwords"
	"fixpoint/internal/words"
	"fixpoint/solver"
)

// Steps tells what a search has just done, and what it holds: the functions
// still to apply, what is tabu, a memetic search's population, and the splits that led here.
type Steps struct {
	widget.BaseWidget
	function, sentence    *widget.Label
	pending, tabu, splits *stepList
	population            *stepList
	latest                *solver.Snapshot
	step, content         *fyne.Container
	room                  *stepRoom
}

// NewSteps returns a pane that invites the user to step.
func NewSteps() *Steps {
	s := &Steps{
		function: control.Hint(""), sentence: control.Paragraph(""),
		pending: newStepList("Pending functions"), tabu: newStepList("Tabu"), splits: newStepList("Path of splits"),
		population: newStepList("Population"),
	}
	s.sentence.SizeName = theme.SizeNameSubHeadingText
	s.step, s.room = control.Tight(s.function, s.sentence), &stepRoom{}
	s.content = container.NewVBox(container.New(s.room, control.Sized(0, 11, s.step)), s.population.view, s.pending.view, s.tabu.view, s.splits.view)
	s.ExtendBaseWidget(s)
	s.Display(nil)
	return s
}

// CreateRenderer implements fyne.Widget.
func (s *Steps) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(control.NewPage(s.content))
}

// Show implements fyne.Widget. While hidden, the pane spends no time on its text.
func (s *Steps) Show() {
	s.BaseWidget.Show()
	s.Display(s.latest)
}

// Display shows a snapshot's step. Nil means that there is no search.
func (s *Steps) Display(snapshot *solver.Snapshot) {
	if s.latest = snapshot; !s.Visible() {
		return
	}
	function, sentence := "No search under way", "Press Step to apply one function at a time, and read here what it did."
	if snapshot == nil {
		snapshot, *s.room = &solver.Snapshot{}, stepRoom{}
	} else {
		function, sentence = runwords.Step(snapshot)
	}
	control.SetText(s.function, function)
	control.SetText(s.sentence, sentence)
	if snapshot.Ended && snapshot.Incumbent != nil { // the picture shows the best solution, not where the search stood
		snapshot = &solver.Snapshot{}
	}
	s.pending.display(snapshot.Pending)
	s.population.display(describePopulation(snapshot.Population))
	s.tabu.display(snapshot.Tabu)
	s.splits.display(snapshot.Splits)
	control.Relayout(s.step) // the function's name may take another line
	control.Relayout(s.content)
}

// A stepRoom keeps the height of a run's longest sentence, so that the lists
// under it do not jump at each step.
type stepRoom struct{ width, height, em float32 }

func (r *stepRoom) MinSize(objects []fyne.CanvasObject) fyne.Size {
	size := objects[0].MinSize()
	if r.em == theme.TextSize() && r.width > 0 {
		r.height = max(r.height, size.Height)
		size.Height = r.height
	}
	return size
}

func (r *stepRoom) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	if r.width != size.Width || r.em != theme.TextSize() { // the lines break elsewhere now
		*r = stepRoom{width: size.Width, em: theme.TextSize()}
	}
	objects[0].Resize(size)
}

// describePopulation gives the members' costs in their order.
func describePopulation(costs []int64) []string {
	if len(costs) == 0 {
		return nil
	}
	const most = 30
	var shown []string
	for _, cost := range costs[:min(len(costs), most)] {
		shown = append(shown, words.Grouped(cost))
	}
	if len(costs) > most {
		shown = append(shown, fmt.Sprintf("and %d more", len(costs)-most))
	}
	return []string{"Costs, from member 1 on:", strings.Join(shown, " · ")}
}

// A stepList is a titled list that is hidden while empty.
type stepList struct {
	name        string
	view        fyne.CanvasObject
	title, body *widget.Label
}

func newStepList(name string) *stepList {
	l := &stepList{name: name, title: control.Heading(name), body: control.Paragraph("")}
	l.view = control.Tight(widget.NewSeparator(), container.NewPadded(), l.title, l.body)
	return l
}

// display shows both ends of a long list, which is where it changes.
func (l *stepList) display(items []string) {
	control.SetVisible(l.view, len(items) > 0)
	const end = 5
	text := strings.Join(items, "\n")
	if left := len(items) - 2*end; left > 2 {
		text = fmt.Sprintf("%s\n… %d more …\n%s", strings.Join(items[:end], "\n"), left, strings.Join(items[len(items)-end:], "\n"))
	}
	control.SetText(l.body, text)
}
