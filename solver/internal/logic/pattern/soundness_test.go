package pattern_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/logic"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/internal/logic/pattern"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
)

func TestStepsAreSoundOnEveryKindOfGrid(t *testing.T) {
	for name, recipe := range map[string]sudoku.Recipe{
		"6×6":         {Grid: boxes(2, 3)},
		"8×8":         {Grid: boxes(4, 2)},
		"12×12":       {Grid: boxes(3, 4), Givens: 62},
		"X":           {Grid: withDiagonals(boxes(3, 3))},
		"jigsaw":      {Grid: boxes(2, 4), Jigsaw: true},
		"killer":      {Grid: boxes(2, 3), Killer: true},
		"anti-knight": {Grid: boxes(2, 4), Variants: []sudoku.Variant{sudoku.AntiKnight}},
		"anti-king":   {Grid: boxes(2, 3), Variants: []sudoku.Variant{sudoku.AntiKing}},
	} {
		t.Run(name, func(t *testing.T) {
			seen := map[technique.Name]bool{}
			for seed := range uint64(2) {
				for _, p := range generate(t, recipe, seed).thinned(t, 3) {
					for _, name := range techniques() {
						for _, step := range p.steps(t, name) {
							seen[name] = true
							requireWellFormed(t, step)
						}
					}
				}
			}
			assert.GreaterOrEqual(t, len(seen), 12, "too few techniques were put to the test")
		})
	}
}

func requireWellFormed(t *testing.T, step technique.Step) {
	t.Helper()
	drawn := slices.Concat(step.Support, step.Extras)
	emptyEnd := slices.ContainsFunc(step.Links, func(l technique.Link) bool { return len(l.From) == 0 || len(l.To) == 0 })
	struckSupport := slices.ContainsFunc(step.Eliminations, func(c technique.Candidate) bool { return slices.Contains(drawn, c) })
	if emptyEnd || struckSupport || strings.Contains(step.Text, "%!") || !strings.HasSuffix(step.Text, ".") {
		require.Failf(t, "a step is malformed", "%+v", step)
	}
}

func TestEveryTechniqueAndTypeTurnsUpOnClassicPaths(t *testing.T) {
	wanted := map[technique.Name][]string{
		technique.Pointing:        {"That leaves"},
		technique.Claiming:        {"That leaves"},
		technique.NakedPair:       {"sees them all"},
		technique.HiddenPair:      {"That leaves"},
		technique.HiddenTriple:    {"That leaves"},
		technique.TurbotFish:      {"a skyscraper", "a two-string kite", "a turbot fish", "a grouped"},
		technique.FinnedFish:      {"finned X-Wing", "sashimi X-Wing", "finned swordfish", "sashimi jellyfish"},
		technique.UniqueRectangle: {"It follows", "sees each of those", "use up", "at most one of", "the other is"},
		technique.BUG:             {"sees each of those", "use up", "the other is"},
	}
	for _, name := range techniques() {
		wanted[name] = append(wanted[name], "")
	}
	for seed := uint64(0); seed < 3000 && len(wanted) > 0; seed++ {
		start := generate(t, sudoku.Recipe{Grid: boxes(3, 3)}, seed)
		for _, p := range append(start.stalls(t), start) {
			for name := range wanted {
				for _, step := range p.steps(t, name) {
					requireWellFormed(t, step)
					wanted[name] = slices.DeleteFunc(wanted[name], func(phrase string) bool { return strings.Contains(step.Text, phrase) })
				}
				if len(wanted[name]) == 0 {
					delete(wanted, name)
				}
			}
		}
	}
	assert.Empty(t, wanted)
}

func TestAnEmptyGridHasNoPatternAndCostsLittle(t *testing.T) {
	f, err := sudoku.Check(t.Context(), boxes(5, 5), solver.Config{})
	require.NoError(t, err)
	for _, name := range techniques() {
		hint, err := f.Hint(t.Context(), sudoku.Attempt{}, sudoku.HintOptions{All: true, Technique: name}, solver.Config{MaxWork: 200_000})
		require.NoError(t, err)
		assert.True(t, hint.Complete, name)
		assert.Empty(t, hint.Steps, name)
	}
}

func TestFindersEndOnContradictoryPositions(t *testing.T) {
	model, err := withDiagonals(boxes(2, 3)).Model()
	require.NoError(t, err)
	net, err := kernel.Of(model)
	require.NoError(t, err)
	b, random, steps := board.New(net), rand.New(rand.NewPCG(3, 4)), 0
	for range 100 {
		model.Excluded = nil
		span := 2 + random.IntN(5)
		for cell := range b.Cells {
			kept := []int{random.IntN(span), random.IntN(span), random.IntN(span)}
			for value := range 6 {
				if !slices.Contains(kept, value) {
					model.Excluded = append(model.Excluded, csp.Assignment{Var: cell, Value: value + 1})
				}
			}
		}
		p := logic.NewSolver(b, model, logic.Options{Unique: true}).Start()
		for _, form := range pattern.Forms {
			found, finder := board.Collector{Limit: technique.MaxRating}, form.New()
			for part := range finder.Begin(p, &found) {
				finder.Find(p, part, &found)
				for _, step := range found.Steps {
					require.NotEmpty(t, slices.Concat(step.Placements, step.Eliminations), step.Text)
					steps++
				}
				found.Steps = nil
			}
		}
	}
	assert.Positive(t, steps)
}

func BenchmarkRate(b *testing.B) {
	var findings []sudoku.Finding
	for seed := uint64(0); len(findings) < 50; seed++ {
		f := generate(b, sudoku.Recipe{Grid: boxes(3, 3)}, seed).finding
		if path, _ := f.Rate(b.Context(), solver.Config{}); path.Rating() <= 5.4 {
			findings = append(findings, f)
		}
	}
	for i := 0; b.Loop(); i++ {
		_, err := findings[i%len(findings)].Rate(b.Context(), solver.Config{})
		require.NoError(b, err)
	}
}
