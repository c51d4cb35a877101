package constraint

import (
	"slices"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/bitset"
)

// maxExplainWork bounds the search for a short explanation. What has not been
// given back by then is cited as it is.
const maxExplainWork = 1000

// Explain supposes that the fact is false, so that the filter fails. It then
// gives values back to the domains for as long as the filter still does, and
// cites those that had to stay away.
func (p *filtering) Explain(before csp.View, fact csp.Literal, why []csp.Literal) []csp.Literal {
	w := newWorkspace()
	defer w.release()
	r := relaxation{p.filtered, w.sets(len(p.scope)), w}
	for i, v := range p.scope {
		r.domains[i] = domainOf(before, v, p.side)
	}
	// ruledOut holds, at the fact's own position, the values that it is true of.
	all, ruledOut, exact := bitset.Span(1, p.side), w.sets(len(p.scope)), w.clone(r.domains)
	if own := slices.Index(p.scope, fact.Var); own >= 0 {
		ruledOut[own] = all.Without(against(fact, p.side))
		r.domains[own] = r.domains[own].Without(ruledOut[own])
	}
	if r.fails() {
		// Whole cells go first, and of those the open ones, which take more literals.
		for _, fixed := range []bool{false, true} {
			for i := range r.domains {
				if exact[i].Single() == fixed {
					r.tryAdding(i, all.Without(ruledOut[i]))
				}
			}
		}
		for i := range r.domains {
			r.addMost(i, all.Without(ruledOut[i]).Without(r.domains[i]))
		}
	} else { // a filter need not see more in smaller domains
		r.domains = exact
		clear(ruledOut)
	}
	for i, v := range p.scope {
		why = cite(why, v, p.side, r.domains[i].Or(ruledOut[i]))
	}
	return why
}

// A relaxation is domains in which a filter fails, as they are widened.
type relaxation struct {
	*filtered
	domains []bitset.Set
	w       *workspace
}

func (r relaxation) fails() bool {
	lent := r.w.used
	ok := r.consistent(r.w.clone(r.domains), r.w)
	r.w.used = lent
	return !ok
}

// tryAdding gives values back to one domain, if the filter still fails with them.
func (r relaxation) tryAdding(i int, values bitset.Set) (added bool) {
	narrower := r.domains[i]
	if values.Without(narrower).Empty() {
		return true
	}
	if r.domains[i] = narrower.Or(values); r.w.work < maxExplainWork && r.fails() {
		return true
	}
	r.domains[i] = narrower
	return false
}

// addMost gives back what it can of some values that cannot all go back, half by half.
func (r relaxation) addMost(i int, values bitset.Set) {
	if values.Size() < 2 {
		return
	}
	lower := values.And(bitset.Below((values.Min()+values.Max())/2 + 1))
	for _, half := range []bitset.Set{lower, values.Without(lower)} {
		if !r.tryAdding(i, half) {
			r.addMost(i, half)
		}
	}
}
