package local

import (
	"fmt"

	"fixpoint/internal/words"
	"fixpoint/solver/internal/gi"
)

// Breakout weighting (Morris, 1993) lets a walk leave a local minimum by raising
// the weights of what stays broken there, until mending it is worth breaking
// something else. Moves are chosen by the weighted cost, and the true one is
// reported. It pays where constraints are unlike, and some much harder than others.

const (
	baseWeight, maxWeight = 4, 1 << 16
	// Weights rise gently for a spell, and then start afresh and rise steeply for
	// one. Some models need the one and some the other. The first spell has this
	// many raises, and each later one a quarter more.
	firstSpell = 1000
	// Weights decay after this many raises, or twice as many in a steep spell.
	raisesPerDecay = 100
)

// weights belong to violations, so in a unit each value has its own.
type weights struct {
	// of holds what has been added to each base weight. It is nil without weighting.
	of []int32
	// raised lists those to which something has.
	raised []violation
	// raises counts up to the length of the present spell.
	raises, spell int
	steep         bool
	// change adds up the weighted change of cost of a move.
	change int64
	// ceiling caps a cost, so that it can be multiplied.
	ceiling int64
}

func (w *weights) charge(c int, before, after int64) {
	if w.of != nil {
		w.change += int64(baseWeight+w.of[c]) * (min(after, w.ceiling) - min(before, w.ceiling))
	}
}

// weighSlots is called just before a variable changes. A value is missing just
// when another is repeated, so that has no base weight.
func (s *sample) weighSlots(v, old, value int) {
	w := &s.weights
	for _, m := range s.net.UnitsOf(v) {
		left, entered := int(m.Shift)+old, int(m.Shift)+value
		if s.counts[left] > 1 {
			w.change -= int64(baseWeight + w.of[s.repeatOf(left)])
		} else {
			w.change += int64(w.of[s.lackOf(left)])
		}
		if s.counts[entered] > 0 {
			w.change += int64(baseWeight + w.of[s.repeatOf(entered)])
		} else {
			w.change -= int64(w.of[s.lackOf(entered)])
		}
	}
}

func (w *weights) raise(c violation) {
	if w.of[c] == 0 {
		w.raised = append(w.raised, c)
	}
	w.of[c] = min(w.of[c]+1+int32(oneIf(w.steep))*w.of[c]/4, maxWeight-baseWeight)
}

// decay takes a share off what was added, so that old minima are forgotten.
func (w *weights) decay() {
	kept := w.raised[:0]
	for _, c := range w.raised {
		if w.of[c] = w.of[c] * 3 / 4; w.of[c] > 0 {
			kept = append(kept, c)
		}
	}
	w.raised = kept
}

func (w *weights) reset() {
	for _, c := range w.raised {
		w.of[c] = 0
	}
	w.raised, w.raises = w.raised[:0], 0
}

// gain returns by how much a solution beats the worst objective that is still
// allowed. That is taken off the weighted cost, so that of several
// solutions on offer the best is chosen.
func (s *sample) gain() int64 {
	o := s.net.Objective
	if s.cost != 0 || o == nil {
		return 0
	}
	gain := s.domains.Max(o.Var) - s.values[o.Var]
	if o.Maximise {
		gain = s.values[o.Var] - s.domains.Min(o.Var)
	}
	return min(int64(gain), s.weights.ceiling)
}

// costName is what the changes of cost on offer are changes of.
func (p *Path) costName() string {
	if p.Weighted {
		return "weighted cost"
	}
	return "cost"
}

// Breakout returns the function that raises weights after a step that did not
// lower the weighted cost. It goes ahead of the neighbourhoods.
func (p *Path) Breakout() gi.Function { return &breakout{Path: p} }

type breakout struct {
	*Path
	count  int
	last   violation
	sequel string
}

func (*breakout) Traits() gi.Traits {
	return gi.Traits{Name: "raise weights", Kind: gi.Move, WakesOn: gi.Moved}
}

func (f *breakout) Apply(l *gi.Lane) gi.Change {
	if !f.stalled || !f.WantsOffer() {
		return 0
	}
	w := &f.weights
	f.stalled, f.count = false, 0
	work := 1
	if f.offer.blames {
		if !f.isBroken(f.offer.cause) {
			return 0
		}
		f.count, f.last = 1, f.offer.cause
		w.raise(f.last)
	} else {
		for i := len(f.broken.violations) - 1; i >= 0; i-- {
			if c := f.broken.violations[i]; f.isBroken(c) {
				f.count, f.last = f.count+1, c
				w.raise(c)
			} else {
				f.broken.drop(i)
			}
			work++
		}
	}
	f.sequel = ""
	switch w.raises++; {
	case w.raises >= w.spell:
		f.sequel, work = " Then reset all weights.", work+len(w.raised)/4
		w.steep, w.spell = !w.steep, w.spell+w.spell/4
		w.reset()
	case w.raises%(raisesPerDecay<<oneIf(w.steep)) == 0:
		f.sequel, work = " Then let all weights decay.", work+len(w.raised)/4
		w.decay()
	}
	l.Step(work)
	return 0
}

func (f *breakout) Describe(*gi.Lane) gi.Note {
	what := words.Count(f.count, "violation")
	if f.count == 1 {
		what = f.violationName(f.last)
	}
	return gi.Note{Text: fmt.Sprintf("That did not lower the weighted cost, so give more weight to %s.%s", what, f.sequel)}
}

func (s *sample) violationName(c violation) string {
	if c < s.repeatOf(0) {
		return s.net.Constraints[s.nodes[c].constraint].String()
	}
	_, unit := s.slotOf(c)
	if c < s.lackOf(0) {
		return "a value that is repeated in " + s.net.Constraints[unit.Constraint].String()
	}
	return "a value that is missing from " + s.net.Constraints[unit.Constraint].String()
}
