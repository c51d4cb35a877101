package solver_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
	"fixpoint/solver/problems"
)

type function struct {
	kind  solver.Kind
	apply func(*solver.Lane)
}

func (function) Name() string              { return "my rule" }
func (f function) Kind() solver.Kind       { return f.kind }
func (f function) Apply(lane *solver.Lane) { f.apply(lane) }

func TestAnAddedReductionPrunes(t *testing.T) {
	upperHalf := function{solver.Reduce, func(lane *solver.Lane) {
		for row := 5; row <= 8; row++ {
			lane.Remove(0, row)
		}
	}}
	result := solve(t, problems.Queens{N: 8}, solver.Config{Strategy: composed(t, "propagate-split").Adding(upperHalf), Solutions: solver.All})
	assert.Len(t, result.Solutions, 92/2)
}

func TestAnAddedMoveWalks(t *testing.T) {
	greedy := function{solver.Move, func(lane *solver.Lane) {
		offer := lane.Offer()
		lane.Take(slices.Index(offer, slices.Min(offer)))
	}}
	result := solve(t, problems.Queens{N: 12}, solver.Config{Strategy: composed(t, "tabu moves=none").Adding(greedy), Seed: 1})
	assert.Equal(t, solver.Solved, result.Status)
	assert.Positive(t, result.Moves)
}

func TestMisuseAndPanicsBecomeErrors(t *testing.T) {
	for want, f := range map[string]function{
		"acted as a split":  {solver.Reduce, func(lane *solver.Lane) { lane.Split(0, 1) }},
		"cannot be split":   {solver.Split, func(lane *solver.Lane) { lane.Split(0, 99) }},
		"acted twice":       {solver.Split, func(lane *solver.Lane) { lane.Split(0, 1); lane.Split(1, 3) }},
		"oops":              {solver.Reduce, func(*solver.Lane) { panic("oops") }},
		"none of the five":  {solver.Kind(7), nil},
		"no sample to look": {solver.Reduce, func(lane *solver.Lane) { lane.Value(0) }},
	} {
		_, err := solver.Solve(t.Context(), problems.Queens{N: 8}, solver.Config{Strategy: composed(t, "propagate-split").Adding(f)})
		assert.ErrorContains(t, err, want)
	}
}

func TestMisuseOfAWalkBecomesAnError(t *testing.T) {
	for want, f := range map[string]function{
		"a move function acted as a neighbourhood":    {solver.Move, func(lane *solver.Lane) { lane.Propose(0, 1) }},
		"a neighbourhood function acted as a restart": {solver.Neighbourhood, func(lane *solver.Lane) { lane.Restart(nil) }},
		"out of range":             {solver.Neighbourhood, func(lane *solver.Lane) { lane.ProposeSwap(0, 99) }},
		"acted twice":              {solver.Restart, func(lane *solver.Lane) { lane.Restart(nil); lane.Restart(nil) }},
		"2 values for 3 variables": {solver.Restart, func(lane *solver.Lane) { lane.Restart([]int{1, 2}) }},
	} {
		_, err := solver.Solve(t.Context(), problems.Queens{N: 3}, solver.Config{Strategy: composed(t, "tabu path-moves=5").Adding(f)})
		assert.ErrorContains(t, err, want)
	}
}

func TestAddedNeighbourhoodsAndRestartsCountInValidation(t *testing.T) {
	require.NoError(t, composed(t, "tabu neighbourhoods=none").Adding(nearSwaps{}).Validate())
	require.NoError(t, composed(t, "hybrid restarts=3").Adding(perturb{}).Validate())
	assert.True(t, composed(t, "tabu").Adding(perturb{}).Uses("restarts"))
	for want, s := range map[string]solver.Strategy{
		"no move to take":                  composed(t, "propagate-split").Adding(nearSwaps{}),
		"cannot be mixed":                  composed(t, "auto").Adding(nearSwaps{}),
		"needs a neighbourhood and a move": composed(t, "auto").Adding(perturb{}),
		"the walk never ends":              composed(t, "hybrid").Adding(perturb{}),
		"limit path-moves":                 composed(t, "hybrid neighbourhoods=descent path-moves=0").Adding(nearSwaps{}),
	} {
		assert.ErrorContains(t, s.Validate(), want)
	}
}

