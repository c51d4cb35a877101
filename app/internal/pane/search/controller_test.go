package search

import (
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/ui/uitest"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

type emptyWorkspace struct{ shown int }

func (s *emptyWorkspace) Show(*solver.Snapshot) { s.shown++ }
func (*emptyWorkspace) Expect(solver.Strategy)  {}
func (*emptyWorkspace) Focus()                  {}

// A panicking problem panics in the solver's goroutine, at the last moment.
type panicking struct{ sudoku.Puzzle }

func (panicking) Solves([]int) bool { panic("out of cheese") }

func controllerFor(problem solver.Problem, doc *document.Document, workspace Workspace, failed func(error)) *Controller {
	p := NewController(doc, workspace, Host{
		Plan:     func() (Plan, bool) { return Plan{Problem: problem}, true },
		Finished: func(storage.Run) {}, Runs: func() []storage.Run { return nil },
		Settled: func() solver.Result { return solver.Result{} },
		Failed:  failed, Stepping: func() {}, Changed: func() {}, SpeedChosen: func(int) {},
	})
	p.Speed.SetSelected("Flat out")
	return p
}

func TestAPanicBecomesAMessageAndThePuzzleSurvives(t *testing.T) {
	ui := uitest.NewApp(t)
	sheet := storage.Sheet{Puzzle: sudoku.New(sudoku.Box{Rows: 2, Columns: 2})}
	doc := document.New(sheet)
	var failure error
	p := controllerFor(panicking{sheet.Puzzle}, doc, &emptyWorkspace{}, func(err error) { failure = err })
	p.Solve()
	ui.Until(t, "the failure is told", func() bool { return failure != nil })
	require.ErrorContains(t, failure, "out of cheese")
	assert.False(t, p.State().Active)
	assert.Equal(t, sheet, doc.Sheet())
}

func TestNothingArrivesAfterClose(t *testing.T) {
	ui := uitest.NewApp(t)
	defer goleak.VerifyNone(t, goleak.IgnoreCurrent())
	doc, workspace := document.New(storage.Sheet{Puzzle: sudoku.New(sudoku.Box{Rows: 3, Columns: 3})}), &emptyWorkspace{}
	p := controllerFor(doc.Sheet().Puzzle, doc, workspace, func(err error) { t.Error(err) })
	for wait := range 20 {
		p.Solve()
		time.Sleep(time.Duration(wait) * 100 * time.Microsecond) // so that Close meets each stage of a run
		p.Close()
		shown := workspace.shown
		ui.Drain()
		assert.Equal(t, shown, workspace.shown)
		assert.Nil(t, doc.Sheet().Solution)
	}
}

func TestASearchThatRunsFlatOutIsPaintedLessOften(t *testing.T) {
	var start time.Time
	frames := framer{shown: start}
	at := func(seconds float64) *solver.Snapshot { return &solver.Snapshot{Stats: solver.Stats{Seconds: seconds}} }
	assert.Equal(t, smoothFrame, frames.after(at(0.01), start.Add(time.Second)))
	assert.Equal(t, sparseFrame, frames.after(at(1), start.Add(2*time.Second)))
	assert.Equal(t, smoothFrame, frames.after(at(1.01), start.Add(3*time.Second)))
	assert.Equal(t, sparsestFrame, frames.after(at(60), start.Add(62*time.Second)))
}
