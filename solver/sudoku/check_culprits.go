package sudoku

import (
	"context"
	"slices"
	"strings"

	"fixpoint/solver"
	"fixpoint/solver/sudoku/internal/oracle"
	"fixpoint/solver/sudoku/rule"
)

// Narrowable reports whether Narrow has work left to do.
func (f Finding) Narrowable() bool { return f.narrowable }

// Narrow goes on narrowing the givens and rules at fault, until each is proved to
// be needed or a limit of c is reached. It takes c as Check does, but sets no
// limit of its own. Unless shrunk is nil, it gets a finding for each smaller set
// of givens, and then of rules, on the caller's goroutine.
func (f Finding) Narrow(ctx context.Context, c solver.Config, shrunk func(Finding)) (Finding, error) {
	budget, release := newBudget(ctx, c)
	defer release()
	f.narrow(new(Compiler).oracle(f.puzzle, budget), shrunk)
	return f, budget.Err()
}

// RulesAtFault lists, as indexes into AllRules, rules that have no solution with
// the Culprits. It returns nil while none of several has been cleared and Narrow
// has work left, as the list would then tell nothing.
func (f Finding) RulesAtFault() []int {
	if f.narrowable && len(f.rules.kept) > 1 && len(f.rules.kept) == len(f.puzzle.AllRules()) {
		return nil
	}
	return f.puzzle.withRatios(f.rules.kept)
}

// suspect says why there is no solution, as far as that takes no search.
func (f *Finding) suspect() {
	p := f.puzzle
	if faults := p.impossibleSums(); len(faults) > 0 {
		impossible := func(r rule.Rule) bool { return len(p.WithRules([]rule.Rule{r}).impossibleSums()) > 0 }
		f.Minimal, f.Cage, f.rules.kept = true, faults[0].Cells, []int{slices.IndexFunc(p.AllRules(), impossible)}
		f.setReason(sentence(faults[0].Reason))
		return
	}
	s := oracle.Suspects{Givens: p.Givens}
	if dead := p.deadEnd(); dead != nil {
		s = oracle.Suspects{Givens: oracle.Only(p.Givens, dead.Cells...), Thinned: true}
		if p.plain() && dead.direct {
			s.Needed = dead.Cells
		}
	}
	f.blame(s, p.suspectAllRules(), s.Proof)
}

// narrow drops givens, and then rules. Whether a given is needed is judged under
// all the rules.
func (f *Finding) narrow(o *oracle.Oracle, shrunk func(Finding)) {
	budget, p, s, rules := o.Budget, f.puzzle, f.suspects, f.rules
	if !f.narrowable || budget.Over() {
		return
	}
	report := func(s oracle.Suspects, rules suspectRules, proof oracle.Method) {
		if shrunk != nil {
			f.blame(s, rules, proof)
			shrunk(*f)
		}
	}
	share := budget.Left()
	if len(p.AllRules()) > 0 {
		share -= share / 4
	}
	budget.Within(share, func() {
		s = o.Narrow(s, func(smaller oracle.Suspects) {
			rules = p.suspectAllRules() // fewer givens may need any of them
			report(smaller, rules, smaller.Proof)
		})
	})
	if f.blame(s, rules, s.Proof); len(f.rules.open()) > 0 {
		rules = p.withGivens(s.Givens).narrowRules(budget, f.rules, func(fewer suspectRules) { report(s, fewer, oracle.Auto) })
	} else {
		rules = f.rules
	}
	core, proof := p.withGivens(s.Givens).keeping(rules.kept), s.Proof
	if len(rules.kept) < len(p.AllRules()) {
		o, proof = new(Compiler).oracle(core, budget), oracle.Auto
	}
	if proof == oracle.Auto && core.deadEnd() == nil { // a plainer reason may do
		proof = o.Refutation(core.Givens)
	}
	f.blame(s, rules, proof)
}

// blame records givens and rules that a method proves to have no solution.
func (f *Finding) blame(s oracle.Suspects, rules suspectRules, proof oracle.Method) {
	p, all := f.puzzle.withGivens(s.Givens), f.puzzle.AllRules()
	dead := p.keeping(rules.kept).deadEnd()
	if dead != nil && dead.direct { // no other rule has a part in it
		rules = suspectRules{}
		if i := slices.IndexFunc(all, dead.broken.Equal); i >= 0 {
			rules = suspectRules{[]int{i}, []int{i}}
		}
	}
	f.suspects, f.rules, f.Culprits, f.Minimal, f.Cage = s, rules, p.givenCells(), s.Minimal(), nil
	f.narrowable = !f.Minimal || len(rules.open()) > 0
	listed := map[int]bool{}
	for _, i := range rules.kept {
		for _, cell := range all[i].Cells {
			if all[i].Kind == rule.Cage && !listed[cell] {
				f.Cage, listed[cell] = append(f.Cage, cell), true
			}
		}
	}
	wording := sentence(p.whyUnsolvable(p.withRatios(rules.kept), dead, proof, !f.narrowable))
	var unproved []string
	if !f.Minimal {
		unproved = append(unproved, eachOf(len(f.Culprits), "given"))
	}
	if len(rules.open()) > 0 {
		unproved = append(unproved, eachOf(len(rules.kept), p.nounFor(rules.kept)))
	}
	if len(unproved) > 0 {
		wording += " It is not proved that " + strings.Join(unproved, " or ") + " is needed."
	}
	if fault := p.wrongTotal(); fault != "" {
		wording += " " + sentence(fault)
	}
	f.setReason(wording)
}
