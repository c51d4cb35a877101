package learn

import (
	"encoding/json"
	"fmt"
	"math/bits"
	"os"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/split"
)

var T = struct {
	Decay, Drop, Margin             float64
	Phase, Luby, First, Inc, MinRun int
}{0.95, 0.5, 1.1, 0, 100, 2000, 300, 50}

func init() { json.Unmarshal([]byte(os.Getenv("T")), &T) }

// A schedule says when to restart, and when to forget.
type schedule struct {
	deadEnds, restartAt, forgetAt int64
	restarts, rounds              int64
	fast, slow                    float64
}

func newSchedule() schedule {
	return schedule{restartAt: int64(max(T.Luby, T.MinRun)), forgetAt: int64(T.First)}
}

func (s *schedule) note(glue int) {
	s.deadEnds++
	s.fast += (float64(glue) - s.fast) / float64(min(s.deadEnds, 32))
	s.slow += (float64(glue) - s.slow) / float64(min(s.deadEnds, 10000))
}

// luby returns the i-th term of 1, 1, 2, 1, 1, 2, 4, 1, …, counting from 1.
func luby(i int64) int64 {
	for i&(i+1) != 0 {
		i -= 1<<(bits.Len64(uint64(i))-1) - 1
	}
	return (i + 1) / 2
}

// Restart returns the function that undoes every split now and then, so that
// what has been learned can shape the tree from its root. Every so often it
// also forgets the clauses that have been of least use.
func (s *Learner) Restart() gi.Function { return &restart{Learner: s} }

type restart struct {
	*Learner
	forgotten, kept int
}

func (*restart) Traits() gi.Traits { return split.Traits("restart and forget") }

func (f *restart) Apply(l *gi.Lane) gi.Change {
	s := &f.schedule
	crowded := s.deadEnds >= s.forgetAt || f.learned > maxLearned || len(f.states)-len(f.unused) > f.maxAtoms()
	if !crowded && (s.deadEnds < s.restartAt || T.Luby == 0 && s.fast < T.Margin*s.slow) {
		return 0
	}
	f.work += 2 * len(l.Domains.Trail())
	l.BackTo(0)
	l.Restarts++
	s.restarts++
	s.restartAt = s.deadEnds + max(int64(T.Luby)*luby(s.restarts+1), int64(T.MinRun))
	if f.forgotten = 0; crowded {
		s.rounds++
		s.forgetAt = s.deadEnds + int64(T.First) + int64(T.Inc)*s.rounds
		f.forgotten, f.kept = f.forget()
	}
	l.Step(f.takeWork())
	return gi.Narrowed
}

func (f *restart) maxAtoms() int { return 1 << 30 }

func (f *restart) Describe(*gi.Lane) gi.Note {
	if f.forgotten > 0 {
		return gi.Note{Text: fmt.Sprintf("Restart: undo every split, forget the least useful clauses (%d), and keep the rest (%d).", f.forgotten, f.kept)}
	}
	return gi.Note{Text: "Restart: undo every split, and keep what has been learned."}
}
