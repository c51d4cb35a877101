package kernel

import (
	"math"

	"fixpoint/solver/csp"
)

// A triggered propagator has work only when one of some literals becomes true. A
// model may compare one variable with each of its values, and a removal then
// concerns one of those comparisons, where an event would wake them all.
type triggered interface {
	Triggers(yield func(csp.Literal) bool)
}

// A Trigger wakes a propagator when a variable, whose bit set is one word, loses
// the last of some values.
type Trigger struct {
	Values     uint64
	Propagator int32
}

// TriggersOf lists those of a variable. They stand in for subscriptions.
func (p *Propagators) TriggersOf(v int) []Trigger { return p.triggers.of(v) }

// subscribe lists what wakes each propagator but the tracked sums.
func (b *builder) subscribe() {
	p, declared := b.made, b.net.declared
	oneWord := func(v int) bool { return v < declared.Vars() && declared.Words(v) == 1 }
	// Bound consistency keeps to events, so that the papers' presets keep their counts.
	triggers := func(own *Propagator) (t triggered, has bool) {
		t, has = own.Propagator.(triggered)
		return t, has && b.strength != csp.BoundStrength
	}
	p.subscriptions = newTable(b.net.Vars()+len(p.helpers), func(add func(int, Subscription)) {
		for i := range p.List {
			own := &p.List[i]
			_, has := triggers(own)
			for _, v := range own.Scope {
				if !own.Tracked && (!has || !oneWord(v)) {
					add(v, Subscription{int32(i), own.WakesOn})
				}
			}
		}
	})
	p.triggers = newTable(b.net.Vars(), func(add func(int, Trigger)) {
		var i int
		each := func(l csp.Literal) bool {
			if oneWord(l.Var) {
				add(l.Var, Trigger{declared.falsifying(l), int32(i)})
			}
			return true
		}
		for i = range p.List {
			if t, has := triggers(&p.List[i]); has {
				t.Triggers(each)
			}
		}
	})
}

// falsifying returns the bits of a variable's first word of which a literal is false.
func (d *Domains) falsifying(l csp.Literal) uint64 {
	switch l.Relation {
	case csp.Equal:
		return ^d.mask(l.Var, 0, l.Value, l.Value)
	case csp.NotEqual:
		return d.mask(l.Var, 0, l.Value, l.Value)
	case csp.AtMost:
		return ^d.mask(l.Var, 0, math.MinInt, l.Value)
	}
	return ^d.mask(l.Var, 0, l.Value, math.MaxInt)
}
