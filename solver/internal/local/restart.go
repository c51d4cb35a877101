package local

import (
	"fmt"
	"math"

	"fixpoint/solver/internal/gi"
)

// A RestartRule gives the length of each new path.
type RestartRule string

// The restart rules, in terms of σ, the length of the first path.
const (
	Never      RestartRule = "none"
	Fixed      RestartRule = "fixed"     // σ
	Geometric  RestartRule = "geometric" // σ times Growth for each restart so far
	Randomised RestartRule = "random"    // uniform from 1 to 2σ
)

// Restarter returns the function that closes a path, and may open another. It
// comes last, so it runs just when no neighbourhood and no move can.
func (p *Path) Restarter() gi.Function { return &restarter{Path: p} }

type restarter struct {
	*Path
	why      string
	moves    int64
	reopened bool
}

func (*restarter) Traits() gi.Traits {
	return gi.Traits{Name: "restart", Kind: gi.Restart, WakesOn: gi.Moved}
}

func (f *restarter) Apply(l *gi.Lane) gi.Change {
	l.Step(1)
	f.moves, f.live, f.offer.standing = f.length, false, false
	f.reopened = f.Restart != Never && (f.MaxRestarts == 0 || f.restarts < f.MaxRestarts) && len(f.free) > 0
	switch {
	case f.found:
		f.why, f.reopened = "on a solution", !f.Splits && f.repeated < gi.MaxRepeats
	case f.length >= f.limit:
		f.why = "at its limit"
	default:
		f.why = "with no move to make"
	}
	if !f.reopened {
		return 0
	}
	if !f.found {
		f.restarts++
	}
	l.Restarts++
	f.fresh = true
	f.open(f.nextLimit(l))
	return gi.Restarted
}

func (f *restarter) nextLimit(l *gi.Lane) int64 {
	switch {
	case f.Restart == Geometric:
		return int64(min(float64(f.MaxMoves)*math.Pow(f.Growth, float64(min(f.restarts, 300))), 1e18))
	case f.Restart == Randomised && f.MaxMoves > 0:
		return 1 + int64(l.Random.Float64()*2*float64(f.MaxMoves))
	}
	return f.MaxMoves
}

func (f *restarter) Describe(*gi.Lane) gi.Note {
	text := fmt.Sprintf("The path ends %s, after %d moves.", f.why, f.moves)
	if f.reopened {
		text += " Restart from a fresh sample."
	}
	return gi.Note{Text: text}
}
