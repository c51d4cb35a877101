package render

import (
	"math"

	"fixpoint/solver/problems"
)

// longestLine is how many places of a sequence are drawn on one line.
const longestLine = 36

// langford draws the sequence, with an arc from each copy of a number to the
// next. A long sequence is wrapped instead.
func (k *sketch) langford(p problems.Langford, area Rect) {
	area = k.caption("Between two copies of a number lie that many other numbers", area)
	length := p.Copies * p.N
	columns, rows, arcs := length, 1, float64(p.N+1)*arcHeight+0.2
	if length > longestLine {
		columns = int(math.Ceil(math.Sqrt(float64(length) * area.W / area.H)))
		rows, arcs = (length+columns-1)/columns, 0
	}
	places := fitLattice(area, float64(columns), float64(rows)+2*arcs)
	places.origin.Y += arcs * places.size

	numbers, looks := make([]int, length), make([]Cell, length)
	for variable := range length {
		place, known := k.value(variable)
		if !known {
			continue
		}
		numbers[place-1], looks[place-1] = variable/p.Copies+1, k.look(variable)
		if arcs > 0 && variable%p.Copies > 0 {
			k.arc(places, variable/p.Copies+1, variable)
		}
	}
	for place, number := range numbers {
		k.tile(places.box(place%columns, place/columns).Inset(places.size*0.04), number, digitCount(p.N), looks[place])
	}
}

// arcHeight is how far an arc rises for each unit of its number, in places.
const arcHeight = 0.36

// arc joins a copy to the one before it: above the sequence for an odd number,
// below for an even one, and broken if the two are the wrong distance apart.
func (k *sketch) arc(places lattice, number, variable int) {
	from, known := k.value(variable - 1)
	if !known {
		return
	}
	to, _ := k.value(variable)
	up := float64(1 - 2*(number%2))
	a, b := places.box(from-1, 0).Centre(), places.box(to-1, 0).Centre()
	const pieces = 48
	points := make([]Point, pieces+1)
	for i := range points {
		sin, cos := math.Sincos(math.Pi * float64(i) / pieces)
		points[i] = Point{a.X + (b.X-a.X)*(1-cos)/2, a.Y + up*places.size*(0.46+sin*arcHeight*float64(number+1))}
	}
	stroke := Stroke{Colour: k.tint(number - 1), Width: max(1.5, places.size/22)}
	if to-from == number+1 {
		k.polyline(points, stroke)
		return
	}
	stroke.Colour = k.theme.Conflict
	for i := 0; i < pieces; i += 2 {
		k.Line(points[i], points[i+1], stroke)
	}
}
