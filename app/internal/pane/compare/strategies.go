package compare

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"fixpoint/internal/control"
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
	l := &strategyList{host: host, ownBoxes: container.NewVBox()}
	grid := container.New(tightColumns{})
	for _, preset := range solver.Presets() {
		box := strategyBox{control.NewCheck(preset.Name(), nil), preset}
		l.presets = append(l.presets, box)
		grid.Add(box.Check)
	}
	l.content = container.NewVBox(grid, l.ownBoxes)
	l.refresh()
	l.suggest()
	return l
}

// suggest sets the panel's strategy against the default, or the default against the hybrid.
func (l *strategyList) suggest() {
	var standard solver.Strategy
	_, rival := l.host.Current()
	if identity(rival) == identity(standard) {
		rival, _ = solver.Preset("hybrid") // which exists
	}
	for _, box := range slices.Concat(l.presets, l.own) {
		box.SetChecked(identity(box.strategy) == identity(standard) || identity(box.strategy) == identity(rival))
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
	_, current := l.host.Current()
	add(current.Name()+", as set in the panel", current)
	for _, box := range ticked {
		add(box.strategy.About(), box.strategy)
	}
	l.ownBoxes.RemoveAll()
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

// tightColumns lays objects down two columns with no gaps, to fit all the presets on a small screen.
type tightColumns struct{}

func (tightColumns) cell(objects []fyne.CanvasObject) (size fyne.Size, rows int) {
	for _, o := range objects {
		size = size.Max(o.MinSize())
	}
	size.Height *= 0.85
	return size, (len(objects) + 1) / 2
}

func (c tightColumns) MinSize(objects []fyne.CanvasObject) fyne.Size {
	cell, rows := c.cell(objects)
	return fyne.NewSize(2*cell.Width, float32(rows)*cell.Height)
}

func (c tightColumns) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	cell, rows := c.cell(objects)
	for i, o := range objects {
		o.Move(fyne.NewPos(float32(i/rows)*size.Width/2, float32(i%rows)*cell.Height))
		o.Resize(fyne.NewSize(size.Width/2, cell.Height))
	}
}
