package kernel

import (
	"math"
	"math/bits"

	"fixpoint/solver/csp"
)

// A Question is the part of a reason that the domains cannot give: why a
// function asserted a fact when the trail had the length At.
type Question struct {
	Cause
	Fact csp.Literal
	At   int
}

// TwoValued reports whether a variable was declared with two values, so that
// all literals that are true of one of them say the same.
func (d *Domains) TwoValued(v int) bool { return v >= d.net.Vars() || d.net.declared.sizes[v] == 2 }

// Rank orders the literals that one narrowing made true. What it asserted has
// rank 0, and a literal's reason holds only earlier ranks and narrowings.
func (d *Domains) Rank(l csp.Literal, narrowing int) int {
	switch relation := d.trail[narrowing].Relation(); {
	case d.TwoValued(l.Var):
		return 0
	case l.Relation == relation && (relation == csp.Equal || relation == csp.NotEqual || l == d.Asserted(narrowing)):
		return 0
	case l.Relation == csp.Equal:
		return 2
	}
	return 1
}

// Reason explains a literal that a narrowing made true. If the literal follows
// from others about its variable, Reason appends those. Otherwise it returns
// the question for the function that narrowed.
func (h *History) Reason(l csp.Literal, narrowing int, why []csp.Literal) (_ []csp.Literal, q Question, ask bool) {
	d, v := h.d, l.Var
	asserted := d.Asserted(narrowing)
	q = Question{d.trail[narrowing].Cause(), l, narrowing}
	switch relation := asserted.Relation; {
	case d.TwoValued(v):
		q.Fact = asserted
		return why, q, true
	case l.Relation == relation && (relation == csp.Equal || relation == csp.NotEqual || l.Holds(asserted.Value)):
		return why, q, true
	case relation == csp.Equal:
		return append(why, asserted), q, false
	case l.Relation == csp.NotEqual && relation == csp.AtLeast:
		q.Fact = csp.Ge(v, l.Value+1)
		return why, q, true
	case l.Relation == csp.NotEqual:
		q.Fact = csp.Le(v, l.Value-1)
		return why, q, true
	}
	h.catchUp()
	end := d.After(narrowing)
	switch l.Relation {
	case csp.AtLeast:
		return h.appendLosses(why, v, end, math.MinInt, l.Value-1), q, false
	case csp.AtMost:
		return h.appendLosses(why, v, end, l.Value+1, math.MaxInt), q, false
	}
	return h.appendLosses(why, v, end, math.MinInt, math.MaxInt), q, false
}

// appendLosses appends what a variable had lost from lo to hi when the trail had
// a length: the last bound asserted on each side, and the holes between them.
// Nothing may have asserted its value by then.
func (h *History) appendLosses(why []csp.Literal, v, length, lo, hi int) []csp.Literal {
	d := h.d
	for i := h.latest[v]; i != None; i = h.earlier[i] {
		r := &d.trail[i]
		if int(i) >= length || r.Continues {
			continue
		}
		switch relation := r.Relation(); {
		case relation == csp.AtLeast && lo == math.MinInt:
			bound := d.Asserted(int(i))
			why, lo = append(why, bound), bound.Value
		case relation == csp.AtMost && hi == math.MaxInt:
			bound := d.Asserted(int(i))
			why, hi = append(why, bound), bound.Value
		case relation == csp.NotEqual && d.Wide(v):
			if hole := d.Asserted(int(i)); lo <= hole.Value && hole.Value <= hi {
				why = append(why, hole)
			}
		case relation == csp.NotEqual:
			first := d.Base(v) + 64*int(r.Word)
			for set := r.Bits & d.mask(v, int(r.Word), lo, hi); set != 0; set &= set - 1 {
				why = append(why, csp.Ne(v, first+bits.TrailingZeros64(set)))
			}
		}
	}
	return why
}

// Refusal explains the narrowing that was refused; see Domains.Emptied. It
// appends literals about the variable, and the questions for the function. The
// literals and the answers cannot all hold.
func (h *History) Refusal(why []csp.Literal, questions []Question) ([]csp.Literal, []Question) {
	d, r := h.d, h.d.refusal
	ask := func(fact csp.Literal) { questions = append(questions, Question{r.cause, fact, len(d.trail)}) }
	switch v, least, greatest := r.v, d.Min(r.v), d.Max(r.v); {
	case r.relation == csp.NotEqual:
		for value := range d.Values(v) {
			ask(csp.Ne(v, value))
		}
		why = h.At(len(d.trail)).AppendDomain(why, v)
	case r.relation == csp.Equal:
		ask(csp.Eq(v, r.kept.Min))
		why = append(why, csp.Ne(v, r.kept.Min))
	case r.kept.Min > greatest:
		ask(csp.Ge(v, greatest+1))
		why = append(why, csp.Le(v, greatest))
	case r.kept.Max < least:
		ask(csp.Le(v, least-1))
		why = append(why, csp.Ge(v, least))
	default:
		ask(csp.Ge(v, r.kept.Min))
		ask(csp.Le(v, r.kept.Max))
		h.catchUp()
		why = h.appendLosses(why, v, len(d.trail), r.kept.Min, r.kept.Max)
	}
	return why, questions
}
