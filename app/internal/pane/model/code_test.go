package model

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"github.com/stretchr/testify/assert"

	"fixpoint/app/internal/ui/uitest"
)

func TestTheLineNumbersStayInSightBesideALongLine(t *testing.T) {
	window := uitest.NewApp(t).NewWindow("")
	defer window.Close()
	v := newCodeView(window)
	window.SetContent(v.Scroll)
	window.Resize(fyne.NewSize(300, 200))
	v.show(strings.Repeat("x", 200), false)

	v.goTo(1, 200)
	assert.Positive(t, v.Offset.X)
	assert.InDelta(t, v.Offset.X, v.margin.Position().X, 0)
	v.goTo(1, 1)
	assert.Zero(t, v.margin.Position().X)
}
