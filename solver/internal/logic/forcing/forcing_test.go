package forcing_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/logictest"
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/logic"
	"fixpoint/solver/internal/logic/forcing"
	"fixpoint/solver/internal/logic/solvertest"
	"fixpoint/solver/sudoku"
	"fixpoint/solver/sudoku/rule"
	"fixpoint/solver/technique"
)

var four, six, nine = sudoku.Box{Rows: 2, Columns: 2}, sudoku.Box{Rows: 2, Columns: 3}, sudoku.Box{Rows: 3, Columns: 3}

func generated(t *testing.T, r sudoku.Recipe) sudoku.Creation {
	t.Helper()
	made, err := sudoku.Generate(t.Context(), r)
	require.NoError(t, err)
	return made
}

// requireValid holds each inference to every solution in which its parents are true.
// It notes the causes that it has met.
func requireValid(t *testing.T, p sudoku.Puzzle, solutions [][]int, causes map[int]bool) {
	t.Helper()
	for _, inference := range forcing.Inferences(solvertest.New(t, p, logic.Options{}).Start()) {
		causes[inference.Cause] = true
		for _, solution := range solutions {
			isFalse := func(l csp.Literal) bool { return l == csp.False() || !l.Holds(solution[l.Var]) }
			if isFalse(inference.Fact) && !slices.ContainsFunc(inference.Because, isFalse) {
				require.Failf(t, "an inference is false", "%+v of %v in %+v", inference, solution, p)
			}
		}
	}
}

func TestEachInferenceFollowsFromItsParentsUnderEveryRule(t *testing.T) {
	causes := map[int]bool{}
	for i, kind := range rule.Kinds() {
		r, tried := rand.New(rand.NewPCG(1, uint64(i))), 0
		for _, size := range []struct {
			box    sudoku.Box
			givens int
		}{{four, 0}, {four, 2}, {six, 10}} {
			p, solutions := logictest.Loose(r, kind, size.box, size.givens)
			if len(solutions) == 0 {
				continue
			}
			tried++
			requireValid(t, p, solutions, causes)
			for _, name := range []technique.Name{technique.ForcingChain, technique.NestedForcingChain} {
				steps := solvertest.New(t, p, logic.Options{Only: name}).Path(t.Context(), 10, math.MaxInt64).Steps
				logictest.RequireSoundOfAll(t, solutions, steps)
			}
		}
		// No 4×4 is non-consecutive, and hardly a 6×6.
		if kind.Shape() != rule.Switch {
			assert.Positive(t, tried, kind)
		}
	}
	assert.Len(t, causes, forcing.Causes)
}

func TestForcingChainsAloneEliminateOnAnyShape(t *testing.T) {
	for name, r := range map[string]sudoku.Recipe{
		"classic":         {Grid: sudoku.New(nine)},
		"jigsaw":          {Grid: sudoku.New(six), Jigsaw: true},
		"killer":          {Grid: sudoku.New(six), Killer: true},
		"anti-knight":     {Grid: sudoku.New(nine), Variants: []sudoku.Variant{sudoku.AntiKnight}},
		"non-consecutive": {Grid: sudoku.New(nine), Variants: []sudoku.Variant{sudoku.NonConsecutive}},
	} {
		r.Seed = 1
		made := generated(t, r)
		steps := solvertest.New(t, made.Puzzle, logic.Options{Only: technique.ForcingChain}).Path(t.Context(), 15, math.MaxInt64).Steps
		require.NotEmpty(t, steps, name)
		logictest.RequireSound(t, made.Solution, steps)
	}
}

// requireConnected sees that a proof starts from its assumption, and that each link
// starts from an assumption or from where an earlier one ended.
func requireConnected(t *testing.T, step technique.Step) {
	t.Helper()
	require.True(t, strings.HasPrefix(step.Proof[0], "Suppose that "), step.Proof[0])
	// A contradiction is never told as a candidate that is both gone and the last.
	for i, line := range step.Proof[1:] {
		if claim, _, single := strings.Cut(line, ":"); single && strings.HasPrefix(step.Text, "If ") {
			denial := strings.Replace(claim, " is ", " cannot be ", 1) + ","
			require.NotContains(t, strings.Join(step.Proof[:i+1], "\n"), denial, step.Text)
		}
	}
	reached := slices.Clone(step.Extras)
	for _, link := range step.Links {
		require.Subset(t, reached, link.From, step.Text)
		reached = append(reached, link.To...)
	}
	require.Subset(t, reached, step.Support, step.Text)
}

