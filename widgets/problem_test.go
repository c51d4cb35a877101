package widgets

import (
	"image"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/flatzinc"
	"fixpoint/solver/problems"
)

func TestProblemViewRepaintsWhatItIsGiven(t *testing.T) {
	test.NewTempApp(t)
	view := NewProblemView()
	window := test.NewTempWindow(t, view)
	window.Resize(fyne.NewSize(320, 300))
	capture := func() image.Image { return window.Canvas().Capture() }

	view.SetProblem(problems.Queens{N: 4})
	blank := capture()
	view.SetSolution([]int{2, 4, 1, 3})
	solved := capture()
	assert.NotEqual(t, blank, solved)
	view.SetSnapshot(&solver.Snapshot{Values: []int{2, 4, 1, 3}, Conflicts: []bool{true}})
	assert.NotEqual(t, solved, capture())
	view.SetSnapshot(nil)
	assert.Equal(t, blank, capture())
}

func TestAPictureHasAWholeSizeSoThatNoLineIsLost(t *testing.T) {
	test.NewTempApp(t)
	view := NewProblemView()
	view.SetProblem(problems.Queens{N: 4})
	view.Resize(fyne.NewSize(320.6, 300.5))
	var sizes []fyne.Size
	for _, object := range test.LaidOutObjects(view) {
		if raster, ok := object.(*canvas.Raster); ok {
			sizes = append(sizes, raster.Size())
		}
	}
	assert.Equal(t, []fyne.Size{fyne.NewSize(320, 300)}, sizes)
}

func TestProblemViewFollowsTheVariableUnderThePointer(t *testing.T) {
	test.NewTempApp(t)
	model, err := flatzinc.Read(t.Context(), strings.NewReader("var -2..9: depth :: output_var; solve satisfy;"))
	require.NoError(t, err)
	view := NewProblemView()
	window := test.NewTempWindow(t, view)
	window.Resize(fyne.NewSize(320, 300))
	view.SetProblem(model)
	window.Canvas().Capture()

	test.MoveMouse(window.Canvas(), fyne.NewPos(160, 150))
	assert.Equal(t, "depth may be -2..9", view.words.Text)
	view.SetSolution([]int{-1})
	assert.Equal(t, "depth = -1", view.words.Text)
	assert.True(t, view.tip.Visible())
	test.MoveMouse(window.Canvas(), fyne.NewPos(10, 10))
	assert.False(t, view.tip.Visible())
}

// heldWork keeps what would run in a goroutine, for a test to run.
type heldWork []func()

func (h *heldWork) Go(work func()) { *h = append(*h, work) }

func TestALargeGraphIsLaidOutInTheBackground(t *testing.T) {
	test.NewTempApp(t)
	view := NewProblemView()
	var started heldWork
	view.layouts = &started
	window := test.NewTempWindow(t, view)
	window.Resize(fyne.NewSize(320, 300))
	graph := problems.Graph{Vertices: quickVertices + 1, Colours: 2}

	view.SetProblem(graph)
	view.SetSolution(slices.Repeat([]int{1}, graph.Vertices))
	waiting := window.Canvas().Capture()
	require.True(t, view.waiting.Visible())
	started[0]()
	assert.False(t, view.waiting.Visible())
	assert.NotEqual(t, waiting, window.Canvas().Capture())
	assert.NotNil(t, view.picture.State, "a solution that came meanwhile is kept")

	view.SetProblem(graph)
	view.SetProblem(problems.Queens{N: 4})
	queens := window.Canvas().Capture()
	started[1]()
	assert.Equal(t, queens, window.Canvas().Capture(), "a layout that comes late is dropped")
}
