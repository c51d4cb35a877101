package app

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	fynestorage "fyne.io/fyne/v2/storage"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/ui/menu"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/app/internal/ui/uitest"
	"fixpoint/internal/control"
	"fixpoint/solver/sudoku"
	"fixpoint/storage/formats"
)

func TestAFileOpensAsASessionOfItsOwn(t *testing.T) {
	u := newUser(t)
	sample := u.keeper.Name()
	u.shortcut(menu.Ctrl(fyne.KeyO))
	u.write(u.file("monday.txt", unique4))
	u.press(fyne.KeyReturn)
	u.settle()
	assert.Equal(t, "monday", u.keeper.Name())
	assert.Equal(t, 4, u.doc.Sheet().Puzzle.Side)
	assert.False(t, u.doc.CanUndo(), "undo must not lead into the other session")
	assert.NoError(t, u.keeper.Open(sample))
}

func TestBadInputLeavesThePuzzleAlone(t *testing.T) {
	u := newUser(t)
	before := u.keeper.Session()
	for cause, try := range map[string]func(){
		"line 1":  func() { u.open("short.txt", strings.Repeat("1.", 40)) },
		"no text": func() { u.paste("") },
		"folder":  func() { u.opener.Drop(fyne.Position{}, []fyne.URI{fynestorage.NewFileURI(t.TempDir())}) },
		"such":    func() { u.opener.Files(filepath.Join(t.TempDir(), "absent")) },
	} {
		try()
		u.settle()
		require.NotNil(t, modal.Top(u.native), cause)
		assert.Contains(t, strings.ToLower(u.reads()), cause)
		u.press(fyne.KeyEscape)
		assert.Equal(t, before, u.keeper.Session())
	}
}

func TestCopyAndPasteCarryThePuzzleAndCanBeUndone(t *testing.T) {
	u := newUser(t)
	sample := u.doc.Sheet().Puzzle
	u.shortcut(&fyne.ShortcutCopy{})
	copied := u.ui.Clipboard().Content()
	u.pasteOver(unique4)
	u.pasteOver(copied)
	assert.True(t, sample.Equal(u.doc.Sheet().Puzzle))
	u.shortcut(&fyne.ShortcutUndo{})
	assert.Equal(t, 4, u.doc.Sheet().Puzzle.Side)
	u.shortcut(menu.CtrlShift(fyne.KeyZ))
	assert.Equal(t, 9, u.doc.Sheet().Puzzle.Side)
}

func TestALinkCarriesTheSolutionOnlyIfThereIsNoOther(t *testing.T) {
	u := newUser(t)
	copied := func(format string) []int {
		u.copyLink(format)()
		for entry, err := range formats.Read(strings.NewReader(u.ui.Clipboard().Content()), formats.Options{}) {
			require.NoError(t, err)
			return entry.Solution
		}
		return nil
	}
	u.pasteOver(unique4)
	u.until("it is proved unique", func() bool { return u.workspace.Editor.UniqueSolution() != nil })
	for _, format := range []string{"link", "sudokupad"} {
		assert.True(t, u.doc.Sheet().Puzzle.Solves(copied(format)), format)
		assert.Contains(t, u.reads(), "with the solution")
	}
	u.pasteOver(several4)
	u.solve()
	assert.Empty(t, copied("link"))
	assert.Contains(t, u.reads(), "It has no solution to check against")
}

func TestPasteGoesToAFieldThatHasTheFocus(t *testing.T) {
	u := newUser(t)
	u.press(fyne.KeyF2)
	u.paste(unique4)
	u.press(fyne.KeyReturn)
	assert.Equal(t, unique4, u.keeper.Name())
	assert.Equal(t, 9, u.doc.Sheet().Puzzle.Side)
}

func TestAnAmbiguousShapeIsAskedAbout(t *testing.T) {
	u := newUser(t)
	u.open("six.txt", "1"+strings.Repeat(".", 35))
	require.Contains(t, u.reads(), "How should six.txt be read?")
	assert.Equal(t, 9, u.doc.Sheet().Puzzle.Side)
	u.press(fyne.KeyRight)
	u.press(fyne.KeyReturn)
	u.settle()
	assert.Nil(t, modal.Top(u.native))
	assert.Equal(t, sudoku.Box{Rows: 3, Columns: 2}, u.doc.Sheet().Puzzle.Box)
}

