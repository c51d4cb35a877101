package reduce

import (
	"math/bits"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// maxTries bounds the search for sets in one cage. A cage with more ways than
// this to reach its sum rules out little.
const maxTries = 2000

// Sums filters the constraints that are not units. It tightens their bounds,
// and in a sum of distinct values it keeps only those that occur in a set with
// the right total, as a killer player does with a table of combinations.
func Sums() gi.Function { return &agenda{name: "sums", rule: &sums{}} }

type sums struct {
	open      []int
	domains   []uint64
	supported []uint64
	base      int
	tries     int
}

func (*sums) covers(net *kernel.Network, c int) bool {
	_, bounded := net.Constraints[c].(csp.Bounded)
	return bounded
}

func (*sums) reason() string { return "%s could not be met" }

func (s *sums) revise(l *gi.Lane, constraint int) (work int, ok bool) {
	d := l.Domains
	c, _ := l.Net.Constraints[constraint].(csp.Bounded)
	work = 2 * len(c.Scope())
	cage, linear := c.(csp.Linear)
	if !linear || !cage.Distinct || cage.Relation != csp.Equal || cage.Weights != nil || d.Words() > 1 {
		return work, c.Tighten(d)
	}
	rest, available := s.gather(l, cage)
	s.tries = 0
	s.combine(0, available, len(s.open), rest)
	if work += s.tries; s.tries > maxTries {
		return work, c.Tighten(d)
	}
	for i, v := range s.open {
		if !d.RemoveBits(v, 0, ^s.supported[i]) {
			return work, false
		}
	}
	return work, len(s.open) > 0 || rest == 0
}

// gather lists a cage's open variables. It returns what they must add up to,
// and the values that they can use.
func (s *sums) gather(l *gi.Lane, cage csp.Linear) (rest int, available uint64) {
	d := l.Domains
	s.open, s.domains, s.supported, s.base = s.open[:0], s.domains[:0], s.supported[:0], l.Net.Base
	rest = int(cage.Target)
	var used uint64
	for _, v := range cage.Vars {
		if d.Fixed(v) {
			rest, used = rest-d.Min(v), used|d.Word(v, 0)
			continue
		}
		s.open, s.domains, s.supported = append(s.open, v), append(s.domains, d.Word(v, 0)), append(s.supported, 0)
		available |= d.Word(v, 0)
	}
	return rest, available &^ used
}

// combine extends a set by count of the available values, to add up to rest.
func (s *sums) combine(set, available uint64, count, rest int) {
	if s.tries++; s.tries > maxTries || count == 0 {
		return
	}
	if count == 1 {
		if b := uint(rest - s.base); b < 64 && available>>b&1 != 0 {
			s.support(set | 1<<b)
		}
		return
	}
	pairs := count * (count - 1) / 2
	if top := s.base + bits.Len64(available) - 1; top*count-pairs < rest {
		return
	}
	for bits.OnesCount64(available) >= count {
		b := bits.TrailingZeros64(available)
		if (s.base+b)*count+pairs > rest {
			return
		}
		available &= available - 1
		s.combine(set|1<<b, available, count-1, rest-s.base-b)
	}
}

// support credits a set's values to the variables that can take them, unless
// the variables plainly cannot share it out.
func (s *sums) support(set uint64) {
	var claimed uint64
	for _, domain := range s.domains {
		own := domain & set
		if own == 0 || claimed&own == own && own&(own-1) == 0 {
			return
		}
		if own&(own-1) == 0 {
			claimed |= own
		}
	}
	for i, domain := range s.domains {
		own := domain & set
		if own&(own-1) != 0 {
			own &^= claimed
		}
		s.supported[i] |= own
	}
}
