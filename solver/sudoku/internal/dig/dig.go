// Package dig takes givens out of a full grid, an orbit of a symmetry at a
// time, and never lets a second solution in.
package dig

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"fixpoint/solver"
	"fixpoint/solver/sudoku/internal/oracle"
	"fixpoint/solver/sudoku/internal/singles"
	"fixpoint/solver/sudoku/internal/subset"
)

const (
	// stageWork bounds each stage of a dig. It is enough to see every proof
	// through up to about 16×16.
	stageWork = 250_000_000
	// mostRetries is how often a dig that stopped short backs up and goes on.
	mostRetries = 200
)

// A Job asks for a puzzle with a certain solution.
type Job struct {
	Oracle *oracle.Oracle
	// Units lists the groups of cells in which no value repeats, and Orbits
	// those that are given or blank together.
	Units, Orbits [][]int
	Solution      []int
	// Givens is how many the puzzle is to have, or 0 for as few as can be.
	Givens int
	// Reasoning is what the puzzle is to need, or Auto for anything.
	Reasoning oracle.Method
	Random    *rand.Rand
	// MayRetry is asked before each further try for the number of givens.
	MayRetry func() bool
	// Progress, unless nil, hears how much of the first try is done, from 0 to 1.
	Progress func(done float64)
	// StageWork, unless 0, bounds each stage in the place of stageWork.
	StageWork int64
}

// A Result is a puzzle with one solution, as near to the Job as the grid allows.
type Result struct {
	Givens    []int
	Reasoning oracle.Method
	// Minimal says that every orbit that is left is proved to be needed.
	Minimal bool
}

// Run does the job.
func (job Job) Run() Result {
	d := job.from(job.Solution)
	// A puzzle turns difficult only near the bottom, so one that is to have
	// more givens gets them back afterwards.
	if job.Reasoning == oracle.Auto || job.Reasoning == oracle.Singles {
		d.floor = job.Givens
	}
	d.descendFully()
	d.pad(func([]int) bool { return true })
	return Result{d.givens, d.Oracle.Grade(d.givens), d.minimal()}
}

// Descend returns as few givens as it can, even if the job asks for more, and
// whether it has proved them minimal. With Pad and Minimal it does the work of
// Run in parts, for a caller that changes the rules between them.
func (job Job) Descend() (givens []int, minimal bool) {
	d := job.from(job.Solution)
	d.descendFully()
	return d.givens, d.proved
}

// Pad adds to some givens, up to the job's number, for as long as admits allows.
func (job Job) Pad(givens []int, admits func(givens []int) bool) []int {
	d := job.from(givens)
	d.pad(admits)
	return d.givens
}

// Minimal reports whether so much work proves each orbit of some givens to be needed.
func (job Job) Minimal(givens []int, work int64) bool {
	d, budget := job.from(givens), job.Oracle.Budget
	minimal := true
	budget.Within(work, func() {
		open := oracle.InRounds(budget, d.kept, func(orbits [][]int, work int64) [][]int {
			return slices.DeleteFunc(orbits, func(orbit []int) bool {
				if !minimal {
					return true
				}
				status := d.findAlternative(orbit, work)
				minimal = status != solver.Unsatisfiable
				return status != solver.Unknown
			})
		})
		minimal = minimal && len(open) == 0
	})
	return minimal
}

// from starts a dig at some givens, which must be whole orbits.
func (job Job) from(givens []int) *dig {
	kept := slices.DeleteFunc(slices.Clone(job.Orbits), func(orbit []int) bool { return givens[orbit[0]] == 0 })
	return &dig{Job: job, digState: digState{givens: givens, kept: kept, sizes: sizesOf(kept)}}
}

type dig struct {
	Job
	digState
	// floor is the number of givens at which digging stops.
	floor int
}

// A digState is how far a dig has come.
type digState struct {
	// givens is replaced, never changed, so that a state can be gone back to.
	givens []int
	// kept lists the orbits still given, and sizes counts them.
	kept  [][]int
	sizes orbitSizes
	// proved says that a search has shown each kept orbit to be needed.
	proved bool
}

func (d *dig) descendFully() {
	d.descend()
	d.Progress = nil
	d.retry()
}

// descend digs with ever stronger and dearer reasoning, as far as the job allows.
func (d *dig) descend() {
	d.shuffle(d.kept)
	d.dropSingles()
	d.stage(0, 0.15, func() { d.dropDeducible(oracle.Singles) })
	if d.Reasoning != oracle.Singles {
		d.stage(0.15, 0.3, func() { d.dropDeducible(oracle.AllDifferent) })
	}
	if d.Reasoning == oracle.Auto || d.Reasoning == oracle.Splitting {
		d.stage(0.3, 1, d.dropImplied)
	}
}

// stage runs one part of a dig, which takes the progress from one point to another.
func (d *dig) stage(from, to float64, run func()) {
	budget := d.Oracle.Budget
	began, work := budget.Spent(), cmp.Or(d.StageWork, stageWork)
	report := func(part float64) {
		if d.Progress != nil {
			d.Progress(from + (to-from)*min(part, 1))
		}
	}
	budget.OnSpend = func() { report(float64(budget.Spent()-began) / float64(work)) }
	budget.Within(work, run)
	budget.OnSpend = nil
	report(1)
}

