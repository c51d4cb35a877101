package forcing

import (
	"fmt"
	"slices"

	"fixpoint/solver/internal/logic/board"
	"fixpoint/solver/technique"
)

// An argument is one branch that ends in a conflict, or several cases that end in
// one fact.
type argument struct {
	branches []branch
	// unit is that in which the cases are the places of a value, or byCell.
	unit int
}

const byCell = -1

func (f *fact) candidate() technique.Candidate {
	return technique.Candidate{Cell: int(f.cell), Value: int(f.value)}
}

// step puts an argument into words and links. It is not yet named or rated.
func (t *trial) step(p *board.Position, a argument) technique.Step {
	first := a.branches[0]
	assumption := first.facts[0]
	step := technique.Step{Where: fmt.Sprintf("Look at %s.", t.CellName(int(assumption.cell))), Cells: []int{int(assumption.cell)}}
	result, closing := first.facts[first.ends[0]], "There is no other case"
	if len(a.branches) == 1 {
		result, closing = assumption, "That is a contradiction"
		result.holds = !result.holds
		step.Text = fmt.Sprintf("If %s, %s. So %s.", t.phrase(&assumption, "were"), t.conflictOf(first.graph), t.state(&result))
	} else {
		if a.unit != byCell {
			step.Where, step.Cells = fmt.Sprintf("Look at %s.", t.UnitName(a.unit)), t.Units[a.unit].Cells
		}
		step.Text = fmt.Sprintf("%s, it follows that %s.", t.whichever(a), t.state(&result))
	}
	if result.holds {
		step.Placements = []technique.Candidate{result.candidate()}
	} else {
		step.Eliminations = []technique.Candidate{result.candidate()}
	}
	for _, b := range a.branches {
		step.Extras = board.Union(step.Extras, b.facts[0].candidate())
		step.Proof = t.appendProof(step.Proof, b, 0)
	}
	step.Proof = append(step.Proof, fmt.Sprintf("%s, so %s.", closing, t.state(&result)))
	for _, b := range a.branches {
		t.draw(&step, p, b)
	}
	t.work += 100 * len(step.Proof)
	return step
}

// inOrder lists the facts of a branch from floor on, from the earliest.
func (t *trial) inOrder(b branch, floor int32) []int32 {
	needed := slices.DeleteFunc(slices.Collect(t.ancestors(b.graph, floor, b.ends...)), func(i int32) bool { return i < floor })
	slices.Reverse(needed)
	return needed
}

// draw adds a branch's candidates and links. A link joins a denial and an assertion,
// so there is none for what a pattern or a clue denies because of other denials.
func (t *trial) draw(step *technique.Step, p *board.Position, b branch) {
	for _, i := range t.inOrder(b, 0) {
		f := &b.facts[i]
		if f.cause == clueBroken || !p.Has(int(f.cell), int(f.value)) {
			continue
		}
		own := f.candidate()
		if !slices.Contains(step.Extras, own) && !slices.Contains(step.Eliminations, own) && !slices.Contains(step.Placements, own) {
			step.Support = board.Union(step.Support, own)
		}
		parents := t.parentsOf(b.graph, i)
		if f.cause == refuted || len(parents) == 0 || !f.holds && (len(parents) > 1 || !b.facts[parents[0]].holds) {
			continue
		}
		link := technique.Link{To: []technique.Candidate{own}, Strong: f.holds}
		for _, parent := range parents {
			link.From = append(link.From, b.facts[parent].candidate())
		}
		step.Links = append(step.Links, link)
	}
}
