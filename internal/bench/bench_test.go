package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/sudoku"
)

// TestMain lets the test binary play a solver. It prints the file that it is
// given, and hangs if that says so.
func TestMain(m *testing.M) {
	if len(os.Args) < 3 || os.Args[1] != "solve" && os.Args[1] != "check" {
		m.Run()
		return
	}
	text, err := os.ReadFile(os.Args[2])
	if os.Args[2] == "-" {
		text, err = io.ReadAll(os.Stdin)
	}
	switch {
	case err != nil || string(text) == "garbage":
		fmt.Fprintln(os.Stderr, "no puzzle")
		os.Exit(2)
	case string(text) == "several":
		os.Exit(1)
	case string(text) == "hang":
		time.Sleep(time.Minute)
	}
	fmt.Println(string(text))
}

func folderOf(t *testing.T, files map[string]string) string {
	t.Helper()
	folder := t.TempDir()
	for name, text := range files {
		path := filepath.Join(folder, name)
		require.NoError(t, os.MkdirAll(filepath.Dir(path), 0o755))
		require.NoError(t, os.WriteFile(path, []byte(text), 0o644))
	}
	return folder
}

func TestTableCountsAnUnsolvedRunAsTwiceTheLimit(t *testing.T) {
	folder := folderOf(t, map[string]string{"100-0/a": "neither", "25-40/a": `"status":"solved"`, "25-40/b": `"status":"solved" find answer`})
	var out strings.Builder
	require.NoError(t, bench(t.Context(), []string{"-program", os.Args[0], "-instances", folder, "-runs", "4", "-limit", "50s", "-peer", os.Args[0] + " solve {file}"}, &out))
	rows := strings.Split(out.String(), "\n")
	assert.Regexp(t, `^\| 25-40 \| 4/4 \| .* \| 2/4 \| 5\d\.`, rows[2])
	assert.Regexp(t, `^\| 100-0 \| 0/4 \| 100.000 \| .* \| 0/4 \| 100.000 \| 1.0 \|$`, rows[3])
	assert.Contains(t, out.String(), "Geometric mean")
}

func TestAPeerThatNamesNoFileReadsStandardInput(t *testing.T) {
	folder := folderOf(t, map[string]string{"nines/a": `"status":"solved" find answer`})
	var out strings.Builder
	require.NoError(t, bench(t.Context(), []string{"-program", os.Args[0], "-instances", folder, "-runs", "2", "-limit", "50s", "-peer", os.Args[0] + " solve -"}, &out))
	assert.Regexp(t, `\| nines \| 2/2 \| .* \| 2/2 \|`, out.String())
}

func TestAProofOfUniquenessGoesByTheExitStatus(t *testing.T) {
	folder := folderOf(t, map[string]string{"variants/a": "unique", "variants/b": "several"})
	var out strings.Builder
	require.NoError(t, bench(t.Context(), []string{"-program", os.Args[0], "-instances", folder, "-runs", "2", "-unique"}, &out))
	assert.Contains(t, out.String(), "| variants | 1/2 |")
}

func TestRunIsEndedAtTheLimit(t *testing.T) {
	file := filepath.Join(folderOf(t, map[string]string{"a": "hang"}), "a")
	o, err := fixpoint(os.Args[0]).attempt(t.Context(), file, 1, 100*time.Millisecond)
	require.NoError(t, err)
	assert.False(t, o.solved)
	assert.Equal(t, 0.2, o.seconds)
}

func TestMistakesAreNamed(t *testing.T) {
	folder := folderOf(t, map[string]string{"bad/a": "garbage"})
	for cause, args := range map[string][]string{
		"name a folder":      {},
		"holds no instances": {"-instances", t.TempDir()},
		"absent":             {"-instances", folder, "-classes", "absent"},
		"did not start":      {"-instances", folder, "-program", filepath.Join(folder, "none")},
		"no puzzle":          {"-instances", folder, "-program", os.Args[0]},
		"above 0":            {"-instances", folder, "-runs", "0"},
		"quote":              {"-instances", folder, "-peer", "solver", "{file}"},
	} {
		assert.ErrorContains(t, bench(t.Context(), args, &strings.Builder{}), cause)
	}
}

func TestChoicesHoldForExactlyTheSolutions(t *testing.T) {
	p := sudoku.New(sudoku.Box{Rows: 2, Columns: 2})
	full := []int{1, 2, 3, 4, 3, 4, 1, 2, 2, 1, 4, 3, 4, 3, 2, 1}
	copy(p.Givens, full[:5])
	choices := choicesOf(p)
	for a := range full {
		for b := range a + 1 {
			values := slices.Clone(full)
			values[a], values[b] = values[b], values[a]
			unmet := slices.ContainsFunc(choices, func(choice []int) bool {
				chosen := slices.DeleteFunc(slices.Clone(choice), func(v int) bool { return values[(v-1)/4] != (v-1)%4+1 })
				return len(chosen) != 1
			})
			assert.Equal(t, p.Solves(values), !unmet, "cells %d and %d swapped", a, b)
		}
	}
	var text strings.Builder
	require.NoError(t, writeDIMACS(&text, p))
	assert.True(t, strings.HasPrefix(text.String(), fmt.Sprintf("p cnf 64 %d\n", strings.Count(text.String(), "\n")-1)))
}
