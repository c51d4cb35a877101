package tree

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/ui/uitest"
	"fixpoint/internal/inspect"
	"fixpoint/internal/searchtree"
	"fixpoint/internal/searchtree/treetest"
	"fixpoint/solver"
)

// show shows a tree, and returns a function that waits for the page's frame.
func show(t *testing.T, replayable bool, seek func(int64)) (*page, func() frame) {
	t.Helper()
	app, p := uitest.NewApp(t), newPage(seek)
	test.NewTempWindow(t, p.content).Resize(fyne.NewSize(600, 500))
	shot := &solver.Snapshot{Replayable: replayable}
	inspect.Of(shot).Trees = []*searchtree.Tree{treetest.New(1, 1000).Grow(60)}
	p.display(shot)
	return p, func() (f frame) {
		app.Until(t, "the tree is drawn", func() (current bool) {
			f, current = p.view.Frame()
			return current
		})
		return f
	}
}

func TestAClickUnfoldsASubtreeAndTakesTheRunThereIfItCan(t *testing.T) {
	for _, replayable := range []bool{true, false} {
		var sought []int64
		p, drawn := show(t, replayable, func(step int64) { sought = append(sought, step) })
		f, folded := drawn(), 0
		for !f.Diagram.Outline[folded].Folded() {
			folded++
		}
		node, at := *f.Diagram.Outline[folded].Node, f.Camera.ToView(f.Diagram.Place(folded))
		test.TapAt(p.view, fyne.NewPos(float32(at.X), float32(at.Y)))

		d := drawn().Diagram
		assert.Equal(t, node, *d.Outline[d.Current].Node)
		assert.False(t, d.Outline[d.Current].Folded())
		assert.Contains(t, p.caption.Text, d.Names.Describe(node.Literal))
		if replayable {
			assert.Equal(t, []int64{node.Entered}, sought)
		} else {
			assert.Empty(t, sought)
		}
	}
}

func TestTheKeysWalkTheTree(t *testing.T) {
	var sought int64
	p, drawn := show(t, true, func(step int64) { sought = step })
	latest := drawn().Diagram
	press := func(key fyne.KeyName) *searchtree.Item {
		p.view.TypedKey(&fyne.KeyEvent{Name: key})
		d := drawn().Diagram
		require.Equal(t, d.Outline[d.Current].Step, sought)
		return &d.Outline[d.Current]
	}
	assert.Equal(t, searchtree.Root, press(fyne.KeyHome).Edge)
	guess := press(fyne.KeyDown)
	assert.Equal(t, []int{1, 2}, []int{guess.Depth, press(fyne.KeyDown).Depth})
	assert.Equal(t, guess.Node, press(fyne.KeyUp).Node)
	assert.Equal(t, latest.Outline[latest.Current].Node, press(fyne.KeyEnd).Node)
	assert.Less(t, press(fyne.KeyLeft).Entered, latest.Now)
}
