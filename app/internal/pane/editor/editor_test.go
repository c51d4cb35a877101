package editor

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"
	"github.com/stretchr/testify/require"
	"go.uber.org/goleak"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/headless/game"
	"fixpoint/app/internal/pane/generate"
	"fixpoint/app/internal/pane/play"
	"fixpoint/app/internal/ui/modal"
	"fixpoint/app/internal/ui/uitest"
	"fixpoint/internal/control"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
	"fixpoint/storage"
	"fixpoint/widgets/render"
)

// A bench is an editor in a test window, with a user's hands.
type bench struct {
	*Editor
	t   *testing.T
	app *uitest.App
}

// apps lets the benches of a test share one application. A second would take
// the first one's place while its goroutines were still posting to it.
var apps = map[*testing.T]*uitest.App{}

func newBench(t *testing.T, p sudoku.Puzzle) *bench {
	t.Helper()
	if apps[t] == nil {
		apps[t] = uitest.NewApp(t)
	}
	window := test.NewTempWindow(t, widget.NewLabel(""))
	window.Canvas().SetOnTypedKey(func(key *fyne.KeyEvent) { modal.HandleKey(window, key) })
	running := goleak.IgnoreCurrent()
	doc := document.New(storage.Sheet{Puzzle: p})
	host := Host{ToolChosen: func(string) {}, Generated: func(sheet storage.Sheet, _ generate.Destination) { doc.Replace(sheet) }}
	host.Play = play.Host{Keep: func(game.Record) {}, Next: func() func() { return nil }, Explain: func(technique.Name) {}, Chosen: func(play.Settings) {}}
	b := &bench{New(window, doc, host), t, apps[t]}
	t.Cleanup(func() {
		b.Close()
		goleak.VerifyNone(t, running)
	})
	window.SetContent(b.Content())
	window.Resize(fyne.NewSize(850, 600))
	b.Focus()
	return b
}

// classic returns a grid with square boxes, whose first rows are written as in "12../..3.".
func classic(side int, rows string) sudoku.Puzzle {
	p := sudoku.New(sudoku.Boxes(side)[0])
	for row, text := range strings.Split(rows, "/") {
		for column, symbol := range text {
			p.Givens[row*side+column] = sudoku.DigitsThenLetters.Value(symbol)
		}
	}
	return p
}

func (b *bench) givens() []int { return b.doc.Sheet().Puzzle.Givens }

// stroke presses a key as a real window reports it: the key, then the
// characters that it types.
func (b *bench) stroke(key fyne.KeyName, characters string) {
	event := &fyne.KeyEvent{Name: key}
	b.grid.KeyDown(event)
	b.grid.TypedKey(event)
	for _, r := range characters {
		b.grid.TypedRune(r)
	}
	b.grid.KeyUp(event)
}

func (b *bench) press(keys ...fyne.KeyName) {
	for _, key := range keys {
		b.stroke(key, "")
	}
}

// typeText types on a US keyboard.
func (b *bench) typeText(text string) {
	for _, r := range text {
		key := fyne.KeyName(strings.ToUpper(string(r)))
		switch r {
		case ' ':
			b.stroke(fyne.KeySpace, " ")
		case '\n':
			b.press(fyne.KeyReturn)
		default:
			b.stroke(key, string(r))
		}
	}
}

func (b *bench) withShift(do func()) {
	b.grid.KeyDown(&fyne.KeyEvent{Name: desktop.KeyShiftLeft})
	do()
	b.grid.KeyUp(&fyne.KeyEvent{Name: desktop.KeyShiftLeft})
	b.grid.FocusLost() // forgets the release, as a moment's pause would
	b.grid.FocusGained()
}

func (b *bench) withCtrl(keys ...fyne.KeyName) {
	for _, key := range keys {
		b.grid.TypedShortcut(&desktop.CustomShortcut{KeyName: key, Modifier: fyne.KeyModifierControl})
	}
	b.grid.KeyUp(&fyne.KeyEvent{Name: desktop.KeyControlLeft})
}

// at returns the middle of a cell of a grid that is not zoomed.
func (b *bench) at(cell int) fyne.PointEvent {
	size := b.grid.Size()
	view := render.Viewport{Width: float64(size.Width), Height: float64(size.Height), Side: b.doc.Sheet().Puzzle.Side}
	centre := view.Box(cell).Centre()
	return fyne.PointEvent{Position: fyne.NewPos(float32(centre.X), float32(centre.Y))}
}

// drag presses a button on the first cell, and releases it on the last.
func (b *bench) drag(button desktop.MouseButton, held fyne.KeyModifier, cells ...int) {
	event := &desktop.MouseEvent{PointEvent: b.at(cells[0]), Button: button, Modifier: held}
	b.grid.MouseDown(event)
	for _, cell := range cells[1:] {
		b.grid.Dragged(&fyne.DragEvent{PointEvent: b.at(cell)})
	}
	b.grid.MouseUp(event)
}

func (b *bench) click(cells ...int) {
	for _, cell := range cells {
		b.drag(desktop.MouseButtonPrimary, 0, cell)
	}
}

// front returns the open dialog, or else the editor.
func (b *bench) front() fyne.CanvasObject {
	if dialog := modal.Top(b.window); dialog != nil {
		return dialog
	}
	return b.Content()
}