func (d *dig) shuffle(orbits [][]int) {
	d.Random.Shuffle(len(orbits), func(i, j int) { orbits[i], orbits[j] = orbits[j], orbits[i] })
}

// without returns the givens, less some orbits.
func (d *dig) without(orbits ...[]int) []int {
	return oracle.Without(d.givens, slices.Concat(orbits...)...)
}

// with returns the givens, and one orbit more.
func (d *dig) with(orbit []int) []int {
	givens := slices.Clone(d.givens)
	for _, cell := range orbit {
		givens[cell] = d.Solution[cell]
	}
	return givens
}

// mayDrop reports whether the floor can still be hit exactly without some orbits.
func (d *dig) mayDrop(orbits ...[]int) bool {
	rest := d.sizes.plus(-1, orbits...)
	return rest.canTotal(rest.cells() - d.floor)
}

// dropSingles drops the givens that are singles of the others. It needs no
// solver, and on a large grid it does most of the digging. Further rules only
// take solutions away, so a single of the units holds under any of them.
func (d *dig) dropSingles() {
	index := singles.NewIndex(d.Oracle.Side(), d.Units, d.givens)
	d.kept = slices.DeleteFunc(slices.Clone(d.kept), func(orbit []int) bool {
		if !d.mayDrop(orbit) {
			return false
		}
		for i, cell := range orbit {
			if !index.IsSingle(cell) {
				for _, dropped := range orbit[:i] {
					index.Set(dropped, d.Solution[dropped])
				}
				return false
			}
			index.Set(cell, 0)
		}
		d.sizes = d.sizes.plus(-1, orbit)
		return true
	})
	d.givens = index.Givens()
}

// dropDeducible drops the orbits that a method with no splitting brings back.
func (d *dig) dropDeducible(method oracle.Method) {
	d.kept = subset.Thin(d.kept, func(orbits [][]int) bool {
		spare := !d.Oracle.Budget.Over() && d.mayDrop(orbits...) && d.Oracle.Fills(d.without(orbits...), method)
		if spare {
			d.givens, d.sizes = d.without(orbits...), d.sizes.plus(-1, orbits...)
		}
		return spare
	})
}

// dropImplied drops the orbits that a search proves the other givens to imply.
func (d *dig) dropImplied() {
	var needed, held [][]int
	open := oracle.InRounds(d.Oracle.Budget, d.kept, func(orbits [][]int, work int64) (open [][]int) {
		for _, orbit := range orbits {
			if !d.mayDrop(orbit) {
				held = append(held, orbit)
				continue
			}
			switch d.findAlternative(orbit, work) {
			case solver.Unsatisfiable:
				d.givens, d.sizes = d.without(orbit), d.sizes.plus(-1, orbit)
			case solver.Solved:
				needed = append(needed, orbit)
			case solver.Unknown:
				open = append(open, orbit)
			}
		}
		return open
	})
	d.kept, d.proved = slices.Concat(needed, held, open), len(held)+len(open) == 0
}

// findAlternative looks for a solution that differs somewhere in an orbit.
func (d *dig) findAlternative(orbit []int, work int64) solver.Status {
	method := oracle.Splitting
	if work > oracle.BriefWork {
		method = oracle.Learning
	}
	for i, cell := range orbit {
		if status := d.Oracle.FindAlternative(d.without(orbit[:i]), cell, method, work); status != solver.Unsatisfiable {
			return status
		}
	}
	return solver.Unsatisfiable
}

// retry looks for a way further down when digging has stopped above the
// number of givens asked for: it gives two orbits back, and digs again.
func (d *dig) retry() {
	for i := 0; i < mostRetries && d.Givens != 0 && d.sizes.cells() > d.Givens && d.MayRetry(); i++ {
		before := d.digState
		dropped := d.dropped()
		for _, orbit := range dropped[:min(2, len(dropped))] {
			d.restore(orbit)
		}
		if d.descend(); d.sizes.cells() > before.sizes.cells() {
			d.digState = before
		}
	}
}

// dropped lists the orbits that are not given, in a random order.
func (d *dig) dropped() [][]int {
	orbits := slices.DeleteFunc(slices.Clone(d.Orbits), func(orbit []int) bool { return d.givens[orbit[0]] != 0 })
	d.shuffle(orbits)
	return orbits
}

func (d *dig) restore(orbit []int) {
	d.digState = digState{d.with(orbit), append(slices.Clip(d.kept), orbit), d.sizes.plus(1, orbit), false}
}

// pad gives orbits back, up to the number of givens asked for, so long as the
// puzzle keeps its difficulty and admits allows.
func (d *dig) pad(admits func(givens []int) bool) {
	if d.sizes.cells() >= d.Givens {
		return
	}
	dropped := d.dropped()
	spare := sizesOf(dropped)
	for _, orbit := range dropped {
		spare = spare.plus(-1, orbit)
		if !spare.canTotal(d.Givens - d.sizes.cells() - len(orbit)) {
			continue
		}
		if givens := d.with(orbit); (d.Reasoning == oracle.Auto || d.Oracle.Grade(givens) == d.Reasoning) && admits(givens) {
			d.restore(orbit)
		}
	}
}

// minimal reports whether every orbit that is left is proved to be needed.
func (d *dig) minimal() bool {
	return d.proved || !slices.ContainsFunc(d.kept, func(orbit []int) bool {
		return d.findAlternative(orbit, oracle.BriefWork) != solver.Solved
	})
}
