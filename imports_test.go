package main

import (
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const (
	fyneToolkit = "fyne.io/fyne/v2"
	goChart     = "github.com/wcharczuk/go-chart"
)

// bans lists what the packages under a path may not depend on, even indirectly.
var bans = map[string][]string{
	"fixpoint/solver":                   {"fixpoint/app", "fixpoint/widgets", "fixpoint/storage", "fixpoint/resources", fyneToolkit, goChart},
	"fixpoint/solver/internal":          {"fixpoint/solver/sudoku", "fixpoint/solver/problems", "fixpoint/solver/flatzinc"},
	"fixpoint/solver/internal/strategy": {"fixpoint/solver/internal/search"},
	"fixpoint/solver/internal/search":   {"fixpoint/solver/internal/playback"},
	"fixpoint/storage":                  {"fixpoint/app", "fixpoint/widgets", fyneToolkit, goChart},
	"fixpoint/widgets":                  {"fixpoint/app", "fixpoint/storage"},
	"fixpoint/widgets/render":           {fyneToolkit},
	"fixpoint/app":                      {fyneToolkit + "/app"},
	"fixpoint/app/internal/headless":    {fyneToolkit},
	"fixpoint/app/internal/ui":          {"fixpoint/app/internal/pane"},
	"fixpoint/app/cli":                  {fyneToolkit},
	"fixpoint/cmd":                      {fyneToolkit},
}

func under(path, root string) bool { return path == root || strings.HasPrefix(path, root+"/") }

func TestImportsPointOneWay(t *testing.T) {
	listing, err := exec.CommandContext(t.Context(), "go", "list", "-f", `{{.ImportPath}} {{join .Deps " "}}`, "./...").Output()
	require.NoError(t, err)
	checked := 0
	for line := range strings.Lines(string(listing)) {
		words := strings.Fields(line)
		for root, banned := range bans {
			if !under(words[0], root) {
				continue
			}
			checked++
			for _, ban := range banned {
				depends := slices.ContainsFunc(words[1:], func(dependency string) bool { return under(dependency, ban) })
				assert.False(t, depends, "%s depends on %s", words[0], ban)
			}
		}
	}
	assert.Greater(t, checked, len(bans))
}
