//go:build linux

package journey

import (
	"os"
	"slices"
	"strings"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/samples"
	"fixpoint/solver"
	"fixpoint/storage"
)

const fourRegions = `var 1..3: north; var 1..3: east;
var 1..3: south; var 1..3: west;
constraint north != east /\ east != south;
constraint south != west /\ west != north;
constraint north != south;
solve satisfy;
`

func TestATeacherWritesAMapAndWatchesAJobShopReachItsOptimum(t *testing.T) {
	d := newDesktop(t)
	p := d.launch()
	p.press("alt+n", "ctrl+a")
	for line := range strings.Lines(fourRegions) {
		p.write(strings.TrimSuffix(line, "\n"))
		p.press("Return")
	}
	// Steps wait for the compiler, and those past the end of the run do nothing.
	p.press("F8")
	p.untilSaved("the model is compiled", func(s storage.Session) bool {
		m := s.Sheet().Model
		return m != nil && m.Text == fourRegions && m.Flat != ""
	})
	session := p.untilSaved("the steps reach a solution", func(s storage.Session) bool {
		p.press("F8")
		return len(s.Runs) > 0 && s.Sheet().Solution != nil
	})
	problem, err := session.Sheet().Solvable()
	require.NoError(t, err)
	assert.True(t, problem.Solves(session.Sheet().Solution))
	steps := p.steps(p.export("ctrl+shift+t", "map.jsonl"))
	assert.True(t, slices.ContainsFunc(steps, func(s solver.Step) bool { return strings.Contains(s.Text, "north") }), "steps use the model's names")
	p.quit()

	source := samples.Models()[1].Model
	shop := source.Text + source.Data[0].Text
	require.NoError(t, os.WriteFile(d.path("shop.mzn"), []byte(shop), 0o600))
	p = d.launch(d.path("shop.mzn"))
	p.untilTitle("shop")
	p.setSeed("1")
	p.flatOut()
	session, result := p.solve(1)
	require.True(t, *result.Optimal)
	assert.Equal(t, *result.Objective, *result.Bound)
	assert.Equal(t, result.Solutions[len(result.Solutions)-1], session.Sheet().Solution)
	first := slices.IndexFunc(result.History, func(s solver.Sample) bool { return s.Objective != nil && s.Bound != nil })
	assert.Greater(t, *result.History[first].Objective, *result.Objective, "the objective falls")
	assert.Less(t, *result.History[first].Bound, *result.Objective, "the bound rises")

	// Not even the last key before a signal is lost. The copy shows that it has arrived.
	p.press("alt+s")
	p.write("% mine")
	p.press("ctrl+a", "ctrl+c")
	p.until("the edit is made", func() bool { return strings.HasPrefix(p.copied(), "% mine") })
	require.NoError(t, p.process.Process.Signal(syscall.SIGTERM))
	p.untilExit()
	p.untilSaved("the edit is saved", func(s storage.Session) bool { return s.Sheet().Model.Text == "% mine"+shop })
}
