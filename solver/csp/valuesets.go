package csp

import (
	"math/bits"
	"strconv"
	"strings"
)

// maxSetClauses is the most clauses that may tie one sum's sets to its values.
const maxSetClauses = 1500

// addClauses states the sum as clauses, if it has few enough sets. They speak
// of its set, and of the values that it uses wherever those lie. So one learned
// clause covers all the orders in which the variables could hold them.
func (p *distinctSum) addClauses(b Builder, name string) (added bool) {
	var available uint64
	for _, v := range p.vars {
		available |= b.Window(v, p.base)
	}
	var sets []uint64
	search := setSearch{base: p.base}
	search.extend(0, available, len(p.vars), p.target, func(set uint64) { sets = append(sets, set) })
	if search.tries > maxTries || len(p.vars) < 2 || len(sets)*bits.OnesCount64(available) > maxSetClauses {
		return false
	}
	chosen := make([]Literal, len(sets))
	for i, set := range sets {
		values := p.spell(set)
		chosen[i] = Eq(b.NewBool(name+" is "+values, name+" is not "+values), 1)
	}
	b.AddClause(chosen...)
	for ; available != 0; available &= available - 1 {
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
	return true
}

// spell writes a set as a sum, as in "1+2+7".
func (p *distinctSum) spell(set uint64) string {
	var values []string
	for ; set != 0; set &= set - 1 {
		values = append(values, strconv.Itoa(p.base+bits.TrailingZeros64(set)))
	}
	return strings.Join(values, "+")
}
