package sudoku

import (
	"cmp"
	"slices"

	"fixpoint/solver"
	"fixpoint/solver/sudoku/internal/clue"
	"fixpoint/solver/sudoku/internal/oracle"
	"fixpoint/solver/sudoku/internal/subset"
	"fixpoint/solver/sudoku/rule"
)

const (
	// variantStageWork bounds each stage of digging and of thinning.
	variantStageWork = 60_000_000
	// needWork bounds one search for a second solution.
	needWork = 10 * oracle.BriefWork
	// drawingWork is booked for each cell and style, as the solver counts none of it.
	drawingWork = 3000
	// After mostSurpluses attempts whose clues said too much, lines are drawn short.
	mostSurpluses = 3
)

// A draft is a puzzle whose new clues may yet be taken away.
type draft struct {
	// base has the givens, and the rules that stay.
	base     Puzzle
	clues    []rule.Rule
	solution []int
}

func (d draft) puzzle() Puzzle { return d.base.Adding(d.clues...) }

// without returns the draft, less some clues.
func (d draft) without(clues ...rule.Rule) draft {
	d.clues = slices.DeleteFunc(slices.Clone(d.clues), func(r rule.Rule) bool { return slices.ContainsFunc(clues, r.Equal) })
	return d
}

// mayExempt reports whether a clue may free its cells from a negative rule, as a
// dot does from the non-consecutive one.
func (d draft) mayExempt() bool {
	return slices.ContainsFunc(d.base.Rules, func(r rule.Rule) bool {
		return slices.ContainsFunc(d.clues, func(drawn rule.Rule) bool { return r.Kind.DependsOn(drawn.Kind) })
	})
}

// leavesNoChoice reports whether the setter's own rules are proved to leave one
// grid, although variants are asked for.
func (g *generator) leavesNoChoice() bool {
	own := g.rules.withoutRulesWhere(func(r rule.Rule) bool {
		return slices.ContainsFunc(g.variants(), func(v variantRow) bool { return v.owns(r) })
	})
	return len(g.Variants) > 0 && !g.Jigsaw && !own.symmetric() && g.oracle(own).Judge(own.Givens, needWork).Verdict == solver.Unique
}

// attemptVariant makes one puzzle with the recipe's variants, and reports whether
// it needs them all. It draws more clues than it takes, so that few givens stay,
// and then thins the clues.
func (g *generator) attemptVariant(p Puzzle, grid []int) (c Creation, needsAll bool) {
	d := draft{p, g.drawClues(p, grid, g.variants()), grid}
	if !d.puzzle().Solves(grid) { // a new dot can change what a negative rule bans
		return Creation{}, false
	}
	job := g.job(d.puzzle(), grid)
	job.StageWork = variantStageWork * int64(max(p.Side, smallSide)) / smallSide
	givens, minimal := job.Descend()
	// What a puzzle needs with all its clues it needs with fewer, unless they exempt.
	d.base.Givens, minimal = givens, minimal && !d.mayExempt()
	if d = g.thin(d); !g.needsAll(d.puzzle(), grid) {
		return Creation{}, false
	}
	if len(d.base.givenCells()) < g.digGivens {
		p = d.puzzle()
		d.base.Givens = g.job(p, grid).Pad(p.Givens, func(givens []int) bool { return g.needsAll(p.withGivens(givens), grid) })
		d, minimal = g.thin(d), false
	}
	slices.SortFunc(d.clues, func(a, b rule.Rule) int { return cmp.Or(cmp.Compare(a.Kind, b.Kind), slices.Compare(a.Cells, b.Cells)) })
	p = d.puzzle()
	job = g.job(p, grid)
	minimal = minimal || job.Minimal(p.Givens, variantStageWork/4)
	return Creation{Puzzle: p, Solution: grid, Difficulty: difficultyOf(job.Oracle.Grade(p.Givens)), Minimal: minimal}, true
}

