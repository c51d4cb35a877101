package sudoku

import (
	"fmt"
	"slices"

	"fixpoint/internal/words"
	"fixpoint/solver"
	"fixpoint/solver/sudoku/internal/layout"
	"fixpoint/solver/sudoku/internal/oracle"
	"fixpoint/solver/sudoku/rule"
)

const (
	// mostFillWork bounds the search for a full grid.
	mostFillWork = 4_000_000_000
	// Variant rules often leave no grid, so they get ruledFillWork for each row.
	ruledFillWork = 30_000_000
	// layoutWork is about what drawing regions costs, for each cell.
	layoutWork = 3000
	// mostLayouts is how many layouts of regions are tried for it.
	mostLayouts = 5000
	// Freely drawn regions take too long to fill beyond largestFreeLayout.
	largestFreeLayout = 49
)

// fill returns the rules of a new puzzle, cages aside, and a random solution.
func (g *generator) fill() (Puzzle, []int, error) {
	if g.Jigsaw && g.rules.Side <= largestFreeLayout {
		return g.fillJigsaw()
	}
	g.budget.Seed = g.random.Uint64()
	switch result := g.solveEmpty(g.rules, g.fillWork()); result.Status {
	case solver.Solved:
		p, grid := g.rules, result.Solutions[0]
		if g.Jigsaw {
			if p.Regions = layout.RegionsAround(p.Side, grid, g.random); !p.Solves(grid) {
				return Puzzle{}, nil, unmet("beyond %d×%[1]d, new regions cannot be drawn for a rule that depends on them", largestFreeLayout)
			}
		}
		return p, grid, nil
	case solver.Unsatisfiable:
		return Puzzle{}, nil, unmet("no grid obeys %s, even with no givens", g.rulesName())
	}
	return Puzzle{}, nil, unmet("found no full grid that obeys %s: there may be none", g.rulesName())
}

// rulesName names the rules in a message, if they are only switches.
func (g *generator) rulesName() string {
	p := g.rules
	if len(p.Rules) == 0 || p.Regions != nil && !g.Jigsaw || slices.ContainsFunc(p.AllRules(), func(r rule.Rule) bool { return r.Kind.Shape() != rule.Switch }) {
		return "these rules"
	}
	shape := fmt.Sprintf("%d×%[1]d", p.Side)
	if p.Box != (Box{}) {
		shape += fmt.Sprintf(" with %s boxes", p.Box)
	}
	return words.List(p.RuleNames()) + " at " + shape
}

// fillJigsaw draws regions until it can fill them. Some layouts have no
// solution, and proving so is slow, so a hard one is simply given up.
func (g *generator) fillJigsaw() (Puzzle, []int, error) {
	if g.fitsNoRegions() {
		return Puzzle{}, nil, unmet("no grid obeys %s, whatever its regions", g.rulesName())
	}
	p, began := g.rules, g.budget.Spent()
	work := int64(oracle.BriefWork + 200*p.Side*len(p.Givens))
	for tries := 0; tries < mostLayouts && g.budget.Spent()-began < g.fillWork() && !g.budget.Over(); tries++ {
		p.Regions, g.budget.Seed = layout.Regions(p.Side, g.random), g.random.Uint64()
		if len(p.Rules) > 0 { // few layouts may suit them
			g.budget.Spend(int64(layoutWork * len(p.Givens)))
		}
		switch result := g.solveEmpty(p, work); result.Status {
		case solver.Solved:
			return p, result.Solutions[0], nil
		case solver.Unknown:
			work += work / 2
		}
	}
	return Puzzle{}, nil, unmet("found no regions that a full grid obeys, together with the other rules")
}

// fitsNoRegions reports whether the rules are soon proved to fail even with no regions.
func (g *generator) fitsNoRegions() bool {
	latin := g.rules.withoutRegions()
	return len(latin.Rules) > 0 && g.solveEmpty(latin, needWork).Status == solver.Unsatisfiable
}

func (g *generator) fillWork() int64 {
	if len(g.rules.Rules) > 0 {
		return ruledFillWork * int64(g.rules.Side)
	}
	return mostFillWork
}

// solveEmpty looks for a random solution of a grid with no givens.
func (g *generator) solveEmpty(p Puzzle, work int64) solver.Result {
	return g.oracle(p).Solve(g.labelled(p).Givens, oracle.Auto, work)
}

// labelled gives an empty grid a random first row. Where the values are mere
// labels, this loses nothing and shortens a refutation.
func (g *generator) labelled(p Puzzle) Puzzle {
	if !p.symmetric() {
		return p
	}
	p = p.blank()
	for cell, value := range g.random.Perm(p.Side) {
		p.Givens[cell] = value + 1
	}
	return p
}
