package layout

import (
	"image"
	"math"
	"math/rand/v2"
	"slices"
)

const (
	// It takes fewestSweeps to blur the first layout. Trading goes on, up to
	// mostSweeps, while a region is a plain rectangle.
	fewestSweeps, mostSweeps = 400, 4000
	// tailPenalty is the price, in edges of outline, of a cell that hangs on
	// to its region by one side.
	tailPenalty = 0.7
	// tradeTemperature is that of the Metropolis rule: higher gives wilder shapes.
	tradeTemperature = 1.5
)

// Bands cuts a grid of any side into compact regions: it is sliced into bands
// about as high as a square region, and each band is dealt out column by column.
func Bands(side int) []int {
	regions := make([]int, side*side)
	count := int(math.Round(math.Sqrt(float64(side))))
	for band := range count {
		top, bottom := band*side/count, (band+1)*side/count
		height := bottom - top
		for i := range height * side {
			regions[(top+i%height)*side+i/height] = top + i/side
		}
	}
	return regions
}

// A jigsaw is a layout of connected regions of equal size.
type jigsaw struct {
	regions []int
	next    [][]int
	// members lists each region's cells, and place is a cell's index there.
	members [][]int
	place   []int
	random  *rand.Rand
	// seen and queue are scratch space for connected.
	seen  []bool
	queue []int
}

func newJigsaw(side int, random *rand.Rand) *jigsaw {
	j := &jigsaw{
		regions: Bands(side), next: neighbours(side), members: make([][]int, side), place: make([]int, side*side),
		random: random, seen: make([]bool, side), queue: make([]int, 0, side),
	}
	for cell, region := range j.regions {
		j.place[cell] = len(j.members[region])
		j.members[region] = append(j.members[region], cell)
	}
	return j
}

// Regions returns a random layout of connected regions. Starting from
// bands, neighbouring regions trade cells; short outlines are favoured, so that
// the shapes are irregular but not stringy. The layout may have no solution.
func Regions(side int, random *rand.Rand) []int {
	j := newJigsaw(side, random)
	for sweeps := 0; sweeps < mostSweeps && (sweeps < fewestSweeps || j.hasRectangle()); sweeps++ {
		j.sweep(tradeTemperature, func(int) int { return random.IntN(side) })
	}
	return j.regions
}

// RegionsAround returns a layout that a solution of the bands still solves,
// as only cells of equal value are traded. Few can be, so the shapes stay tame.
func RegionsAround(side int, grid []int, random *rand.Rand) []int {
	j := newJigsaw(side, random)
	for cell, region := range j.regions {
		j.place[cell], j.members[region][grid[cell]-1] = grid[cell]-1, cell
	}
	for range fewestSweeps {
		j.sweep(math.Inf(1), func(cell int) int { return j.place[cell] })
	}
	return j.regions
}

// sweep offers the cells on borders, each for the cell that has a given place in
// the region across the border.
func (j *jigsaw) sweep(temperature float64, partner func(cell int) (place int)) {
	for a, next := range j.next {
		if other := j.regions[next[j.random.IntN(len(next))]]; other != j.regions[a] {
			j.propose(a, j.members[other][partner(a)], temperature)
		}
	}
}

func (j *jigsaw) hasRectangle() bool {
	side := len(j.members)
	return slices.ContainsFunc(j.members, func(cells []int) bool {
		var bounds image.Rectangle
		for _, cell := range cells {
			bounds = bounds.Union(image.Rect(cell%side, cell/side, cell%side+1, cell/side+1))
		}
		return bounds.Dx()*bounds.Dy() == side
	})
}

// propose trades two cells by the Metropolis rule, unless that tears a region.
func (j *jigsaw) propose(a, b int, temperature float64) {
	before := j.roughness(a) + j.roughness(b)
	j.trade(a, b)
	if j.inRegion(b) == 0 || j.random.Float64() > math.Exp((before-j.roughness(a)-j.roughness(b))/temperature) ||
		!j.connected(a) || !j.connected(b) {
		j.trade(a, b)
	}
}

func (j *jigsaw) trade(a, b int) {
	j.regions[a], j.regions[b] = j.regions[b], j.regions[a]
	j.place[a], j.place[b] = j.place[b], j.place[a]
	j.members[j.regions[a]][j.place[a]] = a
	j.members[j.regions[b]][j.place[b]] = b
}

// inRegion counts the neighbours of a cell that are in its region.
func (j *jigsaw) inRegion(cell int) int {
	count := 0
	for _, n := range j.next[cell] {
		if j.regions[n] == j.regions[cell] {
			count++
		}
	}
	return count
}

// roughness is the part of the outlines and tails that depends on a cell.
func (j *jigsaw) roughness(cell int) float64 {
	rough := float64(len(j.next[cell]) - j.inRegion(cell))
	if j.inRegion(cell) == 1 {
		rough += tailPenalty
	}
	for _, n := range j.next[cell] {
		if j.inRegion(n) == 1 {
			rough += tailPenalty
		}
	}
	return rough
}

// connected reports whether a cell's region is in one piece.
func (j *jigsaw) connected(cell int) bool {
	seen := j.seen
	clear(seen)
	seen[j.place[cell]] = true
	reached := j.queue[:1]
	reached[0] = cell
	for i := 0; i < len(reached); i++ {
		for _, n := range j.next[reached[i]] {
			if j.regions[n] == j.regions[cell] && !seen[j.place[n]] {
				seen[j.place[n]] = true
				reached = append(reached, n)
			}
		}
	}
	return len(reached) == len(j.members)
}
