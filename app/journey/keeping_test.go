//go:build linux

package journey

import (
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/export"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

// firstGivens tells the puzzles of a collection apart.
func firstGivens(s storage.Session) (values []int) {
	for _, item := range s.Items() {
		values = append(values, item.Sheet().Puzzle.Givens[0])
	}
	return values
}

func (p *program) untilOrder(want ...int) {
	p.t.Helper()
	p.untilSaved("the puzzles are in order", func(s storage.Session) bool { return slices.Equal(firstGivens(s), want) })
}

func (p *program) kill() {
	p.t.Helper()
	require.NoError(p.t, p.process.Process.Kill())
	<-p.exit
	p.until("its window is gone", func() bool { return !strings.Contains(p.title(), "Fixpoint") })
}

func (d *desktop) copy(text string) {
	d.t.Helper()
	xclip := d.command("xclip", "-quiet", "-selection", "clipboard")
	xclip.Stdin = strings.NewReader(text)
	d.start(xclip)
}

func TestACollectionAndAGameInItOutliveAKill(t *testing.T) {
	d := newDesktop(t)
	var lines string
	for first := 1; first <= 3; first++ {
		lines += strconv.Itoa(first) + "...............\n"
	}
	require.NoError(t, os.WriteFile(d.path("week.txt"), []byte(lines), 0o600))
	p := d.launch(d.path("week.txt"))
	p.untilTitle("week")
	p.press("ctrl+shift+d", "4", "ctrl+shift+Prior")
	p.untilOrder(4, 1, 2, 3)
	p.press("ctrl+shift+l", "ctrl+shift+l", "End", "Delete", "ctrl+shift+l", "alt+3", "Right", "3")
	p.untilSaved("the game has begun", func(s storage.Session) bool { return s.Sheet().Entries[1] == 3 })
	p.kill()
	abandoned := filepath.Join(d.store(), "sessions", ".fixpoint-"+strings.Repeat("A", 26)+".tmp")
	require.NoError(t, os.WriteFile(abandoned, []byte(`{"format":2,`), 0o600))

	p = d.launch()
	p.untilTitle("week")
	assert.NoFileExists(t, abandoned)
	p.press("Down", "4")
	game := p.untilSaved("the game goes on", func(s storage.Session) bool { return s.Sheet().Entries[4] == 4 })
	assert.Equal(t, []int{4, 1, 2}, firstGivens(game))
	p.press("ctrl+shift+r")
	p.untilOrder(4, 1, 2, 3)

	d.copy("1..4.........32.")
	p.until("the clipboard is set", func() bool { return p.copied() != "" })
	p.press("ctrl+v")
	p.untilTitle("Pasted 4×4")
	p.quit()
	week, err := storage.NewStore(d.store()).Load("week")
	require.NoError(t, err)
	assert.Equal(t, []int{4, 1, 2, 3}, firstGivens(week))
}

func TestASignalStopsCompareAndABulkSolveAndKeepsWhatTheyFound(t *testing.T) {
	d := newDesktop(t)
	endless := storage.Sheet{Puzzle: d.writeBenchmark("one.txt", 6, 0.4)} // for plain backtracking
	quick := storage.Sheet{Puzzle: sudoku.New(sudoku.Box{Rows: 2, Columns: 2})}
	_, err := export.File(d.path("mixed.json"), export.Sheets(quick, endless, endless), export.Options{})
	require.NoError(t, err)
	p := d.launch(d.path("mixed.json"))
	p.untilTitle("mixed")
	p.choose("bt")
	p.press("ctrl+Next", "ctrl+shift+Return", "ctrl+m")
	p.untilTitle("Compare")
	p.press("F5")
	p.untilTitle("of 60 runs")

	require.NoError(t, p.process.Process.Signal(syscall.SIGTERM))
	p.untilExit()
	saved, err := storage.NewStore(d.store()).Load("mixed")
	require.NoError(t, err)
	assert.NotNil(t, saved.Before[0].Sheet().Solution)
	assert.Empty(t, saved.Status, "a search that was cut short says nothing of its puzzle")
	summaries, err := filepath.Glob(filepath.Join(d.store(), "experiments", "*", "summary.csv"))
	require.NoError(t, err)
	assert.Len(t, summaries, 1, "an experiment writes its summary as it ends")
}
