package sudoku

import (
	"fmt"

	"fixpoint/solver/csp"
	"fixpoint/solver/sudoku/internal/oracle"
)

// Model states the puzzle as constraints. Each cell is a variable, each unit an
// all-different, and each cage a sum. The model is the caller's own to change;
// to share one among puzzles, see Compiler.
func (p Puzzle) Model() (*csp.Model, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	return &csp.Model{Rules: p.rules(), Givens: oracle.Assignments(p.Givens)}, nil
}

func (p Puzzle) rules() *csp.Rules {
	p = p.Clone() // the rules outlive any edit to the cages
	rules := &csp.Rules{Variables: csp.Uniform(p.Side*p.Side, 1, p.Side), VarName: p.CellName}
	permuted := "row"
	if p.Box != (Box{}) {
		permuted = "box"
	} else if p.regionsTile() {
		permuted = "region"
	}
	cageNames := p.CageNames()
	for i, unit := range p.Units() {
		name := unit.String()
		if unit.Kind == "cage" {
			name = cageNames[unit.Number-1]
		}
		rules.Constraints = append(rules.Constraints, csp.AllDifferent{Name: name, Vars: unit.Cells})
		if unit.Kind == permuted {
			rules.Permutations = append(rules.Permutations, i)
		}
	}
	for i, cage := range p.Cages {
		if cage.Sum != 0 {
			name := fmt.Sprintf("the sum %d of %s", cage.Sum, cageNames[i])
			rules.Constraints = append(rules.Constraints, csp.Linear{Name: name, Vars: cage.Cells, Target: int64(cage.Sum), Distinct: true})
		}
	}
	rules.Constraints = append(rules.Constraints, p.impliedSums()...)
	return rules
}
