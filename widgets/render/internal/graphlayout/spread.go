package graphlayout

import (
	"math"
	"math/cmplx"
)

const (
	// fill is the spacing wanted, as a share of what a lattice over the same box would have.
	fill = 0.6
	// maxPushes bounds the vertices visited in all rounds, and maxCompared the
	// others that each is held against in one square.
	maxPushes, maxRounds, maxCompared = 300_000, 80, 8
	goldenAngle                       = 2.39996
)

// spread moves crowded vertices apart, and returns the distance that they then keep.
func spread(places []complex128) (spacing float64) {
	width, height := moveToOrigin(places)
	// No more than an edge is asked for, or a path would buckle.
	spacing = min(0.9, fill*math.Sqrt((width+1)*(height+1)/float64(len(places))))
	for range min(maxRounds, 1+maxPushes/len(places)) {
		if !pushApart(places, spacing) {
			break
		}
	}
	return spacing
}

// pushApart files the vertices in squares, so that each meets only those near it.
// It reports whether any were much too close.
func pushApart(places []complex128, spacing float64) (crowded bool) {
	width, height := moveToOrigin(places)
	columns, rows := int(width/spacing)+3, int(height/spacing)+3
	// Each square has a linked list of vertices, which are counted from 1.
	first, next := make([]int32, columns*rows), make([]int32, len(places)+1)
	for v, p := range places {
		column, row := min(max(int(real(p)/spacing)+1, 1), columns-2), min(max(int(imag(p)/spacing)+1, 1), rows-2)
		square := row*columns + column
		for around := range 9 {
			u := first[square+(around/3-1)*columns+around%3-1]
			for compared := 0; u != 0 && compared < maxCompared; u, compared = next[u], compared+1 {
				d := places[v] - places[u-1]
				distance := length(d)
				if distance >= spacing {
					continue
				}
				if crowded = crowded || distance < 0.95*spacing; distance < 1e-6*spacing {
					d, distance = cmplx.Rect(1e-6*spacing, goldenAngle*float64(v)), 1e-6*spacing
				}
				push := scaled(d, (spacing/distance-1)/2)
				places[v], places[u-1] = places[v]+push, places[u-1]-push
			}
		}
		first[square], next[v+1] = int32(v+1), first[square]
	}
	return crowded
}
