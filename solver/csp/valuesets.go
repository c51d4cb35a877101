package csp

import (
	"math/bits"
	"strconv"
	"strings"
)

// maxSetClauses is the most clauses that may tie one sum's sets to its values.
const maxSetClauses = 1500

// available returns the set of the values that any of the variables can have.
func (p *distinctSum) available(declared View) (set uint64) {
	for _, v := range p.vars {
		set |= declared.Window(v, p.base)
	}
	return set
}

// sets lists those that make the sum, and reports whether they suit clauses.
func (p *distinctSum) sets(declared View) (sets []uint64, few bool) {
	available := p.available(declared)
	search := setSearch{base: p.base}
	search.extend(0, available, len(p.vars), p.target, func(set uint64) { sets = append(sets, set) })
	return sets, search.tries <= maxTries && len(p.vars) > 1 && len(sets)*bits.OnesCount64(available) <= maxSetClauses
}

// addClauses states the sum as clauses. They speak of its set, and of the values
// that it uses wherever those lie. So one learned clause covers all the orders
// in which the variables could hold them.
func (p *distinctSum) addClauses(b Builder, sets []uint64) {
	names := make([]string, len(p.vars))
	for i, v := range p.vars {
		names[i] = b.Name(v)
	}
	place, chosen := strings.Join(names, "/"), make([]Literal, len(sets))
	for i, set := range sets {
		values := p.spell(set)
		chosen[i] = Eq(b.NewBool(place+" = "+values, place+" ≠ "+values), 1)
	}
	b.AddClause(chosen...)
	for available := p.available(b); available != 0; available &= available - 1 {
		bit := bits.TrailingZeros64(available)
		used := b.Uses(p.vars, p.base+bit)
		with, without := []Literal{used.Not()}, []Literal{used}
		for i, set := range sets {
			if set>>bit&1 != 0 {
				with = append(with, chosen[i])
				b.AddClause(chosen[i].Not(), used)
			} else {
				without = append(without, chosen[i])
				b.AddClause(chosen[i].Not(), used.Not())
			}
		}
		b.AddClause(with...)
		b.AddClause(without...)
	}
}

// spell writes a set, as in "{1,2,7}".
func (p *distinctSum) spell(set uint64) string {
	var values []string
	for ; set != 0; set &= set - 1 {
		values = append(values, strconv.Itoa(p.base+bits.TrailingZeros64(set)))
	}
	return "{" + strings.Join(values, ",") + "}"
}
