package chain

import (
	"fmt"
	"slices"
	"strings"

	"fixpoint/solver/internal/bitset"
	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

const (
	// linkWordingWork is about what it costs to put a link into words.
	linkWordingWork = 100
	// maxTold is the most links of a chain that a step's text goes through. Its
	// proof has them all.
	maxTold = 9
)

// A narrator makes steps of the chains in a graph.
type narrator struct {
	p *board.Position
	g *graph
}

// alternating returns the step of an alternating chain. Its Support is what is true
// if the first node is false, and its Extras what is false.
func (n narrator) alternating(c alternatingChain, name technique.Name, rating technique.Rating) technique.Step {
	step := technique.Step{Technique: name, Rating: rating, Eliminations: c.eliminations}
	first, last := c.literals[0], c.literals[len(c.literals)-1]
	n.addLinks(&step, c.literals)
	for _, l := range c.literals {
		if l.holds() {
			step.Support = board.Union(step.Support, n.candidates(l)...)
		} else if l != last.not() {
			step.Extras = board.Union(step.Extras, n.candidates(l)...)
		}
	}
	step.Cells = slices.Clone(n.g.cellsOf(first.node()))
	step.Where = startAt(n.p.CellNames(step.Cells...))

	var conclusion string
	switch {
	case first.node() == last.node():
		step.Placements = n.candidates(last)
		conclusion = fmt.Sprintf("That is a contradiction, so %s.", n.claim(last))
	case slices.Equal(n.candidates(first), n.candidates(last)): // one group, as two nodes
		conclusion = fmt.Sprintf("That is a contradiction, so %s, and %s.", n.claim(last), n.p.RuledOut(c.eliminations))
	case c.loop:
		n.addLinks(&step, []literal{last, first})
		conclusion = fmt.Sprintf("Then %s, which closes a loop. Each weak link of a loop has one true end, so %s.", n.claim(first), n.p.RuledOut(c.eliminations))
	case c.remotePair:
		conclusion = fmt.Sprintf("All these cells have only %s, so %s are a remote pair, with one of each: %s.",
			n.p.ValueNames(n.p.Candidates(step.Cells[0])), n.p.CellNames(step.Cells[0], n.g.cellOf(last.node())), n.p.RuledOut(c.eliminations))
	default:
		conclusion = fmt.Sprintf("So %s, or %s. Either way, %s.", n.claim(first.not()), n.claim(last), n.p.RuledOut(c.eliminations))
	}
	step.Text = n.outline(c.literals) + " " + conclusion
	step.Proof = append(step.Proof, conclusion)
	return step
}

// outline tells a chain in one sentence, with a clause for each strong link.
func (n narrator) outline(chain []literal) string {
	if links := len(chain) - 1; links > maxTold {
		return fmt.Sprintf("If %s, a chain of %d links shows that %s.", n.claim(chain[0]), links, n.claim(chain[links]))
	}
	clauses := []string{fmt.Sprintf("If %s, %s", n.claim(chain[0]), n.claimAfter(chain[0], chain[1]))}
	for i := 2; i < len(chain); i += 2 {
		if from, to := chain[i], chain[i+1]; n.inCell(from, to) {
			clauses = append(clauses, fmt.Sprintf("%s but %s", n.claim(from), n.p.ValueName(n.g.valueOf(to.node()))))
		} else {
			clauses = append(clauses, fmt.Sprintf("%s, so %s", n.claimAfter(chain[i-1], from), n.claim(to)))
		}
	}
	return strings.Join(clauses, "; then ") + "."
}

// forcing returns the step of some chains that lead from the cases of a cell, or of a
// value in a unit, to one result. Its Extras are the cases.
func (n narrator) forcing(unit int, chains [][]literal, rating technique.Rating) technique.Step {
	step := technique.Step{Technique: technique.ForcingChain, Rating: rating}
	result := chains[0][len(chains[0])-1]
	var cells []int
	for _, chain := range chains {
		step.Extras = append(step.Extras, n.candidates(chain[0])...)
		cells = append(cells, n.g.cellOf(chain[0].node()))
	}
	var cases, place string
	if unit == none {
		place, step.Cells = n.p.CellName(cells[0]), cells[:1]
		cases = fmt.Sprintf("%s is %s", place, board.Either(n.p.ValueNames(n.p.Candidates(cells[0]))))
	} else {
		place, step.Cells = n.p.UnitName(unit), n.p.Units[unit].Cells
		cases = fmt.Sprintf("The %s of %s is in %s", n.p.ValueName(step.Extras[0].Value), place, board.Either(n.p.CellNames(cells...)))
	}
	for i, chain := range chains {
		step.Proof = append(step.Proof, fmt.Sprintf("Case %d: %s.", i+1, n.claim(chain[0])))
		n.addLinks(&step, chain)
		for _, l := range chain {
			if c := n.candidates(l); l.node() != result.node() && !slices.Contains(step.Extras, c[0]) {
				step.Support = board.Union(step.Support, c...)
			}
		}
	}
	conclusion := n.claim(result)
	if result.holds() {
		step.Placements = n.candidates(result)
	} else {
		step.Eliminations = n.candidates(result)
		conclusion = n.p.RuledOut(step.Eliminations)
	}
	step.Where = startAt(place)
	step.Text = fmt.Sprintf("%s. Following each of these cases shows that %s.", cases, conclusion)
	step.Proof = append(step.Proof, fmt.Sprintf("There is no other case, so %s.", conclusion))
	return step
}

func startAt(place string) string { return "Start at " + place + ", and see what follows." }

// addLinks gives a step the links of a chain, and a line of proof for each.
func (n narrator) addLinks(step *technique.Step, chain []literal) {
	for i, to := range chain[1:] {
		from := chain[i]
		step.Links = append(step.Links, technique.Link{From: n.candidates(from), To: n.candidates(to), Strong: to.holds()})
		step.Proof = append(step.Proof, fmt.Sprintf("If %s, %s: %s.", n.claim(from), n.claimAfter(from, to), n.reason(from, to)))
	}
}

// reason says why one literal leads to the next.
func (n narrator) reason(from, to literal) string {
	a, b := from.node(), to.node()
	switch inCell := n.inCell(from, to); {
	case inCell && to.holds():
		return "it has no other candidate"
	case inCell:
		return "a cell has only one value"
	case to.holds():
		return n.p.UnitName(n.g.unitOf(a, b)) + " has no other place for it"
	}
	cells := slices.Concat(n.g.cellsOf(a), n.g.cellsOf(b))
	for _, m := range n.p.UnitsOf(cells[0]) {
		if !slices.ContainsFunc(cells, func(cell int) bool { return !n.p.InUnit(m.Unit, cell) }) {
			return "they share " + n.p.UnitName(m.Unit)
		}
	}
	return "they see each other"
}

// claim states a literal, as in "r1c2 is not 5" or "one of r1c2 and r1c3 is 5".
func (n narrator) claim(l literal) string {
	cells, value := n.g.cellsOf(l.node()), n.p.ValueName(n.g.valueOf(l.node()))
	switch {
	case len(cells) == 1 && l.holds():
		return n.p.CellName(cells[0]) + " is " + value
	case len(cells) == 1:
		return n.p.CellName(cells[0]) + " is not " + value
	case l.holds():
		return "one of " + n.p.CellNames(cells...) + " is " + value
	case len(cells) == 2:
		return "neither " + n.p.CellName(cells[0]) + " nor " + n.p.CellName(cells[1]) + " is " + value
	}
	return "none of " + n.p.CellNames(cells...) + " is " + value
}

// claimAfter states a literal that follows another, and names their cell only once.
func (n narrator) claimAfter(from, to literal) string {
	if n.inCell(from, to) {
		return "it" + strings.TrimPrefix(n.claim(to), n.p.CellName(n.g.cellOf(to.node())))
	}
	return n.claim(to)
}

// inCell reports whether a link lies within a cell.
func (n narrator) inCell(from, to literal) bool {
	return n.g.valueOf(from.node()) != n.g.valueOf(to.node())
}

func (n narrator) candidates(l literal) []technique.Candidate {
	return n.p.Among(n.g.cellsOf(l.node()), bitset.Only(n.g.valueOf(l.node())))
}
