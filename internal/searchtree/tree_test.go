package searchtree_test

import (
	"math"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"fixpoint/internal/searchtree"
	"fixpoint/internal/searchtree/treetest"
	"fixpoint/solver/csp"
)

// unfolded returns the nodes that are shown with nothing folded, near a step.
func unfolded(tree *searchtree.Tree, step int64) (nodes []searchtree.Node) {
	for _, item := range tree.Outline(step, false) {
		nodes = append(nodes, *item.Node)
	}
	return nodes
}

func TestASummarisedTreeAgreesWithTheWholeOne(t *testing.T) {
	const limit, nodes = 1024, 30_000
	for seed := range uint64(5) {
		whole, small := treetest.New(seed, math.MaxInt).Grow(nodes), treetest.New(seed, limit).Grow(nodes)
		require.Equal(t, whole.Counts(), small.Counts())
		assert.Less(t, small.Stored(), 4*limit)
		for step := int64(0); step <= whole.Now; step += 499 {
			exact, coarse := whole.Outline(step, true), small.Outline(step, true)
			for _, item := range coarse {
				if item.First == item.End {
					continue
				}
				var below int64
				for _, child := range coarse[item.First:item.End] {
					below += child.Nodes
				}
				require.Equal(t, item.Nodes, below+min(int64(searchtree.Restarts-item.Kind), 1))
			}
			// The place of a step lies on the true way to it.
			e, c := exact.At(step), coarse.At(step)
			if coarse[c].Kind == searchtree.Siblings {
				c = coarse[c].Parent
			}
			for exact[e].Depth > coarse[c].Depth {
				e = exact[e].Parent
			}
			require.Equal(t, exact[e].Counts, coarse[c].Counts)
			require.Equal(t, exact[e].Literal, coarse[c].Literal)
		}
		recent := small.Outline(small.Now-100, true)
		assert.False(t, recent[recent.At(small.Now-100)].Summarised(), "the latest steps can be retraced node by node")
	}
}

func TestATreeNeverChanges(t *testing.T) {
	search := treetest.New(1, 512)
	tree := search.Grow(2000)
	before := unfolded(tree, 0)
	search.Grow(5000)
	assert.Equal(t, before, unfolded(tree, 0))
}

func TestAFailedSubtreeFoldsOneStepAfterItIsLeft(t *testing.T) {
	b := searchtree.NewBuilder(100)
	for v := range 3 {
		b.Choose(searchtree.Split)
		b.Try(csp.Eq(v, 1), int64(1+v))
	}
	b.Fail(4)
	b.Return(0, 5)
	b.Conclude(csp.Ne(2, 1), 5)
	tree := b.Tree()

	atJump := tree.Outline(5, true)
	require.Len(t, atJump, 5)
	deadEnd := atJump.At(4)
	assert.Equal(t, searchtree.DeadEnd, atJump[deadEnd].Kind)
	for i, item := range atJump {
		assert.Equal(t, i == deadEnd, atJump.Target(i) == 0, "one arrow, from the dead end to the root")
		assert.Equal(t, item.Kind == searchtree.Split && i > 0, item.Skipped)
	}

	later := tree.Outline(6, true)
	require.Len(t, later, 3)
	assert.True(t, later[1].Folded())
	assert.Equal(t, searchtree.Counts{Nodes: 3, Choices: 2, DeadEnds: 1, Jumps: 1}, later[1].Counts)
	assert.Zero(t, later.Target(1), "the arrow now leaves the triangle")
	assert.Equal(t, 2, later.At(6))
}

func TestALongRowIsGroupedAndBounded(t *testing.T) {
	b := searchtree.NewBuilder(1000)
	b.Choose(searchtree.Variable)
	for value := range 100_000 {
		b.Try(csp.Eq(0, value), int64(1+value))
		b.Fail(int64(1 + value))
	}
	tree := b.Tree()
	assert.Less(t, tree.Stored(), 1010)
	outline := tree.Outline(99_990, true)
	assert.Less(t, len(outline), 64)
	assert.Equal(t, csp.Eq(0, 99_989), outline[outline.At(99_990)].Literal)
}

func BenchmarkGrowAMillionNodes(b *testing.B) {
	b.ReportAllocs()
	for b.Loop() {
		b.ReportMetric(float64(treetest.New(1, 1<<16).Grow(1_000_000).Stored()), "stored")
	}
}
