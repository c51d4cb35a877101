package problems

import (
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/solver"
)

func randomGraph(seed uint64) Graph {
	r := rand.New(rand.NewPCG(seed, 1))
	g := Graph{Vertices: 1 + r.IntN(7)}
	for range r.IntN(g.Vertices * g.Vertices) {
		if a, b := r.IntN(g.Vertices), r.IntN(g.Vertices); a != b {
			g.Edges = append(g.Edges, [2]int{a, b})
		}
	}
	return g
}

// colourings counts the ways to colour the vertices after those that have a colour.
func colourings(g Graph, colours []int) (count int) {
	for _, edge := range g.Edges {
		if max(edge[0], edge[1]) < len(colours) && colours[edge[0]] == colours[edge[1]] {
			return 0
		}
	}
	if len(colours) == g.Vertices {
		return 1
	}
	for colour := range g.Colours {
		count += colourings(g, append(colours, colour))
	}
	return count
}

func TestAGraphHasTheColouringsOfPlainEnumeration(t *testing.T) {
	for seed := range uint64(150) {
		g := randomGraph(seed)
		fewest, err := solver.Solve(t.Context(), g, solver.Config{Seed: seed})
		require.NoError(t, err)
		require.True(t, *fewest.Optimal, "seed %d", seed)
		colours := Listing(g, fewest.Solutions[0])
		require.Len(t, slices.Compact(slices.Sorted(slices.Values(colours))), *fewest.Objective, "seed %d", seed)

		for g.Colours = max(*fewest.Objective-1, 1); g.Colours <= *fewest.Objective; g.Colours++ {
			all, err := solver.Solve(t.Context(), g, solver.Config{Seed: seed, Solutions: solver.All})
			require.NoError(t, err)
			require.Len(t, all.Solutions, colourings(g, nil), "seed %d", seed)
			require.Equal(t, g.Colours == *fewest.Objective, all.Status == solver.Solved, "seed %d", seed)
		}
	}
}

// star joins every vertex to the last.
func star(vertices int) Graph {
	g := Graph{Vertices: vertices}
	for v := range vertices - 1 {
		g.Edges = append(g.Edges, [2]int{v, vertices - 1})
	}
	return g
}

func TestAHubsNeighboursAreNotCopiedForEachOfItsEdges(t *testing.T) {
	const vertices = 5000
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	model, err := star(vertices).Model()
	runtime.ReadMemStats(&after)
	require.NoError(t, err)
	assert.Len(t, model.Constraints, vertices)
	assert.Less(t, after.TotalAlloc-before.TotalAlloc, uint64(2000*vertices))
}

func BenchmarkTheModelOfAStar(b *testing.B) {
	g := star(40_000)
	for b.Loop() {
		_, err := g.Model()
		require.NoError(b, err)
	}
}

func TestAGraphsTitleCountsInTheSingularToo(t *testing.T) {
	assert.Equal(t, "Colour 1 vertex with 1 colour", Graph{Vertices: 1, Colours: 1}.Title())
	assert.Equal(t, "Colour 5 vertices with the fewest colours", Graph{Vertices: 5}.Title())
}

func TestReadGraphTakesWhatIsPublished(t *testing.T) {
	path := [][2]int{{0, 1}, {1, 2}}
	for text, edges := range map[string][][2]int{
		"c a path\np edge 3 2\ne 1 2\ne 2 3\n":                path,
		"\uFEFFc\r\n\r\np col 3 2\r\n e\t1 2 \r\ne 2 3":       path,
		"c\rp edge 3 2\re 1 2\re 2 3\r":                       path,
		"p edges 3 4\nn 1 7\ne 1 2 5\ne 2 3 5\n":              path,
		"p edge 3 3\ne 1 2\ncomment\ne 2 2\ne 2 3\n":          path,
		"p edge 3 2\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n":            {{0, 1}, {1, 0}, {1, 2}, {2, 1}},
		"c three vertices, and nothing between\np edge 3 0\n": nil,
	} {
		g, err := ReadGraph(strings.NewReader(text))
		require.NoError(t, err, text)
		assert.Equal(t, Graph{Vertices: 3, Edges: edges}, g, text)
	}
}

func TestReadGraphNamesTheFault(t *testing.T) {
	for text, want := range map[string]string{
		"":                                "no line such as",
		"e 1 2\n":                         "line 1: an edge comes before the p line",
		"p cnf 3 2\n1 -2 0\n":             `line 1: want "p edge"`,
		"p edge 0 0\n":                    "vertices must be from 1",
		"p edge 99999999999999999999 1\n": "vertices must be from 1",
		"p edge 3 x\n":                    "edges must be a whole number",
		"p edge 3 1\np edge 3 1\n":        "line 2: it is a second p line",
		"p edge 3 1\ne 1 4\n":             `line 2: a vertex is a number from 1 to 3, not "4"`,
		"p edge 3 1\ne 0 1\n":             `not "0"`,
		"p edge 3 1\ne 9 9\n":             `not "9"`,
		"p edge 3 1\ne 1\n":               "line 2: an edge needs two vertices",
		"p edge 3 1\ne 1 b\n":             `not "b"`,
		"p edge 3 3\ne 1 2\n":             "announces 3 edges, but ends after 1",
		"p edge 3 1\n1 2\n":               "line 2: a line starts with c, p or e",
		"c " + strings.Repeat("x", 2<<20): "line 1: it is longer than the limit",
	} {
		_, err := ReadGraph(strings.NewReader(text))
		assert.ErrorContains(t, err, want)
	}
}

func TestTheShortestScheduleIsProved(t *testing.T) {
	result := solve(t, "schedule:shortest", "auto", solver.Config{})
	require.True(t, *result.Optimal)
	assert.Equal(t, 22, *result.Objective, "the workshop has 12 days of work, with 7 before it and 3 after")
}
