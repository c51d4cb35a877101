package model

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"

	"fixpoint/app/internal/ui/uitest"
)

func codeViewOfSize(t *testing.T, size fyne.Size) *codeView {
	t.Helper()
	window := uitest.NewApp(t).NewWindow("")
	t.Cleanup(window.Close)
	v := newCodeView(window)
	window.SetContent(v.Scroll)
	window.Resize(size)
	return v
}

func TestTheLineNumbersStayInSightBesideALongLine(t *testing.T) {
	v := codeViewOfSize(t, fyne.NewSize(300, 200))
	v.show(strings.Repeat("x", 200), false)

	v.goTo(1, 200)
	assert.Positive(t, v.Offset.X)
	assert.InDelta(t, v.Offset.X, v.margin.Position().X, 0)
	v.goTo(1, 1)
	assert.Zero(t, v.margin.Position().X)
}

func TestTheCursorStaysInSightWhenErrorsTakeRoom(t *testing.T) {
	v := codeViewOfSize(t, fyne.NewSize(300, 300))
	v.show(strings.Repeat("x\n", 50), false)
	v.goTo(51, 1)

	height := v.Size().Height
	v.Resize(fyne.NewSize(300, 150))
	v.keepCursor(height)
	assert.Less(t, v.entry.CursorPosition().Y+character().Height, v.Offset.Y+150)
}
