package csp

import (
	"math"
	"math/bits"
	"slices"
)

// A counter ties a result to the number of variables that have a value. The
// result lies between the number that are sure to and the number that may. When
// it can only be one of those, the undecided variables all go the same way.
type counter struct {
	vars   []operand
	value  int
	result operand
}

// tally returns how many variables are sure to have the value, and how many may.
func (c *counter) tally(d View) (tally Interval) {
	for i := range c.vars {
		if v := c.vars[i].v; d.Has(v, c.value) {
			if tally.Max++; d.Fixed(v) {
				tally.Min++
			}
		}
	}
	return tally
}

// enforce takes a tally that may be out of date.
func (c *counter) enforce(d Domains, tally Interval) bool {
	if !c.result.restrict(d, tally) {
		return false
	}
	full, short := c.result.max(d) == tally.Min, c.result.min(d) == tally.Max
	if full == short {
		return true
	}
	d.Spend(len(c.vars))
	for i := range c.vars {
		switch v := c.vars[i].v; {
		case !d.Has(v, c.value) || d.Fixed(v):
		case full && !d.Remove(v, c.value), short && !d.Assert(Eq(v, c.value)):
			return false
		}
	}
	return true
}

// explain reports whether enforce gives a fact, and if so appends why.
func (c *counter) explain(before View, fact Literal, why []Literal) (_ []Literal, gives bool) {
	removal := fact.Relation == NotEqual
	aboutValue := removal && fact.Value == c.value || !removal && fact.Holds(c.value) && before.Has(fact.Var, c.value)
	if fact.Var != c.result.v && !aboutValue {
		return why, false
	}
	tally, result := c.tally(before), c.result.bounds(before)
	switch {
	case fact.Var == c.result.v && fact.Relation == AtLeast && tally.Min >= fact.Value:
		return c.citeAtLeast(why, before, fact.Value), true
	case fact.Var == c.result.v && fact.Relation == AtMost && tally.Max <= fact.Value:
		return c.citeAtMost(why, before, fact.Value), true
	case !aboutValue || !slices.ContainsFunc(c.vars, func(o operand) bool { return o.v == fact.Var }):
		return why, false
	case removal && result.Max <= tally.Min:
		return c.citeAtLeast(c.result.cite(why, AtMost, result.Max), before, result.Max), true
	case !removal && result.Min >= tally.Max:
		return c.citeAtMost(c.result.cite(why, AtLeast, result.Min), before, result.Min), true
	}
	return why, false
}

// citeAtLeast cites so many variables that have the value.
func (c *counter) citeAtLeast(why []Literal, before View, count int) []Literal {
	return c.citeSome(why, before, Equal, count)
}

// citeAtMost cites all but so many variables as lacking the value.
func (c *counter) citeAtMost(why []Literal, before View, count int) []Literal {
	return c.citeSome(why, before, NotEqual, len(c.vars)-count)
}

func (c *counter) citeSome(why []Literal, before View, r Relation, count int) []Literal {
	for i := 0; count > 0; i++ {
		if o := &c.vars[i]; o.literal(r, c.value).Entailed(before) {
			why, count = o.cite(why, r, c.value), count-1
		}
	}
	return why
}

// A countOfVariable is a counter whose value is a variable. Until that is fixed,
// it removes the values whose tallies the result cannot meet.
type countOfVariable struct {
	vars          []operand
	value, result operand
}

// maxTallied is the most values whose tallies a countOfVariable takes in one run.
const maxTallied = 64

func (p *countOfVariable) Traits() Traits {
	return Traits{Scope: varsOf(append([]operand{p.value, p.result}, p.vars...)), WakesOn: AnyRemoval}
}

func (p *countOfVariable) counter(value int) counter { return counter{p.vars, value, p.result} }

func (p *countOfVariable) Propagate(d Domains) bool {
	if d.Size(p.value.v) > maxTallied {
		return true
	}
	for value := p.value.min(d); value != math.MaxInt && !d.Fixed(p.value.v); value = d.Next(p.value.v, value) {
		c := p.counter(value)
		if d.Spend(len(p.vars)); c.tally(d).intersect(p.result.bounds(d)).empty() && !d.Remove(p.value.v, value) {
			return false
		}
	}
	c := p.counter(p.value.min(d))
	return !d.Fixed(p.value.v) || c.enforce(d, c.tally(d))
}

func (p *countOfVariable) Explain(before View, fact Literal, why []Literal) []Literal {
	if before.Fixed(p.value.v) {
		c := p.counter(p.value.min(before))
		why, _ = c.explain(before, fact, p.value.cite(why, Equal, c.value))
		return why
	}
	c, result := p.counter(fact.Value), p.result.bounds(before)
	if c.tally(before).Min > result.Max {
		return c.citeAtLeast(p.result.cite(why, AtMost, result.Max), before, result.Max+1)
	}
	return c.citeAtMost(p.result.cite(why, AtLeast, result.Min), before, result.Min-1)
}

// counters runs those of some values over the same variables. It takes all their
// tallies in one pass, a window of values at a time.
type counters struct {
	vars []operand
	list []counter // by ascending value
}

func (p *counters) Traits() Traits {
	operands := slices.Clone(p.vars)
	for _, c := range p.list {
		operands = append(operands, c.result)
	}
	return Traits{Scope: varsOf(operands), WakesOn: AnyRemoval, Costly: len(p.list) > 1}
}

func (p *counters) Propagate(d Domains) bool {
	for rest := p.list; len(rest) > 0; {
		from, wanted, count := rest[0].value, uint64(0), 0
		for ; count < len(rest) && rest[count].value-from < 64; count++ {
			wanted |= 1 << (rest[count].value - from)
		}
		var sure, possible [64]int32
		work := count
		for i := range p.vars {
			v := p.vars[i].v
			set := d.Window(v, from) & wanted
			if set != 0 && set&(set-1) == 0 && d.Fixed(v) {
				sure[bits.TrailingZeros64(set)]++
			}
			for work += 4 + bits.OnesCount64(set); set != 0; set &= set - 1 {
				possible[bits.TrailingZeros64(set)]++
			}
		}
		d.Spend(work / 8)
		for i := range rest[:count] {
			if c := &rest[i]; !c.enforce(d, Interval{int(sure[c.value-from]), int(possible[c.value-from])}) {
				return false
			}
		}
		rest = rest[count:]
	}
	return true
}

func (p *counters) Explain(before View, fact Literal, why []Literal) []Literal {
	// Only a bound that is weaker than a variable's new value needs the second pass.
	for _, likely := range [...]bool{true, false} {
		for i := range p.list {
			if c := &p.list[i]; likely == (c.result.v == fact.Var || c.value == fact.Value && fact.Relation != AtMost && fact.Relation != AtLeast) {
				if reason, gives := c.explain(before, fact, why); gives {
					return reason
				}
			}
		}
	}
	panic("csp: a count was asked to explain a removal that it did not make")
}
