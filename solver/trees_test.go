package solver

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/implication"
	"fixpoint/internal/inspect"
	"fixpoint/internal/searchtree"
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/modeltest"
	"fixpoint/solver/internal/search"
)

// pigeons has no solution, and its proof is long enough for auto to begin learning.
func pigeons(n int) plainProblem {
	rules := csp.Rules{Variables: csp.Uniform(n, 1, n-1)}
	for v := range n {
		for w := range v {
			rules.Constraints = append(rules.Constraints, different(v, w))
		}
	}
	return problemOf(rules)
}

// watchEveryStep takes a snapshot after each step of a watched run.
func watchEveryStep(t *testing.T, p Problem, c Config, each func(*Snapshot)) *search.Search {
	t.Helper()
	c.Record = true
	s, err := newSearch(p, c)
	require.NoError(t, err)
	s.KeepReplayable()
	s.KeepTrees()
	for s.Ending() == search.Running {
		s.Advance(search.AtStep(s.Loop().Totals().Steps + 1))
		if shot := snapshotOf(s, true); shot.Step != nil {
			each(shot)
		}
	}
	return s
}

// checkNode holds a node to the sentences of the steps that it names.
func checkNode(t *testing.T, tree *searchtree.Tree, n *searchtree.Node, told map[int64]string) {
	t.Helper()
	text, label := told[n.Entered], tree.Names.Describe(n.Literal)
	switch {
	case n.Kind == searchtree.Siblings:
		return
	case n.Edge == searchtree.Guess:
		require.Contains(t, text, label)
	case n.Edge == searchtree.Consequence && tree.Method == searchtree.Learning:
		require.Contains(t, text, "where now "+label)
	case n.Edge == searchtree.Consequence:
		require.Contains(t, text, "Undo "+tree.Names.Describe(n.Literal.Not()))
	case n.Edge == searchtree.Value:
		name, value, _ := strings.Cut(label, " = ")
		require.Regexp(t, name+`\b.*\b`+value+`\b`, text)
	case n.Entered > 0:
		require.Regexp(t, "(?i)undo every split|restart", text)
	}
	if n.Kind == searchtree.DeadEnd && n.Edge != searchtree.Value {
		require.Contains(t, told[n.Step], "Dead end")
	}
}

func TestTheTreeAgreesWithTheTrace(t *testing.T) {
	for _, test := range modeltest.Few([]struct {
		preset, lookahead string
		problem           plainProblem
		solutions, trees  int
	}{
		{"propagate-split", "", queens(7), 40, 1}, {"propagate-split-2004", "", queens(6), 4, 1},
		{"hybrid", "", queens(6), 4, 1},
		{"learning", "", queens(7), 40, 1}, {"auto", "", queens(6), 4, 1},
		{"auto", "", pigeons(8), 0, 2},
		{"bt", "", queens(6), 4, 1}, {"bj", "", queens(6), 4, 1}, {"ac3-cbj", "", queens(6), 4, 1},
		{"cbj", "forward", queens(6), 4, 1}, {"bj", "arc", queens(5), 10, 1},
	}) {
		t.Run(test.preset+test.lookahead, func(t *testing.T) {
			c, told, jumps := configFor(t, test.preset), map[int64]string{}, int64(0)
			if c.Solutions, c.MaxNodes = All, 3000; test.lookahead != "" {
				var err error
				c.Strategy, err = c.Strategy.With("lookahead", test.lookahead)
				require.NoError(t, err)
			}
			s := watchEveryStep(t, test.problem, c, func(shot *Snapshot) {
				told[shot.Step.Number] = shot.Step.Text
				if strings.Contains(shot.Step.Text, "jump back") && !strings.Contains(shot.Step.Text, "back 1 level") {
					jumps++
				}
			})
			var counts searchtree.Counts
			for _, tree := range s.Trees() {
				counts.Choices += tree.Counts().Choices
				counts.Jumps += tree.Counts().Jumps
				if len(s.Loop().Lanes) == 1 {
					assert.EqualValues(t, test.solutions, tree.Counts().Solutions)
					assert.True(t, tree.Complete)
				}
				for _, item := range tree.Outline(0, false) {
					checkNode(t, tree, item.Node, told)
				}
			}
			assert.GreaterOrEqual(t, len(s.Trees()), test.trees)
			assert.Equal(t, s.Stats().Nodes, counts.Choices)
			assert.Equal(t, jumps, counts.Jumps)
		})
	}
}

