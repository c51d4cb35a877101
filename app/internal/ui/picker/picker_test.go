package picker

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/ui/modal"
)

func TestATitleNeverBecomesAPath(t *testing.T) {
	for title, want := range map[string]string{"../../etc/passwd": "etc-passwd.png", "日本語": "日本語.png", `a\b:c`: "a-b-c.png", "..": "puzzle.png", "No. 1": "No 1.png"} {
		assert.Equal(t, want, FileName(title, ".png"))
	}
}

func TestSaveEntersAFolderAndAddsTheExtension(t *testing.T) {
	window, folder := test.NewTempWindow(t, nil), t.TempDir()
	window.Resize(fyne.NewSize(800, 600))
	require.NoError(t, os.Mkdir(filepath.Join(folder, "inner"), 0o700))
	var written string
	saver := Save(window, Target{Folder: folder, Name: "a.png", Write: func(path string) error {
		written = path
		return nil
	}})
	for _, name := range []string{"inner", "absent/grid"} {
		saver.browser.name.SetText(name)
		saver.Confirm()
		require.NotNil(t, modal.Top(window), name)
		require.Empty(t, written)
	}
	saver.browser.name.SetText("grid")
	saver.Confirm()
	assert.Equal(t, filepath.Join(folder, "inner", "grid.png"), written)
	assert.Nil(t, modal.Top(window))
}

func TestALongNameKeepsItsNumber(t *testing.T) {
	name := FileName(strings.Repeat("long ", 20)+"12", ".json")
	assert.Len(t, name, 65)
	assert.True(t, strings.HasSuffix(name, " 12.json"), name)
}
