package diagram

import (
	"fmt"
	"strings"

	"fixpoint/internal/implication"
	"fixpoint/internal/words"
)

// Summary gives the clause, and where it leads.
func (d *Implications) Summary() string {
	const most = 4
	var literals []string
	for _, i := range d.Clause[:min(len(d.Clause), most)] {
		literals = append(literals, d.Names.Describe(d.Facts[i].Literal.Not()))
	}
	if more := len(d.Clause) - most; more > 0 {
		literals = append(literals, fmt.Sprintf("%d more", more))
	}
	opening, jumps := "The next step learns", "jumps"
	if d.Step > 0 {
		opening, jumps = "Step "+words.Grouped(d.Step)+" learned", "jumped"
	}
	reason := "the deepest of its other literals"
	if d.To == 0 {
		reason = "as it has no other literal"
	}
	return d.aboutBound() + fmt.Sprintf("%s: %s. It %s from level %d to %d, %s.", opening, strings.Join(literals, " or "), jumps, d.From, d.To, reason)
}

// aboutBound gives the premise that has no box: the clause may rule out solutions that are no better.
func (d *Implications) aboutBound() string {
	switch {
	case d.Bounded:
		return "The dead end comes of the objective’s bound: a better solution needs " + d.Names.Describe(*d.Bound) + ". "
	case d.Bound != nil:
		return "Only better solutions count, with " + d.Names.Describe(*d.Bound) + ". "
	}
	return ""
}

// isBound reports whether a fact is the objective's bound, which nothing in the graph implies.
func (d *Implications) isBound(fact *implication.Fact) bool {
	return d.Bound != nil && fact.Literal == *d.Bound && len(fact.Causes) == 0
}

// Describe says what a box is.
func (d *Implications) Describe(i int) string {
	b := &d.boxes[i]
	switch b.kind {
	case deadEndBox:
		if d.AfterSolution {
			return "A solution, which is not to be found again: " + d.list(d.Conflict) + "."
		}
		text := "The dead end comes of " + d.list(d.Conflict)
		if d.Bounded {
			text += ", as a better solution needs " + d.Names.Describe(*d.Bound)
		}
		return text + "."
	case decisionBox:
		return fmt.Sprintf("%s is the split of level %d. Propagation leads from it to the first UIP.", d.Names.Describe(d.Decision), d.UIP().Level)
	}
	text := d.list(b.facts)
	if fact := &d.Facts[b.facts[0]]; len(b.facts) == 1 {
		switch {
		case fact.Decided:
			text += fmt.Sprintf(", the split of level %d", fact.Level)
		case fact.ByLearned:
			text += ", by a learned clause, from " + d.list(fact.Causes)
		case b.kind == resolvedBox && d.isBound(fact):
			text += ", to beat the best solution so far"
		case b.kind == resolvedBox:
			text += ", from " + d.list(fact.Causes)
		}
	}
	return text + [...]string{
		keptBox:      ": in the clause, negated.",
		redundantBox: ": dropped from the clause, as implied by the facts kept.",
		uipBox:       ": the first unique implication point. Every way from its level's split to the dead end goes through it.",
		resolvedBox:  ".",
	}[b.kind]
}

func (d *Implications) list(facts []int) string {
	const most = 6
	var names []string
	for _, i := range facts[:min(len(facts), most)] {
		names = append(names, d.Names.Describe(d.Facts[i].Literal))
	}
	if len(facts) > most {
		names = append(names, fmt.Sprintf("%d more", len(facts)-most))
	}
	if names == nil {
		return "what holds at the root"
	}
	return words.List(names)
}
