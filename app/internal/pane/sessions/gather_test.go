package sessions

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/assert"

	"fixpoint/storage"
)

func TestSessionsAreTickedAndUntickedByKeyboard(t *testing.T) {
	test.NewTempApp(t)
	g := newGathering([]storage.Listing{{Name: "a"}, {Name: "b"}, {Name: "c"}})
	window := test.NewTempWindow(t, g.content())
	window.Resize(fyne.NewSize(500, 400))
	window.Canvas().Focus(g.list)
	for _, key := range []fyne.KeyName{fyne.KeySpace, fyne.KeyDown, fyne.KeyDown, fyne.KeySpace, fyne.KeyUp, fyne.KeySpace, fyne.KeyUp, fyne.KeySpace} {
		g.list.TypedKey(&fyne.KeyEvent{Name: key})
	}
	assert.Equal(t, []string{"c", "b"}, g.chosen)
}
