package diagram

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/inspect"
	"fixpoint/internal/searchtree"
	"fixpoint/internal/searchtree/treetest"
	"fixpoint/solver"
	"fixpoint/solver/flatzinc"
	"fixpoint/solver/problems"
	"fixpoint/solver/sudoku"
	"fixpoint/widgets/render"
)

var smallView = Point{X: 430, Y: 200}

func paint(d Diagram, zoom float64) *render.Raster {
	surface := render.NewRaster(int(smallView.X), int(smallView.Y))
	Paint(surface, d, Look(d, smallView, d.Focus(), zoom), 1, render.Light())
	return surface
}

// stepThrough hands over the snapshots of a run's first steps.
func stepThrough(t *testing.T, p solver.Problem, preset string, steps int64, each func(*solver.Snapshot)) {
	t.Helper()
	strategy, err := solver.Preset(preset)
	require.NoError(t, err)
	run, err := solver.Start(p, solver.Config{Strategy: strategy, Seed: 1, Solutions: solver.All}, solver.Pace{Paused: true})
	require.NoError(t, err)
	defer run.Close()
	for step := int64(1); step <= steps; step++ {
		run.SeekStep(step)
		shot := <-run.Snapshots()
		for shot.Step == nil || shot.Step.Number != step {
			require.False(t, shot.Ended)
			shot = <-run.Snapshots()
		}
		each(shot)
	}
}

func TestNodesKeepTheirOrderAndNeverOverlap(t *testing.T) {
	for seed := range uint64(10) {
		tree := treetest.New(seed, 512).Grow(2000)
		d := NewTree(tree, tree.Now/2, seed%2 == 0)
		reached := map[int]float64{}
		var visit func(i int)
		visit = func(i int) {
			item, x := &d.Outline[i], d.Place(i).X
			_, own := d.label(item)
			require.GreaterOrEqual(t, x+own.left+1e-6, reached[item.Depth])
			require.LessOrEqual(t, x+own.right, d.size.X)
			reached[item.Depth] = x + own.right
			for child := item.First; child < item.End; child++ {
				visit(child)
			}
			if item.First < item.End {
				require.InDelta(t, x, (d.Place(item.First).X+d.Place(item.End-1).X)/2, 1e-6)
			}
		}
		visit(0)
	}
}

func TestTheNodeInFocusIsInSightInItsColour(t *testing.T) {
	stepThrough(t, problems.Queens{N: 8}, "propagate-split", 150, func(shot *solver.Snapshot) {
		if len(inspect.Of(shot).Trees) == 0 {
			return
		}
		d, theme := NewTree(inspect.Of(shot).Trees[0], shot.Steps, true), render.Light()
		camera := Look(d, smallView, d.Focus(), 1)
		at := camera.ToView(d.Place(d.Current))
		assert.Equal(t, d.Current, d.Nearest(camera, at))
		pixel := paint(d, 1).Image().RGBAAt(int(at.X), int(at.Y))
		assert.Equal(t, slices.Equal(shot.Pending, []string{"backtrack"}), pixel == theme.Conflict || pixel == theme.Success, shot.Step.Text)
	})
}

func TestAGraphShowsEachFactOnceAndFitsItsView(t *testing.T) {
	condensed := 0
	stepThrough(t, problems.Langford{Copies: 2, N: 10}, "learning", 1500, func(shot *solver.Snapshot) {
		g := inspect.Of(shot).Implications
		if g == nil || g.Step != 0 {
			return
		}
		for _, whole := range []bool{false, true} {
			d := NewImplications(g, smallView, whole)
			var facts []int
			for i, b := range d.boxes {
				facts = append(facts, b.facts...)
				require.Equal(t, i, d.At(b.Centre()), "no box covers another")
				require.Equal(t, b.kind >= resolvedBox, b.X > d.cut)
				require.NotEmpty(t, d.Describe(i))
				for _, cause := range b.causes {
					require.True(t, d.boxes[cause].X < b.X || b.kind == uipBox)
				}
			}
			slices.Sort(facts)
			require.Len(t, slices.Compact(facts), len(g.Facts))
			if slices.ContainsFunc(d.boxes, func(b box) bool { return len(b.facts) > 1 }) {
				condensed++
				require.False(t, whole)
				require.GreaterOrEqual(t, Look(d, smallView, Point{}, 0).Zoom(), Legible)
			}
			require.Contains(t, d.Summary(), fmt.Sprintf("from level %d to %d", len(shot.Splits), g.To))
		}
	})
	assert.Positive(t, condensed)
}

