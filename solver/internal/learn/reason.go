package learn

import (
	"math"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
)

// guessed is the reason of what a split asserted.
const guessed reference = math.MinInt32

// maxExplained bounds the room for reasons that are kept for the next analysis.
const maxExplained = 1 << 18

// reasonOf returns why a lit is true, asking the lane if no clause asserted it.
func (f *analysis) reasonOf(l *gi.Lane, p lit) reference {
	a := p.atom()
	if f.states[a].reason == unknown {
		var guess bool
		reason := guessed
		if f.why, guess = l.Reason(f.literal(p), int(f.states[a].narrowing), f.why[:0]); !guess {
			reason = f.storeExplanation(l, f.why)
		}
		f.states[a].reason = reason
	}
	return f.states[a].reason
}

// storeExplanation keeps the negations of some true literals.
func (s *Learner) storeExplanation(l *gi.Lane, why []csp.Literal) reference {
	start := len(s.explained)
	s.explained = append(s.explained, 0)
	for _, literal := range why {
		p := s.litOf(l, literal)
		if s.values[p] != isTrue {
			panic("an explanation gave " + l.Net.Describe(literal) + ", which is not true")
		}
		if s.states[p.atom()].depth > 0 {
			s.explained = append(s.explained, p.not())
		}
	}
	s.explained[start] = lit(len(s.explained) - start - 1)
	s.work += 16 + 3*len(why)
	return reference(-start)
}

// reason returns the false lits of a reason. A clause has its true one too.
func (s *Learner) reason(r reference) []lit {
	if r > 0 {
		return s.lits(r)
	}
	return s.explained[1-r:][:s.explained[-r]]
}

func (s *Learner) trimExplained() {
	if len(s.explained) <= maxExplained {
		return
	}
	for _, lits := range [...][]lit{s.assigned, s.late} {
		for _, p := range lits {
			s.states[p.atom()].reason = max(s.states[p.atom()].reason, unknown)
		}
	}
	s.explained = s.explained[:1]
}
