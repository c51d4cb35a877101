package compare

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fixpoint/internal/control"
	"fixpoint/internal/presetnames"
	"fixpoint/solver"
)

// A strategyList has a box to tick for each preset, each saved strategy, and
// the one in the main window's panel if that is neither.
type strategyList struct {
	content      *fyne.Container
	host         Host
	presets, own []strategyBox
	ownBoxes     *fyne.Container
}

type strategyBox struct {
	*control.Check
	strategy solver.Strategy
}

func newStrategyList(host Host) *strategyList {
	l := &strategyList{host: host, ownBoxes: container.New(tightRows{})}
	for _, preset := range solver.Presets() {
		l.presets = append(l.presets, strategyBox{control.NewCheck(preset.Name(), nil), preset})
	}
	l.content = container.NewVBox(l.families(), l.ownBoxes)
	l.refresh()
	l.suggest()
	return l
}

// families lists the presets in two columns with no gaps, to fit a small screen.
func (l *strategyList) families() fyne.CanvasObject {
	left, right := container.New(tightRows{}), container.New(tightRows{})
	column, next := left, right
	for _, family := range presetnames.Families(solver.Presets()) {
		heading := control.Hint(family.Name)
		heading.Wrapping = fyne.TextWrapOff
		column.Add(heading)
		for _, member := range family.Members {
			column.Add(l.presets[slices.IndexFunc(l.presets, func(b strategyBox) bool { return b.Text == member.Name })].Check)
		}
		column, next = next, column
	}
	return container.NewGridWithColumns(2, left, right)
}

// suggest sets the panel's strategy against the default, or the default against the hybrid.
func (l *strategyList) suggest() {
	var standard solver.Strategy
	_, _, other := l.host.Current()
	if identity(other) == identity(standard) {
		other, _ = solver.Preset("hybrid") // which exists
	}
	for _, box := range slices.Concat(l.presets, l.own) {
		box.SetChecked(identity(box.strategy) == identity(standard) || identity(box.strategy) == identity(other))
	}
}

func identity(s solver.Strategy) string {
	return strings.Join(append([]string{s.Name(), s.Base()}, s.Changes()...), "\n")
}

// refresh lists the user's strategies anew. One that is ticked stays, even if
// the panel has moved on, as it does when a run is watched.
func (l *strategyList) refresh() {
	ticked := slices.DeleteFunc(l.own, func(b strategyBox) bool { return !b.Checked })
	l.own = nil
	add := func(label string, s solver.Strategy) {
		same := func(b strategyBox) bool { return identity(b.strategy) == identity(s) }
		if !slices.ContainsFunc(slices.Concat(l.presets, l.own), same) {
			box := strategyBox{control.NewCheck(shorten(label, 40), nil), s}
			box.Checked = slices.ContainsFunc(ticked, same)
			l.own = append(l.own, box)
		}
	}
	for _, saved := range l.host.Saved() {
		add(saved.Name(), saved)
	}
	_, _, current := l.host.Current()
	add(current.Name()+", as set in the panel", current)
	for _, box := range ticked {
		add(box.strategy.About(), box.strategy)
	}
	if l.ownBoxes.RemoveAll(); len(l.own) > 0 {
		l.ownBoxes.Add(control.Hint("Your own"))
	}
	for _, box := range l.own {
		l.ownBoxes.Add(box.Check)
	}
}

func (l *strategyList) chosen() (strategies []solver.Strategy) {
	for _, box := range slices.Concat(l.presets, l.own) {
		if box.Checked {
			strategies = append(strategies, box.strategy)
		}
	}
	return strategies
}

// shorten keeps the end of a long name, where paths differ.
func shorten(name string, most int) string {
	if runes := []rune(name); len(runes) > most {
		return "…" + string(runes[len(runes)-most+1:])
	}
	return name
}

// tightRows gives every object a row of one height, a little less than the tallest asks for.
type tightRows struct{}

func (tightRows) row(objects []fyne.CanvasObject) (size fyne.Size) {
	for _, o := range objects {
		size = size.Max(o.MinSize())
	}
	size.Height *= 0.75
	return size
}

func (t tightRows) MinSize(objects []fyne.CanvasObject) fyne.Size {
	row := t.row(objects)
	return fyne.NewSize(row.Width, float32(len(objects))*row.Height)
}

func (t tightRows) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	row := t.row(objects)
	for i, o := range objects {
		o.Move(fyne.NewPos(0, float32(i)*row.Height))
		o.Resize(fyne.NewSize(size.Width, row.Height))
	}
}
