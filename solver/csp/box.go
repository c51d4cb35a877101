package csp

// A box bounds the operands and the result of z = f(x, y).
type box struct{ x, y, z Interval }

var emptyBox = box{noValue, noValue, noValue}

func (b box) empty() bool { return b.x.empty() || b.y.empty() || b.z.empty() }

func (b box) intersect(c box) box {
	return box{b.x.intersect(c.x), b.y.intersect(c.y), b.z.intersect(c.z)}
}

// hull grows a box that began as emptyBox, so that it also holds c.
func (b box) hull(c box) box {
	if c.empty() {
		return b
	}
	return box{b.x.hull(c.x), b.y.hull(c.y), b.z.hull(c.z)}
}

func (b *box) sides() [3]*Interval { return [3]*Interval{&b.x, &b.y, &b.z} }

// A boxFilter enforces z = f(x, y) on bounds, by a rule that narrows a box.
type boxFilter struct {
	operands [3]operand
	// narrow keeps every solution in a box, and empties a box of one point that
	// is no solution. The rule of a function of x alone leaves y as it is.
	narrow func(box) box
}

// narrowingWork is about what one call of a rule costs.
const narrowingWork = 6

func newBoxFilter(declared View, narrow func(box) box, x, y, z int) *boxFilter {
	return &boxFilter{[3]operand(operandsOf(declared, []int{x, y, z})), narrow}
}

func (p *boxFilter) Traits() Traits { return Traits{Scope: varsOf(p.operands[:]), WakesOn: BoundMoved} }

func (p *boxFilter) read(d View) box {
	return box{p.operands[0].bounds(d), p.operands[1].bounds(d), p.operands[2].bounds(d)}
}

func (p *boxFilter) Propagate(d Domains) bool {
	d.Spend(narrowingWork)
	b := p.narrow(p.read(d))
	return !b.empty() && p.operands[0].restrict(d, b.x) && p.operands[1].restrict(d, b.y) && p.operands[2].restrict(d, b.z)
}

// Explain starts from all the bounds, which imply the fact. It drops and then
// weakens each one for as long as the rule refutes the opposite of the fact. So
// a rule needs no code for its explanations.
func (p *boxFilter) Explain(before View, fact Literal, why []Literal) []Literal {
	cited, opposite := p.read(before), box{everyValue, everyValue, everyValue}
	for i, side := range opposite.sides() {
		if o := &p.operands[i]; o.v == fact.Var {
			*side = o.violating(fact)
		}
	}
	// move shifts one cited bound, unless the rest would then be too weak.
	move := func(bound *int, to int) bool {
		from := *bound
		if *bound = to; from != to && p.narrow(cited.intersect(opposite)).empty() {
			return true
		}
		*bound = from
		return false
	}
	for i, side := range cited.sides() {
		move(&side.Min, p.operands[i].declared.Min)
		move(&side.Max, p.operands[i].declared.Max)
	}
	for i, side := range cited.sides() {
		o := &p.operands[i]
		for step := 1; move(&side.Min, max(side.Min-step, o.declared.Min)); {
			step *= 2
		}
		for step := 1; move(&side.Max, min(side.Max+step, o.declared.Max)); {
			step *= 2
		}
		if side.Min == side.Max {
			why = o.cite(why, Equal, side.Min)
		} else {
			why = o.cite(o.cite(why, AtLeast, side.Min), AtMost, side.Max)
		}
	}
	return why
}
