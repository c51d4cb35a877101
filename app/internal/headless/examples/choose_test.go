package examples

import (
	"bytes"
	"encoding/json"
	"flag"
	"os"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"fixpoint/app/internal/headless/grading"
	"fixpoint/app/internal/headless/hinting"
	"fixpoint/solver"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
	"fixpoint/storage"
	"fixpoint/storage/formats"
)

var seeds = flag.Uint64("choose", 0, "search so many generated puzzles for the positions that positions.jsonl lacks")

// A choice is the best position so far for a technique. A lower cost is better.
type choice struct {
	position formats.Entry
	cost     int
}

// offPath is the cost of a position in which an easier technique has a step too.
const offPath = 100_000

// rareSeeds is how many puzzles are made for a technique that no other has needed.
const rareSeeds = 8

type choices map[technique.Name]choice

func TestChoose(t *testing.T) {
	if *seeds == 0 {
		t.Skip("only with -choose")
	}
	best, classic := choices{}, sudoku.New(sudoku.Box{Rows: 3, Columns: 3})
	for _, name := range technique.Names() {
		if _, err := Find(t.Context(), name); err == nil {
			position, err := positionOf(name)
			require.NoError(t, err)
			best[name] = choice{position: position}
		}
	}
	for seed := range *seeds {
		recipe := sudoku.Recipe{Grid: classic, Seed: seed}
		switch {
		case seed < 6:
			recipe.Killer = true
		case seed < 12:
			recipe.Variants = []sudoku.Variant{sudoku.Thermometer}
		case seed%3 == 0: // far more of these are very hard
			recipe.Grid.Diagonals = sudoku.BothDiagonals
		}
		made, err := sudoku.Generate(t.Context(), recipe)
		require.NoError(t, err)
		best.walk(t, made.Puzzle)
	}
	for _, name := range technique.Names() { // the rarest must be asked for
		if chosen, found := best[name]; found && chosen.cost < offPath || slices.Contains(inVariants, name) {
			continue
		}
		for seed := range min(*seeds, rareSeeds) {
			made, err := sudoku.Generate(t.Context(), sudoku.Recipe{Grid: classic, Technique: name, Seed: seed})
			require.NoError(t, err)
			best.walk(t, made.Puzzle)
		}
	}
	var lines bytes.Buffer
	for _, name := range technique.Names() {
		if chosen, found := best[name]; found {
			chosen.position.Title = string(name)
			require.NoError(t, json.NewEncoder(&lines).Encode(chosen.position))
		} else {
			t.Errorf("no puzzle has a step of %s", name)
		}
	}
	require.NoError(t, os.WriteFile("positions.jsonl", lines.Bytes(), 0o600))
}

// walk offers each position on a puzzle's path. Where that is hard, it also looks
// for the techniques that no path has needed.
func (best choices) walk(t *testing.T, p sudoku.Puzzle) {
	t.Helper()
	limit := solver.Config{MaxWork: grading.MaxWork}
	finding, err := new(sudoku.Compiler).Judge(t.Context(), p, limit)
	require.NoError(t, err)
	path, err := finding.Rate(t.Context(), limit)
	require.NoError(t, err)
	sheet := storage.Sheet{Puzzle: p}
	suits := func(name technique.Name) bool { return len(p.AllRules()) == 0 || slices.Contains(inVariants, name) }
	hint := func(name technique.Name) sudoku.Hint {
		h, err := finding.Hint(t.Context(), sheet.Attempt(), sudoku.HintOptions{Technique: name}, limit)
		require.NoError(t, err)
		return h
	}
	for _, step := range path.Steps {
		advice := hinting.Advice{Step: step}
		if hinting.NeedsCandidates(step) {
			advice.Candidates = hint(technique.NakedSingle).Candidates
		}
		if suits(step.Technique) {
			best.offer(sheet, advice, 0)
		}
		for _, name := range technique.Names() {
			if chosen, found := best[name]; suits(name) && step.Rating >= hard(name) && (!found || chosen.cost >= offPath) {
				if h := hint(name); len(h.Steps) > 0 {
					best.offer(sheet, hinting.Advice{Step: h.Steps[0], Candidates: h.Candidates}, offPath)
				}
			}
		}
		sheet = advice.Apply(sheet)
	}
}

// hard is the rating of a position in which it is worth looking for a technique.
func hard(name technique.Name) technique.Rating {
	if name == technique.NestedForcingChain {
		return 8.5
	}
	return 2.6
}

// inVariants lists the techniques that generated classic puzzles do not need.
var inVariants = []technique.Name{technique.Clue, technique.RuleOf45, technique.NestedForcingChain}

// offer prefers a technique's plainest form, with few words, few candidates on the
// grid and few earlier eliminations. A single is clearest among the givens alone.
func (best choices) offer(sheet storage.Sheet, a hinting.Advice, cost int) {
	step := a.Step
	if step.Technique == technique.NestedForcingChain && !isNested(step) {
		return
	}
	cost += int(step.Rating*200) + len(step.Text)/4 + 10*len(step.Proof) + 5*len(step.Links) + 5*len(sheet.Marks)
	if len(step.Placements) > 0 && step.Technique != technique.BUG { // an elimination shows more
		cost += 1000
	}
	if cost += len(slices.Concat(a.Candidates...)); a.Candidates == nil {
		cost += 100 * len(sheet.Entries)
	}
	if chosen, found := best[step.Technique]; !found || cost < chosen.cost {
		best[step.Technique] = choice{formats.Entry{Puzzle: sheet.Puzzle, Attempt: sheet.Attempt()}, cost}
	}
}
