// Package cover is the guided walk: local search over partial assignments that
// break no constraint.
//
// It sees a model's all-different constraints as an exact cover. The items
// are the variables and the (unit, value) pairs, and an option is a value for a
// variable. A step picks an uncovered item and places one of its options, which
// ejects those in its way. Soft propagation first estimates how likely each
// option is, and the walk prefers to place likely ones and eject unlikely ones.
//
// It pays on large problems with many solutions, such as grids that are nearly
// empty. It needs domains that stand still until it is next Posed, with singles
// at their fixed point. It sees only the units; package side deals with the rest.
package cover

import (
	"fmt"

	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

const (
	// trust is the power of an option's likelihood that is its weight. At 1, the
	// walk would not try the unlikely options that every solution has.
	trust = 0.45
	// idleWeight is the weight of doing nothing.
	idleWeight = 0.1
)

// A walk is the state that the functions of one lane share.
type walk struct {
	packing
	thermostat thermostat
	// scales holds each item's factor in the likelihood of its options.
	scales []float32
	totals []float32
}

// Functions returns the walk's functions, for a network to which it Applies.
func Functions() []gi.Function {
	w := &walk{}
	return []gi.Function{&guide{walk: w}, &starter{w}, &mover{walk: w}}
}

// Fill implements gi.Walk.
func (w *walk) Fill(values []int) {
	for v := range values {
		if o := w.optionOf(v); o != noOption {
			values[v] = w.value(o)
		}
	}
}

// FillPart implements gi.PartWalk, for a variable.
func (w *walk) FillPart(v int, values []int) {
	values[v] = kernel.Unset
	if o := w.optionOf(v); o != noOption {
		values[v] = w.value(o)
	}
}

// Overlay implements gi.Walk.
func (w *walk) Overlay() gi.Overlay {
	likelihoods := make([]float32, w.net.Vars())
	for v := range likelihoods {
		if o := w.optionOf(v); o != noOption {
			likelihoods[v] = min(w.likelihood(o), 1)
		}
	}
	return gi.Overlay{Likelihood: likelihoods, Heat: w.heat}
}

func (w *walk) likelihood(o option) float32 {
	var room [8]int32
	likelihood := float32(1)
	for _, i := range w.itemsOf(o, room[:0]) {
		likelihood *= w.scales[i]
	}
	return likelihood
}

// A starter opens a path from the empty packing: the first, and one after each
// solution.
type starter struct{ *walk }

func (*starter) Traits() gi.Traits {
	return gi.Traits{Name: "start walk", Kind: gi.Restart, WakesOn: gi.Restarted}
}

func (f *starter) Apply(l *gi.Lane) gi.Change {
	if l.Walk != nil {
		l.Restarts++
	}
	f.clear()
	f.thermostat = newThermostat(f.open, f.candidates)
	l.Temperature = f.thermostat.temperature
	l.Step(1 + len(f.items)/2)
	l.Begin(f.walk, f.empty)
	l.Keep()
	return gi.Moved
}

func (f *starter) Describe(*gi.Lane) gi.Note {
	return gi.Note{Text: fmt.Sprintf("Start a walk with all %d open variables of the units empty.", f.empty)}
}

// A mover takes the steps.
type mover struct {
	*walk
	// The latest step's item, and whether it did nothing.
	item int32
	idle bool
}

func (*mover) Traits() gi.Traits {
	return gi.Traits{Name: "guided move", Kind: gi.Move, WakesOn: gi.Moved}
}

func (f *mover) Apply(l *gi.Lane) gi.Change {
	for l.HasBudget() {
		f.step(l)
		if f.empty == 0 {
			return l.FillUnits()
		}
		if f.thermostat.steps++; f.thermostat.steps == window {
			f.warm(float32(f.thermostat.correct()))
			l.Temperature = f.thermostat.temperature
			return gi.Swept | gi.Again
		}
	}
	return gi.Paused
}

// step draws an uncovered item, and then one of its options by weight.
func (f *mover) step(l *gi.Lane) {
	f.item = f.uncovered[l.Random.IntN(len(f.uncovered))]
	options, temperature := f.optionsOf(f.item), float32(f.thermostat.temperature)
	l.Step(4 + len(options)/4)
	l.Evaluations += int64(len(options))
	total := f.weigh(f.item, f.totals)
	draw := float32(l.Random.Float64()) * (total + float32(idleWeight*temperature))
	if f.idle = draw >= total; f.idle {
		return
	}
	var chosen int
	for _, running := range f.totals[:len(options)-1] {
		chosen += int(oneIf(running <= draw))
	}
	if f.findVictims(options[chosen]); len(f.victims) > 1 {
		f.thermostat.uphill++
	}
	f.place(temperature)
	l.Changed(int(f.placed.variable))
	for _, victim := range f.victims {
		l.Changed(int(victim.variable))
	}
	l.Moves++
	l.Report(f.empty)
	l.Keep()
}

func (f *mover) Describe(*gi.Lane) gi.Note {
	if f.idle {
		return gi.Note{Text: fmt.Sprintf("Wait: %s, but no option there is drawn this time.", f.lack(f.item, f.optionsOf(f.item)[0]))}
	}
	note := gi.Note{Changed: []int{int(f.placed.variable)}}
	effect := "Nothing is in its way"
	if len(f.victims) > 0 {
		names := make([]string, len(f.victims))
		for i, victim := range f.victims {
			names[i] = f.describe(victim)
			note.Causes = append(note.Causes, int(victim.variable))
		}
		effect = "It ejects " + gi.List(names)
	}
	note.Text = fmt.Sprintf("Place %s, as %s. %s, which leaves %d empty.", f.describe(f.placed), f.lack(f.item, f.placed), effect, f.empty)
	return note
}
