package csp

import "math/bits"

// maxTries bounds the search for sets in one cage. A cage with more ways than
// this to reach its sum rules out little.
const maxTries = 2000

// A distinctSum is a plain sum of variables that are known to differ, such as
// a killer cage. Its values lie within one window of 64.
type distinctSum struct {
	vars         []int
	target, base int
	// bounds stands in while there are too many sets to list.
	bounds Propagator
}

// distinctSum returns c in that form, if it has it.
func (c Linear) distinctSum(b Builder) (*distinctSum, bool) {
	if !c.Distinct || c.Relation != Equal || c.Weights != nil || b.Strength() == BoundStrength {
		return nil, false
	}
	lo, hi := MaxValue, -MaxValue
	for _, v := range c.Vars {
		lo, hi = min(lo, b.Min(v)), max(hi, b.Max(v))
	}
	bounds := c.boundPropagators(b)
	if hi-lo >= 64 || len(bounds) != 1 || len(distinct(c.Vars)) < len(c.Vars) {
		return nil, false
	}
	return &distinctSum{c.Vars, int(c.Target), lo, bounds[0]}, true
}

func (p *distinctSum) Traits() Traits { return Traits{Scope: p.vars} }

// Propagate keeps the values that occur in a set with the right total, as a
// killer player does with a table of combinations.
func (p *distinctSum) Propagate(d Domains) bool {
	var room [2][16]uint64
	var openRoom [16]int
	domains, supported, open := room[0][:0], room[1][:0], openRoom[:0]
	rest, used, available := p.target, uint64(0), uint64(0)
	for _, v := range p.vars {
		domain := d.Window(v, p.base)
		if single(domain) {
			rest, used = rest-p.base-bits.TrailingZeros64(domain), used|domain
			continue
		}
		domains, supported, open = append(domains, domain), append(supported, 0), append(open, v)
		available |= domain
	}
	sets := setSearch{base: p.base}
	sets.extend(0, available&^used, len(open), rest, func(set uint64) { support(set, domains, supported) })
	if d.Spend(sets.tries); sets.tries > maxTries {
		return p.bounds.Propagate(d)
	}
	for i, v := range open {
		if lost := domains[i] &^ supported[i]; lost != 0 && !d.RemoveWindow(v, p.base, lost) {
			return false
		}
	}
	return len(open) > 0 || rest == 0
}

// Explain cites all the domains: any of them may have ruled out a set.
func (p *distinctSum) Explain(before View, _ Literal, why []Literal) []Literal {
	for _, v := range p.vars {
		why = citeDomain(why, before, v)
	}
	return why
}

// citeDomain appends literals that say exactly which values a variable has. They
// must lie within one window.
func citeDomain(why []Literal, d View, v int) []Literal {
	lo, hi := d.Min(v), d.Max(v)
	if lo == hi {
		return append(why, Eq(v, lo))
	}
	why = append(why, Ge(v, lo), Le(v, hi))
	for holes := ^d.Window(v, lo) & (1<<(hi-lo) - 1); holes != 0; holes &= holes - 1 {
		why = append(why, Ne(v, lo+bits.TrailingZeros64(holes)))
	}
	return why
}

func single(set uint64) bool { return set&(set-1) == 0 }

// support credits a set's values to the variables that can take them, unless
// the variables plainly cannot share it out.
func support(set uint64, domains, supported []uint64) {
	var claimed uint64
	for _, domain := range domains {
		if own := domain & set; single(own) {
			if claimed&own == own {
				return
			}
			claimed |= own
		}
	}
	for i, domain := range domains {
		own := domain & set
		if !single(own) {
			own &^= claimed
		}
		supported[i] |= own
	}
}

// A setSearch lists the sets of distinct values that have a total. Bit i of a
// set stands for base+i. It gives up after maxTries.
type setSearch struct{ base, tries int }

// extend adds count of the available values to a set, to add up to rest.
func (s *setSearch) extend(set, available uint64, count, rest int, found func(set uint64)) {
	if s.tries++; s.tries > maxTries || count == 0 {
		return
	}
	if count == 1 {
		if b := uint(rest - s.base); b < 64 && available>>b&1 != 0 {
			found(set | 1<<b)
		}
		return
	}
	pairs := count * (count - 1) / 2
	if top := s.base + bits.Len64(available) - 1; top*count-pairs < rest {
		return
	}
	for bits.OnesCount64(available) >= count {
		b := bits.TrailingZeros64(available)
		if (s.base+b)*count+pairs > rest {
			return
		}
		available &= available - 1
		s.extend(set|1<<b, available, count-1, rest-s.base-b, found)
	}
}
