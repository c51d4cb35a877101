package app

import (
	"fmt"

	"fyne.io/fyne/v2"

	"fixpoint/app/internal/pane/compare"
	"fixpoint/app/internal/pane/opening"
	"fixpoint/app/internal/ui/notice"
	"fixpoint/solver"
	"fixpoint/storage"
)

// comparing connects the Compare window, which is made when it is first wanted.
type comparing struct {
	app    fyne.App
	main   *window
	folder string
	window *compare.Window
}

func (c *comparing) show() {
	if c.window == nil {
		c.window = compare.New(c.app, compare.Host{
			Current: c.current, Saved: c.main.solving.panel.Saved, Folder: c.folder, Watch: c.watch,
			MiniZinc: c.main.miniZinc, Memory: c.main.prefs,
		})
	}
	c.window.Show()
}

func (c *comparing) current() (string, storage.Sheet, solver.Strategy) {
	return c.main.keeper.Name(), c.main.doc.Sheet(), c.main.solving.panel.Strategy()
}

func (c *comparing) watch(replay compare.Replay) {
	var session storage.Session
	if model := replay.Model; model != nil {
		session = opening.SessionOfSheet(storage.Sheet{Problem: string(model.Language), Model: model})
	} else {
		session = opening.SessionOf(replay.Problem)
	}
	session.Name = fmt.Sprintf("%s, %s, seed %d", replay.Name, replay.Strategy.Name(), replay.Seed)
	session.Strategy, session.Seed, session.Timeout = replay.Strategy, &replay.Seed, replay.Timeout
	c.main.start(session)
	c.main.native.RequestFocus()
	c.main.solving.limit = replay.Limit
	c.main.solving.controller.Solve()
	if limit := replay.Limit; limit != nil && *limit != (compare.Limit{}) {
		c.main.notices.Post(notice.Notice{Topic: notice.General, Brief: true, Text: "This run ends where it did in the experiment. Change the strategy, seed or time limit to go further."})
	}
}

func (c *comparing) abandon() (wait func()) {
	if c.window == nil {
		return func() {}
	}
	return c.window.Abandon()
}

func (c *comparing) close() {
	if c.window != nil {
		c.window.Close()
		c.window = nil
	}
}
