package solver

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/modeltest"
	"fixpoint/solver/internal/search"
)

func changed(t *testing.T, presetAndSettings string) Strategy {
	t.Helper()
	fields := strings.Fields(presetAndSettings)
	return presetWith(t, fields[0], fields[1:]...)
}

// eachStep shows the first steps of a run as the window would, with the lane that took each.
func eachStep(t *testing.T, p Problem, c Config, steps int64, visit func(*gi.Lane, *Snapshot)) {
	t.Helper()
	s, err := newSearch(p, c)
	require.NoError(t, err)
	for shown := int64(0); shown < steps && s.Ending() == search.Running; {
		s.Advance(search.AtStep(shown + 1))
		if shot := snapshotOf(s, true); shot.Step != nil && shot.Step.Number > shown {
			shown = shot.Step.Number
			visit(s.Loop().Latest(), shot)
		}
	}
}

var numeral = regexp.MustCompile(`-?\d+`)

// numbersIn lists the whole numbers of a text, those in variables' names included.
func numbersIn(text string) (numbers []int) {
	for _, digits := range numeral.FindAllString(text, -1) {
		n, _ := strconv.Atoi(digits)
		numbers = append(numbers, n)
	}
	return numbers
}

// auditWalks holds a run's paths to a pathAudit each, and returns all that they said.
func auditWalks(t *testing.T, p plainProblem, c Config, steps int64) string {
	t.Helper()
	var said strings.Builder
	audits := map[*gi.Lane]*pathAudit{}
	eachStep(t, p, c, steps, func(lane *gi.Lane, shot *Snapshot) {
		if audits[lane] == nil {
			audits[lane] = &pathAudit{t: t, model: p.model, strategy: c.Strategy}
		}
		if audits[lane].check(lane, shot) {
			said.WriteString(shot.Step.Text + "\n" + strings.Join(shot.Tabu, "\n") + "\n")
		}
	})
	return said.String()
}

// queens has a single permutation.
func queens(n int) plainProblem {
	var columns, negated []int
	for v := range n {
		columns, negated = append(columns, v), append(negated, -v)
	}
	return plainProblem{&csp.Model{Rules: &csp.Rules{Variables: csp.Uniform(n, 1, n), Permutations: []int{0}, Constraints: []csp.Constraint{
		csp.AllDifferent{Vars: columns}, csp.AllDifferent{Vars: columns, Offsets: columns}, csp.AllDifferent{Vars: columns, Offsets: negated},
	}}}}
}

func TestEveryWalkSaysWhatItDoes(t *testing.T) {
	modeltest.SkipIfShort(t)
	unswapped := queens(5)
	unswapped.model.Permutations = nil
	var said string
	for i, name := range []string{
		"tabu", "move-tabu tabu-length=99", "random-walk noise=0.3", "descent-tabu", "descent-random-walk", "descent restart=fixed", "strict-descent",
		"descent-tabu neighbourhoods=descent,move-tabu", "min-conflicts path-moves=20", "annealing path-moves=40 restart=fixed",
		"annealing temperature=1000", "hybrid path-moves=5", "hybrid-2004 path-moves=3 outside=repair", "tabu cost=violated paths=2",
		"memetic population=3 path-moves=4", "memetic population=2 neighbourhoods=descent mutations=2",
		"min-conflicts weights=breakout", "tabu weights=breakout",
	} {
		for _, p := range []plainProblem{latinSquare(5), queens(6), unswapped} {
			said += auditWalks(t, p, Config{Strategy: changed(t, name), Seed: uint64(i), Solutions: All}, 250)
		}
	}
	for _, phrase := range []string{
		"this is a local minimum.", "Only what is tabu", "the descent ends", "Every neighbour is tabu", "bars swap", "bars x", "moves ago\n",
		"Assigning", "Refused", "over 99%", "refusals", "is in conflict", "Repair", "at a local minimum", "on a solution", "Mutation",
		"becomes member", "replaces member", "loses to member", "already", "The child takes", "a copy of", "more weight to",
	} {
		assert.Contains(t, said, phrase)
	}
}

func TestAnyCompositionOfAWalkSaysWhatItDoes(t *testing.T) {
	audited := 0
	for seed := range uint64(modeltest.Scaled(600)) {
		p := plainProblem{modeltest.Random(seed, false)}
		if seed%2 == 0 {
			p = latinSquare(4)
		}
		s := randomStrategy(t, rand.New(rand.NewPCG(seed, 3)), p)
		if s.Uses("cost") && auditWalks(t, p, Config{Strategy: s, Seed: seed, Solutions: 5}, 100) != "" {
			audited++
		}
	}
	assert.Greater(t, audited, modeltest.Scaled(100))
}

