package learn

import (
	"fmt"
	"math/bits"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/split"
)

const (
	// Restarts come after this many dead ends, times a term of Luby's sequence.
	restartUnit = 100
	// The first round of forgetting comes after firstRound dead ends, and keeps
	// firstKept clauses. Both grow by roundGrowth from one round to the next.
	firstRound, firstKept, roundGrowth = 1500, 2000, 20
	// The activities are reset after this many dead ends, and whenever their number
	// has doubled. The search can else stay for good in a part that has no short proof.
	firstReset = 1000
	// A round rebuilds the store, so it waits one more dead end for this many words.
	wordsPerDeadEnd = 256
)

// luby returns the i-th term of 1, 1, 2, 1, 1, 2, 4, 1, …, counting from 1.
func luby(i int) int {
	for i&(i+1) != 0 {
		i -= 1<<(bits.Len(uint(i))-1) - 1
	}
	return (i + 1) / 2
}

// Restart returns the function that undoes every split now and then, so that
// what has been learned can shape the tree from its root. Every so often it
// also forgets the clauses that have been of least use.
func (s *Learner) Restart() gi.Function { return &restart{Learner: s} }

type restart struct {
	*Learner
	restarts, rounds, resets int
	// These are the numbers of dead ends at the latest restart and round.
	restartedAt, forgotAt int
	forgotten, kept       int
}

func (*restart) Traits() gi.Traits { return split.Traits("restart and forget") }

func (f *restart) Apply(l *gi.Lane) gi.Change {
	growth := roundGrowth * f.rounds
	crowded := f.deadEnds-f.forgotAt >= firstRound+growth+(len(f.arena)-f.learned)/wordsPerDeadEnd || f.learned > maxLearned
	if l.Listing || !crowded && f.deadEnds-f.restartedAt < restartUnit*luby(f.restarts+1) {
		return 0
	}
	if crowded {
		f.backTo(l, 0)
	} else {
		f.backTo(l, len(f.assumed.taken))
	}
	if f.deadEnds >= firstReset<<f.resets {
		f.resets++
		f.work += f.order.reset()
	}
	l.Restarts++
	f.restarts, f.restartedAt, f.forgotten = f.restarts+1, f.deadEnds, 0
	if crowded {
		f.rounds, f.forgotAt = f.rounds+1, f.deadEnds
		f.forgotten, f.kept = f.forget(firstKept + growth)
	}
	l.Step(f.takeWork())
	return gi.Narrowed
}

func (f *restart) Describe(*gi.Lane) gi.Note {
	if f.forgotten == 0 {
		return gi.Note{Text: "Restart: undo every split, and keep what has been learned."}
	}
	return gi.Note{Text: fmt.Sprintf("Restart: undo every split, forget %d of the least useful clauses, and keep %d.", f.forgotten, f.kept)}
}
