package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/cli"
	"fixpoint/resources"
)

func TestManualCoversTheCommandsAndTheShells(t *testing.T) {
	share := t.TempDir()
	require.NoError(t, writeAll(share))
	for name, want := range map[string]string{
		"man/man1/fixpoint.1":                     resources.Release(),
		"man/man1/fixpoint-rate.1":                ".EX\n  gentle ",
		"man/man1/fixpoint-generate.1":            "--symmetry",
		"bash-completion/completions/fixpoint":    "__start_fixpoint",
		"fish/vendor_completions.d/fixpoint.fish": "complete -c fixpoint",
		"zsh/site-functions/_fixpoint":            "#compdef fixpoint",
	} {
		text, err := os.ReadFile(filepath.Join(share, name))
		require.NoError(t, err)
		assert.Contains(t, string(text), want)
	}
}

func TestTheFirstPageSaysWhatEachCommandDoes(t *testing.T) {
	share := t.TempDir()
	require.NoError(t, writeAll(share))
	page, err := os.ReadFile(filepath.Join(share, "man/man1/fixpoint.1"))
	require.NoError(t, err)
	for _, cmd := range cli.NewCommand(nil).Commands() {
		assert.Contains(t, string(page), cmd.Short)
	}
}
