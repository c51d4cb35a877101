// Package lns is large neighbourhood search.
//
// A round frees a part of the best solution, keeps the rest by splits, and leaves
// the free part to the lane's other splits for a few dead ends. It pays on
// problems that are too large to prove, where a complete search stays in one
// corner of its tree.
//
// The lane must learn. What is kept is only split on, so every clause holds of
// the whole problem, and a lane that runs out has a proof like any other.
package lns

import (
	"fmt"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
	"fixpoint/solver/internal/split"
)

const (
	// A round may meet this many dead ends, and one more for every
	// roundsPerDeadEnd rounds since the latest better solution.
	firstPatience, roundsPerDeadEnd = 50, 4
	// firstShare of the variables are free at first. It is multiplied by growth
	// after a round that searched all of its part, and divided after any other.
	firstShare, growth = 0.2, 1.1
)

// New returns the split that runs the rounds, with some neighbourhoods in turn.
// It goes ahead of the other splits, and leaves all to them until there is
// something to improve.
func New(neighbourhoods []Neighbourhood) gi.Function {
	f := &search{neighbourhoods: neighbourhoods}
	for range neighbourhoods {
		f.shares = append(f.shares, firstShare)
	}
	return f
}

// Runs reports whether a lane has the rounds.
func Runs(l *gi.Lane) bool {
	_, found := gi.Find[*search](l)
	return found
}

type search struct {
	neighbourhoods []Neighbourhood
	shares         []float64
	part           *part

	// rounds counts all that have begun, and stalled those since the objective became best.
	rounds, stalled, best int
	// kept holds what this round splits on, and cell the place of the next.
	kept []csp.Literal
	cell int
	// failures are the lane's when the round began.
	failures int64
	latest   action
}

// An action is what a step did.
type action uint8

const (
	keptOne action = iota
	beganFirst
	beganAfterExhausted
	beganAfterLimit
)

func (*search) Traits() gi.Traits { return split.Traits("large neighbourhood") }

func (f *search) Apply(l *gi.Lane) gi.Change {
	switch {
	case l.Domains.Open() == 0 || !hasStart(l):
		return 0
	case f.part == nil:
		f.part, f.cell = newPart(l), l.Domains.AddCells(1)
		return f.begin(l, beganFirst)
	case l.Failures-f.failures > int64(firstPatience+f.stalled/roundsPerDeadEnd):
		return f.begin(l, beganAfterLimit)
	}
	return f.keepNext(l)
}

// hasStart reports whether there is something to improve: a solution, or without
// an objective, a partial assignment that has led to dead ends and to no solution.
func hasStart(l *gi.Lane) bool {
	if l.Net.Objective == nil {
		return l.Solutions == 0 && l.Failures > firstPatience
	}
	_, found := l.Incumbent()
	return found
}

// keepNext splits on the next literal to keep. One that is ruled out before the
// round's first dead end is passed over, which frees what the bound forces to
// change. One that is ruled out later shows that the part has been searched.
func (f *search) keepNext(l *gi.Lane) gi.Change {
	d := l.Domains
	for next := int(d.Cell(f.cell)); next < len(f.kept); next++ {
		l.Spend(1)
		switch literal := f.kept[next]; {
		case literal == csp.False() || literal.Entailed(d):
		case !literal.Not().Entailed(d):
			d.SetCell(f.cell, int64(next))
			f.latest = keptOne
			l.Step(2)
			return l.Split(literal)
		case l.Failures == f.failures:
			f.kept[next] = csp.False()
		default:
			return f.begin(l, beganAfterExhausted)
		}
	}
	d.SetCell(f.cell, int64(len(f.kept)))
	return 0
}

// turn returns the place of the present round's neighbourhood.
func (f *search) turn() int { return (f.rounds - 1) % len(f.shares) }

func (f *search) begin(l *gi.Lane, why action) gi.Change {
	switch why {
	case beganAfterExhausted:
		f.shares[f.turn()] = min(f.shares[f.turn()]*growth, 1)
	case beganAfterLimit:
		f.shares[f.turn()] = max(f.shares[f.turn()]/growth, 1/float64(len(f.part.candidates)+1))
	}
	f.rounds, f.stalled, f.failures, f.latest = f.rounds+1, f.stalled+1, l.Failures, why
	values := l.IncumbentValues()
	if values == nil {
		values = l.Kept()
	} else if best := values[l.Net.Objective.Var]; best != f.best {
		f.best, f.stalled = best, 0
	}
	l.Step(2 + 2*(len(l.Domains.Trail())-l.RootTrail()))
	l.BackTo(0)
	l.Restarts++
	l.Domains.SetCell(f.cell, 0)
	f.part.draw(l, f.neighbourhoods[f.turn()], f.shares[f.turn()], values)
	f.kept = f.part.appendKept(l, f.kept[:0], values)
	return gi.Narrowed
}

func (f *search) Describe(l *gi.Lane) gi.Note {
	start := "the best solution so far"
	if l.Net.Objective == nil {
		start = "the fullest assignment so far"
	}
	if f.latest == keptOne {
		return split.Describe(l, "which this round keeps")
	}
	opening := [...]string{
		beganAfterExhausted: "What was kept cannot all hold. ",
		beganAfterLimit:     "That part has had its share of dead ends. ",
	}[f.latest]
	if f.latest == beganFirst && l.Net.Objective == nil {
		opening = "There is no objective, so the aim is a fuller assignment. "
	}
	text := fmt.Sprintf("%sUndo every split, and free %d of %d variables of %s, %s.",
		opening, len(f.part.free), len(f.part.candidates), start, phrases[f.neighbourhoods[f.turn()]])
	return gi.Note{Text: text, Changed: append([]int(nil), f.part.free...)}
}

// unset reports whether a partial assignment leaves a variable open.
func unset(values []int, v int) bool { return values[v] == kernel.Unset }
