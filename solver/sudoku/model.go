package sudoku

import (
	"fixpoint/solver/csp"
	"fixpoint/solver/sudoku/internal/oracle"
)

// Model states the puzzle as constraints. Each cell is a variable, each unit an
// all-different, and each rule brings the rest. The model is the caller's own to change;
// to share one among puzzles, see Compiler.
func (p Puzzle) Model() (*csp.Model, error) {
	if err := p.Validate(); err != nil {
		return nil, err
	}
	return &csp.Model{Rules: p.constraints(), Givens: oracle.Assignments(p.Givens)}, nil
}

func (p Puzzle) constraints() *csp.Rules { return p.constraintsWith(p.impliedSums()) }

func (p Puzzle) constraintsWith(implied []impliedSum) *csp.Rules {
	p = p.Clone() // the rules outlive any edit to the puzzle
	rules := &csp.Rules{Variables: csp.Uniform(p.Side*p.Side, 1, p.Side), VarName: p.CellName}
	permuted := "row"
	if p.Box != (Box{}) {
		permuted = "box"
	} else if p.regionsTile() {
		permuted = "region"
	}
	cageNames := p.cageNames()
	for i, unit := range p.Units() {
		name := unit.String()
		if unit.Kind == "cage" {
			name = cageNames[unit.Number-1]
		} else if unit.Kind != "region" && unit.Kind != "diagonal" {
			name = p.unitName(unit)
		}
		rules.Constraints = append(rules.Constraints, csp.AllDifferent{Name: name, Vars: unit.Cells})
		if unit.Kind == permuted {
			rules.Permutations = append(rules.Permutations, i)
		}
	}
	if all := p.AllRules(); len(all) > 0 {
		context := p.context()
		for i, name := range p.RuleNames() {
			rules.Constraints = append(rules.Constraints, context.Constraints(all[i], name)...)
		}
	}
	for _, sum := range implied {
		rules.Constraints = append(rules.Constraints, sum.Linear)
	}
	return rules
}
