package sudoku

import (
	"slices"

	"fixpoint/solver"
	"fixpoint/solver/sudoku/internal/oracle"
	"fixpoint/solver/sudoku/internal/subset"
	"fixpoint/solver/sudoku/rule"
)

// suspectRules are proved to have no solution with some givens. They are ascending
// indexes into AllRules, whose slices are replaced and never changed.
type suspectRules struct {
	kept []int
	// needed lists those without any one of which the rest have a solution.
	needed []int
}

func (p Puzzle) suspectAllRules() (s suspectRules) {
	for i := range p.AllRules() {
		s.kept = append(s.kept, i)
	}
	return s
}

// open lists those that are not known to be needed.
func (s suspectRules) open() []int { return without(s.kept, s.needed) }

func without(items, others []int) []int {
	return slices.DeleteFunc(slices.Clone(items), func(item int) bool { return slices.Contains(others, item) })
}

// keeping returns p with only some of AllRules in force, given in ascending order.
// The others still exempt their cells, so fewer rules never allow less. Otherwise
// the non-consecutive rule could be blamed for two values that a dot joins.
func (p Puzzle) keeping(rules []int) Puzzle {
	var kept, waived []rule.Rule
	for i, r := range p.AllRules() {
		if _, found := slices.BinarySearch(rules, i); found {
			kept = append(kept, r)
		} else {
			waived = append(waived, r)
		}
	}
	p.waived = waived
	return p.WithRules(kept)
}

// withRatios adds to some rules the black dots that tell the negative rule among
// them which ratios to ban. With those, the rules have no solution even as a puzzle
// of their own.
func (p Puzzle) withRatios(rules []int) []int {
	all, rules := p.AllRules(), slices.Clone(rules)
	has := func(kind rule.Kind, number int) bool {
		return slices.ContainsFunc(rules, func(i int) bool { return all[i].Kind == kind && all[i].Number == number })
	}
	unusual := func(r rule.Rule) bool { return r.Kind == rule.Ratio && r.Number != 2 }
	if has(rule.NegativeRatio, 0) && slices.ContainsFunc(all, unusual) {
		for i, r := range all {
			if r.Kind == rule.Ratio && !has(rule.Ratio, r.Number) {
				rules = append(rules, i)
			}
		}
	}
	slices.Sort(rules)
	return rules
}

// narrowRules drops suspects that play no part in p's having no solution, until
// the rest are needed or the budget is over. It tells shrunk of each smaller set.
func (p Puzzle) narrowRules(budget *oracle.Budget, s suspectRules, shrunk func(suspectRules)) suspectRules {
	pass := func(size int, work int64) {
		for batch := range slices.Chunk(s.open(), size) {
			if budget.Over() {
				return
			}
			rest := without(s.kept, batch)
			budget.Spend(compileWork(p.Side))
			switch status := new(Compiler).oracle(p.keeping(rest), budget).Solve(p.Givens, oracle.Auto, work).Status; {
			case status == solver.Unsatisfiable:
				s.kept = rest
				shrunk(s)
			case status == solver.Solved && len(batch) == 1:
				s.needed = append(slices.Clip(s.needed), batch[0])
			}
		}
	}
	oracle.InRounds(budget, s.open(), func(_ []int, work int64) []int {
		for size := range subset.BatchSizes(func() int { return len(s.open()) }) {
			pass(size, workAtSide(work, p.Side))
		}
		return s.open()
	})
	return s
}
