package csp

import (
	"math/bits"
	"slices"
)

// maxEnumerated is the most values of one domain that a propagator visits one
// by one. Beyond it, propagators reason about bounds.
const maxEnumerated = 1024

// An operand is a variable or its negation, plus an offset. A propagator that is
// written for operands needs no second case for the opposite sign.
//
// Its methods take and return values of the operand. The literals that they
// make are about the variable.
type operand struct {
	v       int
	negated bool
	offset  int
	// declared lets explanations leave out what always holds.
	declared Interval
}

func operandOf(declared View, v int) operand {
	return operand{v: v, declared: Interval{declared.Min(v), declared.Max(v)}}
}

func operandsOf(declared View, vars []int) []operand {
	operands := make([]operand, len(vars))
	for i, v := range vars {
		operands[i] = operandOf(declared, v)
	}
	return operands
}

func varsOf(operands []operand) []int {
	vars := make([]int, len(operands))
	for i, o := range operands {
		vars[i] = o.v
	}
	return distinct(vars)
}

// Among this many items, a search is faster than a map.
const maxSearched = 16

// distinct returns the first occurrence of each item, in order.
func distinct[T comparable](items []T) []T {
	firsts := make([]T, 0, len(items))
	if len(items) <= maxSearched {
		for _, item := range items {
			if !slices.Contains(firsts, item) {
				firsts = append(firsts, item)
			}
		}
		return firsts
	}
	seen := make(map[T]bool, len(items))
	for _, item := range items {
		if !seen[item] {
			seen[item], firsts = true, append(firsts, item)
		}
	}
	return firsts
}

func (o operand) neg() operand {
	return operand{o.v, !o.negated, -o.offset, o.declared.neg()}
}

func (o operand) plus(n int) operand {
	return operand{o.v, o.negated, o.offset + n, Interval{o.declared.Min + n, o.declared.Max + n}}
}

// fromVar converts a value of the variable to one of the operand.
func (o *operand) fromVar(value int) int {
	if o.negated {
		return o.offset - value
	}
	return o.offset + value
}

// toVar is the inverse of fromVar.
func (o *operand) toVar(value int) int {
	if o.negated {
		return o.offset - value
	}
	return value - o.offset
}

func (o *operand) min(d View) int {
	if o.negated {
		return o.offset - d.Max(o.v)
	}
	return o.offset + d.Min(o.v)
}

func (o *operand) max(d View) int {
	if o.negated {
		return o.offset - d.Min(o.v)
	}
	return o.offset + d.Max(o.v)
}

func (o *operand) bounds(d View) Interval { return Interval{o.min(d), o.max(d)} }

func (o *operand) has(d View, value int) bool {
	return o.declared.contains(value) && d.Has(o.v, o.toVar(value))
}

func (o *operand) window(d View, from int) uint64 {
	if o.negated {
		return bits.Reverse64(d.Window(o.v, o.toVar(from+63)))
	}
	return d.Window(o.v, o.toVar(from))
}

func (o *operand) literal(r Relation, value int) Literal {
	if o.negated {
		r = r.mirrored()
	}
	return Literal{o.v, r, o.toVar(value)}
}

// read is the inverse of literal.
func (o *operand) read(l Literal) (Relation, int) {
	if o.negated {
		return l.Relation.mirrored(), o.fromVar(l.Value)
	}
	return l.Relation, o.fromVar(l.Value)
}

func (o *operand) setMin(d Domains, bound int) bool {
	return bound <= o.min(d) || d.Assert(o.literal(AtLeast, min(bound, o.declared.Max+1)))
}

func (o *operand) setMax(d Domains, bound int) bool {
	return bound >= o.max(d) || d.Assert(o.literal(AtMost, max(bound, o.declared.Min-1)))
}

func (o *operand) restrict(d Domains, to Interval) bool {
	return o.setMin(d, to.Min) && o.setMax(d, to.Max)
}

func (o *operand) remove(d Domains, value int) bool {
	return !o.declared.contains(value) || d.Remove(o.v, o.toVar(value))
}

// keepWindow removes the values from from to from+63 that are not in a set.
func (o *operand) keepWindow(d Domains, from int, set uint64) bool {
	lost := o.window(d, from) &^ set
	switch {
	case lost == 0:
		return true
	case o.negated:
		return d.RemoveWindow(o.v, o.toVar(from+63), bits.Reverse64(lost))
	}
	return d.RemoveWindow(o.v, o.toVar(from), lost)
}

// cite adds a literal about the operand to an explanation, unless the declared
// bounds make it true.
func (o *operand) cite(why []Literal, r Relation, value int) []Literal {
	if o.declared.entails(r, value) {
		return why
	}
	return append(why, o.literal(r, value))
}

// citeAbsent explains that the operand has none of some ascending values. One
// bound stands for all those beyond it.
func (o *operand) citeAbsent(why []Literal, before View, values []int) []Literal {
	left := o.bounds(before)
	first, end := 0, len(values)
	for first < end && values[first] < left.Min {
		first++
	}
	for first < end && values[end-1] > left.Max {
		end--
	}
	if left.Min == left.Max && first > 0 && end < len(values) {
		return o.cite(why, Equal, left.Min)
	}
	if len(values)-end > 1 {
		why, values = o.cite(why, AtMost, values[end]-1), values[:end]
	}
	if first > 1 {
		why, values = o.cite(why, AtLeast, values[first-1]+1), values[first:]
	}
	for _, value := range values {
		why = o.cite(why, NotEqual, value)
	}
	return why
}

// violating returns the operand's values of which a bound on its variable is false.
func (o *operand) violating(bound Literal) Interval {
	relation, value := o.read(bound)
	if relation == AtMost {
		return Interval{value + 1, everyValue.Max}
	}
	return Interval{everyValue.Min, value - 1}
}
