package forcing

// When nothing else follows from an assumption, a second is made inside it. If that
// fails by singles and clues, its candidate is denied, and the first goes on.

import (
	"math"
	"slices"
)

// A lemma is an inner assumption that failed.
type lemma struct {
	// Its graph starts with the outer facts, of which there are floor.
	graph
	floor       int32
	cell, value int
	// measured is the latest measurement that counted it.
	measured int
}

// findLemmas tries each open candidate, and reports whether any failed. They are
// all tried from one state, so that none rests on another without need.
func (t *trial) findLemmas(deadline int) bool {
	rest, before := t.mark(), len(t.lemmas)
	t.consistent = append(t.consistent[:0], make([]bool, len(t.known))...)
	t.work += len(t.known) / 32
	for cell := 0; cell < t.Cells && t.spent() < deadline; cell++ {
		if values := t.domains.Sets[cell]; !values.Single() {
			for value := range values.All() {
				t.tryInside(rest, cell, value)
			}
		}
	}
	for i := before; i < len(t.lemmas); i++ {
		t.add(t.lemmas[i].cell, t.lemmas[i].value, false, fact{cause: refuted, by: int32(i), end: unexplained, depth: 1})
	}
	return len(t.lemmas) > before
}

func (t *trial) tryInside(rest mark, cell, value int) {
	// What follows from an assumption that did not fail cannot fail either.
	if t.consistent[t.index(cell, value, true)] {
		return
	}
	if t.assume(cell, value, true); t.follow(math.MaxInt) {
		for i := rest.facts; i < len(t.facts); i++ {
			t.consistent[t.indexOf(&t.facts[i])] = true
		}
	} else {
		t.lemmas = slices.Grow(t.lemmas, 1)[:len(t.lemmas)+1] // keeps the room of an old one
		l := &t.lemmas[len(t.lemmas)-1]
		l.copyFrom(&t.graph)
		l.floor, l.cell, l.value = int32(rest.facts), cell, value
		t.work += len(t.facts) / 4
	}
	t.undo(rest)
}

// appendPremises appends the outer facts on which a lemma rests.
func (t *trial) appendPremises(premises []int32, l *lemma) []int32 {
	for i := range t.ancestors(&l.graph, l.floor, l.conflict...) {
		if i < l.floor {
			premises = append(premises, i)
		}
	}
	return premises
}

// measureLemma counts a lemma's own nodes, the first time that a measurement meets it.
func (t *trial) measureLemma(l *lemma) (nodes int) {
	if l.measured == t.measurement {
		return 0
	}
	l.measured = t.measurement
	for i := range t.ancestors(&l.graph, l.floor, l.conflict...) {
		if i >= l.floor {
			nodes++
		}
	}
	return nodes
}
