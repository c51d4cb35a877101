package backjump

import (
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/modeltest"
)

var rules = map[string]func() Rule{"bt": Chronological, "bj": Gaschnig, "cbj": ConflictDirected}

func TestEverySolutionIsFoundOnceAndInOrder(t *testing.T) {
	for name, rule := range rules {
		for seed := range uint64(400) {
			m := modeltest.Random(seed, true)
			loop, goal := modeltest.Loop(m, New(rule(), Settings{}))
			loop.Run(math.MaxInt64)
			require.True(t, goal.Exhausted)
			require.Equal(t, modeltest.Solutions(m), goal.Solutions, "%s, seed %d", name, seed)
		}
	}
}

// recursive is the textbook form of the three searches, on a graph to colour.
type recursive struct {
	rule      string
	edges     map[[2]int]bool
	values    []int
	conflicts []map[int]bool
	calls     int64
}

const colours = 3

func (s *recursive) search(i int) (solved bool, back int) {
	s.calls++
	s.conflicts[i] = map[int]bool{root: true}
	descended := false
	for s.values[i] = range colours {
		clash := 0
		for clash < i && (!s.edges[[2]int{clash, i}] || s.values[clash] != s.values[i]) {
			clash++
		}
		if clash < i {
			s.conflicts[i][clash] = true
			continue
		}
		if i == len(s.values)-1 {
			return true, i
		}
		if solved, back = s.search(i + 1); solved || back < i {
			return solved, back
		}
		descended = true
	}
	if s.rule == "bt" || s.rule == "bj" && descended {
		return false, i - 1
	}
	back = slices.Max(slices.Collect(maps.Keys(s.conflicts[i])))
	if delete(s.conflicts[i], back); back != root {
		maps.Copy(s.conflicts[back], s.conflicts[i])
	}
	return false, back
}

func TestNodesAreTheCallsOfTheRecursiveForm(t *testing.T) {
	const vars = 14
	totals := map[string]int64{}
	for seed := range uint64(60) {
		r, edges := rand.New(rand.NewPCG(seed, 0)), map[[2]int]bool{}
		m := &csp.Model{Rules: &csp.Rules{Variables: csp.Uniform(vars, 0, colours-1)}}
		for range 2 * vars {
			pair := slices.Sorted(slices.Values(r.Perm(vars)[:2]))
			edges[[2]int(pair)], m.Constraints = true, append(m.Constraints, csp.AllDifferent{Vars: pair})
		}
		for name, rule := range rules {
			twin := recursive{rule: name, edges: edges, values: make([]int, vars), conflicts: make([]map[int]bool, vars)}
			twin.search(0)
			loop, goal := modeltest.Loop(m, New(rule(), Settings{}))
			for goal.Solutions == nil && !goal.Exhausted {
				loop.Run(1)
			}
			require.Equal(t, twin.calls, loop.Totals().Nodes, "%s, seed %d", name, seed)
			totals[name] += twin.calls
		}
	}
	assert.IsDecreasing(t, []int64{totals["bt"], totals["bj"], totals["cbj"]})
}
