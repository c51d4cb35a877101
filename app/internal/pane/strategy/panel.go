// Package strategy is the window's strategy panel: it holds the strategy and
// the limits for the next run, and saves compositions under a name.
package strategy

import (
	"cmp"
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"fixpoint/app/internal/ui/modal"
	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
	"fixpoint/widgets"
)

// A Panel has an everyday part, which is Picker and Limits, and a Drawer of
// expert options.
type Panel struct {
	Picker *widgets.StrategyPicker
	Limits *widgets.LimitFields
	Drawer fyne.CanvasObject
	// OnChanged is called when the user changes the strategy or a limit.
	OnChanged func()

	window   fyne.Window
	store    *storage.Store
	strategy solver.Strategy
	saved    []solver.Strategy
	// problem is nil while the puzzle is half drawn.
	problem solver.Problem
	refusal error
	// optimising says that the problem has an objective.
	optimising bool

	composer            *widgets.Composer
	page                *control.Page
	save, reset, forget *control.Button
}

// NewPanel returns a panel that holds the default strategy.
func NewPanel(window fyne.Window, store *storage.Store) *Panel {
	p := &Panel{
		window: window, store: store,
		Picker: widgets.NewStrategyPicker(), Limits: widgets.NewLimitFields(), composer: widgets.NewComposer(),
	}
	p.Picker.OnPicked = p.Choose
	p.Limits.OnChanged = func() { p.OnChanged() }
	p.composer.OnChanged = func(s solver.Strategy) {
		p.hold(s)
		p.OnChanged()
	}
	p.save = control.NewButton("Save as…", nil, p.AskToSave)
	p.reset = control.NewButton("Reset", nil, func() { p.Choose(p.Picker.Original(p.strategy)) })
	p.forget = control.NewButton("Delete", nil, p.askToDelete)
	p.page = control.NewPage(container.NewBorder(nil, nil, nil, control.Gap(0.4), container.NewVBox(p.composer.View, p.Limits.Expert())))
	foot := container.NewVBox(widget.NewSeparator(), container.NewGridWithColumns(3, p.save, p.reset, p.forget))
	p.Drawer = container.NewBorder(control.Heading("Compose the strategy"), foot, nil, nil, p.page)
	p.hold(solver.Strategy{})
	return p
}

// Strategy returns the strategy, which may be one that cannot run.
func (p *Panel) Strategy() solver.Strategy { return p.strategy }

// Saved returns the user's own strategies.
func (p *Panel) Saved() []solver.Strategy { return p.saved }

// EnterDrawer fills the drawer, which must be on show, and gives it the keyboard.
func (p *Panel) EnterDrawer() {
	p.composer.Unfold()
	p.page.Refresh()
	p.window.Canvas().Focus(p.page)
}

// Load shows a session's strategy and limits, and does not call OnChanged.
func (p *Panel) Load(s solver.Strategy, limits widgets.Limits) {
	p.Limits.SetLimits(limits)
	p.composer.SetStrategy(s)
	p.page.ScrollToTop()
	p.hold(s)
}

// Choose makes a strategy the present one.
func (p *Panel) Choose(s solver.Strategy) {
	p.composer.SetStrategy(s)
	p.hold(s)
	p.OnChanged()
}

// SetSeed fixes the seed.
func (p *Panel) SetSeed(seed uint64) {
	limits := p.Limits.Limits()
	limits.Seed = &seed
	p.Limits.SetLimits(limits)
	p.OnChanged()
}

// SetProblem says what the strategy will be asked to solve. It may be nil.
func (p *Panel) SetProblem(problem solver.Problem) { p.setProblem(problem, hasObjective(problem)) }

// SetLargeProblem is SetProblem for one that is too slow to try strategies on.
func (p *Panel) SetLargeProblem(optimising bool) { p.setProblem(nil, optimising) }

func (p *Panel) setProblem(problem solver.Problem, optimising bool) {
	p.problem, p.optimising = problem, optimising
	p.Limits.SetOptimising(p.optimising)
	p.hold(p.strategy)
}

func hasObjective(problem solver.Problem) bool {
	if _, isSudoku := problem.(sudoku.Puzzle); isSudoku || problem == nil { // which spares each edit a model
		return false
	}
	model, err := problem.Model()
	return err == nil && model.Objective != nil
}

// Config returns the settings for a run, with a fresh seed unless one is fixed.
func (p *Panel) Config() (solver.Config, error) {
	limits := p.Limits.Limits()
	config := solver.Config{Strategy: p.strategy, Seed: solver.NewSeed(), Timeout: limits.Timeout, Threads: limits.Threads, Solutions: limits.Solutions}
	if p.optimising {
		config.Solutions = cmp.Or(limits.Solutions, solver.All)
	}
	if limits.Seed != nil {
		config.Seed = *limits.Seed
	}
	return config, cmp.Or(p.Limits.Err(), p.composer.Err(), p.refusal)
}

func (p *Panel) hold(s solver.Strategy) {
	p.strategy, p.refusal = s, refusal(s, p.problem)
	p.Picker.Display(s, p.refusal)
	control.Enable(p.Picker.Changed(s), p.reset)
	control.Enable(p.Picker.Original(s).Name() != s.Base(), p.forget)
}

func refusal(s solver.Strategy, problem solver.Problem) error {
	if err := s.Validate(); err != nil {
		return fmt.Errorf("this composition cannot make progress: %w", err)
	}
	if problem == nil {
		return nil
	}
	return s.AppliesTo(problem)
}

// ReadSaved offers the strategies that are in the store.
func (p *Panel) ReadSaved() (err error) {
	p.saved, err = p.store.Strategies()
	p.Picker.SetSaved(p.saved)
	p.hold(p.strategy)
	return err
}

// AskToSave asks for a name, and saves the strategy under it.
func (p *Panel) AskToSave() {
	if err := cmp.Or(p.composer.Err(), refusal(p.strategy, nil)); err != nil {
		modal.Error(p.window, "Cannot save the strategy", err)
		return
	}
	suggestion := p.strategy.Name()
	if suggestion == p.strategy.Base() {
		suggestion = "my-" + suggestion
	}
	modal.AskName(p.window, "Save the strategy", suggestion, "Save", func(name string) error {
		name = strings.TrimSpace(name)
		for _, other := range p.saved {
			if other.Name() == name && name != p.strategy.Name() {
				return fmt.Errorf("there is already a strategy named %q", name)
			}
		}
		return p.replace(p.strategy.Named(name), p.store.SaveStrategy(p.strategy.Named(name)))
	})
}

func (p *Panel) askToDelete() {
	s := p.strategy
	question := fmt.Sprintf("%q will leave the list of strategies. This session keeps its options.", s.Name())
	modal.Show(p.window, modal.Spec{
		Title: "Delete the strategy?", Content: control.Paragraph(question), Confirm: "Delete",
		OnConfirm: func() error { return p.replace(s.Named(s.Base()), p.store.DeleteStrategy(s.Name())) },
	})
}

// replace moves on to a strategy, unless the store could not be changed.
func (p *Panel) replace(s solver.Strategy, storeErr error) error {
	if storeErr != nil {
		return storeErr
	}
	p.Choose(s)
	return p.ReadSaved()
}
