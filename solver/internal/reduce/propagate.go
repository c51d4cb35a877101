package reduce

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/internal/gi"
	"fixpoint/solver/internal/kernel"
)

// Bound enforces bound consistency, which looks only at the ends of domains.
func Bound() gi.Function {
	return &agenda{name: "bound consistency", rule: &propagation{strength: csp.BoundStrength}}
}

// Sums runs the propagators of the arithmetic constraints, which are those that
// are csp.Bounded. In a cage they keep only the values that occur in a set with
// the right total, as a killer player does with a table of combinations.
func Sums(strength csp.Strength) gi.Function {
	return &agenda{name: "sums", rule: &propagation{strength: strength, boundedOnly: true}}
}

// Propagators runs those of every constraint that is not a unit. In a lane that
// learns they yield after each removal, as a clause may end the branch at once.
func Propagators(strength csp.Strength) gi.Function {
	return &agenda{name: "propagators", rule: &propagation{strength: strength}, runsOn: strength != csp.LearningStrength}
}

// propagation is the rule whose items are the constraints' own propagators.
type propagation struct {
	strength     csp.Strength
	boundedOnly  bool
	set          *kernel.Propagators
	firstCell    int
	domains      ownDomains
	sums         sumTracker
	backOffs     []backOff
	construction Construction
}

// The learner counts the work of an explanation by its length. One that reads more
// variables than this is counted by those too.
const shortScope = 16

// ownDomains is the csp.Domains of the propagator that is running.
type ownDomains struct {
	*kernel.Domains
	firstCell, work int
}

func (d *ownDomains) Cell(i int) int64            { return d.Domains.Cell(d.firstCell + i) }
func (d *ownDomains) SetCell(i int, number int64) { d.Domains.SetCell(d.firstCell+i, number) }
func (d *ownDomains) Spend(work int)              { d.work += max(work, 0) }

func (p *propagation) prepare(l *gi.Lane) (_ []priority, done bool) {
	if p.set = p.construction.Propagators(l, p.strength); p.set == nil {
		return nil, false
	}
	p.domains.Domains = l.Domains
	l.Domains.AddHelpers(p.set)
	p.firstCell = l.Domains.AddCells(p.set.Cells)
	p.sums = newSumTracker(l.Domains, l.Net, p.set, p.firstCell)
	priorities := make([]priority, len(p.set.List))
	for i := range priorities {
		own := &p.set.List[i]
		switch _, bounded := l.Net.Constraints[own.Constraint].(csp.Bounded); {
		case p.boundedOnly && !bounded:
			priorities[i] = never
		case own.Costly:
			priorities[i] = costly
		default:
			priorities[i] = cheap
		}
	}
	return priorities, true
}

func (p *propagation) refresh(l *gi.Lane, q *queue) { p.sums.refresh(l.Domains, q) }

func (p *propagation) wake(l *gi.Lane, r kernel.Removal, q *queue) {
	d, v := l.Domains, int(r.Var)
	p.sums.follow(d, v, q)
	subscriptions, triggers := p.set.Of(v), p.set.TriggersOf(v)
	if len(subscriptions)+len(triggers) == 0 {
		return
	}
	spared := int32(kernel.None)
	if cause := r.Cause(); cause.Function == d.Cause.Function && p.set.List[cause.Hint].Idempotent {
		spared = cause.Hint
	}
	for _, t := range triggers {
		if t.Values&r.Bits != 0 && t.Values&d.Word(v, 0) == 0 && t.Propagator != spared {
			q.push(t.Propagator)
		}
	}
	if len(subscriptions) == 0 {
		return
	}
	event := d.Event(r)
	for _, s := range subscriptions {
		if s.WakesOn <= event && s.Propagator != spared {
			q.push(s.Propagator)
		}
	}
}

func (p *propagation) revise(l *gi.Lane, item int) (work int, ok bool) {
	own := &p.set.List[item]
	if !own.Redundant {
		return p.run(own)
	}
	if p.backOffs == nil {
		p.backOffs = make([]backOff, len(p.set.List))
	}
	if !p.backOffs[item].due() {
		return 1, true
	}
	from := len(l.Domains.Trail())
	work, ok = p.run(own)
	p.backOffs[item].record(!ok || len(l.Domains.Trail()) > from)
	return work, ok
}

func (p *propagation) run(own *kernel.Propagator) (work int, ok bool) {
	p.domains.firstCell, p.domains.work = p.firstCell+own.FirstCell, 1+len(own.Scope)
	if own.Tracked { // it reads only some of its scope, and counts those itself
		p.domains.work = 3
	}
	ok = own.Propagate(&p.domains)
	return p.domains.work + p.sums.takeWork(), ok
}

func (p *propagation) explain(l *gi.Lane, before *kernel.Past, fact csp.Literal, item int, why []csp.Literal) []csp.Literal {
	own := &p.set.List[item]
	if len(own.Scope) > shortScope {
		l.Spend(len(own.Scope))
	}
	if explainer, explains := own.Propagator.(csp.Explainer); explains {
		return explainer.Explain(before, fact, why)
	}
	for _, v := range own.Scope {
		why = before.AppendDomain(why, v)
	}
	return why
}

func (p *propagation) constraintOf(item int) int { return p.set.List[item].Constraint }

func (p *propagation) phrase() string {
	if p.strength == csp.BoundStrength {
		return "the other bounds in %s leave no room"
	}
	return "%s could not be met otherwise"
}