func TestAPopulationIsHeldToTheMemory(t *testing.T) {
	large := plainProblem{&csp.Model{Rules: &csp.Rules{Variables: csp.Uniform(1<<20, 0, 1)}}}
	const breeding = "min-conflicts restart=crossover "
	require.ErrorContains(t, changed(t, breeding+"population=249").AppliesTo(large), "set population to 248 at most")
	require.NoError(t, changed(t, breeding+"population=248").AppliesTo(large))
	require.ErrorContains(t, changed(t, breeding+"population=100 paths=3").AppliesTo(large), "set paths to 2 at most")
}

func TestTheGuidedWalkSaysWhatItDoes(t *testing.T) {
	lack, assignment := regexp.MustCompile(`(?:as|Wait:) (?:x(\d+) is empty|a unit has no (\d+))`), regexp.MustCompile(`x\d+ = \d+`)
	p, ejections := plainProblem{modeltest.Grid(4, 3, 3, 0.1)}, 0
	var before *Snapshot
	eachStep(t, p, Config{Strategy: changed(t, "guided-walk"), Seed: 1}, 3000, func(_ *gi.Lane, shot *Snapshot) {
		defer func() { before = shot }()
		text, empty := shot.Step.Text, 0
		for _, value := range shot.Values {
			if value == Open {
				empty++
			}
		}
		if shot.Step.Function == "start walk" {
			require.Equal(t, []int{empty}, numbersIn(text), text)
		}
		if shot.Step.Function != "guided move" {
			return
		}
		require.EqualValues(t, empty, shot.Cost, text)
		require.Greater(t, shot.Evaluations, before.Evaluations, text)
		if lacking := lack.FindStringSubmatch(text); lacking[1] != "" {
			require.Equal(t, Open, before.Values[numbersIn(lacking[1])[0]], text)
		} else {
			require.True(t, someUnitLacks(p.model, before.Values, numbersIn(lacking[2])[0], shot.Step.Changed), text)
		}
		want := slices.Clone(before.Values)
		if placed := assignment.FindAllString(text, -1); placed != nil {
			for _, victim := range placed[1:] {
				v, value := numbersIn(victim)[0], numbersIn(victim)[1]
				require.Equal(t, value, before.Values[v], text)
				want[v] = Open
				ejections++
			}
			want[numbersIn(placed[0])[0]] = numbersIn(placed[0])[1]
			require.Contains(t, text, "leaves "+strconv.Itoa(empty)+" empty")
			require.Equal(t, before.Moves+1, shot.Moves, text)
		}
		require.Equal(t, want, shot.Values, text)
	})
	assert.Greater(t, ejections, 20)
}

// someUnitLacks reports whether a constraint over all of some variables has no such value.
func someUnitLacks(m *csp.Model, values []int, value int, vars []int) bool {
	return slices.ContainsFunc(m.Constraints, func(c csp.Constraint) bool {
		return !slices.ContainsFunc(c.Scope(), func(v int) bool { return values[v] == value }) &&
			!slices.ContainsFunc(vars, func(v int) bool { return !slices.Contains(c.Scope(), v) })
	})
}

func TestBeliefPassingSaysWhatItDoes(t *testing.T) {
	leaning, leanings := regexp.MustCompile(`\d+ leans to x\d+ \(\d+%\)`), 0
	c := Config{Strategy: changed(t, "guided-walk guides=beliefs"), Seed: 1}
	eachStep(t, plainProblem{modeltest.Grid(4, 4, 4, 0.3)}, c, 3000, func(_ *gi.Lane, shot *Snapshot) {
		text := shot.Step.Text
		if shot.Step.Function == "place the rest" {
			require.Equal(t, shot.Solutions == 1, strings.HasSuffix(text, "a solution."), text)
		}
		if shot.Step.Function != "pass beliefs" {
			return
		}
		require.Len(t, shot.Step.Causes, numbersIn(text)[0], text)
		for _, phrase := range leaning.FindAllString(text, -1) {
			value, v, percent := numbersIn(phrase)[0], numbersIn(phrase)[1], float64(numbersIn(phrase)[2])
			require.Contains(t, shot.Domains[v], value, text)
			if leanings++; shot.Values[v] == value {
				require.InDelta(t, percent, 100*shot.Likelihood[v], 0.51, text)
			} else {
				require.True(t, shot.Conflicts[v], "only a likelier value can hide it: %s", text)
			}
		}
	})
	assert.Greater(t, leanings, 100)
}
