package sudoku

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"fixpoint/solver"
	"fixpoint/solver/sudoku/internal/oracle"
	"fixpoint/solver/sudoku/internal/subset"
)

// Narrowable reports whether Narrow has work left to do.
func (f Finding) Narrowable() bool { return f.narrowable }

// Narrow goes on narrowing the givens and cages at fault, until the culprits are
// minimal or a limit of c is reached. It takes c as Check does, but sets no
// limit of its own. Unless shrunk is nil, it gets a finding for each smaller set
// of culprits, on the caller's goroutine.
func (f Finding) Narrow(ctx context.Context, c solver.Config, shrunk func(Finding)) (Finding, error) {
	budget, release := newBudget(ctx, c)
	defer release()
	f.narrow(new(Compiler).oracle(f.puzzle, budget), shrunk)
	return f, budget.Err()
}

// CagesAtFault names the cages of Cage. It returns nil while none of several
// has been cleared and Narrow has work left, as the list would then tell nothing.
func (f Finding) CagesAtFault() []string {
	if f.narrowable && len(f.cages) > 1 && len(f.cages) == len(f.puzzle.Cages) || len(f.cages) == 0 {
		return nil
	}
	var names []string
	for i, name := range f.puzzle.CageNames() {
		if slices.ContainsFunc(f.cages, func(c Cage) bool { return slices.Equal(c.Cells, f.puzzle.Cages[i].Cells) }) {
			names = append(names, name)
		}
	}
	return names
}

// suspect says why there is no solution, as far as that takes no search.
func (f *Finding) suspect() {
	p := f.puzzle
	if faults := p.impossibleSums(); len(faults) > 0 {
		f.Minimal, f.Cage = true, faults[0].Cells
		f.setReason(sentence(faults[0].Reason))
		return
	}
	s := oracle.Suspects{Givens: p.Givens}
	if dead := p.deadEnd(); dead != nil {
		s = oracle.Suspects{Givens: oracle.Only(p.Givens, dead.Cells...), Thinned: true}
		if p.plain() && p.clash() != nil {
			s.Needed = dead.Cells
		}
	}
	f.narrowable = !s.Minimal() || len(p.Cages) > 0
	f.blame(s, p.Cages, s.Proof)
}

// narrow drops givens, and then cages. Whether a given is needed is judged under
// all the cages.
func (f *Finding) narrow(o *oracle.Oracle, shrunk func(Finding)) {
	budget, p, s := o.Budget, f.puzzle, f.suspects
	if !f.narrowable || budget.Over() {
		return
	}
	share := budget.Left()
	if len(p.Cages) > 0 {
		share -= share / 4
	}
	budget.Within(share, func() {
		s = o.Narrow(s, func(smaller oracle.Suspects) {
			if shrunk != nil {
				f.blame(smaller, p.Cages, smaller.Proof)
				shrunk(*f)
			}
		})
	})
	core := p.withGivens(s.Givens)
	if slices.Equal(s.Givens, f.suspects.Givens) { // go on from the cages that were left
		core.Cages = f.cages
	}
	core, proof := core.fewestCages(budget), s.Proof
	f.narrowable = !s.Minimal() || len(p.Cages) > 0 && budget.Over()
	if len(core.Cages) < len(p.Cages) {
		o, proof = new(Compiler).oracle(core, budget), oracle.Auto
	}
	if proof == oracle.Auto && core.deadEnd() == nil { // a plainer reason may do
		proof = o.Refutation(core.Givens)
	}
	f.blame(s, core.Cages, proof)
}

// blame records givens and cages that a method proves to have no solution.
func (f *Finding) blame(s oracle.Suspects, cages []Cage, proof oracle.Method) {
	core := f.puzzle
	core.Givens, core.Cages = s.Givens, cages
	direct := cmp.Or(core.clash(), core.missedSum())
	if direct != nil { // only a cage that holds all its givens can have a part in it
		cages = slices.DeleteFunc(slices.Clone(cages), func(c Cage) bool { return !(Unit{Cells: c.Cells}).holds(direct.Cells) })
		core.Cages = cages
	}
	f.suspects, f.cages, f.Culprits, f.Minimal, f.Cage = s, cages, core.givenCells(), s.Minimal(), nil
	listed := map[int]bool{}
	for _, cage := range cages {
		for _, cell := range cage.Cells {
			if !listed[cell] {
				f.Cage, listed[cell] = append(f.Cage, cell), true
			}
		}
	}
	wording := sentence(core.whyUnsolvable(proof, !f.narrowable))
	var unproved []string
	if !f.Minimal {
		unproved = append(unproved, eachOf(len(f.Culprits), "given"))
	}
	if f.narrowable && len(cages) > 0 && direct == nil {
		unproved = append(unproved, eachOf(len(cages), "cage"))
	}
	if len(unproved) > 0 {
		wording += " It is not proved that " + strings.Join(unproved, " or ") + " is needed."
	}
	if fault := f.puzzle.wrongTotal(); fault != "" {
		wording += " " + sentence(fault)
	}
	f.setReason(wording)
}

// fewestCages drops the cages that play no part in p's having no solution.
func (p Puzzle) fewestCages(budget *oracle.Budget) Puzzle {
	// A proof on a larger grid takes longer to set up, however plain it is.
	work := max(oracle.BriefWork, oracle.BriefWork*compileWork(p.Side)/compileWork(9))
	for size := range subset.BatchSizes(func() int { return len(p.Cages) }) {
		for kept := 0; kept < len(p.Cages) && !budget.Over(); {
			fewer := p
			fewer.Cages = slices.Delete(slices.Clone(p.Cages), kept, min(kept+size, len(p.Cages)))
			if new(Compiler).oracle(fewer, budget).Solve(p.Givens, oracle.Auto, work).Status == solver.Unsatisfiable {
				p = fewer
			} else {
				kept += size
			}
			budget.Spend(compileWork(p.Side))
		}
	}
	return p
}

// compileWork is about what it costs to compile a killer's rules.
func compileWork(side int) int64 { return int64(100 * side * side * side) }