func TestExportFollowsTheNameAndAsksBeforeReplacing(t *testing.T) {
	u := newUser(t)
	u.solve()
	for name, start := range map[string]string{"a.png": "\x89PNG", "a.pdf": "%PDF", "a.json": "{", "a.xlsx": "PK"} {
		u.shortcut(menu.Ctrl(fyne.KeyE))
		data, err := os.ReadFile(u.save(name))
		require.NoError(t, err)
		assert.True(t, strings.HasPrefix(string(data), start), name)
	}

	old := u.file("old.txt", "precious")
	u.shortcut(menu.Ctrl(fyne.KeyS))
	u.write(old)
	u.press(fyne.KeyReturn)
	require.Equal(t, "Replace the file?", modal.Top(u.native).Title())
	u.press(fyne.KeyEscape)
	data, _ := os.ReadFile(old)
	assert.Equal(t, "precious", string(data))
	u.press(fyne.KeyReturn)
	u.tap("Replace")
	u.settle()
	u.opener.Files(old)
	u.settle()
	assert.Equal(t, 9, u.doc.Sheet().Puzzle.Side)
	assert.Nil(t, modal.Top(u.native))
}

func TestExportRefusesANameWhoseFormatIsNotOnOffer(t *testing.T) {
	for _, name := range []string{"a.xlsx", "a.col", "a.foo"} {
		t.Run(name, func(t *testing.T) {
			u := newUser(t)
			u.open("one.fzn", "var 1..2: x :: output_var;\nsolve satisfy;\n")
			u.shortcut(menu.Ctrl(fyne.KeyE))
			u.until("the dialog opens", func() bool { return modal.Top(u.native) != nil })
			assert.NoFileExists(t, u.save(name))
			assert.Contains(t, u.reads(), "fits no format in the list: end it in .txt, .csv, .json, .png")
		})
	}
}

func TestAnExportThatFailsComesBackWithTheReason(t *testing.T) {
	u := newUser(t)
	u.paste(`{"side":4,"box":[2,2],"givens":[0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0],"cages":[{"sum":3,"cells":[0,1]}]}`)
	u.shortcut(menu.Ctrl(fyne.KeyS))
	assert.NoFileExists(t, u.save("killer.sdk"))
	require.NotNil(t, modal.Top(u.native))
	assert.Contains(t, u.reads(), "cages")
}

func TestALonePuzzleKeepsTheSolutionAndWarningsOfItsFile(t *testing.T) {
	const text = `{"grid":"` + unique4 + `","solution":"1234341221434321","thermometers":[[0,1]]}`
	for way, bring := range map[string]func(*user){
		"opened":      func(u *user) { u.open("mine.json", text) },
		"pasted":      func(u *user) { u.paste(text) },
		"pasted over": func(u *user) { u.pasteOver(text) },
	} {
		t.Run(way, func(t *testing.T) {
			u := newUser(t)
			bring(u)
			u = u.restart()
			assert.Contains(t, u.reads(), "thermometers")
			assert.Nil(t, u.doc.Sheet().Solution, "it is not given away")
			assert.NotNil(t, u.puzzles.Sheets()[0].Solution)
			u.shortcut(menu.Ctrl(fyne.KeyS))
			assert.NotContains(t, u.reads(), "solve first")
		})
	}
}

func TestCagesThatCouldLieInTwoPlacesAreAskedAboutInWords(t *testing.T) {
	u := newUser(t)
	u.paste("1...\n....\n....\n....\n\n5: 1,1 1,2\n7: 2,2 3,2\n")
	assert.Equal(t, []string{"the sum, then rows and columns from 0", "the sum, then rows and columns from 1"},
		uitest.Find[*control.Select](u.front())[0].Options)
	u.press(fyne.KeyRight)
	u.press(fyne.KeyReturn)
	u.settle()
	assert.Equal(t, []int{0, 1}, u.doc.Sheet().Puzzle.Cages[0].Cells)
}

func TestAPuzzleOfACollectionIsAskedAboutAndNotLeftOut(t *testing.T) {
	u := newUser(t)
	u.open("two.txt", unique4+"\n\n1...\n....\n....\n....\n\n5: 1,1 1,2\n7: 2,2 3,2\n")
	u.tap("Open")
	u.settle()
	require.Equal(t, 2, u.puzzles.Len())
	assert.Len(t, u.puzzles.Sheet(1).Puzzle.Cages, 2)
}

func TestCancellingAQuestionGoesOnToTheNextFile(t *testing.T) {
	u := newUser(t)
	u.opener.Files(u.file("six.txt", "1"+strings.Repeat(".", 35)), u.file("four.txt", unique4))
	u.settle()
	u.press(fyne.KeyEscape)
	u.settle()
	assert.Equal(t, "four", u.keeper.Name())
}
