//go:build linux

package journey

import (
	"bytes"
	"image/png"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
)

func TestOpenSolveExportQuitAndFindItAllAgain(t *testing.T) {
	d := newDesktop(t)
	puzzle := d.writeBenchmark("large.txt", 7, 0.4)
	p := d.launch()
	p.answer("ctrl+o", d.path("large.txt"))
	p.untilTitle("large")
	p.setSeed("1")
	p.flatOut()
	session, result := p.solve(1)
	require.True(t, puzzle.Solves(session.Sheet().Solution))
	assert.Zero(t, result.History[len(result.History)-1].Cost, "the chart falls to zero")
	assert.Equal(t, session.Sheet().Solution, d.read(p.exportSolution("solved.csv")).Puzzle.Givens)
	p.quit()

	p = d.launch()
	p.untilTitle("large")
	_, err := png.Decode(bytes.NewReader(p.exportSolution("solved.png")))
	require.NoError(t, err)
	assert.Contains(t, string(p.export("ctrl+shift+e", "chart.csv")), "current")
	p.press("ctrl+z")
	p.untilSaved("Solve is undone", func(s storage.Session) bool { return s.Sheet().Solution == nil })

	// A signal skips the window's own goodbyes, and must lose no edit either.
	blank := slices.Index(puzzle.Givens, 0)
	p.press(append(slices.Repeat([]string{"Right"}, blank), "9", "ctrl+c")...)
	p.until("the edit is made", func() bool { return p.copied() != "" })
	require.NoError(t, p.process.Process.Signal(syscall.SIGTERM))
	p.untilExit()
	p.untilSaved("the edit is saved", func(s storage.Session) bool { return s.Sheet().Puzzle.Givens[blank] == 9 })
}

func TestASetterMakesAUniqueXPuzzleAndPrintsIt(t *testing.T) {
	p := newDesktop(t).launch()
	p.press("ctrl+n")
	p.write("16")
	p.tab(2)
	p.write("both")
	p.press("Return")
	p.untilTitle("16×16")

	p.press("ctrl+g")
	p.tab(8)
	p.write("130")
	p.tab(1)
	p.write("1")
	p.press("Return")
	p.untilSaved("a puzzle is generated", func(s storage.Session) bool { return slices.Max(s.Sheet().Puzzle.Givens) > 0 })

	// With its top rows cleared it has several solutions, and the verdict
	// suggests givens until it has one.
	clearRow := append(slices.Repeat([]string{"Delete", "Right"}, 15), "Delete", "Home", "Down")
	p.press(slices.Repeat(clearRow, 3)...)
	cleared := p.untilSaved("the rows are cleared", func(s storage.Session) bool { return slices.Max(s.Sheet().Puzzle.Givens[:3*16]) == 0 })
	verdict := func(s storage.Session) solver.Verdict {
		finding, err := sudoku.Check(t.Context(), s.Sheet().Puzzle, solver.Config{})
		require.NoError(t, err)
		return finding.Verdict
	}
	require.Equal(t, solver.Several, verdict(cleared))
	p.untilSaved("it is unique", func(s storage.Session) bool {
		unique := verdict(s) == solver.Unique
		if !unique {
			p.press("ctrl+shift+g")
		}
		return unique
	})

	p.flatOut()
	session, _ := p.solve(1)
	assert.Equal(t, sudoku.BothDiagonals, session.Sheet().Puzzle.Diagonals)
	p.press("ctrl+p", "Tab", "Tab", "Tab", "space") // with its solution
	assert.Contains(t, string(p.export("Return", "x.pdf")), "/Count 2", "the puzzle, and its solution at the back")
	p.quit()
}

func TestALecturerShowsTabuSearchLeavingALocalMinimum(t *testing.T) {
	p := newDesktop(t).launch()
	p.press("ctrl+shift+p")
	p.setSeed("3")
	p.flatOut()
	p.choose("strict-descent")
	_, descent := p.solve(1)
	require.Equal(t, solver.AtRest, descent.Ending, "descent is stuck")

	p.choose("tabu")
	p.press("ctrl+shift+k")
	p.tab(8)
	p.write("300")
	p.untilSaved("the walk is shortened", func(s storage.Session) bool { return slices.Equal(s.Strategy.Changes(), []string{"path-moves=300"}) })
	p.press(slices.Repeat([]string{"F8"}, 20)...)
	p.press("F7", "F7", "F12")
	tabu := p.untilSaved("it has run to its end", func(s storage.Session) bool { return len(s.Runs) == 2 }).Runs[1].Result
	assert.Less(t, tabu.BestCost, descent.BestCost)
	steps := p.steps(p.export("ctrl+shift+t", "tabu.jsonl"))
	uphill := false
	for i := 2; i < len(steps); i++ {
		uphill = uphill || steps[i].Cost > steps[i-1].Cost
	}
	assert.True(t, uphill, "tabu search gets further because it goes uphill")

	p.choose("hybrid")
	_, hybrid := p.solve(3)
	assert.Equal(t, solver.Solved, hybrid.Status, "with propagation it is solved")
	assert.Contains(t, string(p.export("ctrl+shift+e", "slide.svg")), "<svg")
	p.quit()
}

func TestAResearcherComposesAStrategyAndComparesItWithAuto(t *testing.T) {
	d := newDesktop(t)
	d.writeBenchmark("benchmark.txt", 8, 0.75) // full enough for sixty runs to be quick
	p := d.launch(d.path("benchmark.txt"))
	p.untilTitle("benchmark")
	p.choose("propagate-split")
	p.press("ctrl+shift+k")
	p.tab(2)
	p.write("weighted")
	p.untilSaved("the split is changed", func(s storage.Session) bool { return slices.Equal(s.Strategy.Changes(), []string{"split=weighted"}) })

	p.press("ctrl+m")
	p.untilTitle("Compare")
	p.press("F5")
	p.untilTitle("60 runs finished")
	assert.Contains(t, string(p.export("ctrl+e", "figure.svg")), "<svg")
	table := string(p.export("ctrl+e", "table.csv"))
	assert.True(t, strings.Contains(table, "auto") && strings.Contains(table, "propagate-split"), table)
	p.press("ctrl+w")
	p.untilTitle("benchmark")
	p.quit()
}
