package sessions

import (
	"image/color"
	"testing"

	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/assert"

	"fixpoint/storage"
	"fixpoint/widgets"
)

func TestAnUnsolvedBoardOfAnySizeHasAPicture(t *testing.T) {
	test.NewTempApp(t)
	for _, spec := range []string{"queens:8", "queens:24", "queens:1000"} {
		picture := new(thumbnails).draw(thumbnailRequest{
			version: thumbnailVersion{pixels: 56}, theme: widgets.DrawingTheme(), sheet: &storage.Sheet{Problem: spec},
		})
		shades := map[color.Color]bool{}
		for x := 14; x < 42; x++ {
			shades[picture.At(x, 24)] = true
		}
		assert.Greater(t, len(shades), 1, spec)
	}
}
