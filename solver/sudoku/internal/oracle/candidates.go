package oracle

import (
	"errors"
	"hash/maphash"
	"math/rand/v2"
	"slices"

	"fixpoint/solver"
	"fixpoint/solver/csp"
)

// listedCells bounds a list of all the solutions: about 1,200 of a 9×9.
const listedCells = 100_000

// Supports finds out which values each cell has in a solution, and which of
// those it has in only one. It starts from a verdict, whose work also tells it
// how much a question is likely to take, and searches only if that has a solution.
// Unless progress is nil, it gets a copy of what is known after each answer.
//
// Near uniqueness it is quickest to list the solutions. Far from it, a few
// dozen can show every value, if each is made to differ from those before.
func (o *Oracle) Supports(givens []int, verdict solver.Judgement, progress func(Supports)) Supports {
	c := o.newCensus(givens)
	c.progress = progress
	c.record(verdict.Solutions...)
	if c.propagate(); len(verdict.Solutions) == 0 {
		return c.Supports
	}
	scale := 1 + verdict.Work/BriefWork
	InRounds(o.Budget, c.Cells(Undecided, Found), func(_ []int, work int64) []int {
		c.list(4 * scale * work)
		c.cover(scale * work)
		c.separate(scale * work)
		return c.Cells(Undecided, Found)
	})
	return c.Supports
}

// AllSupported reports whether it can show that each candidate of each blank is in
// some solution that has none of the excluded values. The candidates must hold
// every value that such a solution can have.
func (o *Oracle) AllSupported(givens []int, excluded []csp.Assignment, candidates [][]int) bool {
	c := o.newCensus(givens)
	c.refuted = slices.Clone(excluded)
	for cell, given := range givens {
		if given == 0 {
			c.refuteAllBut(cell, candidates[cell])
		}
	}
	InRounds(o.Budget, c.Cells(Undecided), func(_ []int, work int64) []int {
		if c.cover(work); len(c.refuted) > len(excluded) {
			return nil
		}
		return c.Cells(Undecided)
	})
	return len(c.Cells(Undecided)) == 0 && len(c.refuted) == len(excluded)
}

// A census is the search for the supports of one set of givens.
type census struct {
	oracle *Oracle
	givens []int
	Supports
	progress func(Supports)

	// refuted lists the values that took a search to refute, to spare later ones.
	refuted []csp.Assignment
	// known has the hash of each solution. A collision could only cost a question.
	known map[uint64]bool
	seed  maphash.Seed
	// tooMany says that the solutions are too many to list.
	tooMany bool
	random  *rand.Rand
}

func (o *Oracle) newCensus(givens []int) *census {
	c := &census{
		oracle: o, givens: givens, Supports: newSupports(o.Side()),
		known: map[uint64]bool{}, seed: maphash.MakeSeed(), random: rand.New(rand.NewPCG(o.Budget.Seed, 0)),
	}
	for _, given := range Assignments(givens) {
		c.refuteAllBut(given.Var, []int{given.Value})
	}
	return c
}

// record counts the solutions that are new.
func (c *census) record(solutions ...[]int) {
	for _, solution := range solutions {
		bytes := make([]byte, len(solution))
		for cell, value := range solution {
			bytes[cell] = byte(value)
		}
		if hash := maphash.Bytes(c.seed, bytes); !c.known[hash] {
			c.known[hash] = true
			c.add(solution)
		}
	}
}

func (c *census) report() {
	if c.progress != nil {
		copied := c.Supports
		copied.table = slices.Clone(c.table)
		c.progress(copied)
	}
}

// ask solves with a seed of its own, so that the solutions are unlike.
func (c *census) ask(q question) solver.Result {
	c.oracle.Budget.Seed++
	q.excluded = append(q.excluded, c.refuted...)
	result := c.oracle.ask(q)
	c.record(result.Solutions...)
	return result
}

func (c *census) refuteAllBut(cell int, values []int) {
	row := c.row(cell)
	for i := range row {
		if _, kept := slices.BinarySearch(values, i+1); !kept {
			row[i] = Refuted
		}
	}
}

// propagate refutes the values that take no splitting.
func (c *census) propagate() {
	q, ctx := question{givens: c.givens, method: AllDifferent, work: Unlimited}, c.oracle.Budget.ctx
	c.oracle.pose(q, Assignments(c.givens), func(problem solver.Problem, config solver.Config) (work int64, err error) {
		domains, err := solver.CandidatesContext(ctx, problem, config.Strategy)
		if errors.Is(err, ctx.Err()) { // a stop only ends the budget
			err = nil
		}
		for cell, values := range domains {
			c.refuteAllBut(cell, values)
		}
		return c.oracle.setUpWork(), err
	})
	c.report()
}

// list settles everything, if so much work finds all the solutions.
func (c *census) list(work int64) {
	if c.tooMany {
		return
	}
	most := listedCells / len(c.givens)
	result := c.ask(question{givens: c.givens, work: work, solutions: most})
	if c.tooMany = len(result.Solutions) == most; result.Exhausted {
		c.Supports = SupportsOf(c.Side, result.Solutions)
	}
	c.report()
}

// cover asks for a solution in which each cell of a batch has a value that it has
// had in no other. The batch grows while there is one. Where a single cell has
// none, that one proof refutes all its other values.
func (c *census) cover(work int64) {
	queue := c.Cells(Undecided)
	c.random.Shuffle(len(queue), func(i, j int) { queue[i], queue[j] = queue[j], queue[i] })
	for size := 1; len(queue) > 0 && !c.oracle.Budget.Over(); c.report() {
		batch, q := queue[:min(size, len(queue))], question{givens: c.givens, work: work}
		for _, cell := range batch {
			q.excluded = append(q.excluded, c.assignments(cell, Found, Sole, Shared)...)
		}
		switch status := c.ask(q).Status; {
		case status == solver.Solved:
			queue, size = slices.Concat(queue[len(batch):], batch), 2*len(batch)
			queue = slices.DeleteFunc(queue, func(cell int) bool { return !slices.Contains(c.row(cell), Undecided) })
		case len(batch) > 1:
			size = max(len(batch)/4, 1)
		case status == solver.Unsatisfiable:
			c.refuted = append(c.refuted, c.assignments(batch[0], Undecided)...)
			c.refuteAllBut(batch[0], c.Values(batch[0], Found, Sole, Shared))
			queue = queue[1:]
		default:
			queue = queue[1:]
		}
	}
}

func (c *census) assignments(cell int, among ...Support) []csp.Assignment {
	var all []csp.Assignment
	for _, value := range c.Values(cell, among...) {
		all = append(all, csp.Assignment{Var: cell, Value: value})
	}
	return all
}

// separate looks for a second solution with each value that has one.
func (c *census) separate(work int64) {
	for _, cell := range c.Cells(Found) {
		for i := 0; i < c.Side && !c.oracle.Budget.Over(); i++ {
			if c.row(cell)[i] != Found {
				continue
			}
			givens := slices.Clone(c.givens)
			givens[cell] = i + 1
			if result := c.ask(question{givens: givens, work: work, solutions: 2}); len(result.Solutions) > 1 {
				c.row(cell)[i] = Shared
			} else if result.Exhausted {
				c.noteSole(cell, result.Solutions[0])
			}
			c.report()
		}
	}
}
