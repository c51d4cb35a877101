package forcing

import (
	"fmt"
	"slices"

	"fixpoint/internal/words"
	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// state says a fact, as in "r1c2 is 5" or "r1c2 is not 5".
func (t *trial) state(f *fact) string { return t.phrase(f, "is") }

func (t *trial) phrase(f *fact, verb string) string {
	if !f.holds {
		verb += " not"
	}
	return t.CellName(int(f.cell)) + " " + verb + " " + t.ValueName(int(f.value))
}

// whichever names the cases of an argument.
func (t *trial) whichever(a argument) string {
	var cells []int
	var values bitset.Set
	for _, b := range a.branches {
		cells, values = append(cells, int(b.facts[0].cell)), values.Or(bitset.Only(int(b.facts[0].value)))
	}
	switch {
	case a.unit != byCell:
		return fmt.Sprintf("Whether the %s of %s is in %s", t.ValueNames(values), t.UnitName(a.unit), board.Either(t.CellNames(cells...)))
	case values.Single():
		return fmt.Sprintf("Whether or not %s is %s", t.CellName(cells[0]), t.ValueNames(values))
	}
	return fmt.Sprintf("Whether %s is %s", t.CellName(cells[0]), board.Either(t.ValueNames(values)))
}

// conflictOf says what would go wrong, as in "row 4 would have no place for 7".
func (t *trial) conflictOf(g *graph) string {
	f := &g.facts[g.conflict[0]]
	if f.cause == clueBroken {
		return t.clueOf(f) + " could not be met"
	}
	if !f.holds {
		f = &g.facts[g.conflict[1]]
	}
	switch f.cause {
	case lastCandidate:
		return t.CellName(int(f.cell)) + " would have no candidate left"
	case lastPlace:
		return fmt.Sprintf("%s would have no place for %s", t.UnitName(int(f.by)), t.ValueName(int(f.value)))
	default:
		return "it would follow that it is not"
	}
}

func (t *trial) clueOf(f *fact) string { return t.clues.propagators[f.by].Clue.Title(t.Board) }

// appendProof appends a line for each inference of a branch from floor on. Denials
// that have one reason share a line, and a lemma's lines are set in.
func (t *trial) appendProof(proof []string, b branch, floor int32) []string {
	indent := ""
	if floor > 0 {
		indent = "    "
	}
	for needed := t.inOrder(b, floor); len(needed) > 0; {
		f, parents := &b.facts[needed[0]], t.parentsOf(b.graph, needed[0])
		if f.holds && len(b.ends) == 2 && needed[0] == b.ends[1] {
			return append(proof, indent+t.exhausted(f))
		}
		same := []technique.Candidate{f.candidate()}
		for needed = needed[1:]; len(needed) > 0 && t.sharesReason(f, parents, b.graph, needed[0]); needed = needed[1:] {
			same = append(same, b.facts[needed[0]].candidate())
		}
		if f.cause == refuted {
			l := &t.lemmas[f.by]
			proof = t.appendProof(proof, branch{&l.graph, l.conflict}, l.floor)
		}
		proof = append(proof, indent+t.line(b.graph, f, same, parents, floor > 0))
	}
	return proof
}

// exhausted words a single whose candidate is already denied.
func (t *trial) exhausted(f *fact) string {
	if f.cause == lastPlace {
		return fmt.Sprintf("Now %s has no place left for %s.", t.UnitName(int(f.by)), t.ValueName(int(f.value)))
	}
	return fmt.Sprintf("Now %s has no candidate left.", t.CellName(int(f.cell)))
}

func (t *trial) sharesReason(f *fact, parents []int32, g *graph, next int32) bool {
	other := &g.facts[next]
	return !f.holds && f.cause != assumed && f.cause == other.cause && f.by == other.by && f.pair == other.pair &&
		(f.value == other.value || f.cause == cellTaken || f.cause == clueNarrowed || f.cause == hiddenPair) &&
		slices.Equal(parents, t.parentsOf(g, next))
}

// line words one inference, which gives some candidates if it denies them.
func (t *trial) line(g *graph, f *fact, denied []technique.Candidate, parents []int32, inner bool) string {
	value := t.ValueName(int(f.value))
	switch f.cause {
	case assumed:
		if inner {
			return fmt.Sprintf("Suppose also that %s.", t.state(f))
		}
		return fmt.Sprintf("Suppose that %s.", t.state(f))
	case lastCandidate:
		return t.state(f) + ": it has no other candidate left."
	case lastPlace:
		return fmt.Sprintf("%s: %s has no other place left for it.", t.state(f), t.UnitName(int(f.by)))
	case clueBroken:
		return fmt.Sprintf("There is no way to meet %s%s.", t.clueOf(f), t.given(g, parents))
	case refuted:
		return fmt.Sprintf("That is a contradiction, so %s.", t.RuledOut(denied))
	}
	var why string
	switch a, b := int(f.pair[0]), int(f.pair[1]); f.cause {
	case cellTaken:
		why = "as it is " + t.ValueName(int(g.facts[parents[0]].value))
	case peerTaken:
		why = "because of the " + value + " in " + t.CellName(int(g.facts[parents[0]].cell))
	case clueNarrowed:
		why = "by " + t.clueOf(f) + t.given(g, parents)
	case lockedValue:
		why = fmt.Sprintf("as that would leave %s no place for it", t.UnitName(int(f.by)))
	case nakedPair:
		why = fmt.Sprintf("as %s are now a naked pair", t.CellNames(a, b))
	case hiddenPair:
		why = fmt.Sprintf("as %s are now a hidden pair in %s", t.ValueNames(bitset.Of(a, b)), t.UnitName(int(f.by)))
	default:
		why = fmt.Sprintf("as %s now has an X-Wing in %s", value, t.UnitNames(a, b))
	}
	return t.RuledOut(denied) + ", " + why + "."
}

// given words the facts from which a clue reasons, as in ", since r1c2 is 5".
func (t *trial) given(g *graph, parents []int32) string {
	var clauses []string
	var denied []technique.Candidate
	for _, i := range parents {
		f := &g.facts[i]
		givesItsValue := func(j int32) bool {
			return g.facts[j].holds && g.facts[j].cell == f.cell && g.facts[j].value != f.value
		}
		if f.holds {
			clauses = append(clauses, t.state(f))
		} else if !slices.ContainsFunc(parents, givesItsValue) {
			denied = append(denied, f.candidate())
		}
	}
	if len(denied) > 0 {
		clauses = append(clauses, t.RuledOut(denied))
	}
	if len(clauses) == 0 {
		return ""
	}
	return ", since " + words.List(clauses)
}
