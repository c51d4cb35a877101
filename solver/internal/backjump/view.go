package backjump

import (
	"slices"

	"fixpoint/solver/internal/gi"
)

const (
	// Only so many of the latest levels show their culprits, as each may have all before it.
	maxBlamed   = 200
	maxRefusals = 128
)

// A View shows a search's path and conflict sets. Levels are named by their
// indexes, and -1 is the root.
type View struct {
	// Rule is "backtracking", "backjumping" or "conflict-directed backjumping".
	Rule string
	// Levels is the path. The last one is in hand.
	Levels []Level
	// Refusals says what became of the first values that the last level tried.
	Refusals []Refusal
	// DeadEnd is set when the last level has no value left. The next step then goes
	// back to Target, and at the root ends the search.
	DeadEnd bool
	Target  int
	// Jump is set when the latest step went back to the last level.
	Jump *Jump
}

// A Level is a variable on the path.
type Level struct {
	Var  int
	Name string
	// Value has a meaning only with HasValue, which only the last level can lack.
	Value    int
	HasValue bool
	// Culprits lists the earlier levels to blame, in ascending order: under cbj the
	// conflict set, and under bj the latest culprit, until a value fits. It is left
	// out above the latest 200 levels.
	Culprits []int
}

// A Refusal is a value that was tried and failed.
type Refusal struct {
	Value  int
	Reason Reason
	// Culprits lists the levels that it clashed with, or that helped in a wipe-out.
	Culprits []int
	// Emptied names the variable of a wipe-out.
	Emptied string
}

// A Reason says why a value failed.
type Reason uint8

const (
	// Clash is with the earlier levels of one constraint, or with none if a unary constraint forbids the value.
	Clash Reason = iota
	// Wipeout is the loss of all values of a later variable, in looking ahead.
	Wipeout
	// Searched values did fit, and all below them is done.
	Searched
	// Outdone is a value that cannot beat the best solution. Nor can any that follows.
	Outdone
)

// A Jump is the way back from a dead end.
type Jump struct {
	// From is the level that had no value left, and Name its variable's.
	From int
	Name string
	// Handed lists the culprits that it passed on to the target.
	Handed []int
}

// ViewOf shows a lane's search, or returns nil if it has none under way.
func ViewOf(l *gi.Lane) *View {
	for _, function := range l.Functions() {
		if f, ok := function.(*search); ok && f.phase != starting && f.level != root {
			return f.view(l)
		}
	}
	return nil
}

func (f *search) view(l *gi.Lane) *View {
	view := &View{Rule: f.rule.name(), Levels: make([]Level, f.level+1), DeadEnd: f.phase == leaving, Target: root}
	for i, at := range f.path[:f.level+1] {
		view.Levels[i] = Level{Var: at.v, Name: l.Net.Name(at.v), Value: f.values[at.v], HasValue: f.assigned(at.v)}
		if i > f.level-maxBlamed {
			view.Levels[i].Culprits = f.rule.culprits(i)
		}
	}
	if view.DeadEnd {
		view.Target = f.rule.target(f.level)
	}
	if e := f.latest; e.kind == jumped && e.other != root {
		view.Jump = &Jump{From: e.level, Name: f.nameAt(l, e.level), Handed: f.handedOn()}
	}
	if f.latest.kind != jumped || view.Jump != nil {
		view.Refusals = f.refusals(l)
	}
	return view
}

// refusals tests the values of the level in hand again, so that a search which
// nobody watches need not remember its clashes.
func (f *search) refusals(l *gi.Lane) (refusals []Refusal) {
	at, values := f.path[f.level], slices.Clone(f.values)
	var wipeouts []wipeout
	if f.Lookahead != NoLookahead {
		wipeouts = f.ahead.entries[f.level].wipeouts
	}
	failed := at.tried
	if f.holding && !f.refused() {
		failed--
	}
	for n := range min(failed, maxRefusals) {
		values[at.v] = f.triedValue(l, n)
		refusal := Refusal{Value: values[at.v], Reason: Searched}
		if clash, _ := f.earliestClash(l.Net, at.v, values); clash.level < f.level {
			refusal.Reason, refusal.Culprits = Clash, f.culpritsOf(l.Net, clash)
		} else if len(wipeouts) > 0 && wipeouts[0].value == refusal.Value {
			refusal.Reason, refusal.Culprits, refusal.Emptied = Wipeout, slices.Clone(wipeouts[0].culprits), l.Net.Name(wipeouts[0].emptied)
			wipeouts = wipeouts[1:]
		}
		refusals = append(refusals, refusal)
	}
	if at.outdone {
		refusal := Refusal{Value: f.values[at.v], Reason: Outdone}
		if objective := f.levelOf[l.Net.Objective.Var]; objective < f.level {
			refusal.Culprits = []int{objective}
		}
		refusals = append(refusals, refusal)
	}
	return refusals
}

// triedValue is nthValue for the level in hand, whose domain look-ahead may have narrowed.
func (f *search) triedValue(l *gi.Lane, n int) int {
	if f.Lookahead != NoLookahead {
		return f.ahead.entries[f.level].tried[n]
	}
	return f.nthValue(l, f.level, n)
}

// refused reports whether the latest step refused the value in hand.
func (f *search) refused() bool {
	return f.latest.kind == clashed || f.latest.kind == outdone || f.wipedOut()
}

// Fill implements gi.Walk.
func (f *search) Fill(values []int) {
	for _, at := range f.path[:f.level+1] {
		if f.assigned(at.v) {
			values[at.v] = f.values[at.v]
		}
	}
}

// Overlay implements gi.Walk.
func (f *search) Overlay() gi.Overlay {
	overlay := gi.Overlay{Conflicts: make([]bool, len(f.values)), Systematic: true}
	var marked []int
	switch e := f.latest; {
	case f.wipedOut():
		marked = append(f.varsAt(e.level), int(f.ahead.queue.Latest.From))
	case f.refused():
		marked = f.varsAt(e.level, e.other)
	case e.kind == ranOut:
		marked = f.varsAt(e.level)
	}
	for _, v := range marked {
		overlay.Conflicts[v] = true
	}
	for _, at := range f.path[:f.level+1] {
		if at.size > 1 && f.assigned(at.v) {
			overlay.Chosen = append(overlay.Chosen, at.v)
		}
	}
	return overlay
}