func sampleOf(lane *solver.Lane) []int {
	sample := make([]int, lane.Variables())
	for v := range sample {
		sample[v] = lane.Value(v)
	}
	return sample
}

// sentences returns those of a run's steps, one a line.
func sentences(t *testing.T, p solver.Problem, c solver.Config) (string, solver.Result) {
	t.Helper()
	var text strings.Builder
	result, err := solver.Trace(t.Context(), p, c, func(step solver.Step) error {
		text.WriteString(step.Text + "\n")
		return nil
	})
	require.NoError(t, err)
	return text.String(), result
}

func TestWildProposalsKeepTheGivensAndPermutations(t *testing.T) {
	p, samples := grid(3, "1...5...9"), 0
	model, err := p.Model()
	require.NoError(t, err)
	wild := function{solver.Neighbourhood, func(lane *solver.Lane) {
		sample := sampleOf(lane)
		require.Equal(t, []int{1, 5, 9}, []int{sample[0], sample[4], sample[8]})
		for _, c := range model.Permutations {
			require.Zero(t, model.Constraints[c].Cost(sample))
		}
		samples++
		for range 30 {
			lane.Propose(lane.IntN(81), lane.IntN(13)-2)
			lane.ProposeSwap(lane.IntN(81), lane.IntN(81))
		}
	}}
	text, _ := sentences(t, p, solver.Config{Strategy: composed(t, "tabu neighbourhoods=none moves=random path-moves=200").Adding(wild)})
	assert.Equal(t, 200, samples)
	assert.Regexp(t, `Offer \d+ neighbours, by my rule. The best is to swap r\dc\d`, text)
}

func TestAProposalChangesALoneVariable(t *testing.T) {
	ends := function{solver.Neighbourhood, func(lane *solver.Lane) {
		lo, hi := lane.Bounds(0)
		if lane.Value(0) == lo {
			lo = hi
		}
		lane.Propose(0, lo)
	}}
	text, result := sentences(t, problems.Schedule{}, solver.Config{Strategy: composed(t, "tabu path-moves=3").Adding(ends)})
	assert.EqualValues(t, 3, result.Moves)
	assert.Equal(t, 3, strings.Count(text, "Offer one neighbour, by my rule: change "))
}

func TestBuiltInFunctionsTakeOverFromIdleOnes(t *testing.T) {
	c := solver.Config{Strategy: composed(t, "tabu restart=fixed path-moves=5"), Seed: 2}
	want, result := sentences(t, problems.Queens{N: 12}, c)
	require.Positive(t, result.Restarts)
	for _, kind := range []solver.Kind{solver.Neighbourhood, solver.Restart} {
		c.Strategy = c.Strategy.Adding(function{kind, func(*solver.Lane) {}})
	}
	got, _ := sentences(t, problems.Queens{N: 12}, c)
	assert.Equal(t, want, got)
}

func TestARestartOpensAPathFromItsSample(t *testing.T) {
	solution := []int{5, 7, 2, 6, 3, 1, 4, 8}
	for _, last := range []int{8, 5, 99} { // a repeat and a stray value are mended
		sample := slices.Concat(solution[:7], []int{last})
		known := function{solver.Restart, func(lane *solver.Lane) { lane.Restart(sample) }}
		text, result := sentences(t, problems.Queens{N: 8}, solver.Config{Strategy: composed(t, "tabu path-moves=1").Adding(known), Seed: 1})
		assert.Equal(t, [][]int{solution}, result.Solutions)
		assert.Contains(t, text, "Restart from a sample chosen by my rule.\n")
		assert.Regexp(t, `(Start from the chosen sample|Fit the chosen sample inside the domains)\. Its cost is 0\.`, text)
	}
}

func TestTheLimitOnRestartsHoldsForAnAddedOne(t *testing.T) {
	always := function{solver.Restart, func(lane *solver.Lane) { lane.Restart(nil) }}
	text, result := sentences(t, problems.Queens{N: 3}, solver.Config{Strategy: composed(t, "descent restarts=4").Adding(always)})
	assert.Equal(t, solver.AtRest, result.Ending)
	assert.EqualValues(t, 4, result.Restarts)
	assert.Equal(t, 4, strings.Count(text, "Restart from a fresh sample, by my rule."))
}
