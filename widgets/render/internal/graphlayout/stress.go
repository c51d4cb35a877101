package graphlayout

import (
	"math"
	"math/rand/v2"
	"slices"
)

// Stress is how far the distances in the plane are from those along edges. It is
// lowered by stochastic gradient descent, one pair of vertices at a time. A large
// graph has too many pairs, so there a few pivots each stand for the vertices
// nearest to them.

const (
	// maxTerms bounds the pairs with a pivot, and again those that are edges.
	maxTerms = 300_000
	// maxSearched bounds the edges followed in finding the pivots' distances.
	maxSearched = 20_000_000
	leastPivots = 6
	sweeps      = 24
)

// A term wants vertex a at some distance from b. Each is moved by its own weight.
type term struct {
	a, b                       int32
	distance, weightA, weightB float32
}

// stress lays out a connected graph, with a share of the work allowed.
func stress(neighbours [][]int, edges int, share float64) []complex128 {
	n, random := len(neighbours), rand.New(rand.NewPCG(1, 1))
	pivots := min(n, max(leastPivots, int(share*min(maxTerms/float64(n), maxSearched/float64(2*edges)))))
	terms := append(pivotTerms(neighbours, pivots), edgeTerms(neighbours, share*maxTerms/float64(edges), random)...)
	random.Shuffle(len(terms), func(i, j int) { terms[i], terms[j] = terms[j], terms[i] })
	places, diameter := make([]complex128, n), 1.0
	for _, t := range terms {
		diameter = max(diameter, float64(t.distance))
	}
	for v := range places {
		places[v] = complex(random.Float64(), random.Float64())
	}
	// At first every term is met in full, and in the end only a little of the strongest.
	const lastRate = 0.03
	for sweep := range sweeps {
		rate := diameter * diameter * math.Pow(lastRate/(diameter*diameter), float64(sweep)/(sweeps-1))
		cut := random.IntN(len(terms))
		descend(places, terms[cut:], rate)
		descend(places, terms[:cut], rate)
	}
	return places
}

func descend(places []complex128, terms []term, rate float64) {
	for _, t := range terms {
		d := places[t.a] - places[t.b]
		excess := (1 - float64(t.distance)/(length(d)+1e-9)) / 2
		places[t.a] -= scaled(d, excess*atMostOne(rate*float64(t.weightA)))
		places[t.b] += scaled(d, excess*atMostOne(rate*float64(t.weightB)))
	}
}

// These three are several times as quick as cmplx.Abs, a complex product and min.

func length(d complex128) float64 { return math.Sqrt(real(d)*real(d) + imag(d)*imag(d)) }

func scaled(d complex128, by float64) complex128 { return complex(real(d)*by, imag(d)*by) }

func atMostOne(x float64) float64 {
	if x > 1 {
		return 1
	}
	return x
}

// edgeTerms takes each edge with some probability.
func edgeTerms(neighbours [][]int, probability float64, random *rand.Rand) (terms []term) {
	for v, around := range neighbours {
		for _, u := range around {
			if u < v && random.Float64() < probability {
				terms = append(terms, term{int32(v), int32(u), 1, 1, 1})
			}
		}
	}
	return terms
}

// pivotTerms takes for each pivot the vertex farthest from those before it. If
// every vertex is one, the terms are those of the whole stress.
func pivotTerms(neighbours [][]int, count int) (terms []term) {
	n := len(neighbours)
	pivots, distances := make([]int, count), make([][]int32, count)
	nearest, owner := slices.Repeat([]int32{math.MaxInt32}, n), make([]int, n)
	owned := make([]int, count)
	owned[0] = n
	for i := range pivots {
		pivots[i] = slices.Index(nearest, slices.Max(nearest))
		distances[i] = distancesFrom(neighbours, pivots[i])
		for v, d := range distances[i] {
			// Ties go to the pivot with fewer, or in a dense graph the first would stand for nearly all.
			if d < nearest[v] || d == nearest[v] && owned[i] < owned[owner[v]] {
				owned[owner[v]]--
				owned[i]++
				nearest[v], owner[v] = d, i
			}
		}
	}
	for i, pivot := range pivots {
		// To a vertex, a pivot stands for those of its own that are at most half as far from it.
		within := make([]float32, slices.Max(distances[i])+1)
		for v, d := range distances[i] {
			if owner[v] == i {
				within[d]++
			}
		}
		for d := 1; d < len(within); d++ {
			within[d] += within[d-1]
		}
		for v, d := range distances[i] {
			weight := within[d/2] / float32(d) / float32(d)
			switch {
			case d < 2:
			case nearest[v] > 0:
				terms = append(terms, term{int32(v), int32(pivot), float32(d), weight, 0})
			case v < pivot:
				terms = append(terms, term{int32(v), int32(pivot), float32(d), weight, weight})
			}
		}
	}
	return terms
}

func distancesFrom(neighbours [][]int, source int) []int32 {
	distances, queue := slices.Repeat([]int32{-1}, len(neighbours)), append(make([]int, 0, len(neighbours)), source)
	distances[source] = 0
	for i := 0; i < len(queue) && len(queue) < len(neighbours); i++ {
		for _, u := range neighbours[queue[i]] {
			if distances[u] < 0 {
				distances[u], queue = distances[queue[i]]+1, append(queue, u)
			}
		}
	}
	return distances
}