func TestDynamicChainsAreWholeArguments(t *testing.T) {
	p := logictest.Classic(".6..4.....98..6..5.2.5..7......5.4.......8.29........8.1..9......32..1..7....3.8.")
	f := logictest.Judge(t, p)
	path := logictest.Path(t, f)
	require.True(t, path.Solved)
	require.GreaterOrEqual(t, path.Rating(), technique.Rating(8.8))
	hardest := slices.IndexFunc(path.Steps, func(s technique.Step) bool { return s.Rating == path.Rating() })
	require.Equal(t, technique.ForcingChain, path.Steps[hardest].Technique)

	// The way through takes the easiest of all the chains that there are.
	all := logictest.Steps(t, f, logictest.After(p, path.Steps[:hardest]), technique.ForcingChain)
	assert.Equal(t, path.Rating(), all[0].Rating)
	for _, step := range all {
		requireConnected(t, step)
	}
}

func TestANestedChainClosesEachOfItsAssumptions(t *testing.T) {
	p := logictest.Classic(".2...........19....4.......7.......6.............2.5..3...............8.....5....").Adding(rule.New(rule.AntiKnight, 9))
	steps := logictest.Steps(t, logictest.Judge(t, p), sudoku.Attempt{}, technique.NestedForcingChain)
	require.NotEmpty(t, steps)
	nestings := 0
	for _, step := range steps {
		proof := strings.Join(step.Proof, "\n")
		inner := strings.Count(proof, "Suppose also that ")
		assert.Equal(t, inner+1, strings.Count(proof, "That is a contradiction, so "))
		nestings += inner
	}
	assert.Positive(t, nestings)
}

func TestAShortWhatIfIsRatedAsAWing(t *testing.T) {
	// The neighbours of r1c1 see each other, so it needs two partners.
	p := sudoku.New(nine).Adding(rule.New(rule.Difference, 9, 0, 1), rule.New(rule.Difference, 9, 0, 9))
	step := solvertest.New(t, p, logic.Options{}).Path(t.Context(), 1, math.MaxInt64).Steps[0]
	assert.Equal(t, "Whether or not r1c2 is 2, it follows that r1c1 is not 1.", step.Text)
	assert.Equal(t, technique.Rating(4.4), step.Rating)
	assert.Equal(t, []technique.Candidate{{Cell: 0, Value: 1}}, step.Eliminations)
	assert.Equal(t, []string{
		"Suppose that r1c2 is 2.",
		"r2c1 cannot be 2, because of the 2 in r1c2.",
		"r1c1 cannot be 1, by the white dot between r1c1 and r2c1, since r2c1 cannot be 2.",
		"Suppose that r1c2 is not 2.",
		"r1c1 cannot be 1, by the white dot between r1c1 and r1c2, since r1c2 cannot be 2.",
		"There is no other case, so r1c1 is not 1.",
	}, step.Proof)
}

func TestAnEmptyGridHasNoChain(t *testing.T) {
	for _, name := range []technique.Name{technique.ForcingChain, technique.NestedForcingChain} {
		path := solvertest.New(t, sudoku.New(six), logic.Options{Only: name}).Path(t.Context(), 1, math.MaxInt64)
		assert.True(t, path.Stuck && len(path.Steps) == 0, name)
	}
}

func TestAContradictoryPositionComesToAnEnd(t *testing.T) {
	for i, kind := range rule.Kinds() {
		r := rand.New(rand.NewPCG(2, uint64(i)))
		p, solutions := logictest.Loose(r, kind, four, 2)
		for _, cell := range r.Perm(len(p.Givens))[:3] {
			p.Givens[cell] = 1 + r.IntN(p.Side)
		}
		for _, name := range []technique.Name{technique.Clue, technique.ForcingChain, technique.NestedForcingChain} {
			steps := solvertest.New(t, p, logic.Options{Only: name}).Path(t.Context(), 100, math.MaxInt64).Steps
			require.Less(t, len(steps), 100)
			if at := slices.IndexFunc(solutions, p.Solves); at >= 0 {
				logictest.RequireSound(t, solutions[at], steps)
			}
		}
	}
}

func TestLengthAddsTenthsAsInSudokuExplainer(t *testing.T) {
	for nodes, want := range map[int]technique.Rating{6: 8.5, 7: 8.6, 10: 8.7, 14: 8.8, 18: 8.9, 19: 9.0, 34: 9.1, 35: 9.2} {
		assert.Equal(t, want, forcing.RateDynamic(nodes), nodes)
	}
}