func TestEachLanesTreeHasItsCountsUnderAnyStrategy(t *testing.T) {
	trees := 0
	for seed := range uint64(modeltest.Scaled(150)) {
		p := randomProblem(seed)
		c := randomConfig(t, seed, p)
		want, err := Solve(t.Context(), p, c)
		require.NoError(t, err)
		s, err := newSearch(p, c)
		require.NoError(t, err)
		s.KeepTrees()
		got, err := finish(t.Context(), s, nil)
		require.NoError(t, err)
		require.Equal(t, want.Work, got.Work, "seed %d", seed)
		for _, tree := range s.Trees() {
			trees++
			lane := s.Loop().Lanes[tree.Lane]
			require.Equal(t, lane.Nodes, tree.Counts().Choices, "seed %d", seed)
			require.Equal(t, lane.Backjumps, tree.Counts().Jumps, "seed %d", seed)
			if outline := tree.Outline(0, true); outline[0].Kind != searchtree.Variable {
				require.Equal(t, lane.Failures, tree.Counts().DeadEnds, "seed %d", seed)
			}
		}
	}
	assert.Greater(t, trees, modeltest.Scaled(10))
}

// wayTo lists the literals from the root to where a tree has the search at a step.
func wayTo(tree *searchtree.Tree, step int64) (way []csp.Literal) {
	outline := tree.Outline(step, true)
	for i := outline.At(step); i >= 0 && outline[i].Edge != searchtree.Root; i = outline[i].Parent {
		way = append(way, outline[i].Literal)
	}
	return way
}

func TestAReplayLeavesTheTreeAsItIsAndFindsItsPlaceInIt(t *testing.T) {
	for _, preset := range []string{"propagate-split", "learning", "auto", "cbj"} {
		c, ways := configFor(t, preset), map[int64][]csp.Literal{}
		c.Solutions = 20
		var final searchtree.Counts
		var steps []int64
		watchEveryStep(t, queens(7), c, func(shot *Snapshot) {
			if len(inspect.Of(shot).Trees) > 0 {
				tree := inspect.Of(shot).Trees[0]
				steps, ways[tree.Now], final = append(steps, tree.Now), wayTo(tree, tree.Now), tree.Counts()
			}
		})
		run := start(t, queens(7), c, Pace{Paused: true})
		last := len(steps) - 1
		for i, at := range []int{last / 2, last / 5, last, 0, last / 3, last - 1} {
			run.SeekStep(steps[at])
			shot := await(run, atStep(steps[at]))
			tree := inspect.Of(shot).Trees[0]
			assert.Equal(t, ways[steps[at]], wayTo(tree, tree.Now), preset)
			if i >= 2 {
				assert.Equal(t, final, tree.Counts(), preset)
			}
		}
	}
}

