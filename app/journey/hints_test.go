//go:build linux

package journey

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/document"
	"fixpoint/app/internal/headless/export"
	"fixpoint/app/internal/headless/hinting"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
	"fixpoint/storage"
)

func TestAPlayerFinishesAPuzzleThatNeedsAChainByHintsAlone(t *testing.T) {
	d := newDesktop(t)
	made, err := sudoku.Generate(t.Context(), sudoku.Recipe{Grid: sudoku.New(sudoku.Box{Rows: 3, Columns: 3}), Technique: technique.Chain, Seed: 1})
	require.NoError(t, err)
	sheet := storage.Sheet{Puzzle: made.Puzzle, Title: "Chained"}
	_, err = export.File(d.path("chained.json"), export.Sheets(sheet), export.Options{Format: "json"})
	require.NoError(t, err)
	p := d.launch(d.path("chained.json"))
	p.untilTitle("Chained")
	untilSheet := func(what string, want storage.Sheet) storage.Sheet {
		t.Helper()
		return p.untilSaved(what, func(s storage.Session) bool {
			return s.Sheet().Puzzle.Equal(want.Puzzle) && document.SamePlay(s.Sheet(), want)
		}).Sheet()
	}

	var adviser hinting.Adviser
	var used []technique.Name
	for {
		advice, err := adviser.Hint(t.Context(), sheet)
		require.NoError(t, err)
		if advice.Kind != hinting.HasStep {
			break
		}
		used = append(used, advice.Step.Technique)
		p.press("alt+h", "alt+h", "alt+h", "alt+h")
		sheet = untilSheet(fmt.Sprintf("step %d is applied: %s", len(used), advice.Step.Text), advice.Apply(sheet))
	}
	assert.Contains(t, used, technique.Chain)
	for cell, value := range made.Solution {
		assert.Equal(t, value, max(made.Puzzle.Givens[cell], sheet.Entries[cell]))
	}
	assert.Nil(t, sheet.Solution, "it was never shown")
	p.quit()
}