// drawClues draws the clues of some variants. The more there are, the fewer each gets.
func (g *generator) drawClues(p Puzzle, grid []int, variants []variantRow) []rule.Rule {
	variants = slices.DeleteFunc(variants, variantRow.isSwitch)
	if len(variants) == 0 {
		return nil
	}
	var styles []clue.Style
	for _, v := range variants {
		for _, style := range v.styles {
			style.Cover *= 3 / float64(2*len(variants)+1)
			if g.surpluses >= mostSurpluses {
				style.Longest = style.Shortest
			}
			styles = append(styles, style)
		}
	}
	g.budget.Spend(int64(drawingWork * len(grid) * len(styles)))
	return clue.Draw(g.ctx, clue.Grid{Side: p.Side, Values: grid, Context: p.context(), Drawn: p.AllRules()}, styles, g.random)
}

// thin takes away the clues that the puzzle, at its difficulty, can do without.
// It spares the last of each variant, which the loss of others may make needed.
func (g *generator) thin(d draft) draft {
	variants := g.variants()
	drop := func(clues []rule.Rule, test func(*oracle.Oracle) bool) bool {
		rest := d.without(clues...)
		for _, v := range variants {
			if slices.ContainsFunc(clues, v.owns) && !slices.ContainsFunc(rest.clues, v.owns) {
				return false
			}
		}
		if g.budget.Over() || !test(g.recompiled(rest.puzzle())) {
			return false
		}
		d = rest
		return true
	}
	method, open := g.digMethod, slices.Clone(d.clues)
	g.random.Shuffle(len(open), func(i, j int) { open[i], open[j] = open[j], open[i] })
	g.budget.Within(variantStageWork, func() {
		if method == oracle.Singles || method == oracle.AllDifferent {
			subset.Thin(open, func(clues []rule.Rule) bool {
				return drop(clues, func(o *oracle.Oracle) bool { return o.Fills(d.base.Givens, method) })
			})
			return
		}
		oracle.InRounds(g.budget, open, func(clues []rule.Rule, work int64) []rule.Rule {
			return slices.DeleteFunc(clues, func(r rule.Rule) (settled bool) {
				settled = true
				drop([]rule.Rule{r}, func(o *oracle.Oracle) bool {
					verdict := o.Judge(d.base.Givens, work).Verdict
					settled = verdict != solver.Inconclusive
					return verdict == solver.Unique
				})
				return settled
			})
		})
	})
	return d
}

// recompiled returns the oracle of rules that have changed, and books the work of
// compiling them, which the solver does not count.
func (g *generator) recompiled(p Puzzle) *oracle.Oracle {
	g.budget.Spend(2 * compileWork(p.Side))
	return g.oracle(p)
}

// needsAll reports whether a puzzle is shown to have several solutions without
// any one of the recipe's variants, without its diagonals, and without new regions.
func (g *generator) needsAll(p Puzzle, grid []int) bool {
	var weaker []Puzzle
	for _, v := range g.variants() {
		if !slices.ContainsFunc(p.AllRules(), v.owns) {
			return false
		}
		weaker = append(weaker, p.withoutRulesWhere(v.owns))
	}
	if p.Diagonals != 0 {
		plain := p
		plain.Diagonals = 0
		weaker = append(weaker, plain)
	}
	if g.Jigsaw {
		weaker = append(weaker, p.withoutRegions())
	}
	return !slices.ContainsFunc(weaker, func(q Puzzle) bool { return !g.hasSeveral(q, grid) })
}

// hasSeveral reports whether a puzzle that a grid solves is shown to have another
// solution. On a large grid any is hard to find, so it then looks for one in which
// only a few values change places.
func (g *generator) hasSeveral(p Puzzle, grid []int) bool {
	o := g.recompiled(p)
	if verdict := o.Judge(p.Givens, needWork).Verdict; verdict != solver.Inconclusive {
		return verdict == solver.Several
	}
	for free := 2; free < p.Side && !g.budget.Over(); free++ {
		givens, rank := slices.Clone(p.Givens), g.random.Perm(p.Side)
		for cell, value := range grid {
			if rank[value-1] >= free {
				givens[cell] = value
			}
		}
		if o.Judge(givens, needWork).Verdict == solver.Several {
			return true
		}
	}
	return false
}
