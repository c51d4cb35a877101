package local

import (
	"fmt"
	"math"
	"slices"

	"fixpoint/internal/words"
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

// RestartTraits returns the traits of a function that closes a path. It goes
// after the neighbourhoods and moves, so it runs just when none of them can.
func RestartTraits(name string) gi.Traits {
	return gi.Traits{Name: name, Kind: gi.Restart, WakesOn: gi.Moved}
}

// An ending is how the latest path ended, for a sentence.
type ending struct {
	why             string
	moves, refusals int64
}

func (p *Path) close(l *gi.Lane) {
	l.Step(1)
	p.ending, p.live, p.offer.pending = ending{"with no move to make", p.length - p.refusals, p.refusals}, false, false
	switch {
	case p.found:
		p.ending.why = "on a solution"
	case p.length >= p.limit:
		p.ending.why = "at its limit"
	case p.table.built && p.table.weighed && p.table.atMinimum():
		p.ending.why = "at a local minimum"
	}
}

func (p *Path) reopen(l *gi.Lane) gi.Change {
	if !p.found {
		p.restarts++
	}
	l.Restarts++
	p.fresh = true
	p.open(p.nextLimit(l))
	return gi.Restarted
}

// MayRestart reports whether the path has ended short of a solution, with
// restarts left and a variable to change.
func (p *Path) MayRestart() bool {
	return !p.found && (p.MaxRestarts == 0 || p.restarts < p.MaxRestarts) && len(p.free) > 0
}

// RestartFrom closes the path and opens another, from as much of a sample as
// fits the domains and permutations. With nil, a sample is drawn.
func (p *Path) RestartFrom(l *gi.Lane, sample []int) gi.Change {
	p.close(l)
	p.start, p.startName = slices.Clone(sample), "chosen sample"
	return p.reopen(l)
}

// DescribeRestart describes the latest RestartFrom, which a rule asked for.
func (p *Path) DescribeRestart(rule string) gi.Note {
	if p.start == nil {
		return gi.Note{Text: fmt.Sprintf("%s Restart from a fresh sample, by %s.", p.ending, rule)}
	}
	return gi.Note{Text: fmt.Sprintf("%s Restart from a sample chosen by %s.", p.ending, rule)}
}

func (e ending) String() string {
	length := words.Count(e.moves, "move")
	if e.refusals > 0 {
		length += " and " + words.Count(e.refusals, "refusal")
	}
	return fmt.Sprintf("The path ends %s, after %s.", e.why, length)
}

func (p *Path) nextLimit(l *gi.Lane) int64 {
	switch {
	case p.Restart == Geometric:
		return int64(min(float64(p.MaxMoves)*math.Pow(p.Growth, float64(min(p.restarts, 300))), 1e18))
	case p.Restart == Randomised && p.MaxMoves > 0:
		return 1 + int64(l.Random.Float64()*2*float64(p.MaxMoves))
	}
	return p.MaxMoves
}

// Restarter returns the function that closes a path, and opens another if the
// rule says so, or if more solutions are wanted. It goes last.
func (p *Path) Restarter() gi.Function { return &restarter{Path: p} }

type restarter struct {
	*Path
	reopened bool
}

func (*restarter) Traits() gi.Traits { return RestartTraits("restart") }

func (f *restarter) Apply(l *gi.Lane) gi.Change {
	f.close(l)
	f.reopened = f.Restart != Never && f.MayRestart() || f.found && !f.Splits && f.repeated < gi.MaxRepeats
	if !f.reopened {
		return 0
	}
	if f.found && l.Net.Objective != nil {
		f.start, f.startName = slices.Clone(f.values), "solution" // a better solution is likeliest near this one
	}
	return f.reopen(l)
}

func (f *restarter) Describe(*gi.Lane) gi.Note {
	text := f.ending.String()
	if f.reopened && f.start != nil {
		text += " Go on from it, for a better one."
	} else if f.reopened {
		text += " Restart from a fresh sample."
	}
	return gi.Note{Text: text}
}
