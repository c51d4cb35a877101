package chain_test

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/technique"
)

var (
	chains     = []technique.Name{technique.XChain, technique.XYChain, technique.Chain}
	techniques = append([]technique.Name{technique.ALSXZ, technique.ForcingChain}, chains...)
)

func TestStepsHoldOnEveryShape(t *testing.T) {
	diagonal := classic()
	diagonal.Diagonals = sudoku.BothDiagonals
	for name, recipe := range map[string]sudoku.Recipe{
		"classic":     {Grid: classic()},
		"8×8":         {Grid: sudoku.New(sudoku.Box{Rows: 2, Columns: 4})},
		"12×12":       {Grid: sudoku.New(sudoku.Box{Rows: 3, Columns: 4})},
		"Latin":       {Grid: sudoku.NewLatin(7)},
		"jigsaw":      {Grid: sudoku.NewLatin(7), Jigsaw: true},
		"diagonal":    {Grid: diagonal},
		"anti-knight": {Grid: sudoku.New(sudoku.Box{Rows: 2, Columns: 3}), Variants: []sudoku.Variant{sudoku.AntiKnight}},
	} {
		t.Run(name, func(t *testing.T) {
			counts := map[technique.Name]int{}
			for positions := 0; positions < 8 || len(counts) < len(techniques); recipe.Seed++ {
				require.Less(t, recipe.Seed, uint64(100), "only these were found: %v", counts)
				made, err := sudoku.Generate(t.Context(), recipe)
				require.NoError(t, err)
				all := positionsOf(t, made.Puzzle, 2.6)
				for _, p := range all[:min(len(all), 3)] {
					positions++
					checkSteps(t, p, counts)
				}
			}
		})
	}
}

// checkSteps checks and counts those of each technique.
func checkSteps(t *testing.T, p position, counts map[technique.Name]int) {
	t.Helper()
	for _, name := range techniques {
		for _, step := range p.steps(t, name) {
			counts[name]++
			if slices.Contains(chains, name) {
				requireChain(t, p, step)
			}
		}
	}
}

// requireChain requires a step's links to be real, to alternate, and to join up.
func requireChain(t *testing.T, p position, step technique.Step) {
	t.Helper()
	require.Len(t, step.Proof, len(step.Links)+1, step.Text)
	for i, link := range step.Links {
		require.Equal(t, i%2 == 0, link.Strong, step.Text)
		require.True(t, i == 0 || slices.Equal(step.Links[i-1].To, link.From), step.Text)
		requireLink(t, p, link, step.Text)
		inCell := link.From[0].Cell == link.To[0].Cell
		require.False(t, step.Technique == technique.XChain && inCell, step.Text)
		require.False(t, step.Technique == technique.XYChain && inCell != link.Strong, step.Text)
	}
}

func requireLink(t *testing.T, p position, link technique.Link, text string) {
	t.Helper()
	if link.Strong {
		ends := slices.Concat(link.From, link.To)
		require.True(t, slices.ContainsFunc(p.choices(ends[0]), func(choice []candidate) bool { return subset(choice, ends) }), text)
		return
	}
	for _, from := range link.From {
		require.True(t, subset(link.To, p.weak(from)), text)
	}
}

func TestChainsRuleOutWhatRefutesItself(t *testing.T) {
	compared := 0
	for _, p := range hardPositions(t, 5.4) {
		gone := p.ruledOut(p.steps(t, technique.Chain))
		lengths, shortest := map[candidate]int{}, math.MaxInt
		for _, c := range p.all() {
			if links, refuted := p.follow(c)[c]; refuted {
				lengths[c], shortest = links, min(shortest, links)
			}
		}
		for _, c := range p.all() {
			links, refuted := lengths[c]
			require.True(t, refuted || !gone[c], "no chain refutes %v", c)
			// A longer chain may cross itself, and is then left out.
			if refuted && links == shortest {
				require.True(t, gone[c], "a chain of %d strong links refutes %v", links, c)
				compared++
			}
		}
	}
	require.Greater(t, compared, 20)
}

func TestCutOffsKeepTheEasiestStep(t *testing.T) {
	for _, p := range hardPositions(t, 5.4) {
		for _, name := range techniques {
			all, easiest := p.steps(t, name), board.Collector{Limit: technique.MaxRating}
			p.search(name, &easiest)
			require.Len(t, easiest.Steps, min(1, len(all)), name)
			if len(all) > 0 {
				least := slices.MinFunc(all, func(a, b technique.Step) int { return cmp.Compare(a.Rating, b.Rating) })
				require.Equal(t, least.Rating, easiest.Steps[0].Rating, least.Text)
			}
		}
	}
}

func TestEachKindOfChainIsFoundAndNamed(t *testing.T) {
	var texts []string
	for _, p := range hardPositions(t, 2.6) {
		for _, name := range chains {
			for _, step := range p.steps(t, name) {
				texts = append(texts, string(name)+": "+step.Text)
				loop := len(step.Links)%2 == 0
				require.Equal(t, loop, strings.Contains(step.Text, "closes a loop"), step.Text)
				returns := !loop && slices.Equal(step.Links[0].From, step.Links[len(step.Links)-1].To)
				require.Equal(t, returns, strings.Contains(step.Text, "contradiction"), step.Text)
			}
		}
	}
	for name, phrases := range map[technique.Name][]string{
		technique.XChain:  {"Either way", "closes a loop", "contradiction", "one of r", "neither r"},
		technique.XYChain: {"Either way", "closes a loop"},
		technique.Chain:   {"Either way", "closes a loop", "contradiction", "a chain of 11 links"},
	} {
		for _, phrase := range phrases {
			assert.True(t, slices.ContainsFunc(texts, func(text string) bool {
				return strings.HasPrefix(text, string(name)) && strings.Contains(text, phrase)
			}), "no %s says %q", name, phrase)
		}
	}
}

func TestForcingChainsFindWhatEveryCaseRulesOut(t *testing.T) {
	compared := 0
	for _, p := range hardPositions(t, 7.2) {
		steps := p.steps(t, technique.ForcingChain)
		for _, step := range steps {
			require.True(t, slices.ContainsFunc(p.choices(step.Extras[0]), func(choice []candidate) bool { return subset(choice, step.Extras) }), step.Text)
			for _, link := range step.Links {
				requireLink(t, p, link, step.Text)
			}
		}
		gone := p.ruledOut(steps)
		for c := range ruledOutByCases(p) {
			require.True(t, gone[c], "every case rules out %v", c)
			compared++
		}
	}
	require.Positive(t, compared)
}

// ruledOutByCases follows each case of each choice forwards.
func ruledOutByCases(p position) map[candidate]bool {
	all, off, gone := p.all(), map[candidate]map[candidate]int{}, map[candidate]bool{}
	for _, c := range all {
		off[c] = p.follow(c)
	}
	for _, c := range all {
		for _, choice := range p.choices(c) {
			for target := range off[c] {
				spares := func(assumed candidate) bool { _, ruledOut := off[assumed][target]; return !ruledOut }
				if len(choice) > 2 && !slices.ContainsFunc(choice, spares) {
					gone[target] = true
				}
			}
		}
	}
	return gone
}
