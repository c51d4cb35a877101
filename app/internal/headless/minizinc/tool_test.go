//go:build unix

package minizinc

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// standIn returns a script in the place of MiniZinc.
func standIn(t *testing.T, script string) Tool {
	t.Helper()
	path := filepath.Join(t.TempDir(), "minizinc")
	require.NoError(t, os.WriteFile(path, []byte("#!/bin/sh\n"+script+"\n"), 0o755))
	return Tool{Path: path}
}

func TestFindPrefersTheSettingAndThenTheEnvironment(t *testing.T) {
	set, exported, onPath := standIn(t, ""), standIn(t, ""), standIn(t, "")
	found := func(setting string) string {
		tool, err := Find(setting)
		require.NoError(t, err)
		return tool.Path
	}
	t.Setenv("PATH", filepath.Dir(onPath.Path))
	t.Setenv(PathVariable, "")
	assert.Equal(t, onPath.Path, found(""))
	t.Setenv(PathVariable, exported.Path)
	assert.Equal(t, exported.Path, found(""))
	assert.Equal(t, set.Path, found(set.Path))
	assert.Equal(t, set.Path, found(filepath.Dir(set.Path)))
}

func TestStoppingEndsMiniZincAndItsChildren(t *testing.T) {
	keepsTemporaryFolderClean(t)
	pipe := filepath.Join(t.TempDir(), "pipe")
	require.NoError(t, syscall.Mkfifo(pipe, 0o600))
	tool := standIn(t, "sleep 3600 >'"+pipe+"' & wait")
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	ended := make(chan error)
	go func() {
		_, err := tool.Compile(ctx, model(""))
		ended <- err
	}()
	child, err := os.Open(pipe) // returns once the child runs
	require.NoError(t, err)
	cancel()
	require.ErrorIs(t, <-ended, context.Canceled)
	_, err = io.ReadAll(child) // returns once it has gone
	require.NoError(t, err)
	require.NoError(t, child.Close())
}

func TestAMiniZincThatFailsIsQuoted(t *testing.T) {
	keepsTemporaryFolderClean(t)
	for script, want := range map[string]string{
		"echo 'out of memory' >&2; exit 3":                     "exit status 3: out of memory",
		"echo 'Unrecognized option --json-stream' >&2; exit 1": "needs MiniZinc 2.6 or later",
		"exit 0": "wrote no FlatZinc",
	} {
		_, err := standIn(t, script).Compile(t.Context(), model(""))
		assert.ErrorContains(t, err, want)
	}
}
