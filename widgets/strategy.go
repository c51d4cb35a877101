package widgets

import (
	"slices"

	"fixpoint/internal/presetnames"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"fixpoint/internal/control"
	"fixpoint/solver"
)

// A StrategyPicker chooses among presets and saved strategies. It says what the
// chosen one does, or why it cannot run.
type StrategyPicker struct {
	widget.BaseWidget
	// OnPicked is called with the strategy that the user chose.
	OnPicked func(solver.Strategy)
	// OnOptions is called when the user asks to see the options, or to hide them.
	OnOptions func()

	known   []solver.Strategy
	caption *widget.Label
	choice  *strategyChoice
	options *control.Button
	about   *widget.Label
	refusal *widget.Label
	// notes holds about and refusal.
	notes *fyne.Container
	brief bool
}

// NewStrategyPicker returns a picker that offers the presets.
func NewStrategyPicker() *StrategyPicker {
	p := &StrategyPicker{caption: control.Hint(""), about: control.Hint(""), refusal: control.Complaint()}
	p.caption.Wrapping, p.caption.Truncation = fyne.TextWrapOff, fyne.TextTruncateEllipsis
	p.choice = newStrategyChoice(p.pick, p.describe)
	p.options = control.NewButton("Options", theme.SettingsIcon(), func() { p.OnOptions() })
	// Room for two lines keeps Solve from moving as strategies are tried.
	p.notes = control.Sized(0, 3.6, control.Tight(p.about, p.refusal))
	p.ExtendBaseWidget(p)
	p.SetSaved(nil)
	return p
}

// CreateRenderer implements fyne.Widget.
func (p *StrategyPicker) CreateRenderer() fyne.WidgetRenderer {
	row := control.Tight(p.caption, control.Border(nil, nil, nil, p.options, p.choice))
	return widget.NewSimpleRenderer(control.Tight(row, p.notes))
}

// SetBrief leaves out what the strategy does, to save room, or puts that back.
func (p *StrategyPicker) SetBrief(brief bool) {
	p.brief = brief
	control.SetVisible(p.notes, !brief || p.refusal.Visible())
}

// List returns the list of strategies alone, for a place with no room for the rest.
func (p *StrategyPicker) List() fyne.CanvasObject { return p.choice }

// SetSaved offers the user's own strategies, after the presets.
func (p *StrategyPicker) SetSaved(saved []solver.Strategy) {
	p.known = slices.Concat(solver.Presets(), saved)
	p.choice.offer(presetnames.Families(p.known))
}

// Display shows a strategy as chosen, with the reason, if any, why it cannot run.
func (p *StrategyPicker) Display(s solver.Strategy, refusal error) {
	p.choice.display(p.Original(s).Name())
	control.SetText(p.caption, "Strategy: "+p.Label(s))
	control.SetText(p.about, aboutOf(s))
	control.SetVisible(p.about, refusal == nil)
	control.Complain(p.refusal, refusal)
	p.SetBrief(p.brief)
}

// Original returns the preset or saved strategy that s was made from.
func (p *StrategyPicker) Original(s solver.Strategy) solver.Strategy {
	for _, name := range []string{s.Name(), s.Base()} {
		if original, ok := p.find(name); ok {
			return original
		}
	}
	return s
}

// Changed reports whether s differs from its Original.
func (p *StrategyPicker) Changed(s solver.Strategy) bool {
	original := p.Original(s)
	return s.Base() != original.Base() || !slices.Equal(s.Changes(), original.Changes())
}

// Label names a strategy, and says if it was changed.
func (p *StrategyPicker) Label(s solver.Strategy) string {
	if p.Changed(s) {
		return p.Original(s).Name() + " (changed)"
	}
	return s.Name()
}

// SetOptionsOpen shows whether the options are unfolded.
func (p *StrategyPicker) SetOptionsOpen(open bool) {
	p.options.Icon = theme.SettingsIcon()
	if open {
		p.options.Icon = theme.NavigateNextIcon()
	}
	p.options.Refresh()
}

// Focus gives the list of strategies the keyboard.
func (p *StrategyPicker) Focus(c fyne.Canvas) { c.Focus(p.choice) }

func (p *StrategyPicker) find(name string) (solver.Strategy, bool) {
	i := slices.IndexFunc(p.known, func(s solver.Strategy) bool { return s.Name() == name })
	if i < 0 {
		return solver.Strategy{}, false
	}
	return p.known[i], true
}

func (p *StrategyPicker) pick(name string) {
	if s, ok := p.find(name); ok {
		p.OnPicked(s)
	}
}

func (p *StrategyPicker) describe(name string) string {
	s, _ := p.find(name)
	return aboutOf(s)
}

// aboutOf adds no capital to a composition, which begins with its preset's name.
func aboutOf(s solver.Strategy) string {
	if len(s.Changes()) > 0 {
		return s.About() + "."
	}
	return control.Sentence(s.About())
}
