package forcing

import (
	"math"

	"fixpoint/solver/csp"
	"fixpoint/solver/internal/logic/board"
)

// An Inference says that a fact holds wherever some others all do.
type Inference struct {
	Cause   int
	Because []csp.Literal
	// Fact is csp.False for a clue that cannot be met.
	Fact csp.Literal
}

// Causes counts the kinds of inference, without the assumption.
const Causes = int(refuted)

// Inferences lists all that trials of the greatest reach infer from each candidate's
// being true, and from its being false.
func Inferences(p *board.Position) (all []Inference) {
	t := newTrial(p.Board, lemmas)
	t.read(p)
	for cell := range p.Cells {
		for value := range p.Candidates(cell).All() {
			for _, holds := range []bool{true, false} {
				t.assume(cell, value, holds)
				t.pursue(math.MaxInt)
				all = append(all, t.inferences()...)
				t.undo(mark{})
			}
		}
	}
	return all
}

func (t *trial) inferences() (all []Inference) {
	for i := 1; i < len(t.facts); i++ {
		own := Inference{Cause: int(t.facts[i].cause), Fact: t.facts[i].plain()}
		for _, parent := range t.parentsOf(&t.graph, int32(i)) {
			own.Because = append(own.Because, t.facts[parent].plain())
		}
		all = append(all, own)
	}
	return all
}

func (f *fact) plain() csp.Literal {
	switch {
	case f.cause == clueBroken:
		return csp.False()
	case f.holds:
		return csp.Eq(int(f.cell), int(f.value))
	}
	return csp.Ne(int(f.cell), int(f.value))
}

// RateDynamic rates a dynamic chain by its nodes.
var RateDynamic = dynamic.rate
