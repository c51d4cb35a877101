package local

import (
	"fmt"
	"math"
	"slices"

	"fixpoint/solver/internal/gi"
)

// Memetic search is an evolutionary algorithm whose individuals are paths. It
// adds three functions to any neighbourhood and move: mutation begins a child's
// path, selection takes the best sample of each path into a population, and
// crossover makes the next child. It pays where good samples have parts in
// common, which a plain restart would throw away.

// A member is the best sample of a path.
type member struct {
	values []int
	cost   int64
}

// A population is empty, and has a size of 0, unless the search is memetic.
type population struct {
	size    int
	members []member
	// candidate is the best sample of the present path so far, and the latest of equals.
	candidate member
	// breeding is set from a selection until the crossover that follows it.
	breeding bool
	// unmutated counts the mutations that the present path has yet to make.
	unmutated int
}

func (pop *population) clear() {
	pop.members, pop.breeding = nil, false
	pop.forgetCandidate()
}

func (pop *population) forgetCandidate() { pop.candidate.cost = math.MaxInt64 }

// consider is called with a sample that the path is about to leave uphill, or ends on.
func (pop *population) consider(l *gi.Lane, s *sample) {
	if pop.size > 0 && s.cost <= pop.candidate.cost {
		pop.candidate = member{append(pop.candidate.values[:0], s.values...), s.cost}
		l.Spend(len(s.values) / 16)
	}
}

// nearest returns the member that differs from the candidate in the fewest variables.
func (pop *population) nearest(l *gi.Lane) (index, distance int) {
	distance = math.MaxInt
	for i, m := range pop.members {
		differing := 0
		for v, value := range m.values {
			differing += oneIf(value != pop.candidate.values[v])
		}
		if differing < distance {
			index, distance = i, differing
		}
		l.Spend(len(m.values) / 8)
	}
	return index, distance
}

func (pop *population) costs() (costs []int64) {
	for _, m := range pop.members {
		costs = append(costs, m.cost)
	}
	return costs
}

// Selection returns the function that closes a path, and offers its best sample
// to a population of a given size. Until that is full, it restarts from a fresh
// sample. From then on a sample competes only with the member most like it
// (crowding), so that one good family cannot take over.
func (p *Path) Selection(size int) gi.Function {
	p.population.size = size
	return &selection{Path: p}
}

type outcome int

const (
	joined outcome = iota
	replaced
	beaten
	duplicated
)

type selection struct {
	*Path
	outcome outcome
	// place is that of the member that the outcome is about, and formerCost the cost it had.
	place      int
	formerCost int64
}

func (*selection) Traits() gi.Traits { return RestartTraits("selection") }

func (f *selection) Apply(l *gi.Lane) gi.Change {
	pop := &f.population
	if !f.MayRestart() {
		return 0
	}
	f.close(l)
	pop.consider(l, &f.sample)
	f.admit(l)
	if pop.breeding = len(pop.members) == pop.size; pop.breeding {
		return 0
	}
	return f.reopen(l)
}

func (f *selection) admit(l *gi.Lane) {
	pop := &f.population
	nearest, distance := pop.nearest(l)
	switch {
	case distance == 0:
		f.outcome, f.place = duplicated, nearest
	case len(pop.members) < pop.size:
		f.outcome, f.place = joined, len(pop.members)
		pop.members = append(pop.members, member{slices.Clone(pop.candidate.values), pop.candidate.cost})
	default:
		similar := &pop.members[nearest]
		f.outcome, f.place, f.formerCost = beaten, nearest, similar.cost
		if pop.candidate.cost <= similar.cost {
			f.outcome, similar.cost = replaced, pop.candidate.cost
			copy(similar.values, pop.candidate.values)
		}
	}
}

func (f *selection) Describe(*gi.Lane) gi.Note {
	var fate string
	switch number := f.place + 1; f.outcome {
	case joined:
		fate = fmt.Sprintf("becomes member %d of %d", number, f.population.size)
	case replaced:
		fate = fmt.Sprintf("replaces member %d (cost %d), the one most like it", number, f.formerCost)
	case beaten:
		fate = fmt.Sprintf("loses to member %d (cost %d), the one most like it", number, f.formerCost)
	case duplicated:
		fate = fmt.Sprintf("is member %d already", number)
	}
	text := fmt.Sprintf("%s Its best sample, of cost %d, %s.", f.ending, f.population.candidate.cost, fate)
	if !f.population.breeding {
		text += " Restart from a fresh sample."
	}
	return gi.Note{Text: text}
}
