package exportdialog

import (
	"context"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/assert"

	"fixpoint/app/internal/headless/booklet"
	"fixpoint/app/internal/ui/job"
	"fixpoint/app/internal/ui/uitest"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

// A held booklet rates its first puzzle, and then waits to be released or stopped.
type held struct {
	printout
	released chan struct{}
}

func (h held) prepare(ctx context.Context, o booklet.Options, report func(booklet.Progress)) error {
	if err := h.printout.prepare(ctx, booklet.Options{Puzzles: "1"}, func(booklet.Progress) {}); err != nil {
		return err
	}
	report(booklet.Progress{Done: 1, Total: 3})
	select {
	case <-h.released:
		return h.printout.prepare(ctx, o, report)
	case <-ctx.Done():
		return ctx.Err()
	}
}

func TestAStoppedRatingShowsWhatItHasAndCanGoOn(t *testing.T) {
	app := uitest.NewApp(t)
	window := app.NewWindow("")
	window.Resize(fyne.NewSize(900, 500))
	e := &Exporter{Window: window, Jobs: job.NewRunner(window)}
	t.Cleanup(e.Jobs.Close)
	puzzle := sudoku.New(sudoku.Box{Rows: 2, Columns: 2})
	puzzle.Givens = []int{1, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3, 2, 0}
	d := e.newPrintDialog(Booklet, "Week", slices.Repeat([]storage.Sheet{{Puzzle: puzzle}}, 3), 0)
	assert.Equal(t, "Week 1", d.puzzleName)
	released := make(chan struct{})
	d.printouts[Booklet] = held{d.printouts[Booklet], released}
	d.start()
	settle := func() { app.Until(t, "all is drawn", func() bool { return !e.Jobs.Busy() }) }

	app.Until(t, "one is rated", func() bool { return d.work.Visible() && d.count.Text == "Rated 1 of 3." })
	assert.Empty(t, d.remarks.Text)
	test.Tap(d.stop)
	settle()
	assert.Equal(t, []string{"Rated 1 of 3. Stopped.", "Go on", "Page 1 of 3"}, []string{d.count.Text, d.stop.Text, d.preview.place.Text})
	assert.Equal(t, "Puzzles 2 and 3: no grade or solution, as the rating was not finished.", d.remarks.Text)

	close(released)
	test.Tap(d.stop)
	settle()
	assert.False(t, d.work.Visible())
	assert.Empty(t, d.remarks.Text)

	e.Sorted = func() bool { return true }
	d.layOut()
	settle()
	assert.Contains(t, d.remarks.Text, "not in the order of the sorted list")
}
