package backjump

import (
	"slices"

	"fixpoint/internal/inspect"
	"fixpoint/solver/internal/gi"
)

const (
	// Only so many of the latest levels show their culprits, as each may have all before it.
	maxBlamed   = 200
	maxRefusals = 128
)

// ViewOf shows a lane's search, or returns nil if it has none under way.
func ViewOf(l *gi.Lane) *inspect.Backjumping {
	if f, found := gi.Find[*search](l); found && f.phase != starting && f.level != root {
		return f.view(l)
	}
	return nil
}

func (f *search) view(l *gi.Lane) *inspect.Backjumping {
	view := &inspect.Backjumping{Names: l.Net, Blame: f.rule.blame(), Levels: make([]inspect.Level, f.level+1), DeadEnd: f.phase == leaving, Target: root}
	for i, at := range f.path[:f.level+1] {
		view.Levels[i] = inspect.Level{Var: at.v, Name: l.Net.Name(at.v), Value: f.values[at.v], HasValue: f.assigned(at.v)}
		if i > f.level-maxBlamed {
			view.Levels[i].Culprits = f.rule.culprits(i)
		}
	}
	if view.DeadEnd {
		view.Target = f.rule.target(f.level)
	}
	if e := f.latest; e.kind == jumped && e.other != root {
		view.Jump = &inspect.Jump{From: e.level, Name: f.nameAt(l, e.level), Handed: f.handedOn()}
	}
	if f.latest.kind != jumped || view.Jump != nil {
		view.Refusals = f.refusals(l)
	}
	return view
}

// refusals tests the values of the level in hand again, so that a search which
// nobody watches need not remember its clashes.
func (f *search) refusals(l *gi.Lane) (refusals []inspect.Refusal) {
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
		refusal := inspect.Refusal{Value: values[at.v], Reason: inspect.Searched}
		if clash, _ := f.earliestClash(l.Net, at.v, values); clash.level < f.level {
			refusal.Reason, refusal.Culprits = inspect.Clash, f.culpritsOf(l.Net, clash)
		} else if len(wipeouts) > 0 && wipeouts[0].value == refusal.Value {
			refusal.Reason, refusal.Culprits, refusal.Emptied = inspect.Wipeout, slices.Clone(wipeouts[0].culprits), l.Net.Name(wipeouts[0].emptied)
			wipeouts = wipeouts[1:]
		}
		refusals = append(refusals, refusal)
	}
	if at.outdone {
		refusal := inspect.Refusal{Value: f.values[at.v], Reason: inspect.Outdone}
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
