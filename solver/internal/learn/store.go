package learn

import (
	"cmp"
	"slices"
)

// A reference finds the reason of an atom: a clause in the store if it is
// positive, and a place in Learner.explained if it is negative.
type reference int32

const unknown reference = 0

// A store holds the clauses one after another, each a header and then its
// lits, of which the first two are watched.
type store struct {
	arena   []lit
	watches [][]watch
	// learned counts the room taken by clauses that may be forgotten.
	learned int
}

// The words of a header.
const (
	sizeWord = iota
	// glueWord holds the number of depths that the lits had when it was learned,
	// or 0 if it must be kept.
	glueWord
	// noteWord holds how lately it was of use, if it may be forgotten. Otherwise
	// it holds its constraint, or kernel.None if it rules out a solution.
	noteWord
	headerSize
)

// A watch says that a clause must be looked at when a lit becomes false.
type watch struct {
	// blocker is another of its lits. While that is true, nothing need be read.
	blocker lit
	// clause is negated if the blocker is its only other lit.
	clause reference
}

func newStore() store { return store{arena: []lit{0}} }

func (s *store) header(c reference) []lit { return s.arena[c : c+headerSize] }

func (s *store) lits(c reference) []lit {
	return s.arena[c+headerSize:][:s.arena[c+sizeWord]]
}

// add stores and watches a clause of two lits or more.
func (s *store) add(lits []lit, glue, note int) reference {
	c := reference(len(s.arena))
	s.arena = append(append(s.arena, lit(len(lits)), lit(glue), lit(note)), lits...)
	if glue > 0 {
		s.learned += headerSize + len(lits)
	}
	watched := c
	if len(lits) == 2 {
		watched = -c
	}
	s.watches[lits[0]] = append(s.watches[lits[0]], watch{lits[1], watched})
	s.watches[lits[1]] = append(s.watches[lits[1]], watch{lits[0], watched})
	return c
}

func (s *store) all(yield func(reference) bool) {
	for c := reference(1); int(c) < len(s.arena) && yield(c); {
		c += headerSize + reference(s.arena[c+sizeWord])
	}
}

const (
	// A clause with no more glue than coreGlue is kept while there is room. One
	// with no more than goodGlue outlasts one more round after each use.
	coreGlue, goodGlue = 2, 6
	// maxLearned bounds store.learned, and with it the learner's memory.
	maxLearned = 1 << 22
)

// use notes that a clause has helped to explain a dead end.
func (s *store) use(c reference) {
	if header := s.header(c); header[glueWord] > goodGlue {
		header[noteWord] = 1
	} else if header[glueWord] > 0 {
		header[noteWord] = 2
	}
}

// leastUseful returns the clauses to forget, in the order of the store: half of
// those not used lately, and more if the rest take over half of the room.
func (s *store) leastUseful() []reference {
	var idle, used []reference
	for c := range s.all {
		switch header := s.header(c); {
		case header[glueWord] == 0:
		case header[noteWord] == 0 && header[glueWord] > coreGlue:
			idle = append(idle, c)
		default:
			used, header[noteWord] = append(used, c), max(header[noteWord]-1, 0)
		}
	}
	worstFirst := func(a, b reference) int {
		return cmp.Or(cmp.Compare(s.arena[b+glueWord], s.arena[a+glueWord]), cmp.Compare(s.arena[b], s.arena[a]), cmp.Compare(a, b))
	}
	slices.SortFunc(idle, worstFirst)
	slices.SortFunc(used, worstFirst)
	ranked, count := append(idle, used...), 0
	for left := s.learned; count < int(float64(len(idle))*T.Drop) || left > maxLearned/2; count++ {
		left -= headerSize + int(s.arena[ranked[count]+sizeWord])
	}
	slices.Sort(ranked[:count])
	return ranked[:count]
}

// forget drops the least useful clauses, those that are satisfied, and the atoms
// that no clause names. It must be called at the root, with the clauses at rest.
func (s *Learner) forget() (forgotten, kept int) {
	useless, old := s.leastUseful(), s.store
	forgotten = len(useless)
	s.arena, s.learned = make([]lit, 1, len(old.arena)), 0
	for p := range s.watches {
		s.watches[p] = s.watches[p][:0]
		if cap(s.watches[p]) > 64 {
			s.watches[p] = nil // or each list would keep the greatest room that it ever had
		}
	}
	needed := make([]bool, len(s.states))
	for c := range old.all {
		if len(useless) > 0 && useless[0] == c {
			useless = useless[1:]
		} else if s.keep(old.lits(c), old.header(c), needed) && old.header(c)[glueWord] > 0 {
			kept++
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

func (s *Learner) keep(lits, header []lit, needed []bool) (kept bool) {
	open := lits[:0]
	for _, p := range lits {
		if s.values[p] == isTrue {
			return false
		} else if s.values[p] == 0 {
			open = append(open, p)
		}
	}
	for _, p := range open {
		needed[p.atom()] = true
	}
	s.add(open, int(header[glueWord]), int(header[noteWord]))
	return true
}
