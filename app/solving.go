package app

import (
	"fmt"

	"fyne.io/fyne/v2"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/pane/compare"
	"fixpoint/app/internal/pane/editor"
	"fixpoint/app/internal/pane/search"
	"fixpoint/app/internal/pane/strategy"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/app/internal/ui/notice"
	"fixpoint/internal/control"
	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/storage"
	"fixpoint/widgets/render"
)

// mostValues bounds the memory that the solutions of one run may take. It is
// enough for 120,000 of a 9×9.
const mostValues = 10_000_000

// solving connects the strategy panel, which says how to solve, to the controller,
// which does it.
type solving struct {
	main       *window
	panel      *strategy.Panel
	controller *search.Controller
	// limit is that of an experiment's run, until the puzzle or the panel changes.
	limit *compare.Limit
	// starting says that a job is setting a search up.
	starting bool
}

func newSolving(w *window, store *storage.Store) *solving {
	s := &solving{main: w, panel: strategy.NewPanel(w.native, store)}
	s.controller = search.NewController(w.doc, w.workspace, search.Host{
		Plan: s.plan, Await: w.workspace.Model.Await, Model: s.model, Start: s.startRun, Finished: w.puzzles.AddRun, Runs: w.puzzles.Runs,
		Failed:      func(err error) { modal.Error(w.native, "The search failed", err) },
		Settled:     w.puzzles.Settled,
		Stepping:    func() { w.views.inSolve(w.side.revealSteps)() },
		Worsened:    s.offerBetter,
		Changed:     w.items.Update,
		SpeedChosen: func(offset int) { w.prefs.change(func(s *storage.Settings) { s.Pace = float64(offset) }) },
	})
	for _, page := range runPages(s.controller.SeekStep, s.controller.RunTo) {
		s.controller.Pages.Add(page)
	}
	s.controller.Pages.OnFocusHidden = w.workspace.Focus
	s.controller.Controls.Targets = fyne.NewMenu("", s.runToItems()...)
	s.controller.Speed.Shift(int(w.prefs.settings.Pace))
	s.panel.OnChanged = func() {
		s.limit = nil
		s.controller.Replanned()
		w.keeper.SetSetup(s.panel.Strategy(), s.panel.Limits.Limits())
	}
	w.doc.Listen(func(change document.Change) {
		if change.Loaded || change.PuzzleChanged() {
			s.limit = nil
			s.showProblem()
		}
	})
	return s
}

func (s *solving) offerBetter(objective int) {
	s.main.notices.Post(notice.Notice{
		Topic: notice.General, Brief: true, Verb: "Bring it back", Action: func() { s.main.doc.Undo() },
		Text: "This run's solution has replaced a better one, with an objective of " + words.Grouped(objective) + ".",
	})
}

func (s *solving) runToItems() []*fyne.MenuItem {
	return search.RunToItems(s.main.native, s.controller.RunTo, s.controller.PresentStep, s.controller.StartAndSeekStep)
}

// problem is Sheet.Solvable, but never reads a model.
func (s *solving) problem() (solver.Problem, error) {
	if built := s.main.workspace.Model.Built(); built != nil {
		return built.Problem, nil
	} else if s.main.workspace.IsModel() {
		return nil, storage.ErrNotCompiled
	}
	return s.main.doc.Sheet().Solvable()
}

func (s *solving) model() (*csp.Model, error) {
	if built := s.main.workspace.Model.Built(); built != nil {
		return built.Model, nil
	}
	return search.ModelOf(s.main.doc.Sheet())
}

// showProblem lets the panel refuse a strategy that does not apply. For a large
// model that takes too long to find out, and is left to the run.
func (s *solving) showProblem() {
	if built := s.main.workspace.Model.Built(); built != nil && built.Large {
		s.panel.SetLargeProblem(built.Model.Objective != nil)
	} else if problem, err := s.problem(); err == nil {
		s.panel.SetProblem(problem)
	} else {
		s.panel.SetProblem(nil)
	}
}

func (s *solving) readSaved() {
	if err := s.panel.ReadSaved(); err != nil {
		s.main.notices.Post(notice.Notice{Topic: notice.General, Warning: true, Text: control.Sentence("cannot read the saved strategies: " + err.Error())})
	}
}

func (s *solving) plan() (search.Plan, bool) {
	if s.main.playing() { // a slip of the finger must not spoil a game
		s.main.workspace.Editor.AskToReveal()
		return search.Plan{}, false
	}
	problem, err := s.problem()
	if err != nil {
		modal.Error(s.main.native, "Cannot solve", fmt.Errorf("the rules are not complete: %w", err))
		return search.Plan{}, false
	}
	config, ok := s.config()
	if ok && (config.Solutions == solver.All || config.Solutions > 1) {
		config.Solutions = s.affordable(config.Solutions)
	}
	if s.limit != nil {
		config.Timeout, config.MaxMoves, config.MaxWork = 0, s.limit.Moves, s.limit.Work
	}
	if sheet := s.main.doc.Sheet(); sheet.Problem == "" {
		config.ValueName = render.Grid{Puzzle: sheet.Puzzle, Symbols: sheet.Symbols}.Alphabet().Format
	} else if built := s.main.workspace.Model.Built(); built != nil {
		config.ValueName = built.ValueName()
	}
	s.main.notices.ClearBrief()
	s.main.workspace.Editor.ShowView(editor.Solve)
	return search.Plan{Problem: problem, Config: config}, ok
}

func (s *solving) config() (solver.Config, bool) {
	config, err := s.panel.Config()
	if err != nil {
		modal.Error(s.main.native, "Cannot solve", err)
	}
	return config, err == nil
}

func (s *solving) affordable(solutions int) int {
	model, err := s.model()
	if err != nil {
		return solutions // the run will report it
	}
	most := max(mostValues/max(len(model.Variables), 1), 1)
	if solutions == solver.All {
		return most
	}
	return min(solutions, most)
}

// stop stops whatever is at work, as Esc should.
func (s *solving) stop() {
	s.controller.Stop()
	s.main.workspace.Editor.Stop()
	s.main.workspace.Model.Stop()
	s.main.side.collection.Stop()
}

func (s *solving) hasRun() bool { return len(s.main.puzzles.Runs()) > 0 }

// fixSeed makes the next run repeat the last one.
func (s *solving) fixSeed() {
	if plan, ok := s.controller.LastPlan(); ok {
		s.panel.SetSeed(plan.Config.Seed)
	} else if runs := s.main.puzzles.Runs(); len(runs) > 0 {
		s.panel.SetSeed(runs[len(runs)-1].Result.Seed)
	}
}

func (s *solving) forgetRuns() {
	s.main.puzzles.ForgetRuns()
	s.controller.SetEarlier(nil)
	s.main.items.Update()
}