func (b *bench) tap(label string) {
	b.t.Helper()
	for _, button := range uitest.Find[*control.Button](b.front()) {
		if button.Text == label && !button.Disabled() {
			test.Tap(button)
			return
		}
	}
	b.t.Fatalf("there is no button %q to press", label)
}

// pick opens a tool's view, and presses its tab.
func (b *bench) pick(tool string) {
	b.t.Helper()
	for _, view := range []View{b.View(), Set, Play} {
		b.ShowView(view)
		for _, tab := range uitest.Find[*control.Tab](b.front()) {
			if tab.Text == tool {
				test.Tap(tab)
				return
			}
		}
	}
	b.t.Fatalf("there is no tool %q to pick", tool)
}

func (b *bench) choose(option string) {
	b.t.Helper()
	for _, list := range uitest.Find[*control.Select](b.front()) {
		if list.SetSelected(option); list.Selected == option {
			return
		}
	}
	b.t.Fatalf("there is no choice of %q", option)
}

func (b *bench) check(label string) {
	b.t.Helper()
	for _, box := range uitest.Find[*control.Check](b.front()) {
		if box.Text == label {
			box.SetChecked(!box.Checked)
			return
		}
	}
	b.t.Fatalf("there is no check box %q", label)
}

// fill types in the dialog's entries, in order.
func (b *bench) fill(texts ...string) {
	for i, entry := range uitest.Find[*control.Entry](b.front())[:len(texts)] {
		entry.SetText(texts[i])
	}
}

// words returns all that the labels in front say.
func (b *bench) words() string {
	var all []string
	for _, label := range uitest.Find[*widget.Label](b.front()) {
		all = append(all, label.Text)
	}
	return strings.Join(all, "\n")
}

// settle waits for the work in the background.
func (b *bench) settle() {
	b.t.Helper()
	b.app.Until(b.t, "the editor is idle", func() bool {
		return !b.judge.check.Busy() && !b.judge.narrowing.Busy() && !b.judge.question.Busy() && !b.propagator.Busy() && !b.generator.Busy() &&
			!b.judge.candidates.Busy() && !b.combinations.Busy() && !b.judge.rating.Busy()
	})
}

func TestTheEditorFitsASmallPaneAndTheGridGetsMostOfALargeOne(t *testing.T) {
	b := newBench(t, classic(100, ""))
	least := b.Content().MinSize()
	require.True(t, least.Width <= 440 && least.Height <= 360, "%v", least)
	require.GreaterOrEqual(t, min(b.grid.Size().Width, b.grid.Size().Height), float32(590))
}

func TestNoTwoMenuItemsShareAShortcutAndNoneWorksOnAnotherProblem(t *testing.T) {
	b := newBench(t, classic(4, "1"))
	b.doc.Replace(storage.Sheet{Problem: "queens:8"})
	seen := map[string]bool{}
	for _, c := range b.menus.commands {
		if c.Shortcut != nil {
			require.False(t, seen[c.Shortcut.ShortcutName()], c.Label)
			seen[c.Shortcut.ShortcutName()] = true
		}
		require.Equal(t, c.Label != "Generate…", c.Disabled, c.Label)
	}
	b.doc.Undo()
	b.settle()
	require.Contains(t, b.words(), "Several solutions")
}

func TestInANarrowPaneTheLegendGoesUnderTheGrid(t *testing.T) {
	b := newBench(t, classic(4, ""))
	b.ShowView(Solve)
	b.settle()
	b.window.Resize(fyne.NewSize(480, 600))
	require.Contains(t, b.words(), "Several solutions.", "the verdict goes there too")
	editing := b.grid.Size()
	b.Show(&solver.Snapshot{Values: slices.Repeat([]int{solver.Open}, 16)})
	require.GreaterOrEqual(t, min(b.grid.Size().Width, b.grid.Size().Height), float32(460))
	b.check("Heat map")
	require.True(t, b.overlays.heat)
	b.Show(nil)
	require.Equal(t, editing, b.grid.Size())
	b.ShowView(Set)
	b.FoldTools(true)
	require.Equal(t, b.Content().Size(), b.grid.Size())
}

func TestTheLegendHasWhatTheStrategyCanShow(t *testing.T) {
	b := newBench(t, classic(4, ""))
	b.ShowView(Solve)
	b.Show(&solver.Snapshot{Values: slices.Repeat([]int{solver.Open}, 16)})
	for preset, want := range map[string][]string{
		"auto":            {"Split's choice", "Walk's value", "Conflicts", "Likelihoods"},
		"hybrid":          {"Split's choice", "Walk's value", "Conflicts"},
		"tabu":            {"Walk's value", "Conflicts"},
		"bt":              {"Split's choice", "Conflicts"},
		"propagate-split": {"Split's choice"},
	} {
		strategy, err := solver.Preset(preset)
		require.NoError(t, err)
		b.Expect(strategy)
		shown := strings.Split(b.words(), "\n")
		for _, check := range uitest.Find[*control.Check](b.front()) {
			shown = append(shown, check.Text)
		}
		for _, entry := range []string{"Split's choice", "Walk's value", "Conflicts", "Likelihoods"} {
			require.Equal(t, slices.Contains(want, entry), slices.Contains(shown, entry), "%s under %s", entry, preset)
		}
	}
}
