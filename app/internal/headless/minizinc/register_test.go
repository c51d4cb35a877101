package minizinc

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestMiniZincListsWhatIsRegisteredUntilItIsRemoved(t *testing.T) {
	tool := installed(t)
	t.Setenv("HOME", t.TempDir())
	folder, err := UserFolder()
	require.NoError(t, err)
	solvers := func() string {
		list, err := tool.run(t.Context(), t.TempDir(), "--solvers-json")
		require.NoError(t, err)
		return string(list)
	}
	require.NoError(t, Register(folder, tool.Path))
	assert.Contains(t, solvers(), filepath.Join(folder, configFile))

	removed, err := Unregister(folder, tool.Path)
	require.NoError(t, err)
	assert.True(t, removed)
	assert.NotContains(t, solvers(), filepath.Join(folder, configFile))
}

func TestRegisteringTouchesOnlyItsOwnFiles(t *testing.T) {
	folder := writeTree(t, map[string]string{"other.msc": "{}", libraryFolder + "/old.mzn": ""})
	require.NoError(t, Register(folder, "/new/fixpoint"))
	assert.NoFileExists(t, libraryFolder+"/old.mzn")
	assert.FileExists(t, libraryFolder+"/fzn_all_different_int.mzn")

	removed, err := Unregister(folder, "/old/fixpoint")
	require.NoError(t, err)
	assert.False(t, removed)
	assert.FileExists(t, configFile)

	_, err = Unregister(folder, "/new/fixpoint")
	require.NoError(t, err)
	left, err := os.ReadDir(folder)
	require.NoError(t, err)
	require.Len(t, left, 1)
	assert.Equal(t, "other.msc", left[0].Name())
}