// checkGraph holds a graph to the state at its dead end, and to the solutions still to find.
func checkGraph(t *testing.T, g *implication.Graph, shot *Snapshot, solutions [][]int) {
	t.Helper()
	holds := func(facts []int, values []int) bool {
		return !slices.ContainsFunc(facts, func(i int) bool { return !g.Facts[i].Literal.Holds(values[g.Facts[i].Literal.Var]) })
	}
	for _, solution := range solutions {
		require.False(t, holds(g.Conflict, solution))
		require.False(t, holds(g.Clause, solution))
		for i, fact := range g.Facts {
			require.True(t, fact.Role != implication.Redundant || !holds(g.Clause[1:], solution) || holds([]int{i}, solution))
		}
		for _, i := range g.Resolved {
			require.True(t, !holds(g.Facts[i].Causes, solution) || holds([]int{i}, solution))
		}
	}
	to := 0
	for _, fact := range g.Facts {
		ofItsLevel := fact.Role == implication.Resolved || fact.Role == implication.UIP
		require.Equal(t, ofItsLevel, fact.Level == g.UIP().Level)
		if fact.Role == implication.Kept {
			to = max(to, fact.Level)
		}
		if fact.Decided {
			require.Equal(t, shot.Splits[fact.Level-1], g.Names.Describe(fact.Literal))
		}
		for _, value := range shot.Domains[fact.Literal.Var] {
			require.True(t, fact.Literal.Holds(value), "the grid still shows the fact")
		}
	}
	require.Equal(t, []int{len(shot.Splits), to}, []int{g.From, g.To})
	require.Equal(t, shot.Splits[g.UIP().Level-1], g.Names.Describe(g.Decision))
}

func TestTheImplicationGraphIsTrueAndForetellsTheJump(t *testing.T) {
	modeltest.SkipIfShort(t)
	p, c := queens(8), configFor(t, "learning")
	c.Solutions = All
	plain, err := Solve(t.Context(), p, c)
	require.NoError(t, err)
	var coming *implication.Graph
	graphs := 0
	s := watchEveryStep(t, p, c, func(shot *Snapshot) {
		g := inspect.Of(shot).Implications
		switch {
		case coming != nil:
			coming.Step = shot.Step.Number
			require.Equal(t, coming.Facts, g.Facts)
			require.Equal(t, coming.Step, g.Step)
			require.Len(t, shot.Splits, g.To)
			require.Contains(t, shot.Step.Text, "where now "+g.Names.Describe(g.UIP().Literal.Not()))
			coming = nil
		case g != nil && g.Step == 0:
			coming, graphs = g, graphs+1
			checkGraph(t, g, shot, plain.Solutions[shot.Solutions:])
		default:
			require.NotContains(t, shot.Step.Text, "jump back")
		}
	})
	assert.Greater(t, graphs, 100)
	assert.Equal(t, plain.Work, s.Stats().Work, "looking changes nothing")
}

func TestLookingAtDeadEndsChangesNoRunWithHelpersOrAnObjective(t *testing.T) {
	graphs := 0
	for seed := range uint64(modeltest.Scaled(40)) {
		optimised, _ := withObjective(seed)
		for _, p := range []plainProblem{optimised, caged(seed), sumOfThree(100 + int(seed))} {
			c := configFor(t, "learning")
			c.Solutions, c.MaxNodes = All, 30
			want, err := Solve(t.Context(), p, c)
			require.NoError(t, err)
			s := watchEveryStep(t, p, c, func(shot *Snapshot) {
				if g := inspect.Of(shot).Implications; g != nil && g.Step == 0 {
					graphs++
					require.Less(t, g.To, g.UIP().Level, "seed %d", seed)
				}
			})
			require.Equal(t, want.Work, s.Stats().Work, "seed %d", seed)
		}
	}
	assert.Greater(t, graphs, modeltest.Scaled(100))
}

// BenchmarkTree measures what keeping the tree costs a search of a million nodes, leaves included.
func BenchmarkTree(b *testing.B) {
	for preset, choices := range map[string]int64{"bt": 64_000, "propagate-split": 500_000} {
		for _, kept := range []string{"unwatched", "watched"} {
			b.Run(preset+"/"+kept, func(b *testing.B) {
				strategy, err := Preset(preset)
				require.NoError(b, err)
				for b.Loop() {
					s, err := newSearch(queens(16), Config{Strategy: strategy, Solutions: All, MaxNodes: choices})
					require.NoError(b, err)
					if kept == "watched" {
						s.KeepTrees()
					}
					_, err = finish(b.Context(), s, nil)
					require.NoError(b, err)
				}
			})
		}
	}
}
