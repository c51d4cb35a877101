package learn

import (
	"cmp"
	"math"
	"slices"
)

// maxLearned bounds store.learned, and with it the learner's memory.
const maxLearned = 1 << 22

// leastUseful returns the learned clauses to forget, in the order of the store.
// It keeps at most a number of them, in at most half of the room. A clause is
// worth more the more it has been used, and the shorter it is.
func (s *store) leastUseful(keep int) (useless []reference) {
	type rated struct {
		clause reference
		worth  float64
	}
	var ranked []rated
	for c := range s.all {
		if size := float64(len(s.lits(c))); s.origin(c) == fromDeadEnd {
			ranked = append(ranked, rated{c, float64(1+s.arena[c+usesWord]) / (size * math.Sqrt(size))})
		}
	}
	slices.SortFunc(ranked, func(a, b rated) int { return cmp.Or(cmp.Compare(b.worth, a.worth), cmp.Compare(b.clause, a.clause)) })
	room := maxLearned / 2
	for i, r := range ranked {
		if room -= headerSize + len(s.lits(r.clause)); i >= keep || room < 0 {
			useless = append(useless, r.clause)
		}
	}
	slices.Sort(useless)
	return useless
}

// forget drops the least useful clauses, those that are satisfied, and the atoms
// that no clause names. It must be called at the root, with the clauses at rest.
// It returns how many learned clauses went, and how many stay.
func (s *Learner) forget(keep int) (forgotten, kept int) {
	useless, old := s.leastUseful(keep), s.store
	s.arena, s.learned = make([]lit, 1, len(old.arena)), 0
	for p, watches := range s.watches {
		if s.watches[p] = watches[:0]; cap(watches) > 4*len(watches)+16 {
			s.watches[p] = nil // or each list would keep the most room that it ever had
		}
	}
	needed := make([]bool, len(s.states))
	for c := range old.all {
		var stays bool
		if len(useless) > 0 && useless[0] == c {
			useless = useless[1:]
		} else {
			stays = s.addOpen(old.lits(c), old.origin(c), old.arena[c+usesWord]/2, needed)
		}
		if learned := old.origin(c) == fromDeadEnd; learned && stays {
			kept++
		} else if learned {
			forgotten++
		}
	}
	for a := range s.states {
		s.states[a].reason = unknown
	}
	s.assigned, s.head, s.explained = s.assigned[:0], 0, s.explained[:1]
	s.dropAtoms(needed)
	s.work += len(old.arena) + 4*len(s.states)
	return forgotten, kept
}

// addOpen adds the open lits of a clause, unless it is satisfied, and marks
// their atoms as needed.
func (s *Learner) addOpen(lits []lit, origin int, uses lit, needed []bool) (added bool) {
	if slices.ContainsFunc(lits, func(p lit) bool { return s.values[p] == isTrue }) {
		return false
	}
	lits = slices.DeleteFunc(lits, func(p lit) bool { return s.values[p] == isFalse })
	for _, p := range lits {
		needed[p.atom()] = true
	}
	s.add(lits, origin, uses)
	return true
}

// dropAtoms frees the atoms of wide variables that are not needed. The other
// variables have only so many.
func (s *Learner) dropAtoms(needed []bool) {
	drop := func(v valued) bool {
		if needed[v.Item] {
			return false
		}
		s.values[v.Item.lit()], s.values[v.Item.lit().not()], s.states[v.Item] = 0, 0, state{}
		s.order.remove(v.Item)
		s.unused = append(s.unused, v.Item)
		return true
	}
	for _, x := range s.variables {
		if list := &s.sorted[x.sorted]; x.wide {
			list.atMost, list.equal = slices.DeleteFunc(list.atMost, drop), slices.DeleteFunc(list.equal, drop)
		}
	}
}
