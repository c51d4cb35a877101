package learn

import "fixpoint/solver/internal/kernel"

// A reference finds the reason of an atom: a clause in the store if it is
// positive, and a place in Learner.explained if it is negative.
type reference int32

const unknown reference = 0

// A store holds the clauses one after another, each a header and then its
// lits, of which the first two are watched.
type store struct {
	arena   []lit
	watches [][]watch
	// learned counts the words of the clauses that may be forgotten.
	learned int
}

// The words of a header.
const (
	sizeWord = iota
	// originWord holds the constraint that brought the clause, or else one of the
	// negative origins below.
	originWord
	// usesWord holds how much it has helped to explain dead ends, of late.
	usesWord
	headerSize
)

const (
	fromSolution = kernel.None
	fromDeadEnd  = fromSolution - 1
	fromSymmetry = fromSolution - 2
	// oneUse leaves room for a use to fade by halves.
	oneUse = 1 << 8
)

// A watch says that a clause must be looked at when a lit becomes false.
type watch struct {
	// blocker is another of its lits. While that is true, nothing need be read.
	blocker lit
	// clause is negated if the blocker is its only other lit.
	clause reference
}

func (s *store) lits(c reference) []lit { return s.arena[c+headerSize:][:s.arena[c+sizeWord]] }

func (s *store) origin(c reference) int { return int(s.arena[c+originWord]) }

func (s *store) use(c reference) { s.arena[c+usesWord] = min(s.arena[c+usesWord]+oneUse, 1<<30) }

// add stores and watches a clause of two lits or more.
func (s *store) add(lits []lit, origin int, uses lit) reference {
	c := reference(len(s.arena))
	s.arena = append(append(s.arena, lit(len(lits)), lit(origin), uses), lits...)
	if origin == fromDeadEnd {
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
