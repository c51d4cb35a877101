package editor_test

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"
	"github.com/stretchr/testify/assert"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/pane/editor"
	"fixpoint/app/internal/pane/opening"
	"fixpoint/app/internal/ui/job"
	"fixpoint/app/internal/ui/notice"
	"fixpoint/app/internal/ui/uitest"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

func says(root fyne.CanvasObject, words string) bool {
	for _, label := range uitest.Find[*widget.Label](root) {
		if strings.Contains(label.Text, words) {
			return true
		}
	}
	return false
}

func TestPasteReadsAnyLayoutAndABadOneLeavesTheGridAlone(t *testing.T) {
	app, window := uitest.NewApp(t), test.NewTempWindow(t, widget.NewLabel(""))
	before := storage.Sheet{Puzzle: sudoku.NewLatin(7)}
	doc, jobs := document.New(before), job.NewRunner(window)
	e := editor.New(window, doc, editor.Host{})
	defer e.Close()
	defer jobs.Close()
	window.SetContent(e.Content())
	pasted := func(sheet storage.Sheet, _ storage.Details) { doc.Replace(sheet) }
	opener := opening.Opener{Window: window, Jobs: jobs, Notices: notice.NewBar(), Host: opening.Host{Pasted: pasted}}
	paste := func(text string) {
		app.Clipboard().SetContent(text)
		opener.Paste()
		app.Until(t, "the paste is read", func() bool { return !jobs.Busy() })
	}

	const border = "+-----+-----+\r\n"
	const boxed = border + "| 1 . | . 4 |\r\n| . . | . . |\r\n" + border + "| . . | . . |\r\n| . 3 | 2 . |\r\n" + border
	for _, text := range []string{"1004000000000320", boxed} {
		paste(text)
		assert.Equal(t, []int{1, 0, 0, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 3, 2, 0}, doc.Sheet().Puzzle.Givens)
		app.Until(t, "the pasted puzzle is judged", func() bool { return says(e.Content(), "Unique solution") })
		doc.Undo()
	}
	paste("100400000000032")
	assert.True(t, says(window.Canvas().Overlays().Top(), "15"), "the message counts the cells")
	assert.Equal(t, before, doc.Sheet())
}
