package sudoku

import (
	"fmt"
	"slices"
	"strings"

	"fixpoint/internal/words"
	"fixpoint/solver/sudoku/rule"
)

// AllRules lists every rule beyond the rows, columns and regions, as one list:
// the diagonals, the cages, and then Rules. They share their cells with p.
func (p Puzzle) AllRules() []rule.Rule {
	var all []rule.Rule
	if p.Diagonals&Falling != 0 {
		all = append(all, rule.Rule{Kind: rule.FallingDiagonal})
	}
	if p.Diagonals&Rising != 0 {
		all = append(all, rule.Rule{Kind: rule.RisingDiagonal})
	}
	for _, cage := range p.Cages {
		all = append(all, rule.Rule{Kind: rule.Cage, Cells: cage.Cells, Number: cage.Sum})
	}
	return append(all, p.Rules...)
}

// WithRules returns p with others in the place of AllRules. Each goes to its own
// field, and a switch that comes twice is kept once.
func (p Puzzle) WithRules(rules []rule.Rule) Puzzle {
	p.Diagonals, p.Cages, p.Rules = 0, nil, nil
	for _, r := range rules {
		switch {
		case r.Kind == rule.FallingDiagonal:
			p.Diagonals |= Falling
		case r.Kind == rule.RisingDiagonal:
			p.Diagonals |= Rising
		case r.Kind == rule.Cage:
			p.Cages = append(p.Cages, Cage{r.Number, r.Cells})
		case r.Kind.Shape() != rule.Switch || !slices.ContainsFunc(p.Rules, r.Equal):
			p.Rules = append(p.Rules, r)
		}
	}
	return p
}

// Adding returns p with some more rules.
func (p Puzzle) Adding(rules ...rule.Rule) Puzzle { return p.WithRules(append(p.AllRules(), rules...)) }

// RulesText states the rules for a solver, in a paragraph for each kind of clue.
func (p Puzzle) RulesText() string {
	units := []string{"row", "column"}
	if p.Box != (Box{}) {
		units = append(units, "box")
	} else if p.regionsTile() {
		units = append(units, "region")
	}
	sentences := []string{fmt.Sprintf("Put the digits 1 to %d once in every %s.", p.Side, words.List(units))}
	if p.Regions != nil && !p.regionsTile() {
		sentences = append(sentences, "Digits do not repeat in an outlined region.")
	}
	rules := p.AllRules()
	for _, kind := range rule.Kinds() {
		for _, r := range rules {
			if r.Kind == kind && !slices.Contains(sentences, r.Sentence(p.Side)) {
				sentences = append(sentences, r.Sentence(p.Side))
			}
		}
	}
	return strings.Join(sentences, "\n")
}

// context is what gives p's rules their meaning.
func (p Puzzle) context() *rule.Context {
	regions := p.Regions
	if p.Box != (Box{}) {
		regions = make([]int, p.Side*p.Side)
		for cell := range regions {
			regions[cell] = p.Region(cell)
		}
	}
	return rule.NewContext(p.Side, regions, append(slices.Clip(p.Rules), p.waived...))
}

// symmetric reports whether the values are mere labels to every rule.
func (p Puzzle) symmetric() bool {
	return !slices.ContainsFunc(p.AllRules(), func(r rule.Rule) bool { return !r.Symmetric() })
}

// withoutRegions returns p with no boxes or regions, and no rules that need them.
func (p Puzzle) withoutRegions() Puzzle {
	p.Box, p.Regions = Box{}, nil
	return p.withoutRulesWhere(func(r rule.Rule) bool { return r.Kind.NeedsRegions() })
}

func (p Puzzle) withoutRulesWhere(gone func(rule.Rule) bool) Puzzle {
	return p.WithRules(slices.DeleteFunc(p.AllRules(), gone))
}
