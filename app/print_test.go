package app

import (
	"bytes"
	"os"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/cli"
	"fixpoint/app/internal/ui/menu"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/app/internal/ui/uitest"
	"fixpoint/internal/control"
	"fixpoint/storage/formats"
)

func (u *user) print() {
	u.t.Helper()
	u.shortcut(menu.Ctrl(fyne.KeyP))
	u.settle()
}

// pick chooses an option, in whichever list in front has it.
func (u *user) pick(option string) {
	u.t.Helper()
	for _, list := range uitest.Find[*control.Select](u.front()) {
		if slices.Contains(list.Options, option) {
			list.SetSelected(option)
			u.settle()
			return
		}
	}
	require.FailNow(u.t, "no such option", option)
}

func (u *user) tickFirstBox() {
	u.t.Helper()
	uitest.Find[*control.Check](u.front())[0].SetChecked(true)
	u.settle()
}

func (u *user) written(name string) []byte {
	u.t.Helper()
	data, err := os.ReadFile(u.save(name))
	require.NoError(u.t, err)
	return data
}

func converted(t *testing.T, input string, flags ...string) []byte {
	t.Helper()
	var file, complaints bytes.Buffer
	require.Zero(t, cli.Main(append([]string{"convert", "-", "-o", "-", "--format", "pdf"}, flags...), cli.Streams{In: strings.NewReader(input), Out: &file, Err: &complaints}, nil), complaints.String())
	return file.Bytes()
}

func TestTheWindowAndTheCommandsPrintTheSameBytes(t *testing.T) {
	const week = unique4 + "\n" + several4 + "\n" + unique4 + "\n"
	u := newRacingUser(t)
	u.open("Week 1.txt", week)
	u.print()
	assert.Contains(t, u.reads(), "Page 1 of 3")
	assert.Contains(t, u.reads(), "Puzzle 2: no grade or solution")
	uitest.Find[*control.Entry](u.front())[1].SetText("The club")
	u.pick("Letter")
	u.pick("2")
	assert.Contains(t, u.reads(), "Page 1 of 4")
	u.press(fyne.KeyReturn)
	u.press(fyne.KeyEscape)
	require.Equal(t, "Print to a PDF", modal.Top(u.native).Title(), "the choices outlast a change of mind")
	u.press(fyne.KeyReturn)
	assert.True(t, bytes.Equal(converted(t, week, "--booklet", "--title", "Week 1", "--author", "The club", "--paper", "letter", "--per-page", "2"), u.written("a.pdf")))

	for subject, flags := range map[string][]string{"Walkthrough of this puzzle": {"--walkthrough"}, "This puzzle": nil} {
		u.print()
		u.pick(subject)
		u.press(fyne.KeyReturn)
		assert.True(t, bytes.Equal(converted(t, unique4, append(flags, "--paper", "letter")...), u.written("b.pdf")), subject)
	}
}

func TestThePreviewTurnsItsPagesAndSaysWhatIsWrong(t *testing.T) {
	u := newUser(t)
	u.open("week.txt", several4+"\n"+unique4+"\n")
	u.print()
	for range 7 {
		u.native.Canvas().FocusNext()
	}
	for _, turn := range []struct {
		key  fyne.KeyName
		want string
	}{{fyne.KeyRight, "Page 2 of 3"}, {fyne.KeyEnd, "Page 3 of 3"}, {fyne.KeyRight, "Page 3 of 3"}, {fyne.KeyUp, "Page 1 of 3"}} {
		u.press(turn.key)
		u.settle()
		assert.Contains(t, u.reads(), turn.want)
	}
	uitest.Find[*control.Entry](u.front())[2].SetText("2-3")
	u.settle()
	assert.Contains(t, u.reads(), "There is no puzzle 3")
	u.pick("Walkthrough of this puzzle")
	u.press(fyne.KeyReturn)
	assert.Contains(t, u.reads(), "It has more than one solution")
	assert.NotContains(t, u.reads(), "Page 1")
}

func TestOnePuzzleOfACollectionIsSavedUnderItsNumber(t *testing.T) {
	u := newUser(t)
	u.openWeek()
	u.puzzles.Open(1)
	u.shortcut(menu.Ctrl(fyne.KeyS))
	assert.Equal(t, "week 2.json", uitest.Find[*control.Entry](u.front())[0].Text)
}

func TestASolutionIsWrittenOnlyOnRequestAndNeedsNoSolve(t *testing.T) {
	const solution = "1234341221434321"
	read := func(text string) formats.Entry {
		for entry, err := range formats.Read(strings.NewReader(text), formats.Options{}) {
			require.NoError(t, err)
			return entry
		}
		return formats.Entry{}
	}
	u := newUser(t)
	u.paste(`{"side":4,"box":[2,2],"givens":[1,0,0,4,0,0,0,0,0,0,0,0,0,3,2,0],"entries":[0,2,3,0,3,4,1,2,2,1,4,3,4,0,0,1]}`)
	puzzle := u.doc.Sheet().Puzzle
	u.shortcut(menu.Ctrl(fyne.KeyE))
	u.pick("Solution")
	assert.Contains(t, string(u.written("a.sdm")), solution)
	u.copySolution()
	u.settle()
	assert.True(t, puzzle.Solves(read(u.ui.Clipboard().Content()).Puzzle.Givens))
	u.print()
	u.tickFirstBox()
	assert.Contains(t, u.reads(), "Page 1 of 2")
	u.press(fyne.KeyEscape)
	u.shortcut(menu.Ctrl(fyne.KeyS))
	u.tickFirstBox()
	assert.NotEmpty(t, read(string(u.written("game.json"))).Attempt.Entries)
	require.Nil(t, u.doc.Sheet().Solution, "none of that shows it")

	u.solve()
	var outputs []string
	for _, key := range []fyne.KeyName{fyne.KeyS, fyne.KeyE} {
		u.shortcut(menu.Ctrl(key))
		outputs = append(outputs, string(u.written("b.json")))
	}
	menu.Walk(u.editMenu(), func(item *fyne.MenuItem) {
		if item.Label == "Copy Puzzle" || item.Label == "One Line" || strings.HasSuffix(item.Label, "Link") {
			item.Action()
			outputs = append(outputs, u.ui.Clipboard().Content())
		}
	})
	require.Len(t, outputs, 6)
	for _, text := range outputs {
		entry := read(text)
		assert.Equal(t, puzzle.Givens, entry.Puzzle.Givens, text)
		assert.Empty(t, entry.Solution, text)
		assert.Empty(t, entry.Attempt.Entries, text)
	}
	u.print()
	assert.Contains(t, u.reads(), "Page 1 of 1")
}

func TestASolutionThatIsOneOfSeveralIsNotWrittenUnsought(t *testing.T) {
	u := newUser(t)
	u.paste(several4)
	u.shortcut(menu.Ctrl(fyne.KeyE))
	u.pick("Solution")
	assert.NoFileExists(t, u.save("a.txt"))
	assert.Contains(t, u.reads(), "No solution is proved to be the only one")
}
