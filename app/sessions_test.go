package app

import (
	"os"
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/pane/opening"
	"fixpoint/app/internal/ui/menu"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/app/internal/ui/uitest"
	"fixpoint/solver/problems"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

func (u *user) saved(name string) storage.Sheet {
	session, err := storage.NewStore(u.folder).Load(name)
	if err != nil {
		return storage.Sheet{}
	}
	return session.Sheet()
}

func (u *user) names() (names []string) {
	listings, _ := storage.NewStore(u.folder).List()
	for _, listing := range listings {
		names = append(names, listing.Name)
	}
	return names
}

func TestAnEditIsSavedUnasked(t *testing.T) {
	u := newUser(t)
	u.write("8")
	u.until("the edit is on disk", func() bool { return u.saved(u.keeper.Name()).Puzzle.Givens[0] == 8 })
}

func TestRenameDuplicateDeleteAndUndo(t *testing.T) {
	u := newUser(t)
	u.shortcut(menu.Ctrl(fyne.KeyB))
	u.tap("Rename…")
	u.write("../日本語")
	u.press(fyne.KeyReturn)
	u.tap("Duplicate")
	assert.ElementsMatch(t, []string{"../日本語", "Copy of ../日本語"}, u.names())

	u.pasteOver(unique4)
	u.tap("Delete")
	assert.Equal(t, []string{"../日本語"}, u.names())
	assert.Equal(t, 9, u.doc.Sheet().Puzzle.Side)
	u.tap("Undo")
	u.settle()
	assert.Equal(t, "Copy of ../日本語", u.keeper.Name())
	assert.Equal(t, 4, u.doc.Sheet().Puzzle.Side, "the edit just before the delete comes back too")

	u.tap("Rename…")
	u.write("../日本語")
	u.press(fyne.KeyReturn)
	assert.Contains(t, u.reads(), "already a session")
}

func TestTwoWindowsLoseNothing(t *testing.T) {
	first := newRacingUser(t)
	name := first.keeper.Name()
	second := openIn(t, first.ui, first.folder)
	first.pasteOver(unique4)
	require.NoError(t, first.keeper.Flush())
	second.pasteOver(several4)
	second.until("the conflict is told", func() bool { return second.keeper.Name() != name })

	assert.Contains(t, second.reads(), "Another window has changed")
	assert.Equal(t, first.doc.Sheet().Puzzle, first.saved(name).Puzzle)
	assert.Equal(t, second.doc.Sheet().Puzzle, first.saved(second.keeper.Name()).Puzzle)
}

func TestWorkThatCannotBeSavedIsKept(t *testing.T) {
	obstacle := filepath.Join(t.TempDir(), "home")
	require.NoError(t, os.WriteFile(obstacle, nil, 0o600))
	u := openIn(t, uitest.NewApp(t), obstacle)
	sample := u.keeper.Name()
	u.pasteOver(unique4)
	u.open("other.txt", several4)
	assert.Contains(t, u.reads(), "kept in memory")

	u.askToQuit()
	require.Equal(t, "Your work is not saved", modal.Top(u.native).Title())
	u.press(fyne.KeyEscape)

	require.NoError(t, os.Remove(obstacle))
	u.tap("Try again")
	assert.NotContains(t, u.reads(), "kept in memory")
	assert.ElementsMatch(t, []string{sample, "other"}, u.names())
	assert.Equal(t, 4, u.saved(sample).Puzzle.Side)
}

func TestADamagedSessionIsReportedAndHidesNoOther(t *testing.T) {
	u := newUser(t)
	sample := u.keeper.Name()
	u.open("last.txt", unique4)
	require.NoError(t, u.quit())
	path := filepath.Join(u.folder, "sessions", "last"+storage.Extension)
	require.NoError(t, os.Truncate(path, 40))

	u = u.restart()
	assert.Equal(t, sample, u.keeper.Name())
	assert.Contains(t, u.reads(), "left as it is")
	info, err := os.Stat(path)
	require.NoError(t, err)
	assert.EqualValues(t, 40, info.Size())
}

func TestASessionIsExportedAndOpenedElsewhere(t *testing.T) {
	u := newUser(t)
	u.choose("cbj")
	u.pasteOver(unique4)
	u.solve()
	u.shortcut(menu.CtrlShift(fyne.KeyS))
	path := u.save("mine") + storage.Extension
	want := u.doc.History()
	require.NoError(t, u.quit())

	elsewhere := openIn(t, u.ui, t.TempDir())
	elsewhere.opener.Files(path)
	elsewhere.settle()
	assert.Len(t, elsewhere.doc.History(), len(want))
	assert.Equal(t, want[len(want)-1].Solution, elsewhere.doc.Sheet().Solution)
	assert.Equal(t, "cbj", elsewhere.solving.panel.Strategy().Name())
}

func TestSessionsAreNamedPicturedAndSearched(t *testing.T) {
	u := newUser(t)
	sample := u.keeper.Name()
	u.start(opening.SessionOf(problems.Queens{N: 8}))
	u.start(opening.SessionOf(sudoku.NewLatin(5)))
	assert.Regexp(t, `^Latin 5×5, \d+ \w+ \d\d:\d\d$`, u.keeper.Name())
	u.doc.Apply(document.SetLabels("For Monday", sudoku.Numbers))
	assert.Equal(t, "For Monday", u.keeper.Name(), "a title names a session that nobody has named")

	u.shortcut(menu.Ctrl(fyne.KeyB))
	u.until("each has a picture", func() bool {
		pictures := uitest.Find[*canvas.Image](u.side.sessions.View)
		return len(slices.DeleteFunc(pictures, func(p *canvas.Image) bool { return p.Image == nil || p.Resource != nil })) == 3
	})
	u.write("9X9")
	assert.NotContains(t, u.reads(), "For Monday")
	u.press(fyne.KeyReturn)
	u.settle()
	assert.Equal(t, sample, u.keeper.Name())
	u.write("zz")
	assert.Contains(t, u.reads(), "No session matches")
}

func TestUntitledSessionsAreNamedOnRequest(t *testing.T) {
	u := newUser(t)
	for _, name := range []string{"Untitled 9×9 (4) (2)", "Untitled symphony", "Untitled 9×9"} {
		u.start(storage.NewSession(name, storage.Sheet{Puzzle: sudoku.New(sudoku.Box{Rows: 3, Columns: 3})}))
		u.write("8")
	}
	u.shortcut(menu.Ctrl(fyne.KeyB))
	u.tap("Name the untitled ones")
	assert.NotContains(t, u.buttons(), "Name the untitled ones")
	assert.Regexp(t, `^Sudoku 9×9, `, u.keeper.Name())
	names := u.names()
	slices.Sort(names)
	require.Len(t, names, 4)
	assert.Equal(t, "Untitled symphony", names[3])
	for _, name := range names[1:3] {
		assert.Regexp(t, `^Sudoku 9×9, `, name)
		assert.Equal(t, 8, u.saved(name).Puzzle.Givens[0])
	}
}