func TestTheArrowOfADeadEndPointsWhereTheSearchGoes(t *testing.T) {
	for _, preset := range []string{"bt", "bj", "cbj"} {
		target, arrows := "", 0
		stepThrough(t, problems.Queens{N: 12}, preset, 500, func(shot *solver.Snapshot) {
			d := NewConflicts(inspect.Of(shot).Backjumping, smallView.X)
			if target != "" {
				assert.Regexp(t, "back from .* to "+target+`\b`, shot.Step.Text)
				assert.Equal(t, target, d.rows[d.to].name)
				target = ""
			} else if inspect.Of(shot).Backjumping.DeadEnd {
				level := inspect.Of(shot).Backjumping.Levels[inspect.Of(shot).Backjumping.Target]
				assert.Equal(t, fmt.Sprintf("%s = %d", level.Name, shot.Values[level.Var]), d.rows[d.to].name, "the grid still has the value")
				assert.Contains(t, d.Summary(), level.Name)
				target = level.Name
				arrows++
			}
		})
		assert.Greater(t, arrows, 10)
	}
}

func TestValuesAreWrittenAsTheRunNamesThem(t *testing.T) {
	strategy, err := solver.Preset("cbj")
	require.NoError(t, err)
	config := solver.Config{Strategy: strategy, ValueName: sudoku.Letters.Format}
	run, err := solver.Start(sudoku.New(sudoku.Box{Rows: 4, Columns: 4}), config, solver.Pace{Paused: true})
	require.NoError(t, err)
	defer run.Close()
	run.SeekStep(5)
	shot := <-run.Snapshots()
	for shot.Steps < 5 {
		shot = <-run.Snapshots()
	}
	views := inspect.Of(shot)
	assert.ElementsMatch(t, []string{"", "r1c1 = A", "A", "r1c2 = B", "A", "B"}, NewTree(views.Trees[0], 5, false).labels)
	assert.Equal(t, conflictRow{culprit, "r1c2 = B", "B", "r1c1"}, NewConflicts(views.Backjumping, smallView.X).rows[1])
}

// BenchmarkTreeFrame lays out and draws a tree of a million nodes.
func BenchmarkTreeFrame(b *testing.B) {
	tree, view := treetest.New(1, 1<<16).Grow(1_000_000), Point{X: 1200, Y: 500}
	for _, fold := range []bool{true, false} {
		for _, zoom := range []float64{0, 1} {
			b.Run(fmt.Sprintf("fold=%t/zoom=%g", fold, zoom), func(b *testing.B) {
				surface := render.NewRaster(int(view.X), int(view.Y))
				for b.Loop() {
					d := NewTree(tree, tree.Now, fold)
					Paint(surface, d, Look(d, view, d.Focus(), zoom), 1, render.Light())
				}
			})
		}
	}
}

func TestALongLiteralKeepsItsIndexesAndValue(t *testing.T) {
	assert.Regexp(t, `^job_\w*…\[10,3\] ≤ -17$`, shortened("job_task_start_time[10,3] ≤ -17", maxLabel))
	assert.Regexp(t, `^12 is not in [^…]*…$`, shortened("12 is not in the third extra region", maxLabel))
}

func TestWithAnObjectiveEachSolutionLeafSaysWhatItReached(t *testing.T) {
	for _, preset := range []string{"propagate-split", "learning", "cbj"} {
		strategy, err := solver.Preset(preset)
		require.NoError(t, err)
		model, err := flatzinc.Read(t.Context(), strings.NewReader(`var 0..4: a :: output_var; var 0..4: b :: output_var; var 14..20: gain :: output_var;
			constraint int_ne(a, b); constraint int_lin_eq([3, 2, -1], [a, b, gain], 0); solve maximize gain;`))
		require.NoError(t, err)
		run, err := solver.Start(model, solver.Config{Strategy: strategy, Seed: 1, Threads: 1}, solver.Pace{})
		require.NoError(t, err)
		shot := <-run.Snapshots()
		for !shot.Ended {
			shot = <-run.Snapshots()
		}
		run.Close()
		tree := inspect.Of(shot).Trees[0]
		d := NewTree(tree, tree.Now, false)
		assert.Regexp(t, fmt.Sprintf(`\b%d improvements? to 18$`, tree.Counts().Solutions), d.Summary(), preset)
		best := slices.IndexFunc(d.Outline, func(item searchtree.Item) bool { return d.improves(&item) && item.Objective == 18 })
		require.GreaterOrEqual(t, best, 0, preset)
		assert.Regexp(t, `^(a|b|gain) . \d+ improves the objective to 18 at step`, d.Describe(best), preset)
	}
}
