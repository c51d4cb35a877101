package editor

import (
	"context"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/ui/job"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/storage"
	"fixpoint/widgets/render"
)

// unsolvable is a grid too large to be narrowed before its verdict is shown. The
// 1s leave box 1 only one place for a 1, and the 2 takes it.
func unsolvable() storage.Sheet {
	p := classic(25, "2")
	for i := 1; i < 5; i++ {
		p.Givens[i*25+i*5], p.Givens[i*5*25+i] = 1, 1
	}
	return storage.Sheet{Puzzle: p}
}

// newRefutedBench returns a bench just as it has shown "No solution".
func newRefutedBench(t *testing.T) *bench {
	t.Helper()
	b := newBench(t, classic(4, ""))
	b.doc.Replace(unsolvable())
	b.app.Until(t, "there is a verdict", b.judge.unsolvable)
	return b
}

func TestTheVerdictComesBeforeTheNarrowing(t *testing.T) {
	b := newRefutedBench(t)
	assert.Contains(t, b.words(), "No solution")
	assert.Contains(t, b.words(), "It is not proved that each of these givens is needed. Narrowing it down…")
	assert.Len(t, b.flagged(render.Culprit), 9)
	b.settle()
	assert.Contains(t, b.words(), "the 9 givens at fault")
	assert.NotContains(t, b.words(), "not proved")
	assert.NotContains(t, b.words(), "Narrowing")
}

func TestAnEditEndsTheNarrowing(t *testing.T) {
	b := newRefutedBench(t)
	b.doc.Apply(document.Give([]int{0}, 1))
	assert.False(t, b.judge.narrowing.Busy())
	b.settle()
	assert.Contains(t, b.words(), "Several solutions")
	assert.Empty(t, b.flagged(render.Culprit))
}

func TestTheNarrowingWaitsForASearch(t *testing.T) {
	b := newRefutedBench(t)
	b.judge.suspend(true)
	assert.False(t, b.judge.narrowing.Busy())
	assert.True(t, b.judge.unsolvable(), "the verdict stays")
	b.judge.suspend(false)
	b.settle()
	assert.True(t, b.judge.finding.Minimal)
}

func TestANarrowingThatRanOutCanGoOn(t *testing.T) {
	b := newBench(t, classic(4, ""))
	b.judge.narrowing.work = 1
	b.doc.Replace(unsolvable())
	b.settle()
	require.Contains(t, b.words(), "not proved")
	b.tap("Narrow it down")
	assert.Contains(t, b.words(), "No solution", "the verdict stays")
	assert.Equal(t, "Stop", b.card.aside.Text)
	b.settle()
	assert.NotContains(t, b.words(), "not proved")
}

func TestUpdatesAreShownWhileTheWorkGoesOn(t *testing.T) {
	b := newBench(t, classic(4, ""))
	var work job.Task
	defer work.Close()
	var shown []int
	job.StartWithUpdates(&work, func(ctx context.Context, update func(int)) (int, error) {
		update(1)
		<-ctx.Done()
		return 2, nil
	}, func(n int) { shown = append(shown, n) }, func(n int, _ error) { shown = append(shown, n) })
	b.app.Until(t, "there is an update", func() bool { return len(shown) > 0 })
	work.Stop()
	b.app.Until(t, "the work is done", func() bool { return !work.Busy() })
	assert.Equal(t, []int{1, 2}, shown)
}

func TestACountSettlesAnUndecidedVerdict(t *testing.T) {
	b := newBench(t, classic(4, ""))
	b.judge.budget = time.Nanosecond
	b.doc.Replace(unsolvable())
	b.settle()
	require.Equal(t, solver.Inconclusive, b.judge.finding.Verdict)
	b.judge.count(10)
	b.settle()
	assert.Contains(t, b.words(), "No solution")
	assert.Contains(t, b.words(), "Counted: no solution.")
}

func TestAStoppedCountKnowsWhatTheVerdictDoes(t *testing.T) {
	b := newBench(t, classic(25, "1"))
	b.settle()
	b.judge.count(1_000_000_000)
	b.tap("Stop")
	b.settle()
	assert.Regexp(t, `Counted: at least [\d,]+ solutions`, b.words())
}

func TestCagesAreNotMarkedWhileTheirNarrowingWaits(t *testing.T) {
	p := classic(25, "")
	p.Cages = []sudoku.Cage{{Sum: 3, Cells: []int{0, 1}}, {Sum: 3, Cells: []int{2, 3}}, {Sum: 9, Cells: []int{600, 601}}}
	b := newBench(t, classic(4, ""))
	b.judge.narrowing.work = 1
	b.doc.Replace(storage.Sheet{Puzzle: p})
	b.settle()
	assert.Contains(t, b.words(), "It is not proved that each of these cages is needed.")
	assert.Empty(t, b.ruleFlags())
	b.tap("Narrow it down")
	b.settle()
	assert.Equal(t, map[int]render.RuleFlags{0: render.RuleCulprit, 1: render.RuleCulprit}, b.ruleFlags())
}
