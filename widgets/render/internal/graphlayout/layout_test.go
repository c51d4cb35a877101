package graphlayout

import (
	"math"
	"math/cmplx"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func graphOf(n int, joined func(a, b int) bool) [][]int {
	neighbours := make([][]int, n)
	for a := range n {
		for b := range a {
			if joined(a, b) {
				neighbours[a], neighbours[b] = append(neighbours[a], b), append(neighbours[b], a)
			}
		}
	}
	return neighbours
}

func mesh(side int) [][]int {
	return graphOf(side*side, func(a, b int) bool { return a-b == side || a-b == 1 && a%side > 0 })
}

func TestVerticesKeepApartInsideTheBoxAndAlwaysAlike(t *testing.T) {
	for seed := range uint64(60) {
		r := rand.New(rand.NewPCG(seed, 0))
		density := []float64{0, 0.02, 0.06, 0.3, 0.6, 1}[seed%6]
		neighbours := graphOf(1+r.IntN(70), func(_, _ int) bool { return r.Float64() < density })
		l := New(neighbours)
		require.Equal(t, l, New(neighbours), "seed %d", seed)
		for v, p := range l.Places {
			require.True(t, 0 <= real(p) && real(p) <= l.Width && 0 <= imag(p) && imag(p) <= l.Height, "seed %d", seed)
			for _, q := range l.Places[:v] {
				require.Greater(t, cmplx.Abs(p-q), 0.8, "seed %d", seed)
			}
		}
	}
}

func TestTheLeavesOfAStarKeepApart(t *testing.T) {
	places := New(graphOf(200, func(_, b int) bool { return b == 0 })).Places
	for v, p := range places {
		assert.False(t, slices.ContainsFunc(places[:v], func(q complex128) bool { return cmplx.Abs(p-q) < 0.7 }), v)
	}
}

// The larger mesh has too many pairs, and goes by pivots.
func TestAMeshComesOutFlat(t *testing.T) {
	for _, side := range []int{6, 50} {
		places := New(mesh(side)).Places
		area := func(v int) float64 { return imag(cmplx.Conj(places[v+1]-places[v]) * (places[v+side] - places[v])) }
		for v := range side * (side - 1) {
			if v%side < side-1 {
				require.Equal(t, math.Signbit(area(0)), math.Signbit(area(v)), "square %d of side %d is folded over", v, side)
			}
		}
	}
}

func TestLoneVerticesFillABox(t *testing.T) {
	l := New(make([][]int, 1000))
	assert.InDelta(t, aspect, l.Width/l.Height, 0.2)
}

func BenchmarkMeshOf10000(b *testing.B) {
	neighbours := mesh(100)
	for b.Loop() {
		New(neighbours)
	}
}
