package learn

import "math"

// Each dead end counts this much of the one after it.
const decay = 0.95

// An order ranks the atoms by activity: how often, and how lately, they have
// been part of a dead end.
type order struct {
	activities []float64
	bump       float64
	// heap holds at least the open atoms that have some activity, and places the
	// place of each there, plus 1.
	heap   []atom
	places []int32
	// phases holds the lit of each atom that was true last.
	phases []lit
}

func (o *order) addAtom() {
	o.phases = append(o.phases, atom(len(o.places)).lit())
	o.activities, o.places = append(o.activities, 0), append(o.places, 0)
}

func (o *order) raise(a atom, weight float64) {
	if o.activities[a] += weight * o.bump; o.places[a] != 0 {
		o.up(int(o.places[a]-1), a)
	}
}

// fade makes the next dead end count for more than all before it.
func (o *order) fade() {
	if o.bump /= decay; o.bump > 1e100 {
		for a := range o.activities {
			o.activities[a] /= o.bump
		}
		o.bump = 1
	}
}

// reset takes all activity away, and returns the work of that.
func (o *order) reset() int {
	clear(o.activities)
	clear(o.places)
	o.heap, o.bump = o.heap[:0], 1
	return 1 + len(o.places)/8
}

// reopen is told of each lit that is no longer true.
func (o *order) reopen(p lit) {
	a := p.atom()
	if o.phases[a] = p; o.places[a] == 0 && o.activities[a] > 0 {
		o.heap = append(o.heap, a)
		o.up(len(o.heap)-1, a)
	}
}

// pop removes and returns the most active atom in the heap.
func (o *order) pop() atom {
	top, last := o.heap[0], o.heap[len(o.heap)-1]
	if o.heap, o.places[top] = o.heap[:len(o.heap)-1], 0; last != top {
		o.down(0, last)
	}
	return top
}

// remove forgets an atom.
func (o *order) remove(a atom) {
	if o.places[a] != 0 {
		o.activities[a] = math.Inf(1)
		o.up(int(o.places[a]-1), a)
		o.pop()
	}
	o.activities[a], o.phases[a] = 0, a.lit()
}

func (o *order) put(i int, a atom) { o.heap[i], o.places[a] = a, int32(i+1) }

func (o *order) up(i int, a atom) {
	for ; i > 0 && o.activities[o.heap[(i-1)/2]] < o.activities[a]; i = (i - 1) / 2 {
		o.put(i, o.heap[(i-1)/2])
	}
	o.put(i, a)
}

func (o *order) down(i int, a atom) {
	for child := 2*i + 1; child < len(o.heap); i, child = child, 2*child+1 {
		if child+1 < len(o.heap) && o.activities[o.heap[child+1]] > o.activities[o.heap[child]] {
			child++
		}
		if o.activities[o.heap[child]] <= o.activities[a] {
			break
		}
		o.put(i, o.heap[child])
	}
	o.put(i, a)
}
